"""The command that shows the whole round."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from qbank.cli.options import FOLDER, engine_option
from qbank.cli.output import echo_notices

if TYPE_CHECKING:
    from qbank.render.batches import Engine


@click.command()
@click.option("--out", type=FOLDER, metavar="DIR", default="qbank-demo", show_default=True, help="The folder to write.")
@engine_option
def demo(out: Path, engine: "Engine") -> None:
    """Go through the whole round with a simulated class.

    \b
    Example:
      qbank demo
    """
    from qbank.outcomes.demo import run_demo

    opened, notices = run_demo(out, engine, click.echo)
    echo_notices(notices)
    click.echo("\nThe students and their answers are simulated. Open these:")
    for what, path in opened.items():
        click.echo(f"  {what + ':':26} {path}")
