"""Where a token in Latin letters ends, and what its shape is. No dictionary is needed for that.

An acronym is said under every policy for foreign text, an address is never broken up, and a word is
said on request. A number has its shape here for the sake of English sentences.
"""

import re
import unicodedata

import pynini
from pynini import Fst

from grammars.inventory import NOTHING, any_text, skip, text, text_map, without
from grammars.latin import _lists
from grammars.latin._acronyms import CAPITALS, DOTTED, JOINED, LONGEST_ACRONYM
from grammars.latin._alphabet import (
    APOSTROPHE,
    CAPITAL,
    CHARACTER,
    DEVANAGARI,
    DEVANAGARI_LETTERS,
    DIGIT,
    LETTER,
    LETTER_OR_DIGIT,
    SIGN,
    SMALL,
    costing,
    in_any_case,
    one_of,
    write,
)
from grammars.latin.english_numbers import written_numbers
from grammars.toolkit.package import terms
from grammars.toolkit.rules import rule
from grammars.toolkit.tables import read_table

_LATIN_BLOCKS = ((0xC0, 0xD7), (0xD8, 0xF7), (0xF8, 0x250), (0x300, 0x370), (0x1E00, 0x1F00))
_BASE_LETTER = re.compile(r"(?:LETTER|LIGATURE)(?: [A-Z]{3,})* ([A-Z]{1,2})\b")
_DOMAINS = "com org net in gov edu io"
_OTHER_ENDINGS = """co uk ai app info tv dev COM
    pdf doc docx xls xlsx ppt pptx txt csv jpg jpeg png mp3 mp4 zip apk exe html php js py"""
# The longest token wins. Of two that are as long, the shape that stands first here does.
_LEFT_OVER, _PREFERRED = 8, (terms.ADDRESS, terms.ACRONYM, terms.NUMBER, terms.WORD)

_HINDI_ENDINGS = read_table("latin/hindi_endings.tsv", str, columns=1)
HINDI_ENDING = any_text(_HINDI_ENDINGS)
SCHEME = one_of("http:// https:// ftp://")
_DOT, _ANY = text("."), CHARACTER.star
# The grammar sees spaces only inside a token of the verbalizer, such as a telephone number.
_OR_SPACE = (CHARACTER | text(" ")).optimize()


def _plain_letters() -> dict[str, str]:
    """Each accented letter without its accent. An accent alone, or a letter such as ƍ, has none."""
    listed = dict(read_table("latin/plain_letters.tsv", lambda *row: row, columns=2))

    def base(character: str) -> str:
        match = _BASE_LETTER.search(unicodedata.name(character, ""))
        letter = match[1] if match and character.isalpha() else ""
        return letter if character.isupper() else letter.lower()

    accented = [chr(code) for block in _LATIN_BLOCKS for code in range(*block)]
    bare = {each: "".join(map(base, unicodedata.normalize("NFKD", each))) for each in accented}
    return bare | listed


@rule
def plain_letters() -> Fst:
    """café → cafe, Kṛṣṇa → Krishna."""
    return (text_map(_plain_letters().items()) | CHARACTER | text(" ")).star


@rule
def stand_ins() -> Fst:
    """Letters that no shape tells apart become one. A token keeps its length."""
    pairs = {letter: plain[:1] or "q" for letter, plain in _plain_letters().items()}
    pairs |= dict.fromkeys(set(DEVANAGARI_LETTERS).difference(*_HINDI_ENDINGS), "क")
    return (text_map(sorted(pairs.items())) | without(_OR_SPACE, any_text(pairs))).star


def listed_with_signs() -> Fst:
    """Dr., C++, e-mail and don't."""
    return in_any_case(word for word in _lists.respelled("english_words") if not word.isalpha())


def _name(others: str) -> Fst:
    return LETTER_OR_DIGIT + (LETTER_OR_DIGIT | any_text(others)).star


