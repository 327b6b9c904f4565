import csv
import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pypdfium2
import pytest

from qbank.papers.blueprint import load_blueprint
from qbank.papers.course import load_course
from qbank.papers.sitting import set_exam

EXAMPLES = Path(__file__).parents[2] / "examples"


def pdf_text(path):
    return " ".join(" ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path)).split())


def test_the_pump_question_is_set_keyed_and_marked_after_its_file_is_gone(qbank, rows, tmp_path):
    course = shutil.copytree(EXAMPLES / "fluid-mechanics", tmp_path / "course")
    assert len((course / "bank" / "pump-power.toml").read_text(encoding="utf-8").splitlines()) == 15
    qbank("paper quiz --course course --out quiz --seed 4 --engine typst")
    shutil.rmtree(course / "bank")

    paper = pdf_text(tmp_path / "quiz/students/paper.pdf")
    litres, head, percent = map(int, re.search(r"lifts (\d+) L/s .* through (\d+) m, .* of (\d+) %", paper).groups())
    weight = 9.81 * litres
    water = weight * head / 1000
    shaft = water / (percent / 100)
    assert f"{shaft:.4g}" in pdf_text(tmp_path / "quiz/teacher/key.pdf")
    assert f"{shaft:.4g}" not in paper

    key = rows(tmp_path / "quiz/teacher/answers.csv")[0]
    scripts = {
        "21XX1A0301": [weight, f"{water * 1000:.0f} W", shaft],
        "21XX1A0302": [weight * 1.3, water * 1.3, shaft * 1.3],
        "21XX1A0303": [weight, water, water * percent / 100],
    }
    with (tmp_path / "responses.csv").open("w", encoding="utf-8", newline="") as file:
        body = [[roll, *list(key.values())[1:5], *values] for roll, values in scripts.items()]
        csv.writer(file).writerows([list(key), *body])
    qbank("grade quiz responses.csv --out marks --engine typst")
    # Half a mark for the data, then 1.5, 2 and 2.
    assert [float(row["total"]) for row in rows(tmp_path / "marks/marks.csv")] == [10, 8.5, 8]
    assert "follows from an earlier error" in pdf_text(tmp_path / "marks/feedback/feedback-21XX1A0302.pdf")
    assert "multiplied by the efficiency" in pdf_text(tmp_path / "marks/feedback/feedback-21XX1A0303.pdf")


def test_listing_own_questions_loads_neither_sympy_nor_pint():
    code = (
        "import sys; from qbank.cli import main; main(sys.argv[1:], standalone_mode=False); "
        "print('loaded:', {'sympy', 'pint'} & set(sys.modules))"
    )
    printed = run_python("-c", code, "list", "--course", EXAMPLES / "fluid-mechanics")
    assert "pump-power" in printed
    assert "loaded: set()" in printed


def test_the_subject_pack_is_found_through_its_entry_point(tmp_path):
    pack = EXAMPLES / "subject-pack"
    project = tomllib.loads((pack / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    # What an installer writes beside the package.
    installed = tmp_path / "qbank_heat_transfer-0.1.0.dist-info"
    installed.mkdir()
    (installed / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {project['name']}\nVersion: 0.1.0\n")
    ((group, points),) = project["entry-points"].items()
    (installed / "entry_points.txt").write_text(f"[{group}]\n" + "".join(f"{a} = {b}\n" for a, b in points.items()))
    shutil.copytree(pack / "heat_transfer", tmp_path / "heat_transfer")

    options = ["--json", "--seeds", "20", "--jobs", "1"]
    checked = run_python("-m", "qbank", "check", "--course", pack, *options, path=tmp_path)
    reports = {report["id"]: report for report in json.loads(checked)}
    assert set(reports) == {"insulated-wall", "conduction-law-name"}
    assert not any(report["faults"] for report in reports.values())
    data = ["brick_thickness=200", "brick_conductivity=1", "insulation_thickness=80", "insulation_conductivity=0.1"]
    data += ["inner_temperature=650", "outer_temperature=50"]
    solved = run_python("-m", "qbank", "solve", "insulated-wall", *data, "--course", pack, "--json", path=tmp_path)
    assert json.loads(solved)["results"]["flux"]["value"] == pytest.approx(600 / (0.2 + 0.8))


def run_python(*arguments, path=""):
    paths = os.pathsep.join(filter(None, [str(path), os.environ.get("PYTHONPATH")]))
    done = subprocess.run(
        [sys.executable, *arguments], env=os.environ | {"PYTHONPATH": paths}, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("seed", range(6))
def test_the_diploma_blueprint_tests_each_of_its_units_alike(seed):
    course = load_course(EXAMPLES / "diploma")
    exam = set_exam(course, load_blueprint("module-test", course), seed).exam
    words = {"CO1": "bolt|joint", "CO2": "cover|joint", "CO3": "key", "CO4": "screw"}
    for outcome, pattern in words.items():
        slots = [slot for slot in exam.slots if slot.co == outcome]
        assert sum(slot.marks for slot in slots) == 10
        assert all(re.search(pattern, exam.forms[0][slot.label].item) for slot in slots)
    assert course.entry("key-wrong-step").outcome == "CO3"
    assert "flange-coupling-parts" not in course.entries
