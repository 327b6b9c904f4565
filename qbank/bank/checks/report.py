"""Runs one item over many seeds and gathers what a reviewer wants to know."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from qbank.bank.checks import Advice
from qbank.bank.checks.definition import definition_faults
from qbank.bank.checks.invariants import arithmetic_faults, question_faults, require_valid_markup
from qbank.bank.dice import Dice
from qbank.bank.fairness import first_box_reached
from qbank.bank.family import Family
from qbank.bank.item import Item, Question
from qbank.bank.own.file import PlacedError
from qbank.bank.solved import Solved, family_of
from qbank.errors import QbankError
from qbank.solver.quantity import Value

LEAST_VARIANTS = 1000

# Fewer seeds than this say too little about shares and counts.
_SEEDS_FOR_STATISTICS = 200
_MOST_FAULTS = 5
_SIBLING_EVERY = 5


@dataclass
class Report:
    item: str
    seeds: int = 0
    faults: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    rejections: Counter[str] = field(default_factory=Counter)
    answer_sets: Counter[int] = field(default_factory=Counter)
    ranges: dict[str, tuple[float, float]] = field(default_factory=dict)
    words: dict[str, Counter[Value]] = field(default_factory=dict)
    slips_seen: set[str] = field(default_factory=set)

    @property
    def rejection_rate(self) -> float:
        return self.rejections.total() / max(1, self.rejections.total() + self.seeds)

    @property
    def estimated_variants(self) -> int:
        """Chao's lower bound on how many different sets of answers there are, from how often the seen ones recur."""
        repeats = Counter(self.answer_sets.values())
        return round(len(self.answer_sets) + repeats[1] * (repeats[1] - 1) / (2 * (repeats[2] + 1)))

    def as_dict(self) -> dict[str, Any]:
        return {
            "id": self.item,
            "seeds": self.seeds,
            "rejection_rate": self.rejection_rate,
            "distinct_variants": len(self.answer_sets),
            "ranges": self.ranges,
            "words": self.words,
            "faults": self.faults,
            "remarks": self.remarks,
        }

    def note(self, item: Item, findings: Iterable[str], draw: str = "") -> None:
        for finding in findings:
            if not item.source or not isinstance(finding, Advice):
                self.faults.append(draw + finding)
            elif finding not in self.remarks:
                self.remarks.append(finding)

    def add(self, question: Question) -> None:
        self.seeds += 1
        self.rejections.update(question.rejections)
        self.answer_sets[hash(repr(Solved(question.item, question.solution).results))] += 1
        for box in question.boxes:
            value = question.answers.get(box.name)
            if isinstance(value, float):
                low, high = self.ranges.get(box.name, (value, value))
                self.ranges[box.name] = min(low, value), max(high, value)
            if isinstance(value, str) or box.needs:
                self.words.setdefault(box.name, Counter())[value] += 1
        if solution := question.solution:
            unseen = [slip for slip in solution.method.slips if slip.label not in self.slips_seen]
            self.slips_seen.update(s.label for s in unseen if first_box_reached(solution, s, question.pattern.boxes))


def marks_for_seed(item: Item, seed: int) -> float:
    """Seeds go round the item's sizes, at the most marks and then at the least."""
    sizes = [marks for least, most in item.mark_ranges for marks in (most, least)]
    return sizes[seed % len(sizes)]


def check_item(item: Item, seeds: Iterable[int]) -> Report:
    report = Report(item.id)
    family, parsed = family_of(item), set[object]()
    try:
        report.note(item, definition_faults(item))
        report.remarks += item.remarks
    except QbankError as error:
        report.faults.append(str(error))
        return report
    # An item without random data has nothing new to show after a few seeds.
    for seed in seeds if family else list(seeds)[:2]:
        if len(report.faults) >= _MOST_FAULTS:
            return report
        marks = marks_for_seed(item, seed)
        try:
            question = item.draw(Dice(seed, "", item.id), marks)
            report.add(question)
            # New numbers cannot spoil markup, so each route through the steps is parsed, and worked in SymPy, once.
            route = (
                id(question.pattern and question.pattern.wording),
                question.boxes[-1].name,
                *map(id, question.steps),
            )
            faults: list[str] = []
            if route not in parsed:
                parsed.add(route)
                require_valid_markup(question)
                faults += arithmetic_faults(question.solution) if question.solution else ()
            faults += question_faults(question)
            if seed % _SIBLING_EVERY == 0:
                item.draw(Dice(seed, "another set", item.id), marks, like=question)
        except PlacedError as error:
            report.faults.append(str(error))
            return report
        except Exception as error:  # a fault in a pack's own code is a finding, not a crash
            faults = [str(error) if isinstance(error, QbankError) else repr(error)]
        report.note(item, faults, f"--seed {seed} --marks {marks:g}: ")
    if family and report.seeds >= _SEEDS_FOR_STATISTICS:
        report.note(item, map(Advice, _statistical_faults(family, report)))
    return report


def _statistical_faults(family: Family, report: Report) -> Iterator[str]:
    if report.estimated_variants < LEAST_VARIANTS and not family.few_variants:
        mend = "wider ranges give more" if family.source else "widen the ranges or say why"
        yield f"only about {report.estimated_variants} different sets of answers; {mend}"
    if not family.is_task:
        for slip in family.slips:
            if slip.label not in report.slips_seen:
                yield f"the slip '{slip.label}' never reaches a box"
    for name, counts in report.words.items():
        if name in (family.balance, "option", "wrong_step") and max(counts.values()) > 0.65 * counts.total():
            yield f"{name} is nearly always {counts.most_common(1)[0][0]}"
