"""The state of one pass through a list of steps."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from qbank.errors import ImpossibleDataError
from qbank.solver.formula import holds
from qbank.solver.quantity import Notation, Value, Values, entries

if TYPE_CHECKING:
    from qbank.solver.steps import BaseStep

# Called with a step's name, its result and all the values so far; returns the value to carry on with.
Carry = Callable[[str, Value, Values], Value]


@dataclass
class Run:
    notation: Notation
    values: dict[str, Value]
    supplied: frozenset[str]
    """Names that the user gave. Such a value replaces its step."""
    carry: Carry | None = None
    carry_in_trials: bool = True
    settled: set[str] = field(default_factory=set)
    trace: list["BaseStep"] = field(default_factory=list)

    def perform(self, steps: Iterable["BaseStep"]) -> None:
        """Of several steps for one name, the first that applies is taken. A step that lacks an input is passed over."""
        values, settled, supplied = self.values, self.settled, self.supplied
        known = values.keys()
        for step in steps:
            target = step.target
            if target in settled or (step.when and not holds(step.when, values)):
                continue
            if target in supplied or known >= step.inputs:
                try:
                    step.apply(self)
                except (ArithmeticError, ValueError, IndexError) as error:
                    what = self.notation[target].label if target else "check"
                    raise ImpossibleDataError(f"the {what} has no real value with these data") from error
                self.trace.append(step)

    def settle(self, name: str, value: Value) -> None:
        """Record a step's result, unless the user has given that value."""
        self.settled.add(name)
        if name in self.supplied:
            return
        if self.carry:
            self.values[name] = value
            value = self.carry(name, value, self.values)
            del self.values[name]
        ordinary = type(value) is float and 0 <= value < math.inf and self.notation[name].most is None
        if not ordinary and not isinstance(value, str):
            self._check(name, value)
        self.values[name] = value

    def trial(self, steps: Iterable["BaseStep"], guess: Values) -> dict[str, Value]:
        """The values that the steps would give with a guess, leaving this run as it is."""
        carry = self.carry if self.carry_in_trials else None
        attempt = Run(self.notation, {**self.values, **guess}, self.supplied, carry, settled=set(self.settled))
        attempt.perform(steps)
        return attempt.values

    def _check(self, name: str, value: Value) -> None:
        quantity = self.notation[name]
        for number in entries(value):
            if not math.isfinite(number):
                raise OverflowError(name)
            if number < 0 and not quantity.sign:
                raise ImpossibleDataError(f"the {quantity.label} comes out negative with these data")
            if quantity.most is not None and number > quantity.most:
                raise ImpossibleDataError(f"the {quantity.label} comes out above {quantity.most:g} with these data")
