import pytest
from click.testing import CliRunner

from qbank.cli import main
from tests.web.classroom import ROLLS, Visitor, full_marks, text_of, torque_box

FIRST, SECOND, THIRD = ROLLS
CONTROL = "/teacher/exams/quiz/online"


@pytest.fixture
def marked(scripts):
    return lambda: {script.roll: script for script in scripts().graded().scripts}


def test_nothing_is_shown_or_saved_before_the_test_opens(app, quiz):
    student = Visitor(app)
    page = student.sign_in(FIRST, quiz.seat(FIRST).code)
    assert "has not begun" in page.text and "Question 1" not in page.text
    assert student.save({"Q1.1": "5"}).status_code == 409
    assert quiz.answers.texts() == {}


def test_a_late_retry_does_not_overwrite_a_newer_answer(seated, course):
    student, code = seated(FIRST), torque_box(course / "quiz")
    student.save({code: "2.5 kN-m"}, version=20)
    stored = student.save({code: "2"}, version=10).json["entries"][code]
    assert (stored["text"], stored["version"], stored["echo"]["text"]) == ("2.5 kN-m", 20, "Read as 2500 N-m")
    student.get("/test")
    assert student.start["entries"][code] == stored


@pytest.mark.parametrize(
    ("code", "text", "version"), [("Q9.1", "1", 1), ("Q1.1", 1, 1), ("Q1.1", "1", 10**30), ("Q1.1", "\ud800", 1)]
)
def test_a_malformed_save_is_refused(seated, code, text, version):
    assert seated(FIRST).save({code: text}, version).status_code == 400


def test_the_deadline_and_extra_time_are_the_servers(teacher, seated, quiz, wait_minutes):
    first, second = seated(FIRST), seated(SECOND)
    in_time = first.save({"Q1.1": "1"}).json["entries"]
    teacher.post(CONTROL, action="extend", roll=SECOND, minutes=10)
    wait_minutes(31)
    late = first.save({"Q1.1": "2"})
    assert (late.status_code, late.json["open"], late.json["entries"]) == (409, False, in_time)
    assert "Question 1" not in first.get("/test").text
    assert second.save({"Q1.1": "3"}).status_code == 200
    assert "only when every student" in teacher.post(CONTROL, action="release").text
    wait_minutes(10)
    assert second.save({"Q1.1": "4"}).status_code == 409
    teacher.post(CONTROL, action="extend", roll=FIRST, minutes=5)
    assert first.save({"Q1.1": "5"}).status_code == 200
    assert quiz.answers.texts() == {FIRST: {"Q1.1": "5"}, SECOND: {"Q1.1": "3"}}


def test_more_time_for_all_keeps_extra_time_and_passes_over_who_has_handed_in(teacher, seated, quiz):
    done = seated(THIRD)
    done.post(done.save_address.replace("save", "hand-in"))
    teacher.post(CONTROL, action="extend", roll=SECOND, minutes=10)
    before = quiz.seat(FIRST).deadline
    teacher.post(CONTROL, action="extend", minutes=5)
    assert [round((quiz.seat(roll).deadline - before) / 60) for roll in (FIRST, SECOND)] == [5, 15]
    assert done.save({"Q1.1": "1"}).status_code == 409
    teacher.post(CONTROL, action="close")
    assert not quiz.is_open


def test_untouched_boxes_written_answers_and_absentees(teacher, seated, course, marked):
    key = full_marks(course / "quiz")[FIRST]
    first, _ = seated(FIRST), seated(SECOND)
    # What a student types into a written answer is never taken for its mark.
    first.save(key | {"Q4.mark": "3"})
    assert teacher.get(f"/teacher/exams/quiz/script?roll={FIRST}").status_code == 409
    teacher.post(CONTROL, action="close")
    assert [(one.total, one.status) for one in marked().values()] == [
        (7, "incomplete"),
        (0, "complete"),
        (None, "absent"),
    ]
    teacher.get(f"/teacher/exams/quiz/script?roll={FIRST}")
    teacher.save({"Q4.mark": "2.5", "Q2.1": ""})
    assert (marked()[FIRST].total, marked()[FIRST].status) == (9.5, "complete")

    teacher.post(CONTROL, action="extend", roll=FIRST, minutes=5)
    first.save({"Q4.mark": "A longer answer."})
    assert marked()[FIRST].status == "incomplete"


