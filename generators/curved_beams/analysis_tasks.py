"""Tasks that analyse a curved member (K4) or pass judgement on one (K5)."""

from dataclasses import replace

from generators.curved_beams import stresses
from generators.curved_beams.crane_hook import CRANE_HOOK
from generators.curved_beams.figures import both_distributions, stress_distribution
from generators.curved_beams.frame import FRAME
from generators.curved_beams.open_ring import OPEN_RING
from generators.curved_beams.pure_bending import RECTANGULAR
from generators.curved_beams.safe_load import CLAMP_SAFE_LOAD, TWO_LIMITS
from generators.curved_beams.stresses import INNER_FIBRE, MOMENT
from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import (
    Given,
    Quantity,
    Slip,
    Step,
    Verdict,
    choose_between,
    effect_of_change,
    find_the_wrong_step,
    judge_design,
    which_governs,
    word,
)

_BEFORE_AND_AFTER = both_distributions("Before the change", "After the change")
_SAFE = {"safe": word("whether the design is safe", **SAFE_OR_NOT)}

WEAKER_FIBRE = which_governs(
    CLAMP_SAFE_LOAD, "c-clamp-governing-fibre", "Which face of a C-clamp limits its load", "governing_fibre",
    marks=(7, 10), via=["centroid_radius", "neutral_radius"], slips=CLAMP_SAFE_LOAD.slips[:-1],
    givens=[Given("allowable_compressive_stress", between=("allowable_stress + 10", "1.4 * allowable_stress"), step=10,
                  optional=True)],
    key_figure=stress_distribution)

TIGHTER_BEND = effect_of_change(
    RECTANGULAR, "curved-beam-radius-change", "Effect of a tighter bend on the stress", "inner_stress",
    wording=replace(RECTANGULAR.wordings[0], fixed={"sense": "opening"}),
    text="To save space the radius is then cut to {new_centroid_radius}, with the same section and moment.",
    givens=[Given("new_centroid_radius", between=("0.8 * depth", "0.6 * centroid_radius"), step=5)],
    marks=(7, 10), via=["neutral_radius", "new_neutral_radius"],
    key_figure=_BEFORE_AND_AFTER)

DEEPER_HOOK = effect_of_change(
    CRANE_HOOK, "crane-hook-depth-change", "Effect of a deeper section on the stress in a hook", "inner_stress",
    text="The section is then deepened to {new_depth}, with the same widths, inner radius and load.",
    givens=[Given("new_depth", between=("1.15 * depth", "1.4 * depth"), step=5)],
    marks=(10, 14), via=["neutral_radius", "new_neutral_radius"],
    key_figure=_BEFORE_AND_AFTER)

_WRONG_STEPS = [
    stresses.ARM_TO_INNER_FACE,
    Slip("the direct stress subtracted", "inner_stress = inner_bending_stress - direct_stress"),
    Slip("the fibre measured from the centroid, not from the neutral axis",
         f"inner_bending_stress = {MOMENT} * {INNER_FIBRE.replace('(neutral_radius', '(centroid_radius')}"),
    Slip("the neutral radius put in place of the inner radius under the line",
         f"inner_bending_stress = {MOMENT} * {INNER_FIBRE.replace('* inner_radius', '* neutral_radius')}"),
]

HOOK_WRONG_STEP = find_the_wrong_step(
    CRANE_HOOK, "crane-hook-wrong-step", "Find the wrong step in a crane hook", "inner_stress",
    key_figure=stress_distribution,
    slips=[
        *_WRONG_STEPS,
        Slip("the widths exchanged in finding the centroid", "centroid_radius = inner_radius"
             " + depth * (2 * inner_width + outer_width) / (3 * (inner_width + outer_width))"),
    ])

RING_WRONG_STEP = find_the_wrong_step(
    OPEN_RING, "open-ring-wrong-step", "Find the wrong step in an open ring", "inner_stress",
    wording=replace(OPEN_RING.wordings[0], fixed={"sense": "opening"}), key_figure=stress_distribution,
    slips=[
        *_WRONG_STEPS,
        Slip("the diameter squared as if it were the radius", "area = pi * section_diameter**2"),
        Slip("the whole diameter added to reach the centroid", "centroid_radius = inner_radius + section_diameter"),
    ])

