import re
import shutil
import subprocess
import wave
import xml.etree.ElementTree as ET

import pytest

from hindi_g2p import G2PError, transduce
from hindi_g2p._engine.locate import load_model
from hindi_g2p._words.ipa import IpaReader
from in_process import invoke
from support import cases, frequent_words, needs_data

TEXT = 'कमल "जनता" (नमकीन) <कमल> & घर, abc।\n'
WORDS = [word for word, _ in cases("words")]
needs_festival = pytest.mark.skipif(
    not shutil.which("festival"), reason="Festival is not installed"
)
needs_espeak = pytest.mark.skipif(
    not shutil.which("espeak-ng"), reason="eSpeak NG is not installed"
)


def lexicon(*arguments):
    done = invoke("lexicon", *arguments, stdin=TEXT)
    assert done.returncode == 1 and "'abc'" in done.stderr and "'&'" in done.stderr
    return done.stdout


def test_tsv_has_each_word_once():
    assert [row.split("\t")[0] for row in lexicon().splitlines()] == [
        "कमल",
        "जनता",
        "नमकीन",
        "और",
        "घर",
    ]


def test_mfa_gives_the_best_variant_one():
    found = [row.split("\t") for row in lexicon("-f", "mfa", "-n3").splitlines()]
    assert all(len(row) == 3 and 0.01 <= float(row[1]) <= 1 for row in found)
    assert [float(share) == 1 for word, share, _ in found if word == "जनता"] == [True, False]


@pytest.mark.parametrize("notation", ["ipa", "xsampa", "plain"])
def test_kaldi_keeps_every_rule_of_its_validator(tmp_path, notation):
    lexicon("-f", "kaldi", "-n3", "--notation", notation, "-o", tmp_path / "dict")
    data = {path.stem: path.read_bytes() for path in (tmp_path / "dict").iterdir()}
    assert all(b"\r" not in each and each[-1:] in (b"\n", b"") for each in data.values())
    files = {
        name: [line.split(" ") for line in each.decode().splitlines()]
        for name, each in data.items()
    }
    silent, spoken = (
        {phone for (phone,) in files[f"{kind}_phones"]} for kind in ("silence", "nonsilence")
    )
    assert silent and spoken and not silent & spoken
    assert not any(re.search("^#|_[BESI]$", phone) for phone in spoken)
    assert len(files["optional_silence"]) == 1 and files["optional_silence"][0][0] in silent
    assert [[word, *phones] for word, _, *phones in files["lexiconp"]] == files["lexicon"]
    assert all(0 < float(row[1]) <= 1 for row in files["lexiconp"])
    assert all(phones and set(phones) <= silent | spoken for _, *phones in files["lexicon"])
    assert (
        len(set(map(tuple, files["lexicon"]))) == len(files["lexicon"])
        and ["<unk>", "spn"] in files["lexicon"]
    )


def test_pls_is_valid_and_reads_back(tmp_path):
    (path := tmp_path / "x.pls").write_text(lexicon("-f", "pls", "-n2"), encoding="utf-8")
    root = ET.parse(path).getroot()
    assert root.tag == "{http://www.w3.org/2005/01/pronunciation-lexicon}lexicon"
    assert root.attrib == {
        "version": "1.0",
        "alphabet": "ipa",
        "{http://www.w3.org/XML/1998/namespace}lang": "hi-IN",
    }
    assert [each.get("prefer") for each in root[1].findall("{*}phoneme")] == ["true", None]
    assert transduce("जनता", model="bhaskararao", lexicon=path) == "d͡ʒənt̪aː"


def test_headwords_stay_text(tmp_path):
    (mine := tmp_path / "mine.tsv").write_text('A&B<"\\x\tकमल\n', encoding="utf-8")
    pls, scheme = (
        invoke("lexicon", "-f", form, "-l", mine, 'A&B<"\\x').stdout for form in ("pls", "festival")
    )
    assert ET.fromstring(pls)[0][0].text == 'A&B<"\\x'
    assert scheme.startswith('("A&B<\\"\\\\x" nil ')


