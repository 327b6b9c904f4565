"""One-mark tasks: proportions (K2) and numerical multiple choice (K3)."""

from dataclasses import replace

from generators.curved_beams import sections, stresses
from generators.curved_beams.crane_hook import CRANE_HOOK
from generators.curved_beams.design import DESIGN
from generators.curved_beams.frame import FRAME
from generators.curved_beams.notation import NOTATION
from generators.curved_beams.pure_bending import CIRCULAR, RECTANGULAR
from qbank.authoring import Given, Slip, Wording, multiple_choice, proportion

# Nothing here takes the difference of two radii, so nobody need be told to keep five figures.
_ANY_FIGURES = {name: replace(NOTATION[name], figures=None, tolerance=None)
                for name in ("area", "centroid_radius", "neutral_radius")}

WIDER_BAR = proportion(
    RECTANGULAR, "curved-beam-width-proportion", "Width of a curved bar and its stress", "width",
    [0.5, 0.8, 1.25, 1.6, 2, 2.5], "inner_stress",
    wording=Wording("""The width of a curved bar of rectangular section is multiplied by {change_factor}. Its depth, its
        radius and the bending moment stay the same."""))

HEAVIER_HOOK = proportion(
    DESIGN, "crane-hook-size-proportion", "Load on a hook and the size that it needs", "load",
    [1.44, 2, 2.25, 3, 4, 9], "base_size_required", without=["base_size_required"],
    wording=replace(DESIGN.wordings[2], text="""Every dimension of a hook is a fixed multiple of the diameter $t$ of its
        section, and the load line passes through the centre of curvature. A second hook of the same shape and steel is
        to lift {change_factor} times the load.""", fixed={"section": "circular", "allowable_stress": 100}),
    notation={"base_size_required": replace(DESIGN.notation["base_size_required"], label="diameter required")})

NEUTRAL_RADIUS_CHOICE = multiple_choice(
    RECTANGULAR, "curved-beam-neutral-radius-choice", "Neutral radius of a sharply curved bar", "neutral_radius",
    wording=Wording("""A sharply curved bar of rectangular section is {depth} deep in the plane of bending, and has a
        mean radius of {centroid_radius}.""",
        givens=[Given("depth", between=(40, 100), step=10),
                Given("centroid_radius", between=("0.65 * depth", "1.1 * depth"), step=5)]),
    notation=_ANY_FIGURES,
    slips=[
        *(slip for slip in RECTANGULAR.slips if "radius" in " ".join(slip.formulae)),
        Slip("the neutral axis put at the centroid", "neutral_radius = centroid_radius"),
        *(Slip(label, f"neutral_radius = {formula}") for label, formula in {
            "half the depth divided by the logarithm": "depth / 2 / ln(outer_radius / inner_radius)",
            "the harmonic mean of the two radii taken": "2 / (1 / inner_radius + 1 / outer_radius)",
            "the logarithm left out": "depth / (outer_radius / inner_radius)",
        }.items()),
    ])

ROUND_BAR_CHOICE = multiple_choice(
    CIRCULAR, "curved-beam-round-bar-choice", "Inner stress in a curved round bar", "inner_stress",
    slips=[
        *CIRCULAR.slips,
        Slip("the outer radius put under the line", "inner_stress = inner_stress * inner_radius / outer_radius"),
        Slip("the fibre measured from the centroid, not from the neutral axis",
             "inner_stress = inner_stress * (centroid_radius - inner_radius) / (neutral_radius - inner_radius)"),
    ])

HOOK_MOMENT_CHOICE = multiple_choice(
    CRANE_HOOK, "crane-hook-moment-choice", "Bending moment in a crane hook", "bending_moment",
    wording=Wording("""A crane hook lifts {load:kN}. Its critical section is a trapezium {depth} deep, {inner_width}
        wide at the inner face and {outer_width} wide at the outer. The inner radius is {inner_radius}."""),
    notation=_ANY_FIGURES,
    slips=[
        stresses.ARM_TO_INNER_FACE,
        sections.CENTROID_AT_MID_DEPTH,
        Slip("the arm of the load measured to the outer face", "moment_arm = outer_radius"),
        Slip("the arm measured from the inner face to the centroid", "moment_arm = centroid_radius - inner_radius"),
        Slip("the depth of the section taken as the arm", "moment_arm = depth"),
        Slip("the centroid measured from the wrong face",
             "centroid_radius = inner_radius + outer_radius - centroid_radius"),
    ])

TEE_CENTROID_CHOICE = multiple_choice(
    FRAME, "curved-frame-centroid-choice", "Centroidal radius of a T section", "centroid_radius",
    wording=replace(FRAME.wordings[3], givens=[
        Given("inner_radius", between=("0.55 * web_depth", "0.8 * web_depth"), step=10),
        Given("load", choices=[50000])]),
    figure=None, notation=_ANY_FIGURES, without=["outer_stress"],
    slips=[
        sections.CENTROID_AT_MID_DEPTH,
        Slip("the centroid measured from the wrong face",
             "centroid_radius = inner_radius + outer_radius - centroid_radius"),
        Slip("the inner radius not added", "centroid_radius = centroid_radius - inner_radius"),
        Slip("the web left out", "centroid_radius = inner_radius + inner_flange_thickness / 2"),
        Slip("the flange left out", "centroid_radius = web_inner_radius + web_depth / 2"),
    ])
