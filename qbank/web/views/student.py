"""All that a student can reach of a test. Who the student is comes from the session, never from the address."""

from collections.abc import Mapping
from typing import Any

from flask import Blueprint, abort, render_template, request, session
from flask.typing import ResponseReturnValue

from qbank.errors import QbankError
from qbank.files.rolls import roll_key
from qbank.web.entries import Entry
from qbank.web.online import OnlineTest, Seat, seats_of
from qbank.web.screen import student_echo
from qbank.web.scripts import Scripts
from qbank.web.security import admit_teacher, csrf_token
from qbank.web.site import site
from qbank.web.throttle import WINDOW_SECONDS
from qbank.web.views.common import acknowledgement, go_to, posted_entries
from qbank.web.views.marked_script import marked_slots

pages = Blueprint("student", __name__)


def _signed_in() -> tuple[OnlineTest, Seat] | None:
    exam, roll, code = session.get("seat", ("", "", ""))
    seat = next((one for one in seats_of(site().database, roll) if one.exam == exam and one.admits(code)), None)
    test = seat and OnlineTest.find(site().database, exam)
    return (test, seat) if test and seat else None


@pages.get("/enter")
def enter() -> ResponseReturnValue:
    """The teacher's way in. It leaves at once, so that the secret does not stay in the address bar."""
    if not admit_teacher(request.args.get("secret", "")):
        abort(403, "This link is not the current one. 'qbank serve' prints a new link each time it starts.")
    return go_to("home.home")


@pages.get("/")
def sign_in_form() -> ResponseReturnValue:
    return go_to("student.paper") if _signed_in() else render_template("sign_in.html", roll="", error="")


@pages.post("/")
def sign_in() -> ResponseReturnValue:
    roll, code = roll_key(request.form.get("roll", "")[:60]), request.form.get("code", "")[:60]
    if not site().throttle.allows(roll, request.remote_addr or "", browser := csrf_token()):
        error = f"Too many wrong codes. Wait {WINDOW_SECONDS // 60} minutes, or ask your teacher for a new code."
        return render_template("sign_in.html", roll=roll, error=error), 429, {"Retry-After": str(WINDOW_SECONDS)}
    if not (seat := next((one for one in seats_of(site().database, roll) if one.admits(code)), None)):
        error = "That roll number and code do not go together. Check both against your slip."
        return render_template("sign_in.html", roll=roll, error=error), 403
    site().throttle.forgive(roll, browser)
    session["seat"] = seat.exam, seat.roll, seat.code
    return go_to("student.paper")


@pages.post("/sign-out")
def sign_out() -> ResponseReturnValue:
    session.pop("seat", None)
    return go_to("student.sign_in_form")


def _state(test: OnlineTest, seat: Seat, stored: Mapping[str, Entry]) -> dict[str, Any]:
    reply = acknowledgement(stored, lambda code, typed: student_echo(test.fields[code], typed))
    return reply | {"open": seat.is_open, "deadline": int(seat.deadline * 1000), "released": bool(test.released)}


@pages.get("/test")
def paper() -> ResponseReturnValue:
    if not (found := _signed_in()):
        return go_to("student.sign_in_form")
    test, seat = found
    if test.released:
        return _results(test, seat)
    answers = test.answers.of(seat.roll)
    context = {"test": test, "seat": seat, "start": _state(test, seat, answers)}
    if not seat.is_open:
        return render_template("waiting.html", saved=sum(bool(entry.text) for entry in answers.values()), **context)
    if not seat.started:
        test.note_start(seat.roll)
    return render_template("test.html", questions=test.questions(seat.roll), **context)


def _owner() -> tuple[OnlineTest, Seat]:
    """A page left open by one student must not write to the next student who signs in on that browser."""
    found = _signed_in()
    if not found or request.args.get("seat") != f"{found[1].exam}:{found[1].roll}":
        abort(403, "You are signed out. Load the page again and sign in; what you typed is kept on this device.")
    return found


@pages.post("/test/save")
def save() -> ResponseReturnValue:
    """With no entries, it only tells the time and the deadline."""
    test, seat = _owner()
    entries = posted_entries({code: box.longest for code, box in test.student_fields.items()})
    seat, in_time = test.save(seat.roll, entries) if entries else (seat, True)
    # Even when it is too late, a retry of what was saved in time is acknowledged.
    return _state(test, seat, test.answers.of(seat.roll, entries)), 200 if in_time else 409


@pages.post("/test/hand-in")
def hand_in() -> ResponseReturnValue:
    test, seat = _owner()
    test.hand_in(seat.roll)
    return go_to("student.paper")


def _results(test: OnlineTest, seat: Seat) -> str:
    folder = next((one for one in site().shelf.exams() if one.id == seat.exam), None)
    if not folder:
        raise QbankError(f"the exam folder of the online test '{test.title}' is gone")
    scripts = Scripts(site().database, folder)
    graded = scripts.graded(only=seat.roll)
    script = graded.scripts[0] if graded.scripts and graded.scripts[0].total is not None else None
    return render_template(
        "result.html",
        test=test,
        seat=seat,
        script=script,
        maximum=graded.maximum,
        slots=marked_slots(graded.exam, script) if script else {},
        questions=test.questions(seat.roll),
        model_answers=test.model_answers(seat.roll),
        typed=scripts.typed_online.get(seat.roll, {}),
    )
