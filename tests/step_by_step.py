"""Choudhury's and Magdum's algorithms as their papers state them, on lists of phones."""

from grammars.inventory import INVENTORY


def is_a(kind, phone):
    return kind in INVENTORY[phone].classes


def is_vowel(phone):
    return is_a("vowel", phone)


def units_of(phones):
    units = []
    for phone in phones:
        if is_vowel(phone) and units and len(units[-1]) == 1 and is_a("consonant", units[-1][0]):
            units[-1].append(phone)
        else:
            units.append([phone])
    return units


def procedure_ds(phones):  # noqa: C901 (one loop for each of the paper's steps)
    units = units_of(phones)
    marks = ["H" if not is_vowel(u[-1]) else "U" if u[1:] == ["ə"] else "F" for u in units]

    def unknown():
        return (index for index in range(len(units)) if marks[index] == "U")

    for i in unknown():
        if i and units[i][0] == "j" and is_a("high", units[i - 1][-1]):
            marks[i] = "F"
    for i in unknown():
        if i and units[i][0] in ("j", "ɾ", "l", "ʋ") and marks[i - 1] == "H":
            marks[i] = "F"
    for i in unknown():
        if i + 1 < len(units) and is_vowel(units[i + 1][0]):
            marks[i] = "F"
    for i in unknown():
        if "F" not in marks[:i]:
            marks[i] = "F"
    if marks[-1] == "U":
        marks[-1] = "H"
    for i in unknown():
        if marks[i + 1] == "H":
            marks[i] = "F"
    for i in unknown():
        marks[i] = "H" if marks[i - 1] == "F" and marks[i + 1] in "FU" else "F"
    return [
        p for unit, mark in zip(units, marks, strict=True) for p in unit[: 1 if mark == "H" else 2]
    ]


def magdum(phones):
    phones = list(phones)
    vowels = [index for index, phone in enumerate(phones) if is_vowel(phone)]
    final = len(vowels) > 1 and phones[-1] == "ə" and is_a("consonant", phones[-2])
    if final:
        phones.pop()
    for i in range(len(phones) - 2):
        if phones[i : i + 3] == ["ə", "ɦ", "ə"]:
            phones[i] = phones[i + 2] = "ɛː"
    position = 1
    while position + 1 < len(vowels := [i for i, phone in enumerate(phones) if is_vowel(phone)]):
        before, this, after = vowels[position - 1 : position + 2]
        between = phones[before + 1 : this] + phones[this + 1 : after]
        one_each_side = this - before == after - this == 2 and "ḥ" not in between
        if phones[this] == "ə" and one_each_side:
            del phones[this]
        else:
            position += 1
    if final:
        last, before = phones[-1], phones[-2]
        cluster = last in ("j", "ɾ", "l", "ʋ") and not is_vowel(before)
        if last == "ɦ" or cluster or (last == "j" and is_a("high", before)):
            phones.append("ə")
    return phones
