"""Each module here is one model: an ordered list of rules."""
