"""Commands that follow from the marks."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from qbank.cli.options import (
    EXISTING_FILE,
    EXISTING_FOLDER,
    count_option,
    course_in_use,
    course_option,
    engine_option,
    exam_course_option,
    format_option,
    out_option,
    seed_option,
)
from qbank.cli.output import echo_notices, progress

if TYPE_CHECKING:
    from qbank.render.batches import Engine

_MARKS = click.Path(exists=True, path_type=Path)


@click.command()
@click.option("--cie", multiple=True, required=True, type=_MARKS, help="An internal test's marks. Repeat it for each.")
@click.option("--see", multiple=True, required=True, type=_MARKS, help="The end exam's marks.")
@click.option("--survey", type=EXISTING_FILE, help="The course-end survey: ratings of each CO, or their means.")
@course_option
@out_option
@engine_option
def attainment(
    cie: tuple[Path, ...], see: tuple[Path, ...], survey: Path | None, course: str | None, out: Path, engine: "Engine"
) -> None:
    """Work out CO and PO attainment. It writes a report and a workbook of live formulae.

    Each PATH is the --out folder of 'qbank grade', or your own marks sheet:

    \b
      Roll No,Q1,Q2,Q3
      CO,CO1,CO1,CO2
      Max,5,5,10
      21XX1A0301,4,5,7

    \b
    Example:
      qbank attainment --cie mid1-marks --cie mid2.xlsx --see end.csv --out report
    """
    from qbank.outcomes.attainment.run import report_attainment
    from qbank.outcomes.text import fixed

    found, notices = report_attainment(course_in_use(course), cie, see, survey, out, engine)
    echo_notices(notices)
    rows = [["", "CIE", "SEE", "Direct", "Survey", "Final"]]
    for name, levels in found.outcomes.items():
        weighted = map(fixed, (levels.direct, levels.survey_level, levels.final))
        rows.append([name, fixed(levels.cie_level, 0), fixed(levels.see_level, 0), *weighted])
    for name, *figures in rows:
        click.echo(f"{name:5}" + "".join(f"{figure:>8}" for figure in figures))
    click.echo(", ".join(f"{name} {fixed(one.level)}" for name, one in found.programme.items()))
    if found.is_provisional:
        click.echo("These figures are provisional, since some marking is unfinished.")
    click.echo(f"The report is {out / 'attainment.pdf'}; attainment.xlsx beside it shows how each figure arises.")


@click.command()
@click.argument("marks_dir", type=EXISTING_FOLDER)
@out_option
@count_option("--count", default=2, most=20, help="The most questions for a CO.")
@exam_course_option
@seed_option
@format_option
@engine_option
def practice(
    marks_dir: Path, out: Path, count: int, course: str | None, seed: int | None, formats: list[str], engine: "Engine"
) -> None:
    """Write practice sets for those who fell short of a CO.

    Each set has its solutions. MARKS_DIR is the --out folder of 'qbank grade'.

    \b
    Example:
      qbank practice mid1-marks --out mid1-practice
    """
    from qbank.outcomes.practice_files import LIST_FILE, PracticeRequest, write_practice

    request = PracticeRequest(course, seed, count, formats, engine)
    served, notices = write_practice(marks_dir, out, request, partial(progress, "Practice sets"))
    echo_notices(notices)
    click.echo(f"Wrote {len(served)} practice set(s). {out / LIST_FILE} lists who fell short of which CO.")
