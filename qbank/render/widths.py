"""Estimated widths of text and maths, in ems of Computer Modern, so that every format breaks at the same places."""

from functools import cache, lru_cache

from qbank.errors import QbankError
from qbank.markup import maths_tree as tree
from qbank.markup.maths import parse_maths
from qbank.markup.maths_tree import Formula, Node
from qbank.markup.symbols import Symbol

BOLD_WIDENING = 1.15
RELATION_WIDTH = 1.34

_CLASSES = {
    0.28: "ijl.,:;!'|[]′",
    0.35: " \u00a0fI-",
    0.39: "rst()²³⁴",
    0.45: "cez",
    0.5: "0123456789ago/°",
    0.66: "BEFLPSZ",
    0.76: "ACDGHKNOQRTUVXYw&+=<>×−±≤≥≈ΔΣΩΦ",
    0.85: "m%#",
    1.0: "MW—…∞→⇒",
}
_WIDTHS = {character: width for width, characters in _CLASSES.items() for character in characters}
_ZEROED = str.maketrans("123456789", "0" * 9)
_SPACED_WIDTHS = {"binary": 1.22, "relation": RELATION_WIDTH, "punctuation": 0.45, "large": 1.5}


@cache
def _character_width(character: str) -> float:
    return _WIDTHS.get(character, 0.56 if character < "\u0900" else 0.8)


def text_width(text: str) -> float:
    return sum(map(_character_width, text))


@lru_cache(maxsize=4096)
def maths_width(source: str) -> float:
    """In display style. Raises QbankError if the maths is wrong."""
    try:
        return _measured(source.translate(_ZEROED))
    except QbankError:
        return _measured(source)  # raises again, with the real digits in its message


@lru_cache(maxsize=16384)
def _measured(source: str) -> float:
    return _width(parse_maths(source))


def _width(nodes: Formula) -> float:
    return sum(map(_node_width, nodes))


def _node_width(node: Node) -> float:
    match node:
        case Symbol(_, character, role):
            return _SPACED_WIDTHS.get(role) or text_width(character) + (0.07 if role == "letter" else 0)
        case tree.Number(text) | tree.Words(text):
            return text_width(text)
        case tree.Function(name):
            return text_width(name) + 0.33
        case tree.Gap(eighteenths):
            return eighteenths / 18
        case tree.Braced(body, font):
            return _width(body) * (BOLD_WIDENING if font == "bold" else 1)
        case tree.Accented(_, body):
            return _width(body)
        case tree.Fraction(above, below):
            return max(_width(above), _width(below)) + 0.24
        case tree.Root(body, index):
            return _width(body) + 1 + max(0, 0.6 * _width(index) - 0.28)
        case tree.Scripted(base, below, above):
            return _node_width(base) + 0.78 * max(_width(below), _width(above)) + 0.05
        case tree.Fenced(_, body):
            tall = any(isinstance(inner, tree.Fraction | tree.Root | tree.Fenced) for inner in body)
            return _width(body) + (1.7 if tall else 1.1)
