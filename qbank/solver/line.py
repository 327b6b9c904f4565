"""One line of working, and the phrases that working and questions share."""

from typing import NamedTuple

from qbank.solver.numerals import ALL_FIGURES, latex_number, plain_number
from qbank.solver.quantity import Quantity, Value, capitalised, entries, is_list
from qbank.solver.units import unit_text, with_unit


class Line(NamedTuple):
    """A step as it is printed, in this order. Equations are LaTeX pieces to join with "="; the rest is markup."""

    name: str
    title: str
    lead: str = ""
    equations: tuple[tuple[str, ...], ...] = ()
    table: tuple[tuple[str, ...], ...] = ()
    """Its first row is the head."""
    remark: str = ""


def line_markup(line: Line) -> str:
    """The whole line as one paragraph, but for a table."""
    equations = "; ".join(" = ".join(f"${piece}$" for piece in pieces) for pieces in line.equations)
    rows = [line.table[0], ["---"] * len(line.table[0]), *line.table[1:]] if line.table else []
    table = "\n\n" + "".join(f"| {' | '.join(row)} |\n" for row in rows) + "\n" if rows else ""
    parts = (
        f"{line.title}.",
        line.lead,
        equations.replace(r"\frac", r"\dfrac") + "." * bool(equations and line.remark),
    )
    return " ".join(filter(None, parts)) + (table or " " * bool(line.remark)) + line.remark


def listed(phrases: list[str]) -> str:
    """
    >>> listed(["a", "b", "c"])
    'a, b and c'
    """
    return " and ".join(filter(None, [", ".join(phrases[:-1]), *phrases[-1:]]))


def value_text(value: Value, figures: int = ALL_FIGURES, unit: str = "") -> str:
    """A word, a number or a list of numbers in markup."""
    if isinstance(value, str):
        return value
    if is_list(value):
        return with_unit(listed([value_text(entry, figures) for entry in entries(value)]), unit)
    text = latex_number(value, figures)
    return with_unit(f"${text}$" if "^" in text else text.replace("-", "−"), unit)


def column_head(quantity: Quantity) -> str:
    name = f"${quantity.symbol}$" if quantity.symbol else capitalised(quantity.label)
    return f"{name} ({unit_text(quantity.unit)})" if quantity.unit else name


def rounding_rule(multiple: float, way: str, unit: str) -> str:
    """
    >>> rounding_rule(1, "up", "mm")
    'up to a whole mm'
    """
    size = (
        f"whole {unit_text(unit) or 'number'}"
        if multiple == 1
        else f"multiple of {with_unit(plain_number(multiple), unit)}"
    )
    return f"to the nearest {size}" if way == "nearest" else f"{way} to a {size}"
