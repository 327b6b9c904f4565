"""What follows from the marks: item analysis and attainment."""

import hashlib
import math
from functools import partial
from pathlib import Path

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

from qbank.errors import QbankError
from qbank.outcomes.attainment.run import NAME
from qbank.outcomes.items.files import load_analysis
from qbank.outcomes.items.report import analysis_document
from qbank.outcomes.results import RESULTS_FILE
from qbank.render.html import to_html
from qbank.web import tasks
from qbank.web.scripts import Scripts
from qbank.web.shelf import ATTAINMENT
from qbank.web.site import site
from qbank.web.views.common import saved_upload, scripts_at, start_job

pages = Blueprint("outcomes", __name__)


@pages.get("/exams/<slug>/analysis")
def analysis(slug: str) -> str:
    scripts = scripts_at(slug)
    marks = site().shelf.marks_of(folder := scripts.folder)
    # The first block is the letterhead.
    report = to_html(analysis_document(load_analysis(marks.path), folder.exam, "").blocks[1:]) if marks else ""
    stale = marks and scripts.differs_from(marks.results)
    return render_template("analysis.html", folder=folder, marks=marks, report_html=report, stale=stale)


def _report_digest(out: Path) -> str:
    path = out / f"{NAME}.json"
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else ""


@pages.get("/attainment")
def attainment() -> str:
    shelf, database = site().shelf, site().database
    marks, digest = shelf.all_marks(), _report_digest(shelf.folder / ATTAINMENT)
    exams = [Scripts(database, folder) for folder in shelf.exams()]
    stale = {
        found.name
        for found in marks
        if any(found.belongs_to(one.folder.exam) and one.differs_from(found.results) for one in exams)
    }
    # The command line may have written a newer report than the one that was last made here.
    report = database.setting("attainment report") if digest and digest == database.setting("attainment of") else ""
    uses = {found.name: database.setting(f"attainment uses {found.name}") for found in marks}
    made = (shelf.folder / ATTAINMENT / f"{NAME}.json").stat().st_mtime_ns if report else math.inf
    newer = [one.name for one in marks if uses[one.name] and (one.path / RESULTS_FILE).stat().st_mtime_ns > made]
    return render_template(
        "attainment.html", marks=marks, uses=uses, stale=stale, newer=newer, has_files=bool(digest), report_html=report
    )


@pages.post("/attainment")
def work_out() -> ResponseReturnValue:
    shelf, database = site().shelf, site().database
    paths = {
        kind: [found.path for found in shelf.all_marks() if request.form.get(f"as {found.name}") == kind]
        + [saved_upload(upload) for upload in request.files.getlist(kind) if upload.filename]
        for kind in ("cie", "see", "survey")
    }
    if not paths["cie"] or not paths["see"]:
        raise QbankError("Attainment needs the marks of at least one internal test and of the end exam.")
    for found in shelf.all_marks():
        database.set_setting(f"attainment uses {found.name}", request.form.get(f"as {found.name}", ""))
    out = shelf.folder / ATTAINMENT

    def finish(report: str) -> list[str]:
        with database.transaction():
            database.set_setting("attainment report", report)
            database.set_setting("attainment of", _report_digest(out))
        return []

    task = partial(tasks.attainment, shelf.folder, paths["cie"], paths["see"], next(iter(paths["survey"]), None), out)
    return start_job("Working out attainment", ATTAINMENT, task, url_for("outcomes.attainment"), finish=finish)
