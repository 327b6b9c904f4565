"""The whole workbook, and its sheets of COs, POs and rules."""

from collections.abc import Sequence
from pathlib import Path

from qbank.files.grid import column_letters
from qbank.files.writing import Formula, Worksheet, write_workbook
from qbank.outcomes.attainment.levels import CIE, COMBINED, SEE, Attainment
from qbank.outcomes.attainment.rules import TOP_LEVEL, Rules
from qbank.outcomes.attainment.survey import Survey
from qbank.outcomes.attainment.workbook.assessment_sheet import MOST_STUDENTS_LIVE, AssessmentSheet
from qbank.outcomes.attainment.workbook.class_sheets import ClassSheets
from qbank.outcomes.attainment.workbook.formulae import RULE, RULE_LABELS, Cells, figure, weighted, whole

_OUTCOME_TITLES = (
    "CO", "CIE share, %", "CIE level", "SEE share, %", "SEE level", "Direct", "Survey mean", "Survey level", "Final",
    "Attained",
)  # fmt: skip


def write_attainment_workbook(attainment: Attainment, notices: Sequence[str], path: Path) -> list[str]:
    """Returns its own notices."""
    tests = {
        name: [AssessmentSheet(f"{name} {at}", test, attainment.rules) for at, test in enumerate(component.tests, 1)]
        for name, component in attainment.components.items()
    }
    classes = ClassSheets(attainment, tests)
    sheets = [_outcome_sheet(attainment, classes), _programme_sheet(attainment), _rules_sheet(attainment.rules)]
    sheets += map(classes.worksheet, attainment.tallies)
    sheets += (test.worksheet() for within in tests.values() for test in within)
    if survey := attainment.survey:
        rows: list[Cells] = [["Response", *survey.outcomes]]
        rows += ([who, *ratings] for who, ratings in survey.responses)
        sheets.append(Worksheet("Survey", rows))
    own = [
        f'The sheet "{test.name}" of {path.name} has more than {MOST_STUDENTS_LIVE:,} students, so its sums are plain '
        "numbers. A mark that is changed there changes nothing else."
        for within in tests.values()
        for test in within
        if not test.is_live
    ]
    notes = [["Notes, as they stood when this workbook was written"], *([notice] for notice in (*own, *notices))]
    write_workbook(path, [*sheets, Worksheet("Notes", notes, widths={0: 120})])
    return own


def _outcome_sheet(attainment: Attainment, classes: ClassSheets) -> Worksheet:
    rows: list[Cells] = [list(_OUTCOME_TITLES)]
    for row, (outcome, levels) in enumerate(attainment.outcomes.items(), 2):
        cells: Cells = [outcome]
        for name in (CIE, SEE):
            if tally := attainment.tallies[name].get(outcome):
                cells.append(figure(classes.tally_cell(name, outcome, "Share, %"), tally.share))
                cells.append(whole(classes.tally_cell(name, outcome, "Level"), tally.level))
            else:
                cells += [None, None]
        cie, see, direct, mean, survey, final = (f"{letter}{row}" for letter in "CEFGHI")
        both = weighted(cie, see, RULE["cie_percent"])
        if outcome in attainment.combined:
            both = classes.tally_cell(COMBINED, outcome, "Level")
        with_survey = weighted(direct, survey, RULE["direct_percent"])
        verdict = "" if levels.attained is None else "yes" if levels.attained else "no"
        cells += [
            figure(f'IF(COUNT({cie},{see})=2,{both},IF(COUNT({cie},{see})=1,SUM({cie},{see}),""))', levels.direct),
            _survey_mean(attainment.survey, outcome, levels.survey_mean),
            figure(f'IF(ISNUMBER({mean}),{mean}/{RULE["survey_scale"]}*{TOP_LEVEL},"")', levels.survey_level),
            figure(f"IF(COUNT({direct},{survey})=2,{with_survey},{direct})", levels.final),
            Formula(f'=IF(ISNUMBER({final}),IF({final}>={RULE["expected_level"]},"yes","no"),"")', verdict),
        ]
        rows.append(cells)
    return Worksheet("CO", rows)


def _survey_mean(survey: Survey | None, outcome: str, mean: float | None) -> Formula | None:
    if not survey or mean is None:
        return None
    letters = [column_letters(at) for at, name in enumerate(survey.outcomes, 1) if name == outcome]
    ranges = (f"Survey!{letter}2:{letter}{len(survey.responses) + 1}" for letter in letters)
    return figure(f"AVERAGE({','.join(ranges)})", mean)


def _programme_sheet(attainment: Attainment) -> Worksheet:
    """The matrix, with each CO's final level at its side."""
    rows: list[Cells] = [["CO", "Final", *attainment.programme]]
    for row, (outcome, levels) in enumerate(attainment.outcomes.items(), 2):
        if (strengths := attainment.matrix.get(outcome)) is not None:
            final = figure(f"'CO'!I{row}", levels.final)
            rows.append([outcome, final, *(strengths.get(name) or None for name in attainment.programme)])
    finals, last = f"$B2:$B{len(rows)}", len(rows)
    attained: Cells = ["Attainment", None]
    expected: Cells = ["Expected", None]
    for at, programme in enumerate(attainment.programme.values(), 2):
        cells = f"{column_letters(at)}2:{column_letters(at)}{last}"
        strength = f"SUMPRODUCT(ISNUMBER({finals})*1,{cells})"
        if attainment.rules.po_method == "weighted":
            level, aim = f"SUMPRODUCT({finals},{cells})/{strength}", RULE["expected_level"]
        else:
            reach = f"{strength}/SUMPRODUCT(ISNUMBER({finals})*ISNUMBER({cells}))/{TOP_LEVEL}"
            level, aim = f"{reach}*AVERAGE({finals})", f"{reach}*{RULE['expected_level']}"
        attained.append(figure(f'IF({strength}=0,"",{level})', programme.level))
        expected.append(figure(f'IF({strength}=0,"",{aim})', programme.expected))
    return Worksheet("PO", [*rows, attained, expected], bold_rows=[last])


def _rules_sheet(rules: Rules) -> Worksheet:
    numbers = rules.model_dump() | {f"band{level}": band for level, band in enumerate(rules.bands, 1)}
    rows: list[Cells] = [["Number that the formulae read", "Value"]]
    rows += ([label, numbers[name]] for name, label in RULE_LABELS.items())
    rows += [[], ["The rules as they stood when this workbook was written"]]
    heading = len(rows) - 1
    rows += ([f"{title}: {text}"] for title, text in rules.in_words().items())
    return Worksheet("Rules", rows, bold_rows=[heading], widths={0: 34})
