"""Marks files for the exam of tests/samples.py, in which both students' answers are 955 N-m, 48.7, 50 and 38.9."""

import csv
import json
from dataclasses import replace
from pathlib import Path

import openpyxl
import pypdfium2
import pytest

from qbank.authoring import Step
from qbank.outcomes import grading
from qbank.papers.record import load_exam, save_exam
from qbank.papers.roster import Student
from tests.samples import DATA, SHAFT, sample_exam

HEAD = "roll,Q1.1,Q1.2,Q1.3,Q1.4,Q2.mark\n"
CLEAN = HEAD + "0301,955,48.7,50,38.9,4\n0302,6000,89.9,90,,2\n"


@pytest.fixture
def grade(qbank, rows):
    questions = f'{{ marks = 9, item = "shaft", data = {DATA} }}, {{ marks = 5, item = "essay" }}'
    save_exam(sample_exam(14, questions, students=[Student("0301", "=1+1"), Student("0302", "<b>$x$ #1")]), Path("x"))

    def graded(text, options="--no-feedback", encoding="utf-8", exits=0):
        Path("in.csv").write_text(text, encoding)
        graded.output = qbank(f"grade x in.csv --out y --engine typst {options}", exits=exits)
        return [] if exits else [(row["roll"], row["total"], row["status"]) for row in rows(Path("y/marks.csv"))]

    return graded


EXPECTED = [("0301", "13", "complete"), ("0302", "7", "complete")]


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.replace("030", "30"),
        "Mid marks\n\n" + CLEAN.replace(",", ";").replace("48.7", "48,7").replace("roll", "H.T.No") + "\nSignature\n",
        CLEAN + "0301,955,48.7,50,38.9,4\n",
        "Timestamp,Total score,Roll No,Q1.1 Torque,Q1.1 Torque [Score],q1.2: d,Q1.3,Q1.4,Q2 mark\n"
        "2025/03/14 10:05:09 AM GMT+5:30,0.00 / 9,0301,955,0.00 / 2,48.7,50,38.9,4\n"
        "2025/03/14 10:06:09 AM GMT+5:30,0.00 / 9,0302,6000,0.00 / 2,89.9,90,,2\n",
        "ID,Email,Name,Roll No,Q1.1,Points - Q1.1,Feedback - Q1.1,Q1.2,Q1.3,Q1.4,Q2\n"
        "1,anonymous,,0301,955,0,,48.7,50,38.9,4\n2,anonymous,,0302,6000,0,,89.9,90,,2\n",
        "USN,Question,Answer\n0301,1.1,955\n0301,Q1.2,48.7\n0301,Q1.3,50\n0301,Q1.4,38.9\n0301,Q2,4\n"
        "0302,Q1.1,6000\n0302,Q1.2,89.9\n0302,Q1.3,90\n0302,Q2.mark,2\n",
    ],
)
def test_every_layout_gives_the_same_marks(grade, text):
    assert grade(text, encoding="utf-8-sig") == EXPECTED


def test_excels_unicode_text_gives_the_same_marks(grade):
    assert grade(CLEAN.replace(",", "\t"), encoding="utf-16") == EXPECTED


def test_blank_zero_and_absent_stay_apart(grade):
    assert grade(HEAD + "0301,955,,,,\n0302,955,,,,0\n") == [("0301", "3", "incomplete"), ("0302", "3", "complete")]
    assert grade(HEAD + "0301,AB,,,,\n0302,ab,48.7,,,0\n") == [("0301", "", "absent"), ("0302", "3", "review")]


def test_odd_rows_are_reported_and_kept(grade):
    marked = grade(HEAD + "0301,955,,,,1\n0301,900,,,,1\n0399,955,,,,1\n")
    assert marked == [("0301", "4", "review"), ("0301", "1", "review"), ("0399", "", "review")]
    for cause in ("row 3: 0301 has 2 different rows", "no paper was set for the roll number 0399", "no marks: 0302"):
        assert cause in grade.output


def test_a_missing_column_is_not_a_blank_answer(grade):
    assert grade("roll,Q1.1,Q2.mark\n0301,955,5\n") == [("0301", "8", "incomplete")]
    assert "no column for Q1.2, Q1.3, Q1.4" in grade.output


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("roll,set,Q1.1\n0301,P-AAAA,955\n", "belong to another exam"),
        ("roll,Q1\n0301,5\n", "could be an answer or a mark"),
        ("roll,Q1.1,Q1.1\n0301,5,6\n", "column C: a second column"),
        ("roll,torque\n0301,5\n", "no column for any box"),
        (HEAD, "no student"),
    ],
)
def test_a_failed_run_names_the_cause_and_leaves_earlier_results(grade, text, message):
    grade(CLEAN)
    before = Path("y/marks.csv").read_bytes()
    grade(text, exits=1)
    assert message in grade.output
    assert Path("y/marks.csv").read_bytes() == before


