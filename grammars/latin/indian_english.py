"""From the American phones of CMUdict to the sounds of Indian English.

Indian English descends from British English and is learned from print. So it keeps distinctions
that American English has lost (bath and trap, lot and palm, tune and toon), and it gives a reduced
vowel the value of its letter. The rules therefore look at both a phone and its spelling. Vowels
come first, because their contexts name the consonants of CMUdict.
"""

from pynini import Fst

from grammars.inventory import any_text, text
from grammars.latin._segments import (
    ANY_SEGMENTS,
    CONSONANT,
    FIRST,
    LAST,
    SILENT_E,
    C,
    V,
    becomes,
    first_that_fits,
    made,
    phones,
    said,
    written,
)
from grammars.toolkit.rules import rule

_REDUCED = "AH0 IH0"
_CLOSING_R = said("R") + (C | LAST)


@rule
def vowels_before_r() -> Fst:
    """A vowel glides into an r that closes its syllable: near नियर, care केयर, but hero हीरो."""
    return first_that_fits([
        becomes("IH1 IH2 IY1 IY2", "NEAR", before=_CLOSING_R),
        becomes("IH1 IH2", "NEAR", "ea ee", before=said("R")),
        becomes("IH1 IH2", "FLEECE_e", "e ie", before=said("R")),
        becomes("EH", "SQUARE", "a ai ea ei ay e", before=_CLOSING_R),
        becomes("EH", "DRESS_ai", "ai ea ae", before=said("R")),
    ])  # fmt: skip


@rule
def u_before_r() -> Fst:
    """u is long before r: tour टूर, jury जूरी. After a glide it is ओ: pure प्योर, sure श्योर."""
    return first_that_fits([
        becomes("UH1", "GOOSE", after=said("Y"), before=said("R") + said("IY")),
        becomes("UH1 UH2", "CURE", after=C + said("Y"), before=said("R")),
        becomes("UH", "CURE_yod", after=said("SH"), before=said("R")),
        becomes("UH1", "GOOSE_yod", "u eu", after=said("T D N"), before=said("R")),
        becomes("UH1", "GOOSE", before=said("R")),
    ])  # fmt: skip


@rule
def ary_and_ory() -> Fst:
    """These endings have no stress of their own: primary प्राइमरी, category कैटेगरी."""
    last_ry = written("ry") + LAST
    return first_that_fits([
        becomes("EH0 EH2", "DRESS_ary", "a e", before=last_ry),
        becomes("AO0 AO2", "FORCE_ory", "o", before=last_ry),
    ])  # fmt: skip


@rule
def greek_endings() -> Fst:
    """Hindi keeps -logy and -graph whole, whatever the stress: बायोलॉजी, फ़ोटोग्राफ़ी."""
    gr = said("G") + said("R")
    return first_that_fits([
        becomes("AA1", "GOAT", "o", before=gr + said("AH0") + said("F")),
        becomes("AE AH0", "BATH", "a", after=gr, before=said("F") | said("M") + (C | LAST)),
        becomes("AE", "BATH", "a", after=V + C.star + gr, before=said("M")),
        becomes("AA1", "GOAT", "o", before=said("L") + said("AH0") + said("JH")),
        becomes("AH0", "LOT", "o", after=said("L"), before=said("JH")),
    ])  # fmt: skip


@rule
def parts_of_names() -> Fst:
    """Hindi says these in full: Mc- and Mac- मैक, -man मैन, -shire शायर. But -ingham is इंघम.

    Where man is no word of its own, as in human and German, a vowel or r stands before it.
    """
    first_part = said("B CH D F G K L N NG P S SH T TH V Z") | C + SILENT_E
    man = said("N") + LAST
    return first_that_fits([
        becomes("AH0", "TRAP", "-", after=FIRST + said("M"), before=text("c")),
        becomes("AH0", "TRAP", "a", after=FIRST + said("M"), before=text("c") + phones("K") + C),
        becomes("AH0", "a_as_ae", "a", after=first_part + said("M"), before=man),
        becomes("ER0 IH", "FIRE", "i", after=said("SH"), before=said("R") + SILENT_E + LAST),
        becomes("AE", "a_as_schwa", "a", after=said("NG") + said("HH"), before=said("M") + LAST),
        becomes("IY0", "ey_as_i", "ey", after=C, before=LAST),
    ])  # fmt: skip


