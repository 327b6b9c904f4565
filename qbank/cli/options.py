"""Options that several commands share, and how their values are read."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from qbank.cli.output import echo_notices

if TYPE_CHECKING:
    from click.decorators import FC

    from qbank.papers.course import Course

FOLDER = click.Path(file_okay=False, path_type=Path)
EXISTING_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)
EXISTING_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
LEVELS = ("K1", "K2", "K3", "K4", "K5", "K6")


def list_option(
    *names: str, spelled: Callable[[str], str] = str, choices: Sequence[str] = (), **settings: Any
) -> "Callable[[FC], FC]":
    """An option that may be repeated, or given several values with commas."""

    def read(ctx: click.Context, param: click.Parameter, texts: tuple[str, ...]) -> list[str]:
        # PowerShell may hand a,b over as "a b".
        values = [spelled(word) for text in texts for word in text.replace(",", " ").split() or [""]]
        for value in values:
            if not value:
                raise click.BadParameter("it is empty")
            if choices and value not in choices:
                raise click.BadParameter(f"'{value}' is not one of {', '.join(choices)}")
        return list(dict.fromkeys(values))

    return click.option(*names, multiple=True, callback=read, **settings)


def count_option(name: str, *, default: int, most: int, help: str) -> "Callable[[FC], FC]":
    return click.option(name, type=click.IntRange(1, most), default=default, metavar="N", show_default=True, help=help)


def percent_option(*names: str, most: int = 100, help: str) -> "Callable[[FC], FC]":
    """Takes 25 or 25%. A bare 0.25 is refused, since reading it as 0.25 % would change marks unnoticed."""

    def read(ctx: click.Context, param: click.Parameter, text: str | None) -> float | None:
        if text is None:
            return None
        match = re.fullmatch(r"(\d+\.?\d*|\.\d+) ?(%?)", text.strip())
        if not match or (percent := float(match[1])) > most:
            raise click.BadParameter(f"'{text}' is not a percentage from 0 to {most}")
        if not match[2] and 0 < 100 * percent <= most:
            raise click.BadParameter(
                f"it is a percentage, so write {100 * percent:g}, or {percent:g}% if you mean that"
            )
        return percent

    return click.option(*names, metavar="PERCENT", callback=read, help=help)


def course_in_use(source: str | None) -> "Course":
    """For documents that carry the letterhead, where running in the wrong folder must not pass unnoticed."""
    from qbank.papers.course import load_course

    course = load_course(source)
    if source is None and not course.folder:
        echo_notices([f"This is not a course folder, so the bundled {course.source} is used. --course names yours."])
    return course


course_option = click.option(
    "--course", metavar="C", help="A course folder, dme2 or dme1. By default this folder if it is one, else dme2."
)
exam_course_option = click.option("--course", metavar="C", help="The exam's course folder, if it has moved.")
out_option = click.option("--out", required=True, type=FOLDER, metavar="DIR", help="The folder to write.")
seed_option = click.option(
    "--seed", type=int, metavar="N", help="The same seed gives the same result. By default it is random."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, for programs.")
outcomes_option = list_option(
    "--co",
    "outcomes",
    spelled=lambda word: re.sub(r"^(?=\d)", "CO", word.upper()),
    metavar="CO",
    help="Only these outcomes, as in CO1,CO2.",
)
levels_option = list_option(
    "--bloom",
    "levels",
    spelled=lambda word: re.sub(r"^L?(?=[1-6]$)", "K", word.upper()),
    choices=LEVELS,
    metavar="LEVEL",
    help="Only these Bloom levels, as in K3,K4.",
)
format_option = list_option(
    "--format",
    "formats",
    spelled=str.lower,
    choices=("pdf", "tex", "docx"),
    default=["pdf"],
    metavar="FORMAT",
    help="Any of pdf,tex,docx. By default pdf.",
)
engine_option = click.option(
    "--engine",
    type=click.Choice(["auto", "latex", "typst"], case_sensitive=False),
    default="auto",
    help="What makes the PDFs. By default TeX if it is installed, else the built-in Typst.",
)
jobs_option = click.option(
    "--jobs", type=click.IntRange(1, 60), metavar="N", help="Processes to use. By default one for each core."
)
