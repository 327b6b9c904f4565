"""An exam's scripts, from online answers and the teacher's entries. The grader gets them as a responses file."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.columns import box_columns
from grader.decisions import load_decisions
from grader.marking import mark_class
from grader.marks import Graded
from grader.responses import Script, read_responses, says_absent
from qbank.errors import QbankError
from qbank.files.rolls import looks_like_roll, roll_key
from qbank.files.writing import Value, Worksheet, write_workbook
from qbank.outcomes.results import Results, results_of
from qbank.papers.record import Variant
from qbank.web.database import Database
from qbank.web.entries import Entries, changed_questions, note_questions, require_unchanged
from qbank.web.online import OnlineTest
from qbank.web.shelf import ExamFolder

RESPONSES_PATH = Path("teacher", "browser-responses.xlsx")
SET = "set"
"""Stored beside the boxes of a script, where the exam has sets."""
ABSENT, NOT_ATTEMPTED = "AB", "-"

Row = dict[str, str]
"""By code. A box that is missing has not been entered yet, which is not the same as blank."""


@dataclass(frozen=True)
class Scripts:
    """As they stand during one request."""

    database: Database
    folder: ExamFolder

    @property
    def keyed(self) -> Entries:
        return Entries(self.database, self.folder.id, "teacher")

    @cached_property
    def test(self) -> OnlineTest | None:
        return OnlineTest.find(self.database, self.folder.id)

    @cached_property
    def columns(self) -> dict[str, str]:
        return box_columns(self.folder.exam)

    @cached_property
    def typed_online(self) -> dict[str, Row]:
        """Of everyone who has seen the paper."""
        typed = self.test.answers.texts() if self.test else {}
        return {
            seat.roll: typed.get(seat.roll, {}) for seat in (self.test.seats() if self.test else ()) if seat.started
        }

    @cached_property
    def rows(self) -> dict[str, Row]:
        """By roll number. What the teacher has entered stands over an online answer; an empty entry does not."""
        keyed, exam = self.keyed.texts(), self.folder.exam
        rows = {roll: self._online_row(typed) for roll, typed in self.typed_online.items()}
        if self.test and self.test.closes_at is not None and not self.test.is_open:
            unseen = (seat.roll for seat in self.test.seats() if seat.roll not in rows and seat.roll not in keyed)
            rows |= {roll: dict.fromkeys(self.columns, "") | {next(iter(self.columns)): ABSENT} for roll in unseen}
        for roll, entered in keyed.items():
            row = rows.setdefault(roll, {})
            row |= {code: text for code, text in entered.items() if text or code not in row}
        order = {variant.key: at for at, variant in enumerate(exam.variants)} if exam.personal else {}
        return {roll: rows[roll] for roll in sorted(rows, key=lambda roll: (order.get(roll, len(order)), roll))}

    def _online_row(self, typed: Row) -> Row:
        """An untouched box is not attempted. A box for the teacher's mark is left empty if there is work to mark."""
        assert self.test
        attempted = {code.partition(".")[0] for code, text in typed.items() if text}
        row = {}
        for code, box in self.test.fields.items():
            if box.kind in ("prose", "method"):
                on_paper = box.kind == "prose" and not self.test.typed_prose
                row[code] = "" if on_paper or code.partition(".")[0] in attempted else NOT_ATTEMPTED
            else:
                # The grader reads past quotes, and a student who types "ab" is not absent.
                text = typed.get(code) or NOT_ATTEMPTED
                row[code] = f'"{text}"' if says_absent(text) else text
        return row

    def entered(self, roll: str) -> Row:
        """A student's row, unless it only says that they never opened the online test."""
        return self.rows.get(roll, {}) if roll in self.typed_online or self.keyed.of(roll) else {}

    def roll_of(self, typed: str) -> str:
        """In its matching form. On a personal paper, the end of a roll number will do if only one has it."""
        roll, exam = roll_key(typed), self.folder.exam
        if not exam.personal:
            if roll not in self.rows and not looks_like_roll(roll):
                raise QbankError(f"'{typed[:40]}' does not look like a roll number.")
            return roll
        rolls = [variant.key for variant in exam.variants]
        found = [roll] if roll in rolls else [other for other in rolls if roll and other.endswith(roll)]
        if len(found) != 1:
            raise QbankError(f"{'Several papers have' if found else 'No paper has'} the roll number '{typed[:40]}'.")
        return found[0]

    def variant(self, roll: str) -> Variant | None:
        exam = self.folder.exam
        chosen = None if exam.personal else self.keyed.of(roll).get(SET)
        key = roll if exam.personal else chosen.text if chosen else None
        return next((variant for variant in exam.variants if variant.key == key), None)

    def state(self, roll: str) -> str:
        row, variant = self.rows.get(roll, {}), self.variant(roll)
        if not variant or row.keys() <= {SET}:
            return "not begun"
        if (entered := [text for code, text in row.items() if text and code != SET]) and all(map(says_absent, entered)):
            return "absent"
        if row.keys() >= self.folder.exam.boxes(variant.form).keys():
            return "online" if roll in self.typed_online else "entered"
        return "begun"

    def awaits_teacher(self, roll: str) -> bool:
        """It has not been keyed in to the end, or it lacks a mark for a written answer."""
        state, variant = self.state(roll), self.variant(roll)
        if not variant or state in ("not begun", "begun", "absent"):
            return state != "absent"
        boxes = self.folder.exam.boxes(variant.form)
        return any(box.kind == "teacher" and not self.rows[roll][code] for code, (_, box) in boxes.items())

    def differs_from(self, results: Results) -> bool:
        """Whether marking these scripts now would give other marks."""
        if not self.rows or changed_questions(self.database, self.folder):
            return False
        try:
            return results_of(self.graded(), load_decisions(self.folder.path).faults).students != results.students
        except QbankError:
            # Marking will say why. The pages that ask this must still open, since the mend may be on them.
            return True

    def require_settled(self) -> None:
        """Nothing is entered or marked while students are writing, or against another paper than they had."""
        require_unchanged(self.database, self.folder)
        if self.test and self.test.is_open:
            raise QbankError(
                "The online test is still open. Close it first, or wait until every student's time is over."
            )

    def begin_entering(self) -> None:
        self.require_settled()
        note_questions(self.database, self.folder.id, self.folder.exam)

    def write(self, path: Path, only: str | None = None) -> list[Script]:
        """Returns the scripts as the grader reads them from the file."""
        rows = {roll: row for roll, row in self.rows.items() if only in (None, roll) and row.keys() - {SET}}
        if not rows:
            return []
        write_workbook(path, self._sheets(rows))
        scripts, _ = read_responses(path, self.folder.exam)
        read = {script.roll: script.entries.keys() for script in scripts}
        for roll, row in rows.items():
            if not read.get(roll, set()) >= row.keys() & self.columns.keys():
                raise QbankError(f"The script of {roll} cannot be read as a row of responses. Check its entries.")
        return scripts

    def _sheets(self, rows: Mapping[str, Row]) -> list[Worksheet]:
        """A sheet for each choice of columns: only a missing column tells the grader that a box is still to come."""
        exam = self.folder.exam
        tables: dict[tuple[str, ...], list[list[Value]]] = {}
        for roll, row in rows.items():
            codes = (*(code for code in self.columns if code in row), *sorted(row.keys() - {SET, *self.columns}))
            head: list[Value] = ["roll", SET, *(self.columns.get(code, code) for code in codes)]
            variant = self.variant(roll)
            set_value = exam.set_value(variant) if variant else ""
            tables.setdefault(codes, [head]).append([roll, set_value, *(row[code] for code in codes)])
        return [
            Worksheet(f"Responses {number}", table, frozen_columns=2, entry_columns=range(len(table[0])))
            for number, table in enumerate(tables.values(), 1)
        ]

    def graded(self, only: str | None = None) -> Graded:
        """The marks as they would be now, without writing them."""
        require_unchanged(self.database, self.folder)
        with TemporaryDirectory() as scratch:
            scripts = self.write(Path(scratch, RESPONSES_PATH.name), only)
        for script in scripts:
            script.place = "The script"
            script.doubts = dict.fromkeys(script.doubts, "It looks like a date, a time or a spreadsheet's error.")
        decisions = load_decisions(self.folder.path)
        return mark_class(decisions.applied_to(self.folder.exam), scripts, decisions)
