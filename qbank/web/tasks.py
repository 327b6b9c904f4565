"""The work of each long job. All of it runs in the worker process, which starts no processes of its own."""

import os
from collections.abc import Sequence
from pathlib import Path

from qbank.outcomes.attainment.report import attainment_document
from qbank.outcomes.attainment.run import NAME, report_attainment
from qbank.outcomes.grading import Request, grade_exam
from qbank.papers import amend
from qbank.papers.course import load_course
from qbank.papers.record import Exam, Variant, load_exam
from qbank.papers.roster import Student
from qbank.papers.sitting import Sitting, course_of
from qbank.render import exam_folder
from qbank.render.exam_documents import Output
from qbank.render.html import to_html
from qbank.web.jobs import Progress
from qbank.web.screen import ScreenPaper, screen_paper


def _sitting(folder: Path) -> Sitting:
    exam = load_exam(folder)
    return Sitting(exam, course_of(exam, folder))


def _output(formats: Sequence[str]) -> Output:
    return Output(formats, jobs=1)


def finalise_paper(record: str, course: Path, out: Path, formats: list[str], done: Progress) -> list[str]:
    sitting = Sitting(Exam.model_validate_json(record), load_course(course))
    return exam_folder.write_exam(sitting, out, _output(formats), done)


def add_format(folder: Path, wanted: str, done: Progress) -> list[str]:
    return exam_folder.add_formats(_sitting(folder), folder, _output([wanted]), done)


def add_student(folder: Path, student: Student, done: Progress) -> list[str]:
    sitting = _sitting(folder)
    added = amend.add_students(sitting.exam, [student])
    return exam_folder.add_to_exam(sitting, added, folder, _output(sitting.exam.formats), done)


def change_question(folder: Path, label: str, swap: bool, done: Progress) -> list[str]:
    sitting = _sitting(folder)
    (amend.swap_slot if swap else amend.redraw_slot)(sitting, label)
    amend.renew_code(sitting.exam)
    return exam_folder.rewrite_exam(sitting, folder, _output(sitting.exam.formats), done)


def restore_questions(folder: Path, record: str, done: Progress) -> list[str]:
    """Puts an earlier record back, with any students who have been added since."""
    now, earlier = _sitting(folder), Exam.model_validate_json(record)
    earlier.variants += [Variant(key=late.key, name=late.name) for late in now.exam.variants[len(earlier.variants) :]]
    return exam_folder.rewrite_exam(Sitting(earlier, now.course), folder, _output(now.exam.formats), done)


def screen_papers(folder: Path, done: Progress) -> tuple[Exam, dict[str, ScreenPaper]]:
    sitting, papers = _sitting(folder), {}
    for variant in sitting.exam.variants:
        papers[variant.key] = screen_paper(sitting, variant)
        done(1)
    return sitting.exam, papers


def mark(folder: Path, responses: Path, out: Path, done: Progress) -> list[str]:
    return grade_exam(folder, responses, out, Request(replace=True)).notices


def attainment(
    course_folder: Path, cie: list[Path], see: list[Path], survey: Path | None, out: Path, done: Progress
) -> str:
    """Returns the report as HTML, with the notices among its notes and without its letterhead."""
    course = load_course(course_folder)
    found, notices = report_attainment(course, cie, see, survey, out)
    notices = [notice.replace(f"{course_folder}{os.sep}", "") for notice in notices]
    provisional = ["**These figures are provisional, since some marking is unfinished.**"] * found.is_provisional
    return to_html([*provisional, *attainment_document(found, course, notices, NAME).blocks[1:]])
