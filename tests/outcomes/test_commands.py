"""From the folder that `qbank grade` writes to attainment and practice."""

import shutil
from dataclasses import replace

import pytest

from grader.decisions import Fault
from qbank.outcomes.practice import Tutor, shortfalls
from qbank.outcomes.results import load_results, save_results

PAPER = """marks = 24
[[section]]
question = [
    { co = "CO1", marks = 10, item = "journal-bearing-heat" },
    { co = "CO4", marks = 10, item = "crane-hook-stresses" },
    { co = "CO4", marks = 4, kind = "descriptive" },
]"""
MARKS = {
    "R0001": (9, 9, 4),
    "R0002": (2, 9, 4),
    "R0003": (5, 3, 1),
    "R0004": ("AB", "", ""),
    "R0005": (1, 1, ""),
    "R0006": (1, "1o", 1),
}


@pytest.fixture
def marks(desk):
    """The exam folder is removed, since the folder of marks must be enough."""
    folder = desk.grade_marks(desk.exam(PAPER, rolls=[*MARKS, "R0007"]), MARKS)
    shutil.rmtree(desk.folder / "exam")
    return folder


@pytest.mark.parametrize("engine", ["typst", "latex"])
def test_attainment_says_who_was_left_out(desk, marks, needs, engine):
    if engine == "latex":
        needs("pdflatex")
    see = desk.file("end_$1#.csv", "Roll No,Total; Max,70; R0001,50; R0002,20")
    result = desk.run("attainment", "--cie", marks, "--see", see, "--out", desk.folder / "out", "--engine", engine)
    assert result.exit_code == 0
    assert "provisional" in result.output
    found = desk.read("out/attainment.json")
    assert (found["co"]["CO1"]["cie"]["reached"], found["co"]["CO1"]["cie"]["students"]) == (2, 3)
    assert found["co"]["CO1"]["final"] == 1.3
    assert found["assessments"][0]["without_marks"] == {
        "no row": ["R0007"],
        "absent": ["R0004"],
        "marking unfinished": ["R0005"],
        "awaiting review": ["R0006"],
    }
    text = desk.pdf_text("out/attainment.pdf")
    for words in ("Provisional", "R0005", "at least 50 %", "30 % CIE and 70 % SEE", "no survey", "1.30", "PSO3"):
        assert words in text


@pytest.mark.parametrize(("rules", "students"), [('students = "enrolled"', 5), ('absent = "zero"', 4)])
def test_unfinished_scripts_stay_out_under_the_strictest_rules(desk, marks, rules, students):
    assert desk.attain(marks / "marks.xlsx", rules=rules)["co"]["CO1"]["cie"]["students"] == students


def test_the_maximum_is_that_of_the_questions_that_count(desk):
    exam = desk.exam(PAPER.replace('item = "journal-bearing-heat"', "either_or = true"))
    folder = desk.grade_marks(
        exam, {"R0001": (4, 8, 5, 0), "R0002": ("AB", "", "", "")}, faults=[("Q3", Fault(remedy="drop"))]
    )
    assert load_results(folder).students[0].outcomes == {"CO1": (8, 10), "CO4": (5, 10)}
    found = desk.attain(folder, rules='target = "class-average"')["co"]
    assert [found[name]["cie"]["target_percent"] for name in ("CO1", "CO4")] == [80, 50]
    other = "Roll No,Q1; CO,CO1; Max,10; R0002,10"
    assert desk.attain([folder, other], folder, rules='absent = "zero"')["co"]["CO1"]["cie"]["reached"] == 2


def test_one_mark_for_a_question_of_several_parts(desk):
    desk.exam('marks = 10\n[[section]]\nquestion = [{ co = "CO1", parts = [{ marks = 5 }, { marks = 5 }] }]')
    folder = desk.grade([["roll", "Q1.mark"], ["R0001", 3]])
    assert desk.attain(folder, rules='target = "class-average"')["co"]["CO1"]["cie"]["target_percent"] == 30
    assert desk.read("marks/item-analysis.json")["items"][0]["facility"] == 0.3


