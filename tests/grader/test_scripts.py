import pytest

from grader.columns import response_rows
from grader.decisions import Decisions, Fault
from grader.marking import mark_class
from grader.responses import Script
from qbank.errors import QbankError
from tests.samples import DATA, sample_exam

EITHER_OR = f'{{ marks = 3, item = "shaft", data = {DATA}, alternative = {{ item = "essay" }} }}'


@pytest.mark.parametrize(
    ("entries", "total", "status"),
    [
        ({"Q1a.1": "955"}, 3, "complete"),
        ({"Q1a.1": "12"}, 0, "complete"),
        ({"Q1a.1": "12", "Q1b.mark": "2"}, 2, "complete"),
        ({"Q1a.1": "955", "Q1b.mark": "2"}, 3, "complete"),
        ({"Q1b.mark": "0"}, 0, "complete"),
        ({"Q1b.mark": "-"}, 0, "complete"),
        ({"Q1b.mark": "2/3"}, 2, "complete"),
        ({"Q1b.mark": "1/2"}, 0, "review"),
        ({"Q1b.mark": "4"}, 0, "review"),
        ({"Q1a.1": "9o5", "Q1b.mark": "2"}, 2, "review"),
        ({"Q1.mark": "1.5"}, 1.5, "complete"),
        ({}, 0, "incomplete"),
    ],
)
def test_the_better_side_counts_and_the_untaken_one_waits_for_nothing(mark, entries, total, status):
    script = mark(sample_exam(3, EITHER_OR), entries)
    assert (script.total, script.status) == (total, status)


def test_any_two_of_three_count_the_best_and_set_each_outcomes_maximum(mark):
    questions = '{ item = "essay" }, { item = "other-essay" }, { item = "second-essay", co = "CO2" }'
    exam = sample_exam(10, questions, section="answer_any = 2\nmarks = 5")
    script = mark(exam, {"Q1.mark": "2", "Q2.mark": "4", "Q3.mark": "3"})
    assert (script.total, script.questions) == (7, {"Q2": 4, "Q3": 3})
    assert script.outcomes == {"CO1": (4, 5), "CO2": (3, 5)}
    assert mark(exam, {"Q1.mark": "2"}).status == "incomplete"


def test_objective_items_and_negative_marking(mark):
    questions = '{ item = "choice" }, { item = "blank" }'
    exam = sample_exam(2, questions, "[marking]\nnegative_percent = 25", "marks = 1")
    options = exam.variants[0].drawn["Q1"].options
    letter = "abcd"[options.index("bending")]
    for typed in (letter, f"({letter.upper()})", "Bending"):
        assert mark(exam, {"Q1.1": typed, "Q2.1": "a Spindle"}).total == 2
    assert mark(exam, {"Q1.1": "torque", "Q2.1": "spindle"}).total == 0.75
    assert mark(exam, {"Q1.1": "", "Q2.1": "axle"}).total == 0


def test_another_sets_answers_are_pointed_out_and_not_credited(mark):
    exam = sample_exam(9, '{ marks = 9, item = "shaft" }', sets=2)
    _, own, other = (dict(zip(exam.boxes(0), row[2:], strict=True)) for row in response_rows(exam, filled=True))
    assert mark(exam, own).remarks == []
    assert "match the key of set B" in mark(exam, other).remarks[0]
    assert mark(exam, other).total < 9


@pytest.mark.parametrize(("value", "cause"), [("C", "no set 'C'"), ("", "not given")])
def test_an_unknown_set_is_reported_and_not_marked(mark, value, cause):
    script = mark(sample_exam(3, EITHER_OR, sets=2), {"Q1a.1": "955"}, value)
    assert (script.total, script.status) == (None, "review")
    assert cause in script.remarks[0]


@pytest.mark.parametrize(("remedy", "total", "most"), [("drop", 2, 5), ("award", 5, 8)])
def test_a_faulty_question_is_dropped_or_given_to_all(mark, remedy, total, most):
    exam, decisions = sample_exam(8, f'{EITHER_OR}, {{ marks = 5, item = "other-essay" }}'), Decisions()
    decisions.set_fault(exam, "1", Fault(remedy=remedy))
    script = mark(exam, {"Q1a.1": "12", "Q2.mark": "2"}, decisions=decisions)
    assert (script.outcomes["CO1"], script.status) == ((total, most), "complete")


def test_one_side_of_an_or_cannot_be_dropped():
    with pytest.raises(QbankError, match="--award"):
        Decisions().set_fault(sample_exam(3, EITHER_OR), "1a", Fault(remedy="drop"))


def test_scripts_with_the_same_answers_are_marked_alike_and_apart():
    exam = sample_exam(3, EITHER_OR)
    entries = [{"Q1a.1": "12", "Q1a.mark": "1", "Q1b.mark": other} for other in ("", "2", "")]
    scripts = [Script(f"R{at}", "A", "", "", typed) for at, typed in enumerate(entries)]
    slots = [script.slots["Q1a"] for script in mark_class(exam, scripts).scripts]
    assert [(slot.marks, slot.counted) for slot in slots] == [(1, True), (1, False), (1, True)]
    assert {slot.note for slot in slots} == {"The teacher gave this mark."}
