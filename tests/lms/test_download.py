"""Moodle's Responses download, as a teacher may have saved it again."""

import pytest
from openpyxl import Workbook

from grader.moodle import read_moodle
from qbank.errors import QbankError
from qbank.papers.exported import load_export
from tests.lms.test_export import exported

HEAD = "ID number,Question 1,Response 1\n"


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    exported(folder, "moodle", 2, '{ marks = 2, item = "shaft" }')
    return load_export(folder / "quiz-key")


def stem(record):
    return f"Variant {next(iter(record.runs[0].items[0].variants))} A shaft"


def entries(path, record):
    _, scripts, notices = read_moodle(path, record)
    return {script.roll: script.entries["Q1.1"] for script in scripts}, " ".join(notices)


@pytest.fixture
def read(tmp_path, record):
    def run(text):
        (tmp_path / "a.csv").write_text(text.replace("STEM", stem(record)), encoding="utf-8")
        return entries(tmp_path / "a.csv", record)

    return run


@pytest.mark.parametrize("head", [HEAD.upper(), "idnumber,question1,response1\n", f"Response sheet\n{HEAD}"])
def test_the_header_is_found_in_any_case_and_under_a_title(read, head):
    assert read(f"{head}R1,STEM,955\n") == ({"R1": "955"}, "")


def test_every_row_that_is_not_marked_is_named(read):
    found, notices = read(f"{HEAD}R1,STEM,1\nR2,,2\nR1,STEM,3\n")
    assert found == {"R1": "3"}
    assert "row 3 was not marked: no question of R2" in notices
    assert "row 4: R1 has more than one attempt" in notices


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (f"{HEAD}R1,STEM,95,5\n", "row 2 has 4 cells"),
        ("ID number,Question 1,Response 1,Question 2\nR1,STEM,955,STEM\n", "the column Response 2 is missing"),
        ("ID number,Response 1\nR1,955\n", "the column Question 1 is missing"),
        (HEAD, "no finished attempt"),
    ],
)
def test_a_download_that_has_lost_something_is_refused(read, text, fault):
    with pytest.raises(QbankError, match=fault):
        read(text)


def test_sections_on_separate_sheets_are_all_marked(tmp_path, record):
    book = Workbook()
    book.active.append(["Notes"])
    for roll in ("R1", "R2"):
        sheet = book.create_sheet(roll)
        sheet.append(HEAD.strip().split(","))
        sheet.append([roll, stem(record), 955])
    book.save(tmp_path / "a.xlsx")
    found, notices = entries(tmp_path / "a.xlsx", record)
    assert found == {"R1": "955", "R2": "955"}
    assert 'sheet "Sheet" was left out' in notices


def test_exports_with_different_rules_are_noticed(tmp_path, record):
    mixed = record.model_copy(deep=True)
    mixed.runs.append(stricter := mixed.runs[0].model_copy(deep=True))
    stricter.marking.tolerance_percent = 1
    stricter.items[0].variants = {"AAAAAAAA": next(iter(stricter.items[0].variants.values()))}
    (tmp_path / "a.csv").write_text(f"{HEAD}R1,{stem(record)},1\nR2,Variant AAAAAAAA,2\n", encoding="utf-8")
    assert "rules of marking differ" in entries(tmp_path / "a.csv", mixed)[1]
