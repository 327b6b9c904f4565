"""K5 and K6: judging a part, choosing between two, and open designs."""

from generators.shafts_keys_couplings import torsion
from generators.shafts_keys_couplings.flange_parts import FLANGE_PARTS
from generators.shafts_keys_couplings.hollow_shaft import HOLLOW_SHAFT
from generators.shafts_keys_couplings.key_check import KEY_CHECK
from generators.shafts_keys_couplings.key_design import KEY_DESIGN
from generators.shafts_keys_couplings.shaft_size import SHAFT_SIZE
from generators.shafts_keys_couplings.two_pulleys import TWO_PULLEYS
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

_BOLT_STRESS = {"bolt_shear_stress": Quantity(r"\tau_b", "MPa", "shear stress in the bolts")}
_BOLT_SHEAR = "bolt_shear_stress = 4 * bolt_circle_force / (pi * bolt_count * {}**2)"

PROPOSED_KEY = judge_design(
    KEY_CHECK, "key-judge-proposal", "Judge a proposed key", "is_safe", via=["design_torque"], marks=(4, 7),
    text="A fitter proposes to keep this key in service.")

PROPOSED_SHAFT = judge_design(
    TWO_PULLEYS, "shaft-judge-proposal", "Judge a shaft proposed for two belt drives", "shaft_safe",
    text="A bar of diameter {proposed_diameter} is in stock, and is proposed for the shaft.",
    notation={"proposed_diameter": Quantity("d_0", "mm", "proposed diameter"),
              "induced_stress": Quantity(r"\tau", "MPa", "maximum shear stress in the bar"),
              "shaft_safe": word("whether the bar is safe", **SAFE_OR_NOT)},
    givens=[Given("proposed_diameter", step=5,
                  between=("0.86 * shaft_diameter_required", "1.15 * shaft_diameter_required"))],
    steps=[Step("induced_stress = 16 * equivalent_torque * conv(1000) / (pi * proposed_diameter**3)"),
           Verdict("shaft_safe", "induced_stress <= allowable_shear_stress")],
    via=["first_pulley_load", "second_pulley_load", "bending_moment", "equivalent_torque"], marks=(10, 14))

LIGHTER_SHAFT = choose_between(
    SHAFT_SIZE, "shaft-choose-lighter", "Choose the lighter of two hollow shafts", "section_area", prefer_least=True,
    wording=Wording("""A hollow steel drive shaft is to transmit {power} at {speed}, in pure torsion. Design A has an
        allowable shear stress of {allowable_shear_stress} and a bore {diameter_ratio} times its outer diameter.""",
        givens=[Given("allowable_shear_stress", between=(30, 45)),
                Given("diameter_ratio", between=(0.6, 0.8), step=0.05)]),
    text="""Design B is of a stronger steel, which allows {new_allowable_shear_stress}, but its bore is only
        {new_diameter_ratio} times its outer diameter. Each is made just strong enough, with no rounding of sizes, and
        the lighter is the better.""",
    notation={"section_area": Quantity("A", "mm**2", "area of section")},
    givens=[Given("new_allowable_shear_stress", between=("1.15 * allowable_shear_stress",
                                                         "1.7 * allowable_shear_stress")),
            Given("new_diameter_ratio", between=(0.3, "diameter_ratio - 0.15"), step=0.05)],
    steps=[Step("section_area = pi * outer_diameter_required**2 * (1 - diameter_ratio**2) / 4")],
    via=["outer_diameter_required", "new_outer_diameter_required"], marks=(5, 10))

BOLT_LAYOUTS = choose_between(
    FLANGE_PARTS, "coupling-choose-bolts", "Choose between two sets of coupling bolts", "bolt_shear_stress",
    prefer_least=True, figure=None,
    wording=Wording("""A flange coupling with fitted bolts in single shear carries a torque of {torque}. Design A has
        {bolt_count} bolts of diameter {shank_diameter} on a circle of diameter {bolt_circle_diameter}.""",
        givens=[Given("bolt_count", choices=[4, 6]), Given("torque", between=(1000, 5000), step=50)]),
    text="""Design B has {new_bolt_count} bolts of diameter {new_shank_diameter} on a circle of diameter
        {new_bolt_circle_diameter}. The design with the lower stress in its bolts is the better.""",
    notation={**_BOLT_STRESS, "shank_diameter": Quantity("d_s", "mm", "diameter of the bolts")},
    givens=[Given("shank_diameter", step=2, between=("bolt_circle_diameter / 17", "bolt_circle_diameter / 12")),
            Given("new_bolt_count", between=("bolt_count + 2", "bolt_count + 2")),
            Given("new_shank_diameter", between=("shank_diameter - 2", "shank_diameter - 2")),
            Given("new_bolt_circle_diameter", step=5,
                  between=("0.85 * bolt_circle_diameter", "1.1 * bolt_circle_diameter"))],
    steps=[Step(_BOLT_SHEAR.format("shank_diameter"))], without=["bolt_diameter_required"],
    slips=FLANGE_PARTS.slips[:1], marks=(4, 7))

