"""Costs learned from pronunciation lexicons."""
