"""Which items could fill a slot, and what to change when none can."""

from collections.abc import Callable, Collection
from dataclasses import dataclass

from qbank.bank.own import OWN_TOPIC
from qbank.errors import QbankError, suggestion
from qbank.papers.blueprint import Blueprint
from qbank.papers.course import Course, Entry, is_named
from qbank.papers.structure import Slot

Filter = Callable[[Entry], bool]


@dataclass(frozen=True)
class Pool:
    course: Course
    blueprint: Blueprint
    avoided: Collection[str] = ()
    """The items of earlier papers."""

    def candidates(self, slot: Slot) -> list[Entry]:
        if slot.wanted.item:
            return [self._pinned(slot, slot.wanted.item)]
        return self._passing(slot, self._filters(slot).values())

    def shortage(self, slot: Slot) -> str:
        """Why a slot has no candidate, and which single change would give it some."""
        filters = self._filters(slot)
        mends = [
            f"without {demand} there would be {count}"
            for demand in filters
            if (count := len(self._passing(slot, [test for other, test in filters.items() if other != demand])))
        ]
        mend = "; ".join(mends) or "no one change is enough"
        return f"{slot.label}: {slot.co} has no question with {', '.join(filters)}; {mend}. Or add one to the bank."

    def _passing(self, slot: Slot, tests: Collection[Filter]) -> list[Entry]:
        entries = [entry for entry in self.course.usable_entries() if entry.outcome == slot.co]
        return [entry for entry in entries if all(test(entry) for test in tests)]

    def _pinned(self, slot: Slot, item_id: str) -> Entry:
        try:
            entry = self.course.entry(item_id)
        except QbankError as error:
            raise QbankError(f"{slot.label}: {error}") from error
        if entry.outcome != slot.co:
            raise QbankError(f"{slot.label} is for {slot.co}, but {item_id} belongs to {entry.outcome}")
        if not entry.item.fits(slot.marks):
            raise QbankError(f"{slot.label} is for {slot.marks:g} marks, but {item_id} suits {entry.item.marks_text}")
        if self.blueprint.auto_marked_only and not entry.item.auto_marked:
            raise QbankError(f"{slot.label}: {item_id} needs the teacher's marking, but auto_marked_only is set")
        return entry

    def _filters(self, slot: Slot) -> dict[str, Filter]:
        wanted, blueprint = slot.wanted, self.blueprint
        filters: dict[str, Filter] = {f"marks = {slot.marks:g}": lambda entry: entry.item.fits(slot.marks)}
        if wanted.kind:
            filters[f"kind = {wanted.kind}"] = lambda entry: entry.item.kind == wanted.kind
        if levels := wanted.levels:
            filters[f"levels = {'/'.join(levels)}"] = lambda entry: entry.level in levels
        if topics := wanted.topics:
            known = {entry.topic for entry in self.course.entries.values()}
            for topic in set(topics) - known:
                raise QbankError(f"{slot.label}: the course has no topic '{topic}'. {suggestion(topic, known)}")
            filters[f"topics = {'/'.join(topics)}"] = lambda entry: entry.topic in topics
        if wanted.half:
            filters[f"half = {wanted.half}"] = self._half(slot.co, wanted.half)
        if wanted.figure is not None:
            filters[f"figure = {str(wanted.figure).lower()}"] = lambda entry: entry.item.has_figure == wanted.figure
        if blueprint.auto_marked_only:
            filters["auto_marked_only"] = lambda entry: entry.item.auto_marked
        if blueprint.exclude:
            filters["the exclusions"] = lambda entry: not is_named(entry.item, blueprint.exclude)
        if self.avoided:
            filters["the earlier papers avoided"] = lambda entry: entry.item.id not in self.avoided
        return filters

    def _half(self, outcome: str, half: int) -> Filter:
        """A unit is halved by its topics, or by its families if it has one. An own question with none suits both."""
        entries = [e for e in self.course.entries.values() if e.outcome == outcome and e.topic != OWN_TOPIC]
        by_topic = len({entry.topic for entry in entries}) > 1
        part_of: Callable[[Entry], str] = (lambda e: e.topic) if by_topic else (lambda e: e.item.family_id or e.item.id)
        chosen: set[str] = set()
        for group in (
            [entries] if by_topic else [[e for e in entries if bool(e.item.family_id) == own] for own in (True, False)]
        ):
            parts = list(dict.fromkeys(map(part_of, group)))
            middle = (len(parts) + 1) // 2
            chosen.update(parts[:middle] if half == 1 else parts[middle:])
        return lambda entry: entry.topic == OWN_TOPIC or part_of(entry) in chosen
