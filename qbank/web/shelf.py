"""What the course folder holds: the course, its exams and their marks. The files are read again when they change."""

import hashlib
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PureWindowsPath
from threading import Lock

from qbank.bank.own import BANK_FOLDER
from qbank.errors import QbankError
from qbank.outcomes.results import RESULTS_FILE, Results, load_results
from qbank.papers.course import COURSE_FILE, Course, load_course
from qbank.papers.record import RECORD_PATH, Exam, load_exam
from qbank.web.patterns import Patterns, patterns_of

ROSTER_FILE = "roster.csv"
UPLOADS = "uploads"
ATTAINMENT = "attainment"

_COURSE_PARTS = (BANK_FOLDER, "tables", "blueprints", "templates")
_FOLDER_NAME = re.compile(r"[A-Za-z0-9]([A-Za-z0-9 _-]{0,58}[A-Za-z0-9])?")
_WINDOWS_DEVICES = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)

Stamp = list[tuple[Path, int, int]]


@dataclass(frozen=True)
class ExamFolder:
    name: str
    """The path within the course folder."""
    path: Path
    exam: Exam

    @property
    def slug(self) -> str:
        return self.name.replace("/", ":")

    @cached_property
    def id(self) -> str:
        """What the database knows the exam by, even if it is renamed or amended. It tells nothing of the seed."""
        exam = self.exam
        first_code = next(iter(exam.earlier_codes), exam.code)
        return hashlib.sha256(f"{exam.seed}|{first_code}|{exam.variants[0].key}".encode()).hexdigest()[:20]

    @property
    def marks_path(self) -> Path:
        return self.path.with_name(f"{self.path.name}-marks")


@dataclass(frozen=True)
class MarksFolder:
    name: str
    path: Path
    results: Results

    def belongs_to(self, exam: Exam) -> bool:
        rolls = {student.roll for student in self.results.students}
        same_class = not exam.personal or any(variant.key in rolls for variant in exam.variants)
        return self.results.code == exam.code and same_class


def _stamp(paths: Iterable[Path]) -> Stamp:
    return [(path, path.stat().st_mtime_ns, path.stat().st_size) for path in paths if path.is_file()]


class Shelf:
    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()
        self._loading = Lock()
        self._course: tuple[Stamp, Course] | None = None
        self._patterns: tuple[Course, Patterns] | None = None
        self._exams: dict[Path, tuple[Stamp, ExamFolder]] = {}

    @property
    def course(self) -> Course:
        parts = (path for name in _COURSE_PARTS for path in sorted((self.folder / name).rglob("*")))
        stamp = _stamp([self.folder / COURSE_FILE, *parts])
        with self._loading:
            if not self._course or self._course[0] != stamp:
                course = load_course(self.folder)
                course.usable_entries()  # so that only one thread loads the topics
                self._course = stamp, course
            return self._course[1]

    @property
    def patterns(self) -> Patterns:
        course = self.course
        if not self._patterns or self._patterns[0] is not course:
            self._patterns = course, patterns_of(course)
        return self._patterns[1]

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.folder).as_posix()

    def holds(self, path: Path) -> bool:
        return path.resolve().is_relative_to(self.folder)

    def file(self, name: str) -> Path | None:
        """A file that a request names. Neither dots nor links lead out of the course folder."""
        # The name is judged before the disk is asked, since Windows would follow //host/share to another computer.
        parsed = PureWindowsPath(name)
        if parsed.anchor or ".." in parsed.parts or not name.isprintable():
            return None
        with suppress(OSError):
            if self.holds(path := self.folder / name) and path.is_file():
                return path
        return None

    def _folders_with(self, marker: Path | str) -> list[Path]:
        """The newest first."""
        found = [path for pattern in ("*", "*/*") for path in self.folder.glob(pattern) if (path / marker).is_file()]
        shown = [path for path in found if self.holds(path) and "/." not in f"/{self.name_of(path)}"]
        return sorted(shown, key=lambda path: -(path / marker).stat().st_mtime_ns)

    def exams(self, faults: list[str] | None = None) -> list[ExamFolder]:
        """Why a folder cannot be read is added to `faults`."""
        found = []
        for path in self._folders_with(RECORD_PATH):
            stamp = _stamp([path / RECORD_PATH])
            try:
                if path not in self._exams or self._exams[path][0] != stamp:
                    self._exams[path] = stamp, ExamFolder(self.name_of(path), path, load_exam(path))
                found.append(self._exams[path][1])
            except QbankError as error:
                if faults is not None:
                    faults.append(str(error))
        return found

    def all_marks(self) -> list[MarksFolder]:
        found = []
        for path in self._folders_with(RESULTS_FILE):
            with suppress(QbankError):
                found.append(MarksFolder(self.name_of(path), path, load_results(path)))
        return found

    def marks_of(self, folder: ExamFolder) -> MarksFolder | None:
        """The newest, wherever `qbank grade` was told to put them."""
        return next((marks for marks in self.all_marks() if marks.belongs_to(folder.exam)), None)

    def new_exam_folder(self, name: str) -> Path:
        if not _FOLDER_NAME.fullmatch(name) or _WINDOWS_DEVICES.fullmatch(name):
            raise QbankError(f"'{name[:60]}' cannot name a folder. Use letters, digits and hyphens, as in mid1-A.")
        taken = {path.name.casefold() for path in self.folder.iterdir()} | {*_COURSE_PARTS, UPLOADS, ATTAINMENT}
        if name.casefold() in taken or name.casefold().endswith("-marks"):
            raise QbankError(f"The name '{name}' is in use in the course folder. Choose another.")
        return self.folder / name

    def free_name(self, wanted: str, within: str = "") -> Path:
        """With a number added if need be."""
        first = path = self.folder / within / wanted
        number = 1
        while path.exists():
            number += 1
            path = first.with_stem(f"{first.stem}-{number}")
        return path
