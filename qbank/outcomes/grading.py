"""The whole job of `qbank grade`: read the responses and the teacher's decisions, mark, and write the results."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from grader.decisions import Decisions, Fault, load_decisions, save_decisions
from grader.identity import Papers
from grader.marking import mark_class
from grader.marks import Graded
from grader.moodle import read_moodle
from grader.rekey import Correction, changed_totals, rekeyed
from grader.responses import Script, read_responses
from grader.review import review_rows, take_decisions, write_review
from grader.workbook import write_marks
from qbank.bank.item import Item
from qbank.bank.registry import find_item
from qbank.errors import QbankError
from qbank.files.staging import staged, write_atomic
from qbank.files.writing import write_csv
from qbank.outcomes.items.analysis import analyse
from qbank.outcomes.items.files import write_analysis
from qbank.outcomes.results import load_results, results_of, save_results
from qbank.papers.exported import EXPORT_PATH, load_export
from qbank.papers.record import RECORD_PATH, Exam, Variant, load_exam, save_exam
from qbank.papers.sitting import course_of
from qbank.render.batches import Engine

# Feedback takes far longer to typeset than a script takes to mark.
MOST_FEEDBACK_UNASKED = 300


@dataclass(frozen=True)
class Request:
    faults: Sequence[tuple[str, Fault | None]] = ()
    """Questions to drop or award; None restores one."""
    marking: dict[str, float] = field(default_factory=dict)
    """Changes to the exam's rules of marking, which then stay."""
    rekey: bool = False
    feedback: bool | None = None
    engine: Engine = "auto"
    jobs: int = 1
    replace: bool = False
    """Even if the folder holds the marks of another exam."""


def grade_exam(exam_folder: Path, responses: Path, out: Path, request: Request | None = None) -> Graded:
    request = request or Request()
    _require_safe_place(out, exam_folder, responses)
    exam, scripts, notices = _sat(exam_folder, responses, request)
    if not request.replace:
        _require_no_other_marks(out, exam)
    decisions = load_decisions(exam_folder)
    take_decisions(out, exam, _entries_by_roll(exam, scripts), decisions)
    for label, fault in request.faults:
        decisions.set_fault(exam, label, fault)
    decisions.marking |= request.marking

    graded = mark_class(decisions.applied_to(exam), scripts, decisions, request.jobs)
    corrected, corrections = rekeyed(exam, _finder(exam, exam_folder))
    changes = None
    if request.rekey and corrected is not exam:
        before, graded = graded, mark_class(decisions.applied_to(corrected), scripts, decisions, request.jobs)
        changes = changed_totals(before, graded)
    graded.notices[:0] = [*notices, *_correction_notices(corrections, request.rekey, changes)]

    with staged(out, stale=["feedback/feedback-*.pdf"]) as fresh:
        if changes is not None:
            write_csv(fresh / "rekeyed.csv", [("roll", "total before", "total after"), *changes])
        _write_results(graded, decisions, fresh, request)
        # Before the review sheets are replaced, so that no decision is ever in neither place.
        save_decisions(decisions, exam_folder)
    if changes is not None:
        _keep_rekeyed(corrected, exam_folder)
    return graded


def _require_safe_place(out: Path, exam_folder: Path, responses: Path) -> None:
    if responses.resolve().parent == out.resolve() and responses.stem in ("marks", "review"):
        raise QbankError(f"the results would overwrite {responses}. Choose another --out.")
    if out.resolve().is_relative_to(exam_folder.resolve() / "students"):
        raise QbankError(f"{out} is for what every student may see, and the marks are not. Choose another --out.")


def _require_no_other_marks(out: Path, exam: Exam) -> None:
    try:
        earlier = load_results(out)
    except QbankError:
        return  # there are none, or they are damaged and this run is the mend
    if earlier.code != exam.code:
        raise QbankError(
            f"{out} holds the marks of another exam ({earlier.title}, code {earlier.code}). Choose another --out."
        )


def _sat(exam_folder: Path, responses: Path, request: Request) -> tuple[Exam, list[Script], list[str]]:
    """The exam, its scripts and notices: from an exam folder, or from the key folder of a Moodle export."""
    if (exam_folder / EXPORT_PATH).is_file():
        if request.rekey:
            raise QbankError("an export cannot be re-keyed; use --award for a faulty question, and export it again")
        return read_moodle(responses, load_export(exam_folder))
    exam = load_exam(exam_folder)
    return exam, *read_responses(responses, exam)


def _write_results(graded: Graded, decisions: Decisions, folder: Path, request: Request) -> None:
    if request.feedback or (request.feedback is None and len(graded.scripts) <= MOST_FEEDBACK_UNASKED):
        from qbank.render.layouts.feedback import feedback_documents
        from qbank.render.output import write_documents

        graded.notices += write_documents(feedback_documents(graded), folder, engine=request.engine).notices
    elif request.feedback is None:
        graded.notices.append(
            f"For more than {MOST_FEEDBACK_UNASKED} scripts, feedback is written only with --feedback."
        )
    save_results(results_of(graded, decisions.faults), folder)
    graded.notices += write_analysis(analyse(graded, decisions.faults), graded.exam, folder, request.engine)
    review = review_rows(graded, decisions)
    write_review(review, folder)
    write_marks(graded, review, folder)


def _entries_by_roll(exam: Exam, scripts: list[Script]) -> dict[str, dict[str, str]]:
    papers = Papers(exam)
    matched = ((papers.variant(script), script) for script in scripts)
    return {
        paper.key if exam.personal and isinstance(paper, Variant) else script.roll: script.entries
        for paper, script in matched
    }


def _finder(exam: Exam, exam_folder: Path) -> Callable[[str], Item]:
    with suppress(QbankError):
        return course_of(exam, exam_folder).item
    return find_item


def _correction_notices(
    corrections: list[Correction], rekey: bool, changes: list[tuple[str, float | None, float | None]] | None
) -> list[str]:
    notices = []
    for found in corrections:
        start = f"{found.label} ({found.item}) has been corrected since the exam was set"
        if found.fault:
            notices.append(
                f"{start} and cannot be re-keyed: {found.fault}. It is marked by the frozen key; consider --award."
            )
        elif rekey:
            notices.append(f"{start}, and is now re-keyed. The printed keys are out of date for it.")
        else:
            notices.append(
                f"{start}; {found.keys_changed} key(s) differ. It is marked by the frozen key; --rekey changes that."
            )
    if changes is not None:
        listed = "".join(f"\n  {roll}: {before:g} to {after:g}" for roll, before, after in changes[:50])
        notices.append(f"Re-keying changed {len(changes)} total(s), listed in rekeyed.csv.{listed}")
    elif rekey and not corrections:
        notices.append("No question has been corrected, so there was nothing to re-key.")
    return notices


def _keep_rekeyed(exam: Exam, exam_folder: Path) -> None:
    record = exam_folder / RECORD_PATH
    if not (original := record.with_name("exam-as-set.json")).exists():
        write_atomic(original, record.read_bytes())
    save_exam(exam, exam_folder)
