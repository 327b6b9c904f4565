"""A course: its settings, and the questions of its units."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qbank.bank.item import Item, Level
from qbank.bank.own import BANK_FOLDER
from qbank.bank.registry import Topic, find_item, items_by_id, load_topic, topic_packages, topic_with
from qbank.errors import QbankError, suggestion
from qbank.files.settings import line_of, parse_toml, read_text
from qbank.papers.course_file import CourseFile, Letterhead, Unit
from qbank.papers.own_tables import TABLES_FOLDER, read_own_tables
from qbank.solver.table import Table

if TYPE_CHECKING:
    from qbank.bank.own.folder import OwnQuestion, Units

BUNDLED_COURSES = Path(__file__).parent / "courses"
DEFAULT_COURSE = "dme2"
COURSE_FILE = "course.toml"


@dataclass(frozen=True)
class Entry:
    """An item in its place in the course."""

    item: Item
    topic: str
    unit: int
    outcome: str
    level: Level

    def as_dict(self) -> dict[str, Any]:
        item = self.item
        return {
            "id": item.id,
            "title": item.title,
            "topic": self.topic,
            "unit": self.unit,
            "co": self.outcome,
            "bloom": self.level,
            "kind": item.kind,
            "auto_marked": item.auto_marked,
            "marks": [list(span) for span in item.mark_ranges],
        }


@dataclass(frozen=True)
class Course:
    source: str
    """The bundled name or the folder, as `load_course` takes it."""
    folder: Path | None
    settings: CourseFile
    text: str

    @property
    def units(self) -> list[Unit]:
        return self.settings.unit

    @property
    def letterhead(self) -> Letterhead:
        return Letterhead(**self.settings.model_dump(include=set(Letterhead.model_fields)))

    @property
    def outcomes(self) -> list[str]:
        return list(dict.fromkeys(unit.outcome for unit in self.units))

    def checked_outcomes(self, wanted: list[str] | None) -> list[str]:
        """Those wanted, or else all."""
        for outcome in set(wanted or ()) - set(self.outcomes):
            raise QbankError(f"the course has no outcome {outcome}. {suggestion('', self.outcomes)}")
        return wanted or self.outcomes

    @property
    def tables(self) -> dict[str, Table]:
        return {table.id: table for entry in self.entries.values() for table in entry.item.tables.values()}

    @property
    def logo(self) -> Path | None:
        if not self.settings.logo or not self.folder:
            return None
        if not (path := self.folder / self.settings.logo).is_file():
            raise QbankError(f"{self.place('logo')}: there is no file {path}. Put the logo there, or remove the line.")
        return path

    def subfolder(self, name: str) -> Path | None:
        return self.folder / name if self.folder and (self.folder / name).is_dir() else None

    @property
    def bank(self) -> Path:
        """Where its own questions go."""
        if not self.folder:
            raise QbankError("own questions live in a course folder; make one with 'qbank init FOLDER' and work in it")
        return self.folder / BANK_FOLDER

    @property
    def unit_outcomes(self) -> "Units":
        return [(unit.title, unit.outcome) for unit in self.units]

    @cached_property
    def own_questions(self) -> dict[str, "OwnQuestion"]:
        if not self.subfolder(BANK_FOLDER):
            return {}
        from qbank.bank.own.folder import read_bank

        return read_bank(self.bank)

    def place(self, *key: str | int) -> str:
        """The start of a message about a setting."""
        return f"{self.folder / COURSE_FILE if self.folder else self.source}, line {line_of(self.text, key)}"

    @cached_property
    def entries(self) -> dict[str, Entry]:
        """By id, in the order of the units. The course's exclusions are still among them."""
        placed = [(number, *found) for number, unit in enumerate(self.units) for found in self._items_of(number, unit)]
        items_by_id(Topic(topic, "", (item,)) for _, topic, item in placed)
        placed = sorted([*placed, *self._own_placed({item.id for *_, item in placed})], key=lambda found: found[0])
        tables = self._own_tables([item for *_, item in placed])
        entries: dict[str, Entry] = {}
        for number, topic, item in placed:
            item = item.with_tables(tables) if tables else item
            level = self.settings.levels.get(item.id, item.bloom)
            entries.setdefault(item.id, Entry(item, topic, number + 1, self.units[number].outcome, level))
        for key, names in (("levels", self.settings.levels), ("exclude", self.settings.exclude)):
            for name in set(names) - entries.keys():
                raise QbankError(f"{self.place(key)}: the course has no question '{name}'. {suggestion(name, entries)}")
        return entries

    def usable_entries(self) -> list[Entry]:
        return [entry for entry in self.entries.values() if not is_named(entry.item, self.settings.exclude)]

    def entry(self, item_id: str) -> Entry:
        if item_id not in self.entries:
            raise QbankError(f"the course has no question '{item_id}'. {suggestion(item_id, self.entries)}")
        return self.entries[item_id]

    def item(self, item_id: str) -> Item:
        """The course's own, with its own tables, or else from any installed topic."""
        if self.folder and item_id in self.entries:
            return self.entries[item_id].item
        return find_item(item_id, self.own_questions)

    def _items_of(self, number: int, unit: Unit) -> Iterator[tuple[str, Item]]:
        for topic in unit.topics:
            if topic not in topic_packages():
                place = self.place("unit", number, "topics")
                raise QbankError(f"{place}: there is no topic '{topic}'. {suggestion(topic, topic_packages())}")
            yield from ((topic, item) for item in load_topic(topic).items)
        for at, name in enumerate(unit.questions):
            if name not in self.own_questions:
                try:
                    found = topic_with(name, self.own_questions)
                except QbankError as error:
                    raise QbankError(f"{self.place('unit', number, 'questions', at)}: {error}") from error
                yield from ((found.id, item) for item in found.items if is_named(item, [name]))

    def _own_placed(self, taken: set[str]) -> Iterator[tuple[int, str, Item]]:
        """A unit that names an own question takes it, whatever its file says."""
        named = {name: number for number, unit in enumerate(self.units) for name in unit.questions}
        for name, own in self.own_questions.items():
            if name in taken:
                raise own.source.error(
                    f"the bank has a question '{name}' too. Rename the file, or give it another id.", "id"
                )
            yield named[name] if name in named else own.unit_in(self.unit_outcomes), own.topic, own.item

    def _own_tables(self, items: list[Item]) -> dict[str, Table]:
        folder = self.subfolder(TABLES_FOLDER)
        if not folder or not any(folder.iterdir()):
            return {}
        return read_own_tables(folder, {table.id: table for item in items for table in item.tables.values()})


