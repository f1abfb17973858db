"""Compiled, this holds the support code that Cython's modules share. Plain Python needs none."""
