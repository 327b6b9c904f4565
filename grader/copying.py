"""Points out answers that match another variant's key instead of the student's own. It changes no mark."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from itertools import chain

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
    def keys(self) -> dict[str, tuple[list[float], list[int]]]:
        """For each box, all its answers in rising order, and the variant that has each."""
        keys = {}
        for code, (label, name) in self.numbers.items():
            answers = [float(variant.drawn[label].answers[name]) for variant in self.exam.variants]
            keys[code] = sorted(answers), sorted(range(len(answers)), key=answers.__getitem__)
        return keys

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

    def _variants_near(self, mark: BoxMark) -> Sequence[int]:
        answers, variants = self.keys[mark.code]
        reach = _CLOSE * abs(mark.value)
        return variants[bisect_left(answers, mark.value - reach) : bisect_right(answers, mark.value + reach)]

    def _match(self, wrong: Sequence[BoxMark]) -> str:
        if len(wrong) < self.least_matches:
            return ""
        close = [self._variants_near(mark) for mark in wrong]
        counts = Counter(chain.from_iterable(close))
        best = min(counts, key=lambda variant: (-counts[variant], variant), default=0)
        if counts[best] < max(self.least_matches, _LEAST_SHARE_MATCHED * len(wrong)):
            return ""
        codes = ", ".join(mark.code for mark, near in zip(wrong, close, strict=True) if best in near)
        whose = f"{'the paper of' if self.exam.personal else 'set'} {self.exam.variants[best].key}"
        return f"The answers in {codes} match the key of {whose}, not the student's own."