def is_named(item: Item, ids: list[str]) -> bool:
    """A family's id also names the tasks that are built on it."""
    return item.id in ids or item.family_id in ids


def bundled_courses() -> list[str]:
    return sorted(path.stem for path in BUNDLED_COURSES.glob("*.toml"))


def load_course(source: str | Path | None = None, *, bundled: bool = False) -> Course:
    """A course folder or a bundled name; by default the current folder if it is one.

    A folder that has a bundled course's name comes first, unless `bundled` is set.
    """
    if source is None:
        bundled = not Path(COURSE_FILE).is_file()
        source = DEFAULT_COURSE if bundled else Path.cwd()
    path = Path(source)
    path = path if path.is_file() else path / COURSE_FILE
    if path.is_file() and not bundled:
        return _read(path, str(path.parent.resolve()), path.parent.resolve())
    if source in bundled_courses():
        return _read(BUNDLED_COURSES / f"{source}.toml", str(source), None)
    raise QbankError(
        f"'{source}' is neither a bundled course ({', '.join(bundled_courses())}) nor a folder with a {COURSE_FILE}. "
        "'qbank init FOLDER' makes one."
    )


def _read(path: Path, source: str, folder: Path | None) -> Course:
    text = read_text(path)
    course = Course(source, folder, parse_toml(text, CourseFile, str(path)), text)
    for outcome in course.settings.matrix.keys() - set(course.outcomes):
        raise QbankError(f"{course.place('matrix', outcome)}: no unit has the outcome {outcome}. Remove the row.")
    return course
