"""The whole job of `qbank practice`: a document for each student who fell short, and a list of them."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from dataclasses import dataclass
from pathlib import Path

from qbank.bank.dice import fresh_seed
from qbank.errors import QbankError, named
from qbank.files.staging import staged
from qbank.files.writing import Value, write_csv
from qbank.markup import escape
from qbank.outcomes.practice import PracticeSet, Tutor, shortfalls
from qbank.outcomes.results import Results, load_results
from qbank.papers.course import COURSE_FILE, Course, bundled_courses, load_course
from qbank.render.batches import Engine
from qbank.render.document import Block, Cell, Document, Heading, PageBreak, Paragraph, Row, Space
from qbank.render.layouts.head import letterhead, safe_name, subject
from qbank.render.layouts.paper import question_table
from qbank.render.layouts.question import data_sheet_blocks, marks_text, question_blocks
from qbank.render.layouts.solution import solution_table
from qbank.render.output import FORMATS, write_documents

LIST_FILE = "practice.csv"

Progress = Callable[[int], AbstractContextManager[Callable[[float], None]]]


@dataclass(frozen=True)
class PracticeRequest:
    course: str | None = None
    seed: int | None = None
    count: int = 2
    """The most questions for one CO."""
    formats: Sequence[str] = ("pdf",)
    engine: Engine = "auto"


def write_practice(
    marks_folder: Path, out: Path, request: PracticeRequest, progress: Progress = lambda _: nullcontext(lambda _: None)
) -> tuple[list[str], list[str]]:
    """Returns the roll numbers that were given a set, and notices. `progress` is told how many fell short."""
    results, notices = load_results(marks_folder), list[str]()
    course = load_course(request.course) if request.course else _course_of(results, marks_folder)
    tutor = Tutor(results, course, fresh_seed() if request.seed is None else request.seed, request.count)
    short = shortfalls(results, course, notices)
    rows: list[list[Value]] = [["roll", "name", "CO", "percent", "questions", "file"]]
    served, unserved = [], []

    def documents() -> Iterator[Document]:
        for practice in map(tutor.practice_set, short):
            student = practice.shortfall.student
            name = practice_name(student.roll) if practice.exercises else ""
            for outcome, percent in practice.shortfall.percents.items():
                items = [one.entry.item.id for one in practice.exercises if one.entry.outcome == outcome]
                rows.append([student.roll, student.name, outcome, round(percent, 1), " ".join(items), name])
                if not items:
                    unserved.append(f"{student.roll} in {outcome}")
            if name:
                served.append(student.roll)
                yield _document(practice, name, results.title, course)

    # A set left from an earlier run may be for a student who no longer needs one.
    with staged(out, stale=[f"practice-*.{ending}" for ending in FORMATS]) as fresh, progress(len(short)) as done:
        templates = course.subfolder("templates")
        notices += write_documents(documents(), fresh, request.formats, request.engine, None, templates, done).notices
        write_csv(fresh / LIST_FILE, rows)
    if unserved:
        notices.append(f"No marks were lost, or the bank has no new question, for {named(unserved)}.")
    return served, notices


def practice_name(roll: str) -> str:
    return f"practice-{safe_name(roll)}"


def _course_of(results: Results, marks_folder: Path) -> Course:
    """The record's path starts from the exam folder, which usually stands beside the marks."""
    if results.course in bundled_courses():
        return load_course(results.course, bundled=True)
    for folder in (marks_folder / results.course, *marks_folder.resolve().parents, Path.cwd()):
        with suppress(QbankError):
            if (folder / COURSE_FILE).is_file() and (
                course := load_course(folder)
            ).settings.name == results.course_name:
                return course
    raise QbankError(f'the folder of the course "{results.course_name}" was not found. Name it with --course.')


def _document(practice: PracticeSet, name: str, exam_title: str, course: Course) -> Document:
    student = practice.shortfall.student
    numbered = {str(number): exercise for number, exercise in enumerate(practice.exercises, 1)}
    scores = " and ".join(f"{percent:.0f} % in {outcome}" for outcome, percent in practice.shortfall.percents.items())
    rows = [
        Row(
            [
                number,
                Cell(question_blocks(one.question)),
                one.entry.level,
                one.entry.outcome,
                marks_text(one.question.marks),
            ],
            origin=one.entry.item.id,
        )
        for number, one in numbered.items()
    ]
    blocks: list[Block] = [
        letterhead(course.settings, course.logo, "Practice Set", f"After the {escape(exam_title)}"),
        f"You scored {scores}. These questions are like those where you lost marks. Work each one before you turn to "
        "its solution.".replace(" %", "\u00a0%"),
        question_table(rows, parts=False),
        *data_sheet_blocks([(number, one.question) for number, one in numbered.items()]),
        PageBreak(),
        Heading("Solutions", 1, "centre"),
    ]
    for number, one in numbered.items():
        blocks.append(solution_table(one.question, f"Question {number}, like {one.after} of the exam"))
        if one.slips:
            blocks.append(Paragraph(f"**Watch for** what went wrong in the exam: {escape('; '.join(one.slips))}."))
        blocks.append(Space(2))
    header = escape(" ".join(filter(None, (student.roll, student.name))))
    return Document(name, blocks, header, f"{subject(course.settings)} · Practice set")