@rule
def north_and_force() -> Fst:
    """or is open in form फ़ॉर्म, and close in more मोर, board बोर्ड, story स्टोरी and port पोर्ट."""
    return first_that_fits([
        becomes("ER0", "NORTH", "o", after=FIRST + said("F")),
        becomes("ER0", "NORTH", "o", after=said("F"), before=said("R") + said("M")),
        becomes("ER0", "FORCE", "o", after=said("P F"), before=said("R") + said("T D") + V),
        becomes("AO", "FORCE", "oa oo ou", before=said("R")),
        becomes("AO", "FORCE", "o", before=said("R") + (said("IY") | SILENT_E)),
        becomes("AO", "FORCE", "o", after=said("P"), before=said("R") + said("T SH K")),
        becomes("AO", "FORCE", "o", after=said("F"), before=said("R") + said("S")),
        becomes("AO", "NORTH", before=said("R")),
    ])  # fmt: skip


@rule
def bath_before_fricatives() -> Fst:
    """The vowel of class क्लास, staff स्टाफ़ and after आफ़्टर is not that of cat कैट."""
    return first_that_fits([
        becomes("AE1 AE2", "BATH", after=C, before=said("F S") + (C | LAST)),
        becomes("AE1 AE2", "BATH", before=said("F") + said("T") | said("S") + said("K")),
        becomes("AE1 AE2", "BATH", before=said("TH") + (said("R") | LAST)),
        becomes("AE1 AE2", "BATH", after=said("K G") + said("L R"), before=text("ss")),
    ])  # fmt: skip


@rule
def bath_before_nasals() -> Fst:
    """Nor is that of dance डांस, plant प्लांट and transfer ट्रांसफ़र. It leaves hand हैंड."""
    return first_that_fits([
        becomes("AE1 AE2", "BATH", before=said("N") + (said("CH") | said("S T") + LAST)),
        becomes("AE1 AE2", "BATH", after=said("D CH V"), before=said("N") + said("S")),
        becomes("AE", "BATH", after=said("R"), before=said("N") + said("S Z")),
        becomes("AE", "BATH", after=V + said("M"), before=said("N") + said("D")),
    ])  # fmt: skip


@rule
def open_vowels() -> Fst:
    """American English has one vowel in car कार, job जॉब and watch वॉच. Their letters differ.

    A first al before a consonant is अल: album अल्बम, algebra अल्जेब्रा.
    """
    return first_that_fits([
        becomes("AE", "a_as_schwa", "a", after=FIRST, before=said("L") + said("B F JH K P G")),
        becomes("AE0", "TRAP_weak"),
        becomes("AA", "PALM", "a", before=said("R")),
        becomes("AA", "LOT", "a", after=said("W")),
        becomes("AA AO", "THOUGHT", "au aw augh ough"),
        becomes("AA", "THOUGHT", "a", before=text("ll")),
        becomes("AA0 AO0", "LOT_weak", "o"),
        becomes("AA AO", "LOT", "o ow ou oh e"),
    ])  # fmt: skip


@rule
def yod_dropping() -> Fst:
    """The glide is lost before an unstressed ul or ur: regular रेगुलर, figure फ़िगर."""
    return first_that_fits([
        becomes("AH0", "u_as_u", "u", after=said("Y"), before=said("L")),
        becomes("Y", "Y_weak", "-", before=made("u_as_u") | said("ER0") + said("R") + LAST),
    ])  # fmt: skip


