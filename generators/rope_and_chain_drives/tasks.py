"""Tasks at the other Bloom levels."""

from generators.belt_drives import tensions
from generators.rope_and_chain_drives import chains
from generators.rope_and_chain_drives.chain_geometry import CHAIN_GEOMETRY
from generators.rope_and_chain_drives.chain_rating import CHAIN_RATING
from generators.rope_and_chain_drives.chain_selection import CHAIN_SELECTION
from generators.rope_and_chain_drives.fibre_rope import FIBRE_ROPE
from generators.rope_and_chain_drives.polygonal_effect import POLYGONAL_EFFECT
from generators.rope_and_chain_drives.wire_rope import WIRE_ROPE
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
    multiple_choice,
    open_design,
    proportion,
    which_governs,
    word,
)

BENDING_AND_DRUM = proportion(
    WIRE_ROPE, "wire-rope-drum-proportion", "Bending stress in a wire rope on another drum", "drum_ratio",
    [1.1, 1.2, 1.25, 1.4, 1.5, 1.6, 2], "bending_stress",
    wording=Wording("A wire rope is moved to a drum whose diameter is {change_factor} times that of the old one."))

RATING_CHOICE = multiple_choice(
    CHAIN_RATING, "chain-rating-choice", "Power for which a chain can be recommended", "rated_power",
    slips=[*CHAIN_RATING.slips,
           Slip("the strand factor left out", "rated_power = table_rating * tooth_factor / service_factor"),
           Slip("the service factor left out", "service_factor = 1")])

CHAIN_SPEED_CHOICE = multiple_choice(
    POLYGONAL_EFFECT, "chain-speed-choice", "Mean speed of a chain", "chain_speed",
    wording=Wording("A sprocket of {driver_teeth} teeth drives a chain of {chain_pitch} pitch at {driver_speed}."),
    slips=[
        Slip("the length of chain in one turn multiplied by pi", "chain_speed = pi * chain_speed"),
        Slip("the length of chain in one turn multiplied by 2 pi", "chain_speed = 2 * pi * chain_speed"),
        Slip("the radius used in place of the diameter", "chain_speed = chain_speed / 2"),
        Slip("the pi left out of the circumference", "chain_speed = chain_speed / pi"),
        Slip("the diameter used in place of the radius", "chain_speed = 2 * chain_speed"),
    ])

WRONG_STEP = find_the_wrong_step(
    FIBRE_ROPE, "rope-drive-wrong-step", "Find the wrong step in the power of a rope", "power_per_rope",
    slips=[
        tensions.FULL_GROOVE_ANGLE, tensions.GROOVE_IGNORED,
        Slip("the mass divided by g, as if it were a weight", "centrifugal_tension = rope_mass * rope_speed**2 / 9.81"),
        Slip("the centrifugal tension added to the maximum, not taken off it",
             "tight_tension = maximum_tension + centrifugal_tension"),
        Slip("the slack side forgotten", "power_per_rope = tight_tension * rope_speed / 1000"),
    ])

LARGER_DRUM = effect_of_change(
    WIRE_ROPE, "wire-rope-drum-change", "Effect of a larger drum on a rope's factor of safety", "factor_of_safety",
    wording=2, text="The drum is then replaced by one of {new_drum_ratio} rope diameters.",
    givens=[Given("drum_ratio", between=(45, 70), step=5), Given("new_drum_ratio", between=(90, 120), step=10),
            WIRE_ROPE.wordings[2].givens[0]],
    via=["bending_load", "total_load"], marks=(7, 14))

MORE_TEETH = effect_of_change(
    POLYGONAL_EFFECT, "chain-teeth-change", "Effect of more teeth on the chordal rise", "chordal_rise",
    wording=Wording("A noisy chain of {chain_pitch} pitch runs on a sprocket of {driver_teeth} teeth."),
    text="The sprocket is changed for one of {new_driver_teeth} teeth.",
    givens=[Given("new_driver_teeth", between=("driver_teeth + 3", 31))], via=["driver_pitch_diameter"],
    few_variants="six pitches and two numbers of teeth settle the answers")

WEIGHT_OR_BENDING = which_governs(
    WIRE_ROPE, "wire-rope-weight-or-bending", "Whether its own weight or its bending loads a rope more", "greater_load",
    wording=Wording("""A 6 × 19 wire rope of {rope_diameter} diameter hangs {rope_length} down a mine shaft from a drum
        {drum_ratio} rope diameters across. Its own weight and its bending on the drum both reduce the load that it can
        lift.""", fixed={"incline_angle": 90}),
    givens=[Given("rope_length", between=(400, 1200), step=50), Given("drum_ratio", between=(70, 120), step=10),
            Given("rope_diameter", between=(16, 50), step=2, optional=True)],
    notation={"greater_load": word("which load (weight or bending) is the greater", own_weight="weight",
                                   rope_weight="weight", self_weight="weight", bending_load="bending")},
    steps=[Verdict("greater_load", {"weight": "rope_weight >= bending_load"}, "bending")],
    without=["load"], via=["bending_stress"], marks=(3, 7))

_SAFE_POWER = "strand_count * strand_breaking_load * chain_speed / (1000 * required_factor_of_safety)"

