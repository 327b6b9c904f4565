"""A formula as a tree that can be changed. It is read by the restricted parser, and written back as text for it."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from qbank.errors import QbankError, suggestion
from qbank.solver.formula import evaluate, relation
from qbank.solver.relations import COMPARISONS, Tree

TRIGONOMETRIC = ("sin", "cos", "tan")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan")
ROOTS = {"sqrt": 2, "cbrt": 3}
LOGIC = ("and", "or", "not")

_FUNCTIONS = (
    *ROOTS,
    *TRIGONOMETRIC,
    *INVERSE_TRIGONOMETRIC,
    "exp",
    "ln",
    "log10",
    "abs",
    "min",
    "max",
    "ceil",
    "floor",
)
_BINDING = {
    "or": 0,
    "and": 1,
    "not": 2,
    **dict.fromkeys(COMPARISONS, 3),
    "+": 4,
    "-": 4,
    "*": 5,
    "/": 5,
    "negative": 6,
    "**": 7,
}
_ATOM = 8
_DEEPEST = 40
_LARGEST_POWER = 30
_INSTEAD = {
    "log": "Write ln for the natural logarithm, or log10.",
    "radians": "Leave it out: give the angle its unit, and it is converted where need be.",
    "degrees": "Leave it out, and end the step with 'in deg'.",
    "round": "End the step as in ', rounded up to 5'.",
}
_UNBRACKETED_FRACTION = re.compile(r"(?:\^|\*\*)\s*(1\s*/\s*[\w.]+|(?:(?:2|4|10)\s*/\s*3|3\s*/\s*[24])(?![\d.]))")


@dataclass(eq=False)
class Node:
    kind: str
    operands: list["Node"] = field(default_factory=list)
    text: str = ""
    """A name, or a number as it is to be written."""
    value: float = 0.0
    converts: bool = False
    """The number is a factor between units."""
    unit: str = ""
    """The number is a constant in this unit."""

    def walk(self) -> Iterator["Node"]:
        yield self
        for operand in self.operands:
            yield from operand.walk()

    def has(self, *kinds: str) -> bool:
        return any(node.kind in kinds for node in self.walk())

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(node.text for node in self.walk() if node.kind == "name"))

    def __str__(self) -> str:
        match self.kind, self.operands:
            case "pi", _:
                return "pi"
            case _, []:
                return (
                    f"const({self.text}, '{self.unit}')"
                    if self.unit
                    else f"conv({self.text})"
                    if self.converts
                    else self.text
                )
            case "negative" | "not", [operand]:
                return ("-" if self.kind == "negative" else "not ") + operand.within(_BINDING[self.kind] + 1)
            case kind, [first, *rest] if kind in _BINDING:
                binding = _BINDING[kind]
                return f" {kind} ".join(
                    [first.within(binding + (kind == "**")), *(other.within(binding + 1) for other in rest)]
                )
        return f"{self.kind}({', '.join(map(str, self.operands))})"

    def within(self, binding: int) -> str:
        is_power = self.kind == "number" and "**" in self.text and not self.converts
        return f"({self})" if _BINDING.get("**" if is_power else self.kind, _ATOM) < binding else str(self)


def number(value: float, *, converts: bool = False) -> Node:
    return Node("number", text=f"{value:.15g}", value=value, converts=converts)


def read_expression(text: str, names: Collection[str], *, is_condition: bool = False) -> Node:
    """`names` are those that have a meaning in this question."""
    if fraction := _UNBRACKETED_FRACTION.search(text):
        raise QbankError(
            f"^{fraction[1]} raises first and divides afterwards. For a fractional power write ^({fraction[1]}); "
            "otherwise put brackets round the power, as in (x^2)/3."
        )
    for name in re.findall(r"(?<![\w.])([A-Za-z_]\w*)\s*\(", text):
        if name not in (*_FUNCTIONS, *LOGIC):
            is_factor = name in names or name == "pi"
            mend = (
                f"For times write {name} * (...)." if is_factor else _INSTEAD.get(name) or suggestion(name, _FUNCTIONS)
            )
            raise QbankError(f"there is no function '{name}'. {mend}")
    node = _node(relation(text), names, 0)
    _require_kind(node, is_condition)
    return node


def _node(tree: Tree, names: Collection[str], depth: int) -> Node:
    if depth > _DEEPEST:
        raise QbankError("the formula has too many parts. Split it into steps.")
    kind, operands = tree.kind, tree.operands
    if kind == "number":
        return number(operands[0])
    if kind == "word" or (kind == "name" and "." in operands[0]):
        raise QbankError("a formula holds names, numbers and arithmetic only. Remove the quotes or the dot.")
    if kind == "name":
        return Node(kind, text=operands[0])
    if kind not in (*_FUNCTIONS, *_BINDING, "pi") or (kind in ("min", "max") and len(operands) < 2):
        raise QbankError(f"{kind} cannot be used in this way. Write plain arithmetic, or {kind}(a, b) of two values.")
    node = Node(kind, [_node(operand, names, depth + 1) for operand in operands])
    return _power(node, names) if kind == "**" else node


def _power(node: Node, names: Collection[str]) -> Node:
    base, exponent = node.operands
    if base.kind == "name" and base.text == "e" and "e" not in names:
        return Node("exp", [exponent])
    power = constant(exponent)
    if power is not None and abs(power) > _LARGEST_POWER:
        raise QbankError(f"a power may be at most {_LARGEST_POWER}. Check the formula.")
    if base.kind == "number" and base.text == "10" and power is not None and power.is_integer():
        return Node("number", text=f"10**{power:.0f}", value=10.0**power)
    return node


def constant(node: Node) -> float | None:
    """The value of a part that reads no name."""
    if node.names:
        return None
    try:
        return float(evaluate(str(node), {}))
    except (ArithmeticError, ValueError):
        raise QbankError(f"{node} has no real value. Check the formula.") from None


def _require_kind(node: Node, is_condition: bool) -> None:
    if (node.kind in (*LOGIC, *COMPARISONS)) != is_condition:
        raise QbankError(
            "a condition compares two values, as in stress < 200."
            if is_condition
            else "a comparison cannot be part of a sum. Make it a step of its own."
        )
    for operand in node.operands:
        _require_kind(operand, node.kind in LOGIC)
