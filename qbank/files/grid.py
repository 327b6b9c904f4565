"""A sheet as rows of plain text, with the doubts about its cells kept on the side."""

import re
from dataclasses import dataclass, field
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from qbank.errors import QbankError

MAX_ROWS = 100_000
MAX_COLUMNS = 1_000
MAX_CELLS = 2_000_000
# Stands for a formula with no saved result, which must not pass for a blank.
UNSAVED_RESULT = "=?"


class Doubt(StrEnum):
    """Why a cell may not hold what was typed. Each value ends a sentence that begins with the cell's text."""

    DATE = "is a date or time, which a spreadsheet makes of entries like 3/4; format the cell as Text and retype it"
    DIGITS_LOST = "is a long number whose last digits a spreadsheet drops; format the cell as Text and retype it"
    ERROR = "is a spreadsheet error; format the cell as Text and retype it"
    NO_VALUE = "is a formula with no saved result; open the file in Excel or LibreOffice and save it again"


_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)"
# What is left of a spreadsheet's conversions once the file has been saved as text.
_TRACES = re.compile(
    rf"(?P<DATE>\d\d?[- /]{_MONTH}(?:[- /]\d{{2,4}})?|{_MONTH}[- /]\d{{1,4}}|\d\d?:[0-5]\d(?::\d\d)?(?: ?[ap]m)?"
    r"|(?:\d\d?([-/.])\d\d?\2(?:19|20)?\d\d|(?:19|20)\d\d([-/])[01]?\d\3[0-3]?\d)(?:[ T]\d\d?:\d\d.*)?)"
    r"|(?P<DIGITS_LOST>\d(?:[.,]\d+)?E\+(?:1[5-9]|[2-9]\d))"
    r"|(?P<ERROR>#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|ERROR!|#{2,})|Err:\d{3})",
    re.IGNORECASE,
)
_SPACE = " \t\n\r\xa0\u2007\u2009\u202f\u3000\u200b\u200e\u200f\u202a\u202c\u2060\ufeff"
_GUARDED = re.compile(r"'('*[-+=@].*)|=\"([^\"]*)\"", re.DOTALL)


class Span(NamedTuple):
    """A merged range, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Sheet:
    """Rows of equal length. Indexes count from 0, so `rows[13][2]` is the cell that the user knows as C14."""

    source: str
    name: str = ""
    rows: list[list[str]] = field(default_factory=list)
    doubts: dict[tuple[int, int], Doubt] = field(default_factory=dict)
    merged: list[Span] = field(default_factory=list)
    hidden: bool = False
    # Of a text file only: how many cells each row had before it was padded.
    cell_counts: list[int] = field(default_factory=list)

    def place(self, row: int | None = None, column: int | None = None) -> str:
        """The start of a message: `marks.xlsx, sheet "A", row 14, column C`."""
        parts = [
            self.source,
            f'sheet "{self.name}"' if self.name else "",
            "" if row is None else f"row {row + 1}",
            "" if column is None else f"column {column_letters(column)}",
        ]
        return ", ".join(filter(None, parts))

    def doubt(self, row: int, column: int) -> Doubt | None:
        """Why the cell should not be trusted, if there is a reason. Ask this of every cell that you use."""
        if known := self.doubts.get((row, column)):
            return known
        trace = _TRACES.fullmatch(self.rows[row][column])
        return Doubt[trace.lastgroup] if trace and trace.lastgroup else None

    def spread(self, row: int) -> list[str]:
        """A row in which each merged range shows its text in all of its cells."""
        cells = list(self.rows[row])
        for span in self.merged:
            if span.top <= row <= span.bottom:
                for column in range(span.left, min(span.right + 1, len(cells))):
                    cells[column] = cells[column] or self.rows[span.top][span.left]
        return cells

    def rows_under(self, head: int) -> list[int]:
        """The filled rows below a header, other than its repeats."""
        return [row for row, cells in enumerate(self.rows) if row > head and any(cells) and cells != self.rows[head]]

    def refuse_shifted_cells(self, head: list[int], rows: list[int]) -> None:
        """In a text file, an unquoted 12,5 moves every later cell one column on."""
        if not self.cell_counts or not rows:
            return
        # A header of several rows is as wide as the widest of them.
        width = max(self.cell_counts[row] for row in head)
        shortest = min(self.cell_counts[row] for row in rows)
        for row in rows:
            if self.cell_counts[row] > max(width, shortest) or any(self.rows[row][width:]):
                raise QbankError(
                    f"{self.place(row)} has {self.cell_counts[row]} cells, but the header has {width}. "
                    'Put quotes around an entry that holds a comma, as in "12,5", or give the last column a heading.'
                )

    def square_off(self) -> None:
        """Drop the empty rows and columns at the far edges, and pad the other rows to one length."""
        for cells in self.rows:
            while cells and not cells[-1]:
                cells.pop()
        while self.rows and not self.rows[-1]:
            self.rows.pop()
        width = max(map(len, self.rows), default=0)
        self.check_size(len(self.rows), width)
        for cells in self.rows:
            cells += [""] * (width - len(cells))

    def check_size(self, height: int, width: int) -> None:
        """Refuse a sheet whose filled cells reach past the limits."""
        if height > MAX_ROWS or width > MAX_COLUMNS or height * width > MAX_CELLS:
            raise QbankError(
                f"{self.place()} reaches row {height:,} and column {column_letters(max(width, 1) - 1)}. The limits are "
                f"{MAX_ROWS:,} rows, {MAX_COLUMNS:,} columns and {MAX_CELLS:,} cells. "
                "Delete any stray entry far from the table, or split the file."
            )


def column_letters(column: int) -> str:
    """The name of a column counted from 0: A, B, ... AA."""
    rest, last = divmod(column, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)


@lru_cache(maxsize=20_000)
def clean(text: str) -> str:
    """A cell without its outer spaces, or the guards `'-5` and `="007"` that keep a spreadsheet from changing it."""
    text = text.strip(_SPACE).replace("\xa0", " ")
    if text.startswith(("'", "=")) and (guarded := _GUARDED.fullmatch(text)):
        return guarded[1] or guarded[2]
    return text
