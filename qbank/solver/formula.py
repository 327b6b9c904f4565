"""Formulae as text, each parsed and compiled once."""

import re
from collections.abc import Mapping
from functools import cache

from qbank.errors import QbankError
from qbank.solver.quantity import Value, Values
from qbank.solver.relations import COMPARISONS, Tree, parse

_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|\d[\d.]*(?:[eE][-+]?\d+)?|(?P<name>[A-Za-z_][\w.]*+)(?!\s*\()""")
_NOT_NAMES = frozenset({"and", "or", "not", "pi"})
_KNOWN = re.compile(r"\bknown\(\s*\w+\s*\)")


relation = cache(parse)


def evaluate(formula: str | float, values: Values) -> Value:
    return relation(formula).evaluate(values) if isinstance(formula, str) else float(formula)


def holds(condition: str, values: Values, *, if_unknown: bool = False) -> bool:
    """An empty condition holds; `if_unknown` decides one that names an absent value."""
    try:
        return not condition or bool(relation(condition).evaluate(values))
    except KeyError:
        return if_unknown


@cache
def names_in(*formulae: str | float | None) -> frozenset[str]:
    """The values that the formulae read. A table's `row.column` and the name inside `known()` are not read."""
    text = _KNOWN.sub("", " ; ".join(formula for formula in formulae if isinstance(formula, str)))
    found = (token["name"] for token in _TOKEN.finditer(text))
    return frozenset(name for name in found if name and name not in _NOT_NAMES and "." not in name)


def rename(formula: str, new_names: Mapping[str, str]) -> str:
    return _TOKEN.sub(lambda token: new_names.get(token["name"], token[0]), formula)


@cache
def sides(equation: str) -> tuple[str, str]:
    parts = re.split(r"(?<![<>=!])=(?!=)", equation)
    if len(parts) != 2:
        raise QbankError(f"'{equation}' is not an equation; write it as name = formula")
    return parts[0].strip(), parts[1].strip()


def comparisons(condition: Tree) -> list[Tree]:
    if condition.kind in ("and", "or", "not"):
        return [found for operand in condition.operands for found in comparisons(operand)]
    return [condition] if condition.kind in COMPARISONS else []
