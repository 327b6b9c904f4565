"""Prints a formula's tree in LaTeX as it was written, with symbols or with numbers in their place."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any

from qbank.solver.numerals import latex_number
from qbank.solver.relations import Tree


class Binding(IntEnum):
    """How tightly a piece holds together. It gets brackets where its place asks for more."""

    SUM = 0
    PRODUCT = 1
    POWER = 2
    ATOM = 3


SIGNS = {"<": "<", "<=": r"\le", ">": ">", ">=": r"\ge", "==": "=", "!=": r"\ne"}

_AROUND = {
    "sqrt": (r"\sqrt{", "}"),
    "cbrt": (r"\sqrt[3]{", "}"),
    "abs": (r"\left|", r"\right|"),
    "ceil": (r"\left\lceil ", r"\right\rceil "),
    "floor": (r"\left\lfloor ", r"\right\rfloor "),
}
_NAMES = {
    "log10": r"\log_{10}",
    "asin": r"\sin^{-1}",
    "acos": r"\cos^{-1}",
    "atan": r"\tan^{-1}",
    "count": r"\operatorname{count}",
    "crossing": r"\operatorname{crossing}",
}
_EXTRA_ENTRIES = {"running_sum": 1, "at_start": -1, "at_end": -1}

# Given a name, the binding that its place asks for and the entry of a list that is meant, returns its LaTeX.
Leaf = Callable[[str, Binding, int | None], str]


def bracketed(text: str) -> str:
    return rf"\left({text}\right)" if r"\frac" in text or r"\sqrt" in text else f"({text})"


def fit_number(text: str, needed: Binding) -> str:
    """Brackets round a negative number inside a formula, and round a power of ten or an angle under a power."""
    loose = (needed > Binding.SUM and text.startswith("-")) or (needed == Binding.ATOM and "^" in text)
    return f"({text})" if loose else text


def fit_symbol(symbol: str, needed: Binding) -> str:
    """Brackets round a symbol that is itself a small formula, such as ZN/p."""
    bare = re.sub(r"\{[^{}]*\}|\([^()]*\)", "", symbol)
    loose = (needed > Binding.SUM and re.search(r"[/+-]", bare)) or (
        needed == Binding.ATOM and re.search("[ ^']", bare)
    )
    return f"({symbol})" if loose else symbol


def _subscripted(text: str, place: str) -> str:
    letter = re.fullmatch(r"\\[A-Za-z]+|[A-Za-z]", text)
    return f"{text if letter else bracketed(text)}_{{{place}}}"


def _extra_entries(tree: Tree) -> int:
    """How much longer a formula's list is than the lists that it reads."""
    kind, operands = tree.kind, tree.operands
    inner = (_extra_entries(operand) for operand in operands if not isinstance(operand, str | float))
    return _EXTRA_ENTRIES.get(kind, 0) + next(filter(None, inner), 0)


