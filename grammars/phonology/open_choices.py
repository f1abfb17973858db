"""The choices that the default model leaves to its learned costs, and the limits on them."""

import pynini
from pynini import Fst
from pynini.lib import pynutil

from grammars.inventory import (
    ANYTHING,
    BOUNDARY,
    END,
    FOUND_BOUNDARY,
    NULL,
    SCHWA,
    WORD_BOUNDARY,
    WORD_END,
    C,
    V,
    any_of,
    change,
    forbid,
    in_order,
    natural_class,
    rewrite,
    sequence,
    text,
    without,
)
from grammars.orthography._script import letters_of
from grammars.orthography._words import VIRAMA
from grammars.toolkit.rules import rule

INSIDE = FOUND_BOUNDARY.ques
SIGNS = any_of("ṃ m̐ ḥ said silent")
PERSIAN = any_of("q x ɣ z f")
SAID, SILENT = sequence("said"), sequence("silent")


@rule
def avagraha() -> Fst:
    """ऽ after a consonant keeps its schwa, so a respelling can say जनऽवरी. It leaves सोऽहम्."""
    return rewrite(pynini.cross(letters_of("avagraha"), SAID), letters_of("consonant"))


@rule
def written_ain() -> Fst:
    """अ after a half letter stands for ain. It is no inherent schwa, so it is said: शम्अ, मस्अला."""
    return rewrite(change("", "said"), text(VIRAMA + "अ"))


@rule
def half_nasal_as_anusvara() -> Fst:
    """Half न or म → ṃ where an anusvara could stand, so हिन्दी is हिंदी. It leaves अन्य.

    It is never a nasal vowel, so it counts as settled.
    """
    before_n = natural_class("stop") | natural_class("sibilant")
    half_nasals = [("n", before_n), ("m", natural_class("labial stop"))]
    half_nasals += [("ŋ", natural_class("velar stop")), ("ɲ", natural_class("palatal stop"))]
    half_nasals += [("ɳ", natural_class("retroflex stop"))]
    return in_order(
        *(rewrite(change(nasal, "ṃ said"), V, INSIDE + right) for nasal, right in half_nasals)
    )


@rule
def nasal_choice() -> Fst:
    """ṃ → ṃ | m̐ / _ C: a nasal consonant (शांत) or a nasal vowel (दांत).

    There is no choice at a word's end, where it is m after ə (स्वयं) and otherwise a nasal vowel
    (में), nor between a long vowel and a nasal (मैंने).
    """
    return in_order(
        rewrite(change("ṃ", "m"), SCHWA, END | (WORD_BOUNDARY + V)),
        rewrite(change("ṃ", "m"), V + C.plus + SCHWA, WORD_BOUNDARY + natural_class("fricative")),
        rewrite(
            change("ṃ", "m̐"), natural_class("long"), WORD_END | (INSIDE + natural_class("nasal"))
        ),
        rewrite(change("ṃ", "m̐"), natural_class("high"), WORD_END),
        rewrite(change("ṃ", "m̐"), right=END | (BOUNDARY.ques + (V | without(SIGNS, SAID)))),
        rewrite(change("ṃ", "m̐"), right=INSIDE + C, optional=True),
    )


