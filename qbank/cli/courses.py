"""Commands that make and change a course folder."""

from pathlib import Path

import click

from qbank.cli.options import (
    EXISTING_FILE,
    FOLDER,
    course_option,
)
from qbank.cli.output import echo_notices


@click.command()
@click.argument("folder", metavar="DIR", type=FOLDER)
@click.option("--course", default="dme2", metavar="dme2|dme1", help="The bundled course to start from.")
def init(folder: Path, course: str) -> None:
    """Make a course folder to edit.

    \b
    Example:
      qbank init my-course
    """
    from qbank.papers.scaffold import make_course_folder

    make_course_folder(folder, course)
    click.echo(
        f"Made {folder}. Put your college's name in its course.toml and your class in its roster.csv. Then:\n"
        f'  cd "{folder}"\n'
        "  qbank paper mid1 --roster roster.csv --out mid1\n"
        "Or, to work in a browser, run 'qbank serve' there."
    )


@click.command()
@click.argument("table_id", metavar="[TABLE]", required=False)
@course_option
def table(table_id: str | None, course: str | None) -> None:
    """List the data tables, or copy one to edit.

    The copy, in the course folder, takes the place of the bank's table: make it match your data book.

    \b
    Example:
      qbank table ball-bearings
    """
    from qbank.papers.course import load_course
    from qbank.papers.scaffold import copy_table

    loaded = load_course(course)
    if table_id:
        click.echo(f"Edit {copy_table(loaded, table_id)}. Papers set from now on use its rows.")
        return
    for found in loaded.tables.values():
        unconfirmed = f" Not confirmed: {found.unconfirmed}." if found.unconfirmed else ""
        click.echo(f"{found.id}: {found.title}. Source: {found.source or 'not stated'}.{unconfirmed}")


@click.command()
@click.argument("name")
@click.option(
    "--kind",
    type=click.Choice(["numerical", "descriptive", "choice", "fill"]),
    default="numerical",
    help="By default numerical.",
)
@click.option("--co", metavar="CO", help="Its outcome. By default the course's first.")
@course_option
def new(name: str, kind: str, co: str | None, course: str | None) -> None:
    """Start a question of your own. It is a short text file in the course folder's bank/.

    \b
    Example:
      qbank new pump-power --co CO2
    """
    from qbank.bank.own.folder import find_unit
    from qbank.bank.own.starter import write_starter
    from qbank.papers.course import load_course

    loaded = load_course(course)
    outcome = loaded.units[find_unit(loaded.unit_outcomes, co or "", "")].outcome
    path = write_starter(loaded.bank, name, kind, outcome, loaded.entries)
    click.echo(
        f"Edit {path} in Notepad or any text editor. Papers set from now on may use it.\n"
        f"See it with: qbank question {path.stem}\nTest it with: qbank check {path.stem}"
    )


@click.command("import")
@click.argument("spreadsheet", metavar="FILE", type=EXISTING_FILE)
@click.option("--co", metavar="CO", help="For the rows that have neither a unit nor a CO.")
@click.option("--level", metavar="LEVEL", help="For the rows that have no Bloom level.")
@click.option("--marks", metavar="N", help="For the rows that have no marks.")
@click.option("--force", is_flag=True, help="Replace a question whose answer, marks or tags differ from its row.")
@course_option
def import_spreadsheet(spreadsheet: Path, force: bool, course: str | None, **defaults: str | None) -> None:
    """Add a department's question bank to the course folder.

    FILE is a spreadsheet with the columns Question, Unit or CO, Level, Marks and Answer, and for multiple choice
    Option A, Option B and so on.

    \b
    Example:
      qbank import question-bank.xlsx
    """
    from qbank.bank.own.importing import import_questions
    from qbank.papers.course import load_course

    loaded = load_course(course)
    given = {key: value for key, value in defaults.items() if value}
    result = import_questions(spreadsheet, loaded.bank, loaded.unit_outcomes, given, force=force)
    echo_notices(result.notices)
    for message in result.left_out:
        click.echo(f"Left out {message}", err=True)
    click.echo(
        f"Wrote {len(result.written)} question(s) under {loaded.bank}; {result.already_there} were there already, "
        f"and {len(result.left_out)} row(s) were left out."
    )
    if not result.written and not result.already_there:
        raise SystemExit(1)
