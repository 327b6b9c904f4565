"""A muff coupling by the proportions of Khurmi and Gupta, A Textbook of Machine Design, with its stresses checked."""

from generators.shafts_keys_couplings import couplings, keys, torsion
from generators.shafts_keys_couplings.coupling_figures import designed_muff, muff_layout
from generators.shafts_keys_couplings.notation import NOTATION
from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import Ask, Family, Quantity, Slip, Step, Verdict, Wording, word

_MUFF = "The allowable shear stress for the cast iron muff is {allowable_cast_iron_shear}."
_STRESSES = ["muff_shear_stress", "key_shear_stress", "key_crushing_stress"]

MUFF_COUPLING = Family(
    "muff-coupling", "Muff (sleeve) coupling",
    notation=NOTATION | {"is_safe": word("whether the muff and the key are both safe", **SAFE_OR_NOT),
                         "key_length": Quantity("l", "mm", "length of key in each shaft")},
    givens=[*torsion.DRIVE, torsion.SERVICE_FACTOR, torsion.SHEAR, keys.crushing(), couplings.CAST_IRON,
            couplings.ADOPTED_SHAFT, *keys.ADOPTED_SECTION],
    one_of=torsion.POWER_OR_TORQUE,
    steps=[
        *torsion.SHAFT,
        *couplings.MUFF,
        Step(f"muff_shear_stress = {torsion.tube_stress('muff_diameter')}", note="as a hollow shaft"),
        *keys.SECTION,
        Step("key_length = muff_length / 2", assume="The key runs the whole length of the muff."),
        *keys.STRESSES,
        Verdict("is_safe", f"muff_shear_stress <= allowable_cast_iron_shear and {keys.SAFE}",
                note=couplings.KEY_REMEDY),
    ],
    scratch=["torque"],
    conditions=[torsion.USUAL_SHAFT, *keys.CLEAR_VERDICT,
                torsion.clear_of("muff_shear_stress", "allowable_cast_iron_shear")],
    slips=[
        torsion.NO_SERVICE_FACTOR,
        Slip("the muff proportioned on the shaft diameter before rounding",
             ["muff_diameter_required = 2 * shaft_diameter_required + 13",
              "muff_length_required = 3.5 * shaft_diameter_required"]),
        Slip("the muff treated as a solid shaft",
             "muff_shear_stress = 16 * design_torque * conv(1000) / (pi * muff_diameter**3)"),
        Slip("the whole length of the key taken to drive each shaft", "key_length = muff_length"),
        keys.WHOLE_THICKNESS,
    ],
    figure=muff_layout,
    key_figure=designed_muff,
    wordings=[
        Wording(f"""A muff coupling joins two lengths of steel line shaft that transmit {{power}} at {{speed}}. The
            service factor is {{service_factor}}. {couplings.STEEL} {_MUFF}""", givens=[torsion.LOW_SPEED]),
        Wording(f"""The steel shafts of a screw conveyor are joined by a sleeve (muff) coupling, and transmit {{power}}
            at {{speed}}. The greatest torque is {{service_factor}} times the mean. {couplings.STEEL} {_MUFF} The key is
            {{key_width}} wide and {{key_thickness}} thick.""", givens=[torsion.LOW_SPEED, *keys.SQUARE_SECTION]),
    ],
    asks=[
        Ask((4, 5), ["shaft_diameter", "muff_diameter", "muff_length"], via=["design_torque"]),
        Ask((6, 9), ["shaft_diameter", "muff_diameter", "muff_length", "muff_shear_stress"], via=["design_torque"],
            key_figure=False),
        Ask((10, 14), ["shaft_diameter", "muff_diameter", "muff_length", *_STRESSES, "is_safe"],
            lead="Design the coupling, giving", weights={"shaft_diameter": 2}),
    ],
)
