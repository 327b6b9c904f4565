"""The command line. Each command imports what it needs when it runs, so that --help answers at once."""

import io
import sys
from typing import Any

import click

from qbank.cli import bank, courses, demo, export, marking, outcomes, papers, serve
from qbank.errors import QbankError
from qbank.papers.workers import collect_garbage_seldom


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except QbankError as error:
            raise click.ClickException(str(error)) from error
        except OSError as error:
            if error.filename is None:
                raise
            raise click.ClickException(f"{error.filename}: {error.strerror}. Check the name and its folder.") from error

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(package_name="qbank")
def main() -> None:
    """Set machine design papers with computed keys, and mark the class.

    \b
    Example:
      qbank demo
      qbank paper --help
    """
    collect_garbage_seldom()
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe defaults to a code page that has no Greek letters.
        if isinstance(stream, io.TextIOWrapper) and stream.encoding.lower() != "utf-8":
            stream.reconfigure(encoding="utf-8", errors="replace")


# In the order of a semester, which is the order of the help.
for command in (
    *(demo.demo, courses.init, bank.list_items, bank.question, bank.solve),
    *(papers.paper, papers.amend, papers.unitwise, marking.grade, outcomes.practice, outcomes.attainment),
    *(serve.serve, export.export, courses.new, courses.import_spreadsheet, bank.check, courses.table),
):
    main.add_command(command)