CHAIN_IN_STOCK = judge_design(
    CHAIN_SELECTION, "chain-judge-safety", "Judge whether a roller chain is safe", "is_safe",
    wording=Wording("""A {strand_count:1=simplex|2=duplex} roller chain of {chain_pitch} pitch is proposed for a drive
        of {power}, from a sprocket of {driver_teeth} teeth at {driver_speed}, on centres of
        {centre_distance_in_pitches} pitches. Each strand breaks at {strand_breaking_load:kN} and has a mass of
        {strand_mass}. The factor of safety must be at least {required_factor_of_safety}.""", draw=chains.a_chain),
    givens=[Given("strand_count", between=(1, 2), optional=True),
            Given("power", step=0.5, between=(f"0.65 * {_SAFE_POWER}", f"1.15 * {_SAFE_POWER}"))],
    without=["strand_count"], conditions=["2 <= power <= 75"],
    via=["chain_pull", "centrifugal_tension", "sag_tension"], marks=(5, 10))

ROPE_IN_SERVICE = judge_design(
    WIRE_ROPE, "wire-rope-judge-safety", "Judge whether a hoisting rope is safe", "rope_safe", wording=2,
    text="The mine's rules call for a factor of safety of {required_factor_of_safety}.",
    givens=[Given("rope_diameter", between=("0.8 * rope_diameter_required", "1.2 * rope_diameter_required"), step=2,
                  optional=True)],
    notation={"rope_safe": word("whether the rope may stay in service", **SAFE_OR_NOT)},
    steps=[Verdict("rope_safe", "factor_of_safety >= required_factor_of_safety")],
    via=["rope_weight", "bending_load", "total_load"], marks=(5, 12))

TWO_SPROCKETS = choose_between(
    CHAIN_SELECTION, "chain-choose-sprocket", "Choose the chain drive with the greater factor of safety",
    "factor_of_safety", marks=(7, 14), via=["chain_pull", "new_chain_pull"], slips=[],
    wording=Wording("""A conveyor takes {power} by a {strand_count:1=simplex} roller chain from a shaft at
        {driver_speed}, on centres of {centre_distance_in_pitches} pitches. Design A has a sprocket of {driver_teeth}
        teeth and a chain of {chain_pitch} pitch that breaks at {strand_breaking_load:kN} and has a mass of
        {strand_mass}. Design B has {new_driver_teeth} teeth and a lighter chain, of {new_chain_pitch} pitch,
        {new_strand_breaking_load:kN} and {new_strand_mass}. The design with the greater factor of safety is the
        better.""", fixed={"strand_count": 1}, draw=chains.neighbouring_chains),
    givens=[Given("driver_teeth", between=(17, 19)), Given("new_driver_teeth", between=(25, 37), step=2),
            Given("power", between=("max(2, strand_breaking_load * chain_speed / 25000)",
                                    "strand_breaking_load * chain_speed / 12000")),
            *(Given(f"new_{name}") for name in chains.CHAIN_DATA)],
    without=["strand_count"], conditions=["power <= 60"])

ROPE_AND_DRUM = open_design(
    WIRE_ROPE, "wire-rope-open-design", "Choose a hoisting rope and its drum",
    wording=Wording("""A 6 × 19 wire rope is to raise {load:kN} up a {incline_angle:90=vertical} shaft {rope_length}
        deep, with an acceleration of {acceleration}. The required factor of safety is {required_factor_of_safety}.""",
        fixed={"incline_angle": 90}),
    choose=[Choose("drum_ratio = 80"), Choose("rope_diameter = rope_diameter_required")],
    demands={
        "the drum is from 60 to 100 rope diameters across": "60 <= drum_ratio <= 100",
        "the actual factor of safety is at least the required one, and at most 15 % above it":
            "required_factor_of_safety <= factor_of_safety <= 1.15 * required_factor_of_safety",
    },
    figures=["bending_load", "total_load", "factor_of_safety"], marks=(7, 14))

SPROCKETS_AND_LINKS = open_design(
    CHAIN_GEOMETRY, "chain-open-design", "Choose the sprockets and the number of links",
    wording=Wording("""A roller chain of {chain_pitch} pitch is to drive a mixer at about {driven_speed} from a shaft at
        {driver_speed}. The layout puts the shafts about {centre_distance} apart."""),
    choose=[Choose("driver_teeth = 21"), Choose("driven_teeth = driven_teeth_required"),
            Choose("link_count = link_count_required", to=2)],
    notation={"actual_speed": Quantity("N_a", "rpm", "actual speed of the mixer", tolerance=0.005)},
    steps=[Step("actual_speed = driver_speed * driver_teeth / driven_teeth"),
           Require("driver_teeth == floor(driver_teeth) and driven_teeth == floor(driven_teeth)",
                   "the numbers of teeth must be whole")],
    without=["abs("],
    demands={
        "the driving sprocket has from 17 to 27 teeth": "17 <= driver_teeth <= 27",
        "the mixer's speed is within 3 % of that wanted": "0.97 * driven_speed <= actual_speed <= 1.03 * driven_speed",
        "the number of links is even": "link_count == 2 * floor(link_count / 2)",
        "the exact centre distance is within 3 % of the layout's":
            "0.97 * centre_distance <= corrected_centre_distance <= 1.03 * centre_distance",
    },
    figures=["actual_speed", "corrected_centre_distance"], marks=(5, 12))
