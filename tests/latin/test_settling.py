"""Where Hindi's own usage overrides the rules of Indian English."""

from collections import Counter

from grammars.latin._dictionary import INFLECTED, SPELLED, WORD, Aligner
from grammars.latin.training import settling
from grammars.latin.training.fitting import Data
from grammars.latin.training.models import read_models
from support import ROOT

PHONES = {"committee": "K AH0 M IH1 T IY0", "sooner": "S UW1 N ER0 R", "box": "B AA1 K S"}


def test_a_form_is_taken_only_on_evidence(monkeypatch):
    entries = {
        word: WORD + Aligner().align(word, tuple(phones.split()))[1]
        for word, phones in PHONES.items()
    }
    entries |= {"boxes": f"{INFLECTED}box स", "abc": SPELLED, "abcs": f"{INFLECTED}abc स"}
    monkeypatch.setattr(settling, "dictionary_entries", entries.items)
    models = read_models(ROOT / "grammars/latin/trained")
    in_hindi = {"कमेटी": 1e-4, "सोनर": 1e-5}
    data = Data({"कमेटी": Counter(committee=3)}, in_hindi, (), ())
    settler = settling.Settler(
        models._replace(vocabulary=in_hindi), data, dict.fromkeys(entries, 1e-5)
    )
    assert settler.rows() == [("committee", "कमेटी", "english")]
