"""Respells words in Latin letters in the language's own script. It is imported on first use."""
