"""Questions, their boxes and their marks, as a screen shows them. Every string named `html` or `label` is HTML."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from grader.marks import SlotMark
from grader.typed import MAX_LENGTH, Reading, read_number
from qbank.bank.box import NUMERIC_KINDS, Box
from qbank.bank.data_sheet import sheet_relations, sheet_tables
from qbank.bank.item import OPTION_LETTERS, Question
from qbank.markup import escape
from qbank.papers.questions import METHOD_BOX, box_code
from qbank.papers.record import Drawn, SetItem, Variant
from qbank.papers.sitting import Sitting
from qbank.render.document import Block, Paragraph, Picture
from qbank.render.html import to_html
from qbank.render.layouts.feedback import key_text, verdict_text, working_blocks
from qbank.render.layouts.question import grid, stem_blocks
from qbank.render.layouts.sheet import box_hint, listed_words
from qbank.solver.method import Method
from qbank.solver.quantity import Quantity, capitalised
from qbank.solver.units import unit_text

LONGEST_PROSE = 4000
_PHONE_WIDTH_MM = 74.0

FieldKind = Literal["number", "choice", "text", "prose", "method"]


@dataclass(frozen=True)
class Field:
    """A box, with only what its line of the printed answer sheet tells."""

    code: str
    kind: FieldKind
    label: str
    marks: float
    hint: str = ""
    unit: str = ""
    signed: bool = False
    choices: list[tuple[str, str]] = field(default_factory=list)
    """The entry and the label of each."""

    @property
    def unit_shown(self) -> str:
        return "degrees" if unit_text(self.unit) == "°" else unit_text(self.unit)

    @property
    def longest(self) -> int:
        return LONGEST_PROSE if self.kind == "prose" else MAX_LENGTH


@dataclass(frozen=True)
class ScreenQuestion:
    html: str
    data_sheet_html: str
    fields: list[Field]


@dataclass(frozen=True)
class ScreenPaper:
    """By slot."""

    questions: dict[str, ScreenQuestion]
    model_answers: dict[str, str]


@dataclass(frozen=True)
class Echo:
    """How an entry was read."""

    text: str = ""
    doubt: bool = False


@dataclass(frozen=True)
class MarkedBox:
    code: str
    label: str
    typed: str
    verdict: str
    verdict_html: str
    key_html: str
    marks: float
    out_of: float


def narrow_html(blocks: Sequence[Block]) -> str:
    return to_html(blocks, width=_PHONE_WIDTH_MM)


def label_html(quantity: Quantity) -> str:
    symbol = f", ${quantity.symbol}$" if quantity.symbol else ""
    return to_html(capitalised(quantity.label) + symbol, inline=True)


def field_of(code: str, box: Box, options: Sequence[str] = ()) -> Field:
    quantity = box.quantity
    label, hint = label_html(quantity), box_hint(box)
    if box.kind in NUMERIC_KINDS:
        return Field(code, "number", label, box.marks, hint, quantity.unit, bool(quantity.sign))
    if box.kind == "teacher":
        is_method = box.name == METHOD_BOX
        return Field(code, "method" if is_method else "prose", "Method" if is_method else "Written answer", box.marks)
    choices = [(word, escape(word)) for word in listed_words(box)]
    choices += [(f"({letter})", f"({letter}) {text}") for letter, text in zip(OPTION_LETTERS, options, strict=False)]
    shown = [(entry, to_html(text, inline=True)) for entry, text in choices]
    return Field(code, "choice" if choices else "text", label, box.marks, hint, choices=shown)


def screen_question(label: str, question: Question) -> ScreenQuestion:
    sheet: list[Block] = []
    for entry in sheet_relations(question):
        sheet += [Paragraph(entry.label, bold=True), entry.relation, Paragraph(entry.legend, size="small")]
    for table in sheet_tables([question]):
        sheet += [
            Paragraph(table.title, bold=True),
            grid(table.head, table.rows),
            Paragraph(table.legend, size="small"),
        ]
    fields = [field_of(box_code(label, at, box), box, question.options) for at, box in enumerate(question.boxes)]
    return ScreenQuestion(narrow_html(stem_blocks(question)), narrow_html(sheet), fields)


def model_answer_html(question: Question) -> str:
    """What the key has beside the working."""
    blocks: list[Block] = []
    for point in question.points:
        blocks += [Paragraph(point.title, bold=True), point.answer]
    blocks += [question.explanation] if question.explanation else []
    return narrow_html([*blocks, *([Picture(question.key_picture)] if question.key_picture else [])])


def screen_paper(sitting: Sitting, variant: Variant) -> ScreenPaper:
    questions = sitting.questions(variant).items()
    return ScreenPaper(
        {label: screen_question(label, question) for label, question in questions},
        {label: model_answer_html(question) for label, question in questions},
    )


def echo_of(reading: Reading[Any]) -> Echo:
    if reading.status == "value":
        return Echo(f"Read as {reading.shown}")
    if reading.status == "blank":
        return Echo("Read as no answer")
    return Echo(f"{'Not understood. ' * (reading.status == 'review')}{reading.reason}", doubt=True)


def student_echo(box: Field, typed: str) -> Echo:
    """Only a number is read, since that needs no key. To read a word is to compare it with those accepted."""
    return echo_of(read_number(typed, box.unit, signed=box.signed)) if typed and box.kind == "number" else Echo()


def marked_boxes(chosen: SetItem, drawn: Drawn, slot: SlotMark) -> list[MarkedBox]:
    return [
        MarkedBox(
            mark.code,
            field_of(mark.code, box).label,
            "" if box.kind == "teacher" or mark.verdict == "blank" else mark.typed,
            mark.verdict,
            to_html(verdict_text(mark), inline=True),
            to_html(key_text(box, drawn), inline=True),
            mark.marks,
            box.marks,
        )
        for box, mark in zip(chosen.boxes, slot.boxes, strict=False)
    ]


def working_html(method: Method | None, chosen: SetItem, drawn: Drawn) -> str:
    return narrow_html(working_blocks(method, chosen, drawn)) if method else ""
