"""Puts many plain rows into a finished workbook. XlsxWriter would take ten times as long over their cells."""

import io
import math
from collections.abc import Mapping, Sequence
from functools import cache
from html import escape
from itertools import chain
from zipfile import ZIP_DEFLATED, ZipFile

Rows = Sequence[Sequence[object]]

_LONGEST_PLAIN_TEXT = 1000


def are_plain(rows: Rows) -> bool:
    """Only finite numbers, and text that needs none of the format's own escapes, such as _x0009_ for a tab."""
    return all(
        math.isfinite(cell)
        if type(cell) is float or type(cell) is int
        else type(cell) is str and cell.isprintable() and "_x" not in cell and len(cell) <= _LONGEST_PLAIN_TEXT
        for cell in set(chain.from_iterable(rows)) - {None}
    )


def with_rows(workbook: bytes, gaps: Mapping[int, tuple[int, Rows]]) -> bytes:
    """`gaps` has, by the sheet's place, the first of the rows that were left out and their cells. Both count from 0.

    The row after a gap must be in the workbook.
    """
    parts = {f"xl/worksheets/sheet{place + 1}.xml": gap for place, gap in gaps.items()}
    filled = io.BytesIO()
    with ZipFile(io.BytesIO(workbook)) as source, ZipFile(filled, "w", ZIP_DEFLATED, compresslevel=1) as target:
        for name in source.namelist():
            content = source.read(name)
            if name in parts:
                first, rows = parts[name]
                at = content.index(b'<row r="%d"' % (first + len(rows) + 1))
                content = content[:at] + _xml(rows, first + 1).encode() + content[at:]
            target.writestr(name, content)
    return filled.getvalue()


def _xml(rows: Rows, first: int) -> str:
    # A cell without an address follows the one before it, so its XML depends on its value alone.
    spelled = cache(_cell)
    return "".join(f'<row r="{number}">{"".join(map(spelled, row))}</row>' for number, row in enumerate(rows, first))


def _cell(value: object) -> str:
    if value is None or value == "":
        return "<c/>"
    if isinstance(value, str):
        return f'<c t="inlineStr"><is><t xml:space="preserve">{escape(value)}</t></is></c>'
    return f"<c><v>{value:.16G}</v></c>"
