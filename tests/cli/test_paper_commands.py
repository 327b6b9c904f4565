import subprocess
from pathlib import Path

import pypdfium2
import pytest

from qbank.papers.record import load_exam

NAME = "D'Souza & Co_1 #2 100%"
SHORT = """
title = "Test"
minutes = 10
marks = 5
section = [{ question = [{ co = "CO3", marks = 5, item = "piston-pin-design" }] }]
"""


def pages(path):
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(path.read_bytes())]


def roster(count):
    lines = [f"21XX1A03{number:02},{NAME if number == 1 else f'Student {number}'}" for number in range(1, count + 1)]
    Path("class.csv").write_text("\n".join(["Roll No,Name", *lines]), "utf-8")


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).rglob("*.tex")}


@pytest.mark.parametrize("engine", ["latex", "typst"])
def test_an_end_paper_and_its_own_key(qbank, rows, needs, engine):
    if engine == "latex":
        needs("pdflatex")
    qbank(f"paper end --sets 2 --seed 987654321 --out x --engine {engine}")
    assert sorted(path.name for path in Path("x/students").iterdir()) == [
        f"{kind}-{letter}.pdf" for kind in ("paper", "sheet") for letter in "AB"
    ]
    paper = " ".join(pages(Path("x/students/paper-A.pdf")))
    assert paper.count(" OR ") == 5
    assert "Maximum marks: 70" in paper
    assert "Given data" not in paper
    assert "987654321" not in paper
    assert not any(b"987654321" in path.read_bytes() for path in Path("x/students").iterdir())
    assert "Given data" in " ".join(pages(Path("x/teacher/key-B.pdf")))
    assert len(pages(Path("x/teacher/scheme.pdf"))) == 1
    qbank(f"grade x x/teacher/answers.csv --out y --no-feedback --engine {engine}")
    assert [(row["total"], row["CO3"], row["status"]) for row in rows(Path("y/marks.csv"))] == [
        ("70", "14", "complete")
    ] * 2
    qbank("grade x x/teacher/responses.xlsx --out y --no-feedback --engine typst")
    assert [row["total"] for row in rows(Path("y/marks.csv"))] == ["0", "0"]


def test_a_class_is_printed_on_two_cores_with_each_student_on_a_new_sheet(qbank):
    roster(20)
    Path("short.toml").write_text(SHORT, "utf-8")
    qbank("paper short.toml --roster class.csv --seed 1 --out x --engine typst --jobs 2")
    merged = pages(Path("x/students/print-all.pdf"))
    starts = [at for at, text in enumerate(merged) if "Page 1 of" in text]
    assert len(starts) == 40
    assert all(at % 2 == 0 for at in starts)
    assert all(
        "21XX1A0301" in text and "Co_1 #2 100%" in text for text in pages(Path("x/students/paper-21XX1A0301.pdf"))
    )
    qbank("paper short.toml --roster class.csv --seed 1 --out y --format tex --jobs 1")
    assert load_exam(Path("x")).variants == load_exam(Path("y")).variants


def test_each_tex_file_compiles_by_itself(qbank, needs):
    qbank("paper mid2 --seed 2 --out x --format tex")
    for name in ("students/paper.tex", "teacher/key.tex"):
        path = Path("x", name)
        command = [needs("pdflatex"), "-interaction=batchmode", "-halt-on-error", path.name]
        assert subprocess.run(command, cwd=path.parent, capture_output=True, check=False).returncode == 0


def test_an_exam_is_never_overwritten_unasked(qbank):
    qbank("paper mid1 --sets 2 --out x --format tex")
    before = contents("x")
    assert "--force" in qbank("paper mid1 --out x --format tex", exits=1)
    assert contents("x") == before
    qbank("paper mid1 --out x --format tex --force")
    assert "paper-B.tex" not in contents("x")


def test_a_late_student_moves_nothing_else(qbank, rows):
    roster(2)
    qbank("paper mid1 --roster class.csv --seed 1 --out x --format tex")
    before, begun = contents("x"), Path("x/teacher/answers.csv").read_bytes()
    Path("x/teacher/responses.csv").write_bytes(begun)
    assert "responses-2" in qbank("amend x --add", "21xx1a0303=Student 3")
    assert contents("x").items() >= before.items()
    assert Path("x/teacher/responses.csv").read_bytes() == begun
    roster(3)
    qbank("paper mid1 --roster class.csv --seed 1 --out y --format tex")
    assert contents("x") == contents("y")
    assert "already" in qbank("amend x --add 21XX1A0303", exits=1)


@pytest.mark.parametrize(("change", "same_item"), [("--redraw 2", True), ("--swap q2", False)])
def test_one_slot_changes_and_the_rest_stay(qbank, rows, change, same_item):
    qbank("paper mid1 --sets 2 --seed 1 --out x --format tex")
    before = load_exam(Path("x"))
    Path("x/teacher/answers.csv").rename("earlier.csv")
    qbank(f"amend x {change}")
    assert "printed before a question was changed" in qbank("grade x earlier.csv --out y", exits=1)
    after = load_exam(Path("x"))
    assert (before.forms[0]["Q2"].item == after.forms[0]["Q2"].item) == same_item
    for old, new in zip(before.variants, after.variants, strict=True):
        assert [old.drawn[label] == new.drawn[label] for label in ("Q1", "Q2", "Q3")] == [True, False, True]
    qbank("amend x --redraw 1")
    qbank("grade x x/teacher/answers.csv --out y --no-feedback --engine typst")
    assert [row["total"] for row in rows(Path("y/marks.csv"))] == ["25", "25"]


def test_the_course_folder_gives_the_heading_and_may_move_with_its_exam(qbank, tmp_path):
    qbank("init old")
    settings = Path("old/course.toml")
    settings.write_text(settings.read_text("utf-8").replace("Name of the College", "St. Anne's R&D"), "utf-8")
    assert "not a course folder" in qbank("paper assignment --out old/y --format tex")
    assert "not a course folder" not in qbank("paper mid1 --course old --out old/x --format tex")
    Path("old").rename("new")
    qbank("amend new/x --redraw 1")
    assert r"R\&D" in Path("new/x/students/paper.tex").read_text("utf-8")


def test_unitwise_sets_with_each_kind_of_answer(qbank):
    qbank("unitwise --out u --seed 1 --count 2 --format tex")
    questions, answers = (Path(f"u/unitwise{kind}.tex").read_text("utf-8") for kind in ("", "-answers"))
    assert (questions.count("Points expected"), answers.count("Points expected")) == (0, 10)
    qbank("unitwise --out u --seed 1 --count 7 --bloom K6 --co CO4 --answers full --format tex")
    assert sorted(contents("u")) == ["unitwise-solutions.tex", "unitwise.tex"]
    assert Path("u/unitwise-solutions.tex").read_text("utf-8").count("Given data") == 7
