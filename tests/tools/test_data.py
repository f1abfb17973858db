"""`make data`, from a folder and from a server on loopback."""

import functools
import hashlib
import subprocess
import sys
import tarfile
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from support import DATA, ENVIRONMENT, ROOT, needs_data, rows
from tools.data.__main__ import RECIPES
from tools.data.sources import TABLE, read_sources

ARCHIVE = "dakshina.tar"
SOURCES = {
    "hi_ur_pron.tsv": "अंगूर\tانگور\ta ng . g uu r\nगाय\tگائے\tg aa y\n",
    "extra_large_unicode.csv": "कमल,kamal\nनहर,nahr\nउपवन,upvan\nघर,pānī\nअँधेरा,aṁdherā\n",
    "extra_large.csv": "hindi,phon\nउपवन,u p - v a n\n",
    "hin_deva_broad.tsv": "अंगूर\tə ŋ ɡ uː ɾ\nपानी\tp ɑː n iː\nमित्र\tm ɪ t̪ ɾᵊ\n",
    "hi.txt": "Form\tFrequency\n\n# A comment.\n\nकमल\t7\nघर\t90\n",
    "newstest2019-ref.hin.txt": "घर चलो।\r\n",
    "sentence-collector.txt": "पानी लाओ।\n",
    "train.tsv": "en\tcs\ta\tb\tc\ngo home\tghar jao\t-\t-\t-\n",
    "validation.tsv": "en\tcs\ta\tb\tc\nsit\tbaitho\t-\t-\t-\n",
    "hi.translit.sampled.train.tsv": "ऐक्टर्स\tactors\t1\nघर\tghar\t3\n",
    "hi.translit.sampled.dev.tsv": "एक्टर्स\tactors\t2\nआभारी\taabhari\t1\nदर्द\tpain\t1\n",
}


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "published").mkdir()
    with tarfile.open(folder / ARCHIVE, "w") as archive:
        for name, text in SOURCES.items():
            (folder / name).write_bytes(text.encode())
            archive.add(folder / name, f"hi/{name}")
    return folder


