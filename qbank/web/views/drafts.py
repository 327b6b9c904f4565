"""Setting a paper. It is a draft in the database, free to change, until it is finalised as an exam folder."""

from functools import partial

from flask import Blueprint, abort, flash, render_template, request, url_for
from flask.typing import ResponseReturnValue

from qbank.errors import QbankError
from qbank.papers import amend
from qbank.papers.blueprint import adjusted, blueprint_files, load_blueprint
from qbank.papers.candidates import Pool
from qbank.papers.course import Entry
from qbank.papers.record import Exam
from qbank.papers.roster import read_roster
from qbank.papers.sitting import SET_LETTERS, Sitting, set_exam
from qbank.papers.structure import Slot
from qbank.web import tasks
from qbank.web.shelf import ROSTER_FILE
from qbank.web.site import site
from qbank.web.views.common import FORMAT_NAMES, exam_at, form_number, go_to, start_job
from qbank.web.views.preview import preview

pages = Blueprint("drafts", __name__)


def _draft(number: int) -> tuple[str, Exam]:
    row = site().database.first("SELECT name, record FROM drafts WHERE id = ?", min(number, 2**62)) or abort(404)
    return row["name"], Exam.model_validate_json(row["record"])


def _subject(number: int) -> str:
    return f"draft {number}"


def _new_paper_form(error: str = "") -> str:
    shelf, class_size = site().shelf, 0
    patterns = shelf.patterns
    faults = list(patterns.faults)
    try:
        class_size = len(read_roster(shelf.folder / ROSTER_FILE, [])) if shelf.file(ROSTER_FILE) else 0
    except QbankError as fault:
        faults.append(str(fault))
    context = {"course": shelf.course, "patterns": patterns, "class_size": class_size, "exams": shelf.exams()}
    return render_template("new_paper.html", error=error, faults=faults, most_sets=len(SET_LETTERS), **context)


@pages.get("/papers/new")
def new() -> str:
    return _new_paper_form()


def _set_as_asked(name: str) -> Exam:
    shelf, form = site().shelf, request.form
    course, personal = shelf.course, form.get("papers") == "personal"
    if name not in blueprint_files(course):
        raise QbankError("Choose a pattern for the paper.")
    pattern = adjusted(
        load_blueprint(name, course),
        outcomes=form.getlist("outcome") and course.checked_outcomes(form.getlist("outcome")),
        date=form.get("date", "").strip()[:40],
        month=form.get("month", "").strip()[:40],
        final_only="final_only" in form,
    )
    return set_exam(
        course,
        pattern,
        sets=1 if personal else int(form_number("sets", "The number of sets", 1, len(SET_LETTERS))),
        students=read_roster(shelf.folder / ROSTER_FILE, []) if personal else (),
        different_questions=not personal and "different_questions" in form,
        avoid=[exam_at(slug).exam for slug in form.getlist("avoid")],
    ).exam


@pages.post("/papers/new")
def create() -> ResponseReturnValue:
    name = request.form.get("blueprint", "")
    try:
        record = _set_as_asked(name).model_dump_json()
    except QbankError as error:
        return _new_paper_form(str(error)), 422
    with site().database.transaction():
        site().database.write("INSERT INTO drafts (name, record) VALUES (?, ?)", name, record)
        return go_to("drafts.draft", number=site().database.run("SELECT last_insert_rowid()")[0][0])


def _candidates(pool: Pool, slot: Slot) -> list[Entry]:
    unpinned = slot.model_copy(update={"wanted": slot.wanted.model_copy(update={"item": None})})
    return sorted(pool.candidates(unpinned), key=lambda entry: entry.item.title)


@pages.get("/drafts/<int:number>")
def draft(number: int) -> str:
    name, exam = _draft(number)
    shelf = site().shelf
    pool = Pool(shelf.course, exam.blueprint)
    return render_template(
        "draft.html",
        number=number,
        name=shelf.free_name(name).name,
        formats=FORMAT_NAMES,
        candidates={slot.label: _candidates(pool, slot) for slot in exam.slots},
        **preview(exam, lambda: pool.course),
    )


@pages.post("/drafts/<int:number>/change")
def change(number: int) -> ResponseReturnValue:
    site().jobs.require_idle(_subject(number))
    sitting, form = Sitting(_draft(number)[1], site().shelf.course), request.form
    label, action = form.get("slot", ""), form.get("action")
    if action == "swap":
        amend.swap_slot(sitting, label)
    elif action == "choose" and form.get("item"):
        amend.swap_slot(sitting, label, form["item"])
    elif action == "redraw":
        amend.redraw_slot(sitting, label)
    elif action in ("pin", "unpin"):
        amend.pin_slot(sitting.exam, label, pinned=action == "pin")
    elif action == "swap-all" and (unchanged := amend.swap_unpinned(sitting)):
        flash(f"No other question suits {', '.join(unchanged)}.")
    site().database.write("UPDATE drafts SET record = ? WHERE id = ?", sitting.exam.model_dump_json(), number)
    return go_to("drafts.draft", number=number, paper=form.get("paper"), _anchor=label or None)


@pages.post("/drafts/<int:number>/finalise")
def finalise(number: int) -> ResponseReturnValue:
    exam, shelf, database = _draft(number)[1], site().shelf, site().database
    out = shelf.new_exam_folder(request.form.get("name", "").strip())
    if not (formats := [name for name in FORMAT_NAMES if name in request.form.getlist("format")]):
        raise QbankError("Choose at least one of PDF, Word and LaTeX.")

    def finish(notices: list[str]) -> list[str]:
        database.write("DELETE FROM drafts WHERE id = ?", number)
        return notices

    task = partial(tasks.finalise_paper, exam.model_dump_json(), shelf.folder, out, formats)
    next_page = url_for("exams.files", slug=out.name)
    return start_job(f"Writing the papers of {out.name}", _subject(number), task, next_page, len(exam.variants), finish)


@pages.post("/drafts/<int:number>/discard")
def discard(number: int) -> ResponseReturnValue:
    _draft(number)
    site().jobs.require_idle(_subject(number))
    site().database.write("DELETE FROM drafts WHERE id = ?", number)
    flash("The draft has been discarded.")
    return go_to("home.home")
