"""Wording and small tables that the reports share."""

import math
from collections.abc import Iterable, Sequence

from qbank.figures import number
from qbank.render.document import Column, Row, Table
from qbank.render.layouts.question import head_row


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def rounded(value: float, places: int = 2) -> float:
    """Halves go up, as in a spreadsheet, so that the report and the workbook show the same figure."""
    return round(value + math.copysign(1e-10, value), places) + 0.0


def fixed(value: float | None, places: int = 2, missing: str = "–") -> str:
    """Markup for a figure in a column of figures."""
    return missing if value is None else f"{rounded(value, places):.{places}f}".replace("-", "−")


def short(value: float) -> str:
    """Markup for a figure in a sentence."""
    return number(rounded(value))


def figures_table(head: Sequence[str], rows: Iterable[Sequence[str]], widths: Sequence[float] = ()) -> Table:
    """Columns of width 1 unless `widths` says otherwise. Wide ones hold words, and are set to the left."""
    widths = [*widths, *[1.0] * (len(head) - len(widths))]
    columns = [Column(width, "left" if width > 2 else "centre") for width in widths]
    return Table(columns, [Row(row) for row in rows], [head_row(*head)], size="small")
