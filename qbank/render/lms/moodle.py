"""Moodle XML: a category for each item, holding its variants."""

from base64 import b64encode
from collections.abc import Sequence
from html import escape
from xml.etree.ElementTree import Element

from qbank.bank.box import Box
from qbank.bank.item import OPTION_LETTERS, Question
from qbank.markup import plain
from qbank.papers.blueprint import Marking
from qbank.papers.exported import Group, is_marked_as_essay
from qbank.render.lms.answers import accepted_ranges, decimal, marks_with_data, slips_at, words_offered
from qbank.render.lms.content import LmsWriter, child, serialised
from qbank.solver.quantity import Value, capitalised
from qbank.solver.units import HANDIER_UNITS, unit_text

# The only shares of a mark that Moodle imports.
_FRACTIONS = (
    100, 90, 83.33333, 80, 75, 70, 66.66667, 60, 50, 40, 33.33333, 30, 25, 20, 16.66667, 14.28571, 12.5, 11.11111, 10,
    5, 0,
)  # fmt: skip
_UNIT_FROM_A_LIST, _NO_UNIT = 2, 3

Range = tuple[float, float]


def nearest_fraction(percent: float) -> float:
    return min(_FRACTIONS, key=lambda allowed: abs(allowed - percent))


def cloze_scale(question: Question) -> int:
    """A blank's weight is a whole number, so halves of marks are counted as ones."""
    shares = [marks for _, marks in marks_with_data(question.boxes, question.data_mark)]
    return next(
        (scale for scale in (1, 2, 4, 8, 10, 20) if all(abs(m * scale - round(m * scale)) < 1e-9 for m in shares)), 100
    )


def question_type(question: Question) -> str:
    kinds = [box.kind for box in question.boxes]
    if is_marked_as_essay(question.boxes):
        return "essay"
    if kinds == ["option"]:
        return "multichoice"
    return "numerical" if kinds in (["number"], ["exact"], ["band"]) else "cloze"


def moodle_xml(groups: Sequence[Group], title: str, marking: Marking) -> bytes:
    quiz, writer = Element("quiz"), LmsWriter("@@PLUGINFILE@@")
    for group in groups:
        entry = group.entry
        path = (
            [title, f"{group.slot.label} {entry.item.id}"]
            if group.slot.label
            else [title, entry.outcome, entry.topic, entry.item.id]
        )
        category = child(child(quiz, "question", type="category"), "category")
        child(category, "text", "$course$/top/" + "/".join(name.replace("/", "//") for name in path))
        for code, question in group.variants.items():
            element = child(quiz, "question", type=question_type(question))
            child(child(element, "name"), "text", f"{entry.item.id} {code} ({question.marks:g} marks)")
            _Question(element, question, writer, marking).write(code)
            tags = child(element, "tags")
            for tag in (entry.outcome, entry.level):
                child(child(tags, "tag"), "text", tag)
    return serialised(quiz)


