# English loans are spelled by the archives of the English grammar.
build/orthography/english_loans.far: build/latin/indian_english.far build/latin/devanagari.far
