"""`python -m grammars.latin.training.train STEP DATA DIRECTORY` writes the trained files.

The step `models` fits the models of romanized Hindi. Once `make` has compiled them, the step
`forms` finds the forms that Hindi has settled on for the words of the English dictionary.
"""

import argparse
import sys
from pathlib import Path

import wordfreq

from grammars.latin.training import corpus, models
from grammars.latin.training.fitting import Data, fit
from grammars.latin.training.settling import COLUMNS, Settler
from grammars.toolkit.package import G2PError, shared_respeller


def read_data(data: Path) -> Data:
    frequencies = corpus.read_frequencies(data)
    for word, frequency in wordfreq.get_frequency_dict("hi").items():
        if corpus.is_word(word := corpus.folded(word)):
            frequencies[word] = max(frequency, frequencies.get(word, 0))
    texts = data / "corpus" / "sentences.txt", data / "corpus" / "news.txt"
    return Data(
        corpus.read_romanizations(data),
        frequencies,
        corpus.read_words(*texts, data / "gold" / "wikipron.train.tsv"),
        corpus.read_words(data / "gold" / "mcgregor.train.tsv"),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("step", choices=("models", "forms"))
    parser.add_argument("data", type=Path)
    parser.add_argument("directory", type=Path)
    arguments = parser.parse_args()
    data = read_data(arguments.data)
    if arguments.step == "models":
        fitted, accuracy = fit(data)
        models.write_models(arguments.directory, fitted)
        print(f"{accuracy:.1%} of the held-out romanizations get a right word")
    else:
        settler = Settler(shared_respeller().words, data, wordfreq.get_frequency_dict("en"))
        models.write_rows(arguments.directory / "settled_forms.tsv", COLUMNS, settler.rows())


if __name__ == "__main__":
    try:
        main()
    except G2PError as error:
        sys.exit(str(error))
