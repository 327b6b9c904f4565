"""QTI 1.2 as Canvas imports it. A question there holds one value, so a problem gives one for each final answer."""

import io
import math
from collections.abc import Sequence
from xml.etree.ElementTree import Element
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from qbank.bank.box import Box
from qbank.bank.item import OPTION_LETTERS, Question
from qbank.markup import escape
from qbank.papers.blueprint import Marking
from qbank.papers.exported import Group, is_marked_as_essay
from qbank.papers.questions import final_boxes
from qbank.render.layouts.sheet import box_label
from qbank.render.lms.answers import accepted_ranges, decimal, marks_with_data, words_offered
from qbank.render.lms.content import LmsWriter, child, serialised
from qbank.solver.units import unit_text

_QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
_PACKAGE = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
_CANVAS = "http://canvas.instructure.com/xsd/cccv1p0"
_RESPONSE = "response1"
# Canvas rounds what is typed to four decimals, which is too coarse for less than this.
_LEAST_UNSCALED = 0.1


def qti_package(groups: Sequence[Group], title: str, marking: Marking) -> bytes:
    name, writer = f"qbank_{next(iter(groups[0].variants))}", LmsWriter("%24IMS-CC-FILEBASE%24/images")
    root = Element("questestinterop", xmlns=_QTI)
    top = child(child(root, "assessment", ident=name, title=title), "section", ident="root_section")
    points = 0.0
    for group in groups:
        for at, (box, marks) in enumerate(_asked(next(iter(group.variants.values())))):
            heading = " ".join(
                filter(None, (group.slot.label, group.entry.item.id, box.name, group.entry.outcome, group.entry.level))
            )
            section = child(top, "section", ident=f"group_{next(iter(group.variants))}_{at}", title=heading)
            selection = child(child(section, "selection_ordering"), "selection")
            child(selection, "selection_number", 1)
            child(child(selection, "selection_extension"), "points_per_item", decimal(marks))
            points += marks
            for code, question in group.variants.items():
                element = child(section, "item", ident=f"item_{code}_{at}", title=f"{heading} {code}")
                _Item(element, question, box, writer, marking).write(code, marks)
    files = {f"images/{file}": content for file, content in writer.files.items()}
    parts = {
        "imsmanifest.xml": _manifest(name, list(files)),
        f"{name}/{name}.xml": serialised(root),
        f"{name}/assessment_meta.xml": _settings(name, title, points),
    }
    package = io.BytesIO()
    with ZipFile(package, "w") as archive:
        for path, content in (parts | files).items():
            archive.writestr(ZipInfo(path), content, ZIP_DEFLATED)
    return package.getvalue()


def _asked(question: Question) -> list[tuple[Box, float]]:
    if is_marked_as_essay(question.boxes):
        return [(Box("answer", "teacher", question.boxes[0].quantity, question.marks), question.marks)]
    return marks_with_data(final_boxes(list(question.boxes)), question.data_mark)


def _manifest(name: str, images: list[str]) -> bytes:
    root = Element("manifest", identifier=f"manifest_{name}", xmlns=_PACKAGE)
    metadata = child(root, "metadata")
    child(metadata, "schema", "IMS Content")
    child(metadata, "schemaversion", "1.1.3")
    child(root, "organizations")
    resources = child(root, "resources")
    quiz = child(resources, "resource", identifier=name, type="imsqti_xmlv1p2")
    child(quiz, "file", href=f"{name}/{name}.xml")
    child(quiz, "dependency", identifierref=f"settings_{name}")
    others = [
        (
            f"settings_{name}",
            "associatedcontent/imscc_xmlv1p1/learning-application-resource",
            f"{name}/assessment_meta.xml",
        )
    ]
    for identifier, kind, path in (*others, *((f"image_{at}", "webcontent", path) for at, path in enumerate(images))):
        child(child(resources, "resource", identifier=identifier, type=kind, href=path), "file", href=path)
    return serialised(root)


