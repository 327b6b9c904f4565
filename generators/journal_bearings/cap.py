"""The cap of a plummer block, as a beam that is simply supported at the bolts and loaded at mid-span."""

from generators.journal_bearings.figures import bearing_cap
from generators.journal_bearings.notation import NOTATION
from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import Ask, Family, Given, Quantity, Require, Round, Slip, Step, Verdict, Wording, word

_BEAM = "Treat the cap as a beam that is simply supported at the bolts and loaded at mid-span."

CAP = Family(
    "bearing-cap", "Cap and bolts of a plummer block",
    notation={
        **NOTATION,
        "load": Quantity("W", "N", "load on the cap"),
        "bolt_spacing": Quantity("a", "mm", "distance between the bolt centres"),
        "bolt_count": Quantity("n", "", "number of bolts", whole=True),
        "cap_allowable_stress": Quantity(r"\sigma_b", "MPa", "allowable bending stress of the cap"),
        "bolt_allowable_stress": Quantity(r"\sigma_t", "MPa", "allowable tensile stress of the bolts"),
        "elastic_modulus": Quantity("E", "MPa", "modulus of elasticity"),
        "allowable_deflection": Quantity(r"\delta_a", "mm", "allowable deflection"),
        "cap_thickness_required": Quantity("t_{req}", "mm", "thickness needed for strength"),
        "cap_thickness": Quantity("t", "mm", "thickness of the cap"),
        "bolt_load": Quantity("W_b", "N", "load on the most heavily loaded bolt"),
        "bolt_core_diameter": Quantity("d_c", "mm", "least core diameter of the bolts"),
        "cap_deflection": Quantity(r"\delta", "mm", "deflection of the cap"),
        "deflection_safe": word("whether the cap is stiff enough", **SAFE_OR_NOT),
    },
    givens=[
        Given("load", between=(8000, 25000), step=500),
        Given("bearing_length", between=(80, 160), step=10),
        Given("bolt_spacing", between=("1.1 * bearing_length", "1.6 * bearing_length"), step=10),
        Given("bolt_count", choices=[2, 4], default=4),
        Given("cap_allowable_stress", between=(12, 20)),
        Given("bolt_allowable_stress", between=(30, 60), step=5),
        Given("elastic_modulus", default=110000),
        Given("allowable_deflection", choices=[0.01, 0.012, 0.015, 0.02, 0.025], default=0.025),
        Given("cap_thickness", optional=True),
    ],
    steps=[
        Require("bolt_count >= 2", "a cap needs a bolt on each side of the shaft"),
        Step("cap_thickness_required = sqrt(3 * load * bolt_spacing / (2 * cap_allowable_stress * bearing_length))",
             note="the moment is $Wa/4$ and the section modulus $l t^2/6$", assume=_BEAM),
        Round("cap_thickness = cap_thickness_required"),
        Step("bolt_load = 4 * load / (3 * bolt_count)",
             assume="The most heavily loaded bolt takes a third more than an equal share."),
        Step("bolt_core_diameter = sqrt(4 * bolt_load / (pi * bolt_allowable_stress))"),
        Step("cap_deflection = load * bolt_spacing**3 / (4 * elastic_modulus * bearing_length * cap_thickness**3)",
             note="$W a^3/(48 E I)$ with $I = l t^3/12$", assume=_BEAM),
        Verdict("deflection_safe", "cap_deflection <= allowable_deflection"),
    ],
    conditions=["abs(cap_deflection / allowable_deflection - 1) >= 0.05"],
    balance="deflection_safe",
    slips=[
        Slip("the load taken as spread over the span",
             "cap_thickness_required = sqrt(3 * load * bolt_spacing / (4 * cap_allowable_stress * bearing_length))"),
        Slip("the load shared equally by the bolts", "bolt_load = load / bolt_count"),
        Slip("the modulus left in GPa", "cap_deflection = 1000 * cap_deflection"),
    ],
    figure=bearing_cap,
    wordings=[
        Wording("""A belt pulls a shaft upwards with {load:kN} against the cast iron cap of a plummer block. The cap is
            {bearing_length} long along the shaft, and its bolts are {bolt_spacing} apart across the shaft. The
            allowable bending stress of the cap is {cap_allowable_stress}. The cap is held by {bolt_count} bolts, whose
            allowable tensile stress is {bolt_allowable_stress}. The modulus of elasticity of cast iron is
            {elastic_modulus:GPa}, and the cap may not deflect by more than {allowable_deflection}."""),
    ],
    asks=[
        Ask((2, 3), ["cap_thickness"], via=["cap_thickness_required"]),
        Ask((4, 6), ["cap_thickness", "bolt_core_diameter"], via=["cap_thickness_required", "bolt_load"]),
        Ask((7, 10), ["cap_thickness", "bolt_core_diameter", "cap_deflection", "deflection_safe"],
            via=["cap_thickness_required", "bolt_load"], lead="Size the cap for strength alone, and determine"),
    ],
)
