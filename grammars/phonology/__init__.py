"""Rules that decide how schwas and nasal signs sound."""
