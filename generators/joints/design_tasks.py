"""K5 and K6: judging a joint, choosing between two, and open designs."""

from generators.joints import threads
from generators.joints.cover_studs import COVER_STUDS
from generators.joints.eccentric_in_plane import IN_PLANE, PLACES, grid
from generators.joints.eccentric_weld import ECCENTRIC_WELD
from generators.joints.knuckle import KNUCKLE_JOINT
from generators.joints.lap_weld import LAP_WELD
from generators.joints.preload import PRELOADED_BOLT
from generators.joints.rivets import ALLOWABLE, RIVETED_JOINT, ROWS
from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import (
    Choose,
    Given,
    Lookup,
    Quantity,
    Step,
    Verdict,
    Wording,
    choose_between,
    judge_design,
    open_design,
    word,
)

PROPOSED_PRELOAD = judge_design(
    PRELOADED_BOLT, "bolt-judge-preload", "Judge the preload proposed for a cover", "joint_opens",
    text="The fitter believes that this will keep the joint shut.",
    without=["bolt_diameter"], via=["bolt_load_fraction"],
    givens=[Given("preload", between=("0.7 * minimum_preload", "1.35 * minimum_preload"), step=500, optional=True),
            Given("allowable_tensile_stress", choices=[160], optional=True)])

PROPOSED_RIVETS = judge_design(
    IN_PLANE, "rivet-judge-bracket", "Judge the rivets proposed for a bracket", "rivets_safe",
    wording=Wording(f"""The bracket shown is to be fixed to a stanchion by {{how_many}} equal rivets in single shear.
        {PLACES} The allowable shear stress is {{allowable_shear_stress}}.""", draw=grid),
    text="Rivets of diameter {rivet_diameter} are proposed.",
    notation={"rivet_diameter": Quantity("d", "mm", "diameter of the rivets"),
              "rivet_stress": Quantity(r"\tau", "MPa", "greatest shear stress in a rivet"),
              "rivets_safe": word("whether the rivets are safe", **SAFE_OR_NOT)},
    givens=[Given("rivet_diameter", step=2,
                  between=("max(0.85 * core_diameter_required, 12)", "min(1.18 * core_diameter_required, 30)"))],
    steps=[Step("rivet_stress = 4 * resultant_shear / (pi * rivet_diameter**2)"),
           Verdict("rivets_safe", "rivet_stress <= allowable_shear_stress")],
    via=["primary_shear", "radius_squares", "secondary_shear", "resultant_shear"], marks=(8, 14))

PROPOSED_WELD = judge_design(
    ECCENTRIC_WELD, "weld-judge-proposal", "Judge the weld proposed for a cantilever", "weld_safe", wording=2,
    text="The drawing shows a weld of size {proposed_size}.",
    notation={"proposed_size": Quantity("s", "mm", "proposed size of the weld"),
              "weld_stress": Quantity(r"\tau", "MPa", "maximum shear stress in the weld"),
              "weld_safe": word("whether the weld is safe", **SAFE_OR_NOT)},
    givens=[Given("proposed_size", between=("max(0.7 * weld_size_required, 3)", "1.35 * weld_size_required"))],
    steps=[Step("weld_stress = resultant_force / (0.707 * proposed_size)"),
           Verdict("weld_safe", "weld_stress <= allowable_shear_stress")],
    via=["primary_force", "secondary_force", "resultant_force"], marks=(5, 10))

LOOSE_PIN = judge_design(
    KNUCKLE_JOINT, "knuckle-judge-pin", "Judge the pin of a knuckle joint in bending", "pin_safe",
    wording=Wording("""The knuckle joint shown connects two tie rods that carry a pull of {load:kN}. The allowable
        tensile stress in the rods is {allowable_tensile_stress}."""),
    text="""Wear will loosen the pin, so a stronger steel is proposed for it, with an allowable bending stress of
        {allowable_bending_stress}.""",
    notation={"allowable_bending_stress": Quantity(r"\sigma_{ba}", "MPa", "allowable bending stress"),
              "pin_safe": word("whether the pin is safe in bending", **SAFE_OR_NOT)},
    givens=[Given("allowable_bending_stress", step=5,
                  between=("0.8 * pin_bending_stress", "1.22 * pin_bending_stress"))],
    steps=[Verdict("pin_safe", "pin_bending_stress <= allowable_bending_stress")],
    via=["rod_diameter", "pin_moment"], marks=(5, 9))

BETTER_SEAM = choose_between(
    RIVETED_JOINT, "rivet-choose-seam", "Choose the more efficient of two riveted seams", "efficiency", figure=None,
    wording=Wording(f"""Two designs are offered for a {ROWS} lap joint between plates {{plate_thickness}} thick.
        {ALLOWABLE} Design A has rivets of diameter {{rivet_diameter}} at a pitch of {{pitch}}.""",
        fixed={"joint_type": "lap"}),
    text="""Design B has rivets of diameter {new_rivet_diameter} at a pitch of {new_pitch}. The more efficient joint is
        the better.""",
    givens=[Given("new_rivet_diameter", between=("rivet_diameter + 2", "rivet_diameter + 4")),
            Given("new_pitch", between=("pitch + 5", "pitch + 30"), step=5)],
    via=["joint_strength", "new_joint_strength"], marks=(7, 12))

