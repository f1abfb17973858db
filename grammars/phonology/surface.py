"""The default model's finishing rules, which apply to the path that won."""

from pynini import Fst

from grammars.inventory import (
    BOUNDARY,
    END,
    NULL,
    PHONE,
    START,
    WORD_BOUNDARY,
    C,
    V,
    any_of,
    change,
    in_order,
    names_in,
    rewrite,
    sequence,
    without,
)
from grammars.phonology._diphthongs import DIPHTHONGS
from grammars.phonology._nasals import nasal_consonant, nasal_vowel
from grammars.toolkit.rules import rule


@rule
def drop_guesses() -> Fst:
    """A guessed boundary → ε, as does a doubtful prefix that the costs overruled (बा+दली)."""
    # No letter gets this far, and leaving letters out makes the stage half the size.
    searched = (PHONE | NULL | BOUNDARY | any_of("ṃ m̐ ḥ")).optimize().star
    overruled = rewrite(change("+prefix?", ""), right=C + NULL)
    guesses = (rewrite(change(name, "")) for name in names_in("guessed"))
    return in_order(searched, overruled, *guesses)


@rule
def schwa_fronting() -> Fst:
    """ə → ɛ around ɦ in a first syllable, if no other vowel follows the ɦ: कहना, शहर.

    After Magdum, Patil and Suman 2019, §III.A, limited to where standard Hindi does it. It leaves
    कहा, जगह, and the learned words ग्रह and महत्व. A prefix and one more syllable that ends in ɦ
    are seldom two morphemes, so it leaves सुबह and विरह too. It needs the null vowel, so it
    precedes its deletion.
    """
    first_syllable = (START | without(BOUNDARY, any_of("+suffix +ending"))) + C.ques
    own_word = (START | any_of("+ +stem +loan +element")) + C.ques
    glottal = sequence("ɦ")
    no_cluster = sequence("m̐") | (C + BOUNDARY.ques + (V | NULL))
    front = change("ə", "ɛ")
    return in_order(
        rewrite(front, own_word, glottal + NULL),
        rewrite(front, first_syllable, glottal + NULL + BOUNDARY.ques + C),
        rewrite(front + glottal + front, first_syllable, no_cluster),
    )


@rule
def nasal_sounds() -> Fst:
    """ṃ → the nasal consonant of the next consonant's place (अंडा); V m̐ → Ṽ (आँख).

    Before f it is n, as in the words that it comes from: इंफ़ेक्शन, कंफ़र्म.
    """
    return in_order(
        rewrite(change("ṃ", "n"), right=BOUNDARY.ques + sequence("f")),
        nasal_consonant(across=BOUNDARY.ques),
        nasal_vowel(),
        rewrite(change("m̐", "") | change("ṃ", "")),
    )


@rule
def diphthongs() -> Fst:
    """ऐ before य and औ before व are diphthongs: ɛː → əɪ / _ j (तैयार), ɔː → əʊ / _ ʋ (कौवा).

    Elsewhere they are plain vowels (पैसा, कौन), as they are before a boundary (नौ+वहन).
    """
    return in_order(
        *(
            rewrite(change(vowel, diphthong), right=sequence(glide))
            for vowel, diphthong, glide in DIPHTHONGS
        )
    )


@rule
def final_cluster_schwa() -> Fst:
    """∅ → ə / C {ɾ, j, ʋ} _ #: मित्र and काव्य end in a schwa. It leaves पूर्व and वृक्ष.

    A cluster that rises in sonority cannot close a syllable, except in Persian and Arabic words.
    Most of those end as no Sanskrit word does (नज़्र, अब्र, मेह्र), and the lexicon
    knows the others (उम्र, मिस्र).
    """
    rising = (
        (without(C, sequence("j")) + sequence("j"))
        | (without(C, sequence("ɾ")) + sequence("ɾ"))
        | (without(C, any_of("ɾ ʋ l")) + sequence("ʋ"))
    )
    persian = any_of("q x ɣ z f b ɦ") + any_of("ɾ ʋ")
    native = without(rising, persian)
    return rewrite(change("∅", "ə"), native, END | (BOUNDARY + C) | WORD_BOUNDARY)
