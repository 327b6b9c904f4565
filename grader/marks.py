"""What marking gives: for a box, a slot, a script and a class."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from operator import attrgetter
from typing import Literal, Self

from qbank.papers.record import Exam, Variant
from qbank.solver.quantity import Value

Verdict = Literal[
    "correct",
    "follows",  # right for the student's own earlier wrong value
    "incorrect",
    "blank",
    "review",  # could not be read with certainty
    "pending",  # waits for the teacher's mark
    "teacher",  # the teacher gave the mark
]
Status = Literal["complete", "incomplete", "review", "absent"]


class _Light:
    """Pickled and copied as its fields in order, which is several times quicker. A large class has half a million."""

    __slots__: tuple[str, ...] = ()

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), _getter(self.__slots__)(self)

    def copy(self) -> Self:
        """A shallow one."""
        return type(self)(*_getter(self.__slots__)(self))


@cache
def _getter(names: tuple[str, ...]) -> Callable[[object], tuple[object, ...]]:
    return attrgetter(*names)


@dataclass(slots=True)
class BoxMark(_Light):
    code: str
    verdict: Verdict
    typed: str = ""
    value: Value = None
    """As it was read."""
    marks: float = 0.0
    reason: str = ""
    slip: str = ""


@dataclass(slots=True)
class SlotMark(_Light):
    label: str
    boxes: list[BoxMark]
    marks: float
    out_of: float
    attempted: bool
    waiting: Literal["", "incomplete", "review"] = ""
    declined: bool = False
    """The teacher has said that it was not attempted."""
    counted: bool = False
    """It is among the best attempts."""
    note: str = ""


@dataclass(slots=True)
class ScriptMark:
    roll: str
    name: str
    set_value: str
    variant: Variant | None
    """None if the script could not be matched with a paper, and so is not marked."""
    status: Status
    slots: dict[str, SlotMark] = field(default_factory=dict)
    questions: dict[str, float] = field(default_factory=dict)
    """The marks of each numbered question that was attempted and counts."""
    outcomes: dict[str, tuple[float, float]] = field(default_factory=dict)
    """For each CO, the marks earned and the maximum of the questions that count."""
    total: float | None = None
    remarks: list[str] = field(default_factory=list)


@dataclass
class Graded:
    exam: Exam
    scripts: list[ScriptMark]
    maximum: float
    """Less any question that was dropped."""
    missing: list[str]
    """Students with a personal paper but no row of responses."""
    notices: list[str]
