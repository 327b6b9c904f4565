"""The settings in course.toml."""

from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field

from qbank.bank.item import Level


class Settings(BaseModel):
    """A mistyped key is refused, never ignored."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, defer_build=True)


class Unit(Settings):
    title: str
    outcome: Annotated[str, Field(pattern=r"^CO[1-9][0-9]?$")]
    level: Level = "K3"
    statement: str = ""
    topics: list[str] = []
    questions: list[str] = []
    """Single questions by id, for a unit that takes only part of a topic. A family brings its topic's tasks on it."""


class Letterhead(Settings):
    college: str = ""
    department: str = ""
    programme: str = ""
    semester: str = ""
    name: str
    code: str = ""
    data_book: bool = True


class CourseFile(Letterhead):
    logo: str = ""
    unit: Annotated[list[Unit], Field(min_length=1, max_length=20)]
    exclude: list[str] = []
    levels: dict[str, Level] = {}
    matrix: dict[str, dict[str, Annotated[float, Field(ge=0, le=3)]]] = {}
    attainment: dict[str, Any] = {}
    """Read by `qbank.outcomes`."""
