"""What the names of columns and fields mean."""

import re


class Names:
    """Headings with one meaning, in any letter case, singular or plural: `"Words" in WORD`."""

    def __init__(self, names: str) -> None:
        choices = "|".join(names.split())
        self._pattern = re.compile(
            f"(?:hindi ?|हिंदी |हिन्दी )?(?:{choices})s?(?: ?list| hindi| hi)?"
        )

    def __contains__(self, heading: str) -> bool:
        return self._pattern.fullmatch(plain_name(heading)) is not None


def plain_name(heading: str) -> str:
    """The heading in lower case, with one space for each run of brackets, hyphens and the like."""
    return re.sub(r"[\s_()（）:-]+", " ", heading).strip().lower()


SENTENCE = Names("text sentence transcript transcription utterance वाक्य पाठ")
WORD = Names("word headword grapheme orthography शब्द")
# These name the word only where no heading of WORD does.
PERHAPS_WORD = Names("term token form lemma entry text name hindi devanagari spelling वर्तनी")
PRONUNCIATION = Names(
    r"ipa pronunciation pron phone phoneme phonetic respelling alias उच्चारण "
    r"ipa\s(?:pronunciation|transcription) (?:pronunciation|transcription|उच्चारण)\sipa "
    r"phone[mt]ic\stranscription"
)
PERHAPS_PRONUNCIATION = Names("transcription")
REMARK = Names(
    r"pos part\sof\sspeech tag gloss meaning definition translation note comment remark "
    r"source example अर्थ टिप्पणी उदाहरण"
)
COUNT = Names("count freq frequency आवृत्ति गिनती")
LABEL = Names(r"id path file speaker(?:\sname|\sid)? वक्ता")
_OTHER = Names(r"rank (?:column|sheet)\s?\d* संख्या क्रम क्रमांक नाम")


def is_known(heading: str) -> bool:
    known = (SENTENCE, WORD, PERHAPS_WORD, PRONUNCIATION, REMARK, COUNT, LABEL, _OTHER)
    return any(heading in names for names in known)
