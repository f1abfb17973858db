"""The notations that are one column of the inventory each."""

from pynini import Fst

from grammars.notations._spelling import column, spelled
from grammars.toolkit.rules import rule


@rule
def ipa() -> Fst:
    """Broad IPA, in NFC: nəmkiːn."""
    return spelled(column("ipa"))


@rule
def xsampa() -> Fst:
    """X-SAMPA: n@mki:n."""
    return spelled(column("xsampa"))


@rule
def bell() -> Fst:
    """Table 3 of the Bell Labs paper: namk[ii]n."""
    return spelled(column("bell"))
