"""Marks one script: each of its slots, the teacher's own marks, and the total."""

from grader.copying import OtherKeys
from grader.decisions import Decision, Decisions
from grader.identity import Papers
from grader.marks import ScriptMark, SlotMark
from grader.responses import Script, says_absent
from grader.slot import SlotMarker, direct_mark
from grader.totals import add_up
from qbank.errors import QbankError
from qbank.papers.record import Exam, Variant


class Marker:
    """Marks scripts one at a time."""

    def __init__(self, exam: Exam, decisions: Decisions) -> None:
        self.exam, self.decisions = exam, decisions
        self.papers, self.other_keys = Papers(exam), OtherKeys(exam)
        marking = exam.blueprint.marking
        self.slot_markers = [
            [
                SlotMarker(slot, form[slot.label], exam.methods.get(form[slot.label].item), marking)
                for slot in exam.slots
            ]
            for form in exam.forms
        ]
        self.places = {slot.label: (question.label, slot.co) for question in exam.questions for slot in question.slots}
        self.with_parts = [question for question in exam.questions if len(question.slots) > 1]
        self.places |= {question.label: (question.label, question.slots[0].co) for question in self.with_parts}
        self.dropped = {label for label, fault in decisions.faults.items() if fault.remedy == "drop"}
        self.by_roll: dict[str, dict[str, Decision]] = {}
        for decision in decisions.boxes:
            self.by_roll.setdefault(decision.roll, {})[decision.code] = decision

    @property
    def maximum(self) -> float:
        sides = (question.sides[0] for question in self.exam.questions)
        lost = sum(slot.marks for side in sides for slot in side.slots[: side.answer_any] if slot.label in self.dropped)
        return self.exam.blueprint.marks - lost

    def mark(self, script: Script) -> ScriptMark:
        variant = self.papers.variant(script)
        result = ScriptMark(script.roll, script.name, script.set_value, None, "complete")
        if isinstance(variant, Variant):
            result.variant, result.set_value = variant, self.exam.set_value(variant)
            if self.exam.personal:
                result.roll, result.name = variant.key, variant.name or script.name
        answered = script.called_absent and any(text and not says_absent(text) for text in script.entries.values())
        if script.called_absent and not answered and (result.variant or not self.exam.personal):
            result.status = "absent"
        elif isinstance(variant, str):
            result.status = "review"
            result.remarks.append(f"{script.place}: not marked, since {variant}.")
        else:
            self._mark_answers(script, variant, result)
            if answered and result.status != "review" and not any(map(says_absent, script.entries.values())):
                result.status = "review"
                result.remarks.append(f"{script.place}: the student is called absent, but has answers.")
        return result

    def _mark_answers(self, script: Script, variant: Variant, result: ScriptMark) -> None:
        decisions = self.by_roll.get(result.roll, {})
        for marker in self.slot_markers[variant.form]:
            result.slots[marker.slot.label] = marker.mark(script, variant.drawn[marker.slot.label], decisions)
        if remark := self.other_keys.remark(result):
            result.remarks.append(remark)
        for question in self.with_parts:
            faulty = any(slot.label in self.decisions.faults for slot in question.slots)
            if direct := direct_mark(question.label, question.marks, script, decisions):
                if faulty or len({slot.co for slot in question.slots}) > 1:
                    cause = "has a part that is dropped or awarded" if faulty else "has parts for different COs"
                    raise QbankError(f"{script.place}: {question.label} {cause}, so enter the mark of each part.")
                whole = SlotMark(
                    question.label, [direct], direct.marks, question.marks, True, note="The teacher gave this mark."
                )
                whole.waiting = "review" if direct.verdict == "review" else ""
                result.slots[question.label] = whole
        blank = not any(slot.attempted or slot.declined for slot in result.slots.values())
        for label, fault in self.decisions.faults.items():
            slot = result.slots[label]
            slot.out_of = 0 if fault.remedy == "drop" else slot.out_of
            slot.marks, slot.waiting, slot.attempted = slot.out_of, "", slot.attempted or fault.remedy == "award"
            slot.note = (
                f"{'Dropped from the exam' if fault.remedy == 'drop' else 'Given to all'}. {fault.reason}".strip()
            )
        add_up(self.exam, result, self.places)
        if blank and result.status == "complete":
            result.status = "incomplete"
            result.remarks.append("Nothing is entered. Type AB for an absentee, or a dash for a blank script.")
