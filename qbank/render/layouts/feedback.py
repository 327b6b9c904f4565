"""A student's feedback: each answer beside the right one, the reason, and the working."""

from collections.abc import Iterator

from grader.marks import BoxMark, Graded, ScriptMark, SlotMark
from qbank.bank.box import Box
from qbank.markup import escape
from qbank.papers.record import Drawn, Exam, SetItem, Variant
from qbank.render.document import Block, Cell, Column, Document, Group, Heading, Paragraph, Row, Table
from qbank.render.layouts.head import exam_letterhead, running_foot, safe_name
from qbank.render.layouts.question import head_row
from qbank.render.layouts.solution import line_blocks
from qbank.solver.method import Method
from qbank.solver.quantity import capitalised
from qbank.solver.working import working

_LONGEST_ENTRY = 60
_VERDICTS = {
    "correct": "Right.", "follows": "Method right.", "incorrect": "Wrong.", "blank": "Not answered.",
    "review": "The teacher has yet to read this.", "pending": "Not yet marked.", "teacher": "Marked by the teacher.",
}  # fmt: skip


def feedback_documents(graded: Graded) -> Iterator[Document]:
    """They come from the exam record, so they show the working that the marks were given by."""
    used: set[str] = set()
    for script in graded.scripts:
        if script.variant and script.total is not None:
            name = safe_name(script.roll)
            while name.casefold() in used:  # a roll number that was entered twice
                name += "-again"
            used.add(name.casefold())
            header = escape(" ".join(filter(None, (script.roll, script.name))))
            blocks = list(_blocks(graded, script, script.variant))
            yield Document(f"feedback/feedback-{name}", blocks, header, running_foot(graded.exam))


def _blocks(graded: Graded, script: ScriptMark, variant: Variant) -> Iterator[Block]:
    exam = graded.exam
    yield exam_letterhead(exam, None, "Feedback")
    outcomes = "; ".join(f"{name} {earned:g} of {most:g}" for name, (earned, most) in sorted(script.outcomes.items()))
    so_far = "" if script.status == "complete" else " so far; the marking is not finished"
    yield Paragraph(f"**Total: {script.total:g} of {graded.maximum:g}**{so_far}. {outcomes}.", "centre")
    for slot in script.slots.values():
        if slot.attempted or slot.counted:
            counted = "" if slot.counted else ", not counted, since another attempt is better"
            yield Heading(f"Question {slot.label.removeprefix('Q')}: {slot.marks:g} of {slot.out_of:g}{counted}", 2)
            if slot.note:
                yield escape(slot.note)
            if slot.label in variant.drawn:
                yield from _slot_blocks(exam, variant, slot)


def _slot_blocks(exam: Exam, variant: Variant, slot: SlotMark) -> Iterator[Block]:
    chosen, drawn = exam.forms[variant.form][slot.label], variant.drawn[slot.label]
    rows = [_row(box, mark, drawn) for box, mark in zip(chosen.boxes, slot.boxes, strict=False)]
    if chosen.data_mark:
        earned = chosen.data_mark * any(mark.marks > 0 for mark in slot.boxes)
        rows.insert(0, Row(["Given data", "", "", f"{earned:g} of {chosen.data_mark:g}", ""]))
    columns = [Column(4), Column(2.8), Column(2.8), Column(1.8, "centre"), Column(5)]
    head = [Row([Cell([escape(chosen.title)], span=5)]), head_row("Quantity", "Your answer", "Key", "Marks", "Reason")]
    yield Table(columns, rows, head, size="small")
    method = exam.methods.get(chosen.item)
    if method and any(
        mark.verdict != "correct" for box, mark in zip(chosen.boxes, slot.boxes, strict=False) if box.kind != "teacher"
    ):
        yield Heading("Working", 3)
        yield from working_blocks(method, chosen, drawn)


def working_blocks(method: Method, chosen: SetItem, drawn: Drawn) -> list[Block]:
    solution = method.solve(drawn.data)
    steps, _ = solution.leading_to(chosen.worked_to)
    return [Group(line_blocks(line)) for line in working(solution, steps)]


def key_text(box: Box, drawn: Drawn) -> str:
    answer = drawn.answers.get(box.name)
    key = "" if answer is None else box.shown(answer)
    if box.kind == "option":
        key += f" {escape(drawn.options[ord(str(answer)) - ord('a')])}"
    return f"for instance {key}" if box.kind in ("band", "free") else key


def verdict_text(mark: BoxMark) -> str:
    # Why an entry could not be read is for the teacher: it may name a file.
    reason = "" if mark.verdict in ("review", "pending", "blank") else escape(mark.reason)
    return f"{_VERDICTS[mark.verdict]} {reason}".strip()


def _row(box: Box, mark: BoxMark, drawn: Drawn) -> Row:
    entry = "" if box.kind == "teacher" else mark.typed  # there it is the teacher's mark, and no answer
    typed = entry if len(entry) <= _LONGEST_ENTRY else entry[:_LONGEST_ENTRY] + "..."
    marks = f"{round(mark.marks, 3):g} of {box.marks:g}"
    return Row([capitalised(box.quantity.label), escape(typed), key_text(box, drawn), marks, verdict_text(mark)])
