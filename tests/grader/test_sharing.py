from grader.decisions import Decision, Decisions
from grader.marking import mark_class
from grader.responses import Script
from tests.samples import DATA, sample_exam


def test_two_processes_give_the_marks_of_one():
    exam = sample_exam(3, f'{{ marks = 3, item = "shaft", data = {DATA} }}')
    answers = ("955", "12", "", "9o5", "0.955 kN-m")
    scripts = [
        Script(f"R{at}", "A" if at % 7 else "Z", "", f"row {at}", {"Q1.1": answers[at % 5]}) for at in range(3000)
    ]
    decisions = Decisions(boxes=[Decision(roll="R1", code="Q1.1", ruling="right")])
    shared = mark_class(exam, scripts, decisions, jobs=2).scripts
    assert [script.total for script in shared[:7]] == [None, 3, 0, 0, 3, 3, 0]
    assert shared[1].variant is exam.variants[0]
    assert shared == mark_class(exam, scripts, decisions, jobs=1).scripts
