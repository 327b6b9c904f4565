"""Tasks on power screws, from K2 to K6."""

from generators.power_screws import thread
from generators.power_screws.figures import screw_and_nut
from generators.power_screws.jack import JACK
from generators.power_screws.lead_screw import LEAD_SCREW
from generators.power_screws.self_locking import SELF_LOCKING
from generators.power_screws.stresses import NUT_TEXT, STRESSES
from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import (
    Choose,
    Given,
    Quantity,
    Verdict,
    Wording,
    choose_between,
    effect_of_change,
    find_the_wrong_step,
    judge_design,
    multiple_choice,
    open_design,
    proportion,
    word,
)

_ALLOWABLE_SHEAR = {"allowable_shear_stress": Quantity(r"\tau_a", "MPa", "allowable shear stress")}
_SHEAR_TEXT = "The allowable shear stress in the core is {allowable_shear_stress}."

LEVER_AND_EFFORT = proportion(
    JACK, "power-screw-lever-ratio", "How the effort on a jack varies with its lever", "lever_length",
    [0.5, 0.8, 1.25, 1.5, 1.6, 2, 2.5], "raising_effort",
    wording=Wording("""The lever of a screw jack is replaced by one {change_factor} times as long. The screw, the load
        and the friction stay the same.""", givens=[Given("lever_length", between=(400, 800), step=100)]))

TORQUE_CHOICE = multiple_choice(
    JACK, "power-screw-torque-choice", "Torque at the thread of a screw jack", "thread_torque", wording=1)

EFFICIENCY_CHOICE = multiple_choice(
    SELF_LOCKING, "power-screw-efficiency-choice", "Efficiency of a thread", "efficiency",
    givens=[Given("starts", choices=[2, 3], default=1)])

DRY_THREAD = effect_of_change(
    JACK, "power-screw-friction-change", "Effect of a dry thread on the effort of a jack", "raising_effort",
    text="""After long neglect the coefficient of friction at the thread rises to {new_friction_coefficient}, while the
        collar is unchanged.""",
    givens=[Given("new_friction_coefficient", between=("friction_coefficient + 0.05", 0.25), step=0.01)],
    via=["collar_torque", "thread_torque", "new_thread_torque"], marks=(7, 12))

WRONG_POWER = find_the_wrong_step(
    LEAD_SCREW, "power-screw-power-wrong-step", "Find the wrong step in the power of a screw", "power", wording=1)

PROPOSED_SCREW = judge_design(
    STRESSES, "power-screw-judge-core", "Judge the screw proposed for a jack", "safe", text=_SHEAR_TEXT,
    notation={**_ALLOWABLE_SHEAR,
              "safe": word("whether the core is strong enough", **SAFE_OR_NOT)},
    givens=[Given("allowable_shear_stress", step=5,
                  between=("max(0.8 * maximum_shear_stress, 25)", "1.25 * maximum_shear_stress"))],
    steps=[Verdict("safe", "maximum_shear_stress <= allowable_shear_stress")],
    via=["body_torque", "compressive_stress", "torsional_stress"], marks=(6, 10))

TWO_THREADS = choose_between(
    SELF_LOCKING, "power-screw-choose-thread", "Choose between a quicker and a smoother thread", "efficiency",
    wording=Wording(f"""The feed screw of a press is to have a square thread of {thread.SIZE_TEXT}. Design A is
        {thread.STARTS_TEXT} and runs in a bronze nut, with a coefficient of friction of {{friction_coefficient}}.""",
        fixed={"starts": 1}, givens=[Given("friction_coefficient", between=(0.06, 0.11), step=0.005)]),
    text="""Design B has {new_starts} starts and runs in a cast iron nut, with a coefficient of friction of
        {new_friction_coefficient}. The more efficient thread is the better.""",
    givens=[Given("new_starts", choices=[2]), Given("new_friction_coefficient", between=(0.13, 0.2), step=0.005)],
    without=["abs("], slips=[thread.PITCH_AS_LEAD, thread.QUOTED_AS_MEAN], via=["helix_angle", "new_helix_angle"],
    marks=(5, 8))

OPEN_SCREW = open_design(
    STRESSES, "power-screw-open-design", "Choose the screw and nut of a jack",
    wording=Wording(f"""A short screw jack with a square thread is to lift {{load:kN}}. {thread.FRICTION_TEXT}
        {_SHEAR_TEXT} {NUT_TEXT}""",
        givens=[Given("load", between=(20000, 100000), step=2000),
                Given("allowable_bearing_pressure", between=(12, 18))]),
    notation=_ALLOWABLE_SHEAR,
    givens=[Given("allowable_shear_stress", between=(35, 55), step=5)],
    choose=[Choose("nominal_diameter = 1.15 * sqrt(load / allowable_shear_stress)", to=2),
            Choose("pitch = nominal_diameter / 6.5"), Choose("thread_count = thread_count_required")],
    demands={
        "the pitch is from 0.14 to 0.22 times the nominal diameter":
            "0.14 * nominal_diameter <= pitch <= 0.22 * nominal_diameter",
        "the thread is self-locking": "friction_angle > helix_angle",
        "the maximum shear stress in the core is from 70 to 100 % of the allowable":
            "0.7 * allowable_shear_stress <= maximum_shear_stress <= allowable_shear_stress",
        "the nut has enough threads for the bearing pressure, and at most two to spare":
            "thread_count_required <= thread_count <= ceil(thread_count_required) + 2",
    },
    figures=["body_torque", "maximum_shear_stress", "nut_height"], key_figure=screw_and_nut, marks=(8, 14))
