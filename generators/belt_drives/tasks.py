"""Tasks of analysis, judgement and open design."""

from dataclasses import replace

from generators.belt_drives import tensions
from generators.belt_drives.comparison import COMPARISON
from generators.belt_drives.flat_width import FLAT_WIDTH
from generators.belt_drives.initial_tension import INITIAL_TENSION
from generators.belt_drives.length_and_power import LENGTH_AND_POWER
from generators.belt_drives.v_belt_capacity import V_BELT_CAPACITY
from generators.belt_drives.v_belt_count import V_BELT_COUNT
from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import (
    Choose,
    Given,
    Quantity,
    Require,
    Slip,
    Step,
    Verdict,
    Wording,
    choose_between,
    effect_of_change,
    find_the_wrong_step,
    judge_design,
    open_design,
    which_governs,
    word,
)

GOVERNING_PULLEY = which_governs(
    FLAT_WIDTH, "flat-belt-governing-pulley", "On which pulley a belt slips first", "governing_pulley",
    wording=Wording("""An open flat belt runs from a lagged motor pulley of {driver_diameter} to a plain cast iron
        pulley of {driven_diameter}, on centres of {centre_distance:m}. The coefficient of friction is
        {friction_coefficient} on the first and {large_pulley_friction} on the second. The pulley on which the belt
        would slip first governs the design.""", fixed={"arrangement": "open"}),
    givens=[Given("large_pulley_friction", between=("0.7 * friction_coefficient", "friction_coefficient - 0.01"),
                  step=0.01, optional=True)],
    via=["wrap_angle"], slips=[], marks=(3, 7))

BEST_CHANGE = which_governs(
    INITIAL_TENSION, "belt-best-change", "Which change raises a belt's power most", "best_change", wording=1,
    givens=[Given("improved_wrap_angle", between=("wrap_angle + const(10, 'deg')", 200), step=5, optional=True),
            Given("friction_increase", between=(10, 25), step=5, optional=True)],
    via=["initial_tension"], marks=(7, 14))

FASTER_BELT = effect_of_change(
    LENGTH_AND_POWER, "belt-speed-change", "Effect of a higher speed on a belt's power", "power", wording=1,
    text="The engine is then speeded up to {new_driver_speed}, with the same limit on the tension.",
    givens=[Given("driver_speed", between=("170000 / driver_diameter", "310000 / driver_diameter"), step=20),
            Given("new_driver_speed", between=("1.25 * driver_speed", "1.55 * driver_speed"), step=20)],
    via=["tension_ratio", "centrifugal_tension"], marks=(5, 12))

WRONG_STEP_IN_POWER = find_the_wrong_step(
    LENGTH_AND_POWER, "belt-power-wrong-step", "Find the wrong step in the power of a belt", "power", wording=1,
    figure=None)

WRONG_STEP_IN_COUNT = find_the_wrong_step(
    V_BELT_COUNT, "v-belt-wrong-step", "Find the wrong step in the power of a V-belt", "power_per_belt",
    slips=[
        tensions.FULL_GROOVE_ANGLE, tensions.GROOVE_IGNORED,
        Slip("the centrifugal tension added to the maximum, not taken off it",
             "tight_tension = maximum_tension + centrifugal_tension"),
        Slip("the speed not squared", "centrifugal_tension = belt_mass * belt_speed"),
        Slip("the tensions added, not subtracted",
             "power_per_belt = (tight_tension + slack_tension) * belt_speed / 1000"),
    ])

_WORKING_STRESS = Step("working_stress = tight_tension / (belt_width * belt_thickness) + centrifugal_stress",
                       assume=tensions.NET)
_STRESS_NOTATION = {"working_stress": Quantity(r"\sigma_w", "MPa", "greatest stress in the belt")}
_CRUSHER = """An open flat belt is to take {power} from a {driver_diameter} pulley at {driver_speed} to a
    {driven_diameter} pulley on a crusher, {centre_distance:m} away. The coefficient of friction is
    {friction_coefficient}. The belting has a density of {belt_density} and an allowable stress of {allowable_stress}.
    Allow for centrifugal tension but not for bending, with the belt about to slip."""

STOCK_BELT = judge_design(
    FLAT_WIDTH, "flat-belt-judge-width", "Judge whether a belt from stock is strong enough", "belt_safe",
    wording=Wording(_CRUSHER, fixed={"arrangement": "open"}),
    text="The store offers a belt {belt_width} wide and {belt_thickness} thick.",
    givens=[Given("belt_width", between=("0.75 * belt_width_required", "1.3 * belt_width_required"), step=10,
                  optional=True)],
    notation=_STRESS_NOTATION | {"belt_safe": word("whether it is safe", **SAFE_OR_NOT)},
    steps=[_WORKING_STRESS, Verdict("belt_safe", "working_stress <= allowable_stress")],
    slips=[Slip("the centrifugal stress left out", "working_stress = tight_tension / (belt_width * belt_thickness)")],
    via=["tension_ratio", "tight_tension"], marks=(5, 12))

