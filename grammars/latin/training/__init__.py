"""Fits and compiles the models that respell words of one script in another."""
