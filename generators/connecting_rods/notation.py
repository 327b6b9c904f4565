"""The symbols of connecting rods."""

from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import Quantity, word


def safety(claim: str) -> Quantity:
    """A verdict that a student may also give as "safe" or "not safe"."""
    return word(f"whether {claim}", **SAFE_OR_NOT)


# The slider-crank and its forces, which crankshafts share.
ENGINE = {
    "cylinder_bore": Quantity("D", "mm", "cylinder bore"),
    "stroke": Quantity("L", "mm", "stroke"),
    "crank_radius": Quantity("r", "mm", "crank radius"),
    "rod_crank_ratio": Quantity("n", "", "ratio of rod length to crank radius"),
    "crank_angle": Quantity(r"\theta", "deg", "crank angle", most=360),
    "maximum_gas_pressure": Quantity("p_{max}", "MPa", "maximum gas pressure"),
    "maximum_gas_force": Quantity("F", "N", "maximum gas force"),
    "gas_pressure": Quantity("p", "MPa", "gas pressure at this crank angle"),
    "gas_force": Quantity("F_g", "N", "gas force at this crank angle"),
    "obliquity_angle": Quantity(r"\phi", "deg", "angle of the rod to the line of stroke"),
    "rod_thrust": Quantity("Q", "N", "thrust in the connecting rod"),
    "tangential_force": Quantity("F_t", "N", "tangential force on the crank pin"),
    "radial_force": Quantity("F_r", "N", "radial force on the crank pin"),
    "crank_torque": Quantity("T", "N*m", "turning moment on the crankshaft"),
    "crank_pin_length_ratio": Quantity("k_c", "", "ratio of length to diameter of the crank pin"),
    "crank_pin_bearing_pressure": Quantity("p_c", "MPa", "allowable bearing pressure on the crank pin"),
    "crank_pin_diameter_required": Quantity("d_{c,req}", "mm", "least diameter of the crank pin"),
    "crank_pin_diameter": Quantity("d_c", "mm", "diameter of the crank pin"),
    "crank_pin_length_required": Quantity("l_{c,req}", "mm", "least length of the crank pin"),
    "crank_pin_length": Quantity("l_c", "mm", "length of the crank pin"),
    "crank_pin_actual_pressure": Quantity("p_{c,act}", "MPa", "actual bearing pressure on the crank pin"),
}

