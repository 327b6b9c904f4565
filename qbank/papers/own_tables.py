"""A course folder's own data-book tables: tables/<id>.csv replaces the rows of the bundled table."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from qbank.errors import QbankError, suggestion
from qbank.files.grid import Sheet
from qbank.files.headings import find_column, heading_key
from qbank.files.rolls import is_summary_label
from qbank.solver.quantity import Quantity
from qbank.solver.table import Table
from qbank.solver.units import unit_text

TABLES_FOLDER = "tables"

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_MOST_ROWS = 500

Row = tuple[float | str, ...]


def table_rows(table: Table) -> list[list[float | str]]:
    """The table as a file to edit."""
    head: list[float | str] = [
        f"{name} ({unit_text(quantity.unit)})" if quantity.unit else name for name, quantity in table.columns.items()
    ]
    return [head, *map(list, table.rows)]


def table_files(folder: Path) -> list[tuple[str, Path]]:
    """Each file with the id that its name gives. Notepad and Excel may have put a second ending after .csv."""
    return [
        (path.stem.casefold().removesuffix(".csv"), path)
        for path in (sorted(folder.iterdir()) if folder.is_dir() else ())
        if path.suffix.lower() in _SUFFIXES and not path.name.startswith(("~", ".", "_"))
    ]


def read_own_tables(folder: Path, bundled: Mapping[str, Table]) -> dict[str, Table]:
    """Those that differ from the bundled ones. A copy that was never edited is passed over."""
    found: dict[str, Table] = {}
    for name, path in table_files(folder):
        if name not in bundled:
            if path.suffix.lower() == ".txt":  # a teacher's notes
                continue
            raise QbankError(f"{path}: the course uses no table '{name}'. {suggestion(name, bundled)}")
        table = bundled[name]
        rows = _in_order(_read_rows(path, table), table)
        if rows == [tuple(row) for row in table.rows]:
            continue
        if name in found and rows != found[name].rows:
            raise QbankError(f"{path}: another file also replaces the table '{name}'. Remove one.")
        found[name] = replace(table, rows=rows, source="the course's data book", unconfirmed="")
    return found


def _read_rows(path: Path, table: Table) -> list[Row]:
    sheet, head, columns = _heading(path, table)
    for column, heading in zip(columns, table_rows(table)[0], strict=True):
        _require_same_unit(sheet, head, column, str(heading))
    filled = sheet.rows_under(head)
    if not 1 <= len(filled) <= _MOST_ROWS:
        raise QbankError(f"{sheet.place()}: a table has from 1 to {_MOST_ROWS} rows, not {len(filled)}.")
    sheet.refuse_shifted_cells([head], filled)
    rows = {
        row: tuple(_cell(sheet, row, column, table, name) for column, name in zip(columns, table.columns, strict=True))
        for row in filled
    }
    _refuse_repeats(sheet, rows, table)
    return list(rows.values())


def _heading(path: Path, table: Table) -> tuple[Sheet, int, list[int]]:
    """The sheet that holds the table, its heading row, and where each column is."""
    from qbank.files.sheets import read_book

    found = []
    for sheet in read_book(path).sheets:
        for row, cells in enumerate(() if sheet.hidden else sheet.rows):
            columns = [column for name in table.columns if (column := find_column(cells, name)) is not None]
            if len(columns) == len(table.columns):
                found.append((sheet, row, columns))
                break
    if not found:
        raise QbankError(f"{path}: the heading row must name the columns {', '.join(table.columns)}.")
    if len(found) > 1:
        raise QbankError(f"{found[1][0].place()} has this table's headings too. Put all its rows on one sheet.")
    return found[0]


def _require_same_unit(sheet: Sheet, row: int, column: int, expected: str) -> None:
    def unit(heading: str) -> str:
        return heading_key(heading.partition("(")[2].replace("%", "percent"))

    if unit(sheet.rows[row][column]) not in ("", unit(expected)):
        raise QbankError(f"{sheet.place(row, column)}: the unit cannot change. Convert the column to {expected}.")


def _cell(sheet: Sheet, row: int, column: int, table: Table, name: str) -> float | str:
    text, quantity = sheet.rows[row][column], table.columns[name]
    if doubt := sheet.doubt(row, column):
        raise QbankError(f"{sheet.place(row, column)}: '{text}' {doubt}.")
    if (value := _word(text, table.column(name)) if quantity.is_word else _number(text, quantity)) is not None:
        return value
    most = "" if quantity.most is None else f" up to {quantity.most:g}"
    wanted = "a name in letters and digits" if quantity.is_word else f"a plain number{most}"
    raise QbankError(
        f"{sheet.place(row, column)}: '{text[:40]}' will not do for the {quantity.label}; "
        f"write {wanted}, such as {table.rows[0][list(table.columns).index(name)]}, or remove the row."
    )


def _word(text: str, known: Sequence[str]) -> str | None:
    """Questions find a row by its word, so "Light" is taken for the bundled "light"."""
    if same := [word for word in known if word.casefold() == text.casefold()]:
        return same[0]
    is_plain = text and all(letter.isalnum() or letter in " -./×" for letter in text)
    return text if is_plain and not is_summary_label(text) else None


def _number(text: str, quantity: Quantity) -> float | None:
    try:
        number = float(text)
    except ValueError:
        return None
    is_too_large = quantity.most is not None and number > quantity.most
    return number if math.isfinite(number) and (number >= 0 or quantity.sign) and not is_too_large else None


def _refuse_repeats(sheet: Sheet, rows: Mapping[int, Row], table: Table) -> None:
    """A row is known by as many of its first columns as tell the bundled rows apart."""
    widths = range(1, len(table.columns) + 1)
    width = next((at for at in widths if len({tuple(row[:at]) for row in table.rows}) == len(table.rows)), None)
    seen: dict[Row, int] = {}
    for row, cells in rows.items() if width else ():
        if (first := seen.setdefault(cells[:width], row)) != row:
            names = " and ".join(list(table.columns)[:width])
            raise QbankError(f"{sheet.place(row)} has the same {names} as row {first + 1}. Keep one of them.")


def _in_order(rows: list[Row], table: Table) -> list[Row]:
    """Sorted by size if the bundled rows are, since a key takes the first row that will do for the smallest."""
    bundled = [tuple(row) for row in table.rows]
    # A first column of words that repeat, as belt sections do, keeps its rows together.
    firsts = [row[0] for row in bundled]
    is_grouped = isinstance(firsts[0], str) and len(set(firsts)) < len(firsts)
    groups = list(dict.fromkeys(row[0] for row in (*bundled, *rows)))

    def by_size(unsorted: list[Row], sign: int) -> list[Row]:
        return sorted(
            unsorted,
            key=lambda row: (
                groups.index(row[0]) if is_grouped else 0,
                [sign * cell for cell in row if not isinstance(cell, str)],
            ),
        )

    return next((by_size(rows, sign) for sign in (1, -1) if by_size(bundled, sign) == bundled), rows)
