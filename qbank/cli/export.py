"""The command that exports to Moodle and Canvas."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from qbank.cli.options import (
    EXISTING_FOLDER,
    LEVELS,
    count_option,
    course_option,
    levels_option,
    list_option,
    outcomes_option,
    seed_option,
)
from qbank.cli.output import echo_notices

if TYPE_CHECKING:
    from qbank.render.lms.export import Platform


@click.command()
@click.argument("platform", type=click.Choice(["moodle", "qti"], case_sensitive=False))
@click.option("--out", required=True, type=click.Path(dir_okay=False, path_type=Path), help="An .xml or a .zip file.")
@count_option("--variants", default=5, most=200, help="Draws of each problem.")
@click.option("--exam", "exam_dir", type=EXISTING_FOLDER, metavar="EXAM_DIR", help="Only this exam's questions.")
@list_option("--unit", "units", metavar="N", help="Only these units, as in 1,2.")
@list_option("--item", "items", metavar="ITEM", help="Only these questions.")
@outcomes_option
@levels_option
@course_option
@seed_option
def export(
    platform: "Platform",
    out: Path,
    variants: int,
    exam_dir: Path | None,
    units: list[str],
    items: list[str],
    outcomes: list[str],
    levels: list[str],
    course: str | None,
    seed: int | None,
) -> None:
    """Export questions to Moodle, or as QTI to Canvas. With no filter it takes the whole course.

    \b
    Example:
      qbank export moodle --unit 1 --variants 10 --out bearings.xml
      qbank export qti --exam mid1 --out mid1.zip
    """
    from qbank.bank.dice import fresh_seed
    from qbank.papers.course import load_course
    from qbank.papers.exported import groups_of_entries, groups_of_exam
    from qbank.papers.record import load_exam
    from qbank.papers.sitting import Sitting, course_of
    from qbank.render.lms import export as lms

    if exam_dir and (units or items or outcomes or levels):
        raise click.UsageError("--exam names the questions already, so it takes no other filter")
    seed = fresh_seed() if seed is None else seed
    exam = load_exam(exam_dir) if exam_dir else None
    loaded = course_of(exam, exam_dir) if exam and exam_dir and not course else load_course(course)
    if exam:
        groups = groups_of_exam(Sitting(exam, loaded), seed, variants)
    else:
        numbers = [str(number) for number in range(1, len(loaded.units) + 1)]
        if unknown := [unit for unit in units if unit not in numbers]:
            raise click.UsageError(f"the course has no unit {unknown[0]}. Choose from: {', '.join(numbers)}.")
        outcomes = loaded.checked_outcomes(outcomes)
        entries = [
            entry
            for entry in [loaded.entry(item) for item in items] or loaded.usable_entries()
            if entry.outcome in outcomes and str(entry.unit) in (units or numbers) and entry.level in (levels or LEVELS)
        ]
        groups = groups_of_entries(entries, seed, variants)
    echo_notices(lms.export(platform, groups, loaded, out, exam))
    click.echo(f"Wrote {sum(len(group.variants) for group in groups)} variant(s) of {len(groups)} question(s) to {out}")
    if platform == "moodle":
        key = lms.key_folder(out)
        click.echo(f"Keep {key} to mark the responses: qbank grade {key} RESPONSES --out DIR")
