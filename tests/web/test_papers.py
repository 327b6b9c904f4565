import io
from zipfile import ZipFile

import pytest

from qbank.papers.record import Exam, load_exam
from tests.web.classroom import text_of

DRAFT = "/teacher/drafts/1"


@pytest.fixture
def draft(teacher, site, monkeypatch):
    """Drafts the quiz in two sets. Returns what reads its record."""
    monkeypatch.setattr("qbank.papers.sitting.fresh_seed", lambda: 1)
    teacher.post("/teacher/papers/new", blueprint="quiz", papers="sets", sets=2)
    return lambda: Exam.model_validate_json(site.database.run("SELECT record FROM drafts")[0][0])


def items(exam):
    return [chosen.item for chosen in exam.forms[0].values()]


def test_pinned_questions_stay_when_the_rest_are_swapped(teacher, draft):
    before = items(draft())
    for label in ("Q1", "Q2", "Q4"):
        teacher.post(f"{DRAFT}/change", slot=label, action="unpin")
    teacher.post(f"{DRAFT}/change", slot="Q2", action="pin")
    teacher.post(f"{DRAFT}/change", action="swap-all")
    assert [old == new for old, new in zip(before, items(draft()), strict=True)] == [False, True, True, False]


def test_a_change_to_a_draft_replaces_no_code(teacher, draft, run_job, course):
    teacher.post(f"{DRAFT}/change", slot="Q4", action="swap")
    run_job(f"{DRAFT}/finalise", name="new", format="tex")
    assert items(exam := load_exam(course / "new"))[3] != "journal-bearing-ptfe" and not exam.earlier_codes


def test_a_change_that_fails_leaves_the_draft_as_it_was(teacher, draft):
    before = draft()
    assert "suits" in teacher.post(f"{DRAFT}/change", slot="Q2", action="choose", item="journal-bearing-design").text
    assert draft() == before


def test_an_exam_gets_a_new_folder_within_the_course(teacher, draft, jobs):
    for name in ("../out", "a/b", "QUIZ", "nul", "quiz-marks", "bank", ""):
        page = teacher.post(f"{DRAFT}/finalise", name=name, format="tex")
        assert page.request.path == DRAFT and "message error" in page.text and not jobs.active(), name


def test_a_pattern_that_the_bank_cannot_fill_is_set_apart_with_the_reason(teacher, course):
    # Each question has a candidate, but it is the same one, so only a search finds the fault.
    path, figure = course / "blueprints/figures.toml", '{ marks = 10, kind = "numerical", figure = true }'

    def is_offered(count):
        head = f'title = "Figures"\nminutes = 30\nmarks = {10 * count}\n[[section]]\n'
        path.write_text(f"{head}question = [{', '.join([figure] * count)}]", encoding="utf-8")
        offered, _, apart = teacher.get("/teacher/papers/new").text.partition("bank cannot fill")
        assert 'value="quiz"' in offered and 'value="class-test"' in apart
        return 'value="figures"' in offered, "repeats another question" in apart.partition('value="figures"')[2]

    assert [is_offered(1), is_offered(2)] == [(True, False), (False, True)]


def test_a_pattern_is_named_and_never_a_path(teacher, course):
    page = teacher.post("/teacher/papers/new", blueprint=str(course / "blueprints/quiz.toml"), sets=1)
    assert (page.status_code, "Choose a pattern" in page.text) == (422, True)


def test_a_finalised_paper_changes_on_request_and_comes_in_every_format(teacher, run_job, course):
    before, code = text_of(teacher.get("/teacher/exams/sets")), load_exam(course / "sets").code
    assert (
        "Print the papers and answer sheets again"
        in run_job("/teacher/exams/sets/change", slot="Q1", action="redraw").text
    )
    assert text_of(teacher.get("/teacher/exams/sets")) != before
    assert load_exam(course / "sets").earlier_codes == [code]
    run_job("/teacher/exams/sets/files", format="docx")
    archive = ZipFile(io.BytesIO(teacher.get("/teacher/exams/sets/files/students.docx.zip").data))
    assert archive.namelist() == ["paper-A.docx", "paper-B.docx", "sheet-A.docx", "sheet-B.docx"]
    assert (course / "sets/students/paper-A.tex").is_file()


def test_a_job_that_fails_says_why(run_job):
    assert "has a paper in this exam already" in run_job("/teacher/exams/quiz/students", roll="21XX1A0301").text


def test_a_damaged_exam_is_named_and_hides_no_other(teacher, course):
    (course / "sets/teacher/exam.json").write_text("{", encoding="utf-8")
    page = text_of(teacher.get("/teacher/"))
    assert "exam.json is damaged" in page and "quiz Quiz 3 students" in page


def test_the_bank_is_searched_and_solves_the_teachers_data(teacher):
    found = teacher.get("/teacher/bank?q=Petroff&kind=solvable&co=CO1&level=K3&unit=1").text
    assert '/journal-bearing-petroff"' in found and "/journal-bearing-petroff-derivation" not in found
    assert "No question matches" in teacher.get("/teacher/bank?q=Petroff&level=K6").text
    assert "Also needs" in teacher.get("/teacher/bank/journal-bearing-petroff/solve?nothing=1").text
