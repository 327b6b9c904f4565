"""K5 and K6: judging a spring or a flywheel, choosing between two, and open designs."""

from generators.springs_and_flywheels import rim
from generators.springs_and_flywheels.engine_flywheel import ENGINE_FLYWHEEL
from generators.springs_and_flywheels.helical_analysis import ANALYSIS
from generators.springs_and_flywheels.leaf import LEAF_SPRING, SPRING_TEXT
from generators.springs_and_flywheels.variable_load import VARIABLE_LOAD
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

VALVE_SPRING = judge_design(
    VARIABLE_LOAD, "spring-judge-fatigue", "Judge a valve spring against fatigue", "spring_safe",
    text="The maker's rules call for a factor of safety of at least {safety_wanted}.",
    notation={"safety_wanted": Quantity("F_{req}", "", "factor of safety called for"),
              "spring_safe": word("whether the spring is acceptable", acceptable="yes", not_acceptable="no",
                                  **SAFE_OR_NOT)},
    givens=[Given("safety_wanted", between=(1.5, 2), step=0.1)],
    steps=[Verdict("spring_safe", "factor_of_safety >= safety_wanted")],
    via=["mean_stress", "stress_amplitude", "factor_of_safety"], marks=(7, 12))

STEADY_ENOUGH = judge_design(
    ENGINE_FLYWHEEL, "flywheel-judge-rim", "Judge whether a flywheel in stock is heavy enough", "rim_adequate",
    wording=1, text="A flywheel of this diameter is in stock, with a rim of {stock_mass}.",
    notation={"stock_mass": Quantity("m_s", "kg", "mass of the rim in stock"),
              "rim_adequate": word("whether the flywheel in stock will do", adequate="yes", inadequate="no",
                                   not_adequate="no")},
    givens=[Given("stock_mass", between=("0.7 * rim_mass", "1.3 * rim_mass"), step=10)],
    steps=[Verdict("rim_adequate", "stock_mass >= rim_mass")],
    via=["energy_fluctuation", "moment_of_inertia"], marks=(7, 12))

TWO_SPRINGS = choose_between(
    ANALYSIS, "spring-choose-stress", "Choose the less stressed of two springs", "shear_stress", prefer_least=True,
    wording=Wording("""Two close-coiled helical springs of one steel are offered for a clamp that loads its spring to
        {load}. Design A has {wire_diameter} wire on a mean coil diameter of {mean_diameter}."""),
    text="""Design B has {new_wire_diameter} wire on a mean coil diameter of {new_mean_diameter}. The spring with the
        lower stress is the better.""",
    # The thicker wire has the larger coils, so that the answer cannot be seen without working.
    givens=[Given("new_wire_diameter", between=("wire_diameter + 0.5", "wire_diameter + 1"), step=0.5),
            Given("new_mean_diameter", between=("1.1 * mean_diameter", "1.8 * mean_diameter"), step=2)],
    via=["stress_factor", "new_stress_factor"], marks=(5, 8))

_KEY_WIRE = "sqrt(8 * 1.25 * 6 * load / (0.95 * pi * stress_limit))"

OPEN_SPRING = open_design(
    ANALYSIS, "spring-open-design", "Choose the wire, the coil diameter and the coils of a spring",
    wording=Wording("""A guided close-coiled compression spring is wanted for a safety coupling. It is to carry {load},
        with a stiffness near {stiffness_wanted}. The allowable shear stress is {stress_limit} and the modulus of
        rigidity is {shear_modulus:GPa}."""),
    notation={"stress_limit": Quantity(r"\tau_a", "MPa", "allowable shear stress"),
              "stiffness_wanted": Quantity("k_0", "N/mm", "stiffness wanted")},
    givens=[Given("load", between=(500, 4000), step=100), Given("stress_limit", between=(400, 600), step=20),
            Given("stiffness_wanted", between=("load / 60", "load / 25"), step=5)],
    choose=[Choose(f"wire_diameter = {_KEY_WIRE}", to=0.5),
            Choose("mean_diameter = 6 * wire_diameter"),
            Choose("active_coils = shear_modulus * wire_diameter / (8 * 6**3 * stiffness_wanted)", to=0.5)],
    demands={
        "the spring index is from 5 to 9": "5 <= spring_index <= 9",
        "the shear stress is from 75 to 100 % of the allowable": "0.75 * stress_limit <= shear_stress <= stress_limit",
        "the stiffness is within 10 % of that wanted": "0.9 * stiffness_wanted <= stiffness <= 1.1 * stiffness_wanted",
        "there are from 4 to 20 active coils": "4 <= active_coils <= 20",
    },
    figures=["shear_stress", "stiffness"], marks=(7, 14))

