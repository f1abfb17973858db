"""What pip is told when it builds a package from a checkout."""

import importlib.util
import re

import pytest
from packaging.tags import Tag

from support import ROOT

MAC = Tag("cp313", "cp313", "macosx_14_0_arm64")
LINUX = Tag("cp314", "cp314", "manylinux_2_28_x86_64")


@pytest.fixture
def backend_on(monkeypatch):
    def load(tag, *, has_pynini=False):
        spec = importlib.util.spec_from_file_location("backend", ROOT / "tools/build_backend.py")
        spec.loader.exec_module(backend := importlib.util.module_from_spec(spec))
        backend.sys_tags = lambda: [tag, Tag("py3", "none", "any")]
        backend.find_spec = lambda name: has_pynini
        return backend

    monkeypatch.chdir(ROOT)
    return load


def test_pynini_is_required_at_the_version_that_is_installed(backend_on):
    [pinned] = re.findall(r'"(pynini==[\d.]+);', (ROOT / "pyproject.toml").read_text("utf-8"))
    assert pinned in backend_on(LINUX).get_requires_for_build_wheel()
    assert pinned in backend_on(MAC, has_pynini=True).get_requires_for_build_sdist()


@pytest.mark.parametrize(
    "tag",
    [
        MAC,
        Tag("cp312", "cp312", "win_amd64"),
        Tag("cp312", "cp312", "manylinux_2_28_aarch64"),
        Tag("cp312", "cp312", "musllinux_1_2_x86_64"),
        Tag("cp312", "cp312", "manylinux_2_17_x86_64"),
        Tag("cp314", "cp314t", "manylinux_2_28_x86_64"),
        Tag("cp315", "cp315", "manylinux_2_28_x86_64"),
    ],
    ids=str,
)
def test_where_pynini_cannot_be_had_it_says_what_to_do(backend_on, tag):
    with pytest.raises(SystemExit, match=r"(?s)pip install hindi_g2p_lite.*conda install"):
        backend_on(tag).get_requires_for_build_wheel()


def test_an_editable_install_needs_no_pynini(backend_on):
    assert "pynini" not in str(backend_on(MAC).get_requires_for_build_editable())
