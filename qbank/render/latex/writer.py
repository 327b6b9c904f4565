"""Blocks as calls of the macros that the LaTeX templates define."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cached_property
from itertools import chain

from qbank.figures.figure import Figure, Stroke
from qbank.markup.maths import parse_maths
from qbank.markup.shapes import by_shape
from qbank.render.characters import LATEX_SPELLINGS
from qbank.render.document import Row, Table
from qbank.render.equations import MathsLine
from qbank.render.fonts import FontFinder, Run, script_of
from qbank.render.images import Bitmap
from qbank.render.latex.maths import latex_maths
from qbank.render.origins import marked
from qbank.render.page import Setting
from qbank.render.tables import Columns
from qbank.render.templating import Templates
from qbank.render.typesetter import UNBOUNDED, Typesetter

_SPELLINGS = str.maketrans(LATEX_SPELLINGS)
_LIGATURE = re.compile(r"([-<>,])(?=\1)|([-–!?‘’])(?=[-‘’])")
_ALIGNS = {"left": r"\qbLeft", "centre": r"\qbCentre", "right": r"\qbRight"}
_OTHER_SCRIPT = r"\qbScript"


def needs_xelatex(source: str) -> bool:
    return _OTHER_SCRIPT + "{" in source


class LatexWriter(Typesetter):
    extension = "tex"
    comment = "%"

    def __init__(self, templates: Templates) -> None:
        super().__init__(templates, FontFinder(embedded=False))
        self._formula = by_shape(lambda source: latex_maths(parse_maths(source), self._literal))

    def source(self, bodies: Sequence[str]) -> str:
        from pylatex import Document, NoEscape

        xelatex = any(map(needs_xelatex, bodies))
        file = Document(documentclass="article", fontenc=None, inputenc=None, lmodern=False, textcomp=False)
        file.packages.clear()
        file.preamble.append(NoEscape(self._preamble))
        file.append(NoEscape("".join(bodies)))
        return f"% !TeX program = {'xelatex' if xelatex else 'pdflatex'}\n{file.dumps()}\n"

    @cached_property
    def _preamble(self) -> str:
        return "".join(marked(self.render(name) + "\n", f"{name}.tex.j2", "%") for name in ("layout", "style"))

    def spelled(self, run: Run) -> str:
        if not run.family:
            return (
                _LIGATURE.sub(lambda first: first[0] + "\0", run.text)
                .translate(_SPELLINGS)
                .replace("\0", r"\kern0pt{}")
            )
        words = run.text.rstrip(" ")
        if unicodedata.bidirectional(words[0]) in ("R", "AL"):
            words = rf"\beginR {words}\endR"
        family = re.sub(r"[^\w .-]", "", run.family)
        return f"{_OTHER_SCRIPT}{{{family}}}{{{script_of(run.text[0])}}}{{{words}}}" + (
            " " if run.text[-1] == " " else ""
        )

    def text(self, text: str, bold: bool, setting: Setting) -> str:
        written = self._literal(text)
        if not bold:
            return written
        return (r"{\qbBold\boldmath{}" if "ensuremath" in written else r"{\qbBold{}") + written + "}"

    def maths(self, source: str, bold: bool, setting: Setting) -> str:
        formula = f"${self._formula(source) or '{}'}$"
        return rf"{{\qbBold\boldmath{formula}}}" if bold else formula

    def shrunk(self, content: str) -> str:
        return rf"\qbFit{{{content}}}"

    def paragraph(self, content: str, setting: Setting) -> str:
        return f"\\qbText{{{content}}}\n"

    def items(self, items: list[tuple[str, str]], setting: Setting) -> str:
        return "".join(f"\\qbItem{{{marker}}}{{{content}}}\n" for marker, content in items)

    def equation(self, lines: list[MathsLine], setting: Setting) -> str:
        return "\\qbTogether\n".join(
            f"\\qbMaths{{{self._formula(indent) if indent else ''}}}{{{self._formula(source)}}}\n"
            for indent, source, _ in lines
        )

    def heading(self, content: str, level: int, setting: Setting) -> str:
        return f"\\qbHeading{{{level}}}{{{_ALIGNS[setting.align]}{_size(setting)}}}{{{content}}}\n"

    def picture(self, figure: Figure, scale: float, setting: Setting) -> str:
        strokes = "".join(_stroke(stroke) for stroke in figure.strokes if stroke.points)
        labels = "".join(
            f"\\qbLabel{{{label.centre[0]:.2f}}}{{{label.centre[1]:.2f}}}{{{self.inline(label.text, UNBOUNDED)}}}%\n"
            for label in figure.labels
        )
        return f"\\qbPicture{{{figure.width:.2f}}}{{{figure.height:.2f}}}{{{scale:.3f}}}{{%\n{strokes}}}{{{labels}}}\n"

    def image(self, bitmap: Bitmap, width: float, description: str, setting: Setting) -> str:
        return f"\\qbImage{{{width:.2f}}}{{{self.file_name(bitmap)}}}\n"

    def space(self, height: float) -> str:
        return f"\\qbSpace{{{height:.2f}}}\n"

    def page_break(self) -> str:
        return "\\qbNewPage\n"

    def kept_together(self, content: str) -> str:
        return f"\\qbGroup\n{content}\\qbEndGroup\n"

    def stacked(self, parts: list[str], setting: Setting) -> str:
        return "\\qbGap\n".join(parts)

    def restyled(self, content: str, outer: Setting, inner: Setting) -> str:
        return f"{{{_ALIGNS[inner.align]}{_size(inner) if inner.size != outer.size else ''}\n{content}}}\n"

    def table(self, table: Table, columns: Columns, setting: Setting) -> str:
        size = rf"\qbSize{{{columns.size}}}" if columns.size != setting.size else ""
        written = [f"\\qbTable{{{min(table.width, 1.0):.3f}}}{{{table.ruled:d}}}{size}\n"]
        if table.head:
            written += ["\\qbHead\n", *(self._row(row, columns) for row in table.head), "\\qbEndHead\n"]
        for place, row in enumerate(table.rows, 1):
            written.append(self._row(row, columns))
            if place < len(table.rows):
                written.append("\\qbTogether\n" if row.keep_with_next else "\\qbMayBreak\n")
        return "".join(written) + "\\qbEndTable\n"

    def _row(self, row: Row, columns: Columns) -> str:
        cells = "".join(
            [
                f"\\qbCell{{{place.share:.4f}}}{_ALIGNS[place.setting.align]}\n{content}\\qbEndCell\n"
                for place, content in self.cells(row, columns)
            ]
        )
        return marked(f"\\qbRow{{{row.shaded:d}}}{{{row.min_height:g}}}\n{cells}\\qbEndRow\n", row.origin, "%")


def _size(setting: Setting) -> str:
    return rf"\qbSize{{{setting.size}}}"


def _stroke(stroke: Stroke) -> str:
    """As PDF path operators, which TeX merely copies: a drawing package would do arithmetic on every point."""
    filled, outlined = stroke.fill is not None, stroke.width > 0
    paint = ("B" if outlined else "f") if filled else ("S" if outlined else "n")
    path = ("%.2f %.2f m " + "%.2f %.2f l\n" * (len(stroke.points) - 1)) % tuple(chain.from_iterable(stroke.points))
    return f"{stroke.width:.2f} w {stroke.fill or 0:.2f} g {path}{'h ' if stroke.closed else ''}{paint}\n"
