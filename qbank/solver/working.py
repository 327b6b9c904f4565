"""The printed working: each step as formula, substitution and result."""

import math
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass

from qbank.errors import ImpossibleDataError
from qbank.solver.formula import comparisons, evaluate, holds, names_in, relation, sides
from qbank.solver.latex import SIGNS
from qbank.solver.line import Line, column_head, rounding_rule, value_text
from qbank.solver.method import Solution
from qbank.solver.numerals import USUAL_FIGURES, latex_number, to_multiple
from qbank.solver.printing import Numbers, symbolic
from qbank.solver.quantity import capitalised, entries, is_list
from qbank.solver.searches import AnyStep, Interpolate, Lookup, Root
from qbank.solver.steps import Band, Choose, Demand, Equation, Require, Round, Verdict
from qbank.solver.units import with_latex_unit

_TRIALS_SHOWN = 4


def working(solution: Solution, steps: Sequence[AnyStep] | None = None) -> list[Line]:
    """The lines of the given steps, or of the whole solution."""
    steps = [
        step
        for step in (solution.trace if steps is None else steps)
        if not isinstance(step, Require)
        and (isinstance(step, Demand) or solution.data.keys() < {*step.outputs, *solution.data})
    ]
    writer = _Writer(solution, Numbers(solution, steps))
    return [writer.line(step) for step in steps]


def _chain(*pieces: str) -> tuple[str, ...]:
    """The pieces of an equation, without one that only repeats the number after it."""
    first, *middle, last = pieces
    kept = [piece for piece in dict.fromkeys(middle) if piece != first and not _is_number_of(piece, last)]
    return first, *kept, last


def _is_number_of(piece: str, result: str) -> bool:
    return result == piece or result.startswith((piece + r"\ \text", piece + r"^\circ"))