@rule
def yod() -> Fst:
    """u keeps its glide in tune ट्यून and news न्यूज़, but not in student स्टूडेंट or rule रूल."""
    spellings = "u ew eu ue ui ieu"
    return first_that_fits([
        becomes("UW", "GOOSE_weak_yod", spellings, after=said("S") + said("T")),
        becomes("UW UH", "GOOSE_yod", spellings, after=said("T D N TH") | V + said("L")),
        becomes("UW", "GOOSE_yod", spellings, after=said("S Z"), before=said("M")),
        becomes("UW", "GOOSE_weak_yod", spellings, after=said("S Z L")),
        becomes("AH0", "u_as_schwa", "u", before=said("M S") + LAST),
        becomes("AH0", "u_as_u", "u", after=said("Y CH JH ZH SH")),
        becomes("ER0", "u_as_u", "u", after=said("Y"), before=said("R") + V),
        becomes("UW0", "FOOT"),
    ])  # fmt: skip


@rule
def reduced_o() -> Fst:
    """Unstressed o is ओ in colony कॉलोनी, and a schwa at a stem's end: lesson लेसन, personal."""
    palatal = said("SH ZH CH JH Y")
    stem_end = C.plus + LAST | said("N M P") + (said("ER0 M L") | said("AH0") + said("L B"))
    suffix = written("ize ality ary")
    return first_that_fits([
        becomes(_REDUCED + " ER0", "o_as_schwa", "o", before=stem_end),
        becomes(_REDUCED + " ER0", "o_as_schwa", "o", after=V + C.plus, before=C + suffix),
        becomes("ER0", "o_as_schwa", "o", before=said("R") + written("ism ist")),
        becomes(_REDUCED, "o_as_schwa", "o", after=said("K"), before=said("N M")),
        becomes(_REDUCED, "o_as_schwa", "o", after=V + C.plus, before=said("N") + C),
        becomes("ER0", "o_as_schwa", "o", before=said("R") + said("IY0") + LAST),
        becomes(_REDUCED + " ER0", "o_as_schwa", "o", after=palatal | FIRST + said("K")),
        becomes(_REDUCED, "LOT_weak", "o", after=FIRST, before=said("B F K")),
        becomes(_REDUCED, "o_as_o", "o"),
        becomes("ER0", "o_as_o", "o", before=said("R") + V),
        becomes("OW0", "GOAT_weak", "o", before=C + V),
    ])  # fmt: skip


@rule
def written_ia() -> Fst:
    """ia and ie are two vowels, though the i belongs to the consonant: official ऑफ़िशियल.

    That holds for the cie of efficient इफ़िशिएंट, but not for patient पेशेंट.
    """
    after = text("i") + phones("SH ZH JH CH")
    return first_that_fits([
        becomes(_REDUCED, "ia_as_iya", "a", after=after, before=LAST),
        becomes(_REDUCED, "ia", "a", after=after, before=said("L N")),
        becomes(_REDUCED, "ie", "e", after=said("IH") + text("ci") + phones("SH")),
    ])  # fmt: skip


@rule
def reduced_a_at_the_end() -> Fst:
    """Unstressed a is आ in data डेटा, and ए in village विलेज and distance डिस्टेंस."""
    return first_that_fits([
        becomes(_REDUCED, "a_at_the_end", "a ah ia", before=LAST),
        becomes(_REDUCED, "a_as_e", "a", before=said("JH T S") + SILENT_E),
        becomes(_REDUCED, "a_as_e", "a", after=C, before=said("N") + said("S T")),
        becomes(_REDUCED, "a_as_ae", "a", after=said("L"), before=said("N") + said("D")),
    ])  # fmt: skip


@rule
def reduced_a_in_suffixes() -> Fst:
    """It is ए in capable केपेबल, creative क्रिएटिव, miracle मिरेकल and organism ऑर्गेनिज़्म."""
    return becomes(_REDUCED, "a_as_e", "a", before=written("bl bil tiv cl nis"))


