"""Marking: the review queue, the teacher's decisions, and the marks."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from flask import Blueprint, abort, flash, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.decisions import Decision, Decisions, Fault, load_decisions, save_decisions
from grader.review import COLUMNS, decide, review_rows
from qbank.errors import QbankError, named
from qbank.outcomes.results import RESULTS_FILE, StudentResult, load_results
from qbank.papers.structure import Numbered
from qbank.web import tasks
from qbank.web.scripts import RESPONSES_PATH, Scripts
from qbank.web.shelf import ExamFolder
from qbank.web.site import site
from qbank.web.views.common import exam_at, go_to, scripts_at, start_job, zipped
from qbank.web.views.marked_script import marked_slots

pages = Blueprint("marks", __name__)


@contextmanager
def _decisions(folder: ExamFolder) -> Iterator[Decisions]:
    site().jobs.require_idle(folder.name)  # Marking writes this file too.
    decisions = load_decisions(folder.path)
    yield decisions
    save_decisions(decisions, folder.path)


@pages.get("/exams/<slug>/review")
def review(slug: str) -> str:
    scripts = scripts_at(slug)
    scripts.require_settled()
    graded = scripts.graded()
    _, *cells = review_rows(graded, load_decisions(scripts.folder.path))
    rows = [dict(zip(COLUMNS, row, strict=True)) for row in cells]
    marks = {(one.roll, box.code): box for one in graded.scripts for slot in one.slots.values() for box in slot.boxes}
    boxes = [row for row in rows if row["box"]]
    return render_template(
        "review.html",
        folder=scripts.folder,
        headings=scripts.columns,
        has_scripts=bool(graded.scripts),
        waiting=[row for row in boxes if marks[str(row["roll"]), str(row["box"])].verdict == "review"],
        decided=[row for row in boxes if row["decision"] or row["marks"]],
        remarks=[(one.roll, remark) for one in graded.scripts for remark in one.remarks],
        missing=graded.missing,
    )


@pages.post("/exams/<slug>/review")
def make_decision(slug: str) -> ResponseReturnValue:
    scripts, form = scripts_at(slug), request.form
    roll, code = form.get("roll", ""), form.get("code", "")
    if roll not in scripts.rows:
        abort(404)
    # A decision from the queue lapses if the entry changes. An override holds whatever is there.
    ruling = form.get("ruling") or form.get("value", "").strip()[:200]
    decision = Decision(
        roll=roll, code=code, typed=form.get("typed"), ruling=ruling, reason=form.get("reason", "")[:200]
    )
    with _decisions(scripts.folder) as decisions:
        decide(decisions, scripts.folder.exam, decision, "" if form.get("ruling") else form.get("marks", "").strip())
    return go_to("marks.review", slug=slug) if "typed" in form else go_to("marks.script", slug=slug, roll=roll)


@pages.post("/exams/<slug>/faults")
def set_fault(slug: str) -> ResponseReturnValue:
    folder, form = exam_at(slug), request.form
    reason = form.get("reason", "").strip()[:200]
    faults = {"drop": Fault(remedy="drop", reason=reason), "award": Fault(remedy="award", reason=reason)}
    with _decisions(folder) as decisions:
        decisions.set_fault(folder.exam, form.get("slot", ""), faults.get(form.get("remedy", "")))
    flash("Your decision is saved. Mark the class again for it to count.")
    return go_to("marks.table", slug=slug)


def _marks_at_risk(scripts: Scripts) -> list[str]:
    """Students whose marks are in the folder that marking here would write, but whose answers are not here."""
    if not (scripts.folder.marks_path / RESULTS_FILE).is_file():
        return []
    results = load_results(scripts.folder.marks_path)
    is_same_exam = results.code == scripts.folder.exam.code
    return [one.roll for one in results.students if one.roll not in scripts.rows or not is_same_exam]


def _question_marks(student: StudentResult, question: Numbered) -> float | None:
    """Nothing for a question that was not attempted, or does not count."""
    attempts = [student.slots.get(label) for label in {question.label, *(slot.label for slot in question.slots)}]
    marks = [attempt.marks for attempt in attempts if attempt and attempt.attempted and attempt.counted]
    return sum(marks) if marks else None


@pages.get("/exams/<slug>/marks")
def table(slug: str) -> str:
    scripts = scripts_at(slug)
    folder = scripts.folder
    marks = site().shelf.marks_of(folder)
    faults = load_decisions(folder.path).faults
    return render_template(
        "marks.html",
        folder=folder,
        scripts=scripts,
        marks=marks,
        stale=marks and scripts.differs_from(marks.results),
        at_risk=_marks_at_risk(scripts),
        question_marks=_question_marks,
        faults=faults,
        has_feedback=marks and any(marks.path.glob("feedback/*.pdf")),
    )


@pages.post("/exams/<slug>/marks")
def mark(slug: str) -> ResponseReturnValue:
    scripts = scripts_at(slug)
    folder = scripts.folder
    scripts.require_settled()
    site().jobs.require_idle(folder.name)
    if (at_risk := _marks_at_risk(scripts)) and "replace" not in request.form:
        raise QbankError(f"{folder.marks_path} has marks for {named(at_risk)}, whose answers are not here.")
    if not scripts.write(responses := folder.path / RESPONSES_PATH):
        raise QbankError("There are no answers to mark yet. Key them in, or upload a sheet.")
    task = partial(tasks.mark, folder.path, responses, folder.marks_path)
    return start_job(f"Marking {folder.name}", folder.name, task, url_for("marks.table", slug=slug))


@pages.get("/exams/<slug>/marks/script")
def script(slug: str) -> str:
    scripts, roll = scripts_at(slug), request.args.get("roll", "")
    graded = scripts.graded(only=roll)
    marked = next((one for one in graded.scripts if one.variant), None) or abort(404)
    assert marked.variant
    return render_template(
        "marked_script.html",
        folder=scripts.folder,
        script=marked,
        maximum=graded.maximum,
        chosen=graded.exam.forms[marked.variant.form],
        slots=marked_slots(graded.exam, marked),
    )


@pages.get("/exams/<slug>/marks/feedback.zip")
def feedback(slug: str) -> ResponseReturnValue:
    marks = site().shelf.marks_of(exam_at(slug)) or abort(404)
    return zipped(list(marks.path.glob("feedback/*.pdf")), f"{marks.path.name}-feedback")
