"""K5 and K6: judging a bearing, choosing between two, and an open design."""

from dataclasses import replace

from generators.rolling_bearings.cyclic import CYCLIC
from generators.rolling_bearings.equivalent_load import EQUIVALENT_LOAD
from generators.rolling_bearings.life import LIFE
from generators.rolling_bearings.load_life import SERVICE_TEXT
from generators.rolling_bearings.notation import AGAINST_A_LIFE_WANTED
from generators.rolling_bearings.static import STATIC
from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import (
    Choose,
    Family,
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

_LONG_ENOUGH = {
    **AGAINST_A_LIFE_WANTED,
    "promised_hours": Quantity("L_h", "hour", "life wanted in hours"),
    "life_enough": word("whether the bearing is adequate", adequate="yes", inadequate="no", not_adequate="no",
                        **SAFE_OR_NOT),
}
_PROMISE = Given("promised_hours", between=("0.6 * rating_life_hours", "1.5 * rating_life_hours"), step=500)
_LASTS = Verdict("life_enough", "rating_life_hours >= promised_hours")

PROPOSED_BEARING = judge_design(
    EQUIVALENT_LOAD, "rolling-bearing-judge-life", "Judge whether a proposed bearing will last", "life_enough",
    text="The buyer of the drive demands a rating life of {promised_hours}.",
    notation=_LONG_ENOUGH, givens=[_PROMISE], steps=[_LASTS], conditions=["2000 <= promised_hours <= 40000"],
    via=["axial_to_static_ratio", "equivalent_load", "rating_life_million_rev"], marks=(7, 12))

PROPOSED_FOR_CYCLE = judge_design(
    CYCLIC, "rolling-bearing-judge-cycle", "Judge a bearing for a cycle of loads", "life_enough", wording=1,
    text="The winch is to be sold with a rating life of {promised_hours} for this bearing.",
    notation=_LONG_ENOUGH, givens=[_PROMISE], steps=[_LASTS], conditions=["2000 <= promised_hours <= 40000"],
    via=["mean_speed", "equivalent_load", "rating_life_million_rev"], marks=(8, 14))

PROPOSED_AT_REST = judge_design(
    STATIC, "rolling-bearing-judge-static", "Judge a bearing that stands still under load", "safe", wording=1,
    via=["static_equivalent_load"], marks=(3, 5))

BALL_OR_ROLLER = choose_between(
    LIFE, "rolling-bearing-choose-type", "Choose between a ball and a roller bearing", "rating_life_hours",
    wording=Wording("""A bearing of a stone crusher carries a radial load of {radial_load} at {speed}. """
        + SERVICE_TEXT + " Design A is a ball bearing with a dynamic load rating of {dynamic_rating:kN}.",
        fixed={"bearing_type": "ball"}, givens=[Given("speed", between=(200, 900), step=20)]),
    text="""Design B is a {new_bearing_type} bearing with a dynamic load rating of {new_dynamic_rating:kN}. The one with
        the longer rating life is the better.""",
    givens=[Given("new_bearing_type", choices=["roller"]),
            Given("new_dynamic_rating", between=("0.72 * dynamic_rating", "0.95 * dynamic_rating"), step=500)],
    via=["equivalent_load"])

_SPACING = Choose("bearing_spacing = 2.5 * overhang", to=10)
_RATING = Choose("dynamic_rating = 1.05 * service_factor * radial_load * cbrt(60 * speed * promised_hours / 10**6)",
                 to=500, empirical=True)


def _overhung_shaft() -> Family:
    """The life of the nearer bearing, whose load now follows from the spacing that the student chooses."""
    reaction = Step("radial_load = belt_pull * (overhang + bearing_spacing) / bearing_spacing",
                    note="moments about the far bearing")
    return replace(LIFE, givens=[given for given in LIFE.givens if given.name != "radial_load"],
                   steps=[_SPACING, reaction, _RATING, *LIFE.steps])


OPEN_SHAFT = open_design(
    _overhung_shaft(), "rolling-bearing-open-design", "Choose the spacing and the rating of a fan's bearings",
    wording=Wording("""The shaft of a fan turns at {speed} in two ball bearings. Its pulley lies {overhang} outside the
        nearer bearing, and the belt pulls on it with {belt_pull}; other loads are negligible. The nearer bearing is to
        have a rating life of {promised_hours}, with a service factor of {service_factor}.""",
        fixed={"bearing_type": "ball"}, givens=[Given("speed", between=(600, 1800), step=60)]),
    notation={
        **_LONG_ENOUGH,
        "belt_pull": Quantity("F", "N", "pull of the belt"),
        "overhang": Quantity("a", "mm", "overhang of the pulley"),
        "bearing_spacing": Quantity("l", "mm", "distance between the bearings"),
        "radial_load": Quantity("F_r", "N", "radial load on the nearer bearing"),
        "dynamic_rating": Quantity("C", "N", "dynamic load rating to be specified"),
    },
    givens=[Given("belt_pull", between=(1000, 4000), step=100), Given("overhang", between=(80, 200), step=10),
            Given("promised_hours", between=(8000, 30000), step=1000)],
    choose=[_SPACING, _RATING],
    demands={
        "the distance between the bearings is from 2 to 4 times the overhang":
            "2 * overhang <= bearing_spacing <= 4 * overhang",
        "the actual rating life is from 1 to 1.5 times the life wanted":
            "promised_hours <= rating_life_hours <= 1.5 * promised_hours",
    },
    figures=["radial_load", "rating_life_hours"], marks=(5, 10))
