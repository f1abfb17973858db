# The environment that `make` creates where pip has no Pynini. pip then adds the rest to it.
name: hindi-g2p
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.13
  - pip
  - pynini=2.1.7
