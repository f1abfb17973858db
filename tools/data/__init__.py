"""`make data`: gets the public sources, and converts and splits them."""
