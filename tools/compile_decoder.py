"""Compiles the decoder with Cython. Where that fails, the decoder runs as plain Python."""

import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

DECODER = Path(__file__).resolve().parents[1] / "src" / "hindi_g2p" / "_decoder"


def compile_decoder(destination: Path) -> Path | None:
    """Writes the extension module into the directory and gives its path."""
    target = destination / f"search{sysconfig.get_config_var('EXT_SUFFIX')}"
    with tempfile.TemporaryDirectory() as scratch:
        package = Path(scratch, "hindi_g2p", "_decoder")
        package.mkdir(parents=True)
        for directory in (package, package.parent):
            (directory / "__init__.py").touch()
        for name in ("search.py", "search.pxd"):
            shutil.copy(DECODER / name, package)
        environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path[1:])}
        if os.name == "posix":
            environment["CFLAGS"] = f"-O3 -g0 -fwrapv {os.environ.get('CFLAGS', '')}"
        command = [sys.executable, "-m", "Cython.Build.Cythonize", "-i", str(package / "search.py")]
        run = subprocess.run(command, cwd=scratch, env=environment, capture_output=True, text=True)
        if run.returncode or not (package / target.name).exists():
            target.unlink(missing_ok=True)
            cause = "\n".join(run.stderr.strip().splitlines()[-3:])
            print(f"The decoder stays uncompiled, and slower:\n{cause}", file=sys.stderr)
            return None
        draft = shutil.copy(package / target.name, target.with_suffix(".part"))
        return Path(draft).replace(target)


if __name__ == "__main__":
    compile_decoder(DECODER)
