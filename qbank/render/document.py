r"""One neutral description of a printed document, which every output format draws.

Every string here is markup (see `qbank.markup`) unless it says otherwise, so pass a user's text through
`qbank.markup.escape`. Lengths are in millimetres. Lists are accepted and kept as tuples. Wherever a block or a cell is
expected, a bare string stands for a `Paragraph`.

    Document("teacher/key-A", [
        Heading("Key"),
        Table(
            [Column(8), Column(1, "centre")],
            head=[Row(["**Working**", "**Marks**"], shaded=True)],
            rows=[
                Row([Cell(["**Unit I**"], span=2, align="centre")], keep_with_next=True),
                Row([Cell(["Bearing pressure", Equation(["p", r"\frac{W}{l d}", "1.2"])]), "2"], origin="question 1"),
            ],
        ),
    ], header="Set A")
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, TypeAlias

from qbank.figures.figure import Figure

Align: TypeAlias = Literal["left", "centre", "right"]
Size: TypeAlias = Literal["small", "normal", "large", "title"]  # 9, 10.5, 12 and 15 pt


@dataclass(frozen=True, slots=True)
class Paragraph:
    """Markup of any length: it may hold several paragraphs, lists, pipe tables and display maths."""

    text: str
    align: Align | None = None  # None follows the cell or column, and is left elsewhere
    size: Size = "normal"
    bold: bool = False


@dataclass(frozen=True, slots=True)
class Heading:
    """A bold line that stays with what follows it. Level 1 is the largest."""

    text: str
    level: Literal[1, 2, 3] = 1
    align: Align = "left"


@dataclass(frozen=True, slots=True)
class Letterhead:
    """Centred lines, with a logo (PNG or JPEG) to their left. A `Paragraph` sets a line's size and weight."""

    lines: Sequence[Paragraph | str]
    logo: Path | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "lines", tuple(self.lines))


@dataclass(frozen=True, slots=True)
class Equation:
    """Pieces of LaTeX maths, without dollars, printed with "=" between them: symbol, formula, substitution, result.

    It takes one line if it fits. Otherwise it breaks between pieces, aligned on "=", and a piece that is wider than the
    line is shrunk. A single piece is printed as it is.
    """

    pieces: Sequence[str]

    def __post_init__(self) -> None:
        object.__setattr__(self, "pieces", tuple(self.pieces))


@dataclass(frozen=True, slots=True)
class Picture:
    """A drawn figure, centred, at its own size, or smaller if it would not fit."""

    figure: Figure


@dataclass(frozen=True, slots=True)
class Image:
    """A PNG or JPEG file, centred, `width` wide, or smaller if it would not fit."""

    path: Path
    width: float = 70.0
    description: str = ""  # plain text, for readers who cannot see it


@dataclass(frozen=True, slots=True)
class Space:
    """Blank paper, say above a signature."""

    height: float = 4.0


@dataclass(frozen=True, slots=True)
class PageBreak:
    """Start a new page. It has no effect inside a table or a group, or at the end of a document."""


@dataclass(frozen=True, slots=True)
class Group:
    """Blocks that stay on one page, unless they are taller than a page."""

    blocks: Sequence[Block]
    origin: str = ""  # plain text that names the place in an error message, such as "question 3 (piston-rings)"

    def __post_init__(self) -> None:
        object.__setattr__(self, "blocks", tuple(self.blocks))


@dataclass(frozen=True, slots=True)
class Column:
    """Widths are relative: columns of 1, 8 and 1 take a tenth, eight tenths and a tenth of the table."""

    width: float = 1.0
    align: Align = "left"


@dataclass(frozen=True, slots=True)
class Cell:
    """Blocks one below the other, across `span` columns."""

    blocks: Sequence[Block] = ()
    span: int = 1
    align: Align | None = None  # None follows the column

    def __post_init__(self) -> None:
        object.__setattr__(self, "blocks", (self.blocks,) if isinstance(self.blocks, str) else tuple(self.blocks))


@dataclass(frozen=True, slots=True)
class Row:
    """Cells that together span every column; a block stands for a cell that holds only it.

    A row stays on one page, unless it is taller than a page. Cells start at its top, except in a row with a
    `min_height` (a write-in box), where they are centred.
    """

    cells: Sequence[Cell | Block]
    shaded: bool = False
    min_height: float = 0.0
    keep_with_next: bool = False
    origin: str = ""  # as for Group

    def __post_init__(self) -> None:
        object.__setattr__(self, "cells", tuple(self.cells))


@dataclass(frozen=True, slots=True)
class Table:
    """A table that may run over many pages, with its `head` repeated on each. One inside a cell stays whole."""

    columns: Sequence[Column]
    rows: Sequence[Row]
    head: Sequence[Row] = ()
    ruled: bool = True
    width: float = 1.0  # share of the available width; a narrower table is centred
    size: Size = "normal"  # of the text in it that sets no other size

    def __post_init__(self) -> None:
        for name in ("columns", "rows", "head"):
            object.__setattr__(self, name, tuple(getattr(self, name)))
        for row in (*self.head, *self.rows):
            spanned = sum(cell.span if isinstance(cell, Cell) else 1 for cell in row.cells)
            if spanned != len(self.columns):
                raise ValueError(f"a row spans {spanned} columns of a table that has {len(self.columns)}: {row}")


Block: TypeAlias = (
    str | Paragraph | Heading | Letterhead | Equation | Picture | Image | Space | PageBreak | Group | Table
)


@dataclass(frozen=True, slots=True)
class Document:
    """One file of A4 pages. Each page has `header` at its top, and `footer` and "Page x of y" at its foot."""

    name: str  # a relative path with forward slashes and no extension, such as "students/paper-A"
    blocks: Sequence[Block]
    header: str = ""
    footer: str = ""
    landscape: bool = False
    merge_into: str = ""  # the name of a printer's file that also gets these pages, starting on a new duplex sheet
    repeated: bool = False  # many documents have these very blocks under their own heads, so they are set only once

    def __post_init__(self) -> None:
        blocks = list(self.blocks)
        while blocks and isinstance(blocks[-1], PageBreak):
            blocks.pop()
        object.__setattr__(self, "blocks", tuple(blocks))
