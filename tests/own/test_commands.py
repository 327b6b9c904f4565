import json
from math import pi

import pytest

from qbank.papers.blueprint import load_blueprint
from qbank.papers.course import load_course
from qbank.papers.sitting import set_exam
from tests.own.test_files import ROD
from tests.papers.whole_round import FULL_MARKS

PINNED = """title = "T"
minutes = 9
marks = 4
[[section]]
question = [{ co = "CO2", marks = 4, item = "mine", data = { load = "40 KN", diameter = "2 cm" } }]
"""


@pytest.mark.parametrize("kind", ["numerical", "descriptive", "choice", "fill"])
def test_a_starter_works_as_it_stands_and_is_never_overwritten(qbank, folder, kind):
    qbank(f"new --kind {kind} --co co3", "My Question")
    assert [(entry["id"], entry["co"]) for entry in json.loads(qbank("list --json"))] == [("my-question", "CO3")]
    assert "shaft" in qbank("question my-question")
    assert "1 of 1 items hold" in qbank("check own --seeds 30 --jobs 1")
    (folder / "bank" / "my-question.toml").write_text(ROD)
    assert "there already" in qbank("new my-question", exits=1)
    assert (folder / "bank" / "my-question.toml").read_text() == ROD


def test_a_starter_needs_a_course_folder(qbank):
    assert "qbank init" in qbank("new pump", exits=1)


def test_solve_takes_units_as_teachers_write_them(qbank, write):
    write(ROD)
    results = json.loads(qbank("solve mine load=0.04MN --json", "diameter=2 cms"))["results"]
    assert results["stress"] == {"value": pytest.approx(40e3 / (pi * 100)), "unit": "MPa"}
    assert "Did you mean mine" in qbank("question mien", exits=1)


def test_check_remarks_on_style_and_fails_on_a_mistake(qbank, write):
    write(ROD.replace("marks = 4", "marks = 14"))
    printed = qbank("check mine --jobs 1")
    assert "remark: only about 27 different sets" in printed
    assert "remark: 2 steps are too few" in printed
    write(ROD.replace("Mpa", "kN"))
    assert "mine.toml, line 10, steps.stress" in qbank("check own", exits=1)


def test_pinned_data_are_set_and_later_edits_move_no_mark(qbank, write, folder, rows):
    write(ROD)
    (folder / "pinned.toml").write_text(PINNED)
    qbank("paper pinned.toml --out exam --format tex")
    assert float(rows(folder / "exam/teacher/answers.csv")[0]["Q1.2 stress (N/mm²)"]) == pytest.approx(127.32, abs=0.01)
    grade = "grade exam exam/teacher/answers.csv --out marks --no-feedback --engine typst"
    for edit, options, notice in (
        (("load / area", "load / aera"), "", ""),
        (("load / area", "2 * load / area"), "", "--rekey changes that"),
        (("5 kN", "5 N"), " --rekey", "the unit of load has changed"),
    ):
        write(ROD.replace(*edit))
        assert notice in qbank(grade + options)
        assert float(rows(folder / "marks/marks.csv")[0]["total"]) == 4


@pytest.fixture
def full_course(write, picture):
    for unit in range(1, 6):
        for at in range(5):
            problem = ROD.replace("marks = 4", 'marks = "2 to 14"\npicture = "rig.png"').replace("CO2", f"CO{unit}")
            write(problem.replace("load", f"load{unit}{at}"), f"problem-{unit}-{at}")
            write(f'question = "Explain {at}."\nco = {unit}\nmarks = "2 to 7"\nanswer = "So."', f"essay-{unit}-{at}")
            course = write(f'question = "Word {at}: ___"\nco = {unit}\nanswer = "so"', f"word-{unit}-{at}")
    return course


def test_a_course_of_own_questions_fills_every_bundled_blueprint(full_course):
    for name, marks in FULL_MARKS.items():
        sitting = set_exam(full_course, load_blueprint(name, full_course), seed=1)
        items = [question.item.id for question in sitting.questions(sitting.exam.variants[0]).values()]
        assert len(set(items)) == len(items)
        assert sitting.exam.blueprint.marks == marks


def test_one_own_question_neither_takes_over_half_a_unit_nor_every_or(qbank, tmp_path):
    qbank("init course")
    qbank("new shaft --co CO3 --course course")
    course = load_course(tmp_path / "course")
    chosen = {set_exam(course, load_blueprint("mid2", course), seed).exam.forms[0]["Q1"].item for seed in range(6)}
    assert len(chosen - {"shaft"}) > 1


def test_the_course_can_move_relevel_and_exclude_an_own_question(write, folder):
    settings = (folder / "course.toml").read_text()
    (folder / "course.toml").write_text(f'exclude = ["mine"]\n{settings}questions = ["mine"]\n[levels]\nmine = "K4"')
    course = write(ROD)
    assert (course.entry("mine").outcome, course.entry("mine").level, course.usable_entries()) == ("CO5", "K4", [])