@rule
def reduced_a_at_the_start() -> Fst:
    """It is ऐ in a long word, as in capacity कैपैसिटी, and a schwa in a short one: machine मशीन."""
    return first_that_fits([
        becomes("AH0", "TRAP_weak", "a", after=FIRST + C.plus, before=C + V + C + V + C),
        becomes("AH0", "TRAP_weak", "a", after=FIRST, before=said("D") + C),
        becomes("AH0", "a_as_schwa", "a", after=FIRST + C.star),
    ])  # fmt: skip


@rule
def reduced_a() -> Fst:
    """It is ए in manager मैनेजर, आ in analog ऐनालॉग, and a schwa in a last syllable: local लोकल."""
    weak_end = said("IY0 ER0") + said("R").ques + LAST
    after_schwa = written("lism list lize") | written("ny ly") + LAST
    return first_that_fits([
        becomes("AH0", "a_as_schwa", "a", after=V),
        becomes("AH0", "a_as_schwa", "a", before=(text("ll") | text("pp")) + CONSONANT),
        becomes("AH0", "a_as_schwa", "a", before=after_schwa),
        becomes("AH0", "a_as_e", "a", before=C + weak_end),
        becomes("AH0", "a_as_aa", "a", before=C + said("R").ques + V),
        becomes(_REDUCED, "a_as_e", "ai"),
        becomes(_REDUCED + " ER0", "a_as_schwa", "a ah au ae"),
    ])  # fmt: skip


@rule
def reduced_e_at_the_start() -> Fst:
    """Unstressed e is इ in report रिपोर्ट and event इवेंट, and ए in expect एक्सपेक्ट."""
    reduced = _REDUCED + " IY0"
    return first_that_fits([
        becomes(reduced, "e_as_i", "e", after=FIRST + (said("B D R S") | said("P") + said("R"))),
        becomes(reduced, "e_as_e", "e", after=FIRST, before=said("K G N M NG S") + C),
        becomes(reduced, "e_as_i", "e", after=FIRST),
        becomes(reduced, "e_as_e", "e", after=FIRST + C.plus, before=C + ANY_SEGMENTS + V),
    ])  # fmt: skip


@rule
def reduced_e() -> Fst:
    """Later it is इ in benefit बेनिफ़िट, a schwa in open ओपन, and ए in market मार्केट."""
    return first_that_fits([
        becomes(_REDUCED, "e_after_ai", "e", after=said("AY"), before=said("N T")),
        becomes(_REDUCED, "e_as_schwa", "e", before=said("L N M") + (said("L Z ER0") | LAST)),
        becomes(_REDUCED, "e_as_schwa", "e", after=V, before=said("N")),
        becomes(_REDUCED, "e_as_schwa", "e", after=C, before=said("L") + said("ER0")),
        becomes(_REDUCED, "e_as_i", "e", after=C, before=C + said("R").ques + V + C),
        becomes(_REDUCED, "e_as_e", "e"),
        becomes("IY0", "e_as_e", "e", before=C + ANY_SEGMENTS + V),
    ])  # fmt: skip


@rule
def reduced_i_as_price() -> Fst:
    """i is आइ in mobile मोबाइल and organization ऑर्गनाइज़ेशन, as it is in British English."""
    return becomes(_REDUCED, "PRICE_i", "i", before=said("L") + SILENT_E | said("Z") + said("EY"))


@rule
def other_reduced_vowels() -> Fst:
    """Unstressed i is इ in animal ऐनिमल. Unstressed u is उ in insulate, and a schwa in focus."""
    ends_syllable = any_text("lmnrt") + CONSONANT + V
    return first_that_fits([
        becomes(_REDUCED, "i_as_i", "i y ui ie ei ee ia"),
        becomes("ER0", "i_as_schwa", "i y", before=said("R") + V),
        becomes("ER0", "e_as_schwa", "e", before=said("R") + V),
        becomes(_REDUCED, "u_as_u", "u", after=said("F"), before=said("L")),
        becomes(_REDUCED, "u_as_u", "u", after=V + C.plus, before=ends_syllable),
        becomes(_REDUCED + " ER0", "u_as_schwa", "u"),
        becomes("AH0", "unwritten", "-", after=said("Z"), before=said("M")),
        becomes("AH0 ER0", "schwa", "-"),
        becomes("IY0", "KIT", "i y", before=C),
    ])  # fmt: skip


