"""Reads a number with its unit into the unit of a box.

entry    = [label "="] quantity {"=" quantity}          the quantities must agree
quantity = {remark} (number [unit] | thread size) {remark}
"""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.typed.boxes import Box, Scale, box_for, conversion
from grader.typed.numbers import Number, parse_number, starts_number
from grader.typed.reading import MAX_LENGTH, Reading, read_with
from grader.typed.remarks import senses, split_closing, take_label, take_opening
from qbank.solver.typed.cleaning import clean
from qbank.solver.typed.tokens import Cursor, Token, UnreadableError, spelled, tokenise
from qbank.solver.typed.units import parse_typed_unit
from qbank.solver.units import MILLION_REVOLUTIONS, unit_text, with_unit

_PLAIN_NUMBER = re.compile(r"(-?[0-9]{1,6}(?:\.[0-9]{1,20})?)( ?[A-Za-z%].*)?")


class _WrongUnitError(Exception):
    """The entry is clear, and its unit measures something else. Carries the unit as typed."""


class _Suffix(NamedTuple):
    """What follows a number."""

    scale: Scale | None  # None when no unit was typed
    senses: frozenset[str]


def read_number(typed: str, unit: str, *, signed: bool = True) -> Reading[float]:
    """Read an entry into `unit`, which is spelled as Pint reads it. A bare number is taken to be in that unit.

    With `signed=False` the box asks for a size, so "42 MPa compressive" is 42 and not -42.

    >>> read_number("F = 2.5 KN", "N").shown
    '2500 N'
    """
    if (value := plain_value(typed, unit, signed)) is not None:
        return _value(value, unit)
    return read_with(lambda text: _read_entry(text, unit, signed), typed)


def plain_value(typed: str, unit: str, signed: bool) -> float | None:
    """Nearly every entry is a plain number, alone or with one of a few units, and needs no parsing of its own."""
    if len(typed) > MAX_LENGTH or not (plain := _PLAIN_NUMBER.fullmatch(typed)):
        return None
    number, suffix = plain.groups()
    if suffix is None:
        return float(number) + 0.0
    scale = _plain_unit(suffix, unit, signed)
    return _converted(float(number), scale) + 0.0 if scale else None


def quantity_text(value: float, unit: str) -> str:
    return f"{value:.10g}{_after_number(unit)}"


@lru_cache(maxsize=1024)
def _after_number(unit: str) -> str:
    return with_unit("", unit).replace("\N{NO-BREAK SPACE}", " ")


def _value(value: float, unit: str) -> Reading[float]:
    value += 0.0  # no negative zero
    return Reading("value", value, quantity_text(value, unit))


def _converted(value: float, scale: Scale) -> float:
    # Rounded so that 0.045 m is exactly 45 mm.
    return float(f"{value * scale.factor + scale.offset:.13g}")


@lru_cache(maxsize=4096)
def _plain_unit(text: str, unit: str, signed: bool) -> Scale | None:
    try:
        suffix = _parse_suffix(tokenise(clean(text)), box_for(unit, signed))
    except (UnreadableError, _WrongUnitError):
        return None
    return None if suffix.senses else suffix.scale


def _read_entry(text: str, unit: str, signed: bool) -> Reading[float]:
    box = box_for(unit, signed)
    cursor = Cursor(tokenise(text))
    label = take_label(cursor)
    try:
        first, *others = (_parse_quantity(side, label, box) for side in _sides(cursor.rest()))
    except _WrongUnitError as typed_unit:
        wanted = unit_text(unit) or "a pure number"
        return Reading("wrong-unit", shown=text, reason=f'The unit "{typed_unit}" does not convert to {wanted}.')
    if not all(math.isclose(first, other) for other in others):
        raise UnreadableError("It holds more than one value.")
    return _value(first, unit)


def _sides(tokens: Sequence[Token]) -> list[list[Token]]:
    sides: list[list[Token]] = [[]]
    for token in tokens:
        if token.text in ("=", "≈"):
            sides.append([])
        else:
            sides[-1].append(token)
    return sides


