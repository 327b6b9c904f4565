"""The students' rows of a sheet, found among its titles, repeated headers, summaries and signatures."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from qbank.errors import QbankError
from qbank.files.grid import Doubt, Sheet
from qbank.files.headings import heading_key, roll_columns
from qbank.files.rolls import DISTINCT_ROLL_LENGTH, looks_like_roll, roll_key, roll_shape
from qbank.files.row_kinds import RowKind, row_kinds
from qbank.files.sheets import Book, read_book

# Excel shows a number of 12 digits or more like this, and saves it so in a CSV file.
_SCIENTIFIC = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)


@dataclass
class Table:
    """The rows under one header, by their indexes in `sheet.rows`. A list with no header has `header_row` -1."""

    sheet: Sheet
    header_row: int
    roll_column: int
    student_rows: list[int] = field(default_factory=list)
    # Every other filled row below the header, such as those of COs and maxima.
    other_rows: list[int] = field(default_factory=list)
    # The rows left out that might yet be a student's, each with a message for the user.
    unsure: dict[int, str] = field(default_factory=dict)

    @property
    def header(self) -> list[str]:
        return self.sheet.rows[self.header_row] if self.header_row >= 0 else []

    def roll(self, row: int) -> str:
        """A row's roll number, in its matching form."""
        return roll_key(self.sheet.rows[row][self.roll_column])


@dataclass(frozen=True)
class Tables:
    """A table for each sheet, and another wherever the header changes. Show the user every notice."""

    tables: list[Table]
    file_notices: list[str]

    @property
    def notices(self) -> list[str]:
        return self.file_notices + [message for table in self.tables for message in table.unsure.values()]


def read_tables(path: str | Path, *, header_optional: bool = False) -> Tables:
    """Read a file that has a row, or several, for each student. Repeated roll numbers are left to the caller."""
    return find_tables(read_book(path), header_optional=header_optional)


def find_tables(book: Book, *, header_optional: bool = False) -> Tables:
    """As `read_tables`, for a file already read."""
    notices = list(book.notices)
    visible = [sheet for sheet in book.sheets if not sheet.hidden]
    tables = [table for sheet in visible for table in _headed_tables(sheet)]
    if not tables and header_optional:
        tables = [table for sheet in visible for table in _bare_list(sheet)]
    if not tables:
        raise QbankError(
            f'{book.sheets[0].source} has no column of roll numbers. Head that column "Roll No" '
            "(H.T.No, USN, Reg No, Enrollment No and ID number are understood too)."
        )
    for table in tables:
        _choose_roll_column(table, notices)
        _sort_rows(table)
        _refuse_broken_rows(table)
    # A header with nothing under it is a line of a title, unless the file has no other.
    tables = [table for table in tables if table.student_rows or table.unsure] or tables
    return Tables(tables, notices + _students_outside(book, tables))


def _headed_tables(sheet: Sheet) -> list[Table]:
    """Tables whose filled rows all wait in `other_rows`."""
    tables: list[Table] = []
    for row, cells in enumerate(sheet.rows):
        if not any(cells):
            continue
        current = tables[-1] if tables else None
        roll = cells[current.roll_column] if current else ""
        is_student = roll.isdigit() or (len(roll) >= DISTINCT_ROLL_LENGTH and looks_like_roll(roll))
        columns = [] if is_student else roll_columns(cells)
        if current and columns and columns[0] != current.roll_column and any(map(str.isdigit, cells)):
            # Among numbers, a bare "pin" or "roll" is an answer.
            columns = [column for column in columns if heading_key(cells[column]) not in ("pin", "roll")]
        if not columns:
            if current:
                current.other_rows.append(row)
        elif not current or list(map(heading_key, cells)) != list(map(heading_key, current.header)):
            tables.append(Table(sheet, row, columns[0]))
    return tables


def _bare_list(sheet: Sheet) -> list[Table]:
    if len(sheet.rows[0]) == 1:
        _split_names_off(sheet)
    rows = [row for row, cells in enumerate(sheet.rows) if any(cells)]
    found = [[cell for cell in column if looks_like_roll(cell)] for column in zip(*sheet.rows, strict=True)]
    columns = [
        column
        for column, rolls in enumerate(found)
        if 2 * sum(len(roll) >= DISTINCT_ROLL_LENGTH for roll in rolls) > len(rolls) >= max(map(len, found)) / 4
    ]
    if len(found) == 1 and found[0]:
        columns = [0]
    if len(columns) > 1:
        raise QbankError(
            f"{sheet.place()}: more than one column could hold the roll numbers. "
            'Put them in one column, a student to a row, and head it "Roll No".'
        )
    return [Table(sheet, -1, column, other_rows=rows) for column in columns]


