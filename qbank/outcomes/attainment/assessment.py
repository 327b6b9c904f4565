"""The marks of one test, from whichever source, and each student's score in each CO."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from qbank.errors import QbankError, named
from qbank.outcomes.attainment.rules import Rules
from qbank.outcomes.items.statistics import Vector
from qbank.outcomes.results import Results
from qbank.papers.course import Course

Flags = NDArray[np.bool_]
Mark = float | Literal["AB"] | None
"""None is a question that was not answered."""

ABSENT: Literal["AB"] = "AB"
# The reasons for leaving a whole row out.
UNFINISHED, IN_REVIEW, NOTHING_ENTERED, NO_ROW = "marking unfinished", "awaiting review", "no marks entered", "no row"
NOT_YET_MARKED = (UNFINISHED, IN_REVIEW, NOTHING_ENTERED)
# Figures are rounded to so many decimals before they are compared, here and in the workbook, so that floats
# cannot put 0.1 + 0.2 above 0.3.
DECIMALS = 9


@dataclass(frozen=True)
class Question:
    label: str
    outcomes: tuple[str, ...]
    """With several, the whole mark serves each."""
    maximum: float


@dataclass(frozen=True)
class Choice:
    """So many of the alternatives count. Each is a list of positions among the questions."""

    alternatives: list[list[int]]
    take: int = 1

    @property
    def columns(self) -> list[int]:
        return [at for side in self.alternatives for at in side]


@dataclass
class Student:
    roll: str
    name: str
    marks: list[Mark]
    left_out: str = ""
    passed_over: frozenset[int] = frozenset()
    """Questions that the marking has already found not to count."""

    @property
    def is_absent(self) -> bool:
        return not self.left_out and all(mark == ABSENT for mark in self.marks)


@dataclass
class Assessment:
    name: str
    source: str
    questions: list[Question]
    students: list[Student]
    choices: list[Choice] = field(default_factory=list)
    exam_code: str = ""
    """Of a paper that qbank marked."""


@dataclass(frozen=True)
class Scores:
    """Of one CO, with an entry for each student."""

    earned: Vector
    out_of: Vector
    answered: Vector

    @property
    def percent(self) -> Vector:
        """NaN for a student who has no question that counts."""
        return np.round(100 * self.earned / np.where(self.out_of > 0, self.out_of, np.nan), DECIMALS)


class Scored:
    """An assessment under a course's rules."""

    def __init__(self, assessment: Assessment, rules: Rules) -> None:
        self.assessment = assessment
        students, questions = assessment.students, assessment.questions
        cells = np.array([student.marks for student in students], dtype=object).reshape(len(students), len(questions))
        absent = cells == ABSENT
        answered = ~absent & np.not_equal(cells, np.array(None))
        marks = np.where(answered, cells, 0).astype(float)

        self.counts: Flags = np.ones(marks.shape, dtype=bool)
        for row, student in enumerate(students):
            self.counts[row, slice(None) if student.left_out else list(student.passed_over)] = False
        if rules.absent == "left-out":
            self.counts &= ~absent
        if rules.unanswered == "left-out":
            self.counts &= answered | absent
        for choice in assessment.choices:
            self._choose(choice, marks if rules.either_or == "better" else np.zeros(marks.shape), answered)
        self.blanks_as_zero: Flags = self.counts & ~answered & ~absent

        maxima = np.array([question.maximum for question in questions])
        self.scores: dict[str, Scores] = {}
        for outcome in dict.fromkeys(outcome for question in questions for outcome in question.outcomes):
            own = self.counts & [outcome in question.outcomes for question in questions]
            self.scores[outcome] = Scores((marks * own).sum(1), (maxima * own).sum(1), (answered & own).sum(1) * 1.0)

    def _choose(self, choice: Choice, merit: Vector, answered: Flags) -> None:
        """An answered alternative beats an unanswered one, and on a tie the earlier wins."""
        merits = [np.where(answered[:, at].any(1), merit[:, at].sum(1), -1) for at in choice.alternatives]
        ranks = np.argsort(-np.round(merits, DECIMALS), axis=0, kind="stable").argsort(axis=0)
        for columns, rank in zip(choice.alternatives, ranks, strict=True):
            self.counts[:, columns] &= (rank < choice.take)[:, None]


def graded_assessment(results: Results, source: str, course: Course, notices: list[str]) -> Assessment:
    """From the results of `qbank grade`. A roll number with several rows awaits review, and is listed once."""
    if unknown := sorted({slot.co for slot in results.slots.values()} - set(course.outcomes)):
        raise QbankError(f"{source} has marks for {named(unknown)}, which the course lacks. Check --course.")
    if results.course_name != course.settings.name:
        notices.append(
            f'{source} was set for "{results.course_name}", but the course in use is "{course.settings.name}". '
            "If that is wrong, name the right one with --course."
        )
    slots = {label: slot for label, slot in results.slots.items() if slot.remedy != "drop"}
    students = {roll: Student(roll, "", [None] * len(slots), NO_ROW) for roll in results.no_row}
    for result in results.students:
        student = students[result.roll] = Student(result.roll, result.name, [None] * len(slots))
        if result.status == "absent":
            student.marks = [ABSENT] * len(slots)
        elif result.status == "complete":
            attempts = [result.slots.get(label) for label in slots]
            student.marks = [attempt.marks if attempt and attempt.attempted else None for attempt in attempts]
            student.passed_over = frozenset(at for at, one in enumerate(attempts) if not (one and one.counted))
        else:
            student.left_out = IN_REVIEW if result.status == "review" else UNFINISHED
    # An absentee who counts as zero misses one side of each OR, not both: those of any script that was marked.
    marked = next((one for one in students.values() if not one.left_out and not one.is_absent), None)
    for student in students.values():
        if marked and student.is_absent:
            student.passed_over = marked.passed_over
    if awarded := [label for label, slot in slots.items() if slot.remedy == "award"]:
        notices.append(f"{source}: everyone present was given the marks of {named(awarded)}, and they count here.")
    questions = [Question(label, (slot.co,), slot.out_of) for label, slot in slots.items()]
    return Assessment(results.title, source, questions, list(students.values()), exam_code=results.code)
