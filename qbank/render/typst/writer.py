"""Blocks as Typst markup. Text is always written as a string, in which Typst reads no markup."""

import re
from collections.abc import Sequence
from functools import cached_property

from qbank.errors import QbankError
from qbank.figures.figure import Figure
from qbank.markup.maths import parse_maths
from qbank.markup.shapes import by_shape
from qbank.render.document import Block, Row, Table
from qbank.render.equations import TRUSTED_SHARE_OF_LINE, MathsLine
from qbank.render.fonts import FontFinder, Run
from qbank.render.heights import unbroken_runs
from qbank.render.images import Bitmap
from qbank.render.origins import marked
from qbank.render.page import Setting, paper_size
from qbank.render.pdf import page_count
from qbank.render.svg import BLEED, svg
from qbank.render.tables import Columns
from qbank.render.templating import Templates
from qbank.render.typesetter import UNBOUNDED, Typesetter, TypesettingError
from qbank.render.typst.engine import run_typst
from qbank.render.typst.maths import typst_maths

_ALIGNS = {"left": "left", "centre": "center", "right": "right"}
_UNIT = re.compile(r"(?<=[ \xa0])([A-Za-z]{1,3}(?:[-/][A-Za-z°²³]{1,3}){1,2}[.,;]?)(?= |$)")
_OTHER_SCRIPT = "#script-text("


