"""The keys of a question file, and the way to name a line of it in a message."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from qbank.errors import QbankError
from qbank.files.settings import line_of, parse_toml

MOST_NAMES = 30
MOST_QUESTIONS_IN_A_FILE = 500

# What the top of a file of several questions sets for all of them.
_SHARED = ("co", "unit", "level", "marks", "topic")


def _as_text(value: Any) -> Any:
    return f"{value:.15g}" if isinstance(value, float) else str(value) if type(value) is int else value


def _as_list(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


Text = Annotated[str, Field(max_length=10_000), BeforeValidator(_as_text)]
Short = Annotated[str, Field(max_length=300), BeforeValidator(_as_text)]
Shorts = Annotated[list[Short], Field(max_length=50), BeforeValidator(_as_list)]


class Keys(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, defer_build=True)

    question: Text = ""
    id: Short = ""
    title: Short = ""
    kind: Literal["numerical", "descriptive", "choice", "fill"] | None = None
    co: Short = ""
    unit: Short = ""
    level: Short = ""
    marks: Shorts = []
    topic: Short = ""
    about: Shorts = []
    picture: Short = ""
    picture_width: Annotated[float, Field(ge=20, le=150)] = 70

    answer: Annotated[list[Text], Field(max_length=20), BeforeValidator(_as_list)] = []
    options: Annotated[list[Text], Field(max_length=6)] = []
    why: Text = ""
    points: Annotated[dict[str, Text], Field(max_length=20)] = {}

    find: Shorts = []
    conditions: Annotated[Shorts, Field(max_length=20)] = []
    tolerance_percent: Annotated[float, Field(gt=0, le=25)] | None = None
    figures: Annotated[int, Field(ge=4, le=8)] | None = None
    given: Annotated[dict[str, Shorts], Field(max_length=MOST_NAMES)] = {}
    steps: Annotated[dict[str, Short], Field(max_length=MOST_NAMES)] = {}
    slips: Annotated[dict[str, Short], Field(max_length=10)] = {}
    symbols: dict[str, Short] = {}
    labels: dict[str, Short] = {}


class _File(Keys):
    questions: Annotated[list[Keys], Field(max_length=MOST_QUESTIONS_IN_A_FILE)] = []


class PlacedError(QbankError):
    """Its message names the file and the line already."""


@dataclass(frozen=True)
class Source:
    """One question as its file has it."""

    keys: Keys
    path: Path
    text: str
    index: int | None = None
    """Among the [[questions]] of a file that has several."""
    inherited: frozenset[str] = frozenset()

    def place(self, *key: str | int) -> str:
        inside = self.index is not None and not (key and key[0] in self.inherited)
        line = line_of(self.text, ("questions", self.index or 0, *key) if inside else key)
        names = ".".join(part for part in key if isinstance(part, str) and part.isprintable())
        return f"{self.path}, line {line}" + (f", {names[:60]}" if names else "")

    def error(self, cause: str, *key: str | int) -> PlacedError:
        return PlacedError(f"{self.place(*key)}: {cause}")

    @contextmanager
    def at(self, *key: str | int) -> Iterator[None]:
        """A mistake found inside the block is reported at this key."""
        try:
            yield
        except PlacedError:
            raise
        except QbankError as error:
            raise self.error(str(error), *key) from None


def read_sources(text: str, path: Path) -> list[Source]:
    file = parse_toml(text, _File, str(path))
    top = Source(file, path, text)
    if not file.questions:
        return [top]
    for key in sorted(file.model_fields_set - {*_SHARED, "questions"}):
        raise top.error("this file has several questions, so put this line under a [[questions]] heading.", key)
    sources = []
    for index, keys in enumerate(file.questions):
        own = keys.model_fields_set | ({"co", "unit"} if keys.co or keys.unit else set())
        shared = {key: getattr(file, key) for key in _SHARED if key in file.model_fields_set - own}
        sources.append(Source(keys.model_copy(update=shared), path, text, index, frozenset(shared)))
    return sources
