"""What a platform that marks each box alone should accept."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import product

from qbank.bank.box import Box
from qbank.bank.fairness import first_box_reached
from qbank.bank.item import Question
from qbank.errors import ImpossibleDataError
from qbank.solver.quantity import Value, Values
from qbank.solver.run import Carry
from qbank.solver.steps import Band
from qbank.solver.tolerance import EDGE_SLACK, ROUNDING_SLACK


def has_bands(question: Question) -> bool:
    return any(box.kind == "band" for box in question.boxes)


def _with_every_choice(question: Question) -> Iterator[Values]:
    """The answers of the key, and of students who take each proportion at either end of its band."""
    yield question.answers
    names, solution = [box.name for box in question.boxes if box.kind == "band"], question.solution
    if not names or not solution:
        return
    for ends in product((0, 1), repeat=len(names)):
        bands = {
            name: (step, end)
            for name, end in zip(names, ends, strict=True)
            if isinstance(step := solution.found_by[name], Band)
        }
        with suppress(ImpossibleDataError):
            yield solution.method.solve(solution.data, _choosing(bands)).values


def _choosing(bands: dict[str, tuple[Band, int]]) -> Carry:
    return lambda name, value, values: bands[name][0].limits(values)[bands[name][1]] if name in bands else value


def accepted_ranges(question: Question, tolerance: float) -> dict[str, tuple[float, float]]:
    """By box. A box that depends on the student's choice within a band accepts what any permissible choice gives."""
    ranges = {}
    solutions = list(_with_every_choice(question))
    for box in question.boxes:
        if isinstance(question.answers.get(box.name), float):
            ends = [
                end
                for answers in solutions
                if box.name in answers
                for end in (
                    (answers[box.name] * (1 - EDGE_SLACK), answers[box.name] * (1 + EDGE_SLACK))
                    if box.kind == "band"
                    else box.limits(answers, tolerance)
                )
            ]
            slack = ROUNDING_SLACK * max(map(abs, ends))
            ranges[box.name] = min(ends) - slack, max(ends) + slack
    return ranges


def slips_at(question: Question) -> dict[str, list[tuple[Value, str]]]:
    """For each box, the value and the label of each slip that first shows there."""
    found: dict[str, list[tuple[Value, str]]] = {}
    for slip in question.solution.method.slips if question.solution else ():
        assert question.solution
        if reached := first_box_reached(question.solution, slip, question.boxes):
            found.setdefault(reached[0].name, []).append((reached[1], slip.label))
    return found


def marks_with_data(boxes: Sequence[Box], data_mark: float) -> list[tuple[Box, float]]:
    """The mark for given data goes to the first box."""
    return [(box, box.marks + data_mark * (at == 0)) for at, box in enumerate(boxes)]


def words_offered(question: Question, box: Box) -> list[Value]:
    """What a word box lists. With pinned data, the right word may be one that its table lacks."""
    return list(dict.fromkeys((*box.words, question.answers[box.name])))


def decimal(number: float) -> str:
    return f"{number + 0.0:.12g}".replace("e+", "e")
