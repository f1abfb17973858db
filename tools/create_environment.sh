#!/bin/sh
# Creates the Python environment DIRECTORY, unless it is there: create_environment.sh DIRECTORY
#
# It is a virtual environment of python3 where pip has Pynini for that. Elsewhere, or if USE_CONDA
# is set, it is made from environment.yml. `make` then installs the rest into either with pip.
set -eu
directory=$1

fail() {
    printf '%s\n' "$@" >&2
    exit 1
}

pip_has_pynini() {
    [ "$(uname -sm)" = "Linux x86_64" ] && python3 -c '
import platform, sys, sysconfig
libc, version = platform.libc_ver()
sys.exit(not (
    sys.implementation.name == "cpython" and (3, 10) <= sys.version_info < (3, 15)
    and not sysconfig.get_config_var("Py_GIL_DISABLED")
    and libc == "glibc" and [int(part) for part in version.split(".")[:2]] >= [2, 28]
))' 2>/dev/null
}

# In an interactive shell these programs are often functions, and only the variables have a path.
find_conda() {
    for program in micromamba mamba "${MAMBA_EXE:-}" conda "${CONDA_EXE:-}"; do
        [ -n "$program" ] && command -v "$program" && return
    done
}

create_with_conda() {
    conda=$(find_conda) || fail \
        "$1, so it comes from conda-forge." \
        "That needs micromamba, mamba or conda, and none is on PATH. Install one, and run make again:" \
        "    brew install micromamba                     with Homebrew" \
        "    https://github.com/conda-forge/miniforge    on any system"
    echo "Creating $directory from environment.yml with ${conda##*/}"
    CONDA_ALWAYS_YES=true MAMBA_ALWAYS_YES=true \
        "$conda" env create --quiet --prefix "$PWD/$directory" --file environment.yml >/dev/null
}

if [ -x "$directory/bin/pip" ]; then
    exit
elif [ -n "${USE_CONDA:-}" ]; then
    create_with_conda "USE_CONDA says not to take Pynini from pip"
elif pip_has_pynini; then
    echo "Creating $directory"
    python3 -m venv "$directory"
else
    create_with_conda "pip has Pynini only for Python 3.10 to 3.14 on Linux x86_64"
fi
