"""Collecting answers: keying in scripts, and uploading a sheet."""

from functools import partial
from pathlib import Path

from flask import Blueprint, abort, flash, render_template, request
from flask.typing import ResponseReturnValue

from grader.entries import read_entry, teachers_mark
from grader.responses import says_absent
from grader.typed import MAX_LENGTH
from qbank.errors import QbankError
from qbank.outcomes.text import counted
from qbank.papers.record import Variant
from qbank.web.entries import Entry
from qbank.web.screen import Echo, Field, echo_of, field_of
from qbank.web.scripts import SET, Scripts
from qbank.web.sheet_upload import read_upload
from qbank.web.shelf import UPLOADS
from qbank.web.site import site
from qbank.web.views.common import acknowledgement, go_to, posted_entries, saved_upload, scripts_at

pages = Blueprint("responses", __name__)


@pages.get("/exams/<slug>/answers")
def listing(slug: str) -> str:
    scripts = scripts_at(slug)
    exam = scripts.folder.exam
    if exam.personal:
        names = {variant.key: variant.name for variant in exam.variants}
    else:
        names = {roll: row.get(SET, "") for roll, row in scripts.rows.items()}
    return render_template("answers.html", folder=scripts.folder, scripts=scripts, names=names)


@pages.post("/exams/<slug>/answers")
def open_script(slug: str) -> ResponseReturnValue:
    scripts = scripts_at(slug)
    scripts.require_settled()
    exam, roll = scripts.folder.exam, scripts.roll_of(request.form.get("roll", ""))
    if not exam.personal:
        letters, stored = [variant.key for variant in exam.variants], scripts.variant(roll)
        usual = stored.key if stored else letters[0] if len(letters) == 1 else ""
        letter = request.form.get(SET, "").strip().upper().removesuffix(f"-{exam.code}") or usual
        if letter not in letters:
            raise QbankError(f"Type the set that {roll} sat: {', '.join(letters)}.")
        if stored and stored.key != letter:
            flash(f"The set of {roll} has been changed from {stored.key} to {letter}.")
        scripts.begin_entering()
        scripts.keyed.put(roll, {SET: letter})
    return go_to("responses.script", slug=slug, roll=roll)


def _script_at(slug: str) -> tuple[Scripts, str, Variant]:
    scripts, roll = scripts_at(slug), request.args.get("roll", "")
    return scripts, roll, scripts.variant(roll) or abort(404)


def _fields(scripts: Scripts, roll: str, variant: Variant) -> dict[str, Field]:
    """The boxes, then any marks for whole questions that an uploaded sheet brought."""
    exam = scripts.folder.exam
    fields = {code: field_of(code, box) for code, (_, box) in exam.boxes(variant.form).items()}
    wholes = {f"{slot.label}.mark": slot.marks for slot in exam.slots}
    wholes |= {f"{question.label}.mark": question.marks for question in exam.questions}
    for code in sorted(scripts.keyed.of(roll).keys() & wholes.keys() - fields.keys()):
        fields[code] = Field(code, "method", "Your mark for the whole question", wholes[code])
    return fields


def _echo(scripts: Scripts, variant: Variant, fields: dict[str, Field], code: str, typed: str) -> Echo:
    field = fields[code]
    if says_absent(typed):
        return Echo("Absent")
    if field.kind in ("prose", "method"):
        mark = teachers_mark(code, typed, field.marks)
        if mark.verdict == "review":
            return Echo(mark.reason, doubt=True)
        return Echo({"pending": "Not yet marked", "blank": "Not attempted"}.get(mark.verdict, f"Mark {mark.marks:g}"))
    slot, box = scripts.folder.exam.boxes(variant.form)[code]
    return echo_of(read_entry(typed, box, variant.drawn[slot.label])) if typed else Echo("Blank")


