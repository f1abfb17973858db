"""Compiled models: their file format, and how they are found, read and written."""
