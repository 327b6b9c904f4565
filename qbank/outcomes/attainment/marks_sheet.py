"""Reads a teacher's own marks sheet, from a paper that was set elsewhere."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from qbank.errors import QbankError, named
from qbank.files.grid import Span
from qbank.files.headings import find_column, heading_key
from qbank.files.tables import Table, read_tables
from qbank.outcomes.attainment.assessment import (
    ABSENT,
    NOTHING_ENTERED,
    UNFINISHED,
    Assessment,
    Mark,
    Question,
    Student,
)
from qbank.outcomes.attainment.cells import is_no_entry, number_in, refuse_doubtful
from qbank.outcomes.attainment.choices import choice_text, choices_around_or, evident_choices, stated_choices
from qbank.outcomes.attainment.rules import Rules
from qbank.outcomes.attainment.sheet_columns import is_end_exam, is_or, mark_columns, no_marks_error, question_of
from qbank.outcomes.attainment.sheet_head import Head, Heading

_ABSENT = re.compile(r"(?:a|ab|abs|absent|aa+)\.?", re.IGNORECASE)
_UNMARKED = re.compile(r"\?+|pending|nm|not marked|unmarked|wh|withheld|incomplete|review", re.IGNORECASE)
_YES = ("y", "yes", "1", "true")
_NAME = ("Name of the student", "Name of student", "Student name", "Name of the candidate", "Name")


def read_marks_sheet(
    path: Path, known: Sequence[str], rules: Rules, notices: list[str], *, end_exam: bool
) -> list[Assessment]:
    """One assessment for each test. A file that holds both internal tests and the end exam gives the kind asked for."""
    found = read_tables(path)
    notices += found.file_notices
    tables = [table for table in found.tables if table.student_rows]
    if not tables:
        raise QbankError(
            "\n".join([f"{path} has no student's marks. Give each row a roll number.", *found.notices[:5]])
        )
    tests = [test for table in tables for test in _tests_of(table, len(tables) > 1, notices)]
    wanted = [test for test in tests if is_end_exam(test.name) == end_exam] or tests
    if others := [test.name for test in tests if test not in wanted]:
        notices.append(f"{path}: its {named(others)} is not counted under {'SEE' if end_exam else 'CIE'}.")
    for test in wanted:
        if not end_exam and not any(heading.outcome for heading in test.headings):
            raise no_marks_error(test.source)
    if not wanted:
        raise no_marks_error(str(path))
    return [_Reader(test, known, rules, notices).assessment(path) for test in wanted]


@dataclass(eq=False)
class _Test:
    name: str
    source: str
    head: Head
    headings: list[Heading]


def _tests_of(table: Table, several: bool, notices: list[str]) -> list[_Test]:
    head, sheet = Head(table), table.sheet
    notices += (message for row, message in table.unsure.items() if row not in head.used_rows)
    headings = mark_columns(head)
    if not any(heading.outcome or heading.maximum for heading in headings) and several:
        notices.append(f"{sheet.place(table.header_row)}: this table has no COs or maxima, so it was left out.")
        return []
    tests: dict[str, _Test] = {}
    for heading in headings:
        name = " ".join(dict.fromkeys(filter(None, (sheet.name if several else "", heading.test))))
        source = f"{sheet.place()}, {heading.test}" if heading.test else sheet.place()
        tests.setdefault(heading_key(name), _Test(name, source, head, [])).headings.append(heading)
    return list(tests.values())


class _Reader:
    def __init__(self, test: _Test, known: Sequence[str], rules: Rules, notices: list[str]) -> None:
        self.test, self.table, self.sheet, self.notices = test, test.head.table, test.head.sheet, notices
        self.headings = [heading for heading in test.headings if not is_or(heading)]
        self.questions = [question_of(heading, known, notices) for heading in self.headings]
        self.grades = {grade.upper().replace(" ", ""): percent for grade, percent in rules.grades.items()}
        self.grades_met: dict[str, float] = {}
        header = self.table.header
        self.name_column = find_column(header, *_NAME)
        self.yes_if_absent = find_column(header, "Is absent", "Absent")
        self.status_columns = {find_column(header, name) for name in ("Attendance", "Status", "Remarks", "Total")}
        self.merged: dict[int, list[Span]] = {}
        for span in self.sheet.merged:
            for row in range(span.top, min(span.bottom + 1, len(self.sheet.rows))):
                self.merged.setdefault(row, []).append(span)

    def assessment(self, path: Path) -> Assessment:
        rows: dict[str, int] = {}
        for row in self.table.student_rows:
            if (first := rows.setdefault(self.table.roll(row), row)) != row:
                raise QbankError(
                    f"{self.sheet.place(row)}: roll number {self.table.roll(row)} is also in row {first + 1}. "
                    "Correct or remove one."
                )
        students = [self._student(row) for row in rows.values()]
        assessment = Assessment(self.test.name or path.stem, self.test.source, self.questions, students)
        self._find_choices(assessment)
        self._drop_unmarked(assessment)
        self._tell(assessment)
        return assessment

    def _cells(self, row: int) -> list[str]:
        """AB may be merged across questions, and a group's mark down its students. A mark across would count twice."""
        spans = self.merged.get(row, [])
        for span in spans:
            under = [heading.label for heading in self.headings if span.left <= heading.column <= span.right]
            if len(under) > 1 and number_in(self.sheet.rows[span.top][span.left].partition("/")[0]):
                raise QbankError(
                    f"{self.sheet.place(row, span.left)}: one mark is merged across {named(under)}. Unmerge the cells, "
                    "and give each question its own mark."
                )
        return replace(self.sheet, merged=spans).spread(row)

    def _student(self, row: int) -> Student:
        cells = self._cells(row)
        student = Student(self.table.roll(row), "" if self.name_column is None else cells[self.name_column], [])
        statuses = [cells[column] for column in self.status_columns if column is not None]
        texts = [cells[heading.column] for heading in self.headings]
        for text, heading, question in zip(texts, self.headings, self.questions, strict=True):
            # AB is often typed once, at the start of the questions that were missed.
            carried = not text and student.marks[-1:] == [ABSENT]
            student.marks.append(ABSENT if carried else self._mark(text, row, heading, question))
        numbers = [mark for mark in student.marks if isinstance(mark, float)]
        called_absent = self.yes_if_absent is not None and (
            cells[self.yes_if_absent].lower() in _YES or bool(_ABSENT.fullmatch(cells[self.yes_if_absent]))
        )
        if called_absent and any(numbers):
            raise QbankError(f"{self.sheet.place(row)}: {student.roll} is called absent, but has marks. Correct one.")
        if any(map(_UNMARKED.fullmatch, (*texts, *statuses))):
            student.marks, student.left_out = [None] * len(texts), UNFINISHED
        elif (
            called_absent
            or (not numbers and ABSENT in student.marks)
            or (not any(numbers) and any(map(_ABSENT.fullmatch, statuses)))
        ):
            student.marks = [ABSENT] * len(texts)
        elif not numbers:
            student.left_out = NOTHING_ENTERED
        return student

    def _mark(self, text: str, row: int, heading: Heading, question: Question) -> Mark:
        if (row, heading.column) in self.sheet.doubts:
            refuse_doubtful(self.sheet, row, heading.column)
        grade, maximum = text.upper().replace(" ", ""), question.maximum
        # A and AB are grades only where a course says so, and then only for a whole exam.
        if grade in self.grades and not (_ABSENT.fullmatch(text) and len(self.questions) > 1):
            self.grades_met[grade] = self.grades[grade]
            return maximum * self.grades[grade] / 100
        if is_no_entry(text) or _UNMARKED.fullmatch(text):
            return None
        if _ABSENT.fullmatch(text):
            return ABSENT
        mark = number_in(text.removesuffix(f"/{maximum:g}"))
        if mark is not None and mark <= maximum:
            return mark
        refuse_doubtful(self.sheet, row, heading.column)
        start = f"{self.sheet.place(row, heading.column)}: {self.table.roll(row)} has"
        if mark is not None:
            raise QbankError(f'{start} {text} in "{question.label}", above its maximum of {maximum:g}. Correct one.')
        raise QbankError(
            f'{start} "{text[:40]}" in "{question.label}". Enter a mark from 0 to {maximum:g}, AB for absent, or ? if '
            "it is not yet marked. A letter grade needs its percentage under grades in the course's [attainment]."
        )

    def _find_choices(self, assessment: Assessment) -> None:
        if "choice" in self.test.head.rows:
            assessment.choices = stated_choices(assessment, [heading.choice for heading in self.headings])
            return
        before_or = [sum(h.column < one.column for h in self.headings) - 1 for one in self.test.headings if is_or(one)]
        assessment.choices = choices_around_or(assessment, before_or)
        evident = evident_choices(assessment, {at for choice in assessment.choices for at in choice.columns})
        assessment.choices += evident
        if evident:
            self.notices.append(
                f"{assessment.source}: most students answered only one of these, so they count as either/or: "
                f'{"; ".join(choice_text(assessment, choice) for choice in evident)}. A "Choice" row overrides this.'
            )

    def _drop_unmarked(self, assessment: Assessment) -> None:
        """A column without a single entry may be waiting for its marks."""
        sat = [student for student in assessment.students if not student.left_out and not student.is_absent]
        rows = [self.sheet.rows[row] for row in self.table.student_rows]
        empty = {
            at
            for at, heading in enumerate(self.headings)
            if not any(isinstance(student.marks[at], float) for student in sat)
            and not any(cells[heading.column] and is_no_entry(cells[heading.column]) for cells in rows)
        }
        for choice in assessment.choices:
            if not empty.issuperset(choice.columns):
                empty.difference_update(choice.columns)
        if sat and empty:
            labels = [self.questions[at].label for at in sorted(empty)]
            self.notices.append(f"{assessment.source}: nobody has a mark for {named(labels)}, so it is left out.")
            assessment.students = [replace(one, passed_over=frozenset(empty)) for one in assessment.students]

    def _tell(self, assessment: Assessment) -> None:
        for heading in self.headings:
            if not heading.outcome:
                self.notices.append(
                    f'{assessment.source}: no CO is given, so "{heading.label}", out of {heading.maximum}, '
                    "serves every CO."
                )
        if self.grades_met:
            grades = [f"{grade} as {percent:g} %" for grade, percent in self.grades_met.items()]
            self.notices.append(f"{assessment.source}: grades were counted as marks: {', '.join(grades)}.")