OPEN_SEAM = open_design(
    RIVETED_JOINT, "rivet-open-design", "Choose the rivets and the pitch of a seam", figure=None,
    wording=Wording(f"""A {ROWS} lap joint is wanted for the shell of an air receiver, whose plates are
        {{plate_thickness}} thick. {ALLOWABLE} The efficiency must be at least {{least_efficiency}}.""",
        fixed={"joint_type": "lap"},
        givens=[Given("rivets_per_pitch", choices=[2, 3]), Given("plate_thickness", between=(8, 18))]),
    notation={"least_efficiency": Quantity(r"\eta_0", "", "efficiency wanted")},
    givens=[Given("least_efficiency", between=("efficiency - 0.06", "efficiency - 0.02"), step=0.01)],
    choose=[Choose("rivet_diameter = 6 * sqrt(plate_thickness)", empirical=True),
            Choose("pitch = rivet_diameter + rivets_per_pitch * min(pi * rivet_diameter**2 * shear_strength / 4,"
                   " rivet_diameter * plate_thickness * bearing_strength) / (plate_thickness * tensile_strength)")],
    demands={
        r"the diameter of the rivets is from $5\sqrt{t}$ to $7\sqrt{t}$, with the thickness $t$ in mm":
            "const(25, 'mm') * plate_thickness <= rivet_diameter**2 <= const(49, 'mm') * plate_thickness",
        "the pitch is from 2.5 to 5 times the diameter of the rivets":
            "2.5 * rivet_diameter <= pitch <= 5 * rivet_diameter",
        "the efficiency is not less than that wanted": "efficiency >= least_efficiency",
    },
    figures=["tearing_strength", "shearing_strength", "crushing_strength", "efficiency"], marks=(7, 12))

OPEN_WELDS = open_design(
    LAP_WELD, "weld-open-design", "Choose the size and length of two fillet welds", figure=None,
    wording=Wording("""A tie bar {bar_thickness} thick carries a pull of {pull:kN}. It is to be lapped on to a gusset
        plate and held by two equal parallel fillet welds. The allowable shear stress in the welds is
        {allowable_stress}.""", conditions=["effective_length >= 50"]),
    notation={"bar_thickness": Quantity("h", "mm", "thickness of the bar"), "pull": Quantity("P", "N", "pull")},
    givens=[Given("bar_thickness", between=(8, 16), step=2), Given("pull", between=(50000, 200000), step=5000)],
    choose=[Choose("weld_size = bar_thickness - const(2, 'mm')"),
            Choose("effective_length = 1.02 * pull / strength_per_length", to=5)],
    demands={
        "the size of the welds is at least 5 mm, and at least 1.5 mm less than the thickness of the bar":
            "5 <= weld_size <= bar_thickness - const(1.5, 'mm')",
        "the effective length is from 4 to 30 times the size": "4 * weld_size <= effective_length <= 30 * weld_size",
        "the safe load is from 1 to 1.15 times the pull": "pull <= load_capacity <= 1.15 * pull",
    },
    figures=["throat", "load_capacity"], marks=(4, 7))

OPEN_STUDS = open_design(
    COVER_STUDS, "bolt-open-design", "Choose the size and number of the studs of a cover",
    wording=Wording("""The cover of a cylinder of bore {cylinder_diameter} is to be held by studs against a gauge
        pressure of {pressure}. The allowable tensile stress in the studs is {allowable_tensile_stress}, which allows
        for tightening. The studs stand on a circle of diameter {pitch_circle_diameter}.""",
        givens=[Given("cylinder_diameter", between=(250, 450), step=10)]),
    notation={"bolt_count": Quantity("n", "", "number of studs", whole=True),
              "standard_diameter": Quantity("d_s", "mm", "nearest standard diameter")},
    givens=[Given("pitch_circle_diameter", between=("cylinder_diameter + 90", "cylinder_diameter + 120"), step=10)],
    choose=[Choose("bolt_count = pitch_circle_diameter / const(38, 'mm')", to=2)],
    steps=[Choose("nominal_diameter = bolt_diameter"), *threads.CORE,
           Lookup(threads.THREADS, {"standard_diameter": "diameter"}, nearest="row.diameter - nominal_diameter"),
           Step("tensile_stress = load_per_bolt / core_area"),
           Step("circumferential_pitch = pi * pitch_circle_diameter / bolt_count")],
    demands={
        "the number of studs is even": "bolt_count == 2 * floor(bolt_count / 2)",
        "the thread is a size in the table, not smaller than M16":
            "nominal_diameter == standard_diameter and nominal_diameter >= 16",
        "the pitch of the studs is from 3 to 6 times their nominal diameter":
            "3 * nominal_diameter <= circumferential_pitch <= 6 * nominal_diameter",
        "the stress in the core is from 75 to 100 % of the allowable":
            "0.75 * allowable_tensile_stress <= tensile_stress <= allowable_tensile_stress",
    },
    figures=["nominal_diameter", "load_per_bolt", "tensile_stress", "circumferential_pitch"], marks=(7, 12))
