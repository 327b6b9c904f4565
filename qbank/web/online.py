"""An online test: its seats, codes and deadlines. The server's clock decides every one."""

import json
import re
import secrets
import time
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from pydantic import TypeAdapter

from qbank.errors import QbankError
from qbank.papers.record import Exam
from qbank.papers.structure import Section
from qbank.web.database import Database
from qbank.web.entries import Entries, Entry, note_questions
from qbank.web.screen import Field, ScreenPaper, ScreenQuestion

# No vowels and nothing that looks like anything else: 25 ** 10 codes, or 46 bits.
_CODE_CHARACTERS = "CDFGHJKMNPQRTVWXY2345679B"
_CODE_LENGTH = 10
_FIELDS, _QUESTIONS = TypeAdapter(dict[str, Field]), TypeAdapter(dict[str, ScreenQuestion])
_SECTIONS = TypeAdapter(list[Section])
_SEATS = (
    "SELECT exam, roll, name, code, started, handed_in, closes_at IS NOT NULL, COALESCE(own_deadline, closes_at, 0) "
    "FROM seats JOIN tests USING (exam)"
)


@dataclass(frozen=True)
class Seat:
    exam: str
    roll: str
    name: str
    code: str
    started: bool
    handed_in: bool
    has_opened: bool
    deadline: float

    @property
    def is_open(self) -> bool:
        return self.has_opened and time.time() < self.deadline

    def admits(self, typed_code: str) -> bool:
        return secrets.compare_digest(re.sub("[^A-Z0-9]", "", typed_code.upper()), self.code)


def seats_of(database: Database, roll: str) -> list[Seat]:
    """One for each test that the student has a slip for."""
    return [Seat(*row) for row in database.run(f"{_SEATS} WHERE roll = ?", roll)]


def any_test_is_open(database: Database) -> bool:
    return bool(database.first(f"{_SEATS} WHERE COALESCE(own_deadline, closes_at) > ? LIMIT 1", time.time()))


def _new_code() -> str:
    return "".join(secrets.choice(_CODE_CHARACTERS) for _ in range(_CODE_LENGTH))


def prepare_test(database: Database, exam_id: str, exam: Exam, papers: Mapping[str, ScreenPaper]) -> None:
    """Stores the papers, and gives a code to each student who has none."""
    fields = {box.code: box for question in next(iter(papers.values())).questions.values() for box in question.fields}
    sections = _SECTIONS.dump_json(exam.sections).decode()
    with database.transaction():
        note_questions(database, exam_id, exam, again=True)
        database.write(
            "INSERT INTO tests (exam, title, fields, sections) VALUES (?, ?, ?, ?) "
            "ON CONFLICT (exam) DO UPDATE SET fields = excluded.fields",
            *(exam_id, exam.blueprint.title, _FIELDS.dump_json(fields).decode(), sections),
        )
        for variant in exam.variants:
            seat, paper = (exam_id, variant.key), papers[variant.key]
            database.write(
                "INSERT OR IGNORE INTO seats (exam, roll, name, code) VALUES (?, ?, ?, ?)",
                *(*seat, variant.name, _new_code()),
            )
            database.write(
                "INSERT OR REPLACE INTO papers VALUES (?, ?, ?, ?)",
                *(*seat, _QUESTIONS.dump_json(paper.questions).decode(), json.dumps(paper.model_answers)),
            )


@lru_cache(maxsize=16)
def _fields(stored: str) -> dict[str, Field]:
    return _FIELDS.validate_json(stored)


