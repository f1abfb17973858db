"""The code by which the sentence model knows a word: its case, its standing, and its rivalry.

A rivalry is the readings that a word has, with their costs, and takes two characters. The runtime
only joins the parts of codes, and `_words/latin/terms.py` tells how.
"""

import string

from grammars.toolkit.package import terms

# The case is what `shapes.py` sees in a piece of a token.
PLAIN, TITLE, CAMEL, IN_ADDRESS = "ptma"
# In capitals: listed as a word, listed as letters, two or three, more in syllables, and any others.
CAPITAL_WORD, CAPITAL_LETTERS, FEW_CAPITALS, SYLLABLES, NO_SYLLABLES = "WLFSN"
ONE_CAPITAL = "O"
# For what needs no table: a word that says nothing of its sentence, and the end of a clause.
NO_CASE = "-"
CASES = "ptmaWLFSNO-"

# The standing is what the table of words knows.
FREQUENT, ORDINARY, NAME, SHORT_FORM, INITIALS, UNKNOWN = STANDINGS = "fonxsu"
# A frequent word that is surely Hindi has this standing instead. No context reaches past it.
ANCHOR = terms.BARRIER[1]
# A Hindi word is ordinary if its spelling costs less than this, in nats.
COMMON = 10.5

RIVALRY_CHARACTERS = string.ascii_letters + string.digits + "!#$%&()*+,"
# The rivalries that do not depend on the words in the table.
ENGLISH_ONLY, NAME_ONLY, NOUN_ONLY, VERB_ONLY, LETTERS_ONLY = "0a", "0b", "0c", "0i", "0d"
DIGITS, HINDI_DIGITS, COMMA, COLON = "0e", "0f", "0g", "0h"
CLAUSE_END, OTHER_SCRIPT, OPERATOR = EDGES = "|a", "|b", "|c"
# A word that no table has gets the odds of its Hindi reading in nats, from -8 to 8. At either end
# only one reading is left. A name has the same odds, but is more at home in an English sentence.
ODDS = range(-8, 9)
GUESSED = [f"1{each}" for each in RIVALRY_CHARACTERS[: len(ODDS)]]
GUESSED_NAME = [f"2{each}" for each in RIVALRY_CHARACTERS[: len(ODDS)]]

# A guessed word is surely Hindi if the odds are at least these, and a word of the table if its
# lead is greater than this. Its rivalry then begins with a capital, and else with a small letter.
SURE_ODDS, SURE_LEAD = 3, 6.0
SURELY_HINDI, NOT_SURELY_HINDI = string.ascii_uppercase, string.ascii_lowercase

# In place of the case and the standing, the sentence model reads where the word stands.
AMONG_WORDS, WITHOUT_HINDI, BESIDE_OTHER_SCRIPT, ALONE = PLACES = " _~^"
