# `make` compiles every grammar. `make default`, or another model's name, compiles that model alone,
# and `make text` the grammars of running text.
# Set PYTHON to use an environment of your own in place of .venv.

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
MAKEFLAGS += --no-builtin-rules

ifeq ($(origin PYTHON),undefined)
PYTHON := .venv/bin/python
ENVIRONMENT := .venv/installed
endif
export PYTHONPATH := $(CURDIR)/src$(if $(PYTHONPATH),:$(PYTHONPATH))
export PYTHONHASHSEED := 0
export PYTHONUTF8 := 1

DATA ?= ../shared
G2P := $(PYTHON) -m hindi_g2p

GRAMMARS := $(wildcard grammars/*.py grammars/*/*.py)
ARCHIVES := $(patsubst grammars/%.py,build/%.far,$(shell grep -l '^@rule' $(GRAMMARS)))
MODEL_NAMES := $(patsubst grammars/models/%.py,%,$(wildcard grammars/models/[a-z]*.py))
MODELS := $(MODEL_NAMES:%=build/%.model)
MODEL_ARCHIVES := $(MODEL_NAMES:%=build/%.far)
TABLE_GRAMMARS := $(shell grep -lw '^TABLES' $(GRAMMARS))
TABLE_NAMES := $(basename $(notdir $(TABLE_GRAMMARS)))
TABLES := $(TABLE_NAMES:%=build/%.tables)
DECODER := $(shell find src -name '*.pxd')
# Every step imports the runtime, which fails while its compiled modules are stale or half
# replaced. So a goal that compiles them does that before anything else.
GOALS := $(or $(MAKECMDGOALS),all)
DECODER_GOALS := all demo test train bench serve $(MODEL_NAMES) $(TABLE_NAMES)
DECODER_FIRST := $(if $(filter $(DECODER_GOALS),$(GOALS)),build/decoder.stamp)
CONTAINER := src/hindi_g2p/_engine/container.py

.PHONY: all grammars $(MODEL_NAMES) $(TABLE_NAMES) demo test lint train bench serve clean

all: grammars build/decoder.stamp

grammars: $(MODELS) $(TABLES) $(ARCHIVES) $(MODEL_ARCHIVES)

$(MODEL_NAMES): %: build/%.model build/decoder.stamp

$(TABLE_NAMES): %: build/%.tables build/decoder.stamp

.venv/installed: pyproject.toml
	test -x $(PYTHON) || python3 -m venv .venv
	$(PYTHON) -m pip install --quiet --editable '.[dev]'
	touch $@

build/%.far: grammars/%.py | $(ENVIRONMENT)
	$(PYTHON) -m grammars.toolkit.compile $<

# plan.mk lists each model's archives, and the .d files list the sources of each target.
# Making the plan restarts make; a source dated in the future must not restart it for ever.
ifndef MAKE_RESTARTS
build/plan.mk: $(GRAMMARS) grammars/inventory.tsv | $(ENVIRONMENT) $(DECODER_FIRST)
	$(PYTHON) -m grammars.toolkit.plan $@
endif

build/%.model: grammars/models/%.py $(CONTAINER)
	$(PYTHON) -m grammars.toolkit.link $<

$(TABLES): build/%.tables: $(CONTAINER)
	$(PYTHON) -m grammars.toolkit.link $(filter %/$*.py,$(TABLE_GRAMMARS))

$(MODEL_ARCHIVES): build/%.far: build/%.model src/hindi_g2p/_tools/compiling/archives.py
	$(PYTHON) -m grammars.toolkit.export $<

build/decoder.stamp: $(DECODER) $(DECODER:.pxd=.py) | $(ENVIRONMENT)
	$(PYTHON) tools/compile_decoder.py
	mkdir -p build && touch $@

demo: all
	$(G2P) words नमकीन लोकसभा धड़कनें धड़कने दांत शांत
	$(G2P) explain लोकसभा
	$(G2P) text 'वह ₹1,250 लेकर घर गया।'

test: all
	$(PYTHON) -m pytest -n auto

lint: | $(ENVIRONMENT)
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy --strict src grammars
	$(PYTHON) -c 'from importlinter.cli import lint_imports_command as lint; lint()' --no-cache

bench: all
	$(PYTHON) -m pip install --quiet epitran
	$(PYTHON) tools/benchmark.py $(DATA)/corpus
	$(PYTHON) tools/benchmark.py $(DATA)/corpus --uncompiled --rounds 1
	$(PYTHON) tools/benchmark_scale.py $(DATA)/corpus

serve: all
	$(G2P) serve

clean:
	rm -rf build/*
	find src -name '*.so' -delete

include $(wildcard grammars/*/*.mk tools/*.mk)

ifneq ($(filter-out clean lint,$(GOALS)),)
include build/plan.mk
-include $(wildcard build/*.d build/*/*.d)
endif
