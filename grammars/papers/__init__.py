"""The rules that are peculiar to one published system."""
