"""Chooses practice for each student who fell short of a CO, on the families where the marks were lost."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice

from qbank.bank.dice import Dice
from qbank.bank.item import Question
from qbank.errors import named
from qbank.outcomes.attainment.assessment import graded_assessment
from qbank.outcomes.attainment.levels import CIE, attainment_of
from qbank.outcomes.attainment.notes import without_marks
from qbank.outcomes.attainment.rules import rules_of
from qbank.outcomes.results import Asked, Results, StudentResult
from qbank.papers.course import Course, Entry
from qbank.solver.quantity import Values, entries

_TRIES_FOR_NEW_DATA = 20


@dataclass
class Shortfall:
    student: StudentResult
    percents: dict[str, float]
    """In each CO whose target was not reached."""


@dataclass
class Exercise:
    entry: Entry
    question: Question
    after: str
    """The label of the exam's question that it follows up."""
    slips: list[str]


@dataclass
class PracticeSet:
    shortfall: Shortfall
    exercises: list[Exercise] = field(default_factory=list)


def shortfalls(results: Results, course: Course, notices: list[str]) -> list[Shortfall]:
    """By the course's target, among the scripts that are fully marked."""
    rules = rules_of(course).model_copy(update={"students": "present", "absent": "left-out", "unanswered": "zero"})
    test = graded_assessment(results, results.title, course, notices)
    attainment = attainment_of([test], [], None, course.outcomes, {}, rules)
    notices += (f"No practice set for {named(rolls)}: {why}." for why, rolls in without_marks(attainment, test).items())
    rows, found = {roll: row for row, roll in enumerate(attainment.students)}, []
    for student in results.students:
        row = rows[student.roll]
        percents = {
            outcome: float(tally.percent[row])
            for outcome, tally in attainment.tallies[CIE].items()
            if tally.counted[row] and not tally.reached[row]
        }
        if percents:
            found.append(Shortfall(student, percents))
    return found


class Tutor:
    def __init__(self, results: Results, course: Course, seed: int, count: int) -> None:
        self.results, self.seed, self.count = results, seed, count
        self.entries = course.usable_entries()
        self.in_exam = {one.item for form in results.forms for asked in form.values() for one in asked}
        self.data_used: dict[tuple[str, ...], set[object]] = {}

    def practice_set(self, shortfall: Shortfall) -> PracticeSet:
        """For each CO, a question for each of the `count` on which most marks were lost."""
        practice, student = PracticeSet(shortfall), shortfall.student
        for outcome in shortfall.percents:
            for label, asked in islice(self._losses(student, outcome), self.count):
                dice = Dice(self.seed, "practice", student.roll, label, asked.item)
                taken = {exercise.entry.item.id for exercise in practice.exercises}
                for entry in self._candidates(asked, outcome, dice):
                    if entry.item.id not in taken and (question := self._fresh(entry, asked.marks, dice)):
                        slips = list(dict.fromkeys(student.slots[label].slips))
                        practice.exercises.append(Exercise(entry, question, label, slips))
                        break
        return practice

    def _losses(self, student: StudentResult, outcome: str) -> Iterator[tuple[str, Asked]]:
        assert student.form is not None
        lost = {
            label: self.results.slots[label].out_of - attempt.marks
            for label, attempt in student.slots.items()
            if attempt.counted and self.results.slots[label].co == outcome
        }
        for label in sorted(lost, key=lambda label: -lost[label]):
            if lost[label] > 0:
                yield from ((label, asked) for asked in self.results.forms[student.form][label])

    def _candidates(self, asked: Asked, outcome: str, dice: Dice) -> list[Entry]:
        """The item itself, and for when it has no new data to give, the nearest others of its CO."""
        family = next((entry.item.family_id for entry in self.entries if entry.item.id == asked.item), "")
        return sorted(
            dice.shuffled([entry for entry in self.entries if entry.outcome == outcome]),
            key=lambda entry: (
                entry.item.id != asked.item,
                not family or entry.item.family_id != family,
                entry.topic != asked.topic,
                entry.item.kind != asked.kind,
            ),
        )

    def _fresh(self, entry: Entry, marks: float, dice: Dice) -> Question | None:
        item = entry.item
        for _ in range(_TRIES_FOR_NEW_DATA):
            question = item.draw(dice, marks if item.fits(marks) else item.full_marks)
            data = question.solution.data if question.solution else {}
            # Data that the question does not print cannot make it a new one.
            printed = tuple(name for name in question.givens if name in data)
            if not printed or getattr(item, "any_data", False):
                return None if item.id in self.in_exam else question
            if printed not in self.data_used:
                draws = (used for used in self.results.data_used if used.keys() >= set(printed))
                self.data_used[printed] = {_values_of(used, printed) for used in draws}
            if _values_of(data, printed) not in self.data_used[printed]:
                return question
        return None


def _values_of(data: Values, names: Sequence[str]) -> object:
    return tuple(tuple(entries(data[name])) for name in names)
