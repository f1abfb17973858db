"""How Hindi is typed: classes of characters, punctuation, and the repairs of typing faults."""
