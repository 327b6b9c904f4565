import os
import subprocess
import sys

import click
import pytest

from qbank.cli import main


def read(line, *more):
    name, *arguments = line.split()
    return main.commands[name].make_context(name, [*arguments, *more]).params


@pytest.mark.parametrize("given", [["--co", "co1,CO3"], ["--co", "1", "--co", "3,1"], ["--co", "CO1 CO3"]])
def test_a_list_takes_commas_or_repeats(given):
    assert read("list", *given)["outcomes"] == ["CO1", "CO3"]


def test_levels_and_formats_are_read_as_people_write_them():
    assert read("list --bloom L3,k4,5")["levels"] == ["K3", "K4", "K5"]
    assert read("unitwise --out x")["formats"] == ["pdf"]
    assert read("unitwise --out x --format TEX --format docx")["formats"] == ["tex", "docx"]


@pytest.mark.parametrize(("text", "percent"), [("3", 3), ("3%", 3), ("0.5", 0.5), ("0.02 %", 0.02), ("0", 0)])
def test_a_percentage(text, percent):
    assert read("paper mid1 --out x --tolerance", text)["tolerance"] == percent


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("paper mid1 --tolerance 0.02", "write 2, or 0.02%"),
        ("grade --negative 0.25", "write 25, or 0.25%"),
        ("grade --follow-through 1", "write 100, or 1%"),
        ("paper mid1 --tolerance 26", "from 0 to 25"),
        ("paper mid1 --tolerance nan", "from 0 to 25"),
        ("list --bloom K7", "not one of K1"),
        ("list --co ,", "empty"),
    ],
)
def test_a_doubtful_value_is_refused(line, message):
    with pytest.raises(click.BadParameter, match=message):
        read(line)


def test_a_unit_that_the_course_lacks_is_refused(qbank):
    assert "no unit 6" in qbank("export moodle --unit 1,6 --out x.xml", exits=2)


def test_greek_letters_survive_a_windows_pipe(tmp_path):
    command = [sys.executable, "-m", "qbank", "init", "σ é"]
    done = subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, capture_output=True)
    assert "Made σ é." in done.stdout.decode("utf-8")
