"""Writing pronunciations as other tools expect them."""
