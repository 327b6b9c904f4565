"""The results printed in the model answers, against SymPy working from plane sections and equilibrium."""

from functools import cache

import numpy as np
import pytest
import sympy as sp

from tests.generators.printed_maths import printed_value, step_value

r = sp.Symbol("r", positive=True)
INNER_RADII = [25, 60, 140]


def integral(integrand, low, high):
    """Gauss's rule in the angle of r = middle + half × cos(angle), in which a circle's edges are smooth too."""
    points, weights = np.polynomial.legendre.leggauss(60)
    angles, half = np.pi / 2 * (points + 1), (high - low) / 2
    heights = sp.lambdify(r, integrand, "math")
    values = [heights(low + half + half * np.cos(angle)) for angle in angles]
    return float(np.pi / 2 * half * np.sum(weights * np.sin(angles) * values))


@cache
def section(shape, inner):
    """The symbols of a model answer, with the area, centroid, integral of dA/r and link radius found by integration."""
    if shape == "circle":
        sizes = {"d": 40, "c": 20}
        layers = [(inner, inner + 40, 2 * sp.sqrt((r - inner) * (inner + 40 - r)))]
    elif shape in ("tee", "I"):
        sizes = {"b_i": 60, "t_i": 12, "t_w": 9, "d_w": 45, "R_1": inner + 12, "R_2": inner + 57, "b_o": 35, "t_o": 8}
        layers = [(inner, inner + 12, 60), (inner + 12, inner + 57, 9), (inner + 57, inner + 65, 35)][
            : 2 + (shape == "I")
        ]
    else:
        outer_width = {"rectangle": 50, "trapezium": 20, "triangle": 0}[shape]
        sizes = {"b_i": 50, "b_o": outer_width, "D": 70}
        layers = [(inner, inner + 70, 50 + (outer_width - 50) * (r - inner) / 70)]

    def over_area(function):
        return sum(integral(function * width, low, high) for low, high, width in layers)

    area = over_area(sp.S.One)
    centroid = over_area(r) / area
    link = over_area(centroid * (r - centroid) ** 2 / r) / area
    found = {"A": area, "R": centroid, "R_n": area / over_area(1 / r), "h^2": link}
    return sizes | found | {"R_i": inner, "R_o": layers[-1][1], "e": centroid - found["R_n"]}


def stress(symbols, force, moment):
    """A fibre's stretch is linear in r and its length is r theta. The moment opens the bar, about the centroid."""
    a, b = sp.symbols("a b")
    area, centroid, reciprocal = symbols["A"], symbols["R"], symbols["A"] / symbols["R_n"]
    resultant, about_centre = a * area + b * reciprocal, a * area * centroid + b * area
    (solved,) = sp.linsolve([resultant - force, centroid * resultant - about_centre - moment], [a, b])
    return solved[0] + solved[1] / r


def printed(item, left_side, symbols):
    return pytest.approx(printed_value(f"curved-beam-{item}", left_side, symbols), rel=1e-7)


NAMES = {
    "R_i": "inner_radius", "R_o": "outer_radius", "R": "centroid_radius", "R_n": "neutral_radius", "A": "area",
    "D": "depth", "d": "section_diameter", "R_1": "web_inner_radius", "R_2": "web_outer_radius", "t_w": "web_thickness",
    "e": "neutral_axis_shift",
}  # fmt: skip


def by_name(symbols):
    values = {name: float(symbols[symbol]) for symbol, name in NAMES.items() if symbol in symbols}
    for face in ("inner", "outer"):
        values[f"{face}_width"] = values[f"{face}_flange_width"] = float(symbols.get(f"b_{face[0]}", 0))
    return values


@pytest.mark.parametrize("inner", INNER_RADII)
@pytest.mark.parametrize(
    ("item", "shape", "results", "family", "alternative"),
    [
        ("derive-rectangle", "rectangle", ["R_n", "h^2"], "curved-beam-rectangular", 0),
        ("derive-triangle", "triangle", ["h^2"], "curved-beam-trapezoidal", 0),
        ("derive-trapezium", "trapezium", ["A", "R", "R_n", "h^2"], "crane-hook-stresses", 0),
        ("derive-circle", "circle", ["R_n"], "curved-beam-circular", 0),
        ("derive-tee", "tee", ["R", "R_n"], "curved-frame-stresses", 0),
        ("derive-i-section", "I", ["A", "R", "R_n"], "curved-frame-stresses", 1),
    ],
)
def test_properties_of_each_section(item, shape, results, family, alternative, inner):
    symbols = section(shape, inner)
    for result in results:
        assert symbols[result] == printed(item, result, symbols), result
    assert step_value(family, "neutral_radius", by_name(symbols), alternative) == pytest.approx(symbols["R_n"])


