"""From Devanagari letters to phones with every inherent schwa in place."""
