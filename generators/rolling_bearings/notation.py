"""The symbols of rolling contact bearings."""

from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import Quantity, word

NOTATION = {
    "radial_load": Quantity("F_r", "N", "radial load"),
    "axial_load": Quantity("F_a", "N", "axial load"),
    "speed": Quantity("N", "rpm", "speed"),
    "rotation_factor": Quantity("V", "", "rotation factor"),
    "service_factor": Quantity("K_s", "", "service factor"),
    "radial_factor": Quantity("X", "", "radial factor"),
    "axial_factor": Quantity("Y", "", "axial factor"),
    "axial_to_static_ratio": Quantity("F_a/C_0", "", "ratio of the axial load to the static rating"),
    "axial_to_radial_ratio": Quantity("F_a/(V F_r)", "", "ratio of the axial to the radial load"),
    "limit_ratio": Quantity("e", "", "limiting ratio"),
    "equivalent_load": Quantity("P", "N", "equivalent dynamic load"),
    "life_hours": Quantity("L_h", "hour", "life wanted in hours"),
    "life_million_rev": Quantity("L", "megarevolution", "life wanted in millions of revolutions"),
    "rating_life_million_rev": Quantity("L_{10}", "megarevolution", "rating life in millions of revolutions"),
    "rating_life_hours": Quantity("L_{10h}", "hour", "rating life in hours"),
    "dynamic_rating_required": Quantity("C_{req}", "N", "dynamic load rating needed"),
    "dynamic_rating": Quantity("C", "N", "dynamic load rating"),
    "static_rating": Quantity("C_0", "N", "static load rating"),
    "designation": word("bearing number"),
    "series": word("series"),
    "bore": Quantity("d", "mm", "bore"),
    "bearing_type": word("type of bearing"),
    "life_exponent": Quantity("k", "", "life exponent"),
    "radial_loads": Quantity("F_r", "N", "radial load"),
    "axial_loads": Quantity("F_a", "N", "axial load"),
    "time_fractions": Quantity("t", "", "fraction of the time"),
    "speeds": Quantity("N", "rpm", "speed"),
    "service_factors": Quantity("K_s", "", "service factor"),
    "part_loads": Quantity("P_i", "N", "load in each part of the cycle"),
    "mean_speed": Quantity("N_m", "rpm", "mean speed"),
    "reliability": Quantity("R", "percent", "reliability", most=100),
    "weibull_slope": Quantity("b", "", "Weibull slope"),
    "bearing_count": Quantity("n", "", "number of bearings", whole=True),
    "bearing_reliability": Quantity("R_1", "percent", "reliability needed of each bearing", tolerance=0.001, figures=4),
    "reliability_factor": Quantity("a_1", "", "life factor for reliability"),
    "material_factor": Quantity("a_2", "", "life factor for material"),
    "operating_factor": Quantity("a_3", "", "life factor for operating conditions"),
    "temperature_factor": Quantity("K_t", "", "temperature factor"),
    "static_radial_factor": Quantity("X_0", "", "static radial factor"),
    "static_axial_factor": Quantity("Y_0", "", "static axial factor"),
    "combined_static_load": Quantity("P_c", "N", "combined load $X_0 F_r + Y_0 F_a$"),
    "static_equivalent_load": Quantity("P_0", "N", "equivalent static load"),
    "required_safety_factor": Quantity("s_{req}", "", "static safety factor wanted"),
    "static_rating_required": Quantity("C_{0,req}", "N", "static load rating needed"),
    "static_safety_factor": Quantity("s_0", "", "actual static safety factor"),
    "safe": word("whether the bearing is safe", **SAFE_OR_NOT),
}

# For questions that state one rating life and ask for another.
AGAINST_A_LIFE_WANTED = {"rating_life_hours": Quantity("L_{10h}", "hour", "actual rating life in hours")}
RATING_LIFE_NEEDED = {
    "rating_life_million_rev": Quantity("L_{10}", "megarevolution", "rating life needed in millions of revolutions"),
}
