"""`make accuracy`: the tables of docs/accuracy.md, all scored by the judge of `evaluate`."""
