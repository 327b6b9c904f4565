"""Checks with Pint that each relation balances, in dimension and in scale.

A formula works on bare numbers in the units of its quantities, as a textbook's does. So `pi * d * N / conv(60000)`
must turn mm and rpm into m/s: a wrong factor is as much a fault as a wrong dimension.
"""

import math
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from qbank.errors import QbankError
from qbank.solver.formula import relation, sides
from qbank.solver.method import Method, with_trials
from qbank.solver.quantity import Notation
from qbank.solver.relations import COMPARISONS, Tree
from qbank.solver.searches import Interpolate, Lookup, Root
from qbank.solver.steps import Band, BaseStep, Check, Equation, Verdict
from qbank.solver.units import MILLION_REVOLUTIONS, parse_unit, registry

# The size of a unit, in base units; None for what fits any unit, such as 0 or a word.
Size = Any


@cache
def unit_size(unit: str) -> Size:
    # A revolution is counted, not measured: 2 pi N / 60 writes out its own 2 pi.
    if unit == MILLION_REVOLUTIONS:
        return 1e6 * unit_size("")
    counted = re.sub(r"\b(delta_)?degC\b", "K", unit).replace("rpm", "1/min").replace("rps", "1/s")
    counted = re.sub(r"\brevolution\b", "count", counted)
    return registry().Quantity(1.0, parse_unit(counted)).to_base_units()


def _same(*sizes: Size) -> Size:
    first, *others = [size for size in sizes if size is not None] or [None]
    for other in others:
        ratio = (other / first).to_base_units()
        if any(abs(power) > 1e-9 for power in ratio.dimensionality.values()):
            raise QbankError(f"{first.units:~P} does not match {other.units:~P}")
        if not math.isclose(ratio.magnitude, 1, rel_tol=1e-9):
            raise QbankError(f"the units differ by a factor of {ratio.magnitude:.6g}; write conversions as conv(1000)")
    return first


def _constant(tree: Tree) -> float | None:
    return None if tree.names else float(tree.evaluate({}))


def size_of(tree: Tree, notation: Notation) -> Size:
    kind, operands = tree.kind, tree.operands
    one = unit_size("")
    match kind:
        case "name":
            if operands[0] not in notation:
                raise QbankError(f"'{operands[0]}' is not in the notation")
            return None if notation[operands[0]].is_word else unit_size(notation[operands[0]].unit)
        case "word" | "known":
            return None
        case "number" | "pi":
            return None if operands == (0,) else one
        case "conv":
            return one / _constant(operands[0])
        case "const":
            return unit_size(operands[1].operands[0])
    sizes = [size_of(operand, notation) for operand in operands]
    if kind in COMPARISONS:
        # A bare number in a condition is in the unit of the other side.
        _same(*(size for size, operand in zip(sizes, operands, strict=True) if operand.names))
        return None
    if kind in ("+", "-", "min", "max", "and", "or", "not"):
        return _same(*sizes)
    first, *rest = [one if size is None else size for size in sizes]
    match kind:
        case "*":
            return first * rest[0]
        case "/":
            return first / rest[0]
        case "**":
            power = _constant(operands[1])
            return _same(one, first, rest[0]) if power is None else first**power
        case "sqrt" | "cbrt":
            return first ** (1 / 2 if kind == "sqrt" else 1 / 3)
        case "sin" | "cos" | "tan" | "radians":
            _same(unit_size("deg"), first)
            return one
        case "asin" | "acos" | "atan" | "degrees":
            _same(one, first)
            return unit_size("deg")
        case "crossing":
            _same(*sizes)
            return one
        case "exp" | "ln" | "log10":
            return _same(one, first)
    return one if kind == "count" else first


def _balances(step: BaseStep) -> Iterator[tuple[str, ...]]:
    """Groups of formulae that must have one unit."""
    yield (step.when,)
    match step:
        case Equation() if not step.empirical:
            yield step.target, step.formula, *((step.low, step.high, step.at_least) if isinstance(step, Band) else ())
        case Root() if not step.empirical:
            yield sides(step.equation)
        case Verdict():
            yield tuple(step.cases.values())
        case Check():
            yield (step.condition,)
        case Interpolate():
            yield step.name, f"row.{step.column or step.name}"
            yield step.along, f"row.{step.along_column or step.along}"
        case Lookup():
            yield from ((step.among,), (step.where,), (step.nearest,))
            yield from ((name, f"row.{column}") for name, column in step.columns.items())


def imbalance(formulae: tuple[str, ...], notation: Notation) -> str:
    """Why the formulae do not all have one unit; empty when they do."""
    try:
        _same(*(size_of(relation(formula), notation) for formula in formulae if formula))
    except QbankError as error:
        return f"{' = '.join(filter(None, formulae))}: {error}"
    return ""


def dimension_faults(method: Method) -> Iterator[str]:
    for step in with_trials(method.steps):
        columns = step.table.columns if isinstance(step, Lookup | Interpolate) else {}
        notation = method.notation | {f"row.{name}": quantity for name, quantity in columns.items()}
        yield from filter(None, (imbalance(group, notation) for group in _balances(step)))
