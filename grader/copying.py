"""Points out answers that match another variant's key instead of the student's own. It changes no mark."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from grader.marks import BoxMark, ScriptMark
from qbank.papers.record import Exam

# Tighter than marking, and more matches are needed in a large class, where some variant is always near by chance.
_CLOSE = 0.006
_FEW_VARIANTS = 8
_LEAST_SHARE_MATCHED = 0.6


class OtherKeys:
    def __init__(self, exam: Exam) -> None:
        self.exam = exam
        self.least_matches = 2 if len(exam.variants) <= _FEW_VARIANTS else 3 if len(exam.variants) <= 500 else 4
        self.numbers = {
            code: (slot.label, box.name) for code, (slot, box) in exam.boxes(0).items() if box.kind == "number"
        }

    @cached_property
    def keys(self) -> dict[str, Any]:
        import numpy

        return {
            code: numpy.array([variant.drawn[label].answers[name] for variant in self.exam.variants])
            for code, (label, name) in self.numbers.items()
        }

    def remark(self, script: ScriptMark) -> str:
        if len(self.exam.forms) > 1 or len(self.exam.variants) == 1:
            return ""
        by_slot = [
            wrong
            for slot in script.slots.values()
            if slot.attempted and (wrong := [mark for mark in slot.boxes if self._is_wrong_number(mark)])
        ]
        whole = [[mark for marks in by_slot for mark in marks]] if len(by_slot) > 1 else []
        return next(filter(None, map(self._match, whole + by_slot)), "")

    def _is_wrong_number(self, mark: BoxMark) -> bool:
        return mark.verdict in ("incorrect", "follows") and mark.code in self.numbers and bool(mark.value)

    def _match(self, wrong: Sequence[BoxMark]) -> str:
        if len(wrong) < self.least_matches:
            return ""
        close = [abs(self.keys[mark.code] - mark.value) <= _CLOSE * abs(mark.value) for mark in wrong]
        counts: Any = sum(close)
        best = int(counts.argmax())
        if counts[best] < max(self.least_matches, _LEAST_SHARE_MATCHED * len(wrong)):
            return ""
        codes = ", ".join(mark.code for mark, near in zip(wrong, close, strict=True) if near[best])
        whose = f"{'the paper of' if self.exam.personal else 'set'} {self.exam.variants[best].key}"
        return f"The answers in {codes} match the key of {whose}, not the student's own."
