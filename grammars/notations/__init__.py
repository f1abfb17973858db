"""Ways to write a pronunciation. Every rule here is a notation of every model."""