def test_ssml_wraps_each_word_and_keeps_the_text():
    root = ET.fromstring(invoke("text", "-f", "ssml", stdin=TEXT + "25%\x01").stdout)
    assert "".join(root.itertext()).strip() == TEXT + "पच्चीस प्रतिशत"
    assert root[2].attrib == {"alphabet": "ipa", "ph": "nəm.ˈkiːn"}


@needs_festival
def test_festival_loads_the_lexicon_and_speaks(tmp_path):
    every_phone = [
        "ङ",
        "ञ",
        "ढ़",
        "ख़",
        "ग़",
        "ज़",
        "झ़",
        "झ",
        "ढ",
        "ठ",
        "ष",
        "ऑ",
        "ऍ",
        "ऊँ",
        "ईं",
        "औं",
        "ऐं",
        "ओं",
        "इँ",
        "उँ",
    ]
    invoke("lexicon", "-f", "festival", "-o", tmp_path / "hi.scm", *WORDS, *every_phone)
    (tmp_path / "say.scm").write_text(
        f"""
        (voice_hindi_NSK_diphone)
        (Parameter.set 'Int_Method 'DuffInt)
        (lex.compile "hi.scm" "hi.out")
        (lex.set.compile.file "hi.out")
        (set! utt (utt.synth (Utterance Text "नमकीन लोकसभा")))
        (print (mapcar item.name (utt.relation.items utt 'Segment)))
        (utt.save.wave utt "out.wav" 'riff)
        (utt.synth (Utterance Text "{" ".join(WORDS + every_phone)}"))""",
        encoding="utf-8",
    )
    done = subprocess.run(
        ["festival", "-b", "say.scm"], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    spoken = [phone for phone in re.findall(r'"(\w+)"', done.stdout) if phone != "pau"]
    assert spoken == ["n", "a", "m", "k", "iy", "n", "l", "oh", "k", "s", "a", "bh", "aa"]
    with wave.open(str(tmp_path / "out.wav")) as sound:
        assert sound.getnframes() / sound.getframerate() > 0.5


def espeak(items):
    command = ["espeak-ng", "-v", "hi", "-q", "--ipa"]
    text = "".join(f"{item}\n\n" for item in items)
    return subprocess.run(command, input=text, capture_output=True, text=True).stdout.split("\n")[
        : 2 * len(items) : 2
    ]


def sounds(espeak_ipa):
    model = load_model("default")
    ipa = espeak_ipa.replace("r.h", "ɽʱ").replace("r.", "ɽ")
    return model.pipeline("comparable").apply(
        IpaReader(model.inventory).read(re.sub("(?<=[aeoɛɔ])\u0303(?!ː)", "\u0303ː", ipa))
    )


@needs_espeak
def test_espeak_says_our_mnemonics():
    words = ["नमकीन", "लोकसभा", "धड़कनें", "पढ़ना", "आँख", "क़ुदरती", "छह", "अंडा", "ख़ुश"]
    heard = espeak([f"[[{transduce(word, notation='mnemonics')}]]" for word in words])
    assert list(map(sounds, heard)) == [sounds(transduce(word)) for word in words]


@needs_espeak
@needs_data
def test_the_espeak_notation_matches_espeak_where_the_sounds_agree():
    words = [word for word in frequent_words()[:3000] if re.fullmatch("[\u0900-\u0963]+", word)]
    matches = []
    for word, theirs in zip(words, espeak(words), strict=True):
        try:
            if sounds(theirs) == sounds(transduce(word)):
                ours = transduce(word, notation="espeak")
                matches.append(re.sub("[ˈˌ ]", "", ours) == re.sub("[ˈˌ ]", "", theirs))
        except G2PError:
            continue
    assert len(matches) > 2000 and matches.count(True) / len(matches) > 0.95


def test_polly_gets_the_phones_of_its_tables():
    word = ["--notation", "polly", "हाथी", "भाषा"]
    lexemes = ET.fromstring(invoke("lexicon", "-f", "pls", *word).stdout)
    assert [each.text for each in lexemes.findall(".//{*}phoneme")] == ["hat̪ʰi", "bʱaʃa"]
    speech = ET.fromstring(invoke("text", "-f", "ssml", *word).stdout)
    assert [each.get("ph") for each in speech] == ["ˈha.t̪ʰi", "ˈbʱa.ʃa"]
