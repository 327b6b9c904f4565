"""Reads one typed entry for its box."""

from grader.marks import BoxMark
from grader.typed import Reading, read_fill_in, read_number, read_option, read_word
from grader.typed.quantities import plain_value
from qbank.bank.box import NUMERIC_KINDS, Box
from qbank.bank.item import OPTION_LETTERS
from qbank.papers.record import Drawn
from qbank.solver.quantity import Value


def read_entry(typed: str, box: Box, drawn: Drawn) -> Reading[Value]:
    if box.kind in NUMERIC_KINDS:
        return read_number(typed, box.quantity.unit, signed=bool(box.quantity.sign))
    if box.kind == "word":
        return read_word(typed, box.words, box.quantity.synonyms)
    if box.kind == "fill":
        return read_fill_in(typed, box.words)
    option = read_option(typed, drawn.options)
    return Reading(
        option.status, None if option.value is None else OPTION_LETTERS[option.value], option.shown, option.reason
    )


def first_reading(code: str, typed: str, box: Box, drawn: Drawn) -> BoxMark:
    """A value that can be read starts as incorrect, until it has been judged."""
    if not typed:
        return BoxMark(code, "blank")
    if box.kind in NUMERIC_KINDS:
        value = plain_value(typed, box.quantity.unit, bool(box.quantity.sign))
        if value is not None:
            return BoxMark(code, "incorrect", typed, value)
    reading = read_entry(typed, box, drawn)
    if reading.status == "value":
        return BoxMark(code, "incorrect", typed, reading.value)
    if reading.status == "wrong-unit":
        return BoxMark(code, "incorrect", typed, reason=reading.reason)
    return BoxMark(code, reading.status, typed, reason=reading.reason)


def teachers_mark(code: str, typed: str, most: float) -> BoxMark:
    """Nothing means not yet marked; a dash means not attempted."""
    if not typed:
        return BoxMark(code, "pending")
    earned, slash, out_of = typed.partition("/")
    if slash and out_of.strip() != f"{most:g}" and " " not in earned.strip():
        return BoxMark(code, "review", typed, reason=f"It could be a fraction or a mark out of {out_of.strip()}.")
    reading = read_number(
        earned if slash and out_of.strip() == f"{most:g}" else typed.lower().removesuffix("marks"), ""
    )
    if reading.status == "blank":
        return BoxMark(code, "blank", typed)
    if reading.value is None or "%" in typed or not 0 <= reading.value <= most + 1e-9:
        return BoxMark(code, "review", typed, reason=f"A mark from 0 to {most:g} is needed.")
    return BoxMark(code, "teacher", typed, reading.value, reading.value)
