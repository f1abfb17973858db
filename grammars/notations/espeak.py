"""What eSpeak NG writes, and what it reads.

Voices that were trained on eSpeak NG's output expect its habits, so `espeak` copies them: its
symbols, its allophones, and its own stress rule in place of ours.
"""

import unicodedata

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    BOUNDARY,
    END,
    NOTHING,
    NULL,
    START,
    C,
    V,
    any_of,
    any_text,
    change,
    in_order,
    names_in,
    natural_class,
    rewrite,
    sequence,
    text,
    text_map,
    without,
)
from grammars.notations._spelling import column, spelled
from grammars.toolkit.package import UNIT_END
from grammars.toolkit.rules import rule

PRIMARY = sequence("ˈ")
UNIT_START = START | text(UNIT_END)
STOP, NASAL = natural_class("stop"), natural_class("nasal")


@rule
def espeak_silent_schwas() -> Fst:
    """ε → ∅ where a schwa has likely gone, since eSpeak NG places stress before it deletes."""
    doubled = pynini.union(*(sequence(f"{name} {name}") for name in names_in("consonant")))
    conjunct = pynini.union(
        doubled,
        NASAL + (STOP | natural_class("sibilant")),
        natural_class("sibilant") + (STOP | any_of("m l")),
        any_of("ɾ l") + without(C, any_of("n l ɦ")),
        C + any_of("ɾ j ʋ"),
        STOP + without(STOP, any_of("k ɡ")),
        any_of("n m") + sequence("ɦ"),
        sequence("k") + natural_class("sibilant"),
        sequence("t̪ m") | sequence("b l") | sequence("f t̪"),
    )
    parted = without(C + C, conjunct) @ (C + change("", "∅") + C)
    return in_order(
        rewrite(pynutil.delete(natural_class("mark"))),
        rewrite(pynutil.delete(BOUNDARY) + change("", "∅"), V + C, C),
        rewrite(pynutil.delete(BOUNDARY)),
        rewrite(parted, V, V),
        rewrite(change("", "∅"), (V | NULL) + C.plus, END),
    )


@rule
def espeak_stress() -> Fst:
    """ˈ before the vowel of the last heaviest syllable but one; the first if all are light."""
    long = natural_class("long") | natural_class("nasalized")
    short, closed = without(V, long), C + C.plus
    # A silent schwa is always light, so that the stress never falls on it.
    rhymes = [(short + C.ques) | (NULL + C.star), (short + closed) | (long + C.ques), long + closed]
    light, up_to_heavy, any_rhyme = (pynini.union(*rhymes[:n]) for n in (1, 2, 3))
    vowel, stress = V | NULL, change("", "ˈ")
    primary = pynini.union(
        any_rhyme.star + stress + rhymes[2] + up_to_heavy.star,
        up_to_heavy.star + stress + rhymes[1] + light.star,
        stress + light.star,
    )
    return C.star + (primary + vowel).ques


@rule
def espeak_secondary_stress() -> Fst:
    """Secondary stress falls two syllables from the primary, or on a first that is further off."""
    syllable = (V | NULL) + C.star
    return in_order(
        rewrite(change("", "."), START + C.star, V + C.star + syllable.plus + PRIMARY),
        rewrite(change("", "."), PRIMARY + syllable + syllable, V),
        rewrite(change("∅", "")),
    )


def _respelling(spellings: dict[str, str], *changes: tuple[str, str, Fst, Fst]) -> Fst:
    """Writes the units, then makes each change of (unit, new unit, left, right) to them."""
    letters = {*"".join(spellings.values()), *"".join(new for _, new, *_ in changes), UNIT_END}
    anything = any_text(sorted(letters)).star
    rules = (
        pynini.cdrewrite(text_map([(old + UNIT_END, new + UNIT_END)]), left, right, anything)
        for old, new, left, right in changes
    )
    return in_order(spelled(spellings), *rules)


def _units(units: str) -> Fst:
    return any_text(unit + UNIT_END for unit in units.split())


@rule
def espeak_habits() -> Fst:
    """Where eSpeak NG writes the same sounds otherwise: no fronted schwa, kʃ, nasal vowels."""
    mark = natural_class("mark").star
    voiced_stop = mark + natural_class("voiced stop")
    nasalized = [("ɪ", "ɪ̃"), ("ʊ", "ʊ̃"), ("aː", "ãː"), ("eː", "ẽː"), ("ɛː", "ɛ̃ː"), ("oː", "õː")]
    return in_order(
        rewrite(change("ɛ", "ə"), right=mark + sequence("ɦ")),
        rewrite(change("ɛ", "ə"), left=sequence("ɦ")),
        rewrite(change("ʂ", "ʃ"), left=sequence("k") + mark),
        rewrite(change("ə", ""), V + C + mark + sequence("ʋ"), END),
        *(
            rewrite(
                change(oral, nasal) + pynutil.delete(without(NASAL, sequence("m"))),
                right=voiced_stop,
            )
            for oral, nasal in nasalized
        ),
        rewrite(change("", "ə"), (without(C, sequence("ɾ")) + NASAL) | sequence("ɾ ɳ"), END),
        rewrite(change("ə̃", "ə ŋ"), right=mark + natural_class("velar")),
        rewrite(change("ə̃", "ə m"), right=mark + natural_class("labial stop")),
        rewrite(change("ə̃", "ə n")),
        rewrite(change("t͡ʃ", "t͡ʃʰ"), right=mark + sequence("t͡ʃʰ")),
    )


@rule
def espeak() -> Fst:
    """eSpeak NG's IPA, as Kokoro's and Piper's voices receive it: nəmˈʌsteː."""
    spellings = {
        name: unicodedata.normalize("NFD", unit) for name, unit in column("espeak").items()
    }
    long_stops = [
        (f"{stop}{UNIT_END}{stop}{breath}", f"{stop}{breath}ː", UNIT_START, NOTHING)
        for stop in ("k", "t", "c", "ɟ", "p", "d", "ɡ")
        for breath in ("", "ʰ")
    ]
    return _respelling(
        spellings,
        ("ə", "ʌ", _units("ˈ") | (START + _units("ˌ").ques), NOTHING),
        ("ʌ", "ə", UNIT_START, END),
        ("iː", "i", UNIT_START, NOTHING),
        ("i", "iː", _units("ˈ ˌ"), _units(" ".join(spellings.values()))),
        ("ɾ", "r", UNIT_START, _units("m ʋ ʂ ʃ s j ɳ f ɾ")),
        *long_stops,
        ("t", "tː", UNIT_START, _units("j")),
        *((stop, f"{stop}ː", START, _units("j")) for stop in "kp"),
    )


@rule
def mnemonics() -> Fst:
    """The ASCII that eSpeak NG speaks from between [[ and ]]: n@m'Vste:."""
    return _respelling(column("mnemonics"), ("@", "V", _units("'"), NOTHING))
