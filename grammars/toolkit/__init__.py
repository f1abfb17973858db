"""What rules are written with, and the two programs that `make` runs on them."""
