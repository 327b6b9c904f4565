"""The answer sheet: a labelled box, with its unit, for each value that is marked."""

from pathlib import Path

from qbank.bank.box import Box
from qbank.papers.questions import box_code
from qbank.papers.record import Exam
from qbank.render.document import Block, Cell, Column, Paragraph, Row, Table
from qbank.render.layouts.head import exam_letterhead
from qbank.render.layouts.question import head_row, marks_phrase, marks_text
from qbank.solver.quantity import capitalised
from qbank.solver.units import unit_text

_BOX_HEIGHT_MM = 8.0
_MOST_WORDS_LISTED = 4
_INSTRUCTIONS = (
    "Write one value in each box, in the unit printed beside it or with a unit of your own. Keep at least three "
    "significant figures. Leave blank the boxes of a question that you do not answer. Your working and written "
    "answers go in the answer book."
)


def listed_words(box: Box) -> tuple[str, ...]:
    """The words that a student is told to choose from. Any others that a box knows could give its answer away."""
    return box.words if box.kind == "word" and len(box.words) <= _MOST_WORDS_LISTED else ()


def box_hint(box: Box) -> str:
    """How to fill it in."""
    hints = [
        box.quantity.sign,
        "as a fraction"
        if box.quantity.most == 1 and not box.quantity.unit and "fraction" not in box.quantity.label
        else "",
        f"{box.quantity.figures} significant figures" if box.quantity.figures else "",
        " or ".join(listed_words(box)),
    ]
    return "; ".join(filter(None, hints))


def box_label(box: Box) -> str:
    symbol = f"${box.quantity.symbol}$"
    symbol = f", {symbol}" if box.quantity.symbol and symbol not in box.quantity.label else ""
    return capitalised(box.quantity.label) + symbol + (f" ({box_hint(box)})" if box_hint(box) else "")


def _row(code: str, box: Box, *, keep_with_next: bool) -> Row:
    label, unit = box_label(box), unit_text(box.quantity.unit)
    if box.kind == "teacher":
        label, unit = f"For the examiner: mark for {'method' if box.name == 'method' else 'the written answer'}", ""
    cells = [code, label, "", "degrees" if unit == "°" else unit, marks_text(box.marks)]
    return Row(cells, min_height=_BOX_HEIGHT_MM, keep_with_next=keep_with_next)


def sheet_blocks(exam: Exam, form: int, logo: Path | None) -> list[Block]:
    rows = []
    for slot in exam.slots:
        chosen = exam.forms[form][slot.label]
        if len(exam.slots) < sum(len(item.boxes) for item in exam.forms[form].values()):
            for_data = f", of which {marks_text(chosen.data_mark)} for the given data" if chosen.data_mark else ""
            title = f"**Question {slot.label.removeprefix('Q')}** ({marks_phrase(slot.marks)}{for_data})"
            rows.append(Row([Cell([title], span=5, align="left")], shaded=True, keep_with_next=True))
        for at, box in enumerate(chosen.boxes):
            rows.append(_row(box_code(slot.label, at, box), box, keep_with_next=at + 1 < len(chosen.boxes)))
    columns = [Column(2.6), Column(8), Column(4.2), Column(2.1, "centre"), Column(1.4, "centre")]
    table = Table(columns, rows, [head_row("Box", "Quantity", "Your answer", "Unit", "Marks")])
    return [exam_letterhead(exam, logo, "Answer Sheet"), Paragraph(_INSTRUCTIONS, size="small"), table]
