"""Reads descriptive and objective questions from a TOML file."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import tomli
from pydantic import BaseModel, ConfigDict, Field, PositiveFloat

from qbank.bank.item import Drawing, Item, Level, Point
from qbank.bank.theory import Descriptive, FillIn, MultipleChoice
from qbank.files.settings import load_toml, read_text
from qbank.markup import plain

_LONGEST_TITLE = 70


def title_of(question: str) -> str:
    """The start of a question, in plain text."""
    text = " ".join((plain(question) if "$" in question or "\\" in question else question).split())
    return text if len(text) <= _LONGEST_TITLE else text[:_LONGEST_TITLE].rsplit(" ", 1)[0] + " ..."


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class _Entry(_Strict):
    id: Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]*$")]
    level: Level = "K1"
    about: list[str] = []
    question: str


class _Point(_Strict):
    title: str
    marks: PositiveFloat = 1
    answer: str


class _Descriptive(_Entry):
    marks: tuple[PositiveFloat, PositiveFloat]
    figure: str = ""
    sketch: str = ""
    point: Annotated[list[_Point], Field(min_length=1)]


class _Choice(_Entry):
    right: str
    wrong: Annotated[list[str], Field(min_length=1, max_length=5)]
    why: str = ""


class _FillIn(_Entry):
    accept: Annotated[list[str], Field(min_length=1)]
    why: str = ""


class _TheoryFile(_Strict):
    descriptive: list[_Descriptive] = []
    choice: list[_Choice] = []
    fill: list[_FillIn] = []


def _load(path: Path) -> _TheoryFile:
    """Teachers' own files are not read with tomli, which would take the \\e of "D:\\exams" for an escape."""
    try:
        return _TheoryFile.model_validate(tomli.loads(read_text(path)))
    except ValueError:
        return load_toml(path, _TheoryFile)  # which says where the fault is


def read_theory(path: Path, drawing: Callable[[str], Drawing]) -> list[Item]:
    """`drawing` finds the figure that a question names."""
    file = _load(path)
    items: list[Item] = [
        Descriptive(
            entry.id,
            title_of(entry.question),
            bloom=entry.level,
            about=entry.about,
            question=entry.question.strip(),
            marks=entry.marks,
            points=[Point(point.title, point.marks, point.answer) for point in entry.point],
            figure=drawing(entry.figure) if entry.figure else None,
            sketch=drawing(entry.sketch) if entry.sketch else None,
        )
        for entry in file.descriptive
    ]
    for entry in (*file.choice, *file.fill):
        kind = MultipleChoice if isinstance(entry, _Choice) else FillIn
        fields = entry.model_dump(exclude={"id", "level"})
        items.append(kind(entry.id, title_of(entry.question), bloom=entry.level, **fields))
    return items