def _parse_quantity(tokens: Sequence[Token], label: Sequence[Token], box: Box) -> float:
    cursor = Cursor(tokens)
    before = [*label, *take_opening(cursor, box)]
    thread_size = _thread_size(cursor) if box.kind == "length" else None
    if not (thread_size or starts_number(cursor)):
        has_digits = any(token.kind == "numeral" for token in tokens)
        raise UnreadableError("It is not a plain value." if has_digits else "It holds no number.")
    number = thread_size or parse_number(cursor)
    if number.operators and spelled(label) == "=":
        raise UnreadableError("It is a spreadsheet formula.")
    if box.kind == "ratio" and [token.text for token in cursor.rest()[:2]] == [":", "1"]:
        cursor.place += 2
    _check_one_value(number, box)

    implied = "°" if number.in_degrees else "mm" if thread_size and cursor.peek().folded != "mm" else ""
    suffix = _parse_suffix(tokenise(implied) + tuple(cursor.rest()), box)
    if math.pi in number.factors and "rad" not in (spelled(cursor.rest()).lower() or box.unit):
        raise UnreadableError("It is a calculation with π, not its value.")
    value = _converted(number.value, suffix.scale or _scale_of_bare(number, label, box))
    return _with_sense(value, number.sign, senses(before, box) | suffix.senses, box)


def _thread_size(cursor: Cursor) -> Number | None:
    """M16 or M16 x 2, which names a diameter of 16 mm."""
    if not cursor.accept("m"):
        return None
    cursor.accept("-")
    size = cursor.take().text
    if not re.fullmatch(r"\d{1,3}(\.\d)?", size):
        raise UnreadableError("It is neither a number nor a thread size.")
    if cursor.peek().folded in ("x", "×", "*") and cursor.peek(1).kind == "numeral":
        cursor.place += 2
    return Number(float(size))


def _check_one_value(number: Number, box: Box) -> None:
    """Some products and fractions are more likely to be two values."""
    if not all(factor.is_integer() and factor >= 5 for factor in number.factors):
        return
    if "x" in number.operators and box.kind == "length":
        raise UnreadableError("It may be a product or the sides of a section.")
    if number.operators == "/" and box.kind != "ratio" and 2 / 3 <= number.factors[0] / number.factors[1] <= 3 / 2:
        raise UnreadableError("It may be a fraction or two values.")


@lru_cache(maxsize=4096)
def _parse_suffix(tokens: tuple[Token, ...], box: Box) -> _Suffix:
    unit_tokens, remarks = split_closing(tokens, box)
    if [token.text for token in unit_tokens[:1]] == ["."]:  # 45. mm
        unit_tokens = unit_tokens[1:]
    scale = None
    if unit_tokens:
        typed_unit = parse_typed_unit(unit_tokens)
        scale = conversion(typed_unit, box)
        if scale is None:
            raise _WrongUnitError(typed_unit.text)
    return _Suffix(scale, senses(remarks, box, letters=True))


def _scale_of_bare(number: Number, label: Sequence[Token], box: Box) -> Scale:
    """A bare number is in the box's unit, unless the entry suggests another."""
    if box.unit == MILLION_REVOLUTIONS:
        if number.multiplied:
            return Scale(1e-6)
        if number.value >= 1e6:
            raise UnreadableError("It may be in revolutions, while the box is in millions of revolutions.")
    for place, token in enumerate(label):
        if token.folded in ("(", "in"):  # P (kN) = 2.5, d in cm = 4.5
            try:
                scale = _parse_suffix(tuple(label[place + 1 : -1]), box).scale
            except (UnreadableError, _WrongUnitError):
                continue
            if scale and not math.isclose(scale.factor + scale.offset, 1):
                raise UnreadableError("Its label seems to name another unit than the box's.")
    return Scale()


def _with_sense(value: float, sign: str, found: frozenset[str], box: Box) -> float:
    if not found:
        return value
    if len(found | {sign} - {""}) > 1:
        raise UnreadableError("Its sign and its words contradict each other.")
    if "+" in found or not box.signed:
        return abs(value)
    if box.kind not in ("stress", "force") and not sign:
        raise UnreadableError("It is not clear whether compression stands for a minus sign here.")
    return -abs(value)
