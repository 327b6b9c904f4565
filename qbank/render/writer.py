"""The walk over a document's blocks that every format shares. A format supplies only the spelling of each thing."""

import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import lru_cache

from qbank.errors import QbankError
from qbank.figures.figure import Figure
from qbank.markup.text import Display, Grid, Items, Line, Part, Prose, Span, parse
from qbank.render import document as model
from qbank.render import page
from qbank.render.document import Block, Cell, Row, Table
from qbank.render.equations import MathsLine, equation_lines
from qbank.render.heights import SAFE_SHARE_OF_PAGE, blocks_height
from qbank.render.images import Bitmap, load_image
from qbank.render.origins import placed
from qbank.render.page import Setting
from qbank.render.tables import Columns, Place, grid_table
from qbank.render.widths import BOLD_WIDENING, maths_width, text_width


class Writer(ABC):
    """Turns blocks into the source text of one format. One writer serves a whole class, and remembers what repeats."""

    safe_share_of_page = SAFE_SHARE_OF_PAGE
    maths_widening = 1.0  # over Computer Modern

    def __init__(self) -> None:
        self.markup = lru_cache(maxsize=8192)(self._markup)
        self.inline = lru_cache(maxsize=2048)(self._inline)
        self._paragraph = lru_cache(maxsize=2048)(self._styled_paragraph)

    @abstractmethod
    def text(self, text: str, bold: bool, setting: Setting) -> str: ...

    @abstractmethod
    def maths(self, source: str, bold: bool, setting: Setting) -> str: ...

    @abstractmethod
    def paragraph(self, content: str, setting: Setting) -> str: ...

    @abstractmethod
    def items(self, items: list[tuple[str, str]], setting: Setting) -> str: ...

    @abstractmethod
    def equation(self, lines: list[MathsLine], setting: Setting) -> str: ...

    @abstractmethod
    def heading(self, content: str, level: int, setting: Setting) -> str: ...

    @abstractmethod
    def picture(self, figure: Figure, scale: float, setting: Setting) -> str: ...

    @abstractmethod
    def image(self, bitmap: Bitmap, width: float, description: str, setting: Setting) -> str: ...

    @abstractmethod
    def space(self, height: float) -> str: ...

    @abstractmethod
    def page_break(self) -> str: ...

    @abstractmethod
    def kept_together(self, content: str) -> str: ...

    @abstractmethod
    def table(self, table: Table, columns: Columns, setting: Setting) -> str: ...

    @abstractmethod
    def stacked(self, parts: list[str], setting: Setting) -> str:
        """Written blocks, one below the other."""

    def restyled(self, content: str, outer: Setting, inner: Setting) -> str:
        """Written blocks whose alignment or size differs from their surroundings."""
        return content

    def shrunk(self, content: str) -> str:
        """A word or a formula that may be wider than its line."""
        return content

    def blocks(self, blocks: Sequence[Block], setting: Setting) -> str:
        if len(blocks) == 1:
            return self.block(blocks[0], setting)
        return self.stacked([written for block in blocks if (written := self.block(block, setting))], setting)

    def block(self, block: Block, setting: Setting) -> str:
        match block:
            case str():
                return self.markup(block, setting)
            case model.Equation(pieces):
                return self._equation(pieces, setting) if pieces else ""
            case model.Paragraph():
                return self._paragraph(block, setting)
            case model.Heading(text, level, align):
                inner = setting._replace(align=align, size=page.HEADING_SIZES[level], bold=True)
                return self.heading(self.inline(text, inner), level, inner)
            case model.Letterhead():
                return self.letterhead(block, setting)
            case model.Picture(figure):
                return self.picture(figure, page.fitted_scale(figure.width, figure.height, setting), setting)
            case model.Image(path, width, description):
                bitmap = load_image(path)
                return self.image(bitmap, bitmap.fitted(width, setting)[0], description, setting)
            case model.Space(height):
                return self.space(min(height, setting.page_height / 2))
            case model.PageBreak():
                return "" if setting.nested else self.page_break()
            case model.Group():
                return self.group(block, setting)
            case Table():
                return self.table(block, Columns(block, setting), setting) if block.rows or block.head else ""

    def group(self, group: model.Group, setting: Setting) -> str:
        try:
            if setting.nested or blocks_height(group.blocks, setting) > self.safe_share_of_page * setting.page_height:
                return self.blocks([block for block in group.blocks if block != model.PageBreak()], setting)
            return self.kept_together(self.blocks(group.blocks, setting._replace(nested=True)))
        except QbankError as error:
            raise placed(error, group.origin) from None

    def cells(self, row: Row, columns: Columns) -> list[tuple[Place, str]]:
        try:
            return [(place, self.blocks(blocks, place.setting)) for place, blocks in columns.cells(row)]
        except QbankError as error:
            raise placed(error, row.origin) from None

    def letterhead(self, letterhead: model.Letterhead, setting: Setting) -> str:
        lines = Cell(letterhead.lines, align="centre")
        if letterhead.logo is None:
            return self.block(Table([model.Column()], [Row([lines])], ruled=False), setting)
        side = page.LOGO_SIZE + 2 * page.CELL_PADDING
        logo = model.Image(letterhead.logo, logo_width(load_image(letterhead.logo)), "Logo")
        columns = [model.Column(width) for width in (side, setting.width - 2 * side, side)]
        return self.block(Table(columns, [Row([logo, lines, ""], min_height=1)], ruled=False), setting)

    def _inline(self, text: str, setting: Setting) -> str:
        """Markup run together on one line, for a heading, a label or a running head."""
        return self.text(" ", False, setting).join(self._line(line, setting) for line in lines_of(parse(text)))

    def _styled_paragraph(self, paragraph: model.Paragraph, setting: Setting) -> str:
        size = setting.size if paragraph.size == "normal" else paragraph.size
        inner = setting._replace(align=paragraph.align or setting.align, size=size, bold=paragraph.bold)
        return self._restyled(self.markup(paragraph.text, inner), setting, inner)

    def _restyled(self, content: str, outer: Setting, inner: Setting) -> str:
        same = (outer.align, outer.size) == (inner.align, inner.size)
        return content if same or not content else self.restyled(content, outer, inner)

    def _equation(self, pieces: Sequence[str], setting: Setting) -> str:
        lines = equation_lines(tuple(pieces), setting.width / setting.em / self.maths_widening)
        if len(lines) == 1 or setting.align == "left":
            return self.equation(lines, setting)
        flush = setting._replace(align="left")
        return self._restyled(self.equation(lines, flush), setting, flush)

    def _markup(self, text: str, setting: Setting) -> str:
        return self.stacked([self._part(part, setting) for part in parse(text)], setting)

    def _part(self, part: Part, setting: Setting) -> str:
        match part:
            case Prose(line):
                return self.paragraph(self._line(line, setting), setting)
            case Display(source):
                centred = setting._replace(align="centre")
                return self._restyled(self._equation([source], centred), setting, centred)
            case Items(items):
                inner = setting._replace(width=max(setting.width - page.LIST_INDENT, 1.0), align="left")
                written = [(self.text(marker, False, inner), self._line(line, inner)) for marker, line in items]
                return self._restyled(self.items(written, inner), setting, inner)
            case Grid():
                return self.block(grid_table(part), setting)

    def _line(self, line: Line, setting: Setting) -> str:
        return "".join(self._span(span, setting) for span in line)

    def _span(self, span: Span, setting: Setting) -> str:
        bold = span.bold or setting.bold
        room = 0.95 * setting.width / setting.em / (BOLD_WIDENING if bold else 1)
        if span.maths:
            room /= self.maths_widening
            if maths_width(span.text) <= room:
                return self.maths(span.text, bold, setting)
            lines = equation_lines((span.text,), room)
            return self.text(" ", False, setting).join(
                self.shrunk(self.maths(line.source, bold, setting)) for line in lines
            )
        # No character is wider than an em, so only a word of more characters than this can be too wide.
        stretches = re.split(f"([^ ]{{{int(room) + 1},}})", span.text) if len(span.text) > room else [span.text]
        written = [self.text(stretch, bold, setting) if stretch else "" for stretch in stretches]
        for place in range(1, len(stretches), 2):
            if text_width(stretches[place]) > room:
                written[place] = self.shrunk(written[place])
        return "".join(written)


def logo_width(logo: Bitmap) -> float:
    return page.LOGO_SIZE / max(logo.aspect, 1.0)


def lines_of(parts: Sequence[Part]) -> list[Line]:
    lines: list[Line] = []
    for part in parts:
        match part:
            case Prose(line):
                lines.append(line)
            case Display(source):
                lines.append((Span(source, maths=True),))
            case Items(items):
                lines.extend((Span("- " if marker == "•" else marker + " "), *line) for marker, line in items)
            case Grid(rows):
                lines.extend(cell for row in rows for cell in row)
    return lines
