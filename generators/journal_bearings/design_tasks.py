"""K5 and K6: judging a bearing, choosing between two, and open designs."""

from generators.journal_bearings.design import DESIGN
from generators.journal_bearings.heat import HEAT
from generators.journal_bearings.heat_balance import PROJECTED_AREA
from generators.journal_bearings.raimondi_boyd import PERFORMANCE
from generators.journal_bearings.thrust import THRUST
from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import (
    Choose,
    Given,
    Quantity,
    Step,
    Verdict,
    Wording,
    choose_between,
    judge_design,
    open_design,
    word,
)

TWO_OILS = choose_between(
    HEAT, "journal-bearing-choose-oil", "Choose the oil and clearance that lose less power", "heat_generated",
    prefer_least=True,
    wording=Wording("""The journal of a centrifugal pump is {journal_diameter} in diameter, runs in a bearing
        {bearing_length} long, and carries {load:kN} at {speed}. Design A has an oil of viscosity {viscosity} and a
        diametral clearance of {clearance_ratio} times the diameter."""),
    text="""Design B has an oil of {new_viscosity} and a diametral clearance of {new_clearance_ratio} times the
        diameter. The design that generates less heat is the better.""",
    givens=[Given("new_viscosity", between=("0.6 * viscosity", "1.6 * viscosity"), step=0.001),
            Given("new_clearance_ratio", between=(0.0008, 0.0016), step=0.0001)],
    # The thicker oil goes with the wider clearance, so that the answer cannot be seen without working.
    conditions=["(new_viscosity - viscosity) * (new_clearance_ratio - clearance_ratio) > 0",
                "abs(new_heat_generated / heat_generated - 1) >= 0.05"],
    via=["friction_coefficient", "new_friction_coefficient"], marks=(5, 10))

THICK_FILM = judge_design(
    DESIGN, "journal-bearing-judge-film", "Judge whether an oil keeps a thick film", "hydrodynamic",
    wording=Wording("""The journal of a centrifugal pump carries {load:kN} at {speed}. It is {journal_diameter} in
        diameter, and its bearing has a ratio of length to diameter of {length_ratio}. A light oil is proposed, whose
        viscosity at the working temperature is {viscosity}. The recommended $ZN/p$ is {design_characteristic_number},
        and the film breaks down when $ZN/p$ falls below the bearing modulus."""),
    givens=[Given("journal_diameter", step=5,
                  between=("sqrt(load / (1.35 * length_ratio))", "sqrt(load / (0.8 * length_ratio))")),
            Given("viscosity", between=(0.006, 0.016), step=0.001)],
    without=["1.2 * bearing_modulus", "viscosity"], marks=(4, 6))

_COEFFICIENT_NEEDED = f"2 * heat_generated / ({PROJECTED_AREA} * (operating_temperature - ambient_temperature))"

SELF_COOLED = judge_design(
    HEAT, "journal-bearing-judge-cooling", "Judge whether a bearing can run without a cooler", "cooling_needed",
    wording=Wording("""A designer proposes to run the bearing of a fan without an oil cooler. It is {journal_diameter}
        in diameter and {bearing_length} long, with a diametral clearance of {diametral_clearance}, and carries
        {load:kN} at {speed}. The oil may not run hotter than {operating_temperature}, at which its viscosity is
        {viscosity}. The air is at {ambient_temperature}, and the heat dissipation coefficient is
        {heat_dissipation_coefficient} of projected area.""", fixed={"temperature_basis": "oil"},
        givens=[Given("journal_diameter", between=(40, 90), step=5), Given("speed", between=(300, 1000), step=50),
                Given("load", step=500, between=("0.6 * bearing_length * journal_diameter",
                                                 "1.5 * bearing_length * journal_diameter"))]),
    givens=[Given("heat_dissipation_coefficient", step=25,
                  between=(f"max(0.7 * {_COEFFICIENT_NEEDED}, 200)", f"min(1.45 * {_COEFFICIENT_NEEDED}, 1300)"))],
    without=["heat_dissipated"], via=["characteristic_number", "friction_coefficient"], marks=(7, 12))

