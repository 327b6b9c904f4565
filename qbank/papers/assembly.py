"""Chooses an item for every slot of a blueprint."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from qbank.bank.dice import Dice
from qbank.bank.item import Question
from qbank.bank.own import OWN_TOPIC
from qbank.errors import QbankError
from qbank.papers.candidates import Pool
from qbank.papers.course import Entry
from qbank.papers.mix import Quota, quotas_of
from qbank.papers.overlap import comparable, overlaps, same_subject
from qbank.papers.questions import pattern_question
from qbank.papers.structure import Section, Slot, build_structure, slots_of

_STRUCTURES_TRIED = 400
_SEARCHES = 25
_CHOICES_PER_SLOT = 40


@dataclass(frozen=True)
class Choice:
    entry: Entry
    pattern: Question
    """The draw whose wording and steps every student's question follows."""


Form = dict[str, Choice]
"""One selection of items, by slot."""


def assemble(pool: Pool, seed: int, forms: int = 1) -> tuple[list[Section], list[Form]]:
    """One structure, filled `forms` times with no item twice."""
    dice = Dice(seed, "assembly")
    obstacles: Counter[str] = Counter()
    searches = 0
    shortages: list[str] = []
    search = Search(pool, seed, dice, obstacles)
    for _ in range(_STRUCTURES_TRIED):
        sections = build_structure(pool.blueprint, pool.course.outcomes, dice)
        if shortage := search.shortage(sections):
            shortages.append(shortage)
            continue
        filled: list[Form] = []
        while len(filled) < forms and (form := search.fill(sections, used=filled)):
            filled.append(form)
        if len(filled) == forms:
            return sections, filled
        if (searches := searches + 1) == _SEARCHES:
            break
    if not searches:
        raise QbankError(f"The bank cannot meet this blueprint. {Counter(shortages).most_common(1)[0][0]}")
    raise QbankError(
        f"The bank cannot meet this blueprint: {obstacles.most_common(1)[0][0]}. Widen that question's topics, levels "
        "or marks, ask for fewer questions or sets, avoid fewer papers, or add questions to the bank."
    )


@dataclass
class Search:
    """A bounded depth-first search, in the order that the dice give."""

    pool: Pool
    seed: int
    dice: Dice
    obstacles: Counter[str] = field(default_factory=Counter)
    redraws: int = 0
    _patterns: dict[tuple[str, str, float], Question] = field(default_factory=dict)
    _candidates: dict[str, list[Entry]] = field(default_factory=dict)

    def candidates(self, slot: Slot) -> list[Entry]:
        key = slot.wanted.model_dump_json()
        if key not in self._candidates:
            self._candidates[key] = self.pool.candidates(slot)
        return self._candidates[key]

    def shortage(self, sections: Sequence[Section]) -> str:
        """A demand that no choice of items could meet in this structure."""
        slots = slots_of(sections)
        if empty := next((slot for slot in slots if not self.candidates(slot)), None):
            return self.pool.shortage(empty)
        total = sum(slot.marks for slot in slots)
        for quota in quotas_of(self.pool.blueprint):
            sums = quota.reachable([(slot.marks, self.candidates(slot)) for slot in slots])[0]
            if not any(quota.allows(marks, total) for marks in sums):
                nearest = sorted(sums, key=lambda marks: abs(100 * marks / total - quota.least))[:3]
                shares = ", ".join(f"{100 * marks / total:.0f}" for marks in sorted(nearest))
                return (
                    f"{quota.name} questions are to carry {quota.text} of the marks, but the nearest that its slots "
                    f"allow is {shares} %. Ask for one of those, or change the slots' marks, kinds or levels."
                )
        return ""

    def fill(
        self, sections: Sequence[Section], used: Sequence[Form] = (), fixed: Mapping[str, Choice] | None = None
    ) -> Form | None:
        """`fixed` slots keep their choice, and no slot takes an item of the `used` forms."""
        fixed = fixed or {}
        taken = {choice.entry.item.id for form in used for choice in form.values()}
        options = {
            slot.label: [fixed[slot.label].entry]
            if slot.label in fixed
            else [entry for entry in self.candidates(slot) if slot.wanted.item or entry.item.id not in taken]
            for slot in slots_of(sections)
        }
        slots = sorted(
            slots_of(sections),
            key=lambda slot: (slot.label not in fixed, not slot.wanted.item, len(options[slot.label])),
        )
        paper = _Paper(self, sections, slots, options, fixed)
        return paper.form if paper.extend(0) else None

    def pattern(self, slot: Slot, entry: Entry) -> Question:
        key = (slot.label, entry.item.id, slot.marks)
        if key not in self._patterns:
            self._patterns[key] = pattern_question(
                self.seed, slot.label, slot.marks, entry.item, slot.wanted.data or {}, self.redraws
            )
        return self._patterns[key]