JUDGE_HOOK = judge_design(
    CRANE_HOOK, "crane-hook-judge-load", "Judge whether a hook may lift a load", "safe",
    text="The steel may be stressed in tension to {allowable_stress}.",
    givens=[Given("allowable_stress", between=("0.8 * inner_stress", "1.2 * inner_stress"), step=5)],
    steps=[Verdict("safe", "inner_stress <= allowable_stress")], notation=_SAFE,
    marks=(5, 10), via=["centroid_radius", "neutral_radius"],
    key_figure=stress_distribution)

JUDGE_FRAME = judge_design(
    FRAME, "curved-frame-judge-limits", "Judge a press frame against limits in tension and compression", "safe",
    text=TWO_LIMITS,
    givens=[Given("allowable_stress", between=("0.85 * inner_stress", "1.3 * inner_stress"), step=5),
            Given("allowable_compressive_stress", step=5,
                  between=("max(allowable_stress + 5, -0.85 * outer_stress)", "1.5 * allowable_stress"))],
    steps=[Verdict("safe", "inner_stress <= allowable_stress and abs(outer_stress) <= allowable_compressive_stress")],
    notation=_SAFE, marks=(10, 14), via=["centroid_radius", "neutral_radius", "bending_moment"],
    key_figure=stress_distribution)

JUDGE_SHORT_CUT = judge_design(
    RECTANGULAR, "curved-beam-judge-straight-formula", "Judge whether the straight-beam formula will do", "will_do",
    wording=replace(RECTANGULAR.wordings[0], fixed={"sense": "opening"},
                    givens=[Given("centroid_radius", between=("1.2 * depth", "4 * depth"), step=5)]),
    text="""A designer proposes to use the straight-beam formula, which will do if it falls short of the true stress at
        the inner fibre by no more than {allowable_error} of that stress.""",
    givens=[Given("allowable_error", choices=[10, 12, 15, 20])],
    notation={
        "straight_stress": Quantity(r"\sigma_s", "MPa", "stress by the straight-beam formula"),
        # A difference of two stresses, each of which is allowed its rounding.
        "shortfall": Quantity(r"\Delta", "percent", "percentage error of the straight-beam formula", absolute=0.7),
        "allowable_error": Quantity(r"\Delta_{max}", "percent", "allowable error"),
        "will_do": word("whether the straight-beam formula will do", acceptable="yes", not_acceptable="no"),
    },
    steps=[
        Step(f"straight_stress = 6 * {MOMENT} / (width * depth**2)"),
        Step("shortfall = (inner_stress - straight_stress) / inner_stress * conv(100)"),
        Verdict("will_do", "shortfall <= allowable_error"),
    ],
    conditions=["abs(shortfall - allowable_error) >= 1"], slips=[], marks=(5, 7),
    via=["inner_stress", "straight_stress"],
    key_figure=stress_distribution)

BETTER_HOOK = choose_between(
    CRANE_HOOK, "crane-hook-choose-section", "Choose between two hook sections of like weight", "inner_stress",
    prefer_least=True,
    text="""Call this design A. Design B has the same inner radius and about the same area, but is {new_depth} deep,
        {new_inner_width} wide at the inner face and {new_outer_width} wide at the outer. The design with the lower
        tensile stress is the better.""",
    givens=[
        Given("new_depth", between=("0.8 * depth", "1.25 * depth"), step=5),
        Given("new_outer_width", between=("0.4 * area / new_depth", "0.85 * area / new_depth"), step=5),
        Given("new_inner_width", step=5, between=("1.92 * area / new_depth - new_outer_width",
                                                  "2.08 * area / new_depth - new_outer_width")),
    ],
    # One is the deeper and the other the wider at the inner face, so that neither is plainly the better.
    conditions=["(new_depth - depth) * (new_inner_width - inner_width) < 0"],
    marks=(10, 14), via=["neutral_radius", "new_neutral_radius"],
    key_figure=both_distributions("Design A", "Design B"))
