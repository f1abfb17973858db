"""Ways to write a pronunciation. `models/_notations.py` lists them."""
