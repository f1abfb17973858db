"""From one written word to its pronunciation."""
