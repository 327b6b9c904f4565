"""CSV files and workbooks in which users' text stays text."""

import csv
import io
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qbank.errors import QbankError
from qbank.files.grid import column_letters
from qbank.files.long_sheets import are_plain, with_rows
from qbank.files.staging import write_atomic

Value = str | int | float | None

_FORMULA_START = re.compile(r"'*[-+=@]")
_HARMLESS = re.compile(r"-|-(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.IGNORECASE)
_LONGEST_TEXT = 32_767
_LONGEST_SHEET_NAME = 31
_FEW_ROWS = 300
_HEAD = {"bold": True, "bg_color": "#E7ECF2", "text_wrap": True, "valign": "vcenter", "border": 1}


@dataclass(frozen=True)
class Formula:
    """A live cell, such as `Formula("=SUM(B2:D2)", 17)`. Viewers that do not calculate show `value`.

    Never build `text` from what a user wrote; refer to the cell that holds it.
    """

    text: str
    value: str | float
    number_format: str = "General"


@dataclass(frozen=True)
class Worksheet:
    """A sheet to write. Rows and columns count from 0."""

    name: str
    rows: Sequence[Sequence[Value | Formula]]
    head_rows: int = 1
    frozen_columns: int = 0
    # Formatted as Text all the way down, so that Excel leaves 3/4 and 007 as they are typed.
    entry_columns: Collection[int] = ()
    bold_rows: Collection[int] = ()
    # In characters; a column not named here fits its content.
    widths: Mapping[int, float] = field(default_factory=dict)
    # Shown when the pointer rests on a column's heading, in the last head row.
    notes: Mapping[int, str] = field(default_factory=dict)


def write_csv(path: str | Path, rows: Iterable[Iterable[Value]]) -> None:
    """UTF-8 with the mark that Excel needs. Text that would run as a formula gets a leading apostrophe."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_csv_cell, row) for row in rows)
    write_atomic(path, "\ufeff" + text.getvalue())


def _csv_cell(value: Value) -> Value:
    if isinstance(value, float):
        return f"{value + 0.0:.15g}"  # Adding zero turns -0 into 0.
    if not isinstance(value, str):
        return value
    text = value.replace("\0", "").strip()
    return f"'{text}" if _FORMULA_START.match(text) and not _HARMLESS.fullmatch(text) else text


def write_workbook(path: str | Path, sheets: Iterable[Worksheet]) -> None:
    """An xlsx file. Only a `Formula` is ever calculated."""
    from xlsxwriter import Workbook

    content, gaps = io.BytesIO(), {}
    with Workbook(content, {"in_memory": True}) as book:
        for place, sheet in enumerate(sheets):
            if gap := _plain_middle(sheet):
                gaps[place] = gap.start, sheet.rows[gap.start : gap.stop]
            _Writer(book, sheet).write(leaving_out=gap)
    write_atomic(path, with_rows(content.getvalue(), gaps) if gaps else content.getvalue())


def _plain_middle(sheet: Worksheet) -> range:
    """The rows of a long sheet that need no format. The first ones are enough to set the columns' widths."""
    middle, last = range(_FEW_ROWS, len(sheet.rows) - 1), sheet.rows[-1] if sheet.rows else ()
    formatted = sheet.entry_columns or any(row in middle for row in sheet.bold_rows)
    plain = not formatted and any(last) and are_plain(sheet.rows[middle.start : middle.stop])
    return middle if plain else range(0)


class _Writer:
    def __init__(self, book: Any, sheet: Worksheet) -> None:
        self.book, self.sheet = book, sheet
        self.page = book.add_worksheet(re.sub(r"[\[\]:*?/\\]", "-", sheet.name)[:_LONGEST_SHEET_NAME].strip("'"))
        self.formats: dict[tuple[bool, bool, str], Any] = {}

    def write(self, leaving_out: range) -> None:
        sheet, page = self.sheet, self.page
        entry_columns = set(sheet.entry_columns)
        widths = dict.fromkeys(entry_columns, 12.0)
        for row, cells in enumerate(sheet.rows):
            if row in leaving_out:
                continue
            is_head, is_bold = row < sheet.head_rows, row in sheet.bold_rows
            for column, cell in enumerate(cells):
                if cell is None and not is_head and column not in entry_columns:
                    continue
                usual = "@" if column in entry_columns else "General"
                number_format = cell.number_format if isinstance(cell, Formula) else usual
                self.write_cell(row, column, cell, self.format(is_head, is_bold, number_format))
                # A line on its own is a title, and runs on over its empty neighbours.
                if is_head or (len(cells) > 1 and (column not in widths or isinstance(cell, str | Formula))):
                    widths[column] = max(widths.get(column, 0), _width(cell, is_head))
        for column, width in (widths | dict(sheet.widths)).items():
            page.set_column(column, column, width, self.format(False, False, "@") if column in entry_columns else None)
        for column, note in sheet.notes.items():
            page.write_comment(max(sheet.head_rows - 1, 0), column, note, {"x_scale": 2, "y_scale": 1.5})
        if sheet.head_rows or sheet.frozen_columns:
            page.freeze_panes(sheet.head_rows, sheet.frozen_columns)
        page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})

    def format(self, is_head: bool, is_bold: bool, number_format: str) -> Any:
        key = (is_head, is_bold, number_format)
        if key not in self.formats:
            self.formats[key] = self.book.add_format(
                (_HEAD if is_head else {"bold": is_bold}) | {"num_format": number_format}
            )
        return self.formats[key]

    def write_cell(self, row: int, column: int, cell: Value | Formula, style: Any) -> None:
        if isinstance(cell, Formula):
            self.page.write_formula(row, column, cell.text, style, cell.value)
        elif cell is None or cell == "":
            self.page.write_blank(row, column, None, style)
        elif not isinstance(cell, str):
            self.page.write_number(row, column, cell, style)
        elif len(cell) > _LONGEST_TEXT:
            raise QbankError(
                f'Sheet "{self.sheet.name}", cell {column_letters(column)}{row + 1}: "{cell[:40]}..." is longer than '
                f"the {_LONGEST_TEXT:,} characters that a cell can hold. Shorten it."
            )
        elif cell.startswith("<r>"):
            # XlsxWriter would take this for its own markup and write it unescaped.
            self.page.write_rich_string(row, column, "<", "r", cell[2:], style)
        else:
            self.page.write_string(row, column, cell, style)


def _width(cell: Value | Formula, is_head: bool) -> float:
    value = cell.value if isinstance(cell, Formula) else cell
    if not isinstance(value, str):
        return 9
    # Headings wrap.
    return min(max(len(value) * 1.1 + 2, 9), 18 if is_head else 60)
