"""What counts as a written word. Every model pronounces all of these, and nothing else."""

from pynini import Fst

from grammars.inventory import ANYTHING, LETTER, WORD_BOUNDARY, any_text, forbid, text, without
from grammars.orthography._script import letters_of
from grammars.toolkit.rules import rule


@rule
def well_formed() -> Fst:
    """Accepts a run of aksharas, such as स्त्री or महान्, and refuses ि or काी.

    A boundary may already stand between two such runs, as in the respelling लोक+सभा.
    """
    consonant = letters_of("consonant")
    half_letter = consonant + letters_of("virama")
    nucleus = (consonant + letters_of("vowel_sign").ques) | letters_of("vowel")
    coda = letters_of("nasal_sign").ques + letters_of("visarga").ques + letters_of("avagraha").star
    word = (half_letter | (nucleus + coda) | letters_of("syllable")).plus
    # These only look like ई, ृ and ँ. Refusing them sends the word to be cleaned.
    lookalike = any_text(["र्इ", "्रृ", "ॅं", "ॅँ", "ऍं", "ऍँ", "ॲं", "ॲँ", "ॉँ", "ऑँ", "ऑं"])
    # So does a nukta on the second letter of a cluster, where the first should have it: ज्य़ादा.
    misplaced = any_text("कखगजफ") + text("\u093c").ques + any_text(["्य़", "्ऱ"])
    # And one that a font converter has put a letter late: लडक़ी.
    before_flap = without(LETTER, letters_of("virama") | text("ं"))
    late = before_flap + any_text("डढ") + any_text(["क़", "ख़", "ग़", "ऩ", "य़", "ऱ"])
    words = (word + (WORD_BOUNDARY + word).star) @ forbid(lookalike | misplaced)
    words = without(words, ANYTHING + late + without(ANYTHING, letters_of("virama") + ANYTHING))
    return without(words, ANYTHING + text("ॉं"))
