"""The notation of a topic: what each name stands for."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

# A float, a word, or a NumPy array with an entry for each part of a cycle or group.
Value = Any
Values = Mapping[str, Value]

_SINGLE = (float, int, str)


@dataclass(frozen=True)
class Quantity:
    """A symbol in LaTeX, a unit as Pint spells it, and a label in lower case that reads well after "the"."""

    symbol: str
    unit: str
    label: str
    _: KW_ONLY
    sign: str = ""
    """The convention, such as "tension positive". Without one, a negative value is an error."""
    whole: bool = False
    most: float | None = None
    """A bound that no real value passes, such as 1 for an efficiency."""
    tolerance: float | None = None
    """Relative, in place of the exam's."""
    absolute: float = 0.0
    """The least half-width of the accepted range, for a value that may lie near zero."""
    figures: int | None = None
    """Significant figures that a student is told to keep, where later steps magnify rounding."""
    is_word: bool = False
    synonyms: dict[str, str] = field(default_factory=dict)


Notation = Mapping[str, Quantity]


def word(label: str, **synonyms: str) -> Quantity:
    """A choice, verdict or designation. `safe="yes", not_safe="no"` lets students answer in those words."""
    spelled = {synonym.replace("_", " "): meaning for synonym, meaning in synonyms.items()}
    return Quantity("", "", label, is_word=True, synonyms=spelled)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def is_list(value: Value) -> bool:
    return not isinstance(value, _SINGLE)


def entries(value: Value) -> list[Any]:
    """The entries of a list, or a single value as a list of one."""
    return [float(entry) for entry in value] if is_list(value) else [value]
