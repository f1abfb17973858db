"""What the API answers about the files that go in and come out."""

import base64
import io
import zipfile
from collections.abc import Iterable, Mapping
from typing import Any

from hindi_g2p._engine.locate import load_model
from hindi_g2p._errors import Fault, G2PError
from hindi_g2p._tools.exports.entries import gather
from hindi_g2p._tools.exports.lexicons import FORMATS, Asked, kaldi
from hindi_g2p._tools.files.inputs import InputFile
from hindi_g2p._tools.files.layouts import Document
from hindi_g2p._tools.files.lexicons import read_lexicon
from hindi_g2p._tools.workbench import layouts
from hindi_g2p._tools.workbench.query import MOST_ENTRIES, Query, worded
from hindi_g2p._words.cleaning import clean
from hindi_g2p._words.entries import parse_lexicon
from hindi_g2p._words.transcriber import Style, Transcriber

_MOST_VARIANTS = 20


def text(data: bytes, fields: Mapping[str, str]) -> dict[str, Any]:
    """A file with no name is only decoded, unless a layout is asked for."""
    query = Query(fields if fields else {"layout": "text"})
    return layouts.of_file(data, query.string("name", "the file"), query)._asdict()


def entries(data: bytes, fields: Mapping[str, str]) -> dict[str, Any]:
    """Each word of a lexicon with its pronunciations. One bad row refuses the whole file."""
    query = Query(fields)
    name = query.string("name", "the file")
    faults: list[Fault] = []
    rows = list(read_lexicon(layouts.named(data, name), faults.append))
    found: dict[str, list[str]] = {}
    for _, word, said in rows:
        found.setdefault(clean(word).word, []).append(said)
    if not 0 < len(found) <= MOST_ENTRIES:
        raise G2PError(f"{name} has {len(found):,} words; the page takes 1 to {MOST_ENTRIES:,}")
    parse_lexicon(((f"{name}:{n}", word, said) for n, word, said in rows), load_model(query.model))
    return {"entries": list(found.items()), "notes": list(map(worded, faults))}


def lexicon(query: Query) -> dict[str, Any]:
    form = FORMATS[query.choice("format", FORMATS)]
    variants = query.count("variants", 1, _MOST_VARIANTS)
    notation = query.string("notation", "ipa")
    fits = notation in form.notations if form.notations else notation != "devanagari"
    style = form.style(Style(notation if fits else "ipa"))
    faults: list[Fault] = []
    texts: Iterable[tuple[int, str]]
    if query.has("layout"):
        texts = enumerate(layouts.of_text(query).text.split("\n"), start=1)
    else:
        typed = io.BytesIO(query.string("text").encode(errors="replace"))
        words = Document(InputFile(typed, faults.append), "words").words()
        texts = ((line, word) for line, word, _ in words)
    found = gather(
        texts,
        Transcriber(query.pronouncer(), style),
        variants,
        faults.append,
        foreign=query.foreign,
        is_word_list=not query.has("layout"),
        lookups=form.lookups,
    )
    content = io.BytesIO()
    if form.write:
        body = form.write(found, Asked(style.notation, variants))
        content.write("".join(form.envelope(style.notation).around(body, faults.append)).encode())
    else:
        with zipfile.ZipFile(content, "w") as archive:
            for name, lines in kaldi(found).items():
                archive.writestr(f"dict/{name}", lines)
    return {
        "name": f"lexicon.{form.suffix}",
        "base64": base64.b64encode(content.getvalue()).decode(),
        "notes": list(map(worded, faults)),
    }
