"""A finalised paper: reading it, its files, and the few changes that it allows."""

from functools import partial

from flask import Blueprint, abort, render_template, request, url_for
from flask.typing import ResponseReturnValue

from qbank.errors import QbankError
from qbank.papers.amend import find_slot, late_student
from qbank.papers.course import Course
from qbank.papers.sitting import course_of
from qbank.render.layouts.head import file_suffix
from qbank.web import tasks
from qbank.web.entries import changed_questions, note_questions, record_answered
from qbank.web.online import OnlineTest
from qbank.web.shelf import ExamFolder
from qbank.web.site import site
from qbank.web.views.common import FORMAT_NAMES, exam_at, go_to, start_job, zipped
from qbank.web.views.online import start_preparing
from qbank.web.views.preview import preview

pages = Blueprint("exams", __name__)

_PICTURES = (".png", ".jpg", ".jpeg")


def _why_locked(folder: ExamFolder) -> str:
    if OnlineTest.find(site().database, folder.id):
        return "it has an online test"
    if record_answered(site().database, folder.id):
        return "answers to it have been entered"
    return "it has been marked" if site().shelf.marks_of(folder) else ""


def _course(folder: ExamFolder) -> Course:
    shelf = site().shelf
    is_ours = (folder.path / folder.exam.course).resolve() == shelf.folder
    return shelf.course if is_ours else course_of(folder.exam, folder.path)


def _start(folder: ExamFolder, title: str, task: partial[list[str]], papers: int | None = None) -> ResponseReturnValue:
    next_page = url_for("exams.files", slug=folder.slug)
    return start_job(title, folder.name, task, next_page, papers or len(folder.exam.variants))


@pages.get("/exams/<slug>")
def paper(slug: str) -> str:
    folder = exam_at(slug)
    context = preview(folder.exam, partial(_course, folder))
    changed = changed_questions(site().database, folder)
    return render_template("exam.html", folder=folder, locked=_why_locked(folder), changed=changed, **context)


@pages.post("/exams/<slug>/change")
def change(slug: str) -> ResponseReturnValue:
    folder = exam_at(slug)
    if reason := _why_locked(folder):
        raise QbankError(f"The questions of {folder.name} cannot be changed, since {reason}. Set a new paper.")
    label = find_slot(folder.exam, request.form.get("slot", "")).label
    task = partial(tasks.change_question, folder.path, label, request.form.get("action") == "swap")
    return _start(folder, f"Changing {label} of {folder.name}", task)


@pages.post("/exams/<slug>/settle-change")
def settle_change(slug: str) -> ResponseReturnValue:
    """After `qbank amend` has changed a question that students may have answered."""
    folder, database = exam_at(slug), site().database
    site().jobs.require_idle(folder.name)
    if not changed_questions(database, folder) or not (record := record_answered(database, folder.id)):
        return go_to("exams.paper", slug=slug)
    if request.form.get("keep") != "new":
        task = partial(tasks.restore_questions, folder.path, record)
        return _start(folder, f"Putting back the questions of {folder.name}", task)
    test = OnlineTest.find(database, folder.id)
    if test and any(seat.started for seat in test.seats()):
        raise QbankError("Students have had the earlier questions online, so only those can be marked.")
    if test:
        return start_preparing(folder)
    note_questions(database, folder.id, folder.exam, again=True)
    return go_to("exams.paper", slug=slug)


@pages.post("/exams/<slug>/students")
def add_student(slug: str) -> ResponseReturnValue:
    folder = exam_at(slug)
    student = late_student(request.form.get("roll", "")[:60], request.form.get("name", "")[:100])
    return _start(folder, f"Writing the paper of {student.roll}", partial(tasks.add_student, folder.path, student), 1)


@pages.get("/exams/<slug>/files")
def files(slug: str) -> str:
    folder = exam_at(slug)
    return render_template(
        "files.html",
        folder=folder,
        formats=FORMAT_NAMES,
        present={path.relative_to(folder.path).as_posix() for path in folder.path.glob("*/*")},
        suffixes={variant.key: file_suffix(folder.exam, variant) for variant in folder.exam.variants},
    )


@pages.post("/exams/<slug>/files")
def add_format(slug: str) -> ResponseReturnValue:
    folder, wanted = exam_at(slug), request.form.get("format", "")
    name = FORMAT_NAMES.get(wanted) or abort(400)
    return _start(folder, f"Writing {folder.name} as {name}", partial(tasks.add_format, folder.path, wanted))


@pages.get("/exams/<slug>/files/<any(students, teacher):whose>.<any(pdf, docx, tex):ending>.zip")
def archive(slug: str, whose: str, ending: str) -> ResponseReturnValue:
    folder, endings = exam_at(slug), (f".{ending}", *(_PICTURES if ending == "tex" else ()))
    paths = [path for path in (folder.path / whose).glob("*") if path.suffix in endings]
    return zipped(paths, f"{folder.path.name}-{whose}-{ending}")