@pytest.fixture
def server(folder, tmp_path):
    """Serves the folder, and writes the table of its addresses. Gives the paths requested."""
    requested = []

    class Handler(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            requested.append(self.path)

    handler = functools.partial(Handler, directory=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        with (tmp_path / "sources.tsv").open("w") as table:
            for name in SOURCES:
                file, member = (ARCHIVE, f"hi/{name}") if "translit" in name else (name, "")
                checksum = hashlib.sha256((folder / file).read_bytes()).hexdigest()
                table.write(f"http://127.0.0.1:{server.server_port}/{file}\t{checksum}\t{member}\n")
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield requested
        server.shutdown()


def make_data(data, *options):
    command = [sys.executable, "-m", "tools.data", data, *options]
    environment = ENVIRONMENT | {"no_proxy": "127.0.0.1"}
    return subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, encoding="utf-8")


def download(tmp_path):
    return make_data(tmp_path / "data", "--table", tmp_path / "sources.tsv")


def entries(data, dictionary):
    return sorted(row for path in data.glob(f"gold/{dictionary}.*") for row in rows(path))


def test_every_source_is_used_and_pinned():
    sources = read_sources(TABLE)
    used = {name for recipe in RECIPES for name in recipe.sources}
    assert sorted(source.name for source in sources) == sorted(used) == sorted(SOURCES)
    assert [each.name for each in sources if len(each.sha256) != 64] == ["sentence-collector.txt"]


def test_it_downloads_once_and_converts(server, tmp_path):
    done, data = download(tmp_path), tmp_path / "data"
    assert done.returncode == 0, done.stderr
    assert entries(data, "mcgregor") == [
        ["अँधेरा", "ə̃ d̪ʱ eː ɾ ɑː"],
        ["उपवन", "ʊ p + ʋ ə n"],
        ["कमल", "k ə m ə l"],
        ["नहर", "n ə ɦ ᵊ ɾ"],
    ]
    assert ["मित्र", "m ɪ t̪ ɾ ᵊ"] in entries(data, "wikipron")
    assert "अंगूर" not in (data / "gold/wikipron.train.tsv").read_text(encoding="utf-8")
    assert rows(data / "gold/google.dev.tsv")[0] == ["अंगूर", "ə ŋ . ɡ uː ɾ"]
    assert len(list(data.glob("gold/*.held.tsv"))) == 3
    assert entries(data, "english") == [["actors", "एक्टर्स"], ["actors", "ऐक्टर्स"]]
    assert entries(data, "romanized") == [["aabhari", "आभारी"]]
    assert rows(data / "corpus/frequencies.tsv") == [["घर", "90"], ["कमल", "7"]]
    assert rows(data / "corpus/hinglish.tsv") == [["ghar jao", "go home"], ["baitho", "sit"]]
    assert (data / "corpus/news.txt").read_bytes() == "घर चलो।\r\n".encode()
    assert sorted(path.name for path in data.glob("sources/*")) == sorted(SOURCES)
    first_requests = list(server)
    assert download(tmp_path).returncode == 0 and server == first_requests


def test_a_wrong_or_missing_download_is_reported_and_the_rest_is_made(server, folder, tmp_path):
    (folder / "hin_deva_broad.tsv").write_text("कमल\tk\n", encoding="utf-8")
    (folder / "hi.txt").unlink()
    (folder / ARCHIVE).write_text("not the archive")
    done, data = download(tmp_path), tmp_path / "data"
    assert done.returncode == 1 and "Traceback" not in done.stderr
    assert "hin_deva_broad.tsv has the wrong checksum" in done.stderr
    assert "hi.txt: 404" in done.stderr and server.count(f"/{ARCHIVE}") == 1
    assert not [*data.glob("*/hin_deva*"), *data.glob("*/wikipron*"), *data.glob(f"*/{ARCHIVE}")]
    assert entries(data, "mcgregor") and (data / "corpus/news.txt").exists()


def test_a_folder_may_lack_files_or_differ_and_then_gives_no_held_part(folder, tmp_path):
    (folder / "train.tsv").unlink()
    (folder / "hi.translit.sampled.dev.tsv").write_bytes(b"\xff")
    done = make_data(data := tmp_path / "data", "--sources", folder)
    assert done.returncode == 0 and "Traceback" not in done.stderr
    assert "train.tsv is absent" in done.stderr and "hin_deva_broad.tsv differs" in done.stderr
    assert "dev.tsv is not in its published format" in done.stderr
    assert entries(data, "wikipron") and not list(data.glob("gold/*.held.tsv"))
    assert not (data / "corpus/hinglish.tsv").exists()


def test_it_leaves_a_folder_of_other_data_alone(folder, tmp_path):
    (own := tmp_path / "own/corpus/news.txt").parent.mkdir(parents=True)
    own.write_text("mine")
    done = make_data(tmp_path / "own", "--sources", folder)
    assert done.returncode and "set DATA to another folder" in done.stderr
    assert own.read_text() == "mine"


@pytest.mark.parametrize(("name", "message"), [("absent", "not a folder"), (".", "were not made")])
def test_a_folder_without_sources_is_an_error(tmp_path, name, message):
    done = make_data(tmp_path / "data", "--sources", tmp_path / name)
    assert done.returncode and message in done.stderr


@needs_data
def test_the_split_is_that_of_the_data(tmp_path):
    if not (DATA / "sources/hi_ur_pron.tsv").exists():
        pytest.skip("DATA lacks the sources")
    assert make_data(tmp_path, "--sources", DATA / "sources").returncode == 0
    made = list(tmp_path.glob("gold/*"))
    assert len(made) >= 5
    for path in made:
        assert path.read_bytes() == (DATA / "gold" / path.name).read_bytes()
