# The Python environment, installed a part at a time so that a goal waits only for what it uses.
# A goal names its part after a `|`: $(ENVIRONMENT) to compile grammars, or $(call extra,NAME) for
# an extra of pyproject.toml. With a PYTHON of your own, nothing is installed.

ifeq ($(origin PYTHON),undefined)
PYTHON := .venv/bin/python
COMPILER := .venv/has-cython
ENVIRONMENT := .venv/has-pynini
extra = .venv/extra-$(1)
ifneq ($(and $(USE_CONDA),$(wildcard .venv/pyvenv.cfg)),)
$(error .venv was made without conda. Remove it, or leave out USE_CONDA)
endif
endif

# Most of what is installed is never imported, so compiling it to bytecode would only take time.
PIP_INSTALL := $(PYTHON) -m pip install --quiet --no-compile --no-warn-conflicts \
	--disable-pip-version-check
# pip takes a conda environment for the system's, and would warn whoever is root.
export PIP_ROOT_USER_ACTION := ignore
# The Pythons of a build must then keep the bytecode that they make, or each would make it again.
unexport PYTHONDONTWRITEBYTECODE

.venv/has-cython: pyproject.toml tools/requirements.txt
	sh tools/create_environment.sh .venv
	$(SAY) "Installing Cython"
	$(PIP_INSTALL) --requirement tools/requirements.txt
	touch $@

# Pynini is large, and arrives while Cython compiles. pip leaves conda-forge's as it is.
.venv/has-pynini: .venv/has-cython
	$(SAY) "Installing Pynini and the command hindi-g2p"
	$(PIP_INSTALL) --no-deps --no-build-isolation pynini==2.1.7 --editable .
	touch $@

# pyproject.toml asks for the last three only on Linux x86_64, but they serve conda's Pynini too.
.venv/extra-%: .venv/has-pynini
	$(SAY) "Installing hindi-g2p[$*]"
	$(PIP_INSTALL) --editable '.[$*]' 'pygraphviz>=2.0' numpy scipy
	touch $@