@pytest.mark.parametrize("inner", INNER_RADII)
def test_special_cases_of_the_trapezium(inner):
    for shape, name in (("rectangle", "R_{rect}"), ("triangle", "R_{tri}")):
        assert section(shape, inner)["R_n"] == printed("derive-trapezium", name, section(shape, inner))


@pytest.mark.parametrize("inner", INNER_RADII)
@pytest.mark.parametrize("shape", ["trapezium", "tee"])
def test_bending_stress_in_both_forms(shape, inner):
    symbols = section(shape, inner) | {"M": 7e5}
    opening = stress(symbols, 0, 7e5)
    for radius in (inner, inner + 9, symbols["R_o"]):
        expected, at = float(opening.subs(r, radius)), symbols | {"r": radius, "y": radius - symbols["R"]}
        assert expected == printed("derive-stress", r"\sigma", at)
        assert expected == printed("stress-distribution", r"\sigma", at)
        # These count a closing moment as positive.
        assert -expected == printed("derive-winkler-bach", r"\sigma", at)
    for face in ("inner", "outer"):
        expected = float(opening.subs(r, symbols[f"R_{face[0]}"]))
        assert expected == printed("derive-stress", rf"\sigma_{face[0]}", symbols)
        values = by_name(symbols) | {"bending_moment": 700.0}
        assert step_value("crane-hook-stresses", f"{face}_bending_stress", values) == pytest.approx(expected)

    (zero,) = map(float, sp.solve(opening, r))
    assert zero == printed("derive-neutral-axis", "R_n", symbols)
    assert zero - symbols["R"] == printed("derive-neutral-axis", "y_0", symbols)


@pytest.mark.parametrize("inner", INNER_RADII)
def test_direct_and_bending_stress_combined(inner):
    symbols = section("trapezium", inner) | {"W": 9000, "l": 210}
    for face in "io":
        expected = float(stress(symbols, 9000, 9000 * 210).subs(r, symbols[f"R_{face}"]))
        assert expected == printed("combined-stress", rf"\sigma_{face}", symbols)
    hook = stress(symbols, 9000, 9000 * symbols["R"])
    assert float(hook.subs(r, inner)) == printed("hook-design-procedure", r"\sigma_t", symbols)
    assert float(hook.subs(r, symbols["R"])) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("centroid", [40, 65, 150])
def test_two_terms_of_the_series_for_a_circle(centroid):
    y, angle, curvature = sp.symbols("y phi k")
    two_terms = sp.series(y**2 / (1 + curvature * y), curvature, 0, 3).removeO().subs(y, 20 * sp.cos(angle))
    link = sp.integrate(sp.expand(two_terms * 2 * sp.sin(angle) ** 2), (angle, 0, sp.pi)) / sp.pi
    expected = float(link.subs(curvature, sp.Rational(1, centroid)))
    assert expected == printed("derive-circle-series", "h^2", {"d": 40, "R": centroid})
    values = {"section_diameter": 40.0, "centroid_radius": float(centroid)}
    assert step_value("curved-beam-circular", "link_radius_squared", values) == pytest.approx(expected)


def test_figures_quoted_in_the_model_answers():
    def over_straight_beam(radius_over_depth, face):
        symbols = section("rectangle", 70 * radius_over_depth - 35)
        return abs(float(stress(symbols, 0, 50 * 70**2 / 6).subs(r, symbols[face])))

    assert [round(over_straight_beam(1, face), 2) for face in ("R_i", "R_o")] == [1.52, 0.73]
    assert [round(100 * (1 - 1 / over_straight_beam(ratio, "R_i"))) for ratio in (10, 5)] == [3, 7]
    series = printed_value("curved-beam-derive-circle-series", "h^2", {"d": 40, "R": 40})
    assert round(100 * (1 - series / section("circle", 20)["h^2"])) == 2
