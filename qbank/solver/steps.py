"""The steps of a method. Each is plain data, so an exam record can freeze it."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Any, ClassVar, Literal, Self

from qbank.errors import ImpossibleDataError
from qbank.solver.formula import evaluate, holds, names_in, relation, rename, sides
from qbank.solver.numerals import to_multiple
from qbank.solver.quantity import Value, Values
from qbank.solver.run import Run
from qbank.solver.tolerance import EDGE_SLACK


@dataclass(frozen=True)
class BaseStep:
    _: KW_ONLY
    when: str = ""
    """The step applies only under this condition."""
    note: str = ""
    """A few words for the key, such as the name of the equation."""
    assume: str = ""
    """A sentence that every question which needs this step must print."""

    formula_fields: ClassVar[tuple[str, ...]] = ()

    @cached_property
    def target(self) -> str:
        """The name that the step finds; empty for a check."""
        return ""

    @cached_property
    def outputs(self) -> tuple[str, ...]:
        return (self.target,) if self.target else ()

    @cached_property
    def inputs(self) -> frozenset[str]:
        raise NotImplementedError

    @cached_property
    def reads(self) -> frozenset[str]:
        """The inputs, and whatever else is used when it is there."""
        return self.inputs | names_in(self.when)

    def apply(self, run: Run) -> None:
        raise NotImplementedError

    def renamed(self, new_names: Mapping[str, str]) -> Self:
        """The same step on other names, for a second design beside the first."""
        fields = {name: getattr(self, name) for name in ("when", *self.formula_fields)}
        changes: dict[str, Any] = {
            name: rename(text, new_names) for name, text in fields.items() if isinstance(text, str)
        }
        return replace(self, **changes)


@dataclass(frozen=True)
class Equation(BaseStep):
    equation: str
    _: KW_ONLY
    empirical: bool = False
    """The relation holds only in the units of its quantities, so its dimensions are not checked."""
    data_book: bool = False
    """A student would look this relation up, so the paper's data sheet prints it."""

    formula_fields: ClassVar[tuple[str, ...]] = ("equation",)

    @cached_property
    def target(self) -> str:
        return sides(self.equation)[0]

    @cached_property
    def formula(self) -> str:
        return sides(self.equation)[1]

    @cached_property
    def inputs(self) -> frozenset[str]:
        return names_in(self.formula, *(getattr(self, name) for name in self.formula_fields[1:]))

    def result(self, values: Values) -> Value:
        return relation(self.formula).evaluate(values)

    def apply(self, run: Run) -> None:
        run.settle(self.target, None if self.target in run.supplied else self.result(run.values))


@dataclass(frozen=True)
class Step(Equation):
    """`Step("torque = power / angular_speed")`"""

    _: KW_ONLY
    kind: Literal["step"] = "step"


@dataclass(frozen=True)
class Round(Equation):
    """`Round("diameter = diameter_required", to=5)`. The question states the rule, and the answer must be exact."""

    _: KW_ONLY
    to: float | str = 1
    way: Literal["up", "down", "nearest"] = "up"
    kind: Literal["round"] = "round"

    formula_fields: ClassVar[tuple[str, ...]] = ("equation", "to")

    def result(self, values: Values) -> Value:
        return to_multiple(evaluate(self.formula, values), evaluate(self.to, values), self.way)


@dataclass(frozen=True)
class Band(Equation):
    """A proportion for which any value from `low` to `high` is right; the equation gives the one that the key adopts.

    It also finds `<name>_min` and `<name>_max`.
    """

    low: str
    high: str
    _: KW_ONLY
    to: float | None = None
    """The key rounds its choice up to a multiple of this."""
    at_least: str = ""
    """A further lower limit, which may lie inside the band."""
    kind: Literal["band"] = "band"

    formula_fields: ClassVar[tuple[str, ...]] = ("equation", "low", "high", "at_least")

    @cached_property
    def outputs(self) -> tuple[str, ...]:
        return self.target, f"{self.target}_min", f"{self.target}_max"

    def limits(self, values: Values) -> tuple[float, float]:
        return max(evaluate(self.low, values), evaluate(self.at_least or 0, values)), evaluate(self.high, values)

    def result(self, values: Values) -> Value:
        choice = evaluate(self.formula, values)
        return to_multiple(choice, self.to) if self.to else choice

    def apply(self, run: Run) -> None:
        if run.values.keys() >= names_in(self.low, self.high):
            run.settle(self.outputs[1], evaluate(self.low, run.values))
            run.settle(self.outputs[2], evaluate(self.high, run.values))
        super().apply(run)