def test_wrong_folders_are_refused_and_nothing_is_written(desk, marks):
    def complaint(*cie):
        arguments = [part for path in cie for part in ("--cie", path)]
        result = desk.run("attainment", *arguments, "--see", marks, "--out", desk.folder / "out")
        assert result.exit_code == 1
        assert not (desk.folder / "out").exists()
        return result.output

    desk.exam(PAPER)
    assert "an exam folder, not its marks" in complaint(desk.folder / "exam")
    copy = shutil.copytree(marks, desk.folder / "copy")
    assert "both mark R0001 in the same exam" in complaint(marks, copy)
    text = (marks / "results.json").read_text(encoding="utf-8")
    for damaged, words in ((text.replace('"format":1', '"format":2'), "newer qbank"), (text[:200], "damaged")):
        (copy / "results.json").write_text(damaged, encoding="utf-8")
        assert words in complaint(copy)


def test_practice_goes_to_those_who_fell_short(desk, marks):
    out = desk.folder / "practice"
    out.mkdir()
    (out / "practice-R0001.pdf").write_bytes(b"from an earlier run")
    result = desk.run("practice", marks, "--out", out, "--seed", 1, "--engine", "typst")
    assert result.exit_code == 0
    assert "R0005: marking unfinished" in result.output
    assert sorted(path.name for path in out.glob("*.pdf")) == ["practice-R0002.pdf", "practice-R0003.pdf"]
    first, second = desk.read("practice/practice.csv")
    assert (first["roll"], first["CO"], first["questions"]) == ("R0002", "CO1", "journal-bearing-heat")
    problem, theory = second["questions"].split()
    assert (second["CO"], problem) == ("CO4", "crane-hook-stresses")
    assert theory != load_results(marks).forms[0]["Q3"][0].item
    assert desk.course().entry(theory).item.kind == "descriptive"
    assert "Solutions" in desk.pdf_text("practice/practice-R0002.pdf")


def test_practice_follows_the_course_target(desk, marks):
    found = shortfalls(load_results(marks), desk.course("target_percent = 60"), [])
    assert {one.student.roll: list(one.percents) for one in found} == {"R0002": ["CO1"], "R0003": ["CO1", "CO4"]}


def test_practice_finds_the_course_folder_or_asks_for_it(desk, marks):
    save_results(replace(load_results(marks), course="../course/"), marks)
    command = ("practice", marks, "--out", desk.folder / "practice", "--format", "tex")
    assert "Name it with --course" in desk.run(*command).output
    desk.course("target_percent = 95")
    assert "Wrote 3 practice set(s)" in desk.run(*command).output


def test_practice_never_repeats_the_data_of_the_exam(desk, marks):
    results, course = load_results(marks), desk.course()
    shortfall = shortfalls(results, course, [])[0]

    def first_question(data_used):
        return Tutor(replace(results, data_used=data_used), course, 1, 2).practice_set(shortfall).exercises[0].question

    assert len(results.data_used) == 2 * 7
    # Pretend that each draw was on somebody's paper, until the item has no more to give.
    used, seen = list(results.data_used), set()
    while (question := first_question(used)).item.id == "journal-bearing-heat":
        assert question.text not in seen
        seen.add(question.text)
        used.append({**question.solution.data, "unprinted": 1.0})
    assert len(seen) > 1
    assert course.entry(question.item.id).topic == "journal-bearings"


def test_the_demo_runs_through_attainment(desk):
    result = desk.run("demo", "--out", desk.folder / "demo", "--engine", "typst")
    assert result.exit_code == 0, result.output
    named = [line.partition(":")[2].strip() for line in result.stdout.partition("Open these:\n")[2].splitlines()]
    assert any(name.endswith("attainment.pdf") for name in named)
    assert all((desk.folder / name).stat().st_size for name in named)
    found = desk.read("demo/attainment/attainment.json")
    assert not found["provisional"]
    assert all(None not in (one["cie_level"], one["see_level"], one["survey_level"]) for one in found["co"].values())
    assert list((desk.folder / "demo/mid1-practice").glob("practice-*.pdf"))