OPEN_LEAVES = open_design(
    LEAF_SPRING, "spring-leaf-open-design", "Choose the section of the leaves of a spring",
    wording=Wording(f"""A semi-elliptic spring for a bus {SPRING_TEXT} The allowable bending stress is
        {{allowable_bending_stress}} and the modulus of elasticity is {{elastic_modulus:GPa}}."""),
    before=[Step("key_thickness = cbrt(4.5 * central_load * (span - band_width)"
                 " / (7 * allowable_bending_stress * (3 * full_length_leaves + 2 * graduated_leaves)))")],
    notation={"key_thickness": Quantity("t_0", "mm", "thickness for a width of seven thicknesses")},
    choose=[Choose("leaf_thickness = key_thickness"),
            Choose("leaf_width = 7.2 * key_thickness**3 / ceil(key_thickness)**2", to=5)],
    demands={
        "the width is from 5 to 10 times the thickness": "5 * leaf_thickness <= leaf_width <= 10 * leaf_thickness",
        "the stress in the full-length leaves is from 80 to 100 % of the allowable":
            "0.8 * allowable_bending_stress <= full_length_stress <= allowable_bending_stress",
    },
    figures=["full_length_stress", "deflection"], marks=(5, 10))

_KEY_AREA = "1.08 * rim_mass * conv(10**9) / (pi * mean_diameter * density)"

OPEN_RIM = open_design(
    ENGINE_FLYWHEEL, "flywheel-open-design", "Choose the diameter and the section of a flywheel's rim",
    wording=Wording("""A flywheel is wanted for an engine whose mean speed is {speed}, and whose greatest fluctuation of
        energy is {energy_fluctuation:kJ}. """ + rim.SPEED_BAND + """ The rim is a thin ring of cast iron, of density
        {density}, and its hoop stress may not exceed {stress_limit}."""),
    notation={"stress_limit": Quantity(r"\sigma_a", "MPa", "allowable hoop stress"),
              "moment_of_inertia": Quantity("I", "kg*m**2", "moment of inertia needed"),
              "rim_inertia": Quantity("I_r", "kg*m**2", "moment of inertia of the chosen rim")},
    givens=[Given("stress_limit", between=(4, 7), step=0.5)],
    choose=[Choose("mean_diameter = 1.85 * sqrt(stress_limit * conv(10**6) / density) / angular_speed * conv(1000)",
                   to=50),
            Choose(f"rim_thickness = sqrt({_KEY_AREA} / 2.5)", to=5),
            Choose(f"rim_width = {_KEY_AREA} / rim_thickness", to=5)],
    steps=[Step(f"rim_inertia = pi * mean_diameter * rim_width * rim_thickness * density / conv(10**9)"
                f" * {rim.RADIUS}**2")],
    demands={
        "the hoop stress is from 60 to 100 % of the limit": "0.6 * stress_limit <= hoop_stress <= stress_limit",
        "the width is from 1.5 to 4 times the thickness": "1.5 * rim_thickness <= rim_width <= 4 * rim_thickness",
        "the rim alone has from 1 to 1.25 times the moment of inertia needed":
            "moment_of_inertia <= rim_inertia <= 1.25 * moment_of_inertia",
    },
    figures=["moment_of_inertia", "hoop_stress", "rim_inertia"], marks=(7, 14))
