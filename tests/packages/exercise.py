"""Does with an installed package all that needs no Pynini, and records or compares the results.

    python exercise.py --record FILE
    python exercise.py --expect FILE [--compiled]

It starts no process and needs no test runner, so it also runs in Pyodide and under cibuildwheel.
"""

import argparse
import contextlib
import io
import json
import os
import sys
import tempfile
from pathlib import Path

import hindi_g2p
from hindi_g2p import G2P, voices
from hindi_g2p._engine.locate import model_names
from hindi_g2p._tools.commands import cli, main

CASES = Path(__file__).resolve().parents[1] / "cases"
WORDS = ["नमकीन", "लोकसभा", "धड़कनें", "जनता", "दांत", "ज़िंदगी"]
NOTATIONS = ["ipa", "xsampa", "roman", "plain", "devanagari", "espeak", "festival"]
TEXT = "डॉ. वर्मा ने 15/08/2024 को 10:30 बजे ₹1,250 दिए। इसे WhatsApp पर share करें, yaar!"


def listed_words():
    lines = (CASES / "words.tsv").read_text(encoding="utf-8").splitlines()
    return [line.split("\t")[0] for line in lines if not line.startswith("#")]


def choices(command, flag):
    [option] = [option for option in cli.commands[command].params if flag in option.opts]
    return option.type.choices


def command(*arguments):
    """What the command prints. It must succeed."""
    sys.argv = ["hindi-g2p", *arguments]
    printed = io.TextIOWrapper(io.BytesIO())
    with contextlib.redirect_stdout(printed):
        try:
            main()
        except SystemExit as end:
            assert not end.code, f"{' '.join(sys.argv)} exited with {end.code}"
    return printed.buffer.getvalue().decode()


def export(form):
    path = Path(f"lexicon-{form}")
    command("lexicon", "--format", form, "--variants", "3", "--output", str(path), *WORDS)
    files = sorted(path.iterdir()) if path.is_dir() else [path]
    return {file.name: file.read_bytes().decode() for file in files}


def calls():
    for model in model_names():
        yield f"model {model}", [hindi_g2p.transduce(word, model=model) for word in WORDS]
    for notation in NOTATIONS:
        yield f"notation {notation}", hindi_g2p.phonemize(TEXT, notation=notation)
    yield "words", [hindi_g2p.transduce(word, stress=True) for word in listed_words()]
    for word in WORDS:
        found = hindi_g2p.alternatives(word)
        yield f"alternatives {word}", [f"{each} {each.probability:.4f}" for each in found]
    yield "normalize", hindi_g2p.normalize(TEXT)
    yield "Latin letters", hindi_g2p.phonemize(TEXT, foreign="speak")
    stream = G2P().stream()
    yield "stream", repr([*stream.feed(TEXT[:35]), *stream.feed(TEXT[35:]), *stream.close()])
    yield "lexicon", G2P(lexicon={"फोन": "foːn", "Google": "गूगल"}).phonemize("Google फोन")
    yield "Kokoro", voices.kokoro_chunks(TEXT)


def commands():
    yield "--version", command("--version")
    yield "words --alternatives", command("words", "--alternatives", "3", *WORDS)
    yield "compare", command("compare", *WORDS)
    for form in choices("text", "--format"):
        yield f"text {form}", command("text", "--format", form, TEXT)
    for form in choices("lexicon", "--format"):
        yield f"lexicon {form}", export(form)
    Path("sentences.txt").write_bytes("वह घर गया।\nनमकीन लाओ।\n".encode("utf-16"))
    yield "prompts", command("prompts", "--input", "sentences.txt")


def results():
    start = Path.cwd()
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        try:
            return dict([*calls(), *commands()])
        finally:
            os.chdir(start)


def uncompiled_modules():
    package = Path(hindi_g2p.__file__).parent
    sources = [path for path in package.rglob("*.py") if path.read_bytes().startswith(b"# cython:")]
    paths = [path.relative_to(package.parent).with_suffix("") for path in sources]
    assert paths, "the package has no module to compile"
    modules = [__import__(".".join(path.parts), fromlist=["_"]) for path in paths]
    return [module.__name__ for module in modules if module.__file__.endswith(".py")]


def check():
    parser = argparse.ArgumentParser(description=__doc__)
    action = parser.add_mutually_exclusive_group(required=True)
    action.add_argument("--record", type=Path)
    action.add_argument("--expect", type=Path)
    parser.add_argument("--compiled", action="store_true", help="require compiled modules")
    options = parser.parse_args()
    if options.compiled:
        assert not uncompiled_modules(), f"not compiled: {uncompiled_modules()}"
    found = results()
    if options.record:
        options.record.write_text(json.dumps(found), encoding="utf-8")
        return
    expected = json.loads(options.expect.read_text(encoding="utf-8"))
    differences = [
        f"{name}:\n  expected {expected.get(name)!r}\n  found    {found.get(name)!r}"
        for name in expected | found
        if expected.get(name) != found.get(name)
    ]
    assert not differences, "\n".join(differences)
    print(f"{len(found)} results agree on {sys.platform}, Python {sys.version.split()[0]}")


if __name__ == "__main__":
    check()
