"""Tasks that are a family again, with more steps and another request: K2, K4, K5 and K6."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, TypedDict, Unpack

from qbank.bank.family import BEFORE_THE_CHANGE, IN_DESIGN_A, NEW, Family
from qbank.bank.given import Given
from qbank.bank.item import Drawing, Level
from qbank.bank.wording import Ask, Wording
from qbank.solver.formula import names_in, rename
from qbank.solver.method import Slip, with_trials
from qbank.solver.quantity import Notation, Quantity, word
from qbank.solver.searches import AnyStep
from qbank.solver.steps import Choose, Demand, Step, Verdict


class Extras(TypedDict, total=False):
    """What any task may add to its family."""

    wording: Wording | int
    """One of the family's by its place (the first, unless given), or one of the task's own."""
    text: str
    """Sentences after the wording."""
    marks: tuple[float, float]
    via: Sequence[str]
    """More boxes on the way."""
    notation: Notation
    givens: Sequence[Given]
    steps: Sequence[AnyStep]
    conditions: Sequence[str]
    without: Sequence[str]
    """Leaves out those of the family's conditions that contain any of these texts."""
    slips: Sequence[Slip]
    """In place of the family's."""
    figure: Drawing | None
    key_figure: Drawing
    few_variants: str


def derived(
    base: Family,
    id: str,
    title: str,
    bloom: Level,
    ask: Ask,
    extras: Extras,
    *,
    balance: str = "",
    any_data: bool = False,
) -> Family:
    """The family with the extras added, one wording and one request."""
    wording = _wording(base, extras)
    givens = extras.get("givens", ())
    own = {given.name for given in givens}
    wording = replace(
        wording,
        text=f"{wording.text} {extras.get('text', '')}",
        givens=[given for given in wording.givens if given.name not in own],
        asks=(),
        figure=extras.get("figure", wording.figure),
    )
    ask = replace(ask, marks=extras.get("marks", ask.marks), via=[*ask.via, *extras.get("via", ())])
    return replace(
        base,
        id=id,
        title=title,
        bloom=bloom,
        about=[base.id, *base.about],
        notation={**base.notation, **extras.get("notation", {})},
        # The task's givens are drawn last, so that their ranges can depend on the family's results.
        givens=[*(given for given in base.givens if given.name not in own), *givens],
        steps=[*base.steps, *extras.get("steps", ())],
        wordings=[wording],
        asks=[ask],
        conditions=[*_conditions(base, extras), *extras.get("conditions", ())],
        slips=extras.get("slips", base.slips),
        figure=extras.get("figure", base.figure),
        key_figure=extras.get("key_figure"),
        balance=balance,
        few_variants=extras.get("few_variants", base.few_variants),
        any_data=any_data,
        is_task=True,
    )


def _wording(base: Family, extras: Extras) -> Wording:
    wording = extras.get("wording", 0)
    return base.wordings[wording] if isinstance(wording, int) else wording


def _conditions(base: Family, extras: Extras) -> list[str]:
    return [text for text in base.conditions if not any(part in text for part in extras.get("without", ()))]


def which_governs(base: Family, id: str, title: str, verdict: str, **extras: Unpack[Extras]) -> Family:
    """K4: work out each criterion and say which one decides. Each wins equally often."""
    return _decided(base, id, title, "K4", verdict, extras)


def judge_design(base: Family, id: str, title: str, verdict: str, **extras: Unpack[Extras]) -> Family:
    """K5: judge a proposed design by the deciding figure. Draw the proposal near the need, so that either can win."""
    return _decided(base, id, title, "K5", verdict, extras)


def _decided(base: Family, id: str, title: str, bloom: Level, verdict: str, extras: Extras) -> Family:
    steps = [*base.steps, *extras.get("steps", ())]
    decision = next(step for step in steps if step.target == verdict)
    given = {given.name for given in (*base.givens, *extras.get("givens", ()))}
    figures = sorted(decision.inputs - given)
    return derived(base, id, title, bloom, Ask((4, 7), [*figures, verdict]), extras, balance=verdict)


def _with_second_design(base: Family, changed: Sequence[str], how: str, extras: Extras) -> tuple[Family, Extras]:
    """Repeats, under names that start with `new_`, every step that the changed values reach.

    `how` turns a label into the second design's.
    """
    own = extras.get("steps", ())
    base = replace(base, steps=[*base.steps, *own], notation={**base.notation, **extras.get("notation", {})})
    wording = _wording(base, extras)
    supplied = {*wording.names, *wording.fixed, *(given.name for given in (*wording.givens, *extras.get("givens", ())))}
    supplied = (supplied | Wording(extras.get("text", "")).names) & base.given.keys() - {*changed}
    # A value that the question supplies stays as it is, although a step could have found it.
    live = [step for step in base.steps if step.target not in supplied or len(step.outputs) > 1]
    reached, repeated = set(changed), set[int]()
    while grown := [step for step in live if step.reads & reached and id(step) not in repeated]:
        reached.update(name for step in with_trials(grown) for name in step.outputs if name not in supplied)
        # An alternative for the same result may not read the change, and has to be repeated with it.
        repeated.update(map(id, grown), (id(step) for step in live if step.target in reached))
    names = {name: NEW + name for name in reached}

    def second(quantity: Quantity) -> Quantity:
        symbol = quantity.symbol
        symbol = f"({symbol})" if any(mark in symbol for mark in "/^' ") else symbol
        return replace(quantity, symbol=symbol and f"{symbol}'", label=how.format(quantity.label))

    def doubled(slip: Slip) -> Slip:
        equations = [f"{name} = {formula}" for name, formula in slip.formulae.items()]
        again = [
            rename(equation, names) for name, equation in zip(slip.formulae, equations, strict=True) if name in names
        ]
        return replace(slip, instead=[*equations, *again])

    more: dict[str, Any] = {
        "notation": {NEW + name: second(base.notation[name]) for name in reached if name in base.notation},
        "steps": [step.renamed(names) for step in base.steps if id(step) in repeated],
        "conditions": [
            *(rename(condition, names) for condition in _conditions(base, extras) if names_in(condition) & reached),
            *extras.get("conditions", ()),
        ],
        "slips": [doubled(slip) for slip in extras.get("slips", base.slips)],
    }
    return base, {**extras, **more}  # type: ignore[typeddict-item]