def _settings(name: str, title: str, points: float) -> bytes:
    root = Element("quiz", identifier=name, xmlns=_CANVAS)
    settings = {
        "title": title,
        "quiz_type": "assignment",
        "points_possible": decimal(points),
        "shuffle_answers": "false",
        "allowed_attempts": 1,
    }
    # A problem's solution would give away its other parts, so results stay hidden until the teacher shows them.
    for tag, text in (settings | {"show_correct_answers": "false", "hide_results": "always"}).items():
        child(root, tag, text)
    return serialised(root)


class _Item:
    def __init__(self, element: Element, question: Question, box: Box, writer: LmsWriter, marking: Marking) -> None:
        self.element, self.question, self.box, self.writer, self.marking = element, question, box, writer, marking
        self.answer = question.answers.get(box.name)
        small = isinstance(self.answer, float) and 0 < abs(self.answer) < _LEAST_UNSCALED
        self.scale = 1000 ** math.ceil(-math.log10(abs(float(self.answer or 1))) / 3 - 1 / 3) if small else 1

    def write(self, code: str, marks: float) -> None:
        choices = self._choices()
        kinds = {"teacher": "essay_question", "fill": "short_answer_question"}
        kind = "multiple_choice_question" if choices else kinds.get(self.box.kind, "numerical_question")
        metadata = child(child(self.element, "itemmetadata"), "qtimetadata")
        for label, entry in (("question_type", kind), ("points_possible", decimal(marks))):
            field = child(metadata, "qtimetadatafield")
            child(field, "fieldlabel", label)
            child(field, "fieldentry", entry)
        presentation = child(self.element, "presentation")
        _material(presentation, self.writer.stem(self.question, code) + self._request())
        response = child(
            presentation, "response_lid" if choices else "response_str", ident=_RESPONSE, rcardinality="Single"
        )
        if choices:
            rendering = child(response, "render_choice")
            for ident, html in choices.items():
                _material(child(rendering, "response_label", ident=ident), html)
        else:
            blank = child(response, "render_fib", **({"fibtype": "Decimal"} if kind == "numerical_question" else {}))
            child(blank, "response_label", ident="answer1")
        self._scoring(kind)
        feedback = child(child(self.element, "itemfeedback", ident="general_fb"), "flow_mat")
        _material(feedback, self.writer.solution(self.question, self.marking.tolerance))

    def _choices(self) -> dict[str, str]:
        if self.box.kind == "option":
            return {
                letter: self.writer.line(text)
                for letter, text in zip(OPTION_LETTERS, self.question.options, strict=False)
            }
        words = words_offered(self.question, self.box) if self.box.kind == "word" else ()
        return {f"word{at}": self.writer.line(escape(word)) for at, word in enumerate(words)}

    def _request(self) -> str:
        if self.box.kind in ("teacher", "option", "fill"):
            return ""
        unit = f", in {unit_text(self.box.quantity.unit)}" if self.box.quantity.unit else ""
        scaled = f", multiplied by {self.scale}" if self.scale > 1 else ""
        return f"<p>{self.writer.line(f'**Answer here only:** {box_label(self.box)}{escape(unit)}{scaled}.')}</p>"

    def _scoring(self, kind: str) -> None:
        processing = child(self.element, "resprocessing")
        child(child(processing, "outcomes"), "decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
        always = child(processing, "respcondition", **{"continue": "Yes"})
        child(child(always, "conditionvar"), "other")
        child(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
        if kind == "essay_question":
            return
        right = child(processing, "respcondition", **{"continue": "No"})
        condition = child(right, "conditionvar")
        if kind == "numerical_question":
            # Only the right range: Canvas gives full marks for every numeric condition, so slips cannot be listed.
            for tag, end in zip(
                ("vargte", "varlte"), accepted_ranges(self.question, self.marking.tolerance)[self.box.name], strict=True
            ):
                child(condition, tag, decimal(end * self.scale), respident=_RESPONSE)
        else:
            idents = {"fill": self.box.words, "option": [self.answer]}.get(self.box.kind) or [
                f"word{words_offered(self.question, self.box).index(self.answer)}"
            ]
            for ident in idents:
                child(condition, "varequal", ident, respident=_RESPONSE)
        child(right, "setvar", 100, action="Set", varname="SCORE")


def _material(parent: Element, html: str) -> None:
    child(child(parent, "material"), "mattext", html, texttype="text/html")
