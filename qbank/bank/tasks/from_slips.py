"""Tasks made from a family's slips: numerical multiple choice, and finding the wrong step."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from itertools import combinations
from typing import ClassVar, Self, Unpack

from qbank.bank.box import Box, share_marks
from qbank.bank.dice import Dice
from qbank.bank.family import Family
from qbank.bank.item import OPTION_LETTERS, Item, Kind, Question
from qbank.bank.tasks.variations import Extras, derived
from qbank.bank.theory import OBJECTIVE_MARKS, option_box
from qbank.bank.wording import Ask
from qbank.errors import ImpossibleDataError
from qbank.solver.formula import holds, names_in
from qbank.solver.line import line_markup, value_text
from qbank.solver.method import Method, Slip, Solution
from qbank.solver.numerals import significant
from qbank.solver.quantity import Quantity, Values
from qbank.solver.searches import AnyStep
from qbank.solver.steps import Step
from qbank.solver.table import Table
from qbank.solver.tolerance import within

_DISTRACTORS = 3
_OPTION_FIGURES = 3
_LEAST_OPTION_GAP = 0.06


@dataclass(frozen=True)
class SlipTask(Item):
    _: KW_ONLY
    family: Family

    @property
    def result(self) -> str:
        return self.family.asks[0].find[0]

    @property
    def mark_ranges(self) -> Sequence[tuple[float, float]]:
        return self.family.mark_ranges

    @property
    def family_id(self) -> str:
        return self.family.family_id

    @property
    def has_figure(self) -> bool:
        return self.family.has_figure

    @property
    def tables(self) -> Mapping[str, Table]:
        return self.family.tables

    def with_tables(self, tables: Mapping[str, Table]) -> Self:
        return replace(self, family=self.family.with_tables(tables))


@dataclass(frozen=True)
class NumericalChoice(SlipTask):
    kind: ClassVar[Kind] = "objective"

    def draw(self, dice: Dice, marks: float, like: Question | None = None, pinned: Values | None = None) -> Question:
        from qbank.bank.drawing import draw_question

        def objection(question: Question) -> str:
            return "too few distractors" if len(self._distractors(question)) < _DISTRACTORS else ""

        question = draw_question(self.family, dice, marks, like, pinned or {}, objection)
        right = significant(question.answers[self.result], _OPTION_FIGURES)
        wrong = self._distractors(question)
        # Slips that all err one way would leave the right option the least or the greatest, so any rank is tried for.
        by_rank: dict[int, list[tuple[float, ...]]] = {}
        for chosen in combinations(wrong, _DISTRACTORS):
            by_rank.setdefault(sum(value < right for value in chosen), []).append(chosen)
        values = dice.shuffled([right, *dice.pick(by_rank[dice.pick(sorted(by_rank))])])
        return replace(
            question,
            item=self,
            boxes=(option_box(marks),),
            answers={"option": OPTION_LETTERS[values.index(right)]},
            options=[self.option_text(value) for value in values],
            option_slips=[wrong.get(value, "") for value in values],
        )

    def option_text(self, value: float) -> str:
        unit = self.family.method.notation[self.result].unit
        return value_text(significant(value, _OPTION_FIGURES), _OPTION_FIGURES, unit)

    def _distractors(self, question: Question) -> dict[float, str]:
        """What each slip gives, alone or with a second one, where that is plainly another number."""
        assert question.solution
        method, right = question.solution.method, question.answers[self.result]
        pairs = [
            Slip(f"{first.label}, and {second.label}", [f"{name} = {text}" for name, text in both.items()])
            for first, second in combinations([s for s in method.slips if holds(s.when, question.values)], 2)
            if len(both := first.formulae | second.formulae) == len(first.formulae) + len(second.formulae)
        ]
        found: dict[float, str] = {}
        for slip in (*method.slips, *pairs):
            with suppress(KeyError):
                value = significant(
                    method.solve_with(slip, question.solution.data).values[self.result], _OPTION_FIGURES
                )
                if value and not any(within(value, other, _LEAST_OPTION_GAP) for other in (right, *found)):
                    found[value] = slip.label
        return found


@dataclass(frozen=True)
class WrongStep(SlipTask):
    kind: ClassVar[Kind] = "numerical"

    def draw(self, dice: Dice, marks: float, like: Question | None = None, pinned: Values | None = None) -> Question:
        from qbank.bank.drawing import draw_question
        from qbank.solver.working import working

        def objection(question: Question) -> str:
            return "" if len(self._faulty_solutions(question)) >= 2 else "fewer than two steps can go wrong"

        question = draw_question(self.family, dice, marks, like, pinned or {}, objection)
        faulty = self._faulty_solutions(question)
        target = dice.pick(sorted(faulty))
        slip, solution = dice.pick(faulty[target])
        # Every step of the right working is shown, so that a missing one does not point to the fault.
        lines = working(solution, solution.leading_to([step.target for step in question.steps])[0])
        number = 1 + [line.name for line in lines].index(target)
        exhibit = "".join(f"\n{at}. {line_markup(line)}" for at, line in enumerate(lines, 1))
        for_step, for_result = share_marks(marks, [1, 1])
        step_number = Quantity("", "", "number of the wrong step", whole=True)
        return replace(
            question,
            item=self,
            text=f"{question.text}\n{exhibit}",
            boxes=(
                replace(question.boxes[0], marks=for_result),
                Box("wrong_step", "exact", step_number, for_step, needs=(self.result,)),
            ),
            answers={**question.answers, "wrong_step": float(number)},
            data_mark=0,
            explanation=f"Step {number} is wrong: {slip.label}.",
        )

    def _faulty_solutions(self, question: Question) -> dict[str, list[tuple[Slip, Solution]]]:
        """By step, the solutions with one slip written in its place."""
        assert question.solution
        plain_steps = {step.target for step in question.steps if isinstance(step, Step)}
        stated = {*question.givens, *(step.target for step in question.steps)}
        found: dict[str, list[tuple[Slip, Solution]]] = {}
        for slip in question.solution.method.slips:
            (name, formula), *others = slip.formulae.items()
            read = names_in(formula)
            if (
                others
                or name not in plain_steps
                or name in read
                or not read <= stated
                or not holds(slip.when, question.values)
            ):
                continue
            with suppress(ImpossibleDataError, KeyError):
                solution = self._method_with(question.solution.found_by[name], formula).solve(question.solution.data)
                if not question.boxes[0].accepts(solution.values[self.result], question.answers):
                    found.setdefault(name, []).append((slip, solution))
        return found

    def _method_with(self, right: AnyStep, formula: str) -> Method:
        key = right.target, right.when, formula
        if key not in self._faulty_methods:
            assert isinstance(right, Step)
            method, wrong = self.family.method, replace(right, equation=f"{right.target} = {formula}")
            # A note speaks of the right relation, and may be meant for the examiner.
            steps = [replace(wrong if step.target == right.target else step, note="") for step in method.steps]
            self._faulty_methods[key] = replace(method, steps=steps)
        return self._faulty_methods[key]

    @cached_property
    def _faulty_methods(self) -> dict[tuple[str, str, str], Method]:
        return {}


def multiple_choice(base: Family, id: str, title: str, result: str, **extras: Unpack[Extras]) -> NumericalChoice:
    """K3: one early result, with distractors from the slips. At least two slips must reach it."""
    family = derived(
        base, id, title, "K3", Ask(OBJECTIVE_MARKS, [result], lead="Choose the value of"), {"figure": None, **extras}
    )
    return NumericalChoice(id, title, bloom="K3", about=family.about, family=family)


def find_the_wrong_step(base: Family, id: str, title: str, result: str, **extras: Unpack[Extras]) -> WrongStep:
    """K4: a worked solution with one slip in it. Two slips or more must be written out in full, not as x = 2 * x."""
    lead = "In the solution below one step is wrong, and the rest follow from it. Give its number and correct"
    family = derived(base, id, title, "K4", Ask((4, 7), [result], lead=lead), extras)
    return WrongStep(id, title, bloom="K4", about=family.about, family=family)