@dataclass(frozen=True)
class OnlineTest:
    database: Database
    exam: str
    title: str
    fields: dict[str, Field]
    typed_prose: bool
    """Written answers are typed in, and not handed in on paper."""
    closes_at: float | None
    released: bool

    @classmethod
    def find(cls, database: Database, exam_id: str) -> "OnlineTest | None":
        row = database.first(
            "SELECT title, fields, typed_prose, closes_at, released FROM tests WHERE exam = ?", exam_id
        )
        return cls(database, exam_id, row[0], _fields(row[1]), *row[2:]) if row else None

    @property
    def answers(self) -> Entries:
        return Entries(self.database, self.exam, "student")

    @property
    def student_fields(self) -> dict[str, Field]:
        left_out = ("method",) if self.typed_prose else ("method", "prose")
        return {code: box for code, box in self.fields.items() if box.kind not in left_out}

    @property
    def is_open(self) -> bool:
        """For anyone at all."""
        return any(seat.is_open for seat in self.seats())

    def seats(self) -> list[Seat]:
        return [Seat(*row) for row in self.database.run(f"{_SEATS} WHERE exam = ? ORDER BY seats.rowid", self.exam)]

    def seat(self, roll: str) -> Seat:
        if row := self.database.first(f"{_SEATS} WHERE exam = ? AND roll = ?", self.exam, roll):
            return Seat(*row)
        raise QbankError(f"{roll[:40]} has no slip for this test.")

    def sections(self) -> list[Section]:
        return _SECTIONS.validate_json(self.database.run("SELECT sections FROM tests WHERE exam = ?", self.exam)[0][0])

    def questions(self, roll: str) -> dict[str, ScreenQuestion]:
        return _QUESTIONS.validate_json(self._of_paper("questions", roll))

    def model_answers(self, roll: str) -> dict[str, str]:
        return dict(json.loads(self._of_paper("model_answers", roll)))

    def _of_paper(self, column: str, roll: str) -> str:
        return str(self.database.run(f"SELECT {column} FROM papers WHERE exam = ? AND roll = ?", self.exam, roll)[0][0])

    def save(self, roll: str, entries: Mapping[str, Entry]) -> tuple[Seat, bool]:
        """Returns the seat, and whether the entries came in time. The deadline cannot move in between."""

        def change() -> tuple[Seat, bool]:
            if in_time := (seat := self.seat(roll)).is_open:
                self.answers.save(roll, entries)
            return seat, in_time

        return self.database.commit_with_others(change)

    def open(self, minutes: float, *, typed_prose: bool) -> None:
        if self.closes_at is not None:
            raise QbankError("This test has been opened already. Give more time instead.")
        self._set("closes_at = ?, typed_prose = ?", time.time() + 60 * minutes, typed_prose)

    def cancel(self) -> None:
        if self.closes_at is not None:
            raise QbankError("This test has been opened, so it cannot be cancelled.")
        has_entries = self.database.first("SELECT 1 FROM entries WHERE exam = ?", self.exam)
        with self.database.transaction():
            for table in ("tests", "seats", "papers", *(() if has_entries else ("questions_answered",))):
                self.database.write(f"DELETE FROM {table} WHERE exam = ?", self.exam)

    def extend(self, minutes: float, roll: str | None = None) -> None:
        """For one student, or for all who have not handed in. Time that has run out starts again from now."""
        if self.closes_at is None:
            raise QbankError("Open the test first; then give more time.")
        if self.released:
            raise QbankError("The solutions have been released. Hide them before giving more time.")
        now = time.time()
        if roll:
            deadline = max(self.seat(roll).deadline, now) + 60 * minutes
            self._set_seat(roll, "own_deadline = ?, handed_in = 0", deadline)
            return
        with self.database.transaction():
            self._set("closes_at = MAX(closes_at, ?) + ?", now, 60 * minutes)
            self.database.write(
                "UPDATE seats SET own_deadline = MAX(own_deadline, ?, ?) + ? WHERE exam = ? AND NOT handed_in",
                *(self.closes_at, now, 60 * minutes, self.exam),
            )

    def close(self) -> None:
        with self.database.transaction():
            self._set("closes_at = MIN(closes_at, ?)", now := time.time())
            self.database.write("UPDATE seats SET own_deadline = MIN(own_deadline, ?) WHERE exam = ?", now, self.exam)

    def release(self, *, released: bool) -> None:
        if released and (self.closes_at is None or self.is_open):
            raise QbankError("Marks and solutions can be released only when every student's time is over.")
        self._set("released = ?", released)

    def note_start(self, roll: str) -> None:
        self.database.commit_with_others(lambda: self._set_seat(roll, "started = 1"))

    def hand_in(self, roll: str) -> None:
        def change() -> None:
            if self.seat(roll).is_open:
                self._set_seat(roll, "handed_in = 1, own_deadline = ?", time.time())

        self.database.commit_with_others(change)

    def renew_code(self, roll: str) -> None:
        """Whoever signed in with the old one is signed out."""
        self._set_seat(self.seat(roll).roll, "code = ?", _new_code())

    def _set(self, columns: str, *values: object) -> None:
        self.database.write(f"UPDATE tests SET {columns} WHERE exam = ?", *values, self.exam)

    def _set_seat(self, roll: str, columns: str, *values: object) -> None:
        self.database.write(f"UPDATE seats SET {columns} WHERE exam = ? AND roll = ?", *values, self.exam, roll)