OPEN_HOLLOW_SHAFT = open_design(
    HOLLOW_SHAFT, "shaft-open-design", "Choose both diameters of a hollow shaft",
    notation={"polar_moment": Quantity("J", "mm**4", "polar moment of inertia"),
              "shear_stress": Quantity(r"\tau", "MPa", "shear stress"),
              "twist": Quantity(r"\theta", "degree", "angle of twist")},
    choose=[Choose("outer_diameter = 1.01 * outer_diameter_required", to=5),
            Choose("inner_diameter = min(0.97 * greatest_bore, 0.78 * outer_diameter)")],
    steps=[Step("polar_moment = pi * (outer_diameter**4 - inner_diameter**4) / 32"),
           Step("shear_stress = design_torque * conv(1000) * outer_diameter / (2 * polar_moment)"),
           Step("twist = degrees(design_torque * conv(1000) * length / (shear_modulus * conv(1000) * polar_moment))")],
    demands={
        "the bore is from 0.5 to 0.8 times the outer diameter":
            "0.5 * outer_diameter <= inner_diameter <= 0.8 * outer_diameter",
        "the shear stress is from 80 to 100 % of the allowable":
            "0.8 * allowable_shear_stress <= shear_stress <= allowable_shear_stress",
        "the twist is within its limit": "twist <= allowable_twist",
    },
    figures=["shear_stress", "twist"], marks=(5, 10))

OPEN_KEY = open_design(
    KEY_CHECK, "key-open-design", "Choose the section and length of a key", figure=None,
    wording=Wording("""A sunk key is wanted for a gear that takes a torque of {torque} from a shaft of diameter
        {shaft_diameter}. The allowable stresses for the key are {allowable_shear_stress} in shear and
        {allowable_crushing_stress} in crushing."""),
    givens=[KEY_DESIGN.given["torque"], KEY_DESIGN.given["shaft_diameter"]],
    notation={"stress_ratio": Quantity("u", "", "greater ratio of a stress to its allowable value")},
    before=torsion.TORQUE,
    steps=[Step("stress_ratio = max(key_shear_stress / allowable_shear_stress,"
                " key_crushing_stress / allowable_crushing_stress)")],
    choose=[Choose("key_width = shaft_diameter / 4"), Choose("key_thickness = shaft_diameter / 5"),
            Choose("key_length = 1.05 * 2 * design_torque * conv(1000) / (shaft_diameter * min(key_width"
                   " * allowable_shear_stress, key_thickness * allowable_crushing_stress / 2))")],
    demands={
        "the width is from 0.2 to 0.3 times the diameter of the shaft":
            "0.2 * shaft_diameter <= key_width <= 0.3 * shaft_diameter",
        "the thickness is from 0.6 to 1 times the width": "0.6 * key_width <= key_thickness <= key_width",
        "the length is at most twice the diameter of the shaft": "key_length <= 2 * shaft_diameter",
        "neither stress exceeds its allowable value, and at least one reaches 80 % of it": "0.8 <= stress_ratio <= 1",
    },
    without=["abs"], figures=["key_shear_stress", "key_crushing_stress"], marks=(4, 7))

OPEN_BOLTS = open_design(
    FLANGE_PARTS, "coupling-open-design", "Choose the bolts of a flange coupling and their circle", figure=None,
    wording=Wording("""A flange coupling with fitted bolts in single shear is to carry a torque of {torque} between two
        shafts of diameter {joined_diameter}. The allowable shear stress for the bolts is {allowable_bolt_shear}."""),
    notation={**_BOLT_STRESS, "joined_diameter": Quantity("d", "mm", "diameter of the shafts")},
    givens=[Given("joined_diameter", step=5,
                  between=("cbrt(16000 * torque / (pi * 60))", "cbrt(16000 * torque / (pi * 30))"))],
    choose=[Choose("bolt_count = 4"), Choose("bolt_circle_diameter = 3.2 * joined_diameter", to=5),
            Choose("bolt_diameter = bolt_diameter_required", to=2)],
    steps=[Step(_BOLT_SHEAR.format("bolt_diameter"))],
    demands={
        "there are 4, 6 or 8 bolts": "4 <= bolt_count <= 8 and bolt_count == 2 * floor(bolt_count / 2)",
        "the bolt circle is from 3 to 4 times the diameter of the shafts":
            "3 * joined_diameter <= bolt_circle_diameter <= 4 * joined_diameter",
        "the diameter of the bolts is an even number of millimetres, from 6 to 24":
            "6 <= bolt_diameter <= 24 and bolt_diameter == 2 * floor(bolt_diameter / 2)",
        "the shear stress in the bolts is from 70 to 100 % of the allowable":
            "0.7 * allowable_bolt_shear <= bolt_shear_stress <= allowable_bolt_shear",
    },
    figures=["bolt_circle_force", "bolt_shear_stress"], marks=(5, 10))
