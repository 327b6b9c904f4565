"""Reads the course-end survey: each student's ratings, or a summary of their means."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from qbank.errors import QbankError, named
from qbank.files.grid import Sheet
from qbank.files.headings import heading_key, roll_columns
from qbank.files.rolls import is_label, looks_like_roll, names_a_group, roll_key
from qbank.files.sheets import read_book
from qbank.outcomes.attainment.cells import is_no_entry, number_in, refuse_doubtful
from qbank.outcomes.attainment.outcome_names import outcomes_as_typed, outcomes_in, read_outcomes
from qbank.outcomes.attainment.rules import TOP_LEVEL, Rules

_MEAN = re.compile(r"(?<![a-z])(?:mean|average|avg)(?![a-z])", re.IGNORECASE)
_RATING = re.compile(r"rating|score", re.IGNORECASE)
_NOT_A_RATING = re.compile(r"(?:points|feedback) - |.*\[(?:score|feedback)\]$|.*(?:comment|suggestion)", re.IGNORECASE)
# As forms offer them: "4 - Agree", "Agree (4)".
_NUMBER_WITH_WORDS = re.compile(r"(\d+) *[-–.:=()] *\D+|\D+[-–:=(] *(\d+)\)?")
_SHORTEST_STATEMENT = 15

Response = tuple[str, list[float | None]]


@dataclass
class Survey:
    source: str
    outcomes: list[str]
    """The CO of each column; several columns may have the same."""
    responses: list[Response]
    """Where each stands in the file, and its ratings. A summary is one response that holds the means."""
    is_summary: bool = False

    def ratings(self, outcome: str) -> list[float]:
        columns = [at for at, name in enumerate(self.outcomes) if name == outcome]
        return [rating for _, ratings in self.responses for at in columns if (rating := ratings[at]) is not None]


def read_survey(path: Path, statements: Mapping[str, str], rules: Rules, notices: list[str]) -> Survey:
    """`statements` has every CO of the course. A form may quote a statement in place of its CO's name."""
    book = read_book(path)
    notices += book.notices
    readers = [_Reader(sheet, statements, rules, notices) for sheet in book.sheets if not sheet.hidden]
    found = [survey for reader in readers if (survey := reader.survey())]
    if not found:
        raise QbankError(
            f"{path} has no ratings of the COs. Give a column for each CO, headed CO1, CO2, ..., with a row for each "
            "student; or a row for each CO, with a column headed Mean."
        )
    # Sections may have a sheet each. A sheet of means beside them would count them twice.
    used = [survey for survey in found if not survey.is_summary] or found[:1]
    notices += (
        f"{survey.source} is left out, as another sheet has the ratings." for survey in found if survey not in used
    )
    survey = used[0] if len(used) == 1 else _joined(str(path), used)
    highest = max(rating for outcome in survey.outcomes for rating in survey.ratings(outcome))
    if highest <= TOP_LEVEL < rules.survey_scale:
        notices.append(
            f"{path}: no rating is above {highest:g}, yet the scale is taken to be 1 to {rules.survey_scale}. "
            "If it is not, set survey_scale in the course's [attainment]."
        )
    return survey


def _joined(source: str, surveys: list[Survey]) -> Survey:
    joined = Survey(source, [outcome for survey in surveys for outcome in survey.outcomes], [])
    before = 0
    for survey in surveys:
        after = len(joined.outcomes) - before - len(survey.outcomes)
        joined.responses += ((who, [*[None] * before, *own, *[None] * after]) for who, own in survey.responses)
        before += len(survey.outcomes)
    return joined