def _split_names_off(sheet: Sheet) -> None:
    """Make two columns of lines such as `21XX1A0301 Student A`, as a list pasted from a message has them."""
    for cells in sheet.rows:
        if line := re.fullmatch(r"(?:\d{1,3}[.)] +)?(\S*\d{3}\w*)\s+(\D{3,})", cells[0][:200]):
            cells[:] = line.groups()
        elif len(re.findall(r"(?<!\S)(?=\S{5})\S*\d\d\b", cells[0][:200])) > 1:
            cells[:] = cells[0].split()
    sheet.square_off()


def _choose_roll_column(table: Table, notices: list[str]) -> None:
    """Of several columns such as Roll No and Reg No, take the likeliest that is filled in."""
    rows, header = table.sheet.rows, table.header
    filled = [
        column for column in roll_columns(header) if any(looks_like_roll(rows[row][column]) for row in table.other_rows)
    ]
    if not filled:
        return
    table.roll_column, *others = filled
    chosen = header[table.roll_column]
    for column in others:
        if all(rows[row][column] in ("", rows[row][table.roll_column]) for row in table.other_rows):
            continue
        place = table.sheet.place(table.header_row, column)
        if heading_key(header[column]) == heading_key(chosen):
            raise QbankError(f'{place}: "{chosen}" heads a second column. Put the lists one below the other.')
        notices.append(f'{place}: students are known by "{chosen}", not "{header[column]}". To change, rename one.')


def _sort_rows(table: Table) -> None:
    """Move the students out of `other_rows`, and note the rows that cannot be told."""
    sheet = table.sheet
    kinds = row_kinds(sheet, table.other_rows, table.header_row, table.roll_column)
    table.student_rows = [row for row, kind in kinds.items() if kind is RowKind.STUDENT]
    table.other_rows = [row for row, kind in kinds.items() if kind is not RowKind.STUDENT]
    for row in table.other_rows:
        if kinds[row] is RowKind.UNSURE:
            roll = sheet.rows[row][table.roll_column]
            cause = f'"{roll[:40]}" does not look like a roll number' if roll else "there is no roll number"
            shown = ", ".join(filter(None, sheet.rows[row]))[:60]
            table.unsure[row] = (
                f"{sheet.place(row)}: {cause}, so the row was left out ({shown}). "
                "If it is a student's, enter the roll number."
            )


def _refuse_broken_rows(table: Table) -> None:
    """Refuse what would give one student's marks to another, or to another question."""
    sheet, column = table.sheet, table.roll_column
    for row in table.student_rows + table.other_rows:
        roll, doubt = sheet.rows[row][column], sheet.doubt(row, column)
        if _SCIENTIFIC.fullmatch(roll):
            doubt = Doubt.DIGITS_LOST
        if doubt is Doubt.DATE and not (row in table.student_rows and (row, column) in sheet.doubts):
            continue  # Text such as 21-03-45 can be a real roll number.
        if doubt:
            raise QbankError(f'{sheet.place(row, column)}: the roll number "{roll}" {doubt}. Check the others too.')
    if sheet.cell_counts:
        _refuse_swallowed_rows(table)
    if table.header_row >= 0 and table.student_rows:
        above = [row for row in table.other_rows if row < table.student_rows[0]]
        sheet.refuse_shifted_cells([table.header_row, *above], table.student_rows)


def _refuse_swallowed_rows(table: Table) -> None:
    sheet, column = table.sheet, table.roll_column
    shapes = {roll_shape(sheet.rows[row][column]) for row in table.student_rows}
    for row in table.student_rows + table.other_rows:
        for line in "".join(sheet.rows[row]).split("\n")[1:]:
            *before, last = re.split(r"[,;\t|]", line)
            cells = [*before, last] if len(last) >= DISTINCT_ROLL_LENGTH else before
            if column < len(cells) and roll_shape(cells[column]) in shapes:
                raise QbankError(
                    f'{sheet.place(row)}: a quote (") in this row is closed only on a later line, which hides '
                    f"the row of {cells[column].strip()}. Remove the stray quotes, or save the file as xlsx."
                )


def _students_outside(book: Book, tables: list[Table]) -> list[str]:
    """Notices of roll numbers above the first header, or on a sheet that is hidden or has no header."""
    shapes = {roll_shape(table.roll(row)) for table in tables for row in table.student_rows}
    lengths = set(map(len, shapes))
    notices = []
    for sheet in book.sheets:
        first = next((table for table in tables if table.sheet is sheet), None)
        for row, cells in enumerate(sheet.rows[: max(first.header_row, 0)] if first else sheet.rows):
            suspects = [cells[first.roll_column]] if first else cells
            if first and len(suspects[0]) < DISTINCT_ROLL_LENGTH:
                continue
            if any(len(cell) in lengths and roll_shape(cell) in shapes for cell in suspects):
                cause = "is hidden" if sheet.hidden else 'has no "Roll No" heading above this row'
                notices.append(f"{sheet.place(row)} may be a student's, but was left out: the sheet {cause}.")
                if not first:
                    break
    return notices
