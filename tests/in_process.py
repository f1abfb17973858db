"""Runs the command without starting a process, for tests that need no pipe or signal."""

from typing import NamedTuple

from click.testing import CliRunner

from hindi_g2p._tools.commands import cli
from support import ROOT

FILES = ROOT / "tests" / "cases" / "files"


class Done(NamedTuple):
    returncode: int
    stdout: str
    stderr: str


def invoke(*arguments, stdin=""):
    result = CliRunner().invoke(cli, list(map(str, arguments)), stdin, catch_exceptions=False)
    return Done(result.exit_code, result.stdout_bytes.decode(), result.stderr)


def saved(path, text):
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return path


def workbook(path, **sheets):
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path
