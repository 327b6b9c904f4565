"""The whole job of `qbank attainment`."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from qbank.errors import QbankError
from qbank.files.staging import staged, write_atomic
from qbank.outcomes.attainment.assessment import Assessment, graded_assessment
from qbank.outcomes.attainment.levels import CIE, SEE, Attainment, attainment_of
from qbank.outcomes.attainment.marks_sheet import read_marks_sheet
from qbank.outcomes.attainment.notes import require_marks, result_notices, student_notices, without_marks
from qbank.outcomes.attainment.report import attainment_document, course_statements
from qbank.outcomes.attainment.rules import Rules, rules_of
from qbank.outcomes.attainment.survey import read_survey
from qbank.outcomes.attainment.workbook.book import write_attainment_workbook
from qbank.outcomes.results import RESULTS_FILE, load_results
from qbank.papers.course import Course
from qbank.render.batches import Engine
from qbank.render.output import write_documents

NAME = "attainment"
_OF_GRADE = (RESULTS_FILE, "marks.csv", "marks.xlsx")


def work_out(
    course: Course, cie: Sequence[Path], see: Sequence[Path], survey: Path | None = None
) -> tuple[Attainment, list[str]]:
    """Each path is a folder that `qbank grade` wrote, or a marks sheet. Also returns the notes for the report."""
    rules, notices = rules_of(course), list[str]()
    cie, see = [*map(_marks_at, cie)], [*map(_marks_at, see)]
    internal, external = _assessments(cie, CIE, course, rules, notices), _assessments(see, SEE, course, rules, notices)
    notices += (
        f"{test.source} serves as both CIE and SEE. Check that this is meant."
        for test in internal
        for other in external
        if (test.questions, test.students) == (other.questions, other.students)
    )
    ratings = read_survey(survey, course_statements(course), rules, notices) if survey else None
    attainment = attainment_of(internal, external, ratings, course.outcomes, course.settings.matrix, rules)
    require_marks(attainment)
    return attainment, list(dict.fromkeys([*result_notices(attainment), *notices]))


def _marks_at(path: Path) -> Path:
    """One of the files that `qbank grade` writes stands for its folder, which has the COs and maxima."""
    return path.parent if path.name in _OF_GRADE and (path.parent / RESULTS_FILE).is_file() else path


def _assessments(
    paths: Sequence[Path], kind: str, course: Course, rules: Rules, notices: list[str]
) -> list[Assessment]:
    tests: list[Assessment] = []
    for at, path in enumerate(paths):
        if any(path.samefile(earlier) for earlier in paths[:at]):
            notices.append(f"{path} was given twice for the {kind}, and counts once.")
        elif path.is_dir():
            tests.append(_graded(path, course, tests, notices))
        else:
            tests += read_marks_sheet(path, course.outcomes, rules, notices, end_exam=kind == SEE)
    return tests


def _graded(folder: Path, course: Course, earlier: Sequence[Assessment], notices: list[str]) -> Assessment:
    test = graded_assessment(load_results(folder), str(folder), course, notices)
    # Two sections of one exam may well be marked apart, but nobody sits it twice.
    for other in earlier:
        if other.exam_code == test.exam_code and (twice := _marked(test) & _marked(other)):
            raise QbankError(f"{other.source} and {folder} both mark {min(twice)} in the same exam. Give one of them.")
    return test


def _marked(test: Assessment) -> set[str]:
    return {student.roll for student in test.students if not student.left_out and not student.is_absent}


def report_attainment(
    course: Course, cie: Sequence[Path], see: Sequence[Path], survey: Path | None, out: Path, engine: Engine = "auto"
) -> tuple[Attainment, list[str]]:
    """Writes the JSON file, the workbook and the PDF. Also returns notices."""
    for given in filter(None, (*cie, *see, survey)):
        if given.resolve() == (out / f"{NAME}.xlsx").resolve():
            raise QbankError(f"the results would overwrite {given}. Choose another --out.")
    attainment, notes = work_out(course, cie, see, survey)
    notices = [*student_notices(attainment), *notes]
    with staged(out) as fresh:
        write_atomic(fresh / f"{NAME}.json", json.dumps(as_dict(attainment, notices), indent=1) + "\n")
        notices += write_attainment_workbook(attainment, notices, fresh / f"{NAME}.xlsx")
        document = attainment_document(attainment, course, notes, NAME)
        written = write_documents([document], fresh, engine=engine, template_folder=course.subfolder("templates"))
    return attainment, [*notices, *written.notices]


def as_dict(attainment: Attainment, notices: Sequence[str]) -> dict[str, Any]:
    outcomes = {name: asdict(levels) for name, levels in attainment.outcomes.items()}
    for name, tallies in attainment.tallies.items():
        for outcome, tally in tallies.items():
            outcomes[outcome][name.lower()] = {
                "target_percent": tally.target,
                "students": int(tally.counted.sum()),
                "reached": int(tally.reached.sum()),
                "share_percent": tally.share,
                "level": tally.level,
            }
    return {
        "format": 1,
        "provisional": attainment.is_provisional,
        "co": outcomes,
        "po": {name: programme.level for name, programme in attainment.programme.items()},
        "assessments": [
            {
                "kind": name,
                "name": test.assessment.name,
                "source": test.assessment.source,
                "students": len(test.assessment.students),
                "without_marks": without_marks(attainment, test.assessment),
            }
            for name, component in attainment.components.items()
            for test in component.tests
        ],
        "survey": attainment.survey.source if attainment.survey else None,
        "rules": attainment.rules.model_dump(),
        "notes": list(notices),
    }
