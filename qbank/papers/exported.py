"""Questions drawn for a learning platform, and their record, teacher/export.json, by which responses are marked."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from qbank.bank.box import Box
from qbank.bank.dice import Dice
from qbank.bank.item import Question
from qbank.errors import QbankError
from qbank.files.staging import write_atomic
from qbank.papers.assembly import Choice
from qbank.papers.blueprint import Marking, Wanted
from qbank.papers.course import Course, Entry
from qbank.papers.course_file import Letterhead, Settings, Unit
from qbank.papers.questions import as_marked, pattern_question, pinned_values
from qbank.papers.record import RECORD_PATH, Drawn, SetItem, read_record
from qbank.papers.sitting import Sitting, frozen, letter_code, methods_of, set_item
from qbank.papers.structure import Section, Slot
from qbank.solver.method import Method

EXPORT_PATH = Path("teacher", "export.json")
VARIANT_CODE_LETTERS = 8

_TRIES_FOR_EACH_VARIANT = 3


class ExportedItem(Settings):
    slot: Slot
    chosen: SetItem
    variants: dict[str, Drawn]
    """By the code that each prints."""


class ExportRun(Settings):
    title: str
    marking: Marking
    sections: list[Section] = []
    """The exam's, if an exam was exported."""
    items: list[ExportedItem]
    methods: dict[str, Method]


class ExportRecord(Settings):
    format: Literal[1] = 1
    code: str
    course: str
    letterhead: Letterhead
    units: list[Unit]
    runs: list[ExportRun] = []
    """Earlier exports stay, since the platform may still hold their questions."""


@dataclass(frozen=True)
class Group:
    """The variants of one item, from which the platform picks one for each student."""

    slot: Slot
    choice: Choice
    variants: dict[str, Question]

    @property
    def entry(self) -> Entry:
        return self.choice.entry


def groups_of_entries(entries: Iterable[Entry], seed: int, count: int) -> list[Group]:
    """Each item at its full marks."""
    groups = []
    for entry in entries:
        slot = Slot(label="", part="", marks=entry.item.full_marks, co=entry.outcome, wanted=Wanted())
        pattern = pattern_question(seed, "export", slot.marks, entry.item, {})
        groups.append(_group(slot, Choice(entry, pattern), seed, count, Marking()))
    return groups


def groups_of_exam(sitting: Sitting, seed: int, count: int) -> list[Group]:
    """The exam's questions with fresh data."""
    exam, groups = sitting.exam, []
    for slot in exam.slots:
        choice = Choice(sitting.course.entry(exam.forms[0][slot.label].item), sitting.pattern(0, slot))
        groups.append(_group(slot, choice, seed, count, online_marking(exam.blueprint.marking)))
    return groups


def is_marked_as_essay(boxes: Sequence[Box]) -> bool:
    """A platform cannot judge an open design, so the student writes it out and the teacher marks it."""
    return any(box.kind in ("teacher", "free") for box in boxes)


def online_marking(marking: Marking) -> Marking:
    """No working is handed in, so no marks are kept for method."""
    return marking.model_copy(update={"method_percent": 0})


def _group(slot: Slot, choice: Choice, seed: int, count: int, marking: Marking) -> Group:
    item = choice.entry.item
    pinned = pinned_values(slot.label, item, slot.wanted.data or {})
    variants: dict[str, Question] = {}
    for attempt in range(count * _TRIES_FOR_EACH_VARIANT if choice.pattern.solution else 1):
        question = item.draw(Dice(seed, "export", slot.label, item.id, attempt), slot.marks, choice.pattern, pinned)
        # The code depends on the question too, so that it never stands for two.
        dice = Dice(seed, "variant", slot.label, item.id, question.text, question.answers, marking)
        if all(question.text != other.text for other in variants.values()):
            variants[letter_code(dice, VARIANT_CODE_LETTERS)] = as_marked(question, slot.label, marking)
        if len(variants) == count:
            break
    return Group(slot, choice, variants)


def export_run(groups: Sequence[Group], title: str, marking: Marking, sections: list[Section]) -> ExportRun:
    items = [
        ExportedItem(
            slot=group.slot,
            chosen=set_item(group.choice, group.slot, marking),
            variants={code: frozen(question) for code, question in group.variants.items()},
        )
        for group in groups
    ]
    methods = methods_of([{group.entry.item.id: group.choice for group in groups}])
    return ExportRun(title=title, marking=marking, sections=sections, items=items, methods=methods)


def load_export(folder: Path) -> ExportRecord:
    return read_record(folder / EXPORT_PATH, ExportRecord)


def save_export(run: ExportRun, course: Course, course_reference: str, folder: Path) -> None:
    if (folder / RECORD_PATH).exists():
        raise QbankError(f"{folder} is an exam folder, and the export's key needs that name. Choose another --out.")
    if (folder / EXPORT_PATH).is_file():
        record = load_export(folder)
    else:
        code = letter_code(Dice(*run.items[0].variants), 4)
        record = ExportRecord(code=code, course=course_reference, letterhead=course.letterhead, units=course.units)
    if all(run.model_dump_json() != earlier.model_dump_json() for earlier in record.runs):
        record.runs.append(run)
    (folder / EXPORT_PATH).parent.mkdir(parents=True, exist_ok=True)
    write_atomic(folder / EXPORT_PATH, record.model_dump_json() + "\n")
