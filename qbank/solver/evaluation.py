"""Compiles a formula's tree to nested closures, once for a whole class."""

import math
import operator
from collections.abc import Callable
from typing import TYPE_CHECKING

from qbank.solver.functions import FUNCTIONS, elementwise
from qbank.solver.quantity import Value, Values

if TYPE_CHECKING:
    from qbank.solver.relations import Tree

Evaluator = Callable[[Values], Value]


def _equal(left: Value, right: Value) -> bool:
    if isinstance(left, str) or isinstance(right, str):
        return bool(left == right)
    return math.isclose(left, right, rel_tol=1e-12)


# Sides that are equal but for binary rounding compare as equal: 1.1 * 50 <= 55.
_OPERATORS: dict[str, Callable[..., Value]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": elementwise(math.pow),
    "negative": operator.neg,
    "not": operator.not_,
    "==": _equal,
    "!=": lambda left, right: not _equal(left, right),
    "<=": lambda left, right: left <= right or _equal(left, right),
    ">=": lambda left, right: left >= right or _equal(left, right),
    "<": lambda left, right: left < right and not _equal(left, right),
    ">": lambda left, right: left > right and not _equal(left, right),
}


def compile_node(tree: "Tree") -> Evaluator:
    """A value named "pi" replaces the constant, which is how a student's 3.14 is tried."""
    kind, operands = tree.kind, tree.operands
    match kind:
        case "name":
            return operator.itemgetter(operands[0])
        case "number" | "word":
            return lambda _: operands[0]
        case "pi":
            return lambda values: values.get("pi", math.pi)
        case "known":
            return lambda values: operands[0] in values
        case "conv" | "const":
            return compile_node(operands[0])
    parts = [compile_node(operand) for operand in operands]
    if kind in ("and", "or"):
        combine = all if kind == "and" else any
        return lambda values: combine(part(values) for part in parts)
    function = _OPERATORS.get(kind) or FUNCTIONS[kind]
    if len(parts) == 1:
        (only,) = parts
        return lambda values: function(only(values))
    if len(parts) > 2:
        return lambda values: function(*[part(values) for part in parts])
    left, right = parts
    # A call of a closure costs more than the arithmetic, so the commonest operands are taken as they stand.
    if kind == "*" and operands[1].kind == "name":
        factor = operands[1].operands[0]
        return lambda values: left(values) * values[factor]
    if operands[1].kind == "number":
        last = right({})
        return lambda values: function(left(values), last)
    if operands[0].kind == "number":
        first = left({})
        return lambda values: function(first, right(values))
    return lambda values: function(left(values), right(values))
