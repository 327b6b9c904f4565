"""A served course's database and attainment files open in every later qbank. Never edit their data.

Of three invented students, the first handed in a right script and got 2.5 of 3 for the written answer. The second got
the choice right, and the teacher corrected the blank. The third never came.
"""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from qbank.errors import QbankError
from qbank.outcomes.attainment.run import as_dict, work_out
from qbank.papers.course import load_course
from qbank.web.app import create_app
from qbank.web.scripts import Scripts
from qbank.web.site import Site
from tests.web.classroom import Visitor, text_of

STORED = Path(__file__).parent / "data" / "served-format-1"
FIRST, SECOND, THIRD = "21XX1A0301", "21XX1A0302", "21XX1A0303"
WRITTEN = "It needs no oil; its friction is low."


def restored(folder, afterwards=""):
    course = shutil.copytree(STORED, folder / "course")
    with closing(sqlite3.connect(course / "qbank.sqlite3")) as database:
        database.executescript((STORED / "qbank.sql").read_text(encoding="utf-8") + afterwards)
    return course


@pytest.fixture
def site(tmp_path):
    with closing(Site(restored(tmp_path))) as opened:
        yield opened


def test_the_stored_answers_are_found_and_marked(site):
    scripts = Scripts(site.database, *site.shelf.exams())
    assert (scripts.typed_online[FIRST]["Q4.mark"], scripts.typed_online[SECOND]["Q3.1"]) == (WRITTEN, "dynamic")
    assert {one.roll: (one.total, one.status) for one in scripts.graded().scripts} == {
        FIRST: (9.5, "complete"),
        SECOND: (2, "complete"),
        THIRD: (None, "absent"),
    }
    assert [seat.handed_in for seat in scripts.test.seats()] == [True, False, False]


def test_the_stored_slips_papers_draft_and_settings_still_serve(site):
    app, test = create_app(site), Scripts(site.database, *site.shelf.exams()).test
    shown = text_of(Visitor(app).sign_in(FIRST, test.seat(FIRST).code))
    assert all(words in shown for words in ("9.5 of 10 marks", "Petroff", WRITTEN))
    teacher = Visitor(app)
    assert "Draft 1" in teacher.get(f"/enter?secret={site.teacher_secret}").text
    assert "Finalise the paper" in teacher.get("/teacher/drafts/1").text
    assert not site.practice_is_on


def test_a_database_from_a_newer_release_is_refused_and_left_as_it_is(tmp_path):
    path = restored(tmp_path, "PRAGMA user_version = 1000;") / "qbank.sqlite3"
    before = path.read_bytes()
    with pytest.raises(QbankError, match="schema version 1000, from a newer qbank"):
        Site(path.parent)
    assert path.read_bytes() == before


def test_the_stored_marks_and_rules_give_the_same_attainment():
    sources = [STORED / "quiz-marks"], [STORED / "end.csv"], STORED / "survey.csv"
    found = as_dict(*work_out(load_course(STORED), *sources))
    # One of two is level 1, two of three is level 2, and the mean rating is 2.5 of 3.
    assert found["po"] == {"PO1": pytest.approx(0.8 * (0.4 * 1 + 0.6 * 2) + 0.2 * 2.5)}
    stored = json.loads((STORED / "attainment.json").read_text(encoding="utf-8"))
    assert found.keys() >= stored.keys() and found["rules"].items() >= stored["rules"].items()
    assert {key: found["co"]["CO1"][key] for key in stored["co"]["CO1"]} == stored["co"]["CO1"]
    assert found["assessments"][0]["without_marks"] == {"absent": [THIRD]}