def _addresses() -> Fst:
    """https://sbi.co.in/help, help@gmail.com, india.gov.in, @handle and #hashtag."""
    in_url = without(CHARACTER, any_text('<>"।॥\r\n'))
    url = (SCHEME | text("www.")) + in_url.star + without(in_url, any_text("'.,;:!?)]”"))
    mail = _name("._%+-") + text("@") + _name("-") + (_DOT + _name("-")).plus
    site = LETTER + _name("-").ques + (_DOT + SMALL + SMALL.plus).star + _DOT + one_of(_DOMAINS)
    return url | mail | site + _path().ques | any_text("@#") + LETTER + _name("_").ques


def loose_addresses() -> Fst:
    """Other sites, files and UPI addresses, which could be words with a space missing."""
    start = _name("_-") + (_DOT + LETTER + _name("-").ques).star + _DOT
    known = one_of(f"{_DOMAINS} {_OTHER_ENDINGS}") + _path().ques
    upi = _name("._-") + text("@") + SMALL + SMALL.plus
    return (upi | start + (known | SMALL ** (2, 6) + _path())).optimize()


def _path() -> Fst:
    return text("/") + (_DOT.ques + LETTER_OR_DIGIT | any_text("/_%=?&#-")).star


def _acronyms() -> Fst:
    """BBC, NGOs, PhD, and capitals with digits: A320, 3C, MH12AB1234.

    A flight such as 6E203 is left to the grammars of running text.
    """
    listed = any_text(word for word in _lists.capitals() if not word.istitle())
    plural = APOSTROPHE.ques + text("s")
    letters, digits = CAPITAL ** (1, LONGEST_ACRONYM), DIGIT.plus
    code = letters + digits + (letters + digits).star + letters.ques
    code |= DIGIT ** (1, 4) + CAPITAL ** (1, 3) | DIGIT ** (2, 4) + code
    return (CAPITALS | listed) + plural.ques | DOTTED | JOINED | code


def _words() -> Fst:
    """Modi's, iPhone15, v2.0, doctorों and 4k. In 2days the number is a token of its own."""
    letters = LETTER.plus + (APOSTROPHE + LETTER.plus).star
    digits = DIGIT.plus + (_DOT + DIGIT.plus).star
    word = letters + (digits + letters).star + digits.ques
    return word | DIGIT ** (1, 4) + SMALL ** (1, 2) | listed_with_signs() | loose_addresses()


@rule
def shapes() -> Fst:
    """Writes the shape of the first token, and a point for each of its characters."""

    def token(shape: str, span: Fst, unless_before: Fst | None = None) -> Fst:
        following = _OR_SPACE if unless_before is None else without(_OR_SPACE, unless_before)
        rest = costing(skip(following), _LEFT_OVER) + costing(skip(_OR_SPACE), _LEFT_OVER).star
        points = span.copy().optimize() @ pynini.cross(_OR_SPACE, _DOT).star
        cost = _PREFERRED.index(shape) if shape in _PREFERRED else len(_PREFERRED)
        return write(shape, cost) + points + (rest | NOTHING)

    joiner = any_text(".'_,-")
    tokens = pynini.union(
        token(terms.ADDRESS, _addresses(), LETTER_OR_DIGIT),
        token(terms.ACRONYM, _acronyms(), LETTER_OR_DIGIT),
        token(terms.NUMBER, written_numbers(), DIGIT),
        token(terms.WORD, _words(), LETTER_OR_DIGIT),
        token(terms.WORD, listed_with_signs() @ (_ANY + SIGN)),
        token(terms.WORD, LETTER.plus + HINDI_ENDING, DEVANAGARI),
        token(terms.JOINER, joiner),
        token(terms.OUTSIDER, without(SIGN, joiner) | text(" ") | DEVANAGARI.plus),
    )
    written: Fst = stand_ins().project("output").optimize()
    return written @ tokens
