"""The recipes of docs/voices.md, with the real packages. `make test-voices` installs them all."""

import asyncio
import inspect
import json
import os
import re
import wave

import pytest

from hindi_g2p import normalize
from hindi_g2p.voices import kokoro_g2p, piper_phonemize
from support import ROOT, rows

KOKORO = "onnx-community/Kokoro-82M-v1.0-ONNX"
PIPER_VOICE = "en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx"
LETTERS = [
    row[0]
    for row in rows(ROOT / "grammars/orthography/letters.tsv")
    if row[1] in ("consonant", "vowel")
]
EVERYTHING = (
    " ".join(f"{x} {x}ं {x}ँक अंक{x}ः" for x in LETTERS)
    + " अच्छा सत्ता ₹5 “क”—(ख)… [ग]; 'घ' «में» – हम, measure Wow 😀। ङ॥ च? छ! ज-झ"
)

pytestmark = pytest.mark.filterwarnings("ignore:at offset")


def package(name):
    return pytest.importorskip(name, reason=f"{name} is not installed; run `make test-voices`")


def downloaded(repository, file):
    try:
        return package("huggingface_hub").hf_hub_download(repository, file)
    except OSError:
        pytest.skip(f"{file} of {repository} cannot be downloaded")


def recipe(title):
    page = (ROOT / "docs/voices.md").read_text(encoding="utf-8")
    names = {}
    exec(re.search(f'(?s)```python title="{title}"\n(.*?)```', page)[1], names)
    return names


def seconds(path):
    with wave.open(str(path)) as sound:
        return sound.getnframes() / sound.getframerate()


def test_kokoro_knows_every_symbol():
    with open(downloaded(KOKORO, "tokenizer.json"), encoding="utf-8") as file:
        assert set(kokoro_g2p(EVERYTHING)[0]) <= set(json.load(file)["model"]["vocab"])


def test_piper_knows_every_symbol():
    known = set(package("piper.phoneme_ids").DEFAULT_PHONEME_ID_MAP)
    assert {symbol for sentence in piper_phonemize(EVERYTHING) for symbol in sentence} <= known


@pytest.fixture(scope="module")
def kokoro_says():
    pipeline = package("kokoro").KPipeline("h", repo_id="hexgrad/Kokoro-82M", model=False)
    speak = recipe("with_kokoro.py")["speak"]
    return lambda text: [result.phonemes for result in speak(pipeline, text)]


@pytest.mark.parametrize(
    "text",
    ["वह कल ₹1,250 लेकर घर गया था। " * 40, "डॉ. राव 😀😀😀😀😀😀😀😀😀😀 6.5 किलो लाए। " * 40],
)
def test_the_kokoro_pipeline_says_all_of_a_long_text(kokoro_says, text):
    said = kokoro_says(text)
    assert len(said) > 1 and " ".join(said) == kokoro_g2p(text)[0]


def test_the_kokoro_pipeline_pauses_at_line_breaks(kokoro_says):
    assert kokoro_says("घर\nजल। फल\n\n😀") == ["ɡʰˈʌɾ", "ɟˈʌl. pʰˈʌl"]


def test_kokoro_onnx_speaks(tmp_path, monkeypatch):
    package("kokoro_onnx")
    if "KOKORO_VOICE" not in os.environ:
        pytest.skip("KOKORO_VOICE names no voice file; run `make test-voices`")
    numpy = package("numpy")
    voice = numpy.fromfile(os.environ["KOKORO_VOICE"], numpy.float32).reshape(-1, 1, 256)
    monkeypatch.chdir(tmp_path)
    with open("voices-v1.0.bin", "wb") as file:
        numpy.savez(file, hf_alpha=voice)
    os.symlink(downloaded(KOKORO, "onnx/model.onnx"), "kokoro-v1.0.onnx")
    assert len(recipe("with_kokoro_onnx.py")["sounds"]) == 2
    assert 2 < seconds("speech.wav") < 8


@pytest.fixture(scope="module")
def piper_voice():
    piper = package("piper")
    config = downloaded("rhasspy/piper-voices", f"{PIPER_VOICE}.json")
    return piper.PiperVoice.load(downloaded("rhasspy/piper-voices", PIPER_VOICE), config)


