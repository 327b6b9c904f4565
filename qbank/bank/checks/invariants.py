"""Faults that show in one drawn question."""

import cmath
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from qbank.bank.checks import Advice
from qbank.bank.checks.calculator import calculate
from qbank.bank.data_sheet import sheet_relations, sheet_tables
from qbank.bank.fairness import first_box_reached
from qbank.bank.family import NEW, Family
from qbank.bank.item import Question
from qbank.bank.scheme import answers_for
from qbank.bank.solved import Solved, family_of
from qbank.bank.students import careful_attempt
from qbank.errors import ImpossibleDataError
from qbank.figures import collisions
from qbank.solver.exact import exact_results
from qbank.solver.line import Line
from qbank.solver.method import Solution
from qbank.solver.quantity import Value, Values, entries
from qbank.solver.steps import Demand, Step, Verdict
from qbank.solver.tolerance import within
from qbank.solver.units import HANDIER_UNITS
from qbank.solver.working import working

_NUMBER = re.compile(r"(\d+\.?\d*)(?: \\times 10\^\{(-?\d+)\})?")
_RESULT = re.compile(r"(-?\d+\.?(\d*))(?: \\times 10\^\{(-?\d+)\})?(?:\\ \\text\{.*\}|\^\\circ)?")
_MARKS_PER_STEP = 2
_WIDEST_FIGURE_MM = 120


def question_faults(question: Question) -> Iterator[str]:
    if abs(question.data_mark + sum(box.marks for box in question.boxes) - question.marks) > 1e-9:
        yield "the scheme does not add up to the marks"
    for figure in filter(None, (question.picture, question.key_picture)):
        yield from (f"figure: {fault}" for fault in collisions(figure))
        if figure.width > _WIDEST_FIGURE_MM:
            yield f"a figure is wider than {_WIDEST_FIGURE_MM} mm"
    family, solution = family_of(question.item), question.solution
    if family and solution:
        lines = working(solution, question.steps)
        yield from _printing_faults(question, solution, lines)
        yield from _statement_faults(question, family, solution)
        yield from _marking_faults(question, family, solution)
        yield from () if family.source else _second_design_faults(solution)
        if question.marks > _MARKS_PER_STEP * len(lines) + 1:
            yield Advice(f"{len(lines)} steps are too few for {question.marks:g} marks")


def require_valid_markup(question: Question) -> None:
    """Raises on text or maths that could not be typeset."""
    Solved(question.item, question.solution, question).report()


def arithmetic_faults(solution: Solution) -> Iterator[str]:
    for name, exact in exact_results(solution).items():
        value = solution.values[name]
        if not cmath.isclose(value, exact, rel_tol=1e-6, abs_tol=1e-9):
            yield f"{name} is {value:.7g}, but SymPy finds {exact.real:.7g}; write its formula so that no digits cancel"


def _printing_faults(question: Question, solution: Solution, lines: list[Line]) -> Iterator[str]:
    """Keying in the printed substitution gives the printed result."""
    for line in lines:
        for *_, substitution, result in (pieces for pieces in line.equations if len(pieces) > 2):
            printed = _RESULT.fullmatch(result)
            if not printed or result.startswith(substitution) or solution.found_by[line.name].kind == "root":
                continue
            scale = 10.0 ** int(printed[3] or 0)
            value = float(printed[1]) * scale
            # One unit in the last place shown, or in the fourth figure where zeros at the end were dropped.
            allowed = min(scale * 10.0 ** -len(printed[2]), abs(value) * 1e-3) or 1e-9
            try:
                keyed = calculate(substitution)
            except (ValueError, ArithmeticError):
                # A step that only copies a value has a symbol in this place.
                if re.search(r"\\times|\\frac| [+-] ", substitution):
                    yield f"{line.name}: {substitution} cannot be keyed in"
                continue
            if abs(keyed - value) > allowed * 1.001:
                yield f"{line.name}: {substitution} gives {keyed:.7g}, but {result} is printed"
    symbols: dict[str, str] = {}
    for name in (*question.givens, *(name for step in question.steps for name in step.outputs)):
        symbol = solution.method.notation[name].symbol
        if symbol and symbols.setdefault(symbol, name) != name:
            yield f"{name} and {symbols[symbol]} are both printed as {symbol}"


