"""Judges the boxes of one problem: by the key, by the student's own choices, and by follow-through."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from grader.marks import BoxMark
from qbank.bank.box import Box
from qbank.errors import ImpossibleDataError
from qbank.papers.record import Drawn
from qbank.solver.formula import holds
from qbank.solver.method import Method, Slip
from qbank.solver.numerals import significant
from qbank.solver.quantity import Value, Values
from qbank.solver.run import Carry
from qbank.solver.steps import Band, Demand
from qbank.solver.tolerance import within

# A wrong value that no known slip explains is carried on only if it is this near the right one, as a factor.
_BELIEVABLE_VALUE = 10
_BELIEVABLE_SIZE = 3
_LARGEST_POWER_OF_TEN = 9


@dataclass
class Solver:
    """One variant's problem. Every script of a set shares it."""

    method: Method
    drawn: Drawn

    @cached_property
    def slipped(self) -> list[tuple[Slip, Values]]:
        return self.with_each_slip(None)

    def with_each_slip(self, adopt: Carry | None) -> list[tuple[Slip, Values]]:
        """The answers that each known slip leads to."""
        found: list[tuple[Slip, Values]] = []
        for slip in self.method.slips:
            values = self.method.solve_with(slip, self.drawn.data, adopt).values
            # A slip's value for a proportion is one number, not a band.
            bands = {step.target for step in self.method.steps if isinstance(step, Band)} & slip.formulae.keys()
            ends = {f"{name}_{end}": values[name] for name in bands & values.keys() for end in ("min", "max")}
            found.append((slip, {**values, **ends}))
        return found


def judge_problem(boxes: Sequence[Box], marks: Mapping[str, BoxMark], solver: Solver, tolerance: float) -> None:
    """Sets the verdict and reason of each box that holds a value. `marks` are by the boxes' names."""
    drawn = solver.drawn
    given = {box.name: box for box in boxes if marks[box.name].value is not None and box.kind != "teacher"}
    has_choices = any(box.kind in ("band", "free") for box in boxes)
    if not has_choices and all(box.accepts(marks[name].value, drawn.answers, tolerance) for name, box in given.items()):
        for name in given:
            marks[name].verdict = "correct"
    elif given:
        _Problem(boxes, given, marks, solver, tolerance).judge()
    for name, box in given.items():
        if box.needs and marks[name].verdict != "incorrect" and not any(_supports(marks[one]) for one in box.needs):
            marks[name].verdict = "incorrect"
            marks[name].reason = "It earns its mark only with the figure that decides it."


def _supports(figure: BoxMark) -> bool:
    return figure.verdict in ("correct", "follows", "teacher") or bool(figure.slip)


