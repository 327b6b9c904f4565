"""Tasks on pistons at the other Bloom levels."""

from generators.cylinders import engine
from generators.pistons import head, pin, pin_check, skirt
from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import (
    Choose,
    Given,
    Slip,
    Verdict,
    Wording,
    choose_between,
    effect_of_change,
    find_the_wrong_step,
    judge_design,
    multiple_choice,
    open_design,
    proportion,
    which_governs,
    word,
)

HEAD_PROPORTION = proportion(
    head.HEAD, "piston-head-pressure-factor", "How the head's thickness follows the gas pressure",
    "maximum_gas_pressure", [1.2, 1.25, 1.4, 1.5, 1.6, 1.8, 2], "piston_head_thickness_strength",
    wording=Wording("""Supercharging raises the maximum gas pressure of an engine to {change_factor} times its former
        value. The bore and the material of the piston stay the same."""))

# The family's slips all make the heat too great, which would leave the right option the least.
HEAT_CHOICE = multiple_choice(
    head.HEAD, "piston-heat-flow-choice", "Heat flow through a piston head", "heat_flow",
    slips=[*head.HEAD.slips, engine.EVERY_FOURTH_REVOLUTION,
           Slip("the efficiency applied twice", "brake_power = mechanical_efficiency * brake_power")])
PIN_CHOICE = multiple_choice(
    pin_check.PIN_CHECK, "piston-pin-stress-choice", "Bending stress in a piston pin", "piston_pin_bending_stress")

HEAD_GOVERNS = which_governs(
    head.HEAD, "piston-head-governs", "Whether strength or heat flow sizes a piston head", "governing_criterion",
    via=["brake_power", "heat_flow"], marks=(5, 10))

PIN_GOVERNS = which_governs(
    pin.PIN, "piston-pin-governs", "Whether bearing or bending sizes a piston pin", "piston_pin_criterion",
    via=["piston_pin_moment"])

HEAD_WRONG_STEP = find_the_wrong_step(
    head.HEAD, "piston-head-wrong-step", "Find the wrong step in the heat flow through a piston head",
    "piston_head_thickness_thermal")

PIN_WRONG_STEP = find_the_wrong_step(
    pin_check.PIN_CHECK, "piston-pin-wrong-step", "Find the wrong step in the bending of a piston pin",
    "piston_pin_bending_stress", slips=[pin_check.POINT_LOAD_MOMENT, *pin_check.BENDING_SLIPS])

LIGHTER_PIN = effect_of_change(
    pin_check.PIN_CHECK, "piston-pin-lightened", "Effect of boring out a piston pin on its stress",
    "piston_pin_bending_stress", via=["piston_pin_moment"], marks=(5, 10), figure=None,
    text="To save weight, the pin is then bored out to {new_piston_pin_inner_diameter}.",
    givens=[Given("new_piston_pin_inner_diameter",
                  between=("piston_pin_inner_diameter + 2", "0.78 * piston_pin_diameter"))])

PIN_SAFE = judge_design(
    pin_check.PIN_CHECK, "piston-pin-judge", "Judge a proposed piston pin", "pin_safe",
    text="""The pressure in the bush may not exceed {piston_pin_bearing_pressure}, nor the bending stress
        {piston_pin_allowable_stress}.""",
    givens=[Given("piston_pin_bearing_pressure",
                  between=("0.85 * piston_pin_actual_pressure", "min(35, 1.4 * piston_pin_actual_pressure)")),
            Given("piston_pin_allowable_stress", step=5, between=(
                "max(80, 0.85 * piston_pin_bending_stress)", "min(140, 1.4 * piston_pin_bending_stress)"))],
    steps=[Verdict("pin_safe", "piston_pin_actual_pressure <= piston_pin_bearing_pressure"
                               " and piston_pin_bending_stress <= piston_pin_allowable_stress")],
    notation={"pin_safe": word("whether the pin is safe on both counts", **SAFE_OR_NOT)},
    via=["piston_pin_moment", "section_modulus"], marks=(5, 10))

SHORTER_PISTON = choose_between(
    skirt.SKIRT, "piston-choose-shorter", "Choose the layout that gives the shorter piston", "piston_length",
    prefer_least=True, via=["skirt_length_required", "new_skirt_length_required"], marks=(5, 10),
    text="""Call this design A. In design B a coated skirt can bear {new_skirt_bearing_pressure}, but there are
        {new_ring_count} rings of the same size. The shorter piston is the better.""",
    givens=[Given("skirt_bearing_pressure", step=0.05, between=("max(0.3, maximum_gas_pressure / 14)", 0.45)),
            Given("ring_count", between=(3, 4)), Given("new_ring_count", between=("ring_count + 1", 6)),
            Given("new_skirt_bearing_pressure", step=0.01,
                  between=("skirt_bearing_pressure + 0.02", "min(0.5, skirt_bearing_pressure + 0.07)"))])

_MOMENT = "pin_load * (piston_pin_length + 2 * boss_length) / 8"

PIN_OPEN_DESIGN = open_design(
    pin_check.PIN_CHECK, "piston-pin-open-design", "Choose both diameters of a piston pin",
    wording=Wording("""A hollow piston pin is to carry a peak load of {pin_load:kN}. The small-end bush is
        {piston_pin_length} long, and each of the two bosses holds {boss_length} of the pin. The allowable pressure in
        the bush is {piston_pin_bearing_pressure} and the allowable bending stress is
        {piston_pin_allowable_stress}."""),
    givens=[Given("piston_pin_length", between=(28, 50)),
            Given("boss_length", between=("0.5 * piston_pin_length", "0.65 * piston_pin_length")),
            Given("piston_pin_bearing_pressure", between=(20, 28)),
            Given("piston_pin_allowable_stress", between=(100, 140), step=10),
            Given("pin_load", step=500, between=("0.7 * piston_pin_bearing_pressure * piston_pin_length**2",
                                                 "0.85 * piston_pin_bearing_pressure * piston_pin_length**2"))],
    choose=[Choose("piston_pin_diameter = 1.03 * pin_load / (piston_pin_bearing_pressure * piston_pin_length)"),
            Choose(f"piston_pin_inner_diameter = sqrt(sqrt(piston_pin_diameter**4 - 32 * ({_MOMENT})"
                   " * piston_pin_diameter / (0.85 * pi * piston_pin_allowable_stress)))")],
    demands={
        "the pressure in the bush is from 80 to 100 % of the allowable":
            "0.8 * piston_pin_bearing_pressure <= piston_pin_actual_pressure <= piston_pin_bearing_pressure",
        "the bending stress is from 75 to 100 % of the allowable":
            "0.75 * piston_pin_allowable_stress <= piston_pin_bending_stress <= piston_pin_allowable_stress",
        "the inside diameter is from 0.4 to 0.75 times the outside diameter":
            "0.4 * piston_pin_diameter <= piston_pin_inner_diameter <= 0.75 * piston_pin_diameter",
    },
    figures=["piston_pin_actual_pressure", "piston_pin_bending_stress"], via=["piston_pin_moment"], marks=(5, 12),
    figure=None)
