"""Open designs (K6). The key's own sizes are those of a member of usual proportions, with a little in hand."""

from generators.curved_beams.crane_hook import CRANE_HOOK
from generators.curved_beams.figures import bar_in_symbols, hook_in_symbols, stress_distribution
from generators.curved_beams.open_ring import OPEN_RING
from generators.curved_beams.pure_bending import RECTANGULAR
from qbank.authoring import Choose, Given, Quantity, Wording, open_design

_ALLOWABLE_STRESS = Given("allowable_stress", between=(80, 150), step=5)
_FULLY_STRESSED = {"the tensile stress at the inner fibre is from 80 to 100 % of the allowable":
                   "0.8 * allowable_stress <= inner_stress <= allowable_stress"}

_HOOK_UNIT = "sqrt(1.25 * load / allowable_stress)"
TRAPEZOIDAL_HOOK = open_design(
    CRANE_HOOK, "crane-hook-open-design", "Choose the trapezoidal section of a crane hook",
    wording=Wording("""A crane hook of trapezoidal section is to lift {load:kN}. To take the slings, its inner face must
        have a radius of {inner_radius}. The allowable tensile stress is {allowable_stress}."""),
    givens=[Given("load", between=(20000, 120000), step=2500), _ALLOWABLE_STRESS,
            Given("inner_radius", between=(f"2 * {_HOOK_UNIT}", f"3 * {_HOOK_UNIT}"), step=5)],
    choose=[Choose(f"inner_width = 3 * {_HOOK_UNIT}"), Choose(f"outer_width = {_HOOK_UNIT}"),
            Choose(f"depth = 4 * {_HOOK_UNIT}")],
    demands={
        "the depth is from 1.2 to 2 times the inner width": "1.2 * inner_width <= depth <= 2 * inner_width",
        "the outer width is from 0.25 to 0.6 times the inner width":
            "0.25 * inner_width <= outer_width <= 0.6 * inner_width",
        **_FULLY_STRESSED,
    },
    figures=["neutral_radius", "inner_stress", "outer_stress"], marks=(10, 14), figure=hook_in_symbols,
    key_figure=stress_distribution)

_BAR_DIAMETER = "sqrt(23.5 * load / allowable_stress)"
ROUND_HOOK = open_design(
    OPEN_RING, "crane-hook-round-open-design", "Choose the bar and the bend of a round hook",
    wording=Wording("""A hook of circular section is to lift {load:kN}. It must hang on a pin of radius {pin_radius}.
        The allowable tensile stress is {allowable_stress}.""", fixed={"sense": "opening"}),
    notation={"pin_radius": Quantity("R_p", "mm", "radius of the pin")},
    givens=[Given("load", between=(2000, 15000), step=250), _ALLOWABLE_STRESS,
            Given("pin_radius", between=(f"0.7 * {_BAR_DIAMETER}", _BAR_DIAMETER))],
    choose=[Choose(f"section_diameter = {_BAR_DIAMETER}"), Choose("inner_radius = 1.1 * pin_radius")],
    demands={"the inner radius is from 1 to 1.25 times that of the pin":
             "pin_radius <= inner_radius <= 1.25 * pin_radius", **_FULLY_STRESSED},
    figures=["neutral_radius", "inner_stress"], marks=(7, 10), figure=hook_in_symbols,
    key_figure=stress_distribution)

_BAR_DEPTH = "cbrt(16 * conv(1000) * bending_moment / allowable_stress)"
RECTANGULAR_BAR = open_design(
    RECTANGULAR, "curved-beam-open-design", "Choose the rectangular section of a curved bracket",
    wording=Wording("""The bend of a steel bracket is to have a rectangular section and a mean radius of
        {centroid_radius}. It carries a bending moment of {bending_moment}, which tends to straighten it. The allowable
        tensile stress is {allowable_stress}.""", fixed={"sense": "opening"}),
    givens=[Given("bending_moment", between=(500, 5000), step=100), _ALLOWABLE_STRESS,
            Given("centroid_radius", between=(f"1.3 * {_BAR_DEPTH}", f"2.5 * {_BAR_DEPTH}"), step=5)],
    choose=[Choose(f"width = {_BAR_DEPTH} / 2"), Choose(f"depth = {_BAR_DEPTH}")],
    demands={"the depth, in the plane of bending, is from 1.5 to 2.5 times the width":
             "1.5 * width <= depth <= 2.5 * width", **_FULLY_STRESSED},
    figures=["neutral_radius", "inner_stress"], marks=(5, 7), figure=bar_in_symbols,
    key_figure=stress_distribution)
