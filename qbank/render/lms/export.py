"""The whole job of `qbank export`, with the report of what the format cannot carry."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Literal

from qbank.bank.item import Question
from qbank.errors import QbankError, named
from qbank.files.staging import write_atomic
from qbank.papers.blueprint import Marking
from qbank.papers.course import Course
from qbank.papers.exported import Group, export_run, online_marking, save_export
from qbank.papers.record import Exam
from qbank.papers.sitting import course_reference
from qbank.render.lms.answers import has_bands
from qbank.render.lms.moodle import cloze_scale, moodle_xml, nearest_fraction, question_type
from qbank.render.lms.qti import qti_package

Platform = Literal["moodle", "qti"]

_MOST_NAMED = 6


def key_folder(out: Path) -> Path:
    return out.with_name(f"{out.stem}-key")


def export(
    platform: Platform, groups: Sequence[Group], course: Course, out: Path, exam: Exam | None = None
) -> list[str]:
    """Writes the file and, for Moodle, the key folder that `qbank grade` takes. Returns the report."""
    if not groups:
        raise QbankError("no question of the course matches; 'qbank list' shows what there is")
    title = exam.blueprint.title if exam else course.settings.name
    marking = online_marking(exam.blueprint.marking) if exam else Marking()
    content = (moodle_xml if platform == "moodle" else qti_package)(groups, title, marking)
    if platform == "moodle":
        run = export_run(groups, title, marking, exam.sections if exam else [])
        save_export(run, course, course_reference(course, key_folder(out)), key_folder(out))
    write_atomic(out, content)
    return [*_losses(platform, groups, marking), *(_exam_losses(exam) if exam else ())]


def _losses(platform: Platform, groups: Sequence[Group], marking: Marking) -> Iterator[str]:
    def report(applies: Callable[[Question], object], loss: str) -> Iterator[str]:
        ids = [group.entry.item.id for group in groups if applies(next(iter(group.variants.values())))]
        yield from [f"{loss}: {named(ids, _MOST_NAMED)}."] if ids else []

    def in_steps(question: Question) -> bool:
        return question_type(question) == "cloze" and len(question.boxes) > 1

    yield from report(
        lambda q: any(box.kind == "free" for box in q.boxes),
        "An open design cannot be marked there, so these are essays",
    )
    yield from report(
        has_bands,
        "A box cannot follow the student's choice of a proportion, so it accepts any permissible one's result",
    )
    yield from report(
        lambda q: any(box.needs for box in q.boxes), "A verdict earns its mark there even without its figure"
    )
    if platform == "moodle":
        yield from report(
            in_steps, "Moodle gives no follow-through marks; 'qbank grade' on its Responses download does"
        )
        yield from report(
            lambda q: question_type(q) == "cloze" and cloze_scale(q) > 1,
            "Cloze weights are whole numbers, so in the quiz set the maximum mark to that in the question's name",
        )
        if abs(nearest_fraction(marking.negative_percent) - marking.negative_percent) > 0.01:
            yield f"Moodle's nearest loss for a wrong option is {nearest_fraction(marking.negative_percent):g} %."
    else:
        yield from report(
            in_steps,
            "Canvas takes one value a question, so each final answer is its own, with no step marks or follow-through",
        )
        yield "Canvas takes no units and no feedback on slips" + (
            ", nor negative marks." if marking.negative_percent else "."
        )


def _exam_losses(exam: Exam) -> Iterator[str]:
    sides = [side for question in exam.questions for side in question.sides]
    if (
        len(sides) > len(exam.questions)
        or any(part.answer_any for part in sides)
        or any(s.answer_any for s in exam.sections)
    ):
        yield "The platform adds up both sides of a choice; 'qbank grade' on Moodle's responses counts the best."
    if exam.blueprint.marking.method_percent:
        yield "No marks are kept for method, since no working is handed in."
    if len(exam.forms) > 1:
        yield "The sets have different questions; those of set A were exported."