@pytest.mark.parametrize(
    ("text", "shortest"), [("वह घर गया। जल?", 0.7), ("share", 0.2), ("😀", 0.01)]
)
def test_piper_speaks(piper_voice, text, shortest, tmp_path, caplog):
    recipe("with_piper.py")["speak"](piper_voice, text, str(tmp_path / "speech.wav"))
    assert seconds(tmp_path / "speech.wav") > shortest
    assert "Missing phoneme" not in caplog.text


@pytest.mark.parametrize(
    "text", ["राम – सीता", 'राम "सीता" (राम), दाल?', "राम [[ nˈʌm ]] दाल", "राम में: दाल के नाम है!"]
)
def test_piper_gets_what_its_own_front_end_would_give(piper_voice, text, monkeypatch):
    monkeypatch.setattr(piper_voice.config, "espeak_voice", "hi")
    assert piper_phonemize(text) == type(piper_voice).phonemize(piper_voice, text)


def filtered(transform, text):
    async def fragments():
        for start in range(0, len(text), 3):
            yield text[start : start + 3]

    async def gather():
        return [piece async for piece in transform(fragments())]

    return asyncio.run(gather())


ANSWER = "आपका order ₹1,250 का है, और 5किलो आटा 15/08/2025 को आएगा। धन्यवाद।"


def test_the_filter_gives_the_words_of_the_whole_text_as_they_come():
    pieces = filtered(recipe("with_livekit.py")["in_hindi_words"], ANSWER)
    assert "".join(pieces) == normalize(ANSWER, foreign="speak")
    assert any(pieces[:-1])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("[laughs] **₹5** लाख!", "[laughs] पाँच लाख रुपये!"),
        ('<expr type="joy" level="2"/>2 घर', '<expr type="joy" level="2"/>दो घर'),
        ('₹5 <expr type="x"/>लाख', 'पाँच लाख रुपये<expr type="x"/>'),
        ("[यहाँ][ref] <b>आओ</b>", "यहाँ आओ"),
    ],
)
def test_the_filter_passes_on_the_tags_for_the_voice_and_no_others(text, said):
    assert "".join(filtered(recipe("with_livekit.py")["in_hindi_words"], text)) == said


def test_livekit_takes_the_filter():
    agents = package("livekit.agents")
    chain = package("livekit.agents.voice.transcription.text_transforms")._apply_text_transforms
    assert "tts_text_transforms" in inspect.signature(agents.AgentSession).parameters
    ours = recipe("with_livekit.py")["in_hindi_words"]
    tag = '<expr type="expression" label="happy"/>'
    pieces = filtered(lambda fragments: chain(fragments, [ours]), tag + ANSWER)
    assert "".join(pieces) == tag + normalize(ANSWER, foreign="speak")


def test_a_pipecat_service_gets_words_and_the_tags_for_the_voice():
    frames, spoken = package("pipecat.frames.frames"), []

    class Service(package("pipecat.services.tts_service").TTSService):
        async def run_tts(self, text, context_id):
            spoken.append(text.strip())
            yield None

    text = f"[laughs] {ANSWER} कीमत **₹1,250.50** है।"
    fragments = [frames.LLMTextFrame(text[start : start + 3]) for start in range(0, len(text), 3)]
    answer = [frames.LLMFullResponseStartFrame(), *fragments, frames.LLMFullResponseEndFrame()]
    service = Service(text_transforms=[("*", recipe("with_pipecat.py")["in_hindi_words"])])
    asyncio.run(package("pipecat.tests.utils").run_test(service, frames_to_send=answer))
    assert " ".join(spoken) == "[laughs] " + normalize(text, foreign="speak").strip()


def test_pipers_trainer_reads_our_phonemes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = "वह ₹25 लेकर घर गया।"
    (tmp_path / "metadata.csv").write_text(f"one|{text}\n", encoding="utf-8")
    recipe("for_piper_training.py")
    (said,) = piper_phonemize(text)
    assert (tmp_path / "phonemes.csv").read_text(encoding="utf-8") == f"one|{''.join(said)}\n"

    torch, dataset = package("torch"), package("piper.train.vits.dataset")
    with wave.open("one.wav", "wb") as sound:
        sound.setparams((1, 2, 22050, 0, "NONE", ""))
        sound.writeframes(bytes(44100))
    settings = {"phoneme_type": "text", "trim_silence": False}
    dataset.VitsDataModule("phonemes.csv", "cache", "hi", "a.json", "a", **settings).prepare_data()
    (ids,) = (torch.load(path).tolist() for path in tmp_path.glob("cache/*.phonemes.pt"))
    assert ids == package("piper.phoneme_ids").phonemes_to_ids(said)
