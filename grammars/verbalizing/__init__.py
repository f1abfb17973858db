"""Numbers, symbols and abbreviations into words: one module for each class of token."""
