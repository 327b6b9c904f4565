"""Writes an exam folder, whole or not at all."""

from collections.abc import Callable, Sequence
from pathlib import Path

from grader.columns import write_response_files
from qbank.errors import QbankError
from qbank.files.sheets import read_book
from qbank.files.staging import staged
from qbank.papers.record import RECORD_PATH, Variant, save_exam
from qbank.papers.sitting import Sitting, course_reference
from qbank.render.exam_documents import PRINTER_FILE, Output, write_exam_documents

Progress = Callable[[float], None]

_DOCUMENTS = [
    f"{name}*.{ending}"
    for name in (
        "students/paper",
        "students/sheet",
        PRINTER_FILE,
        "teacher/key",
        "teacher/scheme",
        "teacher/moderation",
        "teacher/handout",
        "teacher/model-answers",
    )
    for ending in ("pdf", "tex", "docx")
]


def require_free(folder: Path) -> None:
    if any(path.is_file() for name in ("students", "teacher") for path in (folder / name).glob("*")):
        raise QbankError(
            f"{folder} holds an exam already, whose papers may have been printed. Choose another --out, change it "
            "with 'qbank amend', or replace it with --force."
        )


def write_exam(
    sitting: Sitting, folder: Path, output: Output, done: Progress = lambda _: None, *, replace: bool = False
) -> list[str]:
    """Returns notices for the teacher."""
    if not replace:
        require_free(folder)
    return _write(sitting, sitting.exam.variants, folder, output, done, [*_DOCUMENTS, "teacher/decisions.json"])


def rewrite_exam(sitting: Sitting, folder: Path, output: Output, done: Progress = lambda _: None) -> list[str]:
    """After a question has changed."""
    notices = _write(sitting, sitting.exam.variants, folder, output, done, _DOCUMENTS)
    return [*notices, f"Print the papers and answer sheets again. Only those coded {sitting.exam.code} match the key."]


def add_to_exam(
    sitting: Sitting, added: Sequence[Variant], folder: Path, output: Output, done: Progress = lambda _: None
) -> list[str]:
    """Writes the late students' files and leaves the other students' as they are."""
    notices = _write(sitting, added, folder, output, done, [])
    return [*notices, f"Print the new papers from their own files: {PRINTER_FILE}.pdf does not have them."]


def add_formats(sitting: Sitting, folder: Path, output: Output, done: Progress = lambda _: None) -> list[str]:
    """The same documents in further formats."""
    exam = sitting.exam
    exam.formats = list(dict.fromkeys([*exam.formats, *output.formats]))
    with staged(folder) as fresh:
        notices = write_exam_documents(sitting, exam.variants, fresh, output, done)
        save_exam(exam, fresh)
    return notices


def _write(
    sitting: Sitting, variants: Sequence[Variant], folder: Path, output: Output, done: Progress, stale: list[str]
) -> list[str]:
    exam = sitting.exam
    exam.course, exam.formats = course_reference(sitting.course, folder), list(output.formats)
    blank_name, notices = _name_for_blank_sheets(folder), []
    if blank_name != "responses":
        notices.append(f"teacher/responses has entries, so it is kept; the new blank sheet is teacher/{blank_name}.")
    with staged(folder, stale=stale) as fresh:
        notices += write_exam_documents(sitting, variants, fresh, output, done)
        save_exam(exam, fresh)
        write_response_files(exam, (fresh / RECORD_PATH).parent, blank_name)
    return notices


def _name_for_blank_sheets(folder: Path) -> str:
    """A sheet that the teacher has begun to fill in is never overwritten."""
    number, name = 1, "responses"
    while any(_has_entries(folder / "teacher" / f"{name}.{ending}") for ending in ("csv", "xlsx")):
        number += 1
        name = f"responses-{number}"
    return name


def _has_entries(path: Path) -> bool:
    try:
        return path.is_file() and any(any(row[2:]) for sheet in read_book(path).sheets for row in sheet.rows[1:])
    except QbankError:
        return True