@dataclass
class _Writer:
    solution: Solution
    numbers: Numbers

    def line(self, step: AnyStep) -> Line:
        if isinstance(step, Demand | Require):
            return Line("", f"Check that {step.text}", remark=f"{self._reasons([step.condition])}, so this is met.")
        title = capitalised(self._label(step.target)) + (f" ({step.note})" if step.note else "")
        line = Line(step.target, title)
        match step:
            case Band():
                return self._band(line, step)
            case Choose():
                return line._replace(remark=f"Take, for instance, {self._stated(step.target)}.")
            case Round():
                return self._rounded(line, step)
            case Equation():
                return self._equation(line, step)
            case Verdict():
                return self._verdict(line, step)
            case Interpolate():
                return self._interpolated(line, step)
            case Lookup():
                return self._looked_up(line, step)
            case Root():
                return self._root(line, step)

    def _label(self, name: str) -> str:
        return self.numbers.notation[name].label

    def _symbol(self, name: str) -> str:
        return self.numbers.notation[name].symbol

    def _stated(self, name: str) -> str:
        if self.numbers.notation[name].is_word:
            return f"**{self.solution.values[name]}**"
        return f"${self._symbol(name)} = {self.numbers.result(name)}$"

    def _entered(self, name: str) -> str:
        is_word = self.numbers.notation[name].is_word
        return f"{self._label(name)} {self.solution.values[name]}" if is_word else self._stated(name)

    def _worked(self, symbol: str, formula: str, result: str) -> tuple[str, ...]:
        return _chain(symbol, symbolic(formula, self.numbers.notation), self.numbers.substitution(formula), result)

    def _unrounded(self, step: Equation) -> str:
        if step.formula in self.solution.values:
            return self.numbers.result(step.formula)
        value = latex_number(evaluate(step.formula, self.solution.values), USUAL_FIGURES)
        return with_latex_unit(value, self.numbers.notation[step.target].unit)

    def _equation(self, line: Line, step: Equation) -> Line:
        name, value = step.target, self.solution.values[step.target]
        if isinstance(value, str):
            return line._replace(remark=self._stated(name))
        reason = self._reasons([step.when], computed_only=True)
        line = line._replace(lead=f"Since {reason}:" if reason else "")
        if not is_list(value):
            return line._replace(equations=(self._worked(self._symbol(name), step.formula, self.numbers.result(name)),))
        symbol, numbers = self._symbol(name), self.numbers
        parts = [
            _chain(rf"({symbol})_{{{at + 1}}}", numbers.substitution(step.formula, at), numbers.result(name, at))
            for at in range(len(entries(value)))
        ]
        return line._replace(equations=((self._symbol(name), symbolic(step.formula, self.numbers.notation)), *parts))

    def _rounded(self, line: Line, step: Round) -> Line:
        rule = rounding_rule(evaluate(step.to, self.solution.values), step.way, self.numbers.notation[step.target].unit)
        if step.formula in self.solution.values:
            return line._replace(remark=f"${self._unrounded(step)}$ rounded {rule}: {self._stated(step.target)}")
        equation = self._worked(self._symbol(step.target), step.formula, self._unrounded(step))
        return line._replace(equations=(equation,), remark=f"Rounded {rule}: {self._stated(step.target)}")

    def _band(self, line: Line, step: Band) -> Line:
        limits = tuple(
            self._worked(rf"\text{{{end}}}", formula, self.numbers.result(name))
            for end, formula, name in zip(("least", "greatest"), (step.low, step.high), step.outputs[1:], strict=True)
        )
        floor = f", and not below {self._stated(step.at_least)}" if step.at_least in self.solution.values else ""
        remark = f"Given {self._stated(step.target)}."
        if step.target not in self.solution.data:
            origin = f", from ${self.numbers.substitution(step.formula)}$" * (len(names_in(step.formula)) > 1)
            remark = f"Adopt {self._stated(step.target)}{origin}{' rounded up' * bool(origin and step.to)}."
        return line._replace(lead=f"Between these limits{floor}:", equations=limits, remark=remark)

    def _verdict(self, line: Line, step: Verdict) -> Line:
        words, found = list(step.cases), self.solution.values[step.name]
        at = words.index(found) if found in words else len(words)
        tests = list(step.cases.values())[: at + 1]
        return line._replace(remark=f"{self._reasons(tests)}: {self._stated(step.name)}")

    def _reasons(self, conditions: Iterable[str], *, computed_only: bool = False) -> str:
        """The comparisons in the conditions, each with the sign that really holds."""
        values, found = self.solution.values, []
        for condition in filter(None, conditions):
            if not values.keys() >= names_in(condition):
                continue
            for comparison in comparisons(relation(condition)):
                left, right = comparison.operands
                first, second = left.evaluate(values), right.evaluate(values)
                computed = not self.solution.found_by.keys().isdisjoint(comparison.names)
                if computed_only and (isinstance(first, str) or not computed):
                    continue
                sign = "!=" if isinstance(first, str) else "<" if first < second else ">"
                sign = "==" if holds("a == b", {"a": first, "b": second}) else sign
                rest = "" if sign == "==" and not right.names else f" {SIGNS[sign]} {self.numbers.side(right)}"
                found.append(f"${self.numbers.side(left)}{rest}$")
        return " and ".join(dict.fromkeys(found))

    def _interpolated(self, line: Line, step: Interpolate) -> Line:
        rows = step.neighbours(self.solution.values[step.along])
        lead = f"From the table at {self._stated(step.along)}"
        if len(rows) == 1:
            return line._replace(remark=f"{lead}: {self._stated(step.name)}")
        substitution = self.numbers.substitution(step.formula_at(self.solution.values[step.along]))
        equation = (self._symbol(step.name), substitution, self.numbers.result(step.name))
        return line._replace(lead=f"{lead}, by linear interpolation:", equations=(equation,))

    def _looked_up(self, line: Line, step: Lookup) -> Line:
        notation = self.numbers.notation
        taken = ", ".join(self._stated(name) for name in step.outputs)
        if not step.trial or step.target in self.solution.data:
            keys = sorted(names_in(step.among, step.where, step.nearest) - set(step.outputs))
            entered = " and ".join(self._entered(name) for name in keys if name in self.solution.values)
            return line._replace(remark=f"From the table{' for ' * bool(entered)}{entered}: {taken}")
        run = self.solution.run_before(step)
        found = dict.fromkeys(inner.target for inner in step.trial)
        compared = names_in(step.where)
        shown = [step.target, *(name for name in found if name in compared or name in list(found)[-4:])]
        shown += [name for name in step.outputs[1:] if name in compared]
        rows = []
        for values, passes in step.attempts(run):
            cells = [value_text(values[name], USUAL_FIGURES) if name in values else "–" for name in shown]
            rows.append((*cells, "yes" if passes else "no"))
            if passes:
                break
        head = (*(column_head(notation[name]) for name in shown), "Will it do?")
        lead = (
            "Trying the rows of the table in turn" + (" (the last trials)" if len(rows) > _TRIALS_SHOWN else "") + ":"
        )
        return line._replace(lead=lead, table=(head, *rows[-_TRIALS_SHOWN:]), remark=f"Select {taken}.")

    def _root(self, line: Line, step: Root) -> Line:
        notation, unknown = self.numbers.notation, {step.name, *(inner.target for inner in step.trial)}
        relations = [sides(step.equation)]
        used: set[str] = set()
        for inner in step.trial:
            if isinstance(inner, Equation) and inner.target not in used and holds(inner.when, self.solution.values):
                used.add(inner.target)
                relations.append((inner.target, inner.formula))
        equations: list[tuple[str, ...]] = []
        for left, right in relations:
            if self.solution.values.keys() >= names_in(left, right) - unknown:
                equations.append((symbolic(left, notation), symbolic(right, notation)))
                equations.append(tuple(self.numbers.substitution(side, unknown=unknown) for side in (left, right)))
        remark = f"The two sides agree at {self._stated(step.name)}"
        return line._replace(equations=tuple(dict.fromkeys(equations)), table=self._root_trials(step), remark=remark)

    def _root_trials(self, step: Root) -> tuple[tuple[str, ...], ...]:
        """Both sides at the round values on either side of the root, and at the root."""
        root, run = self.solution.values[step.name], self.solution.run_before(step)
        spacing = 10.0 ** (math.floor(math.log10(root)) - 1)
        rows: list[tuple[str, ...]] = [
            (f"Trial {column_head(self.numbers.notation[step.name])}", "Left side", "Right side")
        ]
        for guess in dict.fromkeys((to_multiple(root, spacing, "down"), to_multiple(root, spacing), root)):
            with suppress(ArithmeticError, ValueError, ImpossibleDataError):
                values = run.trial(step.trial, {step.name: guess})
                both = [value_text(evaluate(side, values), USUAL_FIGURES) for side in sides(step.equation)]
                rows.append((value_text(guess, self.numbers.figures_of(step.name)), *both))
        return tuple({row[0]: row for row in rows}.values())
