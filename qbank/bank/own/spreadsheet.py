"""Finds the questions in a department's spreadsheet, among its titles, unit headings and signatures."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from qbank.bank.item import OPTION_LETTERS
from qbank.errors import QbankError
from qbank.files.grid import Sheet
from qbank.files.headings import heading_key
from qbank.files.sheets import Book

_HEADINGS = {
    "question": r"(?:(?:short|long|descriptive|objective|essay|multiplechoice)(?:answer|type)?)?"
    r"(?:questions?|ques|qn|qns)(?:text|description|statement|stem)?|descriptionof(?:the)?question",
    "unit": r"(?:unit|module)s?(?:no|number)?",
    "co": r"(?:mapped|mapping|related)?(?:cos?|(?:course)?outcomes?)(?:no|number|mapping|mapped|code|addressed)?",
    "level": r"(?:revised)?(?:blooms?|cognitive|knowledge|k|r?bt)?(?:taxonomy)?levels?"
    r"|blooms?(?:taxonomy)?|r?btl?|bl|kl|l",
    "marks": r"(?:max|maximum|total)?marks?(?:allotted|alloted)?|m|weightage",
    "answer": r"(?:model|correct|right|expected)?(?:answers?|ans|solution)(?:key)?"
    r"|key|(?:correct|right)(?:option|choice)",
    **{
        letter: rf"(?:option|opt|choice)?{letter}|(?:option|opt|choice){at}"
        for at, letter in enumerate(OPTION_LETTERS, 1)
    },
}
# These may be merged down the rows that share them.
_SHARED = ("unit", "co", "level", "marks")
# Not a question about gears that opens with "Module 4 mm".
_UNIT_HEADING = re.compile(r"(?i)(?:unit|module)\W*(?:[ivx]+|\d+)\b(?!(?:\.\d+)? ?mm\b)")
_RATIO = re.compile(r"\d+:\d+")
_LONGEST_HEADING = 60


@dataclass(frozen=True)
class Row:
    place: str
    cells: dict[str, str] = field(default_factory=dict)
    """By the keys of the headings; a column that the sheet lacks is absent."""
    unit_above: str = ""
    """From the last line such as "UNIT II", or else from the sheet's name."""
    fault: str = ""


def question_rows(book: Book, notices: list[str]) -> list[Row]:
    rows: list[Row] = []
    headed = False
    for sheet in book.sheets:
        if sheet.hidden:
            notices.append(f"{sheet.place()} is hidden, so it was left out.")
        elif any(map(_columns, sheet.rows)):
            headed = True
            rows += _rows_of(sheet)
        else:
            notices.append(f"{sheet.place()} has no column of questions, so it was left out.")
    if not headed:
        raise QbankError(
            f"{book.sheets[0].source} has no column of questions. Head the columns Question, Unit, CO, Level, Marks "
            "and Answer, and any options Option A, Option B and so on."
        )
    return rows


def _columns(cells: list[str]) -> list[tuple[str, int]]:
    """What each column holds, if this row is a header."""
    found = []
    for column, cell in enumerate(cells):
        if 0 < len(cell) <= _LONGEST_HEADING:
            heading = heading_key(cell.partition("(")[0] or cell)
            found += [(key, column) for key, pattern in _HEADINGS.items() if re.fullmatch(pattern, heading)][:1]
    # A title such as "Short answer questions" stands alone.
    is_header = "question" in dict(found) and (len(found) > 1 or len(cells) == 1)
    return found if is_header else []


def _rows_of(sheet: Sheet) -> Iterator[Row]:
    columns: dict[str, int] = {}
    named = _UNIT_HEADING.match(sheet.name)
    width, unit = 0, named[0] if named else ""
    for row, cells in enumerate(sheet.rows):
        filled = [cell for cell in cells if cell]
        if header := _columns(cells):
            columns, width = _without_doubles(sheet, row, header), sheet.cell_counts[row] if sheet.cell_counts else 0
        elif len(filled) == 1 and (heading := _UNIT_HEADING.match(filled[0])):
            unit = heading[0]
        elif columns and _is_entry(cells, columns):
            spread = sheet.spread(row)
            found = {key: (spread if key in _SHARED else cells)[column] for key, column in columns.items()}
            yield Row(sheet.place(row), found, unit, _fault(sheet, row, columns, width))


def _without_doubles(sheet: Sheet, row: int, header: list[tuple[str, int]]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for key, column in header:
        if columns.setdefault(key, column) != column:
            first, second = sheet.rows[row][columns[key]], sheet.rows[row][column]
            raise QbankError(f'{sheet.place(row, column)}: "{first}" and "{second}" head the same thing. Rename one.')
    return columns


def _is_entry(cells: list[str], columns: dict[str, int]) -> bool:
    """Not a blank row, a serial number alone, or a title or signature outside the column of questions."""
    filled = [key for key, column in columns.items() if cells[column]]
    return "question" in filled or "answer" in filled or len(filled) > 1


def _fault(sheet: Sheet, row: int, columns: dict[str, int], width: int) -> str:
    if width and any(sheet.rows[row][width:]):
        return "it has more cells than the header. Put quotes around text that holds a comma."
    for column in columns.values():
        text, doubt = sheet.rows[row][column], sheet.doubt(row, column)
        if doubt and not (_RATIO.fullmatch(text) and (row, column) not in sheet.doubts):
            return f"'{text[:40]}' {doubt}."
    return ""
