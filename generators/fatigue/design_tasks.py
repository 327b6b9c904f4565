"""K5 and K6: judging a shaft, choosing a steel, and an open design for a finite life."""

from generators.fatigue import criteria, endurance
from generators.fatigue.diagrams import s_n_line, working_point
from generators.fatigue.figures import lettered_shoulder
from generators.fatigue.life import LIFE, STEEL_AND_FINISH
from generators.fatigue.notation import UNPRIMED_SPECIMEN, cycles
from generators.fatigue.safety import BENT_AXLE, SAFETY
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

PROPOSED_AXLE = judge_design(
    SAFETY, "fatigue-judge-axle", "Judge an axle against a required factor of safety", "acceptable",
    text="The buyer demands a factor of safety of at least {factor_of_safety} by the Goodman line.",
    notation={"acceptable": word("whether the axle is acceptable", acceptable="yes", not_acceptable="no",
                                 **SAFE_OR_NOT)},
    givens=[Given("factor_of_safety", between=("max(0.8 * safety_by_goodman, 1.25)", "1.25 * safety_by_goodman"),
                  step=0.25)],
    steps=[Verdict("acceptable", "safety_by_goodman >= factor_of_safety")],
    via=["endurance_limit", "mean_stress", "stress_amplitude"], key_figure=working_point, marks=(6, 10))

TWO_STEELS = choose_between(
    SAFETY, "fatigue-choose-steel", "Choose between a smoother and a stronger axle", "safety_by_goodman",
    wording=Wording(BENT_AXLE + """ The theoretical stress concentration factor there is {stress_concentration_factor}
        and the size factor is {size_factor}. Design A is of ground carbon steel, with an ultimate strength of
        {ultimate_strength}, a surface finish factor of {surface_factor} and a notch sensitivity of
        {notch_sensitivity}.""", fixed={"loading": "bending", "size_factor": 0.85},
        givens=[Given("diameter", between=(35, 50)), Given("ultimate_strength", between=(500, 650), step=10),
                Given("surface_factor", between=(0.88, 0.93), step=0.01),
                Given("notch_sensitivity", between=(0.7, 0.8), step=0.05)]),
    text="""Design B is of rough-turned alloy steel, for which these are {new_ultimate_strength}, {new_surface_factor}
        and {new_notch_sensitivity}. The design with the greater factor of safety is the better.""",
    givens=[Given("new_ultimate_strength", between=("ultimate_strength + 100", "ultimate_strength + 250"), step=10),
            Given("new_surface_factor", between=(0.65, 0.78), step=0.01),
            Given("new_notch_sensitivity", between=(0.85, 0.95), step=0.05)],
    slips=[criteria.sign_dropped("moment"), *endurance.NOTCH_SLIPS], without=["safety_by_yield"],
    notation=UNPRIMED_SPECIMEN, via=["endurance_limit", "new_endurance_limit"], marks=(8, 14))

# The key's own design starts from a fillet of 0.07 diameters and aims at the middle of the permitted lives.
_TRIAL_LIMIT = "0.36 * surface_factor * ultimate_strength / (1 + 0.9 * notch_sensitivity)"
_TRIAL_STRENGTH = (f"0.9 * ultimate_strength * ({_TRIAL_LIMIT} / (0.9 * ultimate_strength))"
                   "**((log10(1.7 * required_life) - 3) / 3)")

OPEN_SHOULDER = open_design(
    LIFE, "fatigue-open-shoulder", "Choose the diameter and fillet of a shaft for a finite life",
    wording=Wording("""The rotating shaft of a test rig has to last {required_life} revolutions. It steps down through a
        fillet, where the bending moment is {moment_amplitude}, fixed in direction. The notch sensitivity is
        {notch_sensitivity}. """ + STEEL_AND_FINISH + " The bearing beside the shoulder clears a fillet of up to"
        " {largest_fillet}.", givens=[Given("moment_amplitude", between=(400, 1600), step=50)]),
    notation={"required_life": cycles("N_{req}", "required life"),
              "largest_fillet": Quantity("r_{max}", "mm", "largest fillet radius"),
              "trial_strength": Quantity("S_{trial}", "MPa", "trial fatigue strength")},
    givens=[Given("required_life", between=(20000, 150000), step=10000),
            Given("largest_fillet", between=(2.5, 3.5), step=0.5)],
    before=[Step(f"trial_strength = {_TRIAL_STRENGTH}")],
    choose=[Choose("diameter = cbrt(32 * moment_amplitude * conv(1000) / (pi * trial_strength))"),
            Choose("fillet_radius = min(0.06 * diameter, largest_fillet)", to=0.5)],
    demands={
        "the fillet radius is from 0.025 to 0.1 times the diameter": "0.025 <= fillet_ratio <= 0.1",
        "the bearing clears the fillet": "fillet_radius <= largest_fillet",
        "the life is from one to three times that required": "required_life <= life <= 3 * required_life",
    },
    figures=["endurance_limit", "stress_amplitude", "life"], figure=lettered_shoulder, key_figure=s_n_line,
    marks=(10, 14))