@rule
def schwa_choice() -> Fst:
    """ə → ə | ∅ / V … C _ C: any inherent schwa may fall silent but the first of a word.

    At a word's end it must (नमक). A sure boundary acts as a word's edge (लोक+सभा), except that
    the schwa before it is still a choice after a cluster (हस्त+क्षेप, अंक+गणित), unless the member
    is English (वर्ल्ड+कप) or Persian (कर्ज़+दार). It must also fall before a vowel that can only
    begin a member of a foreign compound (टीनएजर, लेफ़्टओवर, but रुपए) or stands for ain (क़ुरआन,
    मसअला). It cannot fall before a liquid that closes its syllable (वर्कर्स), and a schwa that the
    lexicon has settled is no choice.
    """
    sure = natural_class("sure")
    unsure = without(FOUND_BOUNDARY, sure)
    after_a_vowel = V + (C | SIGNS | unsure).star + C
    after_one_consonant = V + any_of("m̐ said").ques + unsure.ques + C
    silent = change("ə", "∅")
    liquid = natural_class("liquid")
    onset = without(C, liquid) | (liquid + (V | BOUNDARY | any_of("j ʋ ɦ")))
    before_a_syllable = (BOUNDARY + V) | (BOUNDARY.ques + onset)
    foreign_member = pynini.union(
        any_of("ɛː ɔ oː ɔː eː") + sequence("ṃ").ques + without(C, any_of("j ʋ")),
        *map(sequence, ("oː ʋ", "ɪ ṃ", "ə p", "aː ʊ ʈ", "aː ɪ l")),
    )
    ain = any_of("ə aː") + (C | SIGNS)
    after_persian_cluster = V + ((C + PERSIAN) | (PERSIAN + C))
    return in_order(
        rewrite(silent, after_persian_cluster, sure),
        rewrite(silent, after_a_vowel, END | sequence("+loan") | foreign_member),
        rewrite(silent, after_one_consonant, sure | ain),
        rewrite(silent, after_a_vowel, before_a_syllable, direction="sim", optional=True),
    )


@rule
def one_silence_at_a_time() -> Fst:
    """Refuses ∅ C ∅: two schwas in a row are never both silent, so कमल is not kəml."""
    unsure = without(FOUND_BOUNDARY, natural_class("sure")).ques
    return forbid(
        pynini.union(
            NULL + INSIDE + C + NULL,
            NULL + unsure + C + SCHWA + SILENT,
            SILENT + unsure + C + NULL + unsure + C,
        )
    )


@rule
def stem_shape() -> Fst:
    """Refuses V C ə C ∅ C +ending V: a stem keeps its shape, so धड़कनें is said as धड़कन is.

    It leaves धड़क+ने, whose stem is shorter, and सड़क+ें, whose stem has no other schwa to lose.
    An English stem keeps its last schwa whatever its length (होटलों, मॉडलिंग), as any stem does
    before a consonant (गरज+ते).
    """
    reshaped = pynini.concat(V + any_of("m̐ said").ques + C + SCHWA + SAID.ques, C + NULL + C)
    # The stem before ियाँ or ियों ends in ी, and so already has the shape that a vowel gives it.
    ending = without(V, sequence("ɪ")) | (sequence("ɪ") + without(C, sequence("j")))
    loan = NULL + C + sequence("+loan") + V
    following = (sequence("+ending") + ending) | (sequence("+suffix") + V)
    before_a_consonant = NULL + C + SCHWA + sequence("+ending") + C
    return forbid((reshaped + following) | loan | before_a_consonant)


@rule
def weak_schwas() -> Fst:
    """Refuses a schwa that speakers always drop: in पलकों and क़दमों, and before -गी (सादगी).

    The first is the second vowel of a stem of two light syllables, before an ending. It leaves a
    schwa after a glide (युवकों), one after a cluster (ज़िंदगी), and one that the lexicon settles.
    """
    light_stem = C + natural_class("short") + without(C, natural_class("glide")) + SCHWA + C
    inflected = light_stem + sequence("+ending") + natural_class("long")
    suffix = INSIDE + sequence("ɡ") + any_of("+ending +suffix").ques + sequence("iː")
    abstract = natural_class("long") + C + SCHWA + suffix
    return without(ANYTHING, (inflected + ANYTHING) | (ANYTHING + abstract))


@rule
def settled_sounds() -> Fst:
    """A schwa that the lexicon calls silent → ∅ (डेविड्सन). The lexicon's marks then go.

    At a word's end it leaves no ∅, so that ज़िक्र does not regain a schwa as मित्र does.
    """
    return in_order(
        rewrite(change("ə silent", ""), C + any_of("ɾ j ʋ"), END | natural_class("sure")),
        rewrite(change("ə silent", "∅")),
        rewrite(pynutil.delete(natural_class("settled"))),
    )
