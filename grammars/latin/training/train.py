"""`python -m grammars.latin.training.train DATA DIRECTORY` writes the trained files.

It fits the models of romanized Hindi, and with them finds the forms that Hindi has settled on for
the words of the English dictionary.
"""

import argparse
import sys
from pathlib import Path

import wordfreq

from grammars.latin.training import corpus
from grammars.latin.training.chat import with_chat_spellings
from grammars.latin.training.fitting import Data, fit
from grammars.latin.training.models import write_models, write_rows
from grammars.latin.training.settling import COLUMNS, Settler
from grammars.latin.training.speech import speech_frequencies
from grammars.toolkit.package import G2PError


def read_data(data: Path) -> Data:
    written = corpus.read_frequencies(data)
    for word, frequency in wordfreq.get_frequency_dict("hi").items():
        if corpus.is_word(word := corpus.folded(word)):
            written[word] = max(frequency, written.get(word, 0))
    sentences = corpus.read_words(data / "corpus" / "sentences.txt")
    english = wordfreq.get_frequency_dict("en")
    others = corpus.read_words(data / "corpus" / "news.txt", data / "gold" / "wikipron.train.tsv")
    return Data(
        corpus.read_romanizations(data),
        speech_frequencies(written, sentences, corpus.read_requests(data), english),
        sentences + others,
        corpus.read_words(data / "gold" / "mcgregor.train.tsv"),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("directory", type=Path)
    arguments = parser.parse_args()
    data = read_data(arguments.data)
    models = fit(data._replace(romanizations=with_chat_spellings(data.romanizations)))
    settler = Settler(models, data, wordfreq.get_frequency_dict("en"))
    forms = settler.rows()
    write_models(arguments.directory, models)
    write_rows(arguments.directory / "settled_forms.tsv", COLUMNS, forms)


if __name__ == "__main__":
    try:
        main()
    except G2PError as error:
        sys.exit(str(error))
