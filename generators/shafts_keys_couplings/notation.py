"""The symbols of shafts, keys, couplings and levers."""

from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import Quantity, word

_SHAFTS = {
    "power": Quantity("P", "kW", "power transmitted"),
    "speed": Quantity("N", "rpm", "speed"),
    "torque": Quantity("M_t", "N*m", "mean torque"),
    "service_factor": Quantity("K_s", "", "service factor"),
    "design_torque": Quantity("T", "N*m", "design torque"),
    "allowable_shear_stress": Quantity(r"\tau_a", "MPa", "allowable shear stress"),
    "allowable_bending_stress": Quantity(r"\sigma_a", "MPa", "allowable bending stress"),
    "shaft_diameter_required": Quantity("d_{req}", "mm", "least diameter of the shaft"),
    "shaft_diameter": Quantity("d", "mm", "diameter of the shaft"),
    "diameter_ratio": Quantity("k", "", "ratio of inner to outer diameter"),
    "outer_diameter_required": Quantity("D_{req}", "mm", "least outer diameter"),
    "outer_diameter": Quantity("D", "mm", "outer diameter"),
    "inner_diameter": Quantity("d_i", "mm", "inner diameter"),
    "weight_saving": Quantity("S", "percent", "percentage saving in weight", absolute=0.5),
    "bending_moment": Quantity("M", "N*m", "greatest bending moment"),
    "bending_shock_factor": Quantity("K_m", "", "shock and fatigue factor for bending"),
    "torsion_shock_factor": Quantity("K_t", "", "shock and fatigue factor for torsion"),
    "equivalent_torque": Quantity("T_e", "N*m", "equivalent twisting moment"),
    "equivalent_moment": Quantity("M_e", "N*m", "equivalent bending moment"),
    "diameter_by_shear_stress": Quantity(r"d_\tau", "mm", "diameter by the maximum shear stress theory"),
    "diameter_by_principal_stress": Quantity(r"d_\sigma", "mm", "diameter by the maximum normal stress theory"),
    "length": Quantity("L", "mm", "length of the shaft"),
    "allowable_twist": Quantity(r"\theta_a", "degree", "allowable angle of twist"),
    "shear_modulus": Quantity("G", "GPa", "modulus of rigidity"),
    "polar_moment_required": Quantity("J_{req}", "mm**4", "least polar moment of inertia"),
    "diameter_for_rigidity": Quantity(r"d_\theta", "mm", "diameter needed for rigidity"),
    "diameter_for_strength": Quantity(r"d_\tau", "mm", "diameter needed for strength"),
    "twist": Quantity(r"\theta", "degree", "angle of twist of the chosen shaft"),
    "shear_stress": Quantity(r"\tau", "MPa", "shear stress in the chosen shaft"),
}

_KEYS = {
    "key_section": word("section of the key"),
    "key_width": Quantity("w", "mm", "width of the key"),
    "key_thickness": Quantity("t", "mm", "thickness of the key"),
    "key_length": Quantity("l", "mm", "length of the key"),
    "allowable_crushing_stress": Quantity(r"\sigma_{ca}", "MPa", "allowable crushing stress"),
    "tangential_force": Quantity("F", "N", "tangential force on the key"),
    "length_for_shear": Quantity("l_s", "mm", "length of key needed against shear"),
    "length_for_crushing": Quantity("l_c", "mm", "length of key needed against crushing"),
    "key_length_required": Quantity("l_{req}", "mm", "least length of the key"),
    "length_for_full_shaft_strength": Quantity(
        "l_0", "mm", "length at which the key would be as strong in shear as the plain shaft"),
    "key_shear_stress": Quantity(r"\tau_k", "MPa", "shear stress in the key"),
    "key_crushing_stress": Quantity(r"\sigma_{ck}", "MPa", "crushing stress in the key"),
    "is_safe": word("whether the key is safe", **SAFE_OR_NOT),
    "keyway_depth": Quantity("h", "mm", "depth of the keyway"),
    "keyway_strength_factor": Quantity("e", "", "shaft strength factor"),
    "key_torque_capacity": Quantity("T_k", "N*m", "torque that the key can carry in shear"),
    "shaft_torque_capacity": Quantity("T_s", "N*m", "torque that the keyed shaft can carry"),
    "strength_ratio": Quantity("r", "", "ratio of the key's shear strength to the keyed shaft's"),
}

_COUPLINGS = {
    "allowable_cast_iron_shear": Quantity(r"\tau_{ci}", "MPa", "allowable shear stress for cast iron"),
    "muff_diameter_required": Quantity("D_0", "mm", "outer diameter of the muff by proportion"),
    "muff_diameter": Quantity("D", "mm", "outer diameter of the muff"),
    "muff_length_required": Quantity("L_0", "mm", "length of the muff by proportion"),
    "muff_length": Quantity("L", "mm", "length of the muff"),
    "muff_shear_stress": Quantity(r"\tau_m", "MPa", "shear stress in the muff"),
    "friction_coefficient": Quantity(r"\mu", "", "coefficient of friction"),
    "allowable_bolt_tension": Quantity(r"\sigma_t", "MPa", "allowable tensile stress for the bolts"),
    "bolt_tension": Quantity("F_b", "N", "tension in each bolt"),
    "core_diameter_required": Quantity("d_c", "mm", "least core diameter of the bolts"),
    "hub_diameter": Quantity("D", "mm", "outer diameter of the hub"),
    "hub_length": Quantity("L", "mm", "length of the hub"),
    "hub_shear_stress": Quantity(r"\tau_h", "MPa", "shear stress in the hub"),
    "flange_thickness_required": Quantity("t_f", "mm", "least thickness of the flange"),
    "flange_thickness": Quantity("t_f", "mm", "thickness of the flange"),
    "flange_shear_stress": Quantity(r"\tau_f", "MPa", "shear stress in the flange"),
    "flange_diameter": Quantity("D_2", "mm", "outer diameter of the flange"),
    "rim_thickness": Quantity("t_p", "mm", "thickness of the protecting rim"),
    "bolt_count": Quantity("n", "", "number of bolts", whole=True),
    "bolt_circle_diameter": Quantity("D_1", "mm", "diameter of the bolt circle"),
    "bolt_circle_force": Quantity("F", "N", "total tangential force at the bolt circle"),
    "bolt_force": Quantity("F_b", "N", "force on each bolt"),
    "allowable_bolt_shear": Quantity(r"\tau_{ba}", "MPa", "allowable shear stress for the bolts"),
    "bolt_diameter_required": Quantity("d_{b,req}", "mm", "least nominal diameter of the bolts"),
    "bolt_diameter": Quantity("d_b", "mm", "nominal diameter of the bolts"),
    "bolt_size": word("size of the bolts"),
    "bolt_crushing_stress": Quantity(r"\sigma_{cb}", "MPa", "crushing stress on the bolts"),
}

_PINS = {
    "allowable_bearing_pressure": Quantity("p", "MPa", "allowable bearing pressure"),
    "pin_diameter": Quantity("d_p", "mm", "diameter of the pin"),
    "pin_shear_stress": Quantity(r"\tau_p", "MPa", "direct shear stress in the pin"),
}

NOTATION = _SHAFTS | _KEYS | _COUPLINGS | _PINS

# Without a service factor there is only one torque.
ONE_TORQUE = NOTATION | {"torque": Quantity("M_t", "N*m", "torque"),
                         "design_torque": Quantity("T", "N*m", "torque transmitted")}