def _changed(givens: Sequence[Given]) -> list[str]:
    return [given.name.removeprefix(NEW) for given in givens if given.name.startswith(NEW)]


def _adding(extras: Extras, notation: Notation, steps: Sequence[AnyStep]) -> Extras:
    return {**extras, "notation": {**extras["notation"], **notation}, "steps": [*extras["steps"], *steps]}


def _first_design_labels(base: Family, result: str, ending: str, extras: Extras) -> dict[str, Quantity]:
    """For the boxes that the second design has too, so that each says which design it means."""
    boxed = [name for name in (result, *extras.get("via", ())) if NEW + name in extras["notation"]]
    return {name: replace(base.notation[name], label=base.notation[name].label + ending) for name in boxed}


def effect_of_change(base: Family, id: str, title: str, result: str, **extras: Unpack[Extras]) -> Family:
    """K4: find a result before and after a change. A given named `new_speed` is the changed `speed`."""
    base, extras = _with_second_design(base, _changed(extras["givens"]), "{} after the change", extras)
    label = f"percentage change in the {base.notation[result].label}"
    change = Quantity(r"\Delta", "percent", label, sign="an increase positive", absolute=0.5)
    step = Step(f"percentage_change = ({NEW}{result} - {result}) / {result} * conv(100)")
    notation = _first_design_labels(base, result, BEFORE_THE_CHANGE, extras)
    extras = _adding(extras, notation | {"percentage_change": change}, [step])
    extras["conditions"] = [*extras["conditions"], "abs(percentage_change) >= 8"]
    return derived(base, id, title, "K4", Ask((5, 7), [result, NEW + result, "percentage_change"]), extras)


def choose_between(
    base: Family, id: str, title: str, deciding: str, *, prefer_least: bool = False, **extras: Unpack[Extras]
) -> Family:
    """K5: choose design A or B by a deciding result. Givens named `new_...` are where B differs from A."""
    base, extras = _with_second_design(base, _changed(extras["givens"]), "{} in design B", extras)
    verdict = Verdict("better_design", {"A": f"{deciding} {'<' if prefer_least else '>'} {NEW}{deciding}"}, "B")
    notation = _first_design_labels(base, deciding, IN_DESIGN_A, extras)
    notation["better_design"] = word("which design is the better", design_A="A", design_B="B")
    extras = _adding(extras, notation, [verdict])
    ask = Ask((5, 7), [deciding, NEW + deciding, "better_design"])
    return derived(base, id, title, "K5", ask, extras, balance="better_design")


def proportion(
    base: Family, id: str, title: str, change: str, factors: Sequence[float], result: str, **extras: Unpack[Extras]
) -> Family:
    """K2: by what factor a result changes when a given is multiplied by `{change_factor}`, whatever the other data."""
    base, extras = _with_second_design(base, [change], "{} after the change", extras)
    notation = {
        "change_factor": Quantity(r"\lambda", "", f"factor on the {base.notation[change].label}"),
        "result_factor": Quantity(r"\Lambda", "", f"ratio of the new {base.notation[result].label} to the old"),
    }
    extras = _adding(extras, notation, [Step(f"result_factor = {NEW}{result} / {result}")])
    extras["steps"] = [Step(f"{NEW}{change} = change_factor * {change}"), *extras["steps"]]
    extras["givens"] = [*extras.get("givens", ()), Given("change_factor", choices=factors)]
    # The data are only an example for the key, so the changed machine need not be a usual one.
    extras["conditions"] = [condition for condition in extras["conditions"] if NEW not in condition]
    extras["slips"], extras["figure"] = (), None
    extras["few_variants"] = "the answer depends on the factor alone"
    return derived(base, id, title, "K2", Ask((1, 2), ["result_factor"]), extras, any_data=True)


def open_design(
    base: Family,
    id: str,
    title: str,
    choose: Sequence[Choose],
    demands: Mapping[str, str],
    figures: Sequence[str],
    *,
    before: Sequence[AnyStep] = (),
    **extras: Unpack[Extras],
) -> Family:
    """K6: the student chooses sizes, and reports the `figures` of that design.

    `demands` maps each requirement's words to its condition, and must shut out an oversized design too. A choice takes
    the place of the family's step for that size. If the size is a given, the choice comes first, after the steps in
    `before`, which only the key uses to find its own design.
    """
    choices = {step.target: step for step in choose}
    made = {step.target for step in base.steps}
    steps = [*before, *(step for step in choose if step.target not in made)]
    steps += [choices.get(step.target, step) for step in base.steps]
    wording = _wording(base, extras)
    extras["wording"] = replace(wording, givens=[given for given in wording.givens if given.name not in choices])
    extras["steps"] = [*extras.get("steps", ()), *(Demand(condition, text) for text, condition in demands.items())]
    extras.setdefault("slips", ())
    base = replace(base, steps=steps, givens=[given for given in base.givens if given.name not in choices], one_of=())
    ask = Ask((5, 7), [*choices, *figures], lead="Choose the sizes yourself. For your design, give")
    return derived(base, id, title, "K6", ask, extras)
