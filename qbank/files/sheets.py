"""Any spreadsheet or CSV file as sheets of text. The kind of file is told from its content, not its name."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from zipfile import ZipFile

from qbank.errors import QbankError
from qbank.files.delimited import read_delimited
from qbank.files.grid import MAX_CELLS, Sheet
from qbank.files.text import MEGABYTE, decode, read_bytes

MAX_FILE_BYTES = 25 * MEGABYTE
MAX_UNPACKED_BYTES = 200 * MEGABYTE

_SAVE_AGAIN = "Open it in Excel or LibreOffice and save the table as xlsx or CSV."
_MARKUP = re.compile(r"\s*(<(!doctype|\?xml|html|head|meta|style|div|table)\b|MIME-Version:|\{\\rtf)", re.IGNORECASE)


@dataclass(frozen=True)
class Book:
    """The sheets that hold anything, and what the user should be told about how they were read."""

    sheets: list[Sheet]
    notices: list[str]


def read_book(path: str | Path) -> Book:
    """Read a CSV, TSV, xlsx, xls or ods file."""
    content = read_bytes(Path(path), MAX_FILE_BYTES)
    book = Book([], [])
    cells = 0
    for sheet in _read_sheets(content, str(path), book.notices):
        sheet.square_off()
        cells += sum(map(len, sheet.rows))
        if cells > MAX_CELLS:
            raise QbankError(f"{path} has more than the limit of {MAX_CELLS:,} cells. Remove the sheets not needed.")
        if sheet.rows:
            book.sheets.append(sheet)
    if not book.sheets:
        raise QbankError(f"{path} is empty. Check that it is the right file and that it was saved.")
    return book


def _read_sheets(content: bytes, source: str, notices: list[str]) -> Iterator[Sheet]:
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        try:
            yield from _read_zipped(content, source) if content.startswith(b"PK") else _read_compound(content, source)
        except (QbankError, ImportError):
            raise
        except Exception as error:  # The parsers meet a damaged file with errors of every kind.
            raise QbankError(f"{source} is damaged, has a password, or is not a spreadsheet. {_SAVE_AGAIN}") from error
        return
    if content.startswith(b"%PDF"):
        raise QbankError(f"{source} is a PDF. Give the spreadsheet that it was printed from.")
    text = decode(content, source, notices)
    if _MARKUP.match(text):
        raise QbankError(f"{source} is a web page or a document, whatever its name says. {_SAVE_AGAIN}")
    yield read_delimited(text, source, notices)


def _read_compound(content: bytes, source: str) -> Iterator[Sheet]:
    from qbank.files.xls import read_xls

    if "EncryptedPackage".encode("utf-16-le") in content:
        raise QbankError(f"{source} has a password. Save a copy without one.")
    return read_xls(content, source)


def _read_zipped(content: bytes, source: str) -> Iterator[Sheet]:
    from qbank.files.ods import read_ods
    from qbank.files.xlsx import read_xlsx

    archive = ZipFile(io.BytesIO(content))
    if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise QbankError(
            f"{source} unpacks to more than the limit of {MAX_UNPACKED_BYTES // MEGABYTE} MB. "
            "Copy the table alone into a new workbook."
        )
    if archive.testzip():  # This also proves the stated sizes true.
        raise QbankError(f"{source} is damaged. Copy or download it again.")
    names = archive.namelist()
    if "xl/workbook.xml" in names:
        return read_xlsx(content, archive, source)
    if "mimetype" in names and b"spreadsheet" in archive.read("mimetype"):
        return read_ods(archive, source)
    raise QbankError(f"{source} is not an xlsx, xls, ods or CSV file. Unzip it, or copy its table into a spreadsheet.")