NOTATION = {
    **ENGINE,
    "connecting_rod_length": Quantity("l", "mm", "length of the rod"),
    "engine_speed": Quantity("N", "rpm", "engine speed"),
    "overspeed": Quantity("N_o", "rpm", "overspeed"),
    "angular_speed": Quantity(r"\omega", "rad/s", "angular speed of the crank"),
    "engine_layout": word("layout of the engine"),
    "reciprocating_mass": Quantity("m", "kg", "mass of the reciprocating parts"),
    "inertia_force": Quantity("F_i", "N", "inertia force of the reciprocating parts",
                              sign="positive away from the crankshaft"),
    "piston_effort": Quantity("P", "N", "piston effort", sign="positive towards the crankshaft"),
    "side_thrust": Quantity("F_n", "N", "side thrust on the cylinder wall", sign="positive as on a driving outstroke"),
    "reversal_speed": Quantity("N_0", "rpm", "speed at which the piston effort at this angle would be zero"),

    "factor_of_safety": Quantity("n_s", "", "factor of safety"),
    "buckling_load": Quantity("W_B", "N", "design buckling load"),
    "column_formula": word("column formula"),
    "compressive_yield_stress": Quantity(r"\sigma_c", "MPa", "compressive yield stress"),
    "rankine_denominator": Quantity("C_R", "", "denominator of the Rankine constant"),
    "rankine_constant": Quantity("a", "", "Rankine constant"),
    "elastic_modulus": Quantity("E", "GPa", "modulus of elasticity"),
    "crushing_term": Quantity("q", "mm**2", "crushing term"),
    "slenderness_term": Quantity("c", "mm**2", "slenderness term"),
    "section_shape": word("shape of the section"),
    # The slenderness term adds only a few per cent, so the usual tolerance would pass a wrong end condition.
    "section_thickness_required": Quantity("t_{req}", "mm", "least thickness of the flanges and web", tolerance=0.01),
    "section_thickness": Quantity("t", "mm", "thickness of the flanges and web"),
    "section_width": Quantity("B", "mm", "width of the section"),
    "section_depth": Quantity("H", "mm", "depth of the section at mid-length"),
    "section_area": Quantity("A", "mm**2", "area of the section"),
    "section_modulus": Quantity("Z", "mm**3", "section modulus"),
    "big_end_depth_factor": Quantity("k_1", "", "ratio of the depth at the big end to that at mid-length"),
    "big_end_depth": Quantity("H_1", "mm", "depth near the big end"),
    "small_end_depth_factor": Quantity("k_2", "", "ratio of the depth at the small end to that at mid-length"),
    "small_end_depth": Quantity("H_2", "mm", "depth near the small end"),
    "radius_of_gyration": Quantity("k_{xx}", "mm", "radius of gyration about XX"),
    "lateral_radius_of_gyration": Quantity("k_{yy}", "mm", "radius of gyration about YY"),
    "buckling_capacity_in_plane": Quantity("W_x", "N", "crippling load in the plane of motion"),
    # Only 1 or 2 % above the load in the plane, which the usual tolerance would pass here too.
    "buckling_capacity_out_of_plane": Quantity("W_y", "N", "crippling load across the plane of motion",
                                               tolerance=0.005),
    "achieved_factor_of_safety": Quantity("n_{act}", "", "actual factor of safety in the plane of motion"),
    "rod_diameter_required": Quantity("d_{req}", "mm", "least diameter of the rod"),
    "rod_diameter": Quantity("d", "mm", "diameter of the rod"),
    "slenderness_ratio": Quantity("l/k", "", "slenderness ratio"),

    "piston_pin_length_ratio": Quantity("k_p", "", "ratio of length to diameter of the small-end bearing"),
    "piston_pin_bearing_pressure": Quantity("p_p", "MPa", "allowable bearing pressure on the piston pin"),
    "piston_pin_diameter_required": Quantity("d_{p,req}", "mm", "least diameter of the piston pin"),
    "piston_pin_diameter": Quantity("d_p", "mm", "diameter of the piston pin"),
    "piston_pin_length_required": Quantity("l_{p,req}", "mm", "least length of the small-end bush"),
    "piston_pin_length": Quantity("l_p", "mm", "length of the small-end bush"),
    "piston_pin_actual_pressure": Quantity("p_{p,act}", "MPa", "actual bearing pressure on the piston pin"),

    "maximum_inertia_force": Quantity("F_I", "N", "greatest inertia force of the reciprocating parts"),
    "bolt_count": Quantity("n_b", "", "number of bolts", whole=True),
    "bolt_allowable_stress": Quantity(r"\sigma_t", "MPa", "allowable tensile stress of the bolts"),
    "core_diameter_ratio": Quantity("k_b", "", "ratio of a bolt's core diameter to its nominal diameter", most=1),
    "bolt_core_diameter": Quantity("d_{core}", "mm", "least core diameter of the bolts"),
    "bolt_diameter_required": Quantity("d_{b,req}", "mm", "least nominal diameter of the bolts"),
    "bolt_diameter": Quantity("d_b", "mm", "standard diameter of the bolts"),
    "bolt_size": word("size of the bolts"),
    "liner_thickness": Quantity("t_l", "mm", "thickness of the bearing liner"),
    "bolt_clearance": Quantity("c_b", "mm", "clearance for the bolts"),
    "cap_span": Quantity("x", "mm", "distance between the bolt centres"),
    "cap_moment": Quantity("M_c", "N*mm", "bending moment on the cap"),
    "cap_allowable_stress": Quantity(r"\sigma_{cap}", "MPa", "allowable bending stress of the cap"),
    "cap_thickness_required": Quantity("t_{c,req}", "mm", "least thickness of the cap"),
    "cap_thickness": Quantity("t_c", "mm", "thickness of the cap"),

    "density": Quantity(r"\rho_r", "kg/m**3", "density of the rod"),
    "rod_mass": Quantity("m_r", "kg", "mass of the shank"),
    "rod_inertia_force": Quantity("F_w", "N", "resultant inertia force on the shank"),
    "whipping_moment": Quantity("M_w", "N*mm", "greatest whipping moment"),
    "whipping_moment_position": Quantity("x_w", "mm", "distance of the greatest moment from the small end"),
    "whipping_stress": Quantity(r"\sigma_w", "MPa", "whipping stress"),
    "rod_allowable_stress": Quantity(r"\sigma_{all}", "MPa", "allowable whipping stress"),
    "whipping_safe": safety("the rod is safe in whipping"),
    "direct_stress": Quantity(r"\sigma_d", "MPa", "direct stress under the maximum gas force"),
    "combined_stress": Quantity(r"\sigma_{max}", "MPa", "sum of the direct and whipping stresses"),
}
