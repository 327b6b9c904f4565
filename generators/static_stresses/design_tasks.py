"""K5 and K6: judging a section or a fit, choosing a steel, and open designs."""

from generators.static_stresses.eccentric import CLAMP, ECCENTRIC
from generators.static_stresses.figures import clamp_outline
from generators.static_stresses.fit_figures import tolerance_zones
from generators.static_stresses.fits import FITS
from generators.static_stresses.material import DUCTILE_FACTOR, STEEL
from generators.static_stresses.reliability import RELIABILITY
from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import (
    Choose,
    Given,
    Quantity,
    Verdict,
    Wording,
    choose_between,
    judge_design,
    open_design,
    word,
)

PROPOSED_CLAMP = judge_design(
    ECCENTRIC, "static-stress-judge-clamp", "Judge the section proposed for a clamp", "safe",
    wording=Wording(CLAMP + """ A designer proposes a rectangle of thickness $b$ = {thickness} for this section, with a
        depth of {side_ratio} times the thickness. """ + STEEL, givens=[DUCTILE_FACTOR]),
    notation={"safe": word("whether the section is safe", **SAFE_OR_NOT)},
    givens=[Given("thickness", between=("0.88 * thickness_required", "1.14 * thickness_required"))],
    steps=[Verdict("safe", "max_tensile_stress <= allowable_stress")],
    via=["direct_stress", "bending_stress"], marks=(5, 10))

TWO_STEELS = choose_between(
    RELIABILITY, "static-stress-choose-steel", "Choose between a stronger and a more uniform steel",
    "failure_probability", prefer_least=True,
    wording=Wording("""The stress in the tie rods of a press has a mean of {mean_stress} and a standard deviation of
        {stress_standard_deviation}. Design A uses a steel of mean strength {mean_strength}, with a standard deviation
        of {strength_standard_deviation}.""",
        givens=[Given("strength_standard_deviation", between=(10, 20), step=5),
                Given("mean_stress", between=("mean_strength - 80", "mean_strength - 40"), step=10),
                Given("stress_standard_deviation", between=(15, 30), step=5)]),
    text="""Design B uses a stronger but less uniform steel, of mean strength {new_mean_strength} and standard deviation
        {new_strength_standard_deviation}. The design that is less likely to fail is the better.""",
    givens=[Given("new_mean_strength", between=("mean_strength + 10", "mean_strength + 50"), step=10),
            Given("new_strength_standard_deviation", between=("strength_standard_deviation + 15", 45), step=5)],
    conditions=["abs(new_standard_variable - standard_variable) >= 0.1"],
    via=["standard_variable", "new_standard_variable"], marks=(5, 10))

OPEN_CLAMP = open_design(
    ECCENTRIC, "static-stress-open-clamp", "Choose the section of a clamp",
    wording=Wording(f"{CLAMP} This section is to be a rectangle, with its depth in the plane of the clamp. {STEEL}",
                    fixed={"side_ratio": 2.5}, givens=[DUCTILE_FACTOR]),
    figure=clamp_outline,
    choose=[Choose("thickness = thickness_required"), Choose("depth = side_ratio * thickness")],
    demands={
        "the depth is from 2 to 3 times the thickness": "2 * thickness <= depth <= 3 * thickness",
        "the greatest tensile stress is from 80 to 100 % of the allowable stress":
            "0.8 * allowable_stress <= max_tensile_stress <= allowable_stress",
    },
    figures=["direct_stress", "bending_stress", "max_tensile_stress"], marks=(5, 10))

OPEN_PRESS_FIT = open_design(
    FITS, "static-stress-open-fit", "Choose the deviations of a shaft for a press fit",
    wording=Wording("""A gear is to be pressed on a shaft of basic size {basic_size}. Its bore has a lower deviation of
        zero and an upper deviation of {hole_upper_deviation}. The grip needs an interference of {least_interference},
        and the hub can bear {greatest_interference}. The grinder can hold a tolerance of {finest_tolerance}."""),
    notation={
        "least_interference": Quantity("I_{min}", "micrometer", "interference needed"),
        "greatest_interference": Quantity("I_{max}", "micrometer", "interference that the hub can bear"),
        "finest_tolerance": Quantity("T_{min}", "micrometer", "finest tolerance"),
    },
    givens=[
        Given("basic_size", between=(40, 120), step=5),
        Given("hole_lower_deviation", default=0, says={0: ""}),
        Given("hole_upper_deviation", choices=[25, 30, 35]),
        Given("least_interference", between=(8, 30)),
        Given("finest_tolerance", between=(12, 22)),
        Given("greatest_interference", between=("hole_upper_deviation + least_interference + finest_tolerance + 6",
                                                "hole_upper_deviation + least_interference + finest_tolerance + 16")),
    ],
    choose=[Choose("shaft_lower_deviation = hole_upper_deviation + least_interference + const(2, 'micrometer')"),
            Choose("shaft_upper_deviation = greatest_interference - const(2, 'micrometer')")],
    demands={
        "every pair has at least the interference that the grip needs": "-max_clearance >= least_interference",
        "no pair has more interference than the hub can bear": "-min_clearance <= greatest_interference",
        "the tolerance of the shaft is no finer than the grinder can hold": "shaft_tolerance >= finest_tolerance",
    },
    figures=["max_clearance", "min_clearance"], key_figure=tolerance_zones, marks=(4, 7))
