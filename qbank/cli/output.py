"""What several commands print."""

import json
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import click


def echo_json(content: Any) -> None:
    click.echo(json.dumps(content, indent=2))


def echo_notices(notices: Iterable[str]) -> None:
    for notice in dict.fromkeys(notices):
        click.echo(f"Note: {notice}", err=True)


@contextmanager
def progress(label: str, total: float) -> Iterator[Callable[[float], None]]:
    """A bar on a terminal; elsewhere a line for each quarter of a long job."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import Progress

        with Progress(console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
            task = bar.add_task(label, total=total)
            yield lambda amount: bar.update(task, advance=amount, refresh=True)
        return
    done = 0.0

    def advance(amount: float) -> None:
        nonlocal done
        before, done = done, min(done + amount, total)
        if total >= 20 and 4 * before // total < 4 * done // total:
            click.echo(f"{label}: {done:.0f} of {total:g}", err=True)

    yield advance