def _statement_faults(question: Question, family: Family, solution: Solution) -> Iterator[str]:
    """Changing a value that the question does not print changes no answer."""
    sheet = [entry.relation for entry in sheet_relations(question)]
    printed = [
        float(digits) * 10.0 ** int(power or 0) for digits, power in _NUMBER.findall(" ".join([question.text, *sheet]))
    ]
    asked = [box for box in question.pattern.boxes if box.kind not in ("band", "free")]
    choices = {box.name: solution.values[box.name] for box in question.pattern.boxes if box not in asked}
    start = {**solution.method.defaults, **solution.data}
    for name, value in start.items():
        if isinstance(value, str) or _is_stated(name, value, printed, question, family):
            continue
        with suppress(ImpossibleDataError):
            changed = [entry * 1.07 or 0.07 for entry in entries(value)]
            data = {**solution.data, **choices, name: changed if isinstance(value, list | tuple) else changed[0]}
            values = solution.method.solve(data).values if name not in solution.found_by else solution.values
            if moved := [box.name for box in asked if not _same(values.get(box.name), solution.values[box.name])]:
                yield f"{moved[0]} depends on {name}, which the question does not print"
    if any(not table.rows for table in sheet_tables([question])):
        yield "a table on the data sheet is empty"
    if re.search(r"\{\w+(:[^}]*)?\}", re.sub(r"\$[^$]*\$", "", question.text)):
        yield "the text has an unfilled field"


def _is_stated(name: str, value: Value, printed: list[float], question: Question, family: Family) -> bool:
    wording = question.pattern.wording
    in_words = re.search(rf"\{{{name}:[^}}]*=", wording.text) or (
        isinstance(value, float | int) and value in family.given[name].says
    )
    unit = family.method.notation[name].unit
    factors = [1, *(factor for (source, _), factor in HANDIER_UNITS.items() if source == unit)]
    shown = (
        any(within(number, abs(entry) * factor, 1e-9) for number in printed for factor in factors)
        for entry in entries(value)
    )
    return bool(in_words) or all(shown) or (value == 1 and "whole" in question.text)


def _same(value: Value, other: Value) -> bool:
    return within(value, other, 1e-9) if isinstance(value, float) else bool(value == other)


def _marking_faults(question: Question, family: Family, solution: Solution) -> Iterator[str]:
    boxes = question.pattern.boxes
    answers = answers_for(solution, boxes)
    # Not one of the students that the draw itself was tried on.
    attempt = careful_attempt(solution, figures=4).values
    for box in boxes:
        if not box.accepts(attempt[box.name], answers):
            yield f"a student who keeps four figures fails {box.name}"
        if isinstance(solution.found_by[box.name], Verdict) and not box.needs:
            yield Advice(f"the verdict {box.name} has no box for a figure that decides it")
        if box.kind == "word" and isinstance(solution.found_by[box.name], Step):
            yield f"the word {box.name} must come from a Verdict or a Lookup"
    for slip in family.slips:
        if (reached := first_box_reached(solution, slip, boxes)) and reached[0].accepts(reached[1], answers):
            yield f"the slip '{slip.label}' passes {reached[0].name}"
    if free := {box.name: answers[box.name] for box in boxes if box.kind == "free"}:
        for name, factor in (("an oversized", 1.6), ("an undersized", 0.6)):
            if _meets_demands(solution, {size: value * factor for size, value in free.items()}):
                yield f"{name} design meets every demand"


def _second_design_faults(solution: Solution) -> Iterator[str]:
    """A second design has the results of the first, solved afresh with the changed data."""
    second = {name.removeprefix(NEW): value for name, value in solution.values.items() if name.startswith(NEW)}
    # `proportion` works its changed value out from a factor.
    scaled = [step.target for step in solution.trace if "change_factor" in step.inputs]
    changed = {
        name.removeprefix(NEW): solution.values[name] for name in (*solution.data, *scaled) if name.startswith(NEW)
    }
    if changed:
        first_design = [
            step for step in solution.method.steps if not any(NEW in name for name in (step.target, *step.reads))
        ]
        afresh = replace(solution.method, steps=first_design).solve({**solution.data, **changed}).values
        for name, value in second.items():
            if name in afresh and not all(map(_same, entries(value), entries(afresh[name]))):
                yield f"{NEW}{name} is {value}, but solving afresh gives {afresh[name]}"


def _meets_demands(solution: Solution, sizes: Values) -> bool:
    try:
        design = solution.method.solve({**solution.data, **sizes})
    except ImpossibleDataError:
        return False
    return all(step.is_met(design.values) for step in solution.trace if isinstance(step, Demand))