@pages.get("/exams/<slug>/script")
def script(slug: str) -> str:
    scripts, roll, variant = _script_at(slug)
    scripts.require_settled()
    fields, keyed = _fields(scripts, roll, variant), scripts.keyed.of(roll)
    row = scripts.entered(roll)
    shown = {code: Entry(row[code], keyed[code].version if code in keyed else 0) for code in fields if code in row}
    test = scripts.test if roll in scripts.typed_online else None
    return render_template(
        "script.html",
        folder=scripts.folder,
        roll=roll,
        variant=variant,
        fields=fields,
        online=scripts.typed_online.get(roll),
        questions=test.questions(roll) if test else {},
        model_answers=test.model_answers(roll) if test else {},
        has_entries=bool(keyed),
        longest=MAX_LENGTH,
        start=acknowledgement(shown, partial(_echo, scripts, variant, fields)),
    )


@pages.post("/exams/<slug>/script/save")
def save(slug: str) -> ResponseReturnValue:
    scripts, roll, variant = _script_at(slug)
    # Unsent entries wait in the browser under this address, and another exam may come to have the same folder name.
    if request.args.get("exam") != scripts.folder.id:
        raise QbankError(f"{scripts.folder.name} is no longer the exam that this page shows. Load the page again.")
    fields = _fields(scripts, roll, variant)
    if entries := posted_entries(dict.fromkeys(fields, MAX_LENGTH)):
        scripts.begin_entering()
        scripts.keyed.save(roll, entries)

    def echo(code: str, typed: str) -> Echo:
        if not typed and fields[code].kind != "prose" and scripts.typed_online.get(roll, {}).get(code):
            return Echo("The online answer stands. Type a dash to blank it.", doubt=True)
        return _echo(scripts, variant, fields, code, typed)

    return acknowledgement(scripts.keyed.of(roll, entries), echo)


@pages.post("/exams/<slug>/script/finish")
def finish(slug: str) -> ResponseReturnValue:
    """Only now does a box that was passed over count as blank."""
    scripts, roll, variant = _script_at(slug)
    exam, entered = scripts.folder.exam, scripts.keyed.of(roll)
    if any(entry.text for code, entry in entered.items() if code != SET):
        scripts.begin_entering()
        scripts.keyed.put(roll, {code: "" for code in exam.boxes(variant.form) if code not in entered})
        flash(f"The script of {roll} is saved.")
    elif roll not in scripts.typed_online:
        flash(f"Nothing was entered for {roll}. Type AB for an absentee, or a dash for a blank script.", "note")
    later = exam.variants[exam.variants.index(variant) + 1 :] if exam.personal else []
    if following := next((other.key for other in later if scripts.awaits_teacher(other.key)), None):
        return go_to("responses.script", slug=slug, roll=following)
    return go_to("responses.listing", slug=slug)


@pages.post("/exams/<slug>/script/remove")
def remove(slug: str) -> ResponseReturnValue:
    scripts, roll, _ = _script_at(slug)
    scripts.keyed.remove(roll)
    flash(f"Your entries for {roll} have been removed.")
    return go_to("responses.listing", slug=slug)


@pages.post("/exams/<slug>/upload")
def upload(slug: str) -> ResponseReturnValue:
    scripts = scripts_at(slug)
    scripts.require_settled()
    path = saved_upload(request.files.get("sheet"))
    read_upload(path, scripts)  # A sheet that cannot be read is refused beside the form.
    return go_to("responses.check_upload", slug=slug, name=path.name)


def _uploaded(name: str) -> Path:
    return site().shelf.file(f"{UPLOADS}/{name}") or abort(404)


@pages.get("/exams/<slug>/upload/<name>")
def check_upload(slug: str, name: str) -> str:
    scripts = scripts_at(slug)
    return render_template(
        "upload.html", folder=scripts.folder, name=name, upload=read_upload(_uploaded(name), scripts)
    )


@pages.post("/exams/<slug>/upload/<name>")
def take_upload(slug: str, name: str) -> ResponseReturnValue:
    found, replace = read_upload(_uploaded(name), scripts_at(slug)), request.form.get("clashes") == "replace"
    if replace and request.form.get("seen") != found.clashes_digest:
        raise QbankError("The stored answers have changed since this page was shown. Look at the differences again.")
    found.take(replace=replace)
    kept = f" Where it differed, {'it replaced the stored answers' if replace else 'the stored answers were kept'}."
    flash(f"{name} added to {counted(len(found.fresh), 'script')}.{kept * bool(found.clashes)}")
    return go_to("responses.listing", slug=slug)
