"""The model that chooses among the readings of the Latin words in a clause, and its fitting."""
