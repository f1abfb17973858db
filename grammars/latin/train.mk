# Writes grammars/latin/trained from $(DATA). The result is committed, so `make` needs no data.
.PHONY: train-latin

train: train-latin

train-latin: build/latin.tables build/decoder.stamp
	$(PYTHON) -m grammars.latin.training.train $(DATA) grammars/latin/trained
