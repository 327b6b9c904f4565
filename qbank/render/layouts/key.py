"""The key with worked solutions, and the scheme of evaluation."""

from collections.abc import Iterator
from pathlib import Path

from qbank.bank.box import Box
from qbank.markup import escape
from qbank.papers.blueprint import Marking
from qbank.papers.record import Exam, Variant
from qbank.papers.sitting import Questions
from qbank.render.document import Block, Column, Paragraph, Row, Space, Table
from qbank.render.layouts.head import exam_letterhead
from qbank.render.layouts.question import head_row, marks_phrase, marks_text
from qbank.render.layouts.solution import solution_table
from qbank.solver.line import listed


def marking_rules(marking: Marking) -> Paragraph:
    credit = marking.follow_through_percent
    share = "its marks" if credit == 100 else f"{credit:g} % of its marks"
    rules = [
        f"A value is right within {marking.tolerance_percent:g} % unless the key gives it another range.",
        f"A step that follows rightly from the student's own earlier error earns {share}." if credit else "",
        "The mark for given data comes with the first box earned, and a verdict needs the figure that decides it.",
        f"A wrong option loses {marking.negative_percent:g} % of the item's marks." if marking.negative_percent else "",
        "Where there is a choice, the best attempts count.",
    ]
    return Paragraph(" ".join(filter(None, rules)), size="small")


def solution_blocks(exam: Exam, variant: Variant, questions: Questions, *, restated: bool = True) -> Iterator[Block]:
    for slot in exam.slots:
        if question := questions.get(slot.label):
            level = exam.forms[variant.form][slot.label].level
            heading = f"Question {slot.label.removeprefix('Q')} ({slot.co}, {level}, {marks_phrase(slot.marks)})"
            heading += "" if restated else f": {escape(question.item.title)}"
            yield solution_table(question, heading, exam.blueprint.marking.tolerance, restated=restated)
            yield Space(2)


def descriptive_ones(questions: Questions) -> Questions:
    return {label: question for label, question in questions.items() if question.points}


def key_blocks(exam: Exam, variant: Variant, questions: Questions, logo: Path | None) -> list[Block]:
    """A personal key holds only what is that student's own, since a class has so many."""
    blocks: list[Block] = [
        exam_letterhead(exam, logo, "Key and Worked Solutions"),
        marking_rules(exam.blueprint.marking),
    ]
    if exam.personal and (shared := descriptive_ones(questions)):
        questions = {label: question for label, question in questions.items() if label not in shared}
        numbers = listed([label.removeprefix("Q") for label in shared])
        blocks.append(
            Paragraph(f"The model answers to {numbers} are the same for all, in the file model-answers.", size="small")
        )
    return [*blocks, *solution_blocks(exam, variant, questions, restated=not exam.personal)]


def model_answer_blocks(exam: Exam, variant: Variant, questions: Questions, logo: Path | None) -> list[Block]:
    return [exam_letterhead(exam, logo, "Model Answers"), *solution_blocks(exam, variant, descriptive_ones(questions))]


def scheme_blocks(exam: Exam, questions: Questions, logo: Path | None) -> list[Block]:
    """The shares of the marks, which are the same for every student's data."""
    rows = []
    for slot in exam.slots:
        question = questions[slot.label]
        shares = [("given data", question.data_mark)] if question.data_mark else []
        shares += [(point.title, point.marks) for point in question.points]
        shares += [(_credited(box), box.marks) for box in question.boxes if not question.points]
        text = "; ".join(f"{name}\u00a0**{marks_text(marks)}**" for name, marks in shares)
        if len(exam.slots) == sum(len(drawn.boxes) for drawn in questions.values()) and not question.points:
            text = escape(question.item.title)
        rows.append(Row([slot.label.removeprefix("Q"), text[:1].upper() + text[1:], slot.co, marks_text(slot.marks)]))
    columns = [Column(1.3, "centre"), Column(15), Column(1.1, "centre"), Column(1.3, "centre")]
    table = Table(columns, rows, [head_row("Q. No.", "Marks for each step", "CO", "Marks")], size="small")
    return [exam_letterhead(exam, logo, "Scheme of Evaluation"), table, marking_rules(exam.blueprint.marking)]


def _credited(box: Box) -> str:
    return "method" if box.kind == "teacher" else box.quantity.label
