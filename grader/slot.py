"""Marks one slot of one script."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from grader.decisions import Decision
from grader.entries import first_reading, teachers_mark
from grader.headings import DIRECT_MARK
from grader.marks import BoxMark, SlotMark
from grader.problem import Solver, judge_problem
from grader.responses import Script
from qbank.bank.box import Box
from qbank.papers.blueprint import Marking
from qbank.papers.questions import box_code
from qbank.papers.record import Drawn, SetItem
from qbank.papers.structure import Slot
from qbank.solver.method import Method

RULINGS = ("right", "wrong")

# Enough for every set. A personal paper is marked once, so nothing is gained by keeping its solver.
_MOST_SOLVERS_KEPT = 30
_MOST_ANSWERS_KEPT = 2000


def _decision_on(code: str, script: Script, decisions: Mapping[str, Decision]) -> Decision | None:
    decision = decisions.get(code)
    return decision if decision and decision.typed in (None, script.entries.get(code, "")) else None


def _ruled(mark: BoxMark, decision: Decision, most: float) -> BoxMark:
    marks = decision.marks if decision.marks is not None else most if decision.ruling == "right" else 0.0
    return replace(mark, verdict="teacher", marks=marks, reason=decision.reason, slip="")


def direct_mark(label: str, most: float, script: Script, decisions: Mapping[str, Decision]) -> BoxMark | None:
    """The teacher's own mark for a whole question, if there is one."""
    code = f"{label}.{DIRECT_MARK}"
    if code not in script.entries and code not in decisions:
        return None
    mark = _teachers(code, most, script, _decision_on(code, script, decisions))
    return mark if mark.verdict in ("teacher", "review") else None


def _teachers(code: str, most: float, script: Script, decision: Decision | None) -> BoxMark:
    typed = script.entries.get(code, "")
    if decision and (decision.marks is not None or decision.ruling in RULINGS):
        return _ruled(BoxMark(code, "teacher", typed), decision, most)
    if code in script.doubts and not decision:
        return BoxMark(code, "review", typed, reason=script.doubts[code])
    mark = teachers_mark(code, decision.ruling if decision else typed, most)
    mark.typed = typed
    return mark


@dataclass
class SlotMarker:
    slot: Slot
    chosen: SetItem
    method: Method | None
    marking: Marking

    def __post_init__(self) -> None:
        self.boxes = {box_code(self.slot.label, at, box): box for at, box in enumerate(self.chosen.boxes)}
        self._solvers: dict[int, Solver] = {}
        self._codes = [*self.boxes, f"{self.slot.label}.{DIRECT_MARK}"]
        self._seen: dict[tuple[int, tuple[str | None, ...]], SlotMark] = {}

    def mark(self, script: Script, drawn: Drawn, decisions: Mapping[str, Decision]) -> SlotMark:
        """The same answers to the same data are marked once. Half of a paper is choices that were left blank."""
        if decisions or script.doubts:
            return self._marked(script, drawn, decisions)
        typed = tuple(map(script.entries.get, self._codes))
        key = id(drawn) if any(typed) else 0, typed
        if (same := self._seen.get(key)) is None:
            if len(self._seen) > _MOST_ANSWERS_KEPT:
                self._seen.clear()
            same = self._seen[key] = self._marked(script, drawn, decisions)
        return same.copy()  # adding up and remedies change it

    def _marked(self, script: Script, drawn: Drawn, decisions: Mapping[str, Decision]) -> SlotMark:
        ruled = {code: _decision_on(code, script, decisions) for code in self.boxes} if decisions else {}
        marks = {box.name: self._read(code, box, script, drawn, ruled.get(code)) for code, box in self.boxes.items()}
        if any(mark.value is not None for mark in marks.values()):
            self._judge(marks, drawn)
        for code, decision in ruled.items():
            if decision and (decision.marks is not None or decision.ruling in RULINGS):
                box = self.boxes[code]
                marks[box.name] = _ruled(marks[box.name], decision, box.marks)
        return self._summed(list(marks.values()), script, decisions)

    def _read(self, code: str, box: Box, script: Script, drawn: Drawn, decision: Decision | None) -> BoxMark:
        if box.kind == "teacher":
            return _teachers(code, box.marks, script, decision)
        typed = script.entries.get(code)
        if decision and decision.ruling and decision.ruling not in RULINGS:
            return replace(first_reading(code, decision.ruling, box, drawn), typed=typed or "")
        if typed is None:
            mark = BoxMark(code, "pending", reason="The responses have no column for this box.")
        elif code in script.doubts:
            mark = BoxMark(code, "review", typed, reason=script.doubts[code])
        else:
            mark = first_reading(code, typed, box, drawn)
        if decision and decision.ruling == "right" and mark.value is None:
            # So that a verdict which rests on this figure can earn its mark.
            mark.value = drawn.answers[box.name]
        return mark

    def _judge(self, marks: dict[str, BoxMark], drawn: Drawn) -> None:
        if self.method and self.chosen.kind == "numerical":
            if len(self._solvers) > _MOST_SOLVERS_KEPT:
                self._solvers.clear()
            if id(drawn) not in self._solvers:
                self._solvers[id(drawn)] = Solver(self.method, drawn)
            judge_problem(self.chosen.boxes, marks, self._solvers[id(drawn)], self.marking.tolerance)
        for box in self.chosen.boxes:
            mark = marks[box.name]
            if box.kind in ("option", "fill") and mark.value is not None:
                self._judge_objective(box, mark, drawn)
            if mark.verdict == "correct":
                mark.marks = box.marks
            elif mark.verdict == "follows":
                mark.marks = box.marks * self.marking.follow_through_percent / 100

    def _judge_objective(self, box: Box, mark: BoxMark, drawn: Drawn) -> None:
        if mark.value in (box.words or [drawn.answers[box.name]]):
            mark.verdict = "correct"
        elif box.kind == "option":
            mark.marks = -box.marks * self.marking.negative_percent / 100 + 0.0
            mark.slip = drawn.option_slips[ord(mark.value) - ord("a")] if drawn.option_slips else ""
            mark.reason = mark.slip and f"This is what comes of a known slip: {mark.slip}."

    def _summed(self, marks: list[BoxMark], script: Script, decisions: Mapping[str, Decision]) -> SlotMark:
        label, out_of = self.slot.label, self.slot.marks
        if self.chosen.kind != "descriptive" and (direct := direct_mark(label, out_of, script, decisions)):
            result = SlotMark(label, [*marks, direct], direct.marks, out_of, True, note="The teacher gave this mark.")
            result.waiting = "review" if direct.verdict == "review" else ""
            return result
        verdicts = {mark.verdict for mark in marks}
        total = sum(mark.marks for mark in marks)
        result = SlotMark(
            label, marks, total + self.chosen.data_mark * (total > 0), out_of, not verdicts <= {"blank", "pending"}
        )
        result.waiting = "review" if "review" in verdicts else "incomplete" if "pending" in verdicts else ""
        result.declined = not result.attempted and any(mark.typed for mark in marks)
        return result