class _Paper:
    def __init__(
        self,
        search: Search,
        sections: Sequence[Section],
        slots: list[Slot],
        options: dict[str, list[Entry]],
        fixed: Mapping[str, Choice],
    ) -> None:
        self.search, self.slots, self.options, self.fixed = search, slots, options, fixed
        self.form: Form = {}
        self.budget = _CHOICES_PER_SLOT * len(slots)
        self.total = sum(slot.marks for slot in slots)
        marks_and_options = [(slot.marks, options[slot.label]) for slot in slots]
        self.quotas = [(quota, quota.reachable(marks_and_options)) for quota in quotas_of(search.pool.blueprint)]
        # The slot that faces each one across an OR.
        self.facing = {
            one.label: other
            for section in sections
            for question in section.questions
            if len(question.sides) == 2
            for first, second in (question.sides, question.sides[::-1])
            for one, other in zip(first.slots, second.slots, strict=False)
        }

    def extend(self, at: int) -> bool:
        if at == len(self.slots):
            return True
        slot = self.slots[at]
        for choice in self._choices(at, slot):
            self.form[slot.label] = choice
            if self.extend(at + 1):
                return True
            del self.form[slot.label]
            if self.budget <= 0:
                return False
        self.search.obstacles[
            f"every {slot.co} question that suits {slot.label} repeats another question, or breaks the paper's mix or "
            "the balance of an OR"
        ] += 1
        return False

    def _choices(self, at: int, slot: Slot) -> Iterator[Choice]:
        if slot.label in self.fixed:
            yield self.fixed[slot.label]
            return
        facing = self.facing.get(slot.label)
        rival = self.form.get(facing.label) if facing else None
        for entry in self._in_order(slot, rival):
            if not all(self._can_meet(quota, sums[at + 1], slot, entry) for quota, sums in self.quotas):
                continue
            # The teacher's own pins stand, whatever they have in common.
            others = [] if slot.wanted.item else list(self.form.values())
            if any(same_subject(entry.item, other.entry.item) for other in others):
                continue
            if rival and others and entry.topic == rival.entry.topic and self._has_other_topics(slot, entry):
                continue
            self.budget -= 1
            pattern = self.search.pattern(slot, entry)
            clashes = any(overlaps(pattern, other.pattern) for other in others)
            if not clashes and (not rival or not others or comparable(pattern, rival.pattern)):
                yield Choice(entry, pattern)

    def _in_order(self, slot: Slot, rival: Choice | None) -> list[Entry]:
        """At random, but first a new family and subject, the level across the OR, and the least used topic."""
        entries = self.search.pool.course.entries
        stale = {entries[name].item.family_id for name in self.search.pool.avoided if name in entries} - {""}
        topics = Counter(choice.entry.topic for choice in self.form.values())

        # In a unit of one topic, sunk-key-design and sunk-key-check are still too alike to face each other.
        subjects = {choice.entry.item.family_id.split("-")[0] for choice in self.form.values()} - {""}

        def rank(entry: Entry) -> tuple[bool, bool, bool, int]:
            family = entry.item.family_id
            other_level = bool(rival and rival.entry.level != entry.level)
            return family in stale, family.split("-")[0] in subjects, other_level, topics[entry.topic]

        return sorted(self.search.dice.shuffled(self.options[slot.label]), key=rank)

    def _has_other_topics(self, slot: Slot, entry: Entry) -> bool:
        both = (*self.options[slot.label], *self.options[self.facing[slot.label].label])
        return entry.topic != OWN_TOPIC and any(other.topic not in (entry.topic, OWN_TOPIC) for other in both)

    def _can_meet(self, quota: Quota, later: set[float], slot: Slot, entry: Entry) -> bool:
        so_far = slot.marks * quota.counts(entry)
        so_far += sum(choice.pattern.marks for choice in self.form.values() if quota.counts(choice.entry))
        return any(quota.allows(so_far + marks, self.total) for marks in later)