ROUGH_SURFACES = judge_design(
    PERFORMANCE, "journal-bearing-judge-roughness", "Judge a film against the roughness of the surfaces", "film_safe",
    text="""The roughness of the journal is {journal_roughness} and that of the bush {bush_roughness}. The film is safe
        if it is nowhere thinner than five times the sum of the two.""",
    notation={
        "journal_roughness": Quantity("R_j", "micrometer", "roughness of the journal"),
        "bush_roughness": Quantity("R_b", "micrometer", "roughness of the bush"),
        "film_required": Quantity("h_{req}", "mm", "least safe film thickness"),
        "film_safe": word("whether the film is safe", **SAFE_OR_NOT),
    },
    givens=[Given("journal_roughness", choices=[0.8, 1, 1.25, 1.6, 2]),
            Given("bush_roughness", choices=[1.6, 2, 2.5, 3.2, 4])],
    steps=[Step("film_required = 5 * (journal_roughness + bush_roughness) / conv(1000)"),
           Verdict("film_safe", "minimum_film_thickness >= film_required")],
    conditions=["0.6 <= minimum_film_thickness / film_required <= 1.6"], via=["sommerfeld_number"], marks=(5, 7))

OPEN_JOURNAL = open_design(
    HEAT, "journal-bearing-open-design", "Choose a journal, its length and its oil",
    wording=Wording("""A full journal bearing is wanted for a centrifugal pump, to carry {load:kN} at {speed}. The
        allowable bearing pressure is {allowable_pressure} and the recommended $ZN/p$ is
        {design_characteristic_number}. The diametral clearance will be {clearance_ratio} times the diameter. The
        viscosity of the oil is yours to choose."""),
    givens=[DESIGN.given[name] for name in ("load", "speed", "allowable_pressure", "design_characteristic_number")],
    choose=[Choose("journal_diameter = sqrt(load / (1.35 * allowable_pressure))", to=5),
            Choose("bearing_length = load / (0.95 * allowable_pressure * journal_diameter)", to=5),
            Choose("viscosity = 1.05 * design_characteristic_number * load"
                   " / (bearing_length * journal_diameter * speed)", to=0.001, empirical=True)],
    demands={
        "the length is from 1 to 2 times the diameter": "journal_diameter <= bearing_length <= 2 * journal_diameter",
        "the bearing pressure is from 80 to 100 % of the allowable":
            "0.8 * allowable_pressure <= bearing_pressure <= allowable_pressure",
        "the value of $ZN/p$ is from 1 to 1.25 times the recommended one":
            "design_characteristic_number <= characteristic_number <= 1.25 * design_characteristic_number",
    },
    figures=["bearing_pressure", "characteristic_number", "heat_generated"], marks=(7, 14))

OPEN_COLLARS = open_design(
    THRUST, "thrust-bearing-open-design", "Choose the collars of a thrust block",
    wording=Wording("""A collar thrust bearing is wanted for the propeller shaft of a ship, which is {inner_diameter} in
        diameter and carries a thrust of {load:kN} at {speed}. The allowable bearing pressure is {allowable_pressure}
        and the coefficient of friction is {friction_coefficient}.""",
        fixed={"bearing_type": "collar"}, givens=THRUST.wordings[2].givens, conditions=["3 <= collar_count <= 10"]),
    choose=[Choose("outer_diameter = 1.5 * inner_diameter", to=10), Choose("collar_count = collar_count_required")],
    demands={
        "the outer diameter is from 1.4 to 1.8 times that of the shaft":
            "1.4 * inner_diameter <= outer_diameter <= 1.8 * inner_diameter",
        "there are no more than 12 collars": "collar_count <= 12",
        "the bearing pressure is from 75 to 100 % of the allowable":
            "0.75 * allowable_pressure <= bearing_pressure <= allowable_pressure",
    },
    figures=["bearing_pressure", "friction_power"], marks=(5, 10))
