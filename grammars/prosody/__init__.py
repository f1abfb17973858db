"""Syllables and stress."""
