"""Gets the files of `sources.tsv`, from their addresses or from a folder."""

import hashlib
import tarfile
from collections.abc import Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple

import pooch

from hindi_g2p._tools.files.atomic import replacing

TABLE = Path(__file__).with_name("sources.tsv")


class SourceError(Exception):
    """Its message names the file, and says why it cannot be had."""


class Source(NamedTuple):
    address: str
    sha256: str = ""
    member: str = ""

    @property
    def name(self) -> str:
        return PurePosixPath(self.member or self.address).name


class Copy(NamedTuple):
    """`differs` if its checksum is not that of the whole file."""

    path: Path
    differs: bool = False


def read_sources(table: Path) -> list[Source]:
    lines = table.read_text(encoding="utf-8").splitlines()
    return [Source(*line.split("\t")) for line in lines if not line.startswith("#")]


def find_in(folder: Path, source: Source) -> Copy:
    path = folder / source.name
    try:
        checksum = hashlib.sha256(path.read_bytes()).hexdigest()
    except FileNotFoundError:
        raise SourceError(f"{source.name} is absent from {folder}") from None
    except OSError as error:
        raise SourceError(f"cannot read {path}: {error.strerror}") from None
    return Copy(path, differs=not source.member and source.sha256 not in ("", checksum))


class Downloads:
    """Keeps what it downloads in a folder, and of an archive only the members that are wanted."""

    def __init__(self, folder: Path, sources: Sequence[Source]) -> None:
        self._folder, self._sources = folder, sources
        self._failures: dict[str, str] = {}
        pooch.get_logger().setLevel("WARNING")

    def fetch(self, source: Source) -> Copy:
        path = self._folder / source.name
        if not source.member:
            self._download(source)
        elif not path.exists():
            archive = self._download(source)
            self._unpack(archive, source.address)
            archive.unlink()
        return Copy(path)

    def _download(self, source: Source) -> Path:
        address, name = source.address, PurePosixPath(source.address).name
        if address not in self._failures:
            print(f"Fetching {name}", flush=True)
            checksum = f"sha256:{source.sha256}" if source.sha256 else None
            try:
                return Path(pooch.retrieve(address, checksum, name, self._folder, progressbar=True))
            except OSError as error:
                self._failures[address] = f"cannot download {address}: {error}"
            except ValueError:
                self._failures[address] = f"{address} has the wrong checksum, and was not kept"
        raise SourceError(self._failures[address])

    def _unpack(self, archive: Path, address: str) -> None:
        with tarfile.open(archive) as members:
            for source in self._sources:
                if source.address == address:
                    member = members.extractfile(source.member)
                    assert member, "the checksum has vouched for the archive"
                    with replacing(self._folder / source.name) as draft:
                        draft.write_bytes(member.read())
