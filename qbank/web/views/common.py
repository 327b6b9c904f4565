"""What several pages read from a request, or do in answer to one."""

import re
from collections.abc import Callable, Mapping
from dataclasses import asdict
from io import BytesIO
from pathlib import Path, PureWindowsPath
from typing import Annotated, Any
from urllib.parse import urlsplit
from zipfile import ZIP_DEFLATED, ZipFile

from flask import abort, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue
from pydantic import BaseModel, Field, ValidationError
from werkzeug.datastructures import FileStorage
from werkzeug.utils import secure_filename

from qbank.bank.item import Question
from qbank.errors import QbankError
from qbank.files.staging import write_atomic
from qbank.render.html import to_html
from qbank.render.layouts.solution import solution_table
from qbank.solver.tolerance import DEFAULT_TOLERANCE
from qbank.web.entries import Entry, version_now
from qbank.web.jobs import Job, Task
from qbank.web.screen import Echo
from qbank.web.scripts import Scripts
from qbank.web.shelf import UPLOADS, ExamFolder
from qbank.web.site import site

FORMAT_NAMES = {"pdf": "PDF", "docx": "Word", "tex": "LaTeX"}
_SHEET_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f\ufffe\uffff]")


def exam_at(slug: str) -> ExamFolder:
    """A request only ever picks among the folders that were found, and never builds a path."""
    return next((folder for folder in site().shelf.exams() if folder.slug == slug), None) or abort(404)


def scripts_at(slug: str) -> Scripts:
    return Scripts(site().database, exam_at(slug))


def go_to(endpoint: str, **values: Any) -> ResponseReturnValue:
    return redirect(url_for(endpoint, **values), 303)


def form_number(name: str, what: str, least: float, most: float) -> float:
    number = request.form.get(name, type=float)
    if number is None or not least <= number <= most:
        raise QbankError(f"{what} must be a number from {least:g} to {most:g}.")
    return number


def start_job(
    title: str, subject: str, task: Task, next_page: str, total: float = 0, finish: Callable[[Any], list[str]] = list
) -> ResponseReturnValue:
    back = "/" + urlsplit(request.referrer or url_for("home.home")).path.lstrip("/\\")
    job = Job(title, subject, next_page, back, total)
    site().jobs.start(job, task, finish)
    return go_to("home.job", job_id=job.id)


def saved_upload(upload: FileStorage | None) -> Path:
    """Kept in the course folder under a name like its own, so that a message can say which file is meant."""
    if not upload or not upload.filename:
        raise QbankError("Choose a file first.")
    name = PureWindowsPath(upload.filename)
    if name.suffix.lower() not in _SHEET_ENDINGS:
        raise QbankError(f"{name.name[:80]} is not a sheet. Upload an Excel, LibreOffice or CSV file.")
    path = site().shelf.free_name((secure_filename(name.stem)[:80] or "sheet") + name.suffix.lower(), UPLOADS)
    write_atomic(path, upload.read())
    return path


def zipped(paths: list[Path], name: str) -> ResponseReturnValue:
    content = BytesIO()
    with ZipFile(content, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for path in sorted(filter(site().shelf.holds, paths)):
            archive.write(path, path.name)
    content.seek(0)
    return send_file(content, as_attachment=True, download_name=f"{name}.zip")


def solution_html(question: Question, tolerance: float = DEFAULT_TOLERANCE) -> str:
    return to_html([solution_table(question, "Solution", tolerance, restated=False)], width=150)


class _PostedEntry(BaseModel):
    text: str
    version: Annotated[int, Field(gt=0, lt=2**52)]


class _Posted(BaseModel):
    entries: dict[str, _PostedEntry]


def posted_entries(longest: Mapping[str, int]) -> dict[str, Entry]:
    """`longest` has the boxes that may be written to, with the length that each may have."""
    try:
        posted = _Posted.model_validate_json(request.get_data()).entries
    except ValidationError:
        abort(400, "The answers could not be read. Load the page again.")
    if any(len(entry.text) > longest.get(code, -1) for code, entry in posted.items()):
        abort(400, "An answer is too long, or has no box. Load the page again.")
    return {code: Entry(_CONTROL_CHARACTERS.sub(" ", one.text).strip(), one.version) for code, one in posted.items()}


def acknowledgement(stored: Mapping[str, Entry], echo: Callable[[str, str], Echo]) -> dict[str, Any]:
    """What autosave.js starts from, and what it gets back from each save."""
    entries = {code: asdict(entry) | {"echo": asdict(echo(code, entry.text))} for code, entry in stored.items()}
    return {"now": version_now(), "entries": entries}
