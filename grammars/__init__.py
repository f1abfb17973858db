"""All of the project's knowledge of Hindi: Pynini rules, their tables, and the models."""
