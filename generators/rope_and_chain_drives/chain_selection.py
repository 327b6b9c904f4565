"""Choosing a roller chain by strength alone; a maker's wear rating often calls for a larger one.

Several strands are that many times as strong and as heavy. The service factor enters the choice but not the check.
"""

from generators.rope_and_chain_drives import chains
from generators.verdicts import SAFE_OR_NOT
from qbank.authoring import (
    Ask,
    Family,
    Given,
    Lookup,
    Quantity,
    Require,
    Round,
    Slip,
    Step,
    TrialStep,
    Verdict,
    Wording,
    word,
)

_NOTATION = chains.NOTATION | {
    "design_power": Quantity("P_d", "kW", "design power"),
    "pitch_limit": Quantity("p_{max}", "mm", "greatest pitch for the speed"),
    "design_pull": Quantity("F_d", "N", "design pull"),
    "allowable_pull": Quantity("F_a", "N", "allowable pull of one strand"),
    "required_factor_of_safety": Quantity("f_{req}", "", "required factor of safety"),
    "strand_limit": Quantity("n_{max}", "", "greatest number of strands", whole=True),
    "strand_count_required": Quantity("n_{req}", "", "number of strands before rounding"),
    "strand_count": Quantity("n", "", "number of strands", whole=True),
    "centre_distance_in_pitches": Quantity("C_p", "", "centre distance in pitches"),
    "sag_coefficient": Quantity("k", "", "sag coefficient"),
    "centrifugal_tension": Quantity("F_c", "N", "centrifugal tension"),
    "sag_tension": Quantity("F_s", "N", "tension due to sag"),
    "factor_of_safety": Quantity("f", "", "actual factor of safety"),
    "is_safe": word("whether the chain is safe", **SAFE_OR_NOT),
}
_KNOWN = [f"known({name})" for name in chains.CHAIN_DATA]
_TRIAL: list[TrialStep] = [
    chains.SPEED,
    chains.PULL,
    Step("design_pull = service_factor * chain_pull"),
    Step("allowable_pull = strand_breaking_load / required_factor_of_safety"),
    Step("strand_count_required = design_pull / allowable_pull",
         assume="Use the fewest strands whose total breaking load gives the required factor of safety on the design "
                "pull, which is the driving pull times the service factor."),
]
_TOTAL_PULL = "(chain_pull + centrifugal_tension + sag_tension)"

CHAIN_SELECTION = Family(
    "roller-chain-selection", "Choosing a roller chain by breaking load, and its factor of safety",
    notation=_NOTATION,
    givens=[
        Given("power", between=(5, 30), step=2.5),
        Given("driver_speed", between=(300, 1200), step=50),
        Given("driver_teeth", between=(17, 27), step=2),
        Given("service_factor", between=(1.25, 2), step=0.25),
        Given("required_factor_of_safety", between=(8, 14), step=0.5),
        Given("strand_limit", between=(2, 3), default=1),
        Given("centre_distance_in_pitches", between=(30, 50), step=5, default=40),
        Given("sag_coefficient", default=6, zero=True,
              says={6: "The drive is horizontal: its sag coefficient is 6."}),
        *(Given(name, optional=True) for name in (*chains.CHAIN_DATA, "strand_count")),
    ],
    steps=[
        Require(f"({' and '.join(_KNOWN)}) or not ({' or '.join(_KNOWN)})",
                "a given chain needs all three of chain_pitch, strand_breaking_load and strand_mass"),
        chains.REAL_SPROCKET,
        Step("design_power = service_factor * power"),
        Step("pitch_limit = 25 * (900 / driver_speed)**(2 / 3)", empirical=True, data_book=True),
        Lookup(chains.ROLLER_CHAINS, ["chain_number", *chains.CHAIN_DATA], when="not known(chain_pitch)", trial=_TRIAL,
               where="chain_pitch <= pitch_limit and strand_count_required <= strand_limit",
               assume="Choose the listed chain of least pitch that will do, within the limit of pitch for the speed.",
               otherwise="no chain in the table is strong enough at a pitch that suits the speed; allow more strands"),
        # Reports the pitch of a given chain among the results.
        Step("chain_pitch = chain_pitch"),
        *_TRIAL,
        Round("strand_count = strand_count_required"),
        Step("centrifugal_tension = strand_count * strand_mass * chain_speed**2"),
        Step("sag_tension = sag_coefficient * strand_count * strand_mass * const(9.81, 'm/s**2')"
             " * centre_distance_in_pitches * chain_pitch / conv(1000)", data_book=True),
        Step("static_factor_of_safety = strand_count * strand_breaking_load / chain_pull"),
        Step(f"factor_of_safety = strand_count * strand_breaking_load / {_TOTAL_PULL}",
             assume="The actual factor of safety is on the sum of the plain driving pull and the centrifugal and sag "
                    "tensions."),
        Verdict("is_safe", "factor_of_safety >= required_factor_of_safety"),
    ],
    scratch=["strand_breaking_load", "strand_mass"],
    conditions=["2 <= chain_speed <= 15", "0.03 <= strand_count - strand_count_required <= 0.97",
                "strand_count <= 4 and strand_count_required >= 0.4", "chain_pitch <= pitch_limit"],
    slips=[
        Slip("the service factor left out of the design pull", "design_pull = chain_pull"),
        Slip("the weight per metre used as the mass",
             "centrifugal_tension = strand_count * strand_mass * 9.81 * chain_speed**2"),
        Slip("the breaking load of one strand used for the whole chain",
             f"factor_of_safety = strand_breaking_load / {_TOTAL_PULL}"),
    ],
    wordings=[
        Wording("""A roller chain of at most {strand_limit} strands is to carry {power} to a compressor, from a sprocket
            of {driver_teeth} teeth at {driver_speed}. The service factor is {service_factor} and the required factor of
            safety is {required_factor_of_safety}. The centre distance is {centre_distance_in_pitches} pitches."""),
        Wording("""A bucket elevator takes {power} through a roller chain of {chain_pitch} pitch, from a sprocket of
            {driver_teeth} teeth turning at {driver_speed}. One strand breaks at {strand_breaking_load:kN}. The service
            factor is {service_factor}, and a factor of safety of {required_factor_of_safety} is required. A strand has
            a mass of {strand_mass}, and the centres are {centre_distance_in_pitches} pitches apart.""",
            draw=chains.a_chain,
            asks=[Ask((2, 3), ["chain_speed", "chain_pull"]),
                  Ask((4, 6), ["strand_count"], via=["chain_speed", "design_pull", "strand_count_required"]),
                  Ask((7, 12), ["strand_count", "centrifugal_tension", "sag_tension", "factor_of_safety"],
                      via=["chain_pull", "strand_count_required"])]),
    ],
    asks=[
        Ask((7, 9), ["chain_number", "strand_count"], via=["pitch_limit", "design_pull"], weights={"chain_number": 2},
            lead="Select the chain, giving"),
        Ask((10, 14), ["chain_number", "strand_count", "factor_of_safety"], lead="Select the chain, giving",
            via=["pitch_limit", "design_pull", "centrifugal_tension"],
            weights={"chain_number": 2, "factor_of_safety": 2}),
    ],
)
