import io
import re
import shutil

import pytest
from click.testing import CliRunner

from qbank.cli import main
from qbank.errors import QbankError
from tests.web.classroom import ROLLS, csv_rows, full_marks, make_exam, text_of

FIRST, SECOND, THIRD = ROLLS
QUIZ = "/teacher/exams/quiz"


@pytest.fixture
def results(scripts):
    return lambda name="quiz": {one.roll: (one.total, one.status) for one in scripts(name).graded().scripts}


@pytest.fixture
def key_in(teacher):
    def enter(roll, texts, exam="quiz", finish=True, **form):
        teacher.post(f"/teacher/exams/{exam}/answers", roll=roll, **form)
        assert teacher.save(texts).status_code == 200
        return teacher.post(teacher.save_address.replace("save", "finish")) if finish else None

    return enter


@pytest.fixture
def upload(teacher):
    def send(text, clashes="keep", exam="quiz"):
        page = teacher.post(f"/teacher/exams/{exam}/upload", sheet=(io.BytesIO(text.encode()), "sheet.csv"))
        if clashes:
            teacher.post(page.request.path, clashes=clashes, seen=re.search('"seen" value="(.*?)"', page.text)[1])
        return text_of(page)

    return send


def test_blank_zero_and_absent_are_kept_apart(key_in, results):
    key_in("01", {"Q3.1": "kinematic"})
    key_in("02", {"Q3.1": "kinematic", "Q4.mark": "0"})
    key_in("03", {"Q1.1": "ab"})
    assert results() == {FIRST: (1, "incomplete"), SECOND: (1, "complete"), THIRD: (None, "absent")}


def test_a_script_keyed_halfway_is_not_complete(key_in, results, teacher):
    key_in(FIRST, {"Q3.1": "kinematic", "Q4.mark": "2"}, finish=False)
    key_in(SECOND, {"Q3.1": "kinematic", "Q4.mark": "2"})
    assert "Nothing was entered" in key_in(THIRD, {}).text
    assert results() == {FIRST: (3, "incomplete"), SECOND: (3, "complete")}
    assert "No paper has" in teacher.post(f"{QUIZ}/answers", roll="99").text


def test_a_script_is_marked_by_the_set_that_was_typed(key_in, results, course, teacher):
    of_b = full_marks(course / "sets")["SAMPLE2"]
    key_in("22YY001", of_b, "sets", set="b")
    key_in("22YY002", of_b, "sets", set="A")
    assert results("sets")["22YY001"] == (10, "complete") and results("sets")["22YY002"][0] < 10
    assert "Type the set" in teacher.post("/teacher/exams/sets/answers", roll="22YY003", set="C").text


def test_unsent_entries_do_not_reach_another_exam_of_the_same_name(key_in, teacher, course, scripts):
    key_in(FIRST, {"Q1.1": "11"}, finish=False)
    shutil.rmtree(course / "quiz")
    make_exam(course, "quiz", seed=5)
    assert "no longer the exam" in teacher.save({"Q1.1": "12"}).json["error"]
    assert scripts().rows == {}


def test_an_upload_fills_gaps_and_replaces_only_when_told(key_in, upload, scripts):
    key_in(FIRST, {"Q1.1": "11", "Q3.1": "dynamic"})
    sheet = f"roll,Q1.1,Q3.1,Q4.mark\n{FIRST},,kinematic,2\n{SECOND},12,,1\n{THIRD},,,\n"

    def stored():
        return [scripts().rows[FIRST][code] for code in ("Q1.1", "Q3.1", "Q4.mark")]

    assert f"{FIRST} Q3.1 dynamic kinematic" in upload(sheet, clashes=None)
    assert stored() == ["11", "dynamic", ""]
    upload(sheet)
    assert stored() == ["11", "dynamic", "2"] and list(scripts().rows) == [FIRST, SECOND]
    upload(sheet, "replace")
    assert stored() == ["11", "kinematic", "2"]


def test_an_upload_does_not_make_an_absentee_present_unasked(key_in, upload, results):
    key_in(FIRST, {"Q1.1": "AB"})
    upload(f"roll,Q4.mark\n{FIRST},2\n")
    assert results() == {FIRST: (None, "absent")}


def test_an_upload_does_not_replace_what_the_teacher_has_not_seen(teacher, key_in, upload, scripts):
    upload(f"roll,Q3.1\n{FIRST},kinematic\n", clashes=None)
    key_in(FIRST, {"Q3.1": "dynamic"})
    assert "have changed since" in teacher.post(f"{QUIZ}/upload/sheet.csv", clashes="replace", seen="").text
    assert scripts().rows[FIRST]["Q3.1"] == "dynamic"


