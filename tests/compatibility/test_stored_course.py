"""A course folder that was written once opens in every later qbank. Never edit its data."""

import json
import shutil
from math import pi
from pathlib import Path

import pytest

from qbank.bank.registry import load_topic
from qbank.errors import QbankError
from qbank.outcomes.attainment.rules import rules_of
from qbank.papers.blueprint import load_blueprint
from qbank.papers.course import load_course
from qbank.papers.own_tables import table_rows
from qbank.papers.sitting import set_exam

DATA = Path(__file__).parent / "data"
STORED = DATA / "course-format-1"
NAMES = json.loads((DATA / "names-format-1.json").read_text(encoding="utf-8"))


def quiz_of(folder):
    course = load_course(folder)
    return set_exam(course, load_blueprint("quiz", course), seed=1)


def test_the_stored_course_loads():
    course = load_course(STORED)
    assert (course.logo.name, course.entry("key-function").level) == ("rod.png", "K4")
    assert rules_of(course).expected_level == 2
    assert {name: own.item.kind for name, own in course.own_questions.items()} == {
        "choice": "objective", "blank": "objective", "keyway": "descriptive", "rod": "numerical",
    }  # fmt: skip


def test_the_stored_course_sets_a_paper_with_its_own_table():
    sitting = quiz_of(STORED)
    keys = {question.item.id: question.answers for question in sitting.questions(sitting.exam.variants[0]).values()}
    assert (keys["choice"], keys["blank"], keys["keyway"]) == ({"option": "c"}, {"word": "axle"}, {})
    rod = {"area": 100 * pi, "stress": 400 / pi, "least": 21, "size": 25, "safe": "yes"}
    assert keys["rod"] == pytest.approx(rod)
    # 1.5 × 12.5 kN needs 18.75 kN, which the bundled 6208 has but this course's has not.
    bearing = keys["rolling-bearing-static"]
    assert (bearing["designation"], bearing["static_safety_factor"]) == ("6308", pytest.approx(23 / 12.5))


@pytest.mark.parametrize("name", ["course.toml", "blueprints/quiz.toml", "bank/numerical.toml", "bank/fill.toml"])
def test_a_file_from_a_newer_release_asks_for_an_upgrade(tmp_path, name):
    folder = shutil.copytree(STORED, tmp_path / "course")
    text = (folder / name).read_text(encoding="utf-8").removeprefix("format = 1\n")
    (folder / name).write_text(f"format = 2\nnew_key = 1\n{text}", encoding="utf-8")
    with pytest.raises(QbankError, match=rf"{Path(name).name} has format 2, from a newer qbank\. Upgrade") as refusal:
        quiz_of(folder)
    assert "new_key" not in str(refusal.value)


@pytest.mark.parametrize("topic", NAMES)
def test_the_names_that_a_course_folder_may_use_remain(topic):
    items = load_topic(topic).items
    assert set(NAMES[topic]["questions"].split()) - {item.id for item in items} == set()
    headings = {table.id: table_rows(table)[0] for item in items for table in item.tables.values()}
    assert {name: headings.get(name) for name in NAMES[topic]["tables"]} == NAMES[topic]["tables"]