@dataclass(frozen=True)
class Choose(Equation):
    """A size that the student chooses freely, to be judged by the `Demand` steps. The equation gives one valid size."""

    _: KW_ONLY
    to: float = 1
    kind: Literal["choose"] = "choose"

    def result(self, values: Values) -> Value:
        return to_multiple(evaluate(self.formula, values), self.to)


@dataclass(frozen=True)
class Verdict(BaseStep):
    """`Verdict("safe", "stress <= allowable_stress")` is "yes" or "no".

    With a mapping from words to conditions it is the first word whose condition holds, else `otherwise`.
    """

    name: str
    test: str | dict[str, str]
    otherwise: str = "no"
    _: KW_ONLY
    kind: Literal["verdict"] = "verdict"

    @cached_property
    def cases(self) -> dict[str, str]:
        return {"yes": self.test} if isinstance(self.test, str) else self.test

    @cached_property
    def target(self) -> str:
        return self.name

    @cached_property
    def inputs(self) -> frozenset[str]:
        return names_in(*self.cases.values())

    def apply(self, run: Run) -> None:
        run.settle(
            self.name, next((word for word, test in self.cases.items() if holds(test, run.values)), self.otherwise)
        )

    def renamed(self, new_names: Mapping[str, str]) -> Self:
        cases = {word: rename(test, new_names) for word, test in self.cases.items()}
        return replace(super().renamed(new_names), name=rename(self.name, new_names), test=cases)


@dataclass(frozen=True)
class Check(BaseStep):
    condition: str
    text: str

    formula_fields: ClassVar[tuple[str, ...]] = ("condition",)

    @cached_property
    def inputs(self) -> frozenset[str]:
        return names_in(self.condition)


@dataclass(frozen=True)
class Require(Check):
    """Data that fail the condition are impossible; the text names the cause. It prints nothing in a key."""

    _: KW_ONLY
    kind: Literal["require"] = "require"

    def apply(self, run: Run) -> None:
        if not holds(self.condition, run.values):
            raise ImpossibleDataError(self.text)


@dataclass(frozen=True)
class Demand(Check):
    """A requirement of an open design, which the question states in the words of the text."""

    _: KW_ONLY
    kind: Literal["demand"] = "demand"

    def apply(self, run: Run) -> None:
        """A design that fails a demand can still be worked through."""

    def is_met(self, values: Values) -> bool:
        """A limit may be passed by as little as a student's rounding could hide."""
        if not values.keys() >= self.inputs:
            return False
        factors = (1, 1 - EDGE_SLACK, 1 + EDGE_SLACK)
        numbers = [name for name in self.inputs if isinstance(values[name], float)]
        nudged = ({**values, name: values[name] * factor} for factor in factors for name in numbers)
        return any(holds(self.condition, attempt) for attempt in nudged)


def governing(name: str, verdict: str = "", *, least: bool = False, **candidates: str) -> list[Step | Verdict]:
    """The greatest (or least) of the candidates, and the word that names it; the first wins a tie.

    `governing("thickness_required", "governing_criterion", strength="for_strength", thermal="for_heat")`
    """
    extreme, sign = ("min", "<=") if least else ("max", ">=")
    steps: list[Step | Verdict] = [Step(f"{name} = {extreme}({', '.join(candidates.values())})")]
    words, values = list(candidates), list(candidates.values())
    tests = {
        word: " and ".join(f"{values[at]} {sign} {rival}" for rival in values[at + 1 :])
        for at, word in enumerate(words[:-1])
    }
    return [*steps, Verdict(verdict, tests, words[-1])] if verdict else steps
