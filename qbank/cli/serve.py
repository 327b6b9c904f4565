"""The command that opens a course folder in a browser."""

import sys
from contextlib import closing
from pathlib import Path

import click

from qbank.cli.options import FOLDER
from qbank.errors import QbankError

_NEW_COURSE = Path("my-course")


@click.command()
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8640, metavar="N", show_default=True, help="0 takes any free port."
)
@click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 lets students on your network in.")
@click.option("--course", "folder", metavar="DIR", type=FOLDER, help="The course folder. By default this folder.")
@click.option("--no-browser", is_flag=True, help="Print the link without opening it.")
def serve(port: int, host: str, folder: Path | None, no_browser: bool) -> None:
    """Do the whole round in a browser. It can also run a test on students' phones.

    \b
    Example:
      qbank serve --course my-course
    """
    import webbrowser
    from threading import Thread

    from qbank.web.addresses import is_loopback, student_links, teacher_link
    from qbank.web.server import Server
    from qbank.web.site import Site

    with closing(Site(_course_folder(folder), host)) as site:
        name = site.shelf.course.settings.name
        server = Server(site, port)
        link = f"{teacher_link(host, server.port)}/enter?secret={site.teacher_secret}"
        students = " or ".join(student_links(host, server.port))
        click.echo(
            f"{name}, from {site.shelf.folder}\n"
            f"Teacher:  {link}\n"
            "          Keep this link to yourself: it opens the keys and the marks.\n"
            f"Students: {students}{' (this computer only; --host 0.0.0.0 lets phones in)' * is_loopback(host)}\n"
            "Leave this window open. Ctrl+C stops the server."
        )
        if not no_browser:
            Thread(target=webbrowser.open, args=(link,), daemon=True).start()
        server.run()


def _course_folder(given: Path | None) -> Path:
    from qbank.papers.course import COURSE_FILE, DEFAULT_COURSE
    from qbank.papers.scaffold import make_course_folder

    for folder in [given] if given else [Path(), _NEW_COURSE]:
        if (folder / COURSE_FILE).is_file():
            return folder
    folder, where = given or _NEW_COURSE, given or "This folder"
    if not sys.stdin.isatty() or not click.confirm(f"{where} is not a course folder. Make one in {folder}?", True):
        raise QbankError(
            f"{where} has no {COURSE_FILE}. Make a course folder with 'qbank init {folder}', "
            f"then run 'qbank serve --course {folder}'."
        )
    make_course_folder(folder, DEFAULT_COURSE)
    return folder
