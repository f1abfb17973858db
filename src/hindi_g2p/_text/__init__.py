"""From running text to words."""
