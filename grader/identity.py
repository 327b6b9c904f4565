"""Matches each script with the paper that its student sat."""

import re

from grader.responses import Script
from qbank.errors import QbankError
from qbank.papers.record import Exam, Variant

_SET_VALUE = re.compile(r"(?:SET\W*)?(?P<set>[A-Z](?![A-Z]))?\W*(?P<code>[A-Z]{4})?")


class Papers:
    def __init__(self, exam: Exam) -> None:
        self.exam = exam
        self.by_key = {variant.key: variant for variant in exam.variants}
        # Excel takes the leading zeros off a roll number in a CSV file.
        self.without_zeros: dict[str, list[Variant]] = {}
        for variant in exam.variants if exam.personal else ():
            self.without_zeros.setdefault(variant.key.lstrip("0"), []).append(variant)

    def foreign_code(self, script: Script) -> str:
        match = _SET_VALUE.fullmatch(script.set_value.upper())
        return match["code"] if match and match["code"] not in (None, self.exam.code) else ""

    def require_this_exam(self, scripts: list[Script]) -> None:
        coded = [script for script in scripts if script.set_value]
        if coded and all(map(self.foreign_code, coded)):
            cause = (
                "These papers were printed before a question was changed; give a copy of the folder as it was then."
                if self.foreign_code(coded[0]) in self.exam.earlier_codes
                else "These responses belong to another exam; give its folder."
            )
            raise QbankError(
                f"{coded[0].place}: the set is {coded[0].set_value}, but this exam's code is {self.exam.code}. {cause}"
            )

    def variant(self, script: Script) -> Variant | str:
        """The paper, or why none can be told."""
        if code := self.foreign_code(script):
            whose = "printed before a question was changed" if code in self.exam.earlier_codes else "of another exam"
            return f"the exam code is {code}, not {self.exam.code}: this is a sheet {whose}"
        if self.exam.personal:
            alike = self.without_zeros.get(script.roll.lstrip("0"), [])
            found = self.by_key.get(script.roll) or (alike[0] if len(alike) == 1 else None)
            return found or f"no paper was set for the roll number {script.roll}"
        match = _SET_VALUE.fullmatch(script.set_value.upper())
        if match and not match["set"] and len(self.by_key) == 1:
            return self.exam.variants[0]
        cause = f"there is no set '{script.set_value[:20]}'" if script.set_value else "the set is not given"
        return self.by_key.get(match["set"] if match else "") or f"{cause}; this exam has {', '.join(self.by_key)}"
