"""`python -m grammars.toolkit.export build/x.model` writes the whole model to `build/x.far`."""

import sys
from pathlib import Path

from grammars.toolkit.package import load_model, write_archive
from grammars.toolkit.running import run

if __name__ == "__main__":
    model = Path(sys.argv[1])
    run(lambda _: write_archive(load_model(model), model.with_suffix(".far")))
