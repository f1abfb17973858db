"""Reads one sheet of an Excel workbook as tab-separated text."""

import io
import warnings
from typing import Any

from hindi_g2p._errors import G2PError
from hindi_g2p._tools.files.cells import has_hindi


def read_sheet(data: bytes, name: str, wanted: str | None) -> tuple[str, str]:
    """The title and the text of the sheet that is wanted, or else of the one with Hindi in it.

    Each row is one line, so line numbers in messages are the sheet's row numbers.
    """
    sheets = _read_sheets(data, name, wanted)
    if wanted is not None:
        if wanted not in sheets:
            raise G2PError(f"{name} has no sheet {wanted!r}; it has {_titles(list(sheets))}")
        return wanted, sheets[wanted]
    in_hindi = [title for title, text in sheets.items() if has_hindi(text)]
    titles = in_hindi or [title for title, text in sheets.items() if text.strip()]
    if len(titles) > 1:
        raise G2PError(
            f"{name} has several sheets that could be meant: {_titles(titles)}; save one as a "
            "file of its own, or for --input name it with --sheet"
        )
    return (titles[0], sheets[titles[0]]) if titles else (next(iter(sheets), ""), "")


def _read_sheets(data: bytes, name: str, wanted: str | None) -> dict[str, str]:
    try:
        import openpyxl
    except ModuleNotFoundError:
        raise G2PError(f"reading the workbook {name} needs `pip install openpyxl`") from None
    try:
        # openpyxl warns of styles and extensions that it would lose on saving.
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            workbook = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return {
                sheet.title: _text_of(sheet)
                for sheet in workbook.worksheets
                if sheet.sheet_state == "visible" or sheet.title == wanted
            }
    # openpyxl has no error of its own: it passes on those of zipfile, zlib and the XML parser,
    # and raises KeyError, TypeError and others where a part is missing or malformed.
    except Exception:
        raise G2PError(
            f"{name} is a document, an archive or a damaged workbook; save it as .xlsx, as "
            "CSV UTF-8 or as plain text"
        ) from None


def _text_of(sheet: Any) -> str:
    sheet.reset_dimensions()  # Some programs record a size that leaves rows out.
    # Formatting alone can stretch a sheet over thousands of empty columns.
    rows = ["\t".join(map(_cell_text, row)).rstrip() for row in sheet.iter_rows(values_only=True)]
    tabs = max((row.count("\t") for row in rows), default=0)
    return "".join(row + "\t" * (tabs - row.count("\t")) + "\n" if row else "\n" for row in rows)


def _cell_text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else " ".join(str(value).replace("_x000D_", " ").split())


def _titles(titles: list[str]) -> str:
    return ", ".join(map(repr, titles))
