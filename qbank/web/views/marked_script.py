"""One marked script, as its student and the teacher both see it."""

from dataclasses import dataclass

from grader.marks import ScriptMark, SlotMark
from qbank.papers.record import Exam
from qbank.web.screen import MarkedBox, marked_boxes, working_html


@dataclass(frozen=True)
class MarkedSlot:
    mark: SlotMark
    boxes: list[MarkedBox]
    data_mark: float = 0
    working_html: str = ""


def marked_slots(exam: Exam, script: ScriptMark) -> dict[str, MarkedSlot]:
    """By label. A numbered question that the teacher marked as a whole is among them, with no boxes."""
    assert script.variant
    form, found = exam.forms[script.variant.form], {}
    for label, slot in script.slots.items():
        if chosen := form.get(label):
            drawn = script.variant.drawn[label]
            working = working_html(exam.methods.get(chosen.item), chosen, drawn)
            found[label] = MarkedSlot(slot, marked_boxes(chosen, drawn, slot), chosen.data_mark, working)
        else:
            found[label] = MarkedSlot(slot, [])
    return found
