"""Who and what was left out of the figures, and why."""

from collections import defaultdict
from collections.abc import Iterator

from qbank.errors import QbankError, named
from qbank.outcomes.attainment.assessment import ABSENT, NOT_YET_MARKED, NOTHING_ENTERED, Assessment, Scored
from qbank.outcomes.attainment.levels import CIE, SEE, Attainment
from qbank.outcomes.text import counted

_ABSENT_FROM_ALL, _ABSENT_FROM_SOME, _NOT_LISTED = "absent", "absent for some questions", "not on its list"


def without_marks(attainment: Attainment, test: Assessment) -> dict[str, list[str]]:
    """The roll numbers that lack marks in this test, by the reason."""
    reasons = defaultdict(list)
    for student in test.students:
        if student.left_out or ABSENT in student.marks:
            absence = _ABSENT_FROM_ALL if student.is_absent else _ABSENT_FROM_SOME
            reasons[student.left_out or absence].append(student.roll)
    listed = {student.roll for student in test.students}
    if others := [roll for roll in attainment.students if roll not in listed]:
        reasons[_NOT_LISTED] = others
    return dict(reasons)


def effect_of(reason: str, attainment: Attainment) -> str:
    rules = attainment.rules
    if reason in (_ABSENT_FROM_ALL, _ABSENT_FROM_SOME) and rules.absent == "zero":
        return "counted as zero"
    if reason == _ABSENT_FROM_SOME:
        return "those questions are left out"
    in_class = rules.students == "enrolled" and reason not in NOT_YET_MARKED
    return "left out of this test, but counted in the class" if in_class else "left out of this test"


def require_marks(attainment: Attainment) -> None:
    """Refuses what could give no figure, or only a misleading one."""
    for name, component in attainment.components.items():
        tests = [test.assessment for test in component.tests]
        if all(student.left_out or student.is_absent for test in tests for student in test.students):
            found = [f"\n  {line}" for test in tests for line in _left_out(attainment, test)]
            raise QbankError(f"no student has finished marks for the {name}. Finish the marking first.{''.join(found)}")
    rules = attainment.rules
    if not _rolls(attainment, CIE) & _rolls(attainment, SEE) and (
        rules.combine == "marks" or rules.students == "enrolled"
    ):
        examples = " and ".join(min(_rolls(attainment, name)) for name in (CIE, SEE))
        raise QbankError(
            f"the CIE and the SEE have no roll number in common (they have {examples}), and the course's rules need "
            "to match their students. Use the same roll numbers in every file."
        )


def _rolls(attainment: Attainment, name: str) -> set[str]:
    return {student.roll for test in attainment.components[name].tests for student in test.assessment.students}


def student_notices(attainment: Attainment) -> Iterator[str]:
    """For the terminal. The report has them as a table."""
    for component in attainment.components.values():
        for test in component.tests:
            yield from _left_out(attainment, test.assessment)


def _left_out(attainment: Attainment, test: Assessment) -> Iterator[str]:
    for reason, rolls in without_marks(attainment, test).items():
        mend = " Type AB for an absentee, or 0 for a blank script." * (reason == NOTHING_ENTERED)
        yield f"{test.source}: {reason}, so {effect_of(reason, attainment)}: {named(rolls)}.{mend}"


def result_notices(attainment: Attainment) -> Iterator[str]:
    for name, levels in attainment.outcomes.items():
        if levels.cie_level is None and levels.see_level is None:
            yield f"{name} has no marks that count, so it has no level and is left out of the POs."
        elif levels.cie_level is None or levels.see_level is None:
            lacking, other = (CIE, SEE) if levels.cie_level is None else (SEE, CIE)
            yield f"{name} has no {lacking} marks that count, so its direct level is its {other} level alone."
        elif levels.direct is None:
            yield f"No student has both CIE and SEE marks for {name}, so it has no level and is left out of the POs."
    rated = {name: levels.survey_mean is not None for name, levels in attainment.outcomes.items()}
    if not attainment.survey:
        yield "No survey was given, so the final levels are the direct ones."
    elif unrated := [name for name in rated if not rated[name]]:
        yield f"The survey has no rating of {named(unrated)}; there the final level is the direct one."
    if not attainment.programme:
        yield "The course has no [matrix], so no PO is worked out."
    elif unmapped := [name for name in attainment.outcomes if name not in attainment.matrix]:
        yield f"The matrix has no row for {named(unmapped)}, so the POs leave it out."
    yield from _roll_notices(attainment)
    for component in attainment.components.values():
        yield from filter(None, map(_blank_notice, component.tests))


def _roll_notices(attainment: Attainment) -> Iterator[str]:
    if not _rolls(attainment, CIE) & _rolls(attainment, SEE):
        yield "The CIE and the SEE have no roll number in common. Check that they are of the same class."
    alike = defaultdict(list)
    for roll in attainment.students:
        alike["".join(filter(str.isalnum, roll)).replace("O", "0").lstrip("0")].append(roll)
    if pairs := [" and ".join(rolls) for rolls in alike.values() if len(rolls) > 1]:
        yield f"These roll numbers look alike but count as different students: {named(pairs, 5)}. Correct any mistyped."


def _blank_notice(test: Scored) -> str:
    """A sheet cannot tell a question that was skipped from one that is not yet marked, or from an unstated choice."""
    if test.assessment.exam_code or not test.blanks_as_zero.any():
        return ""
    counts = zip(test.assessment.questions, test.blanks_as_zero.sum(0).tolist(), strict=True)
    places = named([f"{count} in {question.label}" for question, count in counts if count])
    return (
        f"{test.assessment.source}: {counted(int(test.blanks_as_zero.sum()), 'blank cell')} counted as unanswered, "
        f'for zero ({places}). Type ? where marking is unfinished, and add a "Choice" row if the paper gave a choice.'
    )
