"""A box: one value that a student hands in, with its marks and what it accepts."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cache
from typing import Literal

from qbank.solver.line import value_text
from qbank.solver.numerals import ALL_FIGURES, USUAL_FIGURES
from qbank.solver.quantity import Quantity, Value, Values
from qbank.solver.tolerance import DEFAULT_TOLERANCE, EDGE_SLACK, ROUNDING_SLACK

BoxKind = Literal[
    "number",  # right within a tolerance
    "exact",  # a count, or a size from a stated rule or series
    "band",  # a proportion, right anywhere between its limits
    "free",  # a size of an open design, right when the design meets every demand
    "word",  # a verdict or a designation
    "option",  # multiple choice
    "fill",  # fill in the blank
    "teacher",  # prose or a sketch; the column holds the teacher's mark
]
NUMERIC_KINDS = ("number", "exact", "band", "free")


@dataclass(frozen=True)
class Box:
    name: str
    kind: BoxKind
    quantity: Quantity
    marks: float
    _: KW_ONLY
    final: bool = True
    """Still asked for when the teacher collects final answers only."""
    needs: tuple[str, ...] = ()
    """Boxes that decide this verdict. It earns nothing without one of them."""
    words: tuple[str, ...] = field(default=())
    """What a word box can hold, or what a blank accepts."""

    def shown(self, value: Value) -> str:
        """A value of this box, in markup."""
        if self.kind == "option":
            return f"({value})"
        figures = ALL_FIGURES if self.kind == "exact" else max(USUAL_FIGURES, self.quantity.figures or 0)
        return value_text(value, figures, self.quantity.unit)

    def limits(self, answers: Values, tolerance: float = DEFAULT_TOLERANCE) -> tuple[float, float]:
        """The least and the greatest number accepted."""
        if self.kind == "band":
            return answers[f"{self.name}_min"] * (1 - EDGE_SLACK), answers[f"{self.name}_max"] * (1 + EDGE_SLACK)
        expected = answers[self.name]
        if self.kind != "number":
            return expected, expected
        relative = tolerance if self.quantity.tolerance is None else self.quantity.tolerance
        allowed = max(relative * abs(expected), self.quantity.absolute)
        return expected - allowed, expected + allowed

    def accepts(self, value: Value, answers: Values, tolerance: float = DEFAULT_TOLERANCE) -> bool:
        if isinstance(value, str) or isinstance(answers[self.name], str):
            return bool(value == answers[self.name])
        low, high = self.limits(answers, tolerance)
        if low <= value <= high:
            return True
        slack = ROUNDING_SLACK * max(abs(low), abs(high))
        return bool(low - slack <= value <= high + slack)


def share_marks(marks: float, weights: Sequence[float]) -> list[float]:
    """Split marks by weight into halves, or into finer shares if there are too few halves to go round.

    >>> share_marks(9, [1, 1, 1]), share_marks(5, [2, 1, 1])
    ([3.0, 3.0, 3.0], [2.5, 1.0, 1.5])
    """
    return list(_shares(marks, tuple(weights)))


@cache
def _shares(marks: float, weights: tuple[float, ...]) -> list[float]:
    unit = 0.5
    while marks / unit < len(weights):
        unit /= 2
    shares = [unit] * len(weights)
    fair = [marks * weight / sum(weights) for weight in weights]
    while (left := marks - sum(shares)) > 1e-9:
        # On a tie the later box wins, since it is nearer the answer.
        neediest = max(range(len(shares)), key=lambda at: (round(fair[at] - shares[at], 9), at))
        shares[neediest] += min(unit, left)
    return shares