@dataclass(frozen=True)
class Printer:
    leaf: Leaf
    numeric: bool
    list_length: int = 0
    """In a substitution, a sum over a list is written out with this many terms."""
    entry: int | None = None
    in_exponent: bool = False

    def print(self, tree: Tree, needed: Binding = Binding.SUM) -> str:
        kind, operands = tree.kind, tree.operands
        match kind:
            case "name":
                return self.leaf(operands[0], needed, self.entry)
            case "number":
                return fit_number(latex_number(operands[0]), needed)
            case "conv":
                return self.print(operands[0], needed)
            case "const":
                in_degrees = operands[1].operands[0] in ("deg", "degree")
                return self.print(operands[0], needed) + (r"^\circ" if in_degrees else "")
            case "item" if self.numeric:
                return replace(self, entry=int(operands[1].operands[0]) - 1).print(operands[0], needed)
            case "at_start" | "at_end" if self.numeric:
                return replace(self, entry=(self.entry or 0) + (kind == "at_end")).print(operands[0], needed)
        text, binding = self._compound(kind, operands)
        return bracketed(text) if binding < needed else text

    def _compound(self, kind: str, operands: tuple[Any, ...]) -> tuple[str, Binding]:
        match kind, operands:
            case "pi", _:
                return r"\pi ", Binding.ATOM
            case "word", (text,):
                return rf"\text{{{re.sub(r'[^A-Za-z0-9 .-]', ' ', text)}}}", Binding.ATOM
            case "+" | "-", (left, right):
                return f"{self.print(left)} {kind} {self.print(right, Binding.PRODUCT)}", Binding.SUM
            case "negative", (operand,):
                return f"-{self.print(operand, Binding.PRODUCT)}", Binding.SUM
            case "*", (left, right):
                text = self._product(left, self.print(right, Binding.PRODUCT))
                return text, Binding.SUM if text.startswith("-") else Binding.PRODUCT
            case "/", (above, below) if self.in_exponent:
                return f"{self.print(above, Binding.PRODUCT)}/{self.print(below, Binding.ATOM)}", Binding.PRODUCT
            case "/", (above, below):
                return rf"\frac{{{self.print(above)}}}{{{self.print(below)}}}", Binding.POWER
            case "**", (base, exponent):
                return f"{self.print(base, Binding.ATOM)}^{{{self._exponent(exponent)}}}", Binding.POWER
            case "exp", (exponent,):
                return rf"\mathrm{{e}}^{{{self._exponent(exponent)}}}", Binding.POWER
            case "radians", (angle,) if self.in_exponent:
                return self._product(angle, r"\pi/180^\circ"), Binding.PRODUCT
            case "radians", (angle,):
                return self._product(angle, r"\frac{\pi}{180^\circ}"), Binding.PRODUCT
            case "degrees", (angle,):
                return self._product(angle, r"\frac{180^\circ}{\pi}"), Binding.PRODUCT
            case "sum", (term,) if self.numeric:
                return " + ".join(self._each_entry(term, Binding.PRODUCT)), Binding.SUM
            case "sum", (term,):
                return rf"\sum {bracketed(self.print(term))}", Binding.POWER
            case "running_sum", (term,) if self.numeric:
                terms = [replace(self, entry=entry).print(term, Binding.PRODUCT) for entry in range(self.entry or 0)]
                return " + ".join(terms) or "0", Binding.SUM
            case "running_sum", (term,):
                return rf"\sum_{{j<i}} {_subscripted(self.print(term), 'j')}", Binding.POWER
            case "at_start", (numbers,) if numbers.kind == "running_sum":
                return self._compound(numbers.kind, numbers.operands)
            case "at_start" | "at_end", (numbers,):
                return _subscripted(self.print(numbers), "i" if kind == "at_start" else "i+1"), Binding.POWER
            case "count", _ if self.numeric:
                return str(max(self.list_length, 1)), Binding.ATOM
            case "item", (numbers, position):
                return f"({self.print(numbers)})_{{{self.print(position)}}}", Binding.POWER
            case _, (operand,) if kind in _AROUND:
                before, after = _AROUND[kind]
                return before + self.print(operand) + after, Binding.POWER
        spread = self.numeric and kind in ("min", "max") and len(operands) == 1
        arguments = self._each_entry(operands[0], Binding.SUM) if spread else map(self.print, operands)
        return _NAMES.get(kind, f"\\{kind}") + bracketed(r",\ ".join(arguments)), Binding.POWER

    def _each_entry(self, tree: Tree, needed: Binding) -> list[str]:
        count = max(self.list_length + _extra_entries(tree), 1)
        return [replace(self, entry=entry).print(tree, needed) for entry in range(count)]

    def _exponent(self, tree: Tree) -> str:
        return replace(self, in_exponent=True).print(tree)

    def _product(self, left: Tree, right: str) -> str:
        # A leading minus needs no brackets: -M y, not (-M) y.
        first = self.print(left, Binding.SUM if left.kind in ("negative", "*") else Binding.PRODUCT)
        crossed = self.numeric or re.match(r"\d|\\frac", right) or (self.in_exponent and "/" in first)
        return rf"{first} \times {right}" if crossed else rf"{first}\,{right}"
