"""Marks a class from the frozen exam record alone."""

from collections import Counter
from collections.abc import Mapping

from grader.decisions import Decisions
from grader.marks import Graded
from grader.responses import Script
from grader.script import Marker
from grader.sharing import mark_scripts
from qbank.errors import named
from qbank.papers.record import Exam


def mark_class(exam: Exam, scripts: list[Script], decisions: Decisions | None = None, jobs: int = 1) -> Graded:
    marker = Marker(exam, decisions or Decisions())
    marker.papers.require_this_exam(scripts)
    notices: list[str] = []
    distinct = _without_repeats(scripts, notices)
    marked = mark_scripts(marker, distinct, jobs)
    rolls = Counter(script.roll for script in marked)
    for script, result in zip(distinct, marked, strict=True):
        if rolls[result.roll] > 1:
            result.status = "review"
            result.remarks.append(f"{script.place}: {result.roll} has {rolls[result.roll]} different rows. Keep one.")
    missing = [variant.key for variant in exam.variants if exam.personal and variant.key not in rolls]
    if missing:
        notices.append(f"{len(missing)} student(s) with a paper have no row, and no marks: {named(missing)}.")
    if absent_columns := _absent_columns(exam, scripts):
        notices.append(
            f"The responses have no column for {named(absent_columns)}; scripts that need one are incomplete."
        )
    notices += _lapsed(marker.decisions, {result.roll: script for script, result in zip(distinct, marked, strict=True)})
    return Graded(exam, marked, marker.maximum, missing, notices)


def _without_repeats(scripts: list[Script], notices: list[str]) -> list[Script]:
    kept: dict[str, list[Script]] = {}
    distinct = []
    for script in scripts:
        same_roll = kept.setdefault(script.roll, [])
        content = script.entries, script.set_value, script.called_absent
        if any(content == (other.entries, other.set_value, other.called_absent) for other in same_roll):
            notices.append(
                f"{script.place}: the row of {script.roll} is a duplicate of an earlier one, and counts once."
            )
        else:
            same_roll.append(script)
            distinct.append(script)
    return distinct


def _absent_columns(exam: Exam, scripts: list[Script]) -> list[str]:
    present = set().union(*(script.entries for script in scripts))
    return [
        code
        for question in exam.questions
        for code, (slot, _) in exam.boxes(0).items()
        if slot in question.slots and present.isdisjoint({code, f"{slot.label}.mark", f"{question.label}.mark"})
    ]


def _lapsed(decisions: Decisions, scripts: Mapping[str, Script]) -> list[str]:
    return [
        f"{decision.roll}, {decision.code}: the entry is no longer '{decision.typed}', so your decision has lapsed."
        for decision in decisions.boxes
        if decision.roll in scripts
        and decision.typed not in (None, scripts[decision.roll].entries.get(decision.code, ""))
    ]
