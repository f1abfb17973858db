"""What the runtime and the grammars of `grammars/latin` agree on.

The grammars cut a token into pieces, each `<case><letters>=<entry>`. A piece with no entry takes
that of its letters from the table of words. An entry is a code, and then its readings, each a label
and a recipe. The sentence model reads each word's case and code, and writes the label that it
chooses: in capitals, if it takes the word to stand in a sentence of the foreign language.
"""

# The shapes of tokens. A JOINER may stand between the parts of a word, as an OUTSIDER may not.
WORD, ACRONYM, ADDRESS, NUMBER, JOINER, OUTSIDER = "wcanjo"
KINDS = {WORD: "foreign", ACRONYM: "acronym", ADDRESS: "foreign", NUMBER: "foreign"}
PIECE_END, ENTRY_START, READING_END = "\t", "=", ";"
# The length of a word's case and code together.
CODE_LENGTH = 4
# A case and standing that no word's influence passes: a clause's end, or a sure native word.
BARRIER = "p|"
# The labels of the first reading in each language, and of the names of the letters.
FOREIGN, NATIVE, SPELLED_OUT = "e", "h", "l"
# A recipe begins with one of these, which says what the rest of it is.
AS_LISTED = "L"  # the respelling itself
BY_LETTERS = "S"  # letters to name
BY_GUESS = "G"  # letters for the model of romanization
FROM_PHONES = "D"  # a pronunciation, in the notation of `_segments.py`
FROM_STEMS = "F"  # stems in Latin letters, among respelled affixes
REWORDED = "W"  # other words, to be read in place of this one