class _Question:
    def __init__(self, element: Element, question: Question, writer: LmsWriter, marking: Marking) -> None:
        self.element, self.question, self.writer, self.marking = element, question, writer, marking

    def write(self, code: str) -> None:
        kind, question = self.element.attrib["type"], self.question
        stem, solution = self.writer.stem(question, code), self.writer.solution(question, self.marking.tolerance)
        if kind == "numerical":
            stem += f"<p>{self.writer.label(question.boxes[0])}:</p>"
        self._html(self.element, "questiontext", stem + (self._blanks() if kind == "cloze" else ""))
        self._html(self.element, "generalfeedback", solution)
        if kind != "cloze":
            child(self.element, "defaultgrade", decimal(question.marks))
        child(self.element, "penalty", 0)
        child(self.element, "idnumber", code)
        if kind == "essay":
            child(self.element, "responseformat", "editor")
            self._html(self.element, "graderinfo", solution)
        elif kind == "multichoice":
            self._options()
        elif kind == "numerical":
            self._numerical(question.boxes[0])

    def _html(self, parent: Element, tag: str, html: str, **attributes: str) -> Element:
        field = child(parent, tag, format="html", **attributes)
        child(field, "text", html)
        for name, content in self.writer.files_in(html).items():
            child(field, "file", b64encode(content).decode(), name=name, path="/", encoding="base64")
        return field

    def _options(self) -> None:
        question = self.question
        # Each option prints its own letter, which then stands in the Responses download.
        for tag, text in (("single", "true"), ("shuffleanswers", "false"), ("answernumbering", "none")):
            child(self.element, tag, text)
        wrong = decimal(-nearest_fraction(self.marking.negative_percent))
        for at, (letter, option) in enumerate(zip(OPTION_LETTERS, question.options, strict=False)):
            fraction = "100" if letter == question.answers["option"] else wrong
            answer = self._html(self.element, "answer", f"({letter}) {self.writer.line(option)}", fraction=fraction)
            if question.option_slips and question.option_slips[at]:
                self._html(answer, "feedback", escape(_slip_feedback(question.option_slips[at])))

    def _alternatives(self, box: Box) -> list[tuple[Range, str]]:
        """The accepted range, then the range and the feedback of each slip."""
        tolerance = self.marking.tolerance
        slips: list[tuple[Value, str]] = slips_at(self.question).get(box.name, [])
        wrong = [
            ((value - tolerance * abs(value), value + tolerance * abs(value)), _slip_feedback(label))
            for value, label in slips
        ]
        return [(accepted_ranges(self.question, tolerance)[box.name], ""), *wrong]

    def _numerical(self, box: Box) -> None:
        for (low, high), feedback in self._alternatives(box):
            answer = child(self.element, "answer", fraction="0" if feedback else "100")
            child(answer, "text", decimal((low + high) / 2))
            child(answer, "tolerance", decimal((high - low) / 2))
            self._html(answer, "feedback", escape(feedback))
        child(child(self.element, "answer", fraction="0"), "text", "*")
        unit = box.quantity.unit
        factors = {unit: 1.0} | {other: factor for (source, other), factor in HANDIER_UNITS.items() if source == unit}
        if unit:
            units = child(self.element, "units")
            for name, factor in factors.items():
                listed = child(units, "unit")
                child(listed, "multiplier", decimal(factor))
                child(listed, "unit_name", unit_text(name).replace(" ", "\N{NO-BREAK SPACE}"))
        # With the unit graded, the right digits beside the wrong unit earn nothing.
        child(self.element, "unitgradingtype", int(bool(unit)))
        child(self.element, "unitpenalty", 1)
        child(self.element, "showunits", _UNIT_FROM_A_LIST if unit else _NO_UNIT)
        child(self.element, "unitsleft", 0)

    def _blanks(self) -> str:
        scale = cloze_scale(self.question)
        return "".join(
            f"<p>{self.writer.label(box)}: {{{round(marks * scale)}:{self._blank(box)}}} "
            f"{escape(unit_text(box.quantity.unit))}</p>"
            for box, marks in marks_with_data(self.question.boxes, self.question.data_mark)
        )

    def _blank(self, box: Box) -> str:
        if box.kind == "fill":
            return "SHORTANSWER:" + "~".join("=" + _in_blank(word).replace("*", "\\*") for word in box.words)
        if box.kind == "word":
            right = self.question.answers[box.name]
            return "MULTICHOICE:" + "~".join(
                "=" * (word == right) + _in_blank(word) for word in words_offered(self.question, box)
            )
        alternatives = (
            f"{decimal((low + high) / 2)}:{decimal((high - low) / 2)}" + (f"#{_in_blank(feedback)}" if feedback else "")
            for (low, high), feedback in self._alternatives(box)
        )
        return "NUMERICAL:=" + "~".join(alternatives)


def _slip_feedback(label: str) -> str:
    return f"{capitalised(plain(label))}."


def _in_blank(text: str) -> str:
    """A tilde or a backslash cannot be escaped there, and a leading = or % would be read as credit."""
    text = escape(text.replace("~", "∼").replace("\\", "∖").lstrip("=%"), quote=False)
    return text.replace("}", "\\}").replace("#", "\\#")
