# `make dist` builds the packages into dist/, and `make test-dist` installs and tries them.
# Each Python in PYTHONS gets a wheel of its own. By default they are those on PATH that run.
PYTHONS ?= $(shell for n in 10 11 12 13 14; do python3.$$n -c '' 2>/dev/null && echo python3.$$n; done)

.PHONY: dist test-dist

dist: all | $(call extra,dev)
	$(PYTHON) tools/build_distributions.py $(PYTHONS)

test-dist: dist
	PYTHONS="$(PYTHONS)" $(PYTHON) -m pytest -n $(JOBS) tests/packages