class TypstWriter(Typesetter):
    extension = "typ"
    comment = "//"

    def __init__(self, templates: Templates) -> None:
        super().__init__(templates, FontFinder(embedded=True))
        self._formula = by_shape(lambda source: typst_maths(parse_maths(source), self._literal))
        # Measuring is slow, so a line is measured only if its estimate comes near the edge. A course's own template
        # may have other fonts and margins, and then estimates are trusted less.
        self._own_look = bool(templates.overridden(self.extension))
        self._safe_share_of_line = 0.5 if self._own_look else TRUSTED_SHARE_OF_LINE
        self.safe_share_of_page *= 0.6 if self._own_look else 1

    def source(self, bodies: Sequence[str]) -> str:
        return self._preamble + "".join(bodies)

    def repeated_blocks(self, blocks: tuple[Block, ...], landscape: bool) -> str:
        """Typeset now, and laid behind empty pages: Typst places a page far faster than it sets a table."""
        written = super().repeated_blocks(blocks, landscape)
        if self._own_look or self.fonts.notices(written):
            return written
        source = self.source(
            ["#set page(width:{}mm,height:{}mm,margin:margins)\n".format(*paper_size(landscape)), written]
        )
        try:
            pdf = run_typst(source, self.files_for(source), self.needs_system_fonts(source))
        except TypesettingError:
            return written  # it fails again in its document, whose name is then reported
        name = f"pages-{len(self._files)}.pdf"
        self._files[name] = pdf
        return "#pagebreak()".join(f'#whole-page("{name}",{number + 1})' for number in range(page_count(pdf)))

    def needs_system_fonts(self, source: str) -> bool:
        return self._own_look or _OTHER_SCRIPT in source

    @cached_property
    def _preamble(self) -> str:
        return "".join(marked(self.render(name) + "\n", f"{name}.typ.j2", "//") for name in ("layout", "style"))

    def spelled(self, run: Run) -> str:
        return f"{_OTHER_SCRIPT}{_string(run.family)},{_string(run.text)})" if run.family else _words(run.text)

    def text(self, text: str, bold: bool, setting: Setting) -> str:
        return f"#heavy[{self._literal(text)}]" if bold else self._literal(text)

    def maths(self, source: str, bold: bool, setting: Setting) -> str:
        return f"$bold({self._formula(source)})$" if bold else f"${self._formula(source)}$"

    def shrunk(self, content: str) -> str:
        return f"#fit[{content}]"

    def paragraph(self, content: str, setting: Setting) -> str:
        return content

    def items(self, items: list[tuple[str, str]], setting: Setting) -> str:
        return "".join(f"#item([{marker}],[{content}])\n" for marker, content in items)

    def equation(self, lines: list[MathsLine], setting: Setting) -> str:
        written = []
        for indent, source, width in lines:
            maths = (f"#hide(${self._formula(indent)}$);" if indent else "") + self._formula(source)
            near_edge = width * setting.em > self._safe_share_of_line * setting.width
            written.append(f"#fit($display({maths})$)" if near_edge else f"$display({maths})$")
        stacked = "\n\n".join(written)
        return stacked if setting.nested or len(lines) == 1 else self.kept_together(stacked)

    def heading(self, content: str, level: int, setting: Setting) -> str:
        return f"#title-line({level},{_ALIGNS[setting.align]},sizes.{setting.size})[{content}]"

    def picture(self, figure: Figure, scale: float, setting: Setting) -> str:
        # The strokes go in as SVG, which Typst reads far faster than a call for each point.
        labels = "".join(
            f"({label.centre[0]:.2f}mm,{figure.height - label.centre[1]:.2f}mm,[{self.inline(label.text, UNBOUNDED)}]),"
            for label in figure.labels
        )
        size = f"{figure.width:.2f}mm,{figure.height:.2f}mm,{BLEED}mm,{scale:.1%}"
        return f'#picture({size},"{svg(figure)}",({labels}))'

    def png(self, figure: Figure) -> bytes:
        """The figure with its bleed, for a format that cannot draw it."""
        size = f"width:{figure.width + 2 * BLEED:.2f}mm,height:{figure.height + 2 * BLEED:.2f}mm,margin:{BLEED}mm"
        source = self.source([f"#set page({size})\n#place(top+left)[{self.picture(figure, 1, UNBOUNDED)}]"])
        try:
            return run_typst(source, {}, self.needs_system_fonts(source), "png")
        except TypesettingError as error:
            raise QbankError(f"A figure could not be drawn: {error}.") from None

    def image(self, bitmap: Bitmap, width: float, description: str, setting: Setting) -> str:
        return f'#align(center,image("{self.file_name(bitmap)}",width:{width:.2f}mm))'

    def space(self, height: float) -> str:
        return f"#block(height:{height:.2f}mm)"

    def page_break(self) -> str:
        return "#pagebreak(weak:true)"

    def kept_together(self, content: str) -> str:
        return f"#together[{content}]"

    def stacked(self, parts: list[str], setting: Setting) -> str:
        return "\n\n".join(parts)

    def restyled(self, content: str, outer: Setting, inner: Setting) -> str:
        if inner.size != outer.size:
            content = f"#text(size:sizes.{inner.size})[{content}]"
        return f"#align({_ALIGNS[inner.align]})[{content}]" if inner.align != outer.align else content

    def table(self, table: Table, columns: Columns, setting: Setting) -> str:
        """Typst lays out an unbreakable row twice, which doubles the time of a key.

        So the rows stay breakable and hold unbreakable blocks: Typst moves a whole row if one of its cells cannot start
        on the page. Rows that keep with the next become a header, which it never leaves at the foot of a page.
        """
        boxed = any(row.min_height for row in (*table.head, *table.rows))  # then a hidden last column sets heights

        def write(row: Row, whole: bool = True) -> str:
            padding = ("ruled-cell" if table.ruled else "open-cell") + ("" if whole else "(breakable:true)")
            height = f"tall({row.min_height:g}mm)," if boxed else ""
            return marked(f"{self._cells(row, columns, padding)}{height}\n", row.origin, "//")

        shares = "".join(f"{share:.4f}fr," for share in columns.shares) + ("0pt," if boxed else "")
        aligns = "".join(f"{_ALIGNS[align]}," for align in columns.aligns)
        written = [f"#rows(({shares}),({aligns}),{'true' if table.ruled else 'false'},sizes.{columns.size},\n"]
        if table.head:
            written += ["table.header(", *map(write, table.head), "),\n"]
        for (*kept, last), fits in unbroken_runs(table, columns, self.safe_share_of_page * setting.page_height):
            if kept:
                written += ["table.header(level:2,repeat:false,", *map(write, kept), "),\n"]
            written.append(write(last, fits))
        source = "".join(written) + ")"
        return source if table.width >= 1 else f"#pad(x:{(1 - table.width) / 2:.1%})[{source}]"

    def _cells(self, row: Row, columns: Columns, padding: str) -> str:
        cells = self.cells(row, columns)
        filler = "[]" if any(content for _, content in cells) else f"{padding}[~]"  # an empty row is one line tall
        written = []
        for place, content in cells:
            options = f"colspan:{place.span}," if place.span > 1 else ""
            options += "fill:shade," if row.shaded else ""
            if row.min_height or place.setting.align != columns.aligns[place.column]:
                options += f"align:{_ALIGNS[place.setting.align]}{'+horizon' if row.min_height else ''},"
            cell = f"{padding}[{content}]" if content else filler
            written.append(f"table.cell({options}{cell})," if options else cell + ",")
        return "".join(written)


def _words(text: str) -> str:
    """Units such as kg/m-s go in a box, or Typst would break the line inside them."""
    pieces = _UNIT.split(text)
    return "".join(
        f"#box({_string(piece)})" if odd % 2 else f"#{_string(piece)}" for odd, piece in enumerate(pieces) if piece
    )


def _string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
