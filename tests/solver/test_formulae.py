import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from qbank.bank.checks.calculator import calculate
from qbank.bank.checks.invariants import arithmetic_faults
from qbank.errors import QbankError
from qbank.markup import plain
from qbank.solver.exact import exact_results
from qbank.solver.formula import evaluate, holds, names_in, relation
from qbank.solver.latex import Printer, fit_number
from qbank.solver.method import Method
from qbank.solver.numerals import latex_number, plain_number, to_multiple
from qbank.solver.printing import symbolic
from qbank.solver.quantity import Quantity
from qbank.solver.steps import Step

LETTERS = {name: Quantity(name, "", name) for name in "TZNpdcabk"}


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("cbrt(16 * T / (pi * d))", r"\sqrt[3]{\frac{16\,T}{\pi \,d}}"),
        ("33 / 10**8 * (Z * N / p) * (d / c)", r"\frac{33}{10^{8}} \times \frac{Z\,N}{p} \times \frac{d}{c}"),
        ("a - (b - c)", "a - (b - c)"),
        ("(a / b)**(1 / k)", r"\left(\frac{a}{b}\right)^{1/k}"),
        ("-a * b + 2 * (c + d)", r"-a\,b + 2\,(c + d)"),
    ],
)
def test_a_formula_prints_as_it_was_written(formula, latex):
    assert symbolic(formula, LETTERS) == latex


def test_sympy_finds_the_digits_that_binary_arithmetic_loses():
    notation = {name: Quantity(name, "", name) for name in ("a", "b", "gap", "angle")}
    steps = [Step("gap = (a + b) - a"), Step("angle = atan(gap / b)")]
    solution = Method(notation, steps).solve({"a": 1e16, "b": 1.0})
    assert (solution.values["gap"], solution.values["angle"]) == (0, 0)
    assert exact_results(solution) == {"gap": 1, "angle": 45}
    assert "SymPy" in next(arithmetic_faults(solution))


@pytest.mark.parametrize(
    "text",
    ["__import__('os')", "a.b", "open('x')", "[1, 2]", "lambda: 1", "a if b else c", "a; b", "2 a", "(" * 500, "1e999"],
)
def test_anything_but_arithmetic_is_refused(text):
    with pytest.raises(QbankError):
        relation(text)


def test_names_are_found_without_parsing():
    assert names_in("2e3 * sqrt(load) / pi + row.bore", "known(x) and kind == 'open'") == {"load", "kind"}


def test_binary_rounding_does_not_decide_a_comparison_or_a_size():
    assert holds("1.1 * a <= 55", {"a": 50.0})
    assert not holds("1.1 * a > 55", {"a": 50.0})
    assert [to_multiple(1.1 * 50, 1), to_multiple(55.001, 1), to_multiple(2.5, 1, "nearest")] == [55, 56, 3]


def test_angles_are_in_degrees():
    assert evaluate("sin(30) + cos(60) + atan(1)", {}) == pytest.approx(46)


@pytest.mark.parametrize(
    ("value", "text"), [(954.93, "954.9"), (39269.9, "39270"), (0.0028254, "0.002825"), (9.9996, "10"), (-0.0, "0")]
)
def test_four_figures(value, text):
    assert plain_number(value, 4) == text


def _joined(parts):
    pair = st.tuples(parts, st.sampled_from("+-*/"), parts).map(lambda three: "({} {} {})".format(*three))
    return pair | parts.map("(-{})".format) | parts.map("({}**2)".format) | parts.map("1.1**(({}) / 1e9)".format)


@given(st.recursive(st.sampled_from(["a", "b", "c", "2", "0.5"]), _joined, max_leaves=8))
def test_a_printed_substitution_means_what_python_means(formula):
    values = {"a": -3.5, "b": 2.5e7, "c": 0.125}
    try:
        expected = eval(formula, {}, values)
    except ArithmeticError:
        return
    printer = Printer(lambda name, needed, _: fit_number(latex_number(values[name]), needed), numeric=True)
    assert math.isclose(evaluate(formula, values), expected, rel_tol=1e-9)
    assert math.isclose(calculate(printer.print(relation(formula))), expected, rel_tol=1e-6, abs_tol=1e-6)


def test_plain_text_keeps_the_brackets_of_a_numerator():
    assert plain(r"$\frac{(a + b)^2 + c}{2}$") == "((a + b)² + c)/2"
