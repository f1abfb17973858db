"""What needs OpenFst: lattices, derivations, and the search from sounds to spellings."""
