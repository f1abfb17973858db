"""Numbers in English: inside a word, and standing in an English sentence."""

import functools

import pynini
from pynini import Fst

from grammars.inventory import any_text, skip, text, text_map
from grammars.latin._alphabet import DEVANAGARI, DIGIT, costing, one_of, write
from grammars.toolkit.tables import read_table

# Of two readings of the same digits, the cheaper wins. Naming them one by one always works.
_USUAL, _OTHERWISE, _EACH_DIGIT = 0.25, 0.5, 1
CURRENCIES = {
    "₹": ("रुपी", "रुपीज़"),
    "$": ("डॉलर", "डॉलर्स"),
    "£": ("पाउंड", "पाउंड्स"),
    "€": ("यूरो", "यूरोज़"),
}


@functools.cache
def _rows() -> dict[str, tuple[str, str]]:
    return dict(read_table("latin/english_numbers.tsv", lambda n, *names: (n, names), columns=3))


def _say(word: str) -> Fst:
    """Every word is marked as English, and followed by a space."""
    return write(f"{word}+ ")


def _named(numbers: range) -> Fst:
    return text_map((str(number), f"{_rows()[str(number)][0]}+ ") for number in numbers)


_UNIT, _ZERO = _named(range(1, 10)), skip("0")
_TENS = text_map((str(ten), f"{_rows()[f'{ten}0'][0]}+ ") for ten in range(2, 10))
_PAIR = (_named(range(10, 20)) | _TENS + (_UNIT | _ZERO)).optimize()
_HUNDRED, _THOUSAND = _say(_rows()["00"][0]), _say(_rows()["000"][0])
_TO_99, _TWO_PLACES = _UNIT | _PAIR, _PAIR | _ZERO + _UNIT
_HUNDREDS = _UNIT + _HUNDRED + (_TWO_PLACES | skip("00"))
_TO_999 = (_TO_99 | _HUNDREDS).optimize()
_LAST_THREE = (_HUNDREDS | _ZERO + _TWO_PLACES | skip("000")).optimize()
DIGIT_BY_DIGIT = costing(_named(range(10)), _EACH_DIGIT).plus


def _with_last_word(change: Fst) -> Fst:
    return (DEVANAGARI.plus + text("+ ")).star + change + text("+ ")


def numbers_in_words() -> Fst:
    """As in a model's name: 22 → ट्वेंटी टू, 320 → थ्री ट्वेंटी, 007 → ज़ीरो ज़ीरो सेवन."""
    round_number = _TO_99 + skip("000") + _THOUSAND | _UNIT + skip("00") + _HUNDRED
    in_pairs = _TO_99 + _PAIR | _PAIR + skip("00") + _HUNDRED
    return (_TO_99 | round_number | costing(in_pairs, _OTHERWISE) | DIGIT_BY_DIGIT).optimize()


def ordinals_and_decades() -> Fst:
    """21st → ट्वेंटी फ़र्स्ट, 80s → एटीज़."""
    number = _TO_999 | costing(DIGIT ** (1, 3) @ DIGIT_BY_DIGIT, _OTHERWISE)
    ordinal = number @ _with_last_word(text_map(_rows().values()))
    plural = text_map([("ी", "ीज़"), ("न", "न्स"), ("ड", "ड्स"), ("ो", "ोज़")])
    decade = (DIGIT ** (1, 3) + text("0")) @ numbers_in_words()
    decades = decade @ _with_last_word(DEVANAGARI.plus + plural)
    return ordinal + skip(one_of("st nd rd th ST ND RD TH")) | decades + skip("s")


def _cardinals() -> Fst:
    """The commas tell the scale: 1,50,000 is in lakhs, and 1,500,000 in millions.

    Without them, a long number that is not round is a code, and is read digit by digit.
    """

    def scaled(count: Fst, places: Fst, comma: Fst, scales: list[Fst], zeros: str) -> Fst:
        lower, found = _LAST_THREE, []
        for scale in scales:
            found.append(count + scale + comma + lower)
            lower = ((places + scale | skip(zeros)) + comma + lower).optimize()
        return pynini.union(*found)

    indian = [_THOUSAND, _say("लाख"), _say("करोड़")]
    western = [_THOUSAND, _say("मिलियन"), _say("बिलियन")]
    three_places = _HUNDREDS | _ZERO + _TWO_PLACES
    bare = (DIGIT**4 | DIGIT.plus + text("000")) @ scaled(
        _TO_99, _TWO_PLACES, skip(""), indian, "00"
    )
    return pynini.union(
        _TO_999,
        costing(bare, _OTHERWISE),
        scaled(_TO_99, _TWO_PLACES, skip(","), indian, "00"),
        costing(scaled(_TO_999, three_places, skip(","), western, "000"), _USUAL),
        DIGIT_BY_DIGIT,
    ).optimize()


def _amounts() -> Fst:
    return _cardinals() + (skip(".") + _say("पॉइंट") + DIGIT_BY_DIGIT).ques


def _telephones() -> Fst:
    """1800-123-4567 and 98765-43210, but no range or date."""
    hyphen, group = text("-"), DIGIT ** (3, 5)
    written = DIGIT ** (2, 5) + hyphen + (group + (hyphen + group) ** (1, 2) | DIGIT ** (5, 10))
    said = written.optimize() @ (DIGIT_BY_DIGIT | skip("-")).star
    return (skip("+") + _say("प्लस")).ques + said


def numbers_in_sentences() -> Fst:
    """1,250, 3.5, 1998, 6:30, 5-10, 20%, +91 and telephone numbers."""
    year = costing((one_of("18 19 20") @ _PAIR) + _PAIR, _USUAL)
    hour = _TO_99 | _ZERO + _UNIT
    time = hour + skip(":") + (_PAIR | _ZERO + _say("ओ") + _UNIT | skip("00"))
    span = skip(any_text("-–")) + _say("टू")
    return pynini.union(
        year | time | _TO_999 + span + _TO_999 | year + span + (year | _PAIR),
        _amounts() + (skip("%") + _say("परसेंट")).ques,
        skip("+") + _say("प्लस") + DIGIT_BY_DIGIT,
        _telephones(),
    ).optimize()


def written_numbers() -> Fst:
    """Accepts those, amounts such as $5, and telephone numbers with spaces."""
    spaced = (DIGIT | any_text("+-") | text_map([(" ", "-")])).star @ _telephones()
    numbers = numbers_in_sentences() | spaced | any_text(CURRENCIES) + _amounts()
    return pynini.arcmap(numbers.project("input"), map_type="rmweight").optimize()
