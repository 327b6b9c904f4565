"""The either/or questions of a teacher's marks sheet: as its head states them, or else as its marks show them."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise

from qbank.errors import QbankError
from qbank.outcomes.attainment.assessment import Assessment, Choice
from qbank.outcomes.attainment.sheet_head import question_parts

_ANY = re.compile(r"(?:any|best)\s*(\d+|one|two|three|four|five|six)", re.IGNORECASE)
_OR = re.compile(r"or|either\W*or|choice|y|yes", re.IGNORECASE)
_NUMBER_WORDS = ("one", "two", "three", "four", "five", "six")
# Of the students present, at least this share must have answered just one of two neighbours.
_ONE_ONLY = 0.6


def stated_choices(assessment: Assessment, texts: Sequence[str]) -> list[Choice]:
    """From a Choice row, in which the questions of one choice have the same text, such as "A" or "any 2"."""
    choices = []
    for text in dict.fromkeys(filter(None, texts)):
        columns = [at for at, other in enumerate(texts) if other == text]
        asked = _ANY.search(text)
        count = asked[1].lower() if asked else "1"
        take = int(count) if count.isdigit() else _NUMBER_WORDS.index(count) + 1
        alternatives = _alternatives(assessment, columns)
        if not 0 < take < len(alternatives):
            raise QbankError(
                f'{assessment.source}: the choice "{text[:40]}" takes {take} of {len(alternatives)} question(s). '
                "In the Choice row, write the same text under every question of a choice."
            )
        is_scattered = columns[-1] - columns[0] >= len(columns)
        if (_ANY.fullmatch(text) and is_scattered) or (_OR.fullmatch(text) and len(alternatives) > 2):
            raise QbankError(
                f'{assessment.source}: "{text}" in the Choice row stands under {len(alternatives)} questions, which '
                'may be one choice or several. Give each choice a name of its own, as in "A" and "B", or "A any 2".'
            )
        choices.append(Choice(alternatives, take))
    return choices


def choices_around_or(assessment: Assessment, after: Sequence[int]) -> list[Choice]:
    """From columns headed OR, each standing after the question at one of these positions."""
    everything = range(len(assessment.questions))
    pairs = [pair for depth in (1, 2, 9) for pair in pairwise(_blocks(assessment, everything, depth))]
    return [
        Choice(list(pair)) for at in after if (pair := next((p for p in pairs if p[0][-1] == at), None)) is not None
    ]


def evident_choices(assessment: Assessment, taken: set[int]) -> list[Choice]:
    """Neighbours of equal marks, of which most students answered one and few both. `taken` are in a choice already."""
    answered = [[isinstance(mark, float) for mark in student.marks] for student in assessment.students]
    present = [row for row in answered if any(row)]
    found = []
    for first, second in _neighbours(assessment):
        took = [(any(row[at] for at in first), any(row[at] for at in second)) for row in present]
        only_first, only_second, both = map(took.count, ((True, False), (False, True), (True, True)))
        # 7.1 and 7.2 is how upload sheets number a pair, so there it is enough that most answered one.
        dotted = re.search(r"\d\.1$", assessment.questions[first[0]].label) and len(first) == 1
        one_only = (only_first + only_second) / max(len(took), 1)
        rarer = min(only_first, only_second)
        if (dotted and one_only >= 0.5) or (one_only >= _ONE_ONLY and rarer > 0 and both <= rarer):
            found.append((-one_only, -len(first), first, second))
    choices = []
    for *_, first, second in sorted(found):
        if taken.isdisjoint([*first, *second]):
            choices.append(Choice([first, second]))
            taken = taken | {*first, *second}
    return sorted(choices, key=lambda choice: choice.alternatives)


def choice_text(assessment: Assessment, choice: Choice) -> str:
    names = [" + ".join(assessment.questions[at].label for at in columns) for columns in choice.alternatives]
    return " or ".join(names) if choice.take == 1 else f"any {choice.take} of {', '.join(names)}"


def _key(assessment: Assessment, depth: int) -> Callable[[int], object]:
    return lambda at: question_parts(assessment.questions[at].label)[:depth] or at


def _blocks(assessment: Assessment, columns: Sequence[int], depth: int) -> list[list[int]]:
    """Depth 1 keeps 2a and 2b together, and depth 2 keeps 2a(i) and 2a(ii)."""
    return [list(block) for _, block in groupby(columns, _key(assessment, depth))]


def _alternatives(assessment: Assessment, columns: list[int]) -> list[list[int]]:
    split = (blocks for depth in (1, 2) if len(blocks := _blocks(assessment, columns, depth)) > 1)
    return next(split, [[at] for at in columns])


def _neighbours(assessment: Assessment) -> Iterator[tuple[list[int], list[int]]]:
    """Whole questions side by side, the parts of one question, and its halves, as in "a and b, or c and d"."""
    questions = _blocks(assessment, range(len(assessment.questions)), 1)
    pairs = list(pairwise(questions))
    for question in questions:
        parts = _alternatives(assessment, question)
        pairs += pairwise(parts)
        if len(parts) == 4:
            pairs.append((parts[0] + parts[1], parts[2] + parts[3]))
    for pair in pairs:
        first, second = (round(sum(assessment.questions[at].maximum for at in side), 6) for side in pair)
        if first == second:
            yield pair
