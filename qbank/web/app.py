"""Puts the pages together as one Flask application."""

import hashlib
import os
import re
from collections.abc import Iterable
from contextlib import nullcontext
from importlib.resources import files
from typing import Any
from urllib.parse import urlsplit

from flask import Flask, current_app, flash, jsonify, redirect, render_template, request
from flask.typing import ResponseReturnValue, RouteCallable
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from qbank.bank.item import LEVEL_NAMES
from qbank.errors import QbankError
from qbank.files.text import MEGABYTE
from qbank.outcomes.text import counted, rounded
from qbank.render.layouts.question import marks_text
from qbank.solver.quantity import capitalised
from qbank.web import security
from qbank.web.site import Site, site
from qbank.web.views import bank, drafts, exams, home, marks, online, outcomes, practice, responses, student

# It travels in the session cookie.
_LONGEST_FLASH = 1200


def create_app(served: Site) -> Flask:
    pages = str(files("templates") / "web")
    app = Flask(__name__, template_folder=pages, static_folder=f"{pages}/static", static_url_path="/static")
    app.extensions["qbank"] = served
    app.secret_key = key = served.database.secret("cookie secret")
    app.config.update(
        # Two courses may be served from one computer, and cookies know nothing of ports.
        SESSION_COOKIE_NAME=f"qbank-{hashlib.sha256(key.encode()).hexdigest()[:8]}",
        SESSION_COOKIE_SAMESITE="Lax",
        MAX_CONTENT_LENGTH=security.LARGEST_FORM,
    )
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True, "undefined": StrictUndefined}

    app.jinja_env.filters.update(marks=marks_text, figure=_figure, sentence=_sentence, paired=_paired)
    app.context_processor(lambda: {"site": site()})
    app.jinja_env.globals.update(csrf_token=security.csrf_token, levels=LEVEL_NAMES, counted=counted)
    app.before_request(security.check_request)
    app.after_request(security.add_headers)
    app.register_error_handler(HTTPException, _refused)
    app.register_error_handler(QbankError, _mendable)
    for view in (home, bank, drafts, exams, online, responses, marks, outcomes):
        app.register_blueprint(view.pages, url_prefix=security.TEACHER_PREFIX)
    for view in (student, practice):
        app.register_blueprint(view.pages)
    for endpoint, function in app.view_functions.items():
        if endpoint.partition(".")[0] not in ("static", student.pages.name, practice.pages.name):
            app.view_functions[endpoint] = _in_turn(function)
    return app


def _in_turn(view: RouteCallable) -> RouteCallable:
    def locked(**arguments: str) -> Any:
        with site().teacher_turn if request.method == "POST" else nullcontext():
            return view(**arguments)

    return locked


def _figure(value: float | None) -> str:
    return "" if value is None else f"{rounded(value):g}"


def _paired(values: Iterable[str]) -> list[tuple[str, str]]:
    """Options that are their own labels."""
    return [(value, value) for value in values]


def _sentence(message: str) -> str:
    """The library's messages start in lower case, and name files by their whole path."""
    message = message.replace(f"{site().shelf.folder}{os.sep}", "")
    return capitalised(message) if re.match("[a-z]+ ", message) else message


def _error_page(message: str, status: int) -> ResponseReturnValue:
    if request.is_json:
        return jsonify(error=_sentence(message)), status
    return render_template("error.html", message=message, status=status, for_teacher=security.is_teacher()), status


def _refused(error: HTTPException) -> ResponseReturnValue:
    messages = {
        404: "There is no such page. It may have been moved or deleted.",
        413: f"That is too large. An upload may have {security.LARGEST_UPLOAD // MEGABYTE} MB.",
        500: "qbank met an unexpected fault. The details are in the window where it runs.",
    }
    status = error.code or 500
    return _error_page(messages.get(status, error.description or error.name), status)


def _mendable(error: QbankError) -> ResponseReturnValue:
    if not security.is_teacher():
        # The message may name a file, a question or a key.
        current_app.logger.warning("%s: %s", request.path, error)
        return _error_page("This cannot be shown now. Try another page, or tell your teacher.", 409)
    back = urlsplit(request.referrer or "")
    if request.method == "POST" and not request.is_json and back.netloc == request.host:
        flash(str(error)[:_LONGEST_FLASH], "error")
        return redirect(back.geturl(), 303)
    return _error_page(str(error), 409)
