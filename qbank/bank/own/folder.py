"""Reads the question files of a course folder's bank/."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qbank.bank.item import Item, Level
from qbank.bank.own import BANK_FOLDER, OWN_TOPIC, text, theory
from qbank.bank.own.file import Keys, Source, read_sources
from qbank.bank.own.names import check_name
from qbank.bank.own.problem import OwnFamily
from qbank.bank.own.tags import read_level, read_marks, read_outcome, slug, unit_number
from qbank.bank.own.wording import with_checked_fields
from qbank.bank.theory_file import title_of
from qbank.errors import QbankError, suggestion
from qbank.files.headings import heading_key
from qbank.files.text import MEGABYTE, read_text
from qbank.solver.quantity import capitalised

MOST_FILES = 10_000

_LARGEST_FILE = MEGABYTE
_MOST_FAULTS_SHOWN = 10
_ID = re.compile(r"[a-z0-9][a-z0-9-]{0,79}")
_NUMERICAL_KEYS = ("given", "steps", "find", "conditions", "slips", "symbols", "labels", "tolerance_percent", "figures")
# Each kind's maker, the keys that belong to it alone, and its level unless one is given.
_KINDS: dict[str, tuple[Callable[..., Item], tuple[str, ...], Level]] = {
    "numerical": (OwnFamily, _NUMERICAL_KEYS, "K3"),
    "descriptive": (theory.descriptive, ("answer", "points"), "K2"),
    "choice": (theory.multiple_choice, ("options", "answer", "why"), "K1"),
    "fill": (theory.fill_in, ("answer", "why"), "K1"),
}
# Under a [heading], TOML takes these for entries of that table.
_TOP_KEYS = (
    "question", "co", "marks", "find", "conditions", "picture", "picture_width", "tolerance_percent", "figures",
    "about", "format",
)  # fmt: skip
# These may name a quantity, but under [points] they would be printed as part of the model answer.
_TOP_KEYS_AMONG_POINTS = ("id", "title", "kind", "unit", "topic")

Units = Sequence[tuple[str, str]]
"""The title and the outcome of each unit of the course."""


@dataclass(frozen=True)
class OwnQuestion:
    item: Item
    topic: str
    source: Source

    def unit_in(self, units: Units) -> int:
        """Counted from 0."""
        keys = self.source.keys
        if not keys.co and not keys.unit and len(units) > 1:
            raise self.source.error(f'say which outcome it tests, as in co = "{units[0][1]}".', "co")
        with self.source.at("co" if keys.co else "unit"):
            return find_unit(units, keys.co, keys.unit)


def find_unit(units: Units, co: str, unit: str) -> int:
    """The first unit, counted from 0, that has this outcome and this number or title."""
    fitting = list(range(len(units)))
    if unit:
        fitting = [
            at for at in fitting if unit_number(unit) == at + 1 or heading_key(unit) == heading_key(units[at][0])
        ]
        if not fitting:
            raise QbankError(f"the course has no unit '{unit[:40]}'. Write a number from 1 to {len(units)}.")
    if not co:
        return fitting[0]
    outcome, outcomes = read_outcome(co), {outcome for _, outcome in units}
    if outcome not in outcomes:
        raise QbankError(f"the course has no outcome {outcome}. {suggestion('', outcomes)}")
    if not (agreeing := [at for at in fitting if units[at][1] == outcome]):
        raise QbankError(f"in this course unit {fitting[0] + 1} has {units[fitting[0]][1]}, not {outcome}. Change one.")
    return agreeing[0]


def read_bank(bank: Path) -> dict[str, OwnQuestion]:
    """By id. The first mistake in each file is reported, all in one message."""
    found: dict[str, OwnQuestion] = {}
    faults = []
    for path in _files(bank):
        try:
            if not path.resolve().is_relative_to(bank.resolve()):
                raise QbankError(f"{path} is a link to a file outside {BANK_FOLDER}/. Put the file itself there.")
            for question in read_questions(read_text(path, limit=_LARGEST_FILE), path, bank):
                first = found.setdefault(question.item.id, question)
                if first is not question:
                    cause = (
                        f"{first.item.source} has the id '{first.item.id}' too. Give one of them id = \"another-name\"."
                    )
                    raise question.source.error(cause, "id")
        except QbankError as error:
            faults.append(str(error))
    if len(faults) > _MOST_FAULTS_SHOWN:
        faults[_MOST_FAULTS_SHOWN:] = [f"... and mistakes in {len(faults) - _MOST_FAULTS_SHOWN} more files."]
    if faults:
        raise QbankError("\n".join(faults))
    return found


def _files(bank: Path) -> list[Path]:
    # Notepad adds .txt to a name unasked, and Windows hides it.
    files = [
        path
        for path in bank.rglob("*")
        if path.name.lower().endswith((".toml", ".toml.txt"))
        and not any(part.startswith((".", "~", "_")) for part in path.relative_to(bank).parts)
        and path.is_file()
    ]
    if len(files) > MOST_FILES:
        raise QbankError(f"{bank} has more than the limit of {MOST_FILES:,} question files. Move some out.")
    return sorted(files, key=lambda path: path.as_posix().casefold())


def read_questions(content: str, path: Path, bank: Path) -> Iterator[OwnQuestion]:
    for source in read_sources(content, path):
        text.check_characters(source)
        _check_order(source)
        keys = source.keys
        if not keys.question.strip():
            raise source.error('this is missing. Write the wording at the top, as in question = "..."', "question")
        with source.at("question"):
            text.markup(keys.question)
        kind = _kind(source)
        make, _, level = _KINDS[kind]
        if kind == "numerical":
            _check_names(source)
        item_id = _id(source)
        with source.at("level"):
            level = read_level(keys.level) if keys.level else level
        common: dict[str, Any] = {
            "id": item_id,
            "title": keys.title
            or (capitalised(item_id.replace("-", " ")) if kind == "numerical" else title_of(keys.question)),
            "bloom": level,
            "about": keys.about,
            "illustration": text.illustration(source, bank),
            "source": source.place(),
        }
        yield OwnQuestion(make(source, _marks(source, kind), **common), slug(keys.topic) or OWN_TOPIC, source)


def _check_order(source: Source) -> None:
    for table in ("given", "steps", "slips", "symbols", "labels", "points"):
        for key, value in getattr(source.keys, table).items():
            is_top_key = key in _TOP_KEYS or (table == "points" and key in _TOP_KEYS_AMONG_POINTS)
            if is_top_key or (key == "level" and _is_level(value)):
                raise source.error("move this line above the first [heading] of the question.", table, key)


def _is_level(value: str | list[str]) -> bool:
    with suppress(QbankError):
        return bool(read_level(value)) and not "".join(value).isdigit()
    return False


def _kind(source: Source) -> str:
    keys = source.keys
    is_fill = theory.BLANK in keys.question and not keys.points
    shown = (
        "numerical" if keys.steps or keys.given else "choice" if keys.options else "fill" if is_fill else "descriptive"
    )
    kind = keys.kind or shown
    others = {key for _, own, _ in _KINDS.values() for key in own} - set(_KINDS[kind][1])
    for key in Keys.model_fields:
        if key in others and getattr(keys, key):
            mend = "Its answers come from its [steps]. " if kind == "numerical" else ""
            raise source.error(f"a {kind} question has no {key}. {mend}Remove this, or change the kind.", key)
    return kind


def _id(source: Source) -> str:
    stem = re.sub(r"(?i)\.toml(\.txt)?$", "", source.path.name)
    item_id = source.keys.id or slug(stem if source.index is None else f"{stem} {source.index + 1}")
    if not _ID.fullmatch(item_id):
        raise source.error(
            'an id is up to 80 small letters, digits and dashes. Write one, as in id = "pump-power".', "id"
        )
    return item_id


def _marks(source: Source, kind: str) -> tuple[float, float]:
    if not source.keys.marks and kind in ("numerical", "descriptive"):
        raise source.error("this is missing. Add a line such as marks = 5 at the top of the question.", "marks")
    with source.at("marks"):
        return read_marks(source.keys.marks or 1)


def _check_names(source: Source) -> None:
    """All that can be told of a numerical question without working its formulae."""
    keys = source.keys
    for table, example in (("given", 'load = "10 to 50 step 5 kN"'), ("steps", 'stress = "load / area in MPa"')):
        if not getattr(keys, table):
            raise source.error(
                f"this is missing. Add a [{table}] heading, and under it lines such as {example}.", table
            )
        for name in getattr(keys, table):
            with source.at(table, name):
                check_name(name)
    for name in sorted(keys.given.keys() & keys.steps.keys()):
        raise source.error("this is a given already. Give the step another name.", "steps", name)
    names = [*keys.given, *keys.steps]
    for table in ("symbols", "labels"):
        for name in sorted(getattr(keys, table).keys() - set(names)):
            raise source.error(f"this is neither a given nor a step. {suggestion(name, names)}", table, name)
    for name, label in keys.labels.items():
        with source.at("labels", name):
            text.phrase(label)
    for label in keys.slips:
        with source.at("slips", label):
            text.phrase(label)
    for at, name in enumerate(keys.find):
        if name not in keys.steps:
            raise source.error(f"'{name[:40]}' is not a step. {suggestion(name, keys.steps)}", "find", at)
    with source.at("question"):
        with_checked_fields(keys.question, keys.given, keys.steps)