def test_an_upload_leaves_online_answers_and_brings_the_teachers_marks(teacher, seated, upload, results):
    seated(FIRST).save({"Q3.1": "kinematic", "Q4.mark": "It is slippery."})
    teacher.post(f"{QUIZ}/online", action="close")
    assert "differs from 1 stored answer" in upload(f"roll,Q3.1,Q4.mark\n{FIRST},dynamic,2\n")
    assert results()[FIRST] == (3, "complete")


def test_rows_and_cells_in_doubt_are_named_and_left_out(upload, results, course):
    head = "roll,attendance," + ",".join(full_marks(course / "quiz")[FIRST])
    rows = [f"{FIRST},,3-Apr,,,,,kinematic,1", f"{SECOND},,1,,,,,,1", f"{SECOND},,2,,,,,,1", f"{THIRD},AB,,,,,,,"]
    page = upload("\n".join([head, *rows, "21XX1A0399,,1,,,,,,1"]))
    assert all(words in page for words in ("is a date", f"{SECOND} has 2 different rows", "no paper was set"))
    assert results() == {FIRST: (2, "incomplete"), THIRD: (None, "absent")}


def test_the_browser_and_the_command_line_agree(teacher, key_in, upload, course, run_job):
    key = full_marks(course / "quiz")[FIRST]
    key_in(FIRST, key | {"Q1.2": "1o5"})
    upload(f"roll,Q1.mark,Q2.1,Q3.1,Q4.mark\n{SECOND},4,,kinematik,1\n")
    assert "2 answers could not be read" in text_of(teacher.get(f"{QUIZ}/review"))
    assert "is not a mark" in teacher.post(f"{QUIZ}/review", roll=FIRST, code="Q1.2", typed="1o5", marks="99").text
    teacher.post(f"{QUIZ}/review", roll=FIRST, code="Q1.2", typed="1o5", value=key["Q1.2"])
    assert (
        "queue is clear"
        in teacher.post(f"{QUIZ}/review", roll=SECOND, code="Q3.1", typed="kinematik", ruling="right").text
    )
    assert "Mark the class again" not in run_job(f"{QUIZ}/marks").text

    responses, elsewhere = course / "quiz/teacher/browser-responses.xlsx", course.parent / "by-command"
    CliRunner().invoke(main, ["grade", str(course / "quiz"), str(responses), "--out", str(elsewhere), "--no-feedback"])
    marks = csv_rows(course / "quiz-marks/marks.csv")
    assert [(row["total"], row["status"]) for row in marks] == [("10", "complete"), ("6", "complete")]
    assert csv_rows(elsewhere / "marks.csv") == marks

    assert "Mark the class again" in teacher.post(f"{QUIZ}/faults", slot="Q2", remedy="award").text
    assert "7 of 10" in text_of(teacher.get(f"{QUIZ}/marks/script?roll={SECOND}"))
    assert "8 of 10" in text_of(teacher.post(f"{QUIZ}/review", roll=SECOND, code="Q4.mark", marks="2"))
    assert (
        "1 answer could not" in teacher.post(f"{QUIZ}/review", roll=FIRST, code="Q1.2", typed="1o5", ruling="undo").text
    )

    # Marks whose answers are not stored here, such as the command line's, are not replaced unasked.
    teacher.post(f"{QUIZ}/script/remove?roll={SECOND}")
    assert f"has marks for {SECOND}" in teacher.post(f"{QUIZ}/marks").text
    assert csv_rows(course / "quiz-marks/marks.csv") == marks


def test_stale_marks_and_reports_are_pointed_out(teacher, key_in, run_job, monkeypatch):
    key_in(FIRST, {"Q4.mark": "2"})
    run_job(f"{QUIZ}/marks")
    end = io.BytesIO(f"Roll No,Total (70)\n{FIRST},50\n".encode())
    page = run_job("/teacher/attainment", **{"as quiz-marks": "cie", "see": (end, "end.csv")}).text
    assert "Course outcomes" in page and "out of date" not in page and "older than" not in page
    key_in(FIRST, {"Q4.mark": "3"})
    assert "These marks are out of date" in teacher.get("/teacher/attainment").text
    run_job(f"{QUIZ}/marks")
    assert "older than the marks in quiz-marks" in teacher.get("/teacher/attainment").text

    def refuse(*_):
        raise QbankError("a decision cannot be applied")

    # The page on which a decision is taken back must open even so.
    monkeypatch.setattr("qbank.web.scripts.mark_class", refuse)
    assert "Mark the class again" in teacher.get(f"{QUIZ}/marks").text
