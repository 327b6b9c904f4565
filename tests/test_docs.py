"""The manual's commands and examples run, its links lead somewhere, and its reference is up to date."""

import doctest
import os
import re
import runpy
import shlex
import tomllib
from contextlib import suppress
from pathlib import Path

import click
import pytest
from click.testing import CliRunner

import qbank
from grader.simulation import simulated_responses
from qbank import authoring
from qbank.bank.checks.report import check_item
from qbank.bank.item import Item
from qbank.bank.theory_file import read_theory
from qbank.cli import main
from qbank.figures import collisions
from qbank.files.writing import Worksheet, write_workbook
from qbank.papers.record import load_exam

ROOT = Path(__file__).parent.parent
PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for pattern in ("*.md", "docs/*.md", "examples/*.md")
    for path in sorted(ROOT.glob(pattern))
}
FENCE = re.compile(r"^```(\w*)\n(.*?)^```", re.S | re.M)
ALL_COMMANDS = {"": main, **main.commands}

# Outside an sh block, these wait for a browser or for files that only the reader has, so they are parsed and not run.
NOT_RUN = {"serve", "import", "attainment", "practice"}
# Added to what a page says, to keep the test quick and seeded. The semester runs as it is printed, PDFs and all.
SEMESTER = "docs/first-semester.md"
SEEDED = {"paper", "unitwise", "export", "question", "practice"}
QUICK = {
    "paper": "--format tex",
    "unitwise": "--format tex",
    "export": "--variants 1",
    "grade": "--no-feedback --engine typst",
    "check": "--seeds 5 --jobs 1",
}


def blocks(language):
    return [(page, body) for page, text in PAGES.items() for kind, body in FENCE.findall(text) if kind == language]


def each_block(language):
    return pytest.mark.parametrize("body", [pytest.param(body, id=page) for page, body in blocks(language)])


def commands(page):
    """The language and words of each command in a block. What follows two spaces is a remark."""
    return [
        (language, shlex.split(line.split("  ")[0]))
        for language, body in FENCE.findall(PAGES[page])
        for line in body.splitlines()
        if line.startswith(("qbank ", "cd "))
    ]


def quoted(page):
    return [" ".join(code.split()) for code in re.findall(r"`([^`]+)`", FENCE.sub("", PAGES[page]))]


def run(*arguments):
    result = CliRunner().invoke(main, arguments, catch_exceptions=False)
    assert result.exit_code == 0, f"{arguments}\n{result.output}"
    return result.output


@pytest.fixture
def parse(monkeypatch):
    """Reads a command line as the program does, except that its files need not exist."""
    monkeypatch.setattr(click.Path, "convert", lambda self, value, *_: Path(value))
    return lambda name, *arguments: ALL_COMMANDS[name].make_context(name, list(arguments))


@pytest.fixture
def course(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run("init", ".")


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)])
def test_the_commands_of_a_page_run_in_order(page, course, parse):
    for language, (program, name, *arguments) in commands(page):
        if program == "cd":
            os.chdir(name)
        elif name in NOT_RUN and language != "sh":
            parse(name, *arguments)
        else:
            if name == "grade" and arguments[1].endswith("responses.xlsx"):
                # Stands for the teacher who fills the sheet in.
                scripts = simulated_responses(load_exam(Path(arguments[0])), 1, 3)
                write_workbook(arguments[1], [Worksheet("Responses", scripts)])
            quick = QUICK.get(name, "").split() if page != SEMESTER else []
            run(name, *(["--seed", "1"] if name in SEEDED else []), *arguments, *quick)


