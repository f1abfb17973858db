# Markup is found in any text.
text: build/markup.tables