def decide(rows, *changes):
    """Edits the first row of review.csv and adds any others."""
    sheet = rows(Path("y/review.csv"))
    sheet[0] |= changes[0]
    with Path("y/review.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, sheet[0])
        writer.writeheader()
        writer.writerows([*sheet, *changes[1:]])


DOUBTFUL = CLEAN.replace("6000", "6ooo")


def test_decisions_are_marked_with_follow_through_and_outlive_regrading(grade, rows, qbank):
    assert grade(DOUBTFUL)[1] == ("0302", "5", "review")
    decide(rows, {"decision": "6000", "reason": "letter o"}, {"roll": "301", "box": "Q1 mark", "marks": "6"})
    decided = [("0301", "10", "complete"), EXPECTED[1]]
    assert grade(DOUBTFUL) == grade(DOUBTFUL) == decided
    qbank("grade x in.csv --out elsewhere --no-feedback --engine typst")
    assert [row["total"] for row in rows(Path("elsewhere/marks.csv"))] == ["10", "7"]
    assert "letter o" in Path("elsewhere/review.csv").read_text("utf-8")
    decide(rows, {"decision": "undo"})
    assert grade(DOUBTFUL) == EXPECTED


def test_a_decision_in_the_workbook_lapses_when_its_entry_changes(grade):
    grade(DOUBTFUL)
    book = openpyxl.load_workbook("y/review.xlsx")
    book.active["G2"] = "Right"
    book.save("y/review.xlsx")
    assert grade(DOUBTFUL)[1][2] == "complete"
    assert grade(DOUBTFUL.replace("6ooo", "7ooo"))[1][2] == "review"
    assert "lapsed" in grade.output


@pytest.mark.parametrize(("change", "message"), [({"marks": "3"}, "from 0 to 2"), ({"decision": "hm"}, "cannot read")])
def test_a_decision_that_cannot_be_applied_is_refused(grade, rows, change, message):
    grade(DOUBTFUL)
    decide(rows, change)
    grade(DOUBTFUL, exits=1)
    assert "review.csv, row 2" in grade.output
    assert message in grade.output


def test_marks_go_neither_over_another_exams_nor_among_the_students_files(grade, qbank):
    grade(CLEAN)
    before = Path("y/marks.csv").read_bytes()
    assert "every student may see" in qbank("grade x in.csv --out x/students/marks", exits=1)
    save_exam(load_exam(Path("x")).model_copy(update={"code": "ZZZZ"}), Path("z"))
    assert "marks of another exam" in qbank("grade z in.csv --out y", exits=1)
    assert Path("y/marks.csv").read_bytes() == before


def test_a_cell_that_became_a_date_goes_to_review(grade):
    assert grade(CLEAN.replace("38.9", "4-Mar"))[0] == ("0301", "11", "review")


def test_a_dropped_question_stays_dropped_until_it_is_restored(grade):
    assert [total for _, total, _ in grade(CLEAN, "--no-feedback --drop 2")] == ["9", "5"]
    assert [total for _, total, _ in grade(CLEAN)] == ["9", "5"]
    assert grade(CLEAN, "--no-feedback --restore Q2") == EXPECTED
    grade(CLEAN, "--drop 1,2 --award 2", exits=2)
    assert "not both" in grade.output


def test_a_corrected_family_is_noticed_and_rekeyed_only_on_request(grade, monkeypatch):
    halved = Step("shear = 8 * torque * conv(1000) / (pi * diameter**3)")
    mended = replace(SHAFT, steps=[halved if step.target == "shear" else step for step in SHAFT.steps])
    monkeypatch.setattr(grading, "_finder", lambda *_: lambda _: mended)
    assert grade(CLEAN) == EXPECTED
    assert "Q1 (shaft) has been corrected" in grade.output
    assert grade(CLEAN, "--no-feedback --rekey")[0] == ("0301", "11", "complete")
    assert "0301: 13 to 11" in grade.output
    assert grade(CLEAN)[0][1] == "11"
    assert json.loads(Path("x/teacher/exam-as-set.json").read_text("utf-8"))["format"] == 1


def test_feedback_and_workbook_keep_users_text_as_text(grade):
    grade(CLEAN.replace(",,2", r",\input{x} =A1,2"), "--feedback")
    document = pypdfium2.PdfDocument(Path("y/feedback/feedback-0302.pdf").read_bytes())
    text = " ".join(" ".join(page.get_textpage().get_text_range() for page in document).split())
    for expected in ("<b>$x$ #1", r"\input{x}", "6000", "954.9", "the 2 pi left out", "Working"):
        assert expected in text
    book = openpyxl.load_workbook("y/marks.xlsx")
    assert {"Marks", "Boxes", "Outcomes", "Review", "Summary"} <= set(book.sheetnames)
    assert (book["Marks"]["B2"].value, book["Marks"]["B2"].data_type) == ("=1+1", "s")
