# The tables of the script stand apart from the models, so that they also serve stored ones.
grammars text latin voices $(MODEL_NAMES): build/script.tables

build/script.tables: grammars/script/_pack.py $(wildcard grammars/script/*.tsv) $(CONTAINER) \
		src/hindi_g2p/_words/script.py | $(ENVIRONMENT) $(DECODER_FIRST)
	$(PYTHON) -m grammars.script._pack $<
