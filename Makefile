# `make` compiles every grammar. `make default`, or another model's name, compiles that model alone,
# and `make text` the grammars of running text. docs/installing.md has the other goals and settings.
# This file and those that it includes keep to GNU make 3.81 and POSIX tools, which macOS has.

.DEFAULT_GOAL := all
GOALS := $(or $(MAKECMDGOALS),all)
JOBS := $(or $(JOBS),$(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN))
export JOBS

# Progress is a few lines in words, and none with --silent. VERBOSE=1 shows the commands too.
FLAGS := $(foreach word,$(filter-out --%,$(MAKEFLAGS)),$(if $(findstring =,$(word)),,$(word)))
SAY := $(if $(findstring s,$(FLAGS)),:,echo)
ifndef VERBOSE
.SILENT:
endif
.DELETE_ON_ERROR:
MAKEFLAGS += --no-builtin-rules
# A lone goal uses every core. Several must keep their order, and so must the parts of `train`.
ifeq ($(MAKELEVEL)/$(words $(GOALS))/$(filter train,$(GOALS)),0/1/)
MAKEFLAGS += --jobs=$(JOBS)
endif

include tools/environment.mk

export PYTHONPATH := $(CURDIR)/src$(if $(PYTHONPATH),:$(PYTHONPATH))
export PYTHONHASHSEED := 0
export PYTHONUTF8 := 1

DATA ?= data
export DATA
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
# replaced. So they come first, unless the goal is the grammars alone.
DECODER_FIRST := $(if $(filter-out grammars build/%,$(GOALS)),build/decoder.stamp)
CONTAINER := src/hindi_g2p/_engine/container.py

.PHONY: all grammars $(MODEL_NAMES) $(TABLE_NAMES) demo test lint train bench serve clean

all: grammars build/decoder.stamp

grammars: $(MODELS) $(TABLES) $(ARCHIVES) $(MODEL_ARCHIVES)

train-costs train-latin: | $(call extra,data)

$(MODEL_NAMES): %: build/%.model build/decoder.stamp

$(TABLE_NAMES): %: build/%.tables build/decoder.stamp

$(ARCHIVES): build/%.far: grammars/%.py | $(ENVIRONMENT)
	$(PYTHON) -m grammars.toolkit.compile $<

# plan.mk lists each model's archives, and the .d files list the sources of each target.
# Making the plan restarts make; a source dated in the future must not restart it for ever.
ifndef MAKE_RESTARTS
build/plan.mk: $(GRAMMARS) grammars/inventory.tsv | $(ENVIRONMENT) $(DECODER_FIRST)
	$(SAY) "Compiling the grammars"
	$(PYTHON) -m grammars.toolkit.plan $@
endif

build/%.model: grammars/models/%.py $(CONTAINER)
	$(PYTHON) -m grammars.toolkit.link $<
	$(SAY) "Built $@"

$(TABLES): build/%.tables: $(CONTAINER)
	$(PYTHON) -m grammars.toolkit.link $(filter %/$*.py,$(TABLE_GRAMMARS))
	$(SAY) "Built $@"

$(MODEL_ARCHIVES): build/%.far: build/%.model src/hindi_g2p/_tools/compiling/archives.py
	$(PYTHON) -m grammars.toolkit.export $<

build/decoder.stamp: $(DECODER) $(DECODER:.pxd=.py) tools/compile_decoder.py | $(COMPILER)
	$(SAY) "Compiling the runtime with Cython"
	$(PYTHON) tools/compile_decoder.py
	mkdir -p build && touch $@

SENTENCE := वह ₹1,250 लेकर घर गया।
show = printf '\n$$ hindi-g2p %s\n' "$(1)" && $(G2P) $(1)

# The longest steps are named first, so that the cores finish together.
demo: latin default $(TABLE_NAMES)
	$(call show,words नमकीन लोकसभा धड़कनें धड़कने दांत शांत)
	$(call show,explain लोकसभा)
	$(call show,text '$(SENTENCE)')

test: all | $(call extra,dev)
	$(PYTHON) -m pytest -n $(JOBS)

lint: | $(call extra,dev)
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy --strict src grammars
	$(PYTHON) -c 'from importlinter.cli import lint_imports_command as lint; lint()' --no-cache

bench: all | $(call extra,data)
	$(PYTHON) tools/benchmark.py $(DATA)/corpus
	$(PYTHON) tools/benchmark.py $(DATA)/corpus --uncompiled --rounds 1
	$(PYTHON) tools/benchmark_scale.py $(DATA)/corpus

serve: all | $(call extra,web)
	$(G2P) serve

clean:
	rm -rf build/*
	find src -name '*.so' -delete

include $(filter-out tools/environment.mk,$(wildcard grammars/*/*.mk tools/*.mk))

ifneq ($(filter-out clean data lint,$(GOALS)),)
include build/plan.mk
-include $(wildcard build/*.d build/*/*.d)
endif