class _Problem:
    def __init__(
        self,
        boxes: Sequence[Box],
        given: dict[str, Box],
        marks: Mapping[str, BoxMark],
        solver: Solver,
        tolerance: float,
    ) -> None:
        self.given, self.marks, self.solver, self.tolerance = given, marks, solver, tolerance
        self.method, self.drawn = solver.method, solver.drawn
        self.free = [box.name for box in boxes if box.kind == "free"]
        self.has_choices = any(box.kind in ("band", "free") for box in boxes)
        self.key: dict[str, Value] = dict(self.drawn.answers)
        self.design_fault = ""
        self.slips_made: list[Values] = []
        self.wrong_values: dict[str, Value] = {}
        self.judged: set[str] = set()

    def judge(self) -> None:
        if self.has_choices:
            self._rework_key()
        if self.design_fault or not all(self._accepts(name, self.key) for name in self.given):
            # The student's values may lead nowhere. What was judged on the way stands.
            with suppress(ImpossibleDataError):
                self.method.solve(self.drawn.data, self._follow, carry_in_trials=False)
        for name in self.given:
            if name not in self.judged:
                self._judge_box(name, {})

    def _accepts(self, name: str, answers: Values) -> bool:
        return name in answers and self.given[name].accepts(self.marks[name].value, answers, self.tolerance)

    def _expected(self, name: str, value: Value, values: Values) -> dict[str, Value]:
        """The answer for one box at this point of a solution."""
        if self.given[name].kind != "band":
            return {name: value}
        band = next(step for step in self.method.makers[name] if isinstance(step, Band) and holds(step.when, values))
        # After a slip the lower limit can pass the upper one, and a student can then only take either.
        return dict(zip(band.outputs, (value, *sorted(band.limits(values))), strict=True))

    def _adopt(self, name: str, value: Value, values: Values) -> Value:
        """Carries on with the student's choice where the choice was the student's to make."""
        kind = self.given[name].kind if name in self.given else ""
        permitted = kind == "band" and self._accepts(name, self._expected(name, value, values))
        return self.marks[name].value if permitted or (kind == "free" and self.marks[name].value > 0) else value

    def _rework_key(self) -> None:
        """The key for a student who chose other permissible sizes than the key did."""

        def noting(name: str, value: Value, values: Values) -> Value:
            if name in self.given and self.given[name].kind == "band":
                self.key.update(self._expected(name, value, values))
            return self._adopt(name, value, values)

        try:
            own = self.method.solve(self.drawn.data, noting, carry_in_trials=False)
        except ImpossibleDataError as error:
            self.design_fault = f"The design is impossible: {error}." if self.free else ""
            return
        self.key.update({name: own.values[name] for name in self.given if name in own.values})
        if any(name not in self.given or self.marks[name].value <= 0 for name in self.free):
            self.design_fault = "The design lacks a size."
        elif any(self.given[name].quantity.whole and self.marks[name].value % 1 for name in self.free):
            self.design_fault = "A count must be a whole number."
        elif failed := [step for step in self.method.steps if isinstance(step, Demand) and not step.is_met(own.values)]:
            self.design_fault = f"The design fails this requirement: {failed[0].text}."

    def _follow(self, name: str, value: Value, values: Values) -> Value:
        """Judges a box against what the student's earlier values give, and returns the value to carry on with."""
        if name not in self.given:
            return value
        mark = self.marks[name]
        self._judge_box(name, self._expected(name, value, values))
        if mark.verdict == "correct":
            return mark.value
        if mark.verdict == "follows" or self._believable(name, value):
            self.wrong_values[name] = mark.value
            return mark.value
        return value

    def _judge_box(self, name: str, following: Values) -> None:
        self.judged.add(name)
        mark = self.marks[name]
        if name in self.free:
            mark.verdict, mark.reason = ("incorrect", self.design_fault) if self.design_fault else ("correct", "")
        elif self.design_fault:
            # A figure of a failed design counts only if it is right for believable sizes of the student's own.
            if self.wrong_values.keys() >= set(self.free) and self._follows(name, following):
                mark.verdict, mark.reason = "follows", "It is right for the sizes chosen."
        elif self._accepts(name, self.key) or (not self.wrong_values and self._accepts(name, following)):
            # The second case is a right step from accepted values whose small errors have added up.
            mark.verdict = "correct"
        elif any(self._follows(name, answers) for answers in (following, *self.slips_made)):
            mark.verdict, mark.reason = "follows", "It follows from an earlier error."
        else:
            self._diagnose(name, following)

    def _follows(self, name: str, answers: Values) -> bool:
        if not self._accepts(name, answers):
            return False
        value = self.marks[name].value
        if isinstance(value, str):
            return True
        # Writing a wrong value again is no step, unless the right solution repeats it too.
        copied = [
            other for other, wrong in self.wrong_values.items() if wrong == value and self.key[other] != self.key[name]
        ]
        return value not in (0, 1) and not (copied and not self.slips_made)

    @cached_property
    def _slipped(self) -> list[tuple[Slip, Values]]:
        return self.solver.with_each_slip(self._adopt) if self.has_choices else self.solver.slipped

    def _diagnose(self, name: str, following: Values) -> None:
        mark = self.marks[name]
        # A verdict has so few words that matching a slip's says nothing, and nor does a zero or a one.
        if mark.value in (0, 1) or (isinstance(mark.value, str) and self.given[name].needs):
            return
        if matching := [(slip, answers) for slip, answers in self._slipped if self._accepts(name, answers)]:
            # Two slips can give about the same value here and part later, so the later boxes may follow either.
            self.slips_made += [answers for _, answers in matching]
            if isinstance(mark.value, float):
                matching.sort(key=lambda match: abs(match[1][name] - mark.value))
            mark.slip = matching[0][0].label
            mark.reason = f"This is what comes of a known slip: {mark.slip}."
            return
        for expected in (self.key[name], following.get(name)):
            if isinstance(expected, float) and expected and mark.value and self.given[name].kind == "number":
                ratio = mark.value / expected
                power = round(math.log10(abs(ratio)))
                if within(ratio, -1, self.tolerance):
                    mark.reason = "The size is right but the sign is wrong."
                elif 0 < abs(power) <= _LARGEST_POWER_OF_TEN and within(ratio, 10.0**power, self.tolerance):
                    mark.slip = "a wrong power of ten"
                    mark.reason = (
                        f"It is {10 ** abs(power):,} times too {'large' if power > 0 else 'small'}: check the units."
                    )

    def _believable(self, name: str, expected: Value) -> bool:
        """Whether a wrong value looks worked out. Zeros, ones, round guesses and wrong signs do not."""
        mark, box = self.marks[name], self.given[name]
        if isinstance(mark.value, str):
            return mark.value in box.words
        if mark.slip:
            return True
        if mark.value in (0, 1) or mark.value * expected <= 0:
            return False
        if box.kind == "number" and significant(mark.value, 1) == mark.value:
            return False
        limit = _BELIEVABLE_VALUE if box.kind == "number" else _BELIEVABLE_SIZE
        return bool(1 / limit < mark.value / expected < limit)