@pytest.mark.parametrize("page", PAGES)
def test_the_commands_and_flags_in_the_text_exist(page, parse):
    flags = {
        name: {flag for param in command.params for flag in (*param.opts, *param.secondary_opts)} | {"--help"}
        for name, command in ALL_COMMANDS.items()
    }
    for code in quoted(page):
        first, *rest = code.removeprefix("python -m ").removeprefix("qbank ").split()
        used = {word for word in (first, *rest) if re.fullmatch(r"--[a-z-]+", word)}
        if first.startswith("--"):
            assert used <= set().union(*flags.values()), code
        elif code.startswith("qbank ") and "--help" not in used:
            # The text often names a command without its arguments, and writes N for a number.
            with suppress(click.MissingParameter):
                parse(first, *("1" if word == "N" else word for word in rest))
        elif first in flags:
            assert used <= flags[first], code


@pytest.mark.parametrize("name", ALL_COMMANDS)
def test_every_command_has_help_with_examples_that_parse(name, parse):
    command, shown = ALL_COMMANDS[name], run(*name.split(), "--help")
    examples = [shlex.split(line) for line in shown.partition("Example:\n")[2].partition("\n\n")[0].splitlines()]
    assert examples
    for program, called, *arguments in examples:
        assert (program, called) == ("qbank", name or called)
        (run if "--help" in arguments else parse)(called, *arguments)
    for param in command.params:
        if isinstance(param, click.Option):
            assert param.help, param.name
        elif isinstance(param.type, click.Choice):
            assert {example[2] for example in examples} == set(param.type.choices)


@each_block("toml")
def test_a_toml_example_is_read_as_what_it_shows(body, course):
    keys = tomllib.loads(body)
    if "section" in keys:
        Path("example.toml").write_text(body, "utf-8")
        run("paper", "example.toml", "--seed", "1", "--format", "tex", "--out", "x")
        assert load_exam(Path("x")).blueprint.title == keys["title"]
    elif "name" in keys:
        Path("course.toml").write_text(body, "utf-8")
        assert keys["unit"][-1]["questions"][0] in run("list")
    elif "project" in keys:
        assert keys["project"]["entry-points"].keys() == {"qbank.packs"}
    elif "descriptive" in keys:
        Path("theory.toml").write_text(body, "utf-8")
        assert [check_item(item, range(2)).faults for item in read_theory(Path("theory.toml"), None)] == [[]] * len(
            keys
        )
    else:
        Path("bank").mkdir()
        Path("bank/example.toml").write_text(body, "utf-8")
        run("check", "own", "--seeds", "5", "--jobs", "1")


@each_block("python")
def test_a_python_example_holds(body):
    if body.startswith(">>>"):
        assert not doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(body, {}, "", "", 0)).failed
        return
    names = {"__name__": "example"}
    exec(body, names)
    for made in names.values():
        if isinstance(made, Item):
            assert check_item(made, range(4)).faults == []
        elif getattr(made, "__module__", "") == "example":
            assert not collisions(made({"length": 300, "depth": 40, "load": 5000, "ultimate": 600, "endurance": 200}))


@each_block("latex")
def test_the_example_letterhead_is_used(body, course):
    Path("templates").mkdir()
    Path("templates/letterhead.tex.j2").write_text(body, "utf-8")
    run("paper", "assignment", "--seed", "1", "--format", "tex", "--out", "x")
    assert body.splitlines()[0] in Path("x/students/paper.tex").read_text("utf-8")


def test_every_public_name_is_described():
    for module, pages in ((qbank, ["file-formats"]), (authoring, ["writing-families", "figures"])):
        described = {word for page in pages for code in quoted(f"docs/{page}.md") for word in re.findall(r"\w+", code)}
        assert [name for name in module.__all__ if name not in described or not getattr(module, name)] == []


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_files_and_headings(page):
    for target, anchor in re.findall(r"\]\(([^)#:\s]*)(?:#([^)]*))?\)", PAGES[page]):
        path = (ROOT / page).parent / target if target else ROOT / page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_readme_leads_to_every_page():
    assert [page for page in PAGES if page.startswith("docs/") and f"({page}" not in PAGES["README.md"]] == []


def test_the_reference_is_that_of_the_bank():
    made = runpy.run_path(str(ROOT / "docs" / "make_reference.py"))["reference"]()
    assert made == PAGES["docs/families.md"], "run python docs/make_reference.py"