class _Reader:
    def __init__(self, sheet: Sheet, statements: Mapping[str, str], rules: Rules, notices: list[str]) -> None:
        self.sheet, self.statements, self.rules, self.notices = sheet, statements, rules, notices
        self.words = {heading_key(word): rating for word, rating in rules.survey_words.items()}
        self.quoted = {
            key: name for name, text in statements.items() if len(key := heading_key(text)) >= _SHORTEST_STATEMENT
        }

    def survey(self) -> Survey | None:
        """The COs run along a row, or else down a column."""
        named_cells = [
            (row, column)
            for row, cells in enumerate(self.sheet.rows)
            for column, text in enumerate(cells)
            if len(text) > 2 and self._name(text) and not _NOT_A_RATING.match(text)
        ]
        rows: dict[int, list[int]] = {}
        columns: dict[int, list[int]] = {}
        for row, column in named_cells:
            rows.setdefault(row, []).append(column)
            columns.setdefault(column, []).append(row)
        if not rows:
            return None
        across = {row: len({self._name(self.sheet.rows[row][c]) for c in within}) for row, within in rows.items()}
        header, side = max(across, key=lambda row: across[row]), max(columns, key=lambda column: len(columns[column]))
        alone = len(rows) == 1 and any(map(number_in, self.sheet.rows[header]))
        if across[header] == 1 and (len(columns[side]) > 1 or alone):
            survey = self._summary(side, columns[side])
        else:
            survey = self._responses(header, rows[header])
        return survey if any(map(survey.ratings, survey.outcomes)) else None

    def _name(self, text: str) -> str:
        """The one CO that the text names or quotes, as it is typed."""
        if len(names := outcomes_in(text)) == 1:
            return outcomes_as_typed(text)
        key = heading_key(text)
        return "" if names else next((name for statement, name in self.quoted.items() if statement in key), "")

    def _outcome(self, row: int, column: int) -> str:
        typed = self._name(self.sheet.rows[row][column])
        return read_outcomes(typed, self.sheet.place(row, column), list(self.statements), self.notices)[0]

    def _responses(self, header: int, columns: list[int]) -> Survey:
        rows = self.sheet.rows
        roll_column = next(iter(roll_columns(rows[header])), None)
        answers: dict[str, int] = {}
        repeated, means = [], []
        for row in range(header + 1, len(rows)):
            cells = rows[row]
            label = next(filter(None, cells[: columns[0]]), "")
            roll = (
                "" if roll_column is None or not looks_like_roll(cells[roll_column]) else roll_key(cells[roll_column])
            )
            if all(is_no_entry(cells[at]) or cells[at] == rows[header][at] for at in columns):
                continue
            if not roll and _MEAN.search(label):
                means.append(row)
            elif roll or not is_label(label) or names_a_group(label) or "@" in label:
                repeated += [roll] * (roll in answers)
                answers[roll or f"row {row + 1}"] = row
        if repeated:
            self.notices.append(f"{self.sheet.place()}: {named(repeated)} answered again; the last answer counts.")
        chosen = list(answers.values()) or means[:1]
        responses = [(self._row_name(row), [self._rating(row, column) for column in columns]) for row in chosen]
        return Survey(self.sheet.place(), [self._outcome(header, column) for column in columns], responses, not answers)

    def _summary(self, side: int, rows: list[int]) -> Survey:
        cells = self.sheet.rows
        filled = [c for c in range(len(cells[0])) if any(self._value(cells[row][c]) is not None for row in rows)]
        header = next((above for above in reversed(cells[: rows[0]]) if any(above)), [""] * len(cells[0]))
        likeliest_first = ([c for c in filled if words.search(header[c])] for words in (_MEAN, _RATING))
        columns = next(filter(None, likeliest_first), [column for column in filled if column > side])
        if len(columns) > 1:
            raise QbankError(
                f'{self.sheet.place(rows[0])}: several columns could hold the mean rating. Head that one alone "Mean".'
            )
        means = [("Mean", [self._rating(row, column) for row in rows]) for column in columns]
        return Survey(self.sheet.place(), [self._outcome(row, side) for row in rows], means, is_summary=True)

    def _row_name(self, row: int) -> str:
        return self.sheet.place(row).removeprefix(f"{self.sheet.source}, ")

    def _value(self, text: str) -> float | None:
        if worded := _NUMBER_WITH_WORDS.fullmatch(text[:100]):
            text = worded[1] or worded[2]
        number = number_in(text)
        return self.words.get(heading_key(text)) if number is None else number

    def _rating(self, row: int, column: int) -> float | None:
        refuse_doubtful(self.sheet, row, column)
        text, scale = self.sheet.rows[row][column], self.rules.survey_scale
        if is_no_entry(text) or text.lower() in ("ab", "absent"):
            return None
        rating = None if text.startswith("-") else self._value(text)
        if rating is None or not 1 <= rating <= scale:
            raise QbankError(
                f'{self.sheet.place(row, column)}: "{text[:40]}" is not a rating from 1 to {scale}. Correct it, or set '
                "survey_scale or survey_words in the course's [attainment]."
            )
        return rating
