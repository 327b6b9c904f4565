"""How numbers are rounded and written."""

import math
from functools import lru_cache

from qbank.solver.tolerance import ROUNDING_SLACK

USUAL_FIGURES = 4
ALL_FIGURES = 10


@lru_cache(maxsize=4096)
def significant(value: float, figures: int) -> float:
    """Round as a calculator does, a half away from zero."""
    return float(f"{value * (1 + 1e-13):.{figures - 1}e}")


def last_place(value: float, figures: int) -> float:
    """The worth of one unit in the last figure printed."""
    place = 10.0 ** (math.floor(math.log10(abs(value))) - figures + 1) if value else 0.0
    return min(place, 1.0) if abs(value) < 1e6 else place


@lru_cache(maxsize=4096)
def as_printed(value: float, figures: int) -> float:
    """Below a million, whole digits are never replaced by zeros: 39269.9 prints as 39270, 123456.7 as 123457."""
    if 1 <= abs(value) < 1e6:
        figures = max(figures, math.floor(math.log10(abs(value))) + 1)
    return significant(value, figures)


def plain_number(value: float, figures: int = ALL_FIGURES) -> str:
    """Digits with no exponent, for running text and spreadsheets.

    >>> plain_number(0.00282549, 4), plain_number(14.3e6)
    ('0.002825', '14300000')
    """
    rounded = as_printed(value, figures)
    if not rounded:
        return "0"
    places = max(0, ALL_FIGURES - 1 - math.floor(math.log10(abs(rounded))))
    text = f"{rounded:.{places}f}"
    return text.rstrip("0").rstrip(".") if places else text


@lru_cache(maxsize=4096)
def latex_number(value: float, figures: int = ALL_FIGURES) -> str:
    r"""Very large and very small numbers take a power of ten that is a multiple of three.

    >>> print(latex_number(14.3e6))
    14.3 \times 10^{6}
    """
    rounded = as_printed(value, figures)
    if not rounded or 1e-4 <= abs(rounded) < 1e6:
        return plain_number(rounded)
    power = 3 * (math.floor(math.log10(abs(rounded)) + 1e-12) // 3)
    return rf"{plain_number(rounded / 10.0**power)} \times 10^{{{power}}}"


def to_multiple(value: float, multiple: float, way: str = "up") -> float:
    """Round "up", "down" or to the "nearest" multiple. A value already on one stays: 1.1 x 50 is 55, not 56."""
    count = value / multiple
    slack = ROUNDING_SLACK * max(1.0, abs(count))
    whole = math.ceil(count - slack) if way == "up" else math.floor(count + slack + (0.5 if way == "nearest" else 0))
    return round(whole * multiple, 10) + 0.0
