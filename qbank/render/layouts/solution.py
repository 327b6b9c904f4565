"""A question's worked solution, with the marks of each step and what each box accepts."""

import math
from collections.abc import Iterator

from qbank.bank.box import Box
from qbank.bank.data_sheet import sheet_tables
from qbank.bank.item import OPTION_LETTERS, Question
from qbank.render.document import Block, Cell, Column, Equation, Paragraph, Picture, Row, Table
from qbank.render.layouts.question import grid, head_row, marks_text, question_blocks
from qbank.solver.line import Line, value_text
from qbank.solver.numerals import ALL_FIGURES, USUAL_FIGURES, last_place, to_multiple
from qbank.solver.quantity import capitalised
from qbank.solver.tolerance import DEFAULT_TOLERANCE
from qbank.solver.working import working

# A row cannot run on to the next page, so a long one would leave a gap.
_MOST_BLOCKS_IN_A_ROW = 8


def accepted_text(box: Box, question: Question, tolerance: float) -> str:
    if box.kind == "free":
        return "any that meets the requirements"
    if box.kind == "fill":
        return "; ".join(box.words)
    if box.kind not in ("number", "band"):
        return box.shown(question.answers[box.name]) + " only" * (box.kind == "exact")
    low, high = box.limits(question.answers, tolerance)
    figures = max(USUAL_FIGURES, box.quantity.figures or 0)
    if box.kind == "band":
        low, high = question.answers[f"{box.name}_min"], question.answers[f"{box.name}_max"]
    elif place := last_place(max(abs(low), abs(high)), figures):
        # Rounded inwards, so that every value in the printed range really is accepted.
        low, high = to_multiple(low, place, "up"), to_multiple(high, place, "down")
    last = value_text(high, figures, box.quantity.unit)
    return last if math.isclose(low, high) else f"{value_text(low, figures)} to {last}"


def line_blocks(line: Line) -> list[Block]:
    title = f"{line.title}. {line.lead}" if line.lead else line.title
    if not line.equations and not line.table:
        return [f"{line.title}. {line.remark}"]
    blocks: list[Block] = [title, *map(Equation, line.equations)]
    if line.table:
        blocks.append(grid(line.table[0], line.table[1:]))
    return [*blocks, line.remark] if line.remark else blocks


def solution_table(
    question: Question, heading: str, tolerance: float = DEFAULT_TOLERANCE, *, restated: bool = True
) -> Table:
    """The question, unless it is not to be `restated`, then its solution with a row for each share of the marks."""
    if question.points:
        titles, columns = [heading, "Marks"], [Column(15), Column(1.5, "centre")]
    else:
        titles, columns = [heading, "Marks", "Accept"], [Column(11.8), Column(1.5, "centre"), Column(3.2, "centre")]
    origin = f"{heading} ({question.item.id})"
    rows = [Row(cells[: len(columns)], origin=origin) for cells in _rows(question, tolerance)]
    if restated:
        rows.insert(0, Row([Cell(question_blocks(question), span=len(columns))], keep_with_next=True, origin=origin))
    return Table(columns, rows, [head_row(*titles)])


def _rows(question: Question, tolerance: float) -> Iterator[list[Cell | Block]]:
    unplaced = {box.name: box for box in question.boxes if box.kind != "teacher"}

    def marked(blocks: list[Block], names: tuple[str, ...]) -> list[Cell | Block]:
        boxes = [unplaced.pop(name) for name in names if name in unplaced]
        accepted = [Paragraph(accepted_text(box, question, tolerance), size="small") for box in boxes]
        return [Cell(blocks), Cell([marks_text(box.marks) for box in boxes]), Cell(accepted)]

    for point in question.points:
        yield [Cell([Paragraph(point.title, bold=True), point.answer]), marks_text(point.marks), ""]
    if question.solution:
        yield [_given_data(question), marks_text(question.data_mark) if question.data_mark else "", ""]
        pending: list[Block] = []
        for line in working(question.solution, question.steps):
            step = question.solution.found_by.get(line.name)
            if not step or unplaced.keys().isdisjoint(step.outputs):
                pending += line_blocks(line)
                if len(pending) >= _MOST_BLOCKS_IN_A_ROW:
                    yield marked(pending, ())
                    pending = []
                continue
            if pending:
                yield marked(pending, ())
                pending = []
            yield marked(line_blocks(line._replace(title=f"**{line.title}**")), step.outputs)
        if pending:
            yield marked(pending, ())
    for box in list(unplaced.values()):
        yield marked([_bare_answer(question, box), *filter(None, [question.explanation])], (box.name,))
    for box in question.boxes:
        if box.kind == "teacher" and not question.points:
            yield ["**Method**, as the working shows it", marks_text(box.marks), ""]
    closing: list[Block] = [Picture(question.key_picture)] if question.key_picture else []
    closing += [Paragraph(note, size="small") for note in _notes(question)]
    if closing:
        yield [Cell(closing), "", ""]


def _given_data(question: Question) -> str:
    assert question.solution
    notation, values = question.solution.method.notation, question.values
    data = [
        f"${notation[name].symbol}$ = {value_text(values[name], ALL_FIGURES, notation[name].unit)}".replace(
            " = ", "\u00a0=\u00a0"
        )
        for name in question.givens
        if not notation[name].is_word
    ]
    title = "Any data will do; for instance" if getattr(question.item, "any_data", False) else "Given data"
    return f"**{title}:** {'; '.join(data)}"


def _bare_answer(question: Question, box: Box) -> str:
    answer = question.answers[box.name]
    if box.kind == "option":
        return f"**({answer})** {question.options[OPTION_LETTERS.index(answer)]}"
    return f"**{answer}**" if box.kind == "fill" else f"{capitalised(box.quantity.label)}: {box.shown(answer)}"


def _notes(question: Question) -> Iterator[str]:
    if any(box.kind in ("band", "free") for box in question.boxes[:-1]):
        yield "The ranges are for the sizes adopted here. Later values follow a student's own permissible choices."
    slips = [f"({letter}) {slip}" for letter, slip in zip(OPTION_LETTERS, question.option_slips, strict=False) if slip]
    if slips:
        yield f"The other options come from these slips: {'; '.join(slips)}."
    for table in sheet_tables([question]):
        if table.unconfirmed:
            yield f"Not confirmed against a published source, in the table '{table.title}': {table.unconfirmed}."
