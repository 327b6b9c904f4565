"""Works a solution again in SymPy, to 30 digits. It shares no arithmetic with the solver, so each checks the other."""

import operator
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

import sympy

from qbank.solver.formula import relation
from qbank.solver.method import Solution
from qbank.solver.relations import Tree
from qbank.solver.steps import Step

_DIGITS = 30
_DEGREE = sympy.pi / 180
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "negative": operator.neg,
    "pi": lambda: sympy.pi,
    "sqrt": sympy.sqrt,
    "cbrt": lambda number: sympy.real_root(number, 3),
    "exp": sympy.exp,
    "ln": sympy.log,
    "log10": lambda number: sympy.log(number, 10),
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    "sin": lambda angle: sympy.sin(angle * _DEGREE),
    "cos": lambda angle: sympy.cos(angle * _DEGREE),
    "tan": lambda angle: sympy.tan(angle * _DEGREE),
    "asin": lambda ratio: sympy.asin(ratio) / _DEGREE,
    "acos": lambda ratio: sympy.acos(ratio) / _DEGREE,
    "atan": lambda ratio: sympy.atan(ratio) / _DEGREE,
    "radians": lambda angle: angle * _DEGREE,
    "degrees": lambda angle: angle / _DEGREE,
}


def _precise(number: float) -> Any:
    return sympy.Float(repr(number), _DIGITS)


def _worked(tree: Tree, values: Mapping[str, Any]) -> Any:
    """Raises KeyError for a formula that reads a word or a list, or that rounds."""
    match tree.kind:
        case "name":
            return values[tree.operands[0]]
        case "number":
            return _precise(tree.operands[0])
        case "conv" | "const":
            return _worked(tree.operands[0], values)
    return _OPERATIONS[tree.kind](*(_worked(operand, values) for operand in tree.operands)).evalf(_DIGITS)


def exact_results(solution: Solution) -> dict[str, complex]:
    """The result of each plain step, carried from one to the next. Sizes and table entries are the solver's own."""
    values = {name: _precise(float(value)) for name, value in solution.values.items() if isinstance(value, float)}
    results = {}
    for name, step in solution.found_by.items():
        if isinstance(step, Step):
            with suppress(KeyError):
                values[name] = _worked(relation(step.formula), values)
                results[name] = complex(values[name])
    return results
