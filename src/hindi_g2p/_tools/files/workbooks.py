"""Reads one sheet of an Excel workbook as tab-separated text."""

import io
import warnings
from typing import Any

from openpyxl.reader.excel import ExcelReader

from hindi_g2p._errors import Fault, G2PError
from hindi_g2p._tools.files.cells import has_hindi

# Other files that are ZIP archives, by something that only they hold.
_NOT_WORKBOOKS = {
    b"application/epub+zip": "an EPUB book; unzip it and give each chapter's XHTML file",
    b"word/document.xml": "a Word document (.docx); save it as plain text in UTF-8",
    b"ppt/presentation.xml": "a PowerPoint presentation; save its text as plain text in UTF-8",
    b"oasis.opendocument": "an OpenDocument file; save it as .xlsx, CSV UTF-8 or plain text",
}


def read_sheet(data: bytes, name: str, wanted: str | None) -> tuple[str, str]:
    """The title and the text of the sheet that is wanted, or else of the one with Hindi in it.

    Each row is one line, so line numbers in messages are the sheet's row numbers.
    """
    for sign, kind in _NOT_WORKBOOKS.items():
        if sign in data and b"xl/workbook" not in data:
            raise G2PError(f"{name} is {kind}")
    sheets = _read_sheets(data, name, wanted)
    in_hindi = [title for title, text in sheets.items() if has_hindi(text)]
    titles = in_hindi or [title for title, text in sheets.items() if text.strip()]
    if wanted is not None and wanted not in sheets:
        raise G2PError(f"{name} has no sheet {wanted!r}; it has {', '.join(map(repr, sheets))}")
    if wanted is None and len(titles) > 1:
        cause = f"{name} has several sheets that could be meant: {', '.join(map(repr, titles))}"
        advice = "save one as a file of its own"
        raise Fault(f"{cause}; {advice}", options=("sheet",), aim="or for the input").error()
    title = wanted or next(iter(titles or sheets))
    return title, sheets[title]


def _read_sheets(data: bytes, name: str, wanted: str | None) -> dict[str, str]:
    try:
        # openpyxl warns of styles and extensions that it would lose on saving.
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=True)
            reader.read()
            sheets = {
                sheet.title: _text_of(sheet)
                for sheet in reader.wb.worksheets
                if sheet.sheet_state == "visible" or sheet.title == wanted
            }
    # openpyxl has no error of its own: it passes on those of zipfile, zlib and the XML parser,
    # and raises KeyError, TypeError and others where a part is missing or malformed.
    except Exception:
        raise G2PError(
            f"{name} is a document, an archive or a damaged workbook; save it as .xlsx, as "
            "CSV UTF-8 or as plain text"
        ) from None
    # openpyxl passes over a sheet whose part is missing.
    missing = [each.name for each in reader.parser.sheets if each.name not in reader.wb.sheetnames]
    if wanted not in sheets and (missing or not sheets):
        which = f"the sheet {missing[0]!r}" if missing else "every sheet"
        raise G2PError(f"{name} is a damaged workbook, in which {which} is missing")
    return sheets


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
