"""A formula's tree as LaTeX."""

from collections.abc import Callable

from qbank.markup import maths_tree as tree
from qbank.markup.maths_tree import Formula, Node
from qbank.markup.symbols import DEGREE, SPACES, TAKES_LIMITS, Symbol

_GAPS = {width: command for command, width in SPACES.items() if command[0] == "\\"}
_FONTS = {"": "", "upright": r"\mathrm", "bold": r"\mathbf"}
_SIZES = {"": "", "display": r"\displaystyle", "text": r"\textstyle"}


def latex_maths(formula: Formula, text: Callable[[str], str]) -> str:
    """`text` spells the words inside the formula."""

    def write(nodes: Formula) -> str:
        return "".join(map(one, nodes))

    def fence(symbol: Symbol | None) -> str:
        return one(symbol) if symbol else "."

    def one(node: Node) -> str:
        match node:
            case Symbol(latex):
                return latex + " " if latex[0] == "\\" and latex[-1].isalpha() else latex
            case tree.Number(digits):
                return digits
            case tree.Words(words):
                # \text sets its words four times over, once for each size.
                simple = words.isascii() and words.replace(" ", "").isalnum()
                return r"\mathrm{" + words.replace(" ", "\\ ") + "}" if simple else rf"\text{{{text(words)}}}"
            case tree.Function(name):
                return rf"\mathop{{{{}}\mathrm{{{name}}}}}" + ("" if name in TAKES_LIMITS else r"\nolimits ")
            case tree.Gap(eighteenths):
                return _GAPS[eighteenths] + " "
            case tree.Braced(body, font):
                return f"{{{_FONTS[font]}{{{write(body)}}}}}" if font else f"{{{write(body)}}}"
            case tree.Fraction(above, below, size):
                fraction = rf"\frac{{{write(above)}}}{{{write(below)}}}"
                return f"{{{_SIZES[size]}{fraction}}}" if size else fraction
            case tree.Root(body, index):
                return r"\sqrt" + (f"[{{{write(index)}}}]" if index else "") + f"{{{write(body)}}}"
            case tree.Scripted(base, below, above):
                stem = f"{{{one(base)}}}" if isinstance(base, tree.Scripted | tree.Root) else one(base)
                return stem + (f"_{{{write(below)}}}" if below else "") + (f"^{{{write(above)}}}" if above else "")
            case tree.Fenced(left, body, right):
                return rf"\left{fence(left)}{write(body)}\right{fence(right)}"
            case tree.Accented(command, body):
                return f"{command}{{{write(body)}}}"

    def outermost(node: Node) -> str:
        """Here words have the size of the text around them, so one box will do."""
        if node == DEGREE:
            return r"\hbox{\textdegree}"
        return rf"\hbox{{{text(node.text)}}}" if isinstance(node, tree.Words) else one(node)

    return "".join(map(outermost, formula))