def test_a_written_answer_on_paper_waits_for_its_mark(app, teacher, quiz, marked):
    teacher.post(CONTROL, action="open", minutes=30, prose="paper")
    student = Visitor(app)
    assert "Write this answer on paper" in student.sign_in(FIRST, quiz.seat(FIRST).code).text
    assert student.save({"Q4.mark": "3"}).status_code == 400
    teacher.post(CONTROL, action="close")
    assert marked()[FIRST].status == "incomplete"


@pytest.mark.parametrize("typed", ["AB", "=1+1", '"; |\t', "Roll No", "<script>alert(1)</script>", "a\0b\nc"])
def test_what_a_student_types_stays_text(teacher, seated, marked, typed):
    student = seated(FIRST)
    assert student.save({"Q1.1": typed, "Q3.1": typed, "Q4.mark": typed}).status_code == 200
    teacher.post(CONTROL, action="close")
    teacher.post(CONTROL, action="release")
    assert list(marked()) == ROLLS and marked()[FIRST].total == 0
    pages = [teacher.get(f"/teacher/exams/quiz/{page}?roll={FIRST}") for page in ("script", "review", "marks/script")]
    for page in (*pages, student.get("/test")):
        assert page.status_code == 200 and "<script>alert" not in page.text


def test_marks_and_solutions_appear_only_while_released(teacher, seated, course):
    student = seated(FIRST)
    student.save({"Q3.1": "kinematic"})
    seated(SECOND).save({"Q3.1": "somebody else's"})
    teacher.post(CONTROL, action="close")
    assert "Solution" not in student.get("/test").text
    teacher.post(CONTROL, action="release")
    shown = text_of(student.get(f"/test?roll={SECOND}"))
    assert "1 of 10 marks" in shown and "Solution" in shown and "somebody" not in shown and SECOND not in shown
    assert "Hide them before" in teacher.post(CONTROL, action="extend", minutes=5).text
    teacher.post(CONTROL, action="hide")
    assert "Solution" not in student.get("/test").text


def test_a_paper_with_a_test_cannot_change_until_the_test_is_cancelled(teacher, quiz, course):
    record = (course / "quiz/teacher/exam.json").read_bytes()
    assert "cannot be changed" in teacher.post("/teacher/exams/quiz/change", slot="Q1", action="redraw").text
    assert (course / "quiz/teacher/exam.json").read_bytes() == record
    teacher.post(CONTROL, action="cancel")
    assert "Redraw data" in teacher.get("/teacher/exams/quiz").text


def test_a_change_from_the_command_line_is_noticed_and_can_be_put_back(teacher, seated, course, run_job, marked):
    student = seated(FIRST)
    student.save(full_marks(course / "quiz")[FIRST] | {"Q4.mark": ""})
    before = text_of(student.get("/test"))
    assert CliRunner().invoke(main, ["amend", str(course / "quiz"), "--redraw", "1", "--jobs", "1"]).exit_code == 0
    assert text_of(student.get("/test")) == before
    teacher.post(CONTROL, action="close")
    assert "Q1 of quiz has been changed" in teacher.post("/teacher/exams/quiz/marks").text
    assert "only those can be marked" in teacher.post("/teacher/exams/quiz/settle-change", keep="new").text
    run_job("/teacher/exams/quiz/settle-change", keep="old")
    assert marked()[FIRST].total == 7


def test_a_late_student_gets_a_slip_and_nobody_elses_changes(app, teacher, seated, quiz, run_job):
    codes = [seat.code for seat in quiz.seats()]
    run_job("/teacher/exams/quiz/students", roll="21xx5a0307", name="Late Student")
    assert "has no slip yet" in teacher.get(CONTROL).text
    run_job(f"{CONTROL}/prepare")
    assert [seat.code for seat in quiz.seats()][:3] == codes
    assert "Question 1" in seated("21XX5A0307").get("/test").text


def test_a_renamed_exam_keeps_its_answers(teacher, seated, course):
    seated(FIRST).save({"Q3.1": "kinematic"})
    teacher.post(CONTROL, action="close")
    (course / "2027").mkdir()
    (course / "quiz").rename(course / "2027" / "first")
    assert "1 of 10" in text_of(teacher.get(f"/teacher/exams/2027:first/marks/script?roll={FIRST}"))
