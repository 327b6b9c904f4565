"""Commands that show and test the bank."""

from collections import Counter
from typing import TYPE_CHECKING

import click

from qbank.cli.options import (
    LEVELS,
    count_option,
    course_option,
    jobs_option,
    json_option,
    levels_option,
    outcomes_option,
    seed_option,
)
from qbank.cli.output import echo_json, echo_notices, progress

if TYPE_CHECKING:
    from qbank.bank.checks.report import Report


@click.command("list")
@course_option
@outcomes_option
@levels_option
@json_option
def list_items(course: str | None, outcomes: list[str], levels: list[str], as_json: bool) -> None:
    """List the course's questions. They are counted by outcome and Bloom level.

    \b
    Example:
      qbank list --co CO1 --bloom K3
    """
    from qbank.papers.course import load_course

    loaded = load_course(course)
    shown_outcomes = loaded.checked_outcomes(outcomes)
    entries = [e for e in loaded.usable_entries() if e.outcome in shown_outcomes and e.level in (levels or LEVELS)]
    if as_json:
        echo_json([entry.as_dict() for entry in entries])
        return
    width = max((len(entry.item.id) for entry in entries), default=0)
    click.echo(f"{'Id':{width}}  CO    Level  {'Kind':11}  {'Marks':10}  Title")
    for entry in entries:
        item = entry.item
        click.echo(
            f"{item.id:{width}}  {entry.outcome:5} {entry.level:5}  {item.kind:11}  {item.marks_text:10}  {item.title}"
        )
    counts = Counter((entry.outcome, str(entry.level)) for entry in entries)
    click.echo("\n     " + "".join(f"{level:>6}" for level in (*(levels or LEVELS), "All")))
    for outcome in shown_outcomes:
        row = [counts[outcome, level] for level in levels or LEVELS]
        click.echo(f"{outcome:5}" + "".join(f"{count:6}" for count in (*row, sum(row))))


@click.command()
@click.argument("family")
@click.argument("assignments", metavar="NAME=VALUE...", nargs=-1)
@course_option
@json_option
def solve(family: str, assignments: tuple[str, ...], course: str | None, as_json: bool) -> None:
    """Solve a problem with your own data. With no data, list what it takes.

    \b
    Example:
      qbank solve piston-rings-and-barrel "cylinder_bore=100 mm" piston_head_thickness=16
    """
    from qbank.bank.lookup import givens_help, solve_item
    from qbank.papers.course import load_course

    item = load_course(course).item(family)
    if not assignments:
        raise click.UsageError(f"give the data as NAME=VALUE. {givens_help(item)}")
    solved = solve_item(item, _givens(assignments))
    if as_json:
        echo_json(solved.as_dict())
    else:
        click.echo(solved.report())
    echo_notices(solved.notices())


def _givens(assignments: tuple[str, ...]) -> dict[str, str]:
    givens: dict[str, str] = {}
    name = ""
    for text in assignments:
        if "=" in text:
            name, _, value = (part.strip() for part in text.partition("="))
            if name in givens:
                raise click.UsageError(f"{name} is given twice")
            givens[name] = value
        elif name:
            givens[name] += f" {text}"  # load=28 kN, typed without quotes
        else:
            raise click.UsageError(f"'{text}' is not NAME=VALUE, such as load=28kN")
    return givens


@click.command()
@click.argument("item")
@seed_option
@click.option("--marks", type=float, metavar="N", help="The marks to set it for. By default its full marks.")
@course_option
@json_option
def question(item: str, seed: int | None, marks: float | None, course: str | None, as_json: bool) -> None:
    """Print one question with its solution and scheme.

    ITEM is an id from 'qbank list'.

    \b
    Example:
      qbank question crane-hook-stresses --seed 3
    """
    from qbank.bank.lookup import draw_item
    from qbank.papers.course import load_course

    solved = draw_item(load_course(course).item(item), seed, marks)
    if as_json:
        echo_json(solved.as_dict())
    else:
        click.echo(solved.report())


@click.command()
@click.argument("names", metavar="[ITEM or TOPIC]...", nargs=-1)
@count_option("--seeds", default=200, most=1_000_000, help="Draws of each item.")
@course_option
@jobs_option
@json_option
def check(names: tuple[str, ...], seeds: int, course: str | None, jobs: int | None, as_json: bool) -> None:
    """Test questions on many draws. With no name it takes the whole course; 'own' stands for your own questions.

    \b
    Example:
      qbank check crane-hook-stresses --seeds 1000
    """
    from qbank.papers.checking import check_items, items_named
    from qbank.papers.course import load_course

    loaded = load_course(course)
    ids = items_named(loaded, names)
    reports = []
    with progress("Checking", len(ids)) as advance:
        for report in check_items(loaded, ids, seeds, jobs):
            reports.append(report)
            if not as_json and (report.faults or report.ranges or report.remarks):
                _echo_report(report)
            advance(1)
    failed = sum(bool(report.faults) for report in reports)
    if as_json:
        echo_json([report.as_dict() for report in reports])
    else:
        click.echo(f"{len(reports) - failed} of {len(reports)} items hold on {seeds} seeds.")
    if failed:
        raise SystemExit(1)


def _echo_report(report: "Report") -> None:
    click.echo(
        f"{'FAIL' if report.faults else 'ok'} {report.item}: {report.rejection_rate:.0%} of attempts rejected, "
        f"{len(report.answer_sets)} distinct variants in {report.seeds} draws"
    )
    for name, (low, high) in report.ranges.items():
        click.echo(f"    {name}: {low:.4g} to {high:.4g}")
    for name, counts in report.words.items():
        click.echo(f"    {name}: {', '.join(f'{word} {count}' for word, count in counts.most_common(6))}")
    for remark in report.remarks:
        click.echo(f"    remark: {remark}")
    for fault in report.faults:
        click.echo(f"    qbank question {report.item} {fault}" if fault.startswith("--seed") else f"    {fault}")
