"""The exam record, teacher/exam.json: all that marking needs, frozen as plain data."""

import json
from pathlib import Path
from typing import Any, Literal, TypeVar

from pydantic import ValidationError

from qbank.bank.box import Box
from qbank.bank.item import Kind, Level
from qbank.errors import QbankError
from qbank.files.staging import write_atomic
from qbank.papers.blueprint import Blueprint
from qbank.papers.course_file import Letterhead, Settings, Unit
from qbank.papers.questions import box_code
from qbank.papers.structure import Numbered, Section, Slot, slots_of
from qbank.solver.method import Method

RECORD_FORMAT = 1
RECORD_PATH = Path("teacher", "exam.json")
PERSONAL_SET = "P"

Record = TypeVar("Record", bound=Settings)


class SetItem(Settings):
    """The item in one slot, with the boxes that every student's version has."""

    item: str
    title: str
    topic: str
    level: Level
    kind: Kind
    boxes: list[Box]
    worked_to: list[str] = []
    """The results that the key works out."""
    data_mark: float = 0
    pinned: dict[str, Any] = {}
    redraws: int = 0


class Drawn(Settings):
    """One student's version of a slot."""

    data: dict[str, float | str | list[float]] = {}
    answers: dict[str, float | str] = {}
    options: list[str] = []
    """Plain text, in the printed order."""
    option_slips: list[str] = []


class Variant(Settings):
    """A set, or one student's personal paper."""

    key: str
    """The set's letter, or the roll number."""
    name: str = ""
    form: int = 0
    drawn: dict[str, Drawn] = {}


class Exam(Settings):
    format: Literal[1] = 1
    code: str
    """Printed on every page, so that a sheet from another exam is noticed. It tells nothing of the seed."""
    earlier_codes: list[str] = []
    """Those of papers that were printed before a question was changed."""
    seed: int
    course: str
    """A bundled name, or the course folder relative to the exam folder."""
    letterhead: Letterhead
    units: list[Unit]
    blueprint: Blueprint
    personal: bool
    formats: list[str] = ["pdf"]
    sections: list[Section]
    forms: list[dict[str, SetItem]]
    """One selection of items, unless each set has its own."""
    methods: dict[str, Method]
    """By item."""
    variants: list[Variant] = []

    @property
    def questions(self) -> list[Numbered]:
        return [question for section in self.sections for question in section.questions]

    @property
    def slots(self) -> list[Slot]:
        return slots_of(self.sections)

    @property
    def outcomes(self) -> list[str]:
        """Those that the paper tests, in the course's order."""
        tested = {slot.co for slot in self.slots}
        return list(dict.fromkeys(unit.outcome for unit in self.units if unit.outcome in tested))

    def set_value(self, variant: Variant) -> str:
        return f"{PERSONAL_SET if self.personal else variant.key}-{self.code}"

    def boxes(self, form: int) -> dict[str, tuple[Slot, Box]]:
        """By code, in the paper's order."""
        return {
            box_code(slot.label, at, box): (slot, box)
            for slot in self.slots
            for at, box in enumerate(self.forms[form][slot.label].boxes)
        }


def save_exam(exam: Exam, folder: Path) -> None:
    (folder / RECORD_PATH).parent.mkdir(parents=True, exist_ok=True)
    # The head is indented for a reader. The variants, which may be thousands, take a line each.
    head = exam.model_dump_json(indent=1, exclude={"variants"}).removesuffix("\n}")
    variants = ",\n".join(variant.model_dump_json(exclude_defaults=True) for variant in exam.variants)
    write_atomic(folder / RECORD_PATH, f'{head},\n "variants": [\n{variants}\n]\n}}\n')


def load_exam(folder: Path) -> Exam:
    path = folder / RECORD_PATH
    if not path.is_file():
        raise QbankError(f"{folder} is not an exam folder: it has no {RECORD_PATH}. Give the --out of 'qbank paper'.")
    return read_record(path, Exam)


def read_record(path: Path, model: type[Record]) -> Record:
    content = path.read_bytes().removeprefix(b"\xef\xbb\xbf")
    try:
        return model.model_validate_json(content)
    except ValidationError as error:
        if (found := _format_of(content)) > RECORD_FORMAT:
            raise QbankError(f"{path} has format {found}, from a newer qbank. Upgrade qbank to open it.") from None
        fault = error.errors()[0]
        where = ".".join(map(str, fault["loc"])) or "its text"
        raise QbankError(f"{path} is damaged ({where}: {fault['msg']}). Restore it from a copy.") from None


def _format_of(content: bytes) -> int:
    try:
        return int(json.loads(content)["format"])
    except (ValueError, KeyError, TypeError, RecursionError):
        return 0