@rule
def full_vowels() -> Fst:
    """Every other vowel has one counterpart, though its spelling may allow a second."""
    by_spelling = [
        ("AH", "STRUT_o", "o"),
        ("AH", "STRUT_u", "u"),
        ("EY", "FACE_a", "a"),
        ("IY0", "FACE", "ay"),
        ("IH", "KIT_e", "e"),
        ("IH", "KIT_i", "i y"),
        ("AY", "PRICE_i", "i y"),
    ]
    plain = (
        "AA PALM, AE TRAP, AH STRUT, AO THOUGHT, AW MOUTH, AY PRICE, EH DRESS, ER NURSE, EY FACE, "
        "IH KIT, IY FLEECE, OW GOAT, OY CHOICE, UH FOOT, UW GOOSE"
    )
    pairs = (each.split() for each in plain.split(", "))
    return first_that_fits(
        [
            becomes("AY", "FIRE", before=said("R")),
            becomes("EH", "DRESS_a", "a", before=text("rr") | said("R") + any_text("ao")),
            becomes("EH", "FACE_a", "a"),
            *(becomes(phone, sound, spelled) for phone, sound, spelled in by_spelling),
            *(becomes(phone, sound) for phone, sound in pairs),
        ]
    )


@rule
def voiced_s() -> Fst:
    """s is ज़ after a vowel, as in music म्यूज़िक, but स after a consonant, as in girls गर्ल्स."""
    return first_that_fits([
        becomes("Z", "S_z", "s", after=C),
        becomes("Z", "Z_s", "s ss"),
    ])  # fmt: skip


@rule
def glides() -> Fst:
    """i and u are syllables in million मिलियन and visually विज़ुअली. Glides without a letter go."""
    return first_that_fits([
        becomes("Y", "Y", before=text("ew")),
        becomes("Y", "Y_i", "i e", after=C),
        becomes("W", "FOOT", "u", after=said("ZH CH JH")),
        becomes("W", "unwritten", "-", after=V),
    ])  # fmt: skip


@rule
def spelled_consonants() -> Fst:
    """Other consonants follow their letters too: based बेस्ड, ghost घोस्ट, ring रिंग."""
    return first_that_fits([
        becomes("T", "D", "d"),
        becomes("NG", "NG", before=said("K G")),
        becomes("K", "unwritten", "-", before=text("th")),
        becomes("W", "WH", "wh"),
        becomes("S", "SH", "s", before=said("CH")),
        becomes("T", "T_th", "th"),
        becomes("K", "KH", "kh"),
        becomes("G", "GH", "gh"),
        becomes("B", "BH", "bh"),
        becomes("D", "DH_dh", "dh"),
        becomes("CH", "CH_t", "t"),
        becomes("JH", "JH_d", "d di"),
        becomes("ZH", "ZH_g", "g j"),
    ])  # fmt: skip


@rule
def plain_consonants() -> Fst:
    """t and d are retroflex, th is a dental stop, and v and w are one sound."""
    names = "B CH D DH F G HH JH K L M N P R S SH T TH V W Y Z ZH"
    return first_that_fits([becomes("NG", "NG_g"), *(becomes(n, n) for n in names.split())])


IN_ORDER = (
    vowels_before_r,
    u_before_r,
    ary_and_ory,
    greek_endings,
    parts_of_names,
    north_and_force,
    bath_before_fricatives,
    bath_before_nasals,
    open_vowels,
    yod_dropping,
    yod,
    reduced_o,
    written_ia,
    reduced_a_at_the_end,
    reduced_a_in_suffixes,
    reduced_a_at_the_start,
    reduced_a,
    reduced_e_at_the_start,
    reduced_e,
    reduced_i_as_price,
    other_reduced_vowels,
    full_vowels,
    voiced_s,
    glides,
    spelled_consonants,
    plain_consonants,
)
