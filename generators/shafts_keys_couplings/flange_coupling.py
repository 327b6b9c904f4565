"""A protected flange coupling by the proportions of Khurmi and Gupta, A Textbook of Machine Design."""

from generators.shafts_keys_couplings import couplings, keys, torsion
from generators.shafts_keys_couplings.coupling_figures import designed_flanges, flange_layout
from generators.shafts_keys_couplings.notation import NOTATION
from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import Ask, Family, Given, Lookup, Quantity, Require, Slip, Step, Table, Verdict, Wording, word

# The last row is published for shafts of up to 180 mm.
BOLT_COUNTS = Table(
    "flange-bolt-counts", "Bolts in a flange coupling",
    {"above": Quantity("", "mm", "shaft diameter over"), "count": Quantity("", "", "number of bolts")},
    [(0, 3), (40, 4), (100, 6)],
)

_IRON_STRESSES = ["hub_shear_stress", "flange_shear_stress"]
_MATERIALS = couplings.STEEL + """ The allowable shear stress for the cast iron is {allowable_cast_iron_shear}. The
    bolts may be stressed to {allowable_bolt_shear} in shear."""

FLANGE_COUPLING = Family(
    "flange-coupling", "Protected flange coupling by proportions",
    notation=NOTATION | {"is_safe": word("whether the hub, the flange and the key are all safe", **SAFE_OR_NOT)},
    givens=[*torsion.DRIVE, torsion.SERVICE_FACTOR, torsion.SHEAR, keys.crushing(), couplings.CAST_IRON,
            couplings.BOLT_SHEAR, Given("bolt_count", optional=True), couplings.ADOPTED_SHAFT, *keys.ADOPTED_SECTION],
    one_of=torsion.POWER_OR_TORQUE,
    steps=[
        *torsion.SHAFT,
        couplings.HUB_DIAMETER,
        *couplings.HUB_AND_KEY,
        Verdict("is_safe", " and ".join([*(f"{stress} <= allowable_cast_iron_shear" for stress in _IRON_STRESSES),
                                         keys.SAFE]), note=couplings.KEY_REMEDY),
        Lookup(BOLT_COUNTS, {"bolt_count": "count"}, where="row.above < shaft_diameter",
               nearest="shaft_diameter - row.above", assume="Take the number of bolts from the table."),
        couplings.SEVERAL_BOLTS,
        Step("bolt_circle_diameter = 3 * shaft_diameter", assume="The bolt circle has a diameter of $3d$."),
        Step("bolt_force = 2 * design_torque * conv(1000) / (bolt_count * bolt_circle_diameter)"),
        Step("bolt_diameter_required = sqrt(4 * bolt_force / (pi * allowable_bolt_shear))",
             assume=couplings.FITTED_BOLTS),
        couplings.BOLT,
        Require("bolt_circle_diameter - bolt_diameter > hub_diameter", "bolts of this size would cut into the hub"),
        Require("bolt_count * bolt_diameter < pi * bolt_circle_diameter", "so many bolts do not fit on the circle"),
        Step("bolt_crushing_stress = bolt_force / (bolt_diameter * flange_thickness)"),
        Step("flange_diameter = 4 * shaft_diameter"),
        Step("rim_thickness = 0.25 * shaft_diameter"),
    ],
    scratch=["torque", "bolt_force", "bolt_diameter"],
    conditions=[torsion.USUAL_SHAFT, *keys.CLEAR_VERDICT, "bolt_diameter <= 0.35 * shaft_diameter",
                *(torsion.clear_of(stress, "allowable_cast_iron_shear") for stress in _IRON_STRESSES)],
    slips=[
        torsion.NO_SERVICE_FACTOR,
        Slip("the flange sheared at the diameter of the shaft, not of the hub",
             "flange_shear_stress = 2 * design_torque * conv(1000) / (pi * shaft_diameter**2 * flange_thickness)"),
        keys.WHOLE_THICKNESS,
        Slip("the diameter of the bolt circle used as the arm, not its radius",
             "bolt_force = design_torque * conv(1000) / (bolt_count * bolt_circle_diameter)"),
    ],
    figure=flange_layout,
    key_figure=designed_flanges,
    wordings=[
        Wording("""A protected flange coupling of cast iron connects a motor to a centrifugal pump, and transmits
            {power} at {speed}. The service factor is {service_factor}. """ + _MATERIALS),
        Wording("""A gearbox drives a compressor with {power} at {speed} through a cast iron flange coupling of the
            protected type. The greatest torque is {service_factor} times the mean. """ + _MATERIALS
            + " The key is {key_width} wide and {key_thickness} thick.", givens=keys.SQUARE_SECTION),
    ],
    asks=[
        Ask((5, 7), ["shaft_diameter", *_IRON_STRESSES], via=["design_torque"], key_figure=False),
        Ask((7, 10), ["shaft_diameter", "bolt_size", "bolt_crushing_stress"],
            via=["design_torque", "bolt_diameter_required"], key_figure=False),
        Ask((10, 14), ["shaft_diameter", "hub_shear_stress", "key_crushing_stress", "is_safe", "bolt_size"],
            via=["design_torque", "bolt_diameter_required"], lead="Design the coupling, giving"),
    ],
)
