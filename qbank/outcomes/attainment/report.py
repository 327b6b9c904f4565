"""The attainment report for the course file."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from qbank.errors import named
from qbank.figures import bar_chart
from qbank.markup import escape
from qbank.outcomes.attainment.choices import choice_text
from qbank.outcomes.attainment.levels import Attainment, Tally
from qbank.outcomes.attainment.notes import effect_of, without_marks
from qbank.outcomes.attainment.rules import TOP_LEVEL
from qbank.outcomes.text import counted, figures_table, fixed, rounded, short
from qbank.papers.course import Course
from qbank.render.document import Block, Column, Document, Group, Heading, Paragraph, Picture, Row, Space, Table
from qbank.render.layouts.head import letterhead, subject

_TITLE = "Attainment of Outcomes"
_MOST_ROLLS = 40
_chart = partial(bar_chart, width=165, height=56)


def attainment_document(attainment: Attainment, course: Course, notices: Sequence[str], name: str) -> Document:
    provisional = "Provisional: some marking is unfinished" * attainment.is_provisional
    in_words = [[title, escape(text)] for title, text in attainment.rules.in_words().items()]
    rules = figures_table(["Matter", "Rule"], in_words, [2.8, 10])
    signers = Row(["Course teacher", "Course coordinator", "Head of the department"])
    signatures = Table([Column(align="centre")] * 3, [signers], ruled=False)
    blocks = [
        letterhead(course.settings, course.logo, _TITLE, provisional),
        *_outcome_blocks(attainment, course),
        *_programme_blocks(attainment),
        *_share_blocks(attainment),
        *_source_blocks(attainment),
        *([Heading("Notes", 2)] if notices else []),
        *(Paragraph(f"- {escape(notice)}", size="small") for notice in notices),
        Group([Heading("Rules used", 2), rules, Space(14), signatures]),
    ]
    return Document(name, blocks, footer=f"{subject(course.settings)} · {_TITLE}")


def _outcome_blocks(attainment: Attainment, course: Course) -> Iterator[Block]:
    outcomes, expected = attainment.outcomes, attainment.rules.expected_level
    rows = [
        [
            name,
            escape(course_statements(course)[name]),
            fixed(levels.cie_level, 0),
            fixed(levels.see_level, 0),
            fixed(levels.direct),
            fixed(levels.survey_level),
            f"**{fixed(levels.final)}**",
            {True: "yes", False: "**no**", None: "–"}[levels.attained],
        ]
        for name, levels in outcomes.items()
    ]
    yield Heading("Course outcomes", 2)
    head = ["CO", "Statement", "CIE", "SEE", "Direct", "Survey", "Final", "Attained"]
    yield figures_table(head, rows, [0.9, 6, 0.9, 0.9, 1.1, 1.2, 1, 1.4])
    below = [name for name, levels in outcomes.items() if levels.attained is False]
    verdict = f"Below the expected level of {short(expected)}: {named(below)}." if below else ""
    survey = "" if attainment.survey else "There is no survey, so the final levels are the direct ones."
    yield f"Levels run up to {TOP_LEVEL}. CIE is the internal tests, and SEE the end exam. {survey} {verdict}"
    series = {"Direct": [levels.direct for levels in outcomes.values()]}
    if attainment.survey:
        series["Final"] = [levels.final for levels in outcomes.values()]
    yield _level_chart(list(outcomes), series, "Level of each CO", expected)


def course_statements(course: Course) -> dict[str, str]:
    return {
        outcome: " ".join(
            dict.fromkeys(unit.statement or unit.title for unit in course.units if unit.outcome == outcome)
        )
        for outcome in course.outcomes
    }


def _level_chart(
    names: list[str], series: Mapping[str, Sequence[float | None]], title: str, expected: float | None
) -> Picture:
    shown = {name: [level and rounded(level) for level in levels] for name, levels in series.items()}
    return Picture(_chart(names, shown, title, target=expected, target_text="Expected level", top=TOP_LEVEL))


def _programme_blocks(attainment: Attainment) -> Iterator[Block]:
    programme, rules = attainment.programme, attainment.rules
    if not programme:
        return
    names = [escape(name) for name in programme]
    rows = [
        [outcome, fixed(levels.final), *(short(row[name]) if row.get(name) else "–" for name in programme)]
        for outcome, levels in attainment.outcomes.items()
        if (row := attainment.matrix.get(outcome)) is not None
    ]
    rows.append(["**Level**", "", *(f"**{fixed(one.level)}**" for one in programme.values())])
    series = {"Attained": [one.level for one in programme.values()]}
    if rules.po_method == "mean-strength":
        series["Expected"] = [one.expected for one in programme.values()]
        rows.append(["Expected", "", *map(fixed, series["Expected"])])
    yield Group([Heading("Programme outcomes", 2), figures_table(["CO", "Final", *names], rows, [1.5])])
    yield _level_chart(names, series, "Level of each PO and PSO", rules.expected_level if len(series) == 1 else None)


def _share_cells(tally: Tally | None) -> list[str]:
    if not tally or tally.share is None:
        return ["–"] * 4
    reached = f"{tally.reached.sum()} of {tally.counted.sum()}"
    return [fixed(tally.target, 1), reached, fixed(tally.share), fixed(tally.level, 0)]


def _share_blocks(attainment: Attainment) -> Iterator[Block]:
    rules, outcomes = attainment.rules, list(attainment.outcomes)
    rows = [
        ["" if at else outcome, name, *_share_cells(tallies.get(outcome))]
        for outcome in outcomes
        for at, (name, tallies) in enumerate(attainment.tallies.items())
    ]
    head = ["CO", "Marks of", "Target, %", "Students", "Share, %", "Level"]
    yield Group([Heading("Students who reached the target", 2), figures_table(head, rows)])
    shares = {
        name: [tallies[outcome].share if outcome in tallies else None for outcome in outcomes]
        for name, tallies in attainment.tallies.items()
    }
    level = math.ceil(rules.expected_level)
    title, needed = "Students who reached the target, %", rules.bands[level - 1]
    yield Picture(_chart(outcomes, shares, title, target=needed, target_text=f"Level {level}", top=100))


def _source_blocks(attainment: Attainment) -> Iterator[Block]:
    sources, missing = [], list[list[str]]()
    for name, component in attainment.components.items():
        for number, scored in enumerate(component.tests, 1):
            test, label = scored.assessment, f"{name}\u00a0{number}"
            choices = "".join(f" Choice: {choice_text(test, choice)}." for choice in test.choices)
            covered = ", ".join(outcome for outcome in attainment.outcomes if outcome in scored.scores)
            sources.append([label, escape(f"{test.name}.{choices}"), covered, str(len(test.students))])
            missing += (
                [label, reason, effect_of(reason, attainment), escape(named(rolls, _MOST_ROLLS))]
                for reason, rolls in without_marks(attainment, test).items()
            )
    if survey := attainment.survey:
        rated = ", ".join(outcome for outcome in attainment.outcomes if survey.ratings(outcome))
        kind = "Mean ratings" if survey.is_summary else counted(len(survey.responses), "response")
        sources.append(["Survey", f"{kind}.", rated, "–"])
    table = figures_table(["Sheet", "Assessment", "COs", "Students"], sources, [1.2, 6, 4, 1.5])
    yield Group([Heading("Assessments", 2), table])
    if missing:
        yield Heading("Students without marks", 2)
        yield figures_table(["Sheet", "Reason", "Effect", "Roll numbers"], missing, [1.2, 2.8, 3.2, 6])
