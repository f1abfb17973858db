"""Rules that insert morpheme boundaries."""
