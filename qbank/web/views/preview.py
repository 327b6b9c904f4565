"""A paper as the teacher sees it, whether it is a draft or finalised."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from flask import request

from qbank.errors import QbankError
from qbank.papers.course import Course
from qbank.papers.record import Exam
from qbank.papers.sitting import Sitting
from qbank.render.html import to_html
from qbank.render.layouts.question import question_blocks
from qbank.web.views.common import solution_html


def preview(exam: Exam, course: Callable[[], Course]) -> dict[str, Any]:
    """What paper.html needs. If the bank can no longer word the questions, their titles are still shown."""
    variant = next((one for one in exam.variants if one.key == request.args.get("paper")), exam.variants[0])
    chosen, tolerance = exam.forms[variant.form], exam.blueprint.marking.tolerance
    questions, fault = {}, ""
    try:
        for label, question in Sitting(exam, course()).questions(variant).items():
            questions[label] = to_html(question_blocks(question), width=150), solution_html(question, tolerance)
    except QbankError as error:
        fault = str(error)
    marks: Counter[str] = Counter()
    for slot in exam.slots:
        marks.update({slot.co: slot.marks, chosen[slot.label].level: slot.marks})
    return {"exam": exam, "variant": variant, "chosen": chosen, "questions": questions, "fault": fault, "shares": marks}
