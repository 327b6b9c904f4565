"""The command that marks a class."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

import click

from qbank.cli.options import (
    EXISTING_FILE,
    EXISTING_FOLDER,
    engine_option,
    jobs_option,
    list_option,
    out_option,
    percent_option,
)
from qbank.cli.output import echo_notices
from qbank.papers.workers import usable_cores

if TYPE_CHECKING:
    from grader.marks import Graded
    from qbank.render.batches import Engine

_MOST_REMARKS = 10


@click.command()
@click.argument("exam_dir", type=EXISTING_FOLDER)
@click.argument("responses", type=EXISTING_FILE)
@out_option
@list_option("--drop", metavar="QUESTION", help="Take a faulty question out of the exam, as in 3 or 2b.")
@list_option("--award", metavar="QUESTION", help="Give a faulty question's marks to everyone present.")
@list_option("--restore", metavar="QUESTION", help="Take back a --drop or an --award.")
@click.option("--reason", default="", help="Why the question is dropped or awarded.")
@percent_option("--tolerance", "tolerance_percent", most=25, help="How far from the key an answer may be.")
@percent_option("--follow-through", "follow_through_percent", help="The credit for a right step after a wrong one.")
@percent_option("--negative", "negative_percent", help="The share of its marks that a wrong option loses.")
@click.option("--rekey", is_flag=True, help="Use the corrected answers of a question that was mended after the exam.")
@click.option("--feedback/--no-feedback", default=None, help="A PDF for each student. By default, for up to 300.")
@engine_option
@jobs_option
def grade(
    exam_dir: Path,
    responses: Path,
    out: Path,
    drop: list[str],
    award: list[str],
    restore: list[str],
    reason: str,
    rekey: bool,
    feedback: bool | None,
    engine: "Engine",
    jobs: int | None,
    **marking: float | None,
) -> None:
    """Mark a class's responses.

    EXAM_DIR is the --out folder of 'qbank paper', and RESPONSES its teacher/responses.xlsx, filled in. Run it again
    after filling in review.xlsx; your decisions and options are kept.

    \b
    Example:
      qbank grade mid1 mid1/teacher/responses.xlsx --out mid1-marks
    """
    from grader.decisions import Fault
    from qbank.outcomes.grading import Request, grade_exam

    if both := sorted({*drop} & {*award}):
        raise click.UsageError(f"give --drop or --award for {both[0]}, not both")
    faults = [
        *((label, None) for label in restore),
        *((label, Fault(remedy="drop", reason=reason)) for label in drop),
        *((label, Fault(remedy="award", reason=reason)) for label in award),
    ]
    changes = {name: value for name, value in marking.items() if value is not None}
    request = Request(faults, changes, rekey, feedback, engine, jobs or usable_cores())
    _echo_summary(grade_exam(exam_dir, responses, out, request), out)


def _echo_summary(graded: "Graded", out: Path) -> None:
    remarks = [f"{script.roll}: {remark}" for script in graded.scripts for remark in script.remarks]
    more = [f"{len(remarks) - _MOST_REMARKS} more are in review.xlsx."] if len(remarks) > _MOST_REMARKS else []
    echo_notices([*graded.notices, *remarks[:_MOST_REMARKS], *more])
    statuses = Counter(script.status for script in graded.scripts)
    counts = ", ".join(f"{count} {status}" for status, count in statuses.items())
    click.echo(
        f"{len(graded.scripts)} script(s): {counts}. The marks, out of {graded.maximum:g}, are in {out / 'marks.xlsx'}"
    )
    if statuses["review"]:
        click.echo(f"Decide the entries in {out / 'review.xlsx'}, then run this command again.")
    if statuses["incomplete"]:
        click.echo("Incomplete scripts wait for your marks in the responses; the remarks column says which.")
