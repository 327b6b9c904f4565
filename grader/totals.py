"""Adds a script's slots up, counting the best attempts wherever the paper gives a choice."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.marks import ScriptMark, SlotMark
from qbank.papers.record import Exam
from qbank.papers.structure import Numbered


@dataclass(slots=True)
class Part:
    """A slot, a side, a question or a section, after its own choices have been made."""

    counted: list[SlotMark]
    marks: float
    out_of: float
    attempted: bool
    declined: bool
    waiting: str


def _of_slot(slot: SlotMark) -> Part:
    return Part([slot], slot.marks, slot.out_of, slot.attempted, slot.declined, slot.waiting)


def _best(parts: Sequence[Part], count: int | None) -> Part:
    """The `count` best of the parts, or all of them."""
    if len(parts) == 1:
        return parts[0]
    count = count or len(parts)
    best = sorted(parts, key=lambda part: (not part.attempted, -part.marks))[:count] if count < len(parts) else parts
    if count == len(parts):
        open_parts = parts
    elif all(part.marks >= part.out_of and not part.waiting for part in best):
        open_parts = []
    else:
        # An untaken choice has nothing to mark, unless too few were taken: then it may be a written answer.
        short = not all(part.attempted for part in best)
        open_parts = [part for part in parts if part.attempted or (short and not part.declined)]
    counted, marks, out_of = [], 0.0, 0.0
    for part in best:
        counted += part.counted
        marks += part.marks
        out_of += part.out_of
    attempted = declined = False
    for part in parts:
        attempted |= part.attempted
        declined |= part.declined
    waiting = {part.waiting for part in open_parts}
    first_wait = "review" if "review" in waiting else "incomplete" if "incomplete" in waiting else ""
    return Part(counted, marks, out_of, attempted, declined, first_wait)


def _of_question(question: Numbered, slots: Mapping[str, SlotMark]) -> Part:
    if question.label in slots:
        return _of_slot(slots[question.label])
    sides = [_best([_of_slot(slots[slot.label]) for slot in side.slots], side.answer_any) for side in question.sides]
    return _best(sides, 1)


def add_up(exam: Exam, script: ScriptMark, places: Mapping[str, tuple[str, str]]) -> None:
    """`places` gives the numbered question and the CO of each label."""
    sections = [
        _best([_of_question(question, script.slots) for question in section.questions], section.answer_any)
        for section in exam.sections
    ]
    paper = _best(sections, None)
    for slot in paper.counted:
        slot.counted = True
        question, outcome = places[slot.label]
        earned, out_of = script.outcomes.get(outcome, (0.0, 0.0))
        script.outcomes[outcome] = round(earned + slot.marks, 6), out_of + slot.out_of
        if slot.attempted and slot.out_of:
            script.questions[question] = round(script.questions.get(question, 0.0) + slot.marks, 6)
    script.total = round(paper.marks, 6)
    if paper.waiting:
        script.status = "review" if paper.waiting == "review" else "incomplete"
