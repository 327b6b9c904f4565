"""The value of a given: "20 kN", "10 to 50 step 5 kN" or "2, 3 or 4"."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from qbank.bank.given import Given
from qbank.errors import QbankError
from qbank.solver.typed.cleaning import clean
from qbank.solver.typed.spelling import Powers, read_unit

NUMBER = r"(?:10\^-?\d{1,2}|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2}|\s*[x×*]\s*10\^-?\d{1,2})?)"

_AMOUNT = re.compile(rf"([-+]?{NUMBER})(?![\d.])\s*(.*)")
_RANGE = re.compile(r"(?:from )?(.+?) to (.+?)(?:,? (?:in )?(?:steps? of|steps?|by) (.+))?", re.IGNORECASE)
_DIFFERENCE = re.compile(r"\s+(?:difference|rise|drop|change)$")
_FORMS = 'Write a value as "20 kN", a range as "10 to 50 step 5 kN", or choices as "2, 3 or 4".'
_LARGEST = 1e20
_FINEST_STEP = 1e-9
_MOST_VALUES = 1_000_000
_MOST_CHOICES = 50


@dataclass(frozen=True)
class OwnGiven:
    given: Given
    unit: str
    """As it was written."""
    least: float

    @property
    def is_fixed(self) -> bool:
        return self.given.default is not None


def read_amount(text: str) -> tuple[float, str]:
    """A number, and its unit as written."""
    found = _AMOUNT.fullmatch(clean(text).replace("**", "^"))
    if not found or re.match(r"[-+\d]|[/*x×^]\s*\d", re.sub(r"^1\s*/\s*(?!\d)", "", found[2])):
        raise QbankError(f"cannot read '{text.strip()}' as one number with its unit. {_FORMS}")
    written = re.sub(r"^([-+]?)10\^", r"\g<1>1e", found[1])
    value = float(re.sub(r"\s*[x×*]\s*10\^", "e", written))
    if value and not 1 / _LARGEST <= abs(value) <= _LARGEST:
        raise QbankError(f"{found[1]} is too large or too small. Use another unit.")
    return value, found[2].strip()


@lru_cache(maxsize=1024)
def read_own_unit(written: str) -> tuple[Powers, bool]:
    """The unit, and whether it is marked as that of a difference: "°C rise"."""
    unit = _DIFFERENCE.sub("", written)
    return read_unit(unit) if unit else {}, unit != written


def read_given(name: str, text: str) -> OwnGiven:
    text = " ".join(text.split())
    if re.search(r"\d,\d|, 0\d", text):
        raise QbankError("write a number without commas, as in 12500 or 2.5, and a space after each comma of a list.")
    if span := _RANGE.fullmatch(text):
        return _range(name, *span.groups())
    values, unit = _amounts(re.split(r",? or |[,;] ?(?=[-\d.])", text))
    if len(values) > _MOST_CHOICES:
        raise QbankError(f"there may be {_MOST_CHOICES} choices. Write a range instead.")
    return OwnGiven(
        Given(name, choices=values, default=values[0] if len(set(values)) == 1 else None), unit, min(values)
    )


def _amounts(parts: list[str]) -> tuple[list[float], str]:
    amounts = [read_amount(part) for part in parts]
    units = list(dict.fromkeys(unit for _, unit in amounts if unit))
    if any(read_own_unit(unit) != read_own_unit(units[0]) for unit in units):
        raise QbankError(f"use one unit, not both {units[0]} and {units[-1]}.")
    if 0 < sum("10^" in clean(part) for part in parts) < len(parts):
        raise QbankError(
            "write the power of ten with every number, as in 1.9e5 to 2.1e5 step 0.1e5, or use a larger unit."
        )
    return [value for value, _ in amounts], units[0] if units else ""


def _range(name: str, first: str, last: str, by: str | None) -> OwnGiven:
    (low, high, *stated), unit = _amounts([first, last, *([by] if by else [])])
    if low >= high:
        raise QbankError("a range goes from the smaller number to the larger.")
    step = stated[0] if stated else _usual_step(low, high)
    if step > (high - low) * (1 + 1e-9) or step <= 0:
        raise QbankError(f"the step must be more than 0 and at most {high - low:g}, the width of the range.")
    if step < _FINEST_STEP or (high - low) / step > _MOST_VALUES or max(-low, high) / step > 1e9:
        raise QbankError("the step is too fine. Use a larger step, a smaller unit, or a list of choices.")
    return OwnGiven(Given(name, between=(low, high), step=step), unit, low)


def _usual_step(low: float, high: float) -> float:
    """A power of ten that gives ten values or more, but whole numbers between whole numbers."""
    step = 10.0 ** math.floor(math.log10(high - low) - 1 + 1e-9)
    return max(step, 1.0) if low.is_integer() and high.is_integer() else step
