"""Puts a solution's symbols and numbers into its formulae."""

import re
from collections.abc import Collection, Sequence
from functools import cache

from qbank.solver.formula import evaluate, names_in, relation
from qbank.solver.latex import Binding, Printer, fit_number, fit_symbol
from qbank.solver.method import Solution
from qbank.solver.numerals import ALL_FIGURES, USUAL_FIGURES, as_printed, last_place, latex_number
from qbank.solver.quantity import Notation, Value, entries, is_list
from qbank.solver.relations import Tree
from qbank.solver.searches import AnyStep, Interpolate, Root
from qbank.solver.steps import Band, Equation, Round
from qbank.solver.units import with_latex_unit

_SLOT = re.compile("\0(.*?)\0")


@cache
def _symbolic(tree: Tree, symbols: tuple[tuple[str, str], ...]) -> str:
    spelled = dict(symbols)
    return Printer(lambda name, needed, _: fit_symbol(spelled[name], needed), numeric=False).print(tree).strip()


@cache
def _template(tree: Tree, list_length: int, entry: int | None) -> list[str | tuple[str, Binding, int]]:
    """A substitution with gaps for its numbers, so that each formula is typeset once for a whole class."""
    text = Printer(lambda name, needed, at: f"\0{name} {needed} {at or 0}\0", True, list_length, entry).print(tree)
    pieces: list[str | tuple[str, Binding, int]] = []
    for index, piece in enumerate(_SLOT.split(text)):
        if index % 2:
            name, needed, at = piece.split()
            pieces.append((name, Binding(int(needed)), int(at)))
        else:
            pieces.append(piece)
    return pieces


def _as_tree(formula: str | Tree) -> Tree:
    return relation(formula) if isinstance(formula, str) else formula


def symbolic(formula: str | Tree, notation: Notation, numbers: dict[str, float] | None = None) -> str:
    """A formula, as text or as a tree, in symbols; `numbers` are written in place of theirs."""
    tree, numbers = _as_tree(formula), numbers or {}
    symbols = ((name, latex_number(numbers[name]) if name in numbers else notation[name].symbol) for name in tree.names)
    return _symbolic(tree, tuple(symbols))


class Numbers:
    """A solution's values, each with as many figures as the steps that use it need.

    A value is printed alike wherever it stands, and keying a printed substitution into a calculator gives the printed
    result to within one unit of its last figure.
    """

    def __init__(self, solution: Solution, steps: Sequence[AnyStep]) -> None:
        self.values = solution.values
        self.notation = solution.method.notation
        self.figures = {
            name: max(self.notation[name].figures or 0, USUAL_FIGURES)
            if isinstance(step, Equation | Interpolate | Root)
            else 6
            for name, step in solution.found_by.items()
        }
        # One step's need for more figures can disturb another that reads the same value.
        before = None
        while before != self.figures:
            before = dict(self.figures)
            self._sharpen_all(solution, steps)

    def _sharpen_all(self, solution: Solution, steps: Sequence[AnyStep]) -> None:
        for step in reversed(steps):
            if isinstance(step, Equation) and step.target not in solution.data:
                self._sharpen(step.formula, step.target, rounded=isinstance(step, Round))
            if isinstance(step, Band):
                self._sharpen(step.low, step.outputs[1])
                self._sharpen(step.high, step.outputs[2])
            if isinstance(step, Interpolate) and step.name not in solution.data:
                self._sharpen(step.formula_at(self.values[step.along]), step.name)

    def figures_of(self, name: str) -> int:
        return self.figures.get(name, ALL_FIGURES)

    def _printed(self, name: str) -> Value:
        value, figures = self.values[name], self.figures_of(name)
        if is_list(value):
            return value * 0 + [as_printed(entry, figures) for entry in entries(value)]
        return value if isinstance(value, str) else as_printed(value, figures)

    def _sharpen(self, formula: str, target: str, *, rounded: bool = False) -> None:
        names = sorted(names_in(formula))
        figures = USUAL_FIGURES if rounded else self.figures_of(target)
        exact = entries(evaluate(formula, self.values))
        if isinstance(exact[0], str):
            return

        def error(printed: Collection[str]) -> float:
            """In units of the result's last figure."""
            try:
                keyed = evaluate(
                    formula, {name: self._printed(name) if name in printed else self.values[name] for name in names}
                )
            except (ArithmeticError, ValueError):
                return float("inf")
            keyed_entries: list[float] = entries(keyed)
            return max(
                abs(got - as_printed(true, figures)) / (last_place(true, figures) or 1e-9)
                for got, true in zip(keyed_entries, exact, strict=True)
            )

        while error(names) > 1:
            blunt = [name for name in names if self.figures_of(name) < ALL_FIGURES]
            if not blunt:
                return
            self.figures[max(blunt, key=lambda name: self._rounding_effect(formula, name, exact))] += 1

    def _rounding_effect(self, formula: str, name: str, exact: list[float]) -> float:
        try:
            keyed = entries(evaluate(formula, {**self.values, name: self._printed(name)}))
        except (ArithmeticError, ValueError):
            return float("inf")
        return float(max(abs(got - true) for got, true in zip(keyed, exact, strict=True)))

    def number(self, name: str, entry: int = 0) -> str:
        value = self.values[name]
        return latex_number(float(value[entry]) if is_list(value) else value, self.figures_of(name))

    def result(self, name: str, entry: int = 0) -> str:
        return with_latex_unit(self.number(name, entry), self.notation[name].unit)

    def list_length(self, formula: str | Tree) -> int:
        return max(
            (len(self.values[name]) for name in _as_tree(formula).names if is_list(self.values[name])), default=0
        )

    def substitution(self, formula: str | Tree, entry: int | None = None, unknown: Collection[str] = ()) -> str:
        """The formula with numbers for its names, but for those still `unknown`."""
        tree = _as_tree(formula)
        length = 0 if unknown else self.list_length(tree)
        pieces = (
            piece if isinstance(piece, str) else self._filled(*piece, unknown=unknown)
            for piece in _template(tree, length, entry)
        )
        return "".join(pieces).strip()

    def _filled(self, name: str, needed: Binding, entry: int, unknown: Collection[str]) -> str:
        if name in unknown:
            return fit_symbol(self.notation[name].symbol, needed)
        in_degrees = self.notation[name].unit in ("deg", "degree")
        return fit_number(self.result(name, entry) if in_degrees else self.number(name, entry), needed)

    def side(self, tree: Tree) -> str:
        """One side of a comparison: its symbols and its value."""
        names, value = tree.names, tree.evaluate(self.values)
        if isinstance(value, str):
            return rf"\text{{{value}}}"
        if not names:
            return latex_number(value)
        shown = self.result(names[0]) if tree.kind == "name" else latex_number(value, USUAL_FIGURES)
        return f"{symbolic(tree, self.notation)} = {shown}"
