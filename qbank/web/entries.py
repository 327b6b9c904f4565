"""What students and the teacher have typed, kept apart, and whether the paper is still the one that they answered."""

import json
import time
from collections.abc import Container, Mapping
from dataclasses import dataclass
from typing import Literal

from qbank.errors import QbankError
from qbank.papers.record import Exam
from qbank.web.database import Database
from qbank.web.shelf import ExamFolder

Author = Literal["student", "teacher"]


@dataclass(frozen=True)
class Entry:
    text: str
    version: int
    """When it was typed, in milliseconds of the server's clock."""


def version_now() -> int:
    return int(time.time() * 1000)


@dataclass(frozen=True)
class Entries:
    database: Database
    exam: str
    author: Author

    def save(self, roll: str, entries: Mapping[str, Entry]) -> None:
        """An older version, such as a late retry, changes nothing."""
        with self.database.transaction():
            for code, entry in entries.items():
                self.database.write(
                    "INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (exam, author, roll, code) DO UPDATE "
                    "SET text = excluded.text, version = excluded.version, saved_at = excluded.saved_at "
                    "WHERE excluded.version > version",
                    *(self.exam, self.author, roll, code, entry.text, entry.version, time.time()),
                )

    def put(self, roll: str, texts: Mapping[str, str]) -> None:
        """As the newest version."""
        with self.database.transaction():
            version = max([version_now(), *(entry.version + 1 for entry in self.of(roll).values())])
            self.save(roll, {code: Entry(text, version) for code, text in texts.items()})

    def of(self, roll: str, only: Container[str] | None = None) -> dict[str, Entry]:
        query = "SELECT code, text, version FROM entries WHERE exam = ? AND author = ? AND roll = ?"
        rows = self.database.run(query, self.exam, self.author, roll)
        return {code: Entry(text, version) for code, text, version in rows if only is None or code in only}

    def texts(self) -> dict[str, dict[str, str]]:
        """By roll number and code. The teacher's entry lapses if the student, given more time, writes there again."""
        found: dict[str, dict[str, str]] = {}
        query = (
            "SELECT roll, code, text FROM entries AS own WHERE exam = ? AND author = ? AND NOT EXISTS (SELECT 1 FROM "
            "entries WHERE (exam, author, roll, code) = (own.exam, 'student', own.roll, own.code) "
            "AND saved_at > own.saved_at)"
        )
        for roll, code, text in self.database.run(query, self.exam, self.author):
            found.setdefault(roll, {})[code] = text
        return found

    def remove(self, roll: str) -> None:
        self.database.write(
            "DELETE FROM entries WHERE exam = ? AND author = ? AND roll = ?", self.exam, self.author, roll
        )


def _questions(exam: Exam) -> dict[str, str]:
    return {
        slot.label: " ".join(f"{f[slot.label].item}/{f[slot.label].redraws}" for f in exam.forms) for slot in exam.slots
    }


def note_questions(database: Database, exam_id: str, exam: Exam, *, again: bool = False) -> None:
    """Remembers which questions are being answered, since `qbank amend` can change the record at any time."""
    if again or not database.first("SELECT 1 FROM questions_answered WHERE exam = ?", exam_id):
        noted = exam_id, json.dumps(_questions(exam)), exam.model_dump_json()
        database.write("INSERT OR REPLACE INTO questions_answered VALUES (?, ?, ?)", *noted)


def record_answered(database: Database, exam_id: str) -> str | None:
    row = database.first("SELECT record FROM questions_answered WHERE exam = ?", exam_id)
    return str(row["record"]) if row else None


def changed_questions(database: Database, folder: ExamFolder) -> list[str]:
    row = database.first("SELECT questions FROM questions_answered WHERE exam = ?", folder.id)
    answered = json.loads(row["questions"]) if row else {}
    return [label for label, now in _questions(folder.exam).items() if answered.get(label, now) != now]


def require_unchanged(database: Database, folder: ExamFolder) -> None:
    if changed := changed_questions(database, folder):
        raise QbankError(
            f"{', '.join(changed)} of {folder.name} has been changed since its online papers or its answers were "
            "stored. The exam's Paper page says what to do."
        )
