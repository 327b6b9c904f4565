"""A question as the student sees it, and the data sheet that goes with it."""

import math
from collections.abc import Sequence

from qbank.bank.data_sheet import SheetTable, sheet_relations, sheet_tables
from qbank.bank.item import OPTION_LETTERS, Question
from qbank.markup import plain
from qbank.render.document import Block, Cell, Column, Group, Heading, Image, Paragraph, Picture, Row, Space, Table

_SHORT_OPTION = 11
_MEDIUM_OPTION = 27
_MOST_COLUMNS = 8
_ROWS_IN_A_RUN = 9


def marks_text(marks: float) -> str:
    whole, fraction = divmod(marks, 1)
    return f"{whole:g}".lstrip("0") + "½" if fraction == 0.5 else f"{marks:.3g}"


def marks_phrase(marks: float) -> str:
    return f"{marks_text(marks)} mark{'s' * (marks > 1)}"


def head_row(*titles: str) -> Row:
    return Row([Paragraph(title, size="small", bold=True) for title in titles], shaded=True)


def band_row(text: str, span: int, *, shaded: bool = False) -> Row:
    """A centred line across a table, such as a unit's title or OR."""
    return Row([Cell([Paragraph(text, bold=True)], span, "centre")], shaded=shaded, keep_with_next=True)


def grid(head: Sequence[str], rows: Sequence[Sequence[str]]) -> Table:
    """A small table of figures."""
    columns = [Column(align="centre")] * len(head)
    return Table(
        columns, [Row(row) for row in rows], [Row(head, shaded=True)], width=min(1, 0.16 * len(head)), size="small"
    )


def stem_blocks(question: Question) -> list[Block]:
    blocks: list[Block] = [question.text]
    if question.picture:
        blocks.append(Picture(question.picture))
    if illustration := question.item.illustration:
        blocks.append(Image(illustration.path, illustration.width, "The question's figure"))
    return blocks


def question_blocks(question: Question) -> list[Block]:
    return [*stem_blocks(question), *([_options(question.options)] if question.options else [])]


def _options(options: Sequence[str]) -> Table:
    longest = max(len(plain(option)) for option in options)
    across = 4 if longest <= _SHORT_OPTION else 2 if longest <= _MEDIUM_OPTION else 1
    cells = [f"({letter}) {text}" for letter, text in zip(OPTION_LETTERS, options, strict=False)]
    cells += [""] * (-len(cells) % across)
    return Table(
        [Column()] * across, [Row(cells[at : at + across]) for at in range(0, len(cells), across)], ruled=False
    )


def _folded(table: SheetTable) -> Table:
    """A long, narrow table runs down the page several times side by side."""
    runs = max(1, min(_MOST_COLUMNS // len(table.head), math.ceil(len(table.rows) / _ROWS_IN_A_RUN)))
    depth = math.ceil(len(table.rows) / runs)
    cells = [*table.rows, *[("",) * len(table.head)] * (runs * depth - len(table.rows))]
    return grid(table.head * runs, [[cell for row in cells[at::depth] for cell in row] for at in range(depth)])


def data_sheet_blocks(questions: Sequence[tuple[str, Question]]) -> list[Block]:
    """The questions come with their numbers, since two topics may give one symbol different meanings.

    A lone question has no number.
    """
    rows = [
        Row([number, entry.label, Cell([entry.relation, Paragraph(entry.legend, size="small")])])
        for number, question in questions
        for entry in sheet_relations(question)
    ]
    tables: list[Block] = []
    if rows:
        columns = [Column(1.1, "centre"), Column(3.6), Column(8)]
        head, first = head_row("Q. No.", "Quantity", "Relation"), 0 if questions[0][0] else 1
        tables.append(
            Table(
                columns[first:],
                [Row(row.cells[first:]) for row in rows],
                [Row(head.cells[first:], shaded=True)],
                size="small",
            )
        )
    for table in sheet_tables(question for _, question in questions):
        tables.append(
            Group([Heading(table.title, 3, "centre"), _folded(table), Paragraph(table.legend, "centre", "small")])
        )
    if not tables:
        return []
    note = Paragraph("Where your data book differs from this sheet, use this sheet.", "centre", "small")
    return [Space(2), Group([Heading("Data sheet", 2, "centre"), note, tables[0]]), *tables[1:]]
