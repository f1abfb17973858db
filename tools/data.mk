# `make data` makes DATA from the public sources, or from the copies of them in the folder SOURCES.
# `make accuracy` prints the tables of docs/accuracy.md, and with WRITE=1 also puts them there.

.PHONY: data accuracy

data: | $(call extra,data)
	$(PYTHON) -m tools.data "$(DATA)" $(if $(SOURCES),--sources "$(SOURCES)")

accuracy: all | $(call extra,data)
	$(PYTHON) -m tools.accuracy "$(DATA)" $(if $(WRITE),--write)