V_BELT_FOR_FLAT = judge_design(
    COMPARISON, "v-belt-judge-replacement", "Judge whether a V-belt can carry a load that a flat belt cannot",
    "v_belt_enough", figure=None, slips=[tensions.CENTRIFUGAL_KEPT], without=["rope_gain"],
    wording=Wording("""The flat belt of a pump slips on its smaller pulley, which is {driver_diameter} in diameter and
        drives at {driver_speed} with an angle of contact of {wrap_angle}. A fitter proposes one V-belt in a groove of
        {groove_angle} at the same diameter. It would have a mass of {belt_mass}, a permissible tension of
        {maximum_tension} and a coefficient of friction of {friction_coefficient}. The pump needs {power}."""),
    givens=[Given("belt_mass", between=(0.3, 0.6), step=0.05), Given("maximum_tension", between=(600, 1400), step=100),
            Given("power", between=("max(0.8 * v_belt_power, 1.05 * flat_belt_power)", "1.2 * v_belt_power"),
                  step=0.5)],
    notation={"v_belt_enough": word("whether it can drive the pump", enough="yes", not_enough="no")},
    steps=[Verdict("v_belt_enough", "v_belt_power >= power")],
    via=["centrifugal_tension", "v_belt_tension_ratio"])

_MOTOR_SPEED = Given("driver_speed", choices=[720, 960, 1440], optional=True)

TWO_V_BELT_SETS = choose_between(
    V_BELT_CAPACITY, "v-belt-choose-set", "Choose the set of V-belts that carries more", "power",
    wording=Wording("""Two V-belt drives are offered for a motor at {driver_speed}. Design A has {belt_count} belts on a
        driving pulley of {driver_diameter}. Design B has {new_belt_count} of the same belts on one of
        {new_driver_diameter}. In both, the least angle of contact is {wrap_angle}, the groove angle is {groove_angle}
        and the coefficient of friction is {friction_coefficient}. A belt has a section of {belt_area}, a density of
        {belt_density} and an allowable stress of {allowable_stress}. The design that can carry more is the better."""),
    givens=[_MOTOR_SPEED, Given("belt_count", between=(3, 6)),
            Given("new_belt_count", between=("belt_count - 1", "belt_count - 1")),
            Given("new_driver_diameter", between=("1.15 * driver_diameter", "1.7 * driver_diameter"), step=25)],
    notation={"power": Quantity("P", "kW", "power capacity")},
    via=["tension_ratio", "maximum_tension"], marks=(7, 14))

FLAT_BELT_SECTION = open_design(
    FLAT_WIDTH, "flat-belt-open-design", "Choose the width and thickness of a flat belt",
    wording=Wording(_CRUSHER, fixed={"arrangement": "open"}),
    choose=[Choose("belt_thickness = min(driver_diameter / 45, const(10, 'mm'))"),
            Choose("belt_width = 1.04 * belt_width_required", to=5)],
    notation=_STRESS_NOTATION, steps=[_WORKING_STRESS],
    demands={
        "the belt is at least 5 mm thick, but no thicker than 1/30 of the smaller pulley's diameter":
            "5 <= belt_thickness <= driver_diameter / 30",
        "it is at least 8 times as wide as it is thick": "belt_width >= 8 * belt_thickness",
        "its greatest stress is from 85 to 100 % of the allowable":
            "0.85 * allowable_stress <= working_stress <= allowable_stress",
    },
    figures=["tight_tension", "working_stress"], marks=(5, 14))

# The count is chosen once the power of one belt is known, so it needs a step there for the choice to replace.
_AFTER_ONE_BELT = V_BELT_CAPACITY.steps.index(tensions.POWER_PER_BELT) + 1
_COUNT = Choose("belt_count = power_needed / power_per_belt")

V_BELT_DRIVE = open_design(
    replace(V_BELT_CAPACITY,
            steps=[*V_BELT_CAPACITY.steps[:_AFTER_ONE_BELT], _COUNT, *V_BELT_CAPACITY.steps[_AFTER_ONE_BELT:]]),
    "v-belt-open-design", "Choose the pulley and the number of V-belts",
    wording=Wording("""A V-belt drive is to take {power_needed} from a motor at {driver_speed}. The belts in stock have
        a section of {belt_area}, a density of {belt_density} and an allowable stress of {allowable_stress}. The groove
        angle is {groove_angle} and the coefficient of friction is {friction_coefficient}. The centres will be set to
        give an angle of contact of {wrap_angle} on the motor's pulley, which is the smaller."""),
    givens=[Given("power_needed", between=(20, 75), step=2.5), Given("belt_area", between=(150, 300), step=25),
            Given("allowable_stress", between=(2, 3), step=0.25), _MOTOR_SPEED],
    notation={"power_needed": Quantity("P_0", "kW", "power needed"),
              "power": Quantity("P", "kW", "power that the set can transmit")},
    choose=[Choose("driver_diameter = conv(60000) * const(18, 'm/s') / (pi * driver_speed)", to=10), _COUNT],
    steps=[Require("belt_count == floor(belt_count)", "the number of belts must be whole")],
    demands={
        "the belt speed is from 10 to 25 m/s": "10 <= belt_speed <= 25",
        "there are at most 10 belts": "belt_count <= 10",
        "the set can transmit the power needed, with no more than 25 % to spare":
            "power_needed <= power <= 1.25 * power_needed",
    },
    figures=["belt_speed", "power_per_belt", "power"], marks=(7, 14))
