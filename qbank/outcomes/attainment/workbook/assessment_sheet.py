"""A test's raw marks, and each student's score in each CO."""

import math
from collections.abc import Sequence

import numpy as np

from qbank.files.grid import column_letters
from qbank.files.writing import Formula, Worksheet
from qbank.outcomes.attainment.assessment import ABSENT, DECIMALS, Choice, Scored, Student
from qbank.outcomes.attainment.rules import Rules
from qbank.outcomes.attainment.workbook.formulae import Cells, figure, whole

_SCORE_TITLES = ("marks", "out of", "answered", "%")
_FIRST_MARK = 3
# A student takes some forty formulae in each test, which are slow to write and to open.
MOST_STUDENTS_LIVE = 1000


class AssessmentSheet:
    """Three blocks of columns: the marks, whether each counts, and the sums for each CO."""

    def __init__(self, name: str, test: Scored, rules: Rules) -> None:
        self.name, self.test, self.rules = name, test, rules
        self.outcomes, self.width = list(test.scores), len(test.assessment.questions)
        self.is_live = len(test.assessment.students) <= MOST_STUDENTS_LIVE
        self.head_rows = 3 + len(self.outcomes)
        self.row_of = {student.roll: row for row, student in enumerate(test.assessment.students, self.head_rows + 1)}
        self.letters = [column_letters(_FIRST_MARK + at) for at in range(2 * self.width + 4 * len(self.outcomes))]
        self.choice_of = {
            at: (choice, side) for choice in test.assessment.choices for side in choice.alternatives for at in side
        }

    def score(self, outcome: str, title: str, row: int) -> str:
        return f"{self.letters[2 * self.width + 4 * self.outcomes.index(outcome) + _SCORE_TITLES.index(title)]}{row}"

    def worksheet(self) -> Worksheet:
        assessment = self.test.assessment
        labels = [question.label for question in assessment.questions]
        titles = [f"{outcome} {title}" for outcome in self.outcomes for title in _SCORE_TITLES]
        rows: list[Cells] = [
            ["Test", assessment.name],
            ["Maximum", None, None, *(q.maximum for q in assessment.questions)],
        ]
        rows += ([name, None, None, *(int(name in q.outcomes) for q in assessment.questions)] for name in self.outcomes)
        rows.append(["Roll No", "Name", "Left out", *labels, *(f"{label} counts" for label in labels), *titles])
        sums = [
            column
            for one in self.test.scores.values()
            for column in (one.earned, one.out_of, one.answered, one.percent)
        ]
        figures = np.column_stack([self.test.counts, *sums]).tolist()
        for student, own in zip(assessment.students, figures, strict=True):
            worked = self._formulae(student, own) if self.is_live else [None if math.isnan(one) else one for one in own]
            rows.append([student.roll, student.name, student.left_out, *student.marks, *worked])
        return Worksheet(self.name, rows, self.head_rows, frozen_columns=1, widths={0: 18, 1: 26})

    def _formulae(self, student: Student, figures: list[float]) -> Cells:
        """What gives the `figures` of the last two blocks."""
        row = self.row_of[student.roll]
        cells: Cells = [
            0 if at in student.passed_over else whole(self._counts(at, row), figures[at]) for at in range(self.width)
        ]
        for outcome in self.outcomes:
            cells += self._scores(outcome, row, *figures[len(cells) : len(cells) + len(_SCORE_TITLES)])
        return cells

    def _counts(self, at: int, row: int) -> str:
        cell, conditions = f"{self.letters[at]}{row}", [f'$C{row}=""']
        if self.rules.absent == "left-out":
            conditions.append(f'{cell}<>"{ABSENT}"')
        if self.rules.unanswered == "left-out":
            conditions.append(f"NOT(ISBLANK({cell}))")
        if at in self.choice_of:
            conditions.append(self._is_chosen(*self.choice_of[at], row))
        return f"IF(AND({','.join(conditions)}),1,0)"

    def _is_chosen(self, choice: Choice, side: list[int], row: int) -> str:
        """Fewer alternatives beat this one than the choice takes."""

        def merit(columns: Sequence[int]) -> str:
            cells = ",".join(f"{self.letters[at]}{row}" for at in columns)
            answered = f"ROUND(SUM({cells}),{DECIMALS})" if self.rules.either_or == "better" else "0"
            return f"IF(COUNT({cells})=0,-1,{answered})"

        others = (other for other in choice.alternatives if other is not side)
        beaten = (f"({merit(other)}{'>=' if other[0] < side[0] else '>'}{merit(side)})" for other in others)
        return f"0+{'+'.join(beaten)}<{choice.take}"

    def _scores(self, outcome: str, row: int, *figures: float) -> list[Formula]:
        first, last = self.letters[0], self.letters[self.width - 1]
        serves = 3 + self.outcomes.index(outcome)
        marks = f"${first}{row}:${last}{row}"
        counts = f"${self.letters[self.width]}{row}:${self.letters[2 * self.width - 1]}{row}"
        counting = f"{counts},${first}${serves}:${last}${serves}"
        earned, out_of = self.score(outcome, "marks", row), self.score(outcome, "out of", row)
        return [
            whole(f"SUMPRODUCT({marks},{counting})", figures[0]),
            whole(f"SUMPRODUCT(${first}$2:${last}$2,{counting})", figures[1]),
            whole(f"SUMPRODUCT(ISNUMBER({marks})*1,{counting})", figures[2]),
            figure(f'IF({out_of}>0,ROUND(100*{earned}/{out_of},{DECIMALS}),"")', figures[3]),
        ]
