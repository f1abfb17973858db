import re

from hindi_g2p import transduce
from support import run

CAREFUL = "".join(
    f"{a}{b}{c}ी\t{x} ə {y} ə {z} iː\n"
    for a, x in zip("कनप", "knp", strict=True)
    for b, y in zip("मलस", "mls", strict=True)
    for c, z in zip("कनप", "knp", strict=True)
)


def test_a_retrained_model_learns_the_lexicons_habits_the_same_way_each_time(tmp_path):
    (gold := tmp_path / "gold.tsv").write_text(
        CAREFUL + "कमल\tp aː n iː\nघर\tɡ!\n", encoding="utf-8"
    )
    for name in "ab":
        done = run(
            "train", gold, "-o", tmp_path / f"{name}.model", "--table", tmp_path / f"{name}.tsv"
        )
    assert done.returncode == 0
    assert re.findall(r"gold.tsv:(\d+): ", done.stderr) == ["28", "29"]
    assert (tmp_path / "a.tsv").read_bytes() == (tmp_path / "b.tsv").read_bytes()
    assert transduce("बमकी") == "bəmkiː"
    assert transduce("बमकी", model=tmp_path / "a.model") == "bəməkiː"


def test_evaluate_sorts_the_errors(tmp_path):
    rows = [
        "निपटाना\tnɪpʈaːnaː",
        "कमलनगर\tkəməlnəɡəɾ",
        "चंपकी\tt͡ʃəmpkiː",
        "कमल\tkəməl",
        "जनता\td͡ʒənᵊt̪aː",
    ]
    (gold := tmp_path / "gold.tsv").write_text("\n".join(rows), encoding="utf-8")
    said = run("evaluate", gold, "-m", "bell", "-m", "default").stdout
    assert re.search(r"bell +5 +40.00% +40.00%", said)
    for line in (
        "wrongly kept +2  निपटाना चंपकी",
        "kept and deleted +1  कमलनगर",
        "prefix +1  निपटाना",
        "compound +1  कमलनगर",
        "cluster +1  चंपकी",
    ):
        assert re.search(line, said), said
