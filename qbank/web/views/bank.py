"""Browsing the bank, and solving a problem with the teacher's own data."""

from flask import Blueprint, abort, render_template, request

from qbank.bank.family import Family
from qbank.bank.lookup import draw_item, solve_item, takes_own_data
from qbank.errors import QbankError
from qbank.markup import plain
from qbank.papers.course import Entry
from qbank.render.html import to_html
from qbank.render.layouts.question import data_sheet_blocks, question_blocks
from qbank.render.layouts.solution import line_blocks
from qbank.solver.units import unit_text
from qbank.solver.working import working
from qbank.web.screen import label_html
from qbank.web.site import site
from qbank.web.views.common import solution_html

pages = Blueprint("bank", __name__)


def _entry(item_id: str) -> Entry:
    return site().shelf.course.entries.get(item_id) or abort(404)


def _matches(entry: Entry) -> bool:
    item, asked = entry.item, request.args
    facets = {"unit": str(entry.unit), "co": entry.outcome, "level": entry.level}
    kinds = ("", item.kind, "solvable" if takes_own_data(item) else "")
    words = f"{item.id} {item.title} {entry.topic} {getattr(item, 'question', '')}".casefold()
    return (
        all(asked.get(name, "") in ("", value) for name, value in facets.items())
        and asked.get("kind", "") in kinds
        and all(word in words for word in asked.get("q", "").casefold().split())
    )


@pages.get("/bank")
def browse() -> str:
    course = site().shelf.course
    entries = [entry for entry in course.usable_entries() if _matches(entry)]
    return render_template("bank.html", course=course, entries=entries)


@pages.get("/bank/<item_id>")
def question(item_id: str) -> str:
    entry = _entry(item_id)
    drawn = draw_item(entry.item, None, request.args.get("marks", type=float)).question
    assert drawn
    return render_template(
        "question.html",
        entry=entry,
        marks=drawn.marks,
        sizes=[half / 2 for half in (1, *range(2, 201, 2)) if entry.item.fits(half / 2) or half / 2 == drawn.marks],
        solvable=takes_own_data(entry.item),
        question_html=to_html(question_blocks(drawn)),
        data_sheet_html=to_html(data_sheet_blocks([("1", drawn)])),
        solution_html=solution_html(drawn),
    )


def _form_rows(family: Family) -> list[dict[str, object]]:
    rows: list[dict[str, object]] = []
    for name, given in family.given.items():
        quantity = family.method.notation[name]
        either = next((group for group in family.one_of if name in group), ())
        others = " or the ".join(plain(family.method.notation[other].label) for other in either if other != name)
        hints = [
            "a list, as in 3; 2; 1" if given.listed else "",
            f"or else the {others}" if others else "optional" if given.optional else "",
            "" if given.default is None else f"{given.default} if left empty",
        ]
        rows.append(
            {
                "name": name,
                "label": label_html(quantity),
                "unit": unit_text(quantity.unit),
                "choices": given.choices if quantity.is_word else (),
                "required": given.required,
                "has_default": given.default is not None,
                "hint": "; ".join(filter(None, hints)),
            }
        )
    return rows


@pages.get("/bank/<item_id>/solve")
def solve(item_id: str) -> str:
    entry = _entry(item_id)
    if not takes_own_data(family := entry.item):
        abort(404)
    typed = {name: text for name in family.given if (text := request.args.get(name, "").strip())}
    error, steps, notices = "", [], []
    if request.args:
        try:
            solved = solve_item(family, typed)
            assert solved.solution
            steps = [to_html(line_blocks(line), width=110) for line in working(solved.solution, None)]
            notices = solved.notices()
        except QbankError as fault:
            error = str(fault).removeprefix(family.id).lstrip(",: ").replace("_", " ")
    rows = _form_rows(family)
    return render_template("solve.html", entry=entry, rows=rows, typed=typed, error=error, steps=steps, notices=notices)
