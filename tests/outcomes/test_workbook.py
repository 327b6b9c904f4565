"""LibreOffice works the workbook out again from the raw marks alone."""

import subprocess
from random import Random

import pytest
from openpyxl import load_workbook
from python_calamine import CalamineWorkbook

from grader.simulation import simulated_responses
from qbank.outcomes.attainment.run import as_dict, work_out
from qbank.outcomes.attainment.workbook import assessment_sheet
from qbank.outcomes.attainment.workbook.book import write_attainment_workbook

SETTINGS = [
    "",
    'target = "class-average"\nreaching = "more-than"\ninternal_tests = "average"\nlowest_level = 1',
    'students = "enrolled"\neither_or = "first"\npo_method = "mean-strength"\ncombine = "marks"\nbands = [20, 35, 50]',
    'students = "attempted"\nabsent = "zero"\ninternal_tests = "best-weighted"\ncombine = "marks"\ncie_percent = 40',
    'students = "scored"\nunanswered = "left-out"\ndirect_percent = 80\nsurvey_scale = 10\ntarget_percent = 45',
]
SURVEY = "Roll No,CO1,CO1 again,CO2,CO4,CO5; SIM00001,5,4,3,,2; SIM00002,4,,2,,5"
EITHER_OR = '[[section]]\neither_or = true\nmarks = 14\nkind = "numerical"\nquestion = [{ co = "CO1" }, { co = "CO2" }]'
SMALL = "Roll No,Name,Q1,Q2; CO,,CO1,CO2; Max,,10,10; R0001,=1+1,{},6; R0002,B,9,6"
COLUMNS = {"cie_level": 2, "see_level": 4, "direct": 5, "survey_mean": 6, "survey_level": 7, "final": 8}


def untidy_sheet(seed, head, maxima, students):
    random, rows = Random(seed), [head, f"Max,{','.join(map(str, maxima))}"]
    for number in students:
        marks = [random.choice(["", *[random.randint(0, 2 * most) / 2] * 4]) for most in maxima]
        marks = {0: ["AB"] * len(maxima), 1: [*marks[:-1], "?"], 2: [*marks[:-1], "AB"]}.get(
            random.randrange(10), marks
        )
        rows.append(f"SIM{number:05},{','.join(map(str, marks))}")
    return ";".join(rows)


def recalculated(soffice, edits, folder):
    """Makes each book's edits, by sheet and cell. openpyxl saves no results, so LibreOffice has nothing to copy."""
    for path, cells in edits.items():
        book = load_workbook(path)
        for (sheet, cell), value in cells.items():
            book[sheet][cell] = value
        book.save(path)
        assert values(path, ["CO"])["CO"][1][COLUMNS["final"]] is None
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "again", *edits]
    subprocess.run(command, check=True, capture_output=True, timeout=600)
    return [values(folder / "again" / path.name) for path in edits]


def values(path, names=()):
    with CalamineWorkbook.from_path(path) as book:
        rows = {name: book.get_sheet_by_name(name).to_python() for name in names or book.sheet_names}
    return {name: [[None if cell == "" else cell for cell in row] for row in rows[name]] for name in rows}


def assert_agrees(sheets, expected):
    for row in sheets["CO"][1:]:
        levels = expected["co"][row[0]]
        assert {key: row[at] for key, at in COLUMNS.items()} == pytest.approx({key: levels[key] for key in COLUMNS})
    assert dict(zip(sheets["PO"][0][2:], sheets["PO"][-2][2:], strict=True)) == pytest.approx(expected["po"])


@pytest.fixture
def small_book(desk):
    """Returns its path, and its notices."""
    path, cie, see = desk.folder / "small.xlsx", desk.paths("cie", SMALL.format(2)), desk.paths("see", SMALL.format(2))
    return lambda: (path, write_attainment_workbook(*work_out(desk.course(), cie, see), path))


def test_recalculation_agrees_under_every_setting_and_after_an_edit(desk, needs, small_book):
    """One test, since LibreOffice is slow to start."""
    soffice, (small, _) = needs("soffice"), small_book()
    graded = desk.grade(simulated_responses(desk.exam("marks = 28\n" + EITHER_OR, sets=2), 1, 16))
    first = "Roll No,1a,1b,2a,2b,3; CO,CO1,CO1,CO1,CO2,CO3; Choice,A,A,A,A,"
    second = 'Roll No,Q1,Q2,Q3,Q4; CO,CO1,CO2,CO2,"CO1,CO2"; Choice,any 2,any 2,any 2,'
    cie = desk.paths(
        "cie", [untidy_sheet(1, first, [4, 6, 5, 5, 5], range(1, 17)), untidy_sheet(2, second, [5] * 4, range(4, 20))]
    )
    paths, expected, stored = [desk.folder / f"{at}.xlsx" for at in range(len(SETTINGS))], [], []
    for path, rules in zip(paths, SETTINGS, strict=True):
        attainment, notes = work_out(desk.course(rules), cie, [graded], desk.file("survey.csv", SURVEY))
        write_attainment_workbook(attainment, notes, path)
        expected.append(as_dict(attainment, notes))
        stored.append(values(path))
    assert len({json["po"]["PO1"] for json in expected}) == len(SETTINGS)
    edits = {small: {("CIE 1", "D6"): 8, ("Rules", "B2"): 70}} | {path: {} for path in paths}
    edited, *unedited = recalculated(soffice, edits, desk.folder)
    for sheets, json, before in zip(unedited, expected, stored, strict=True):
        assert_agrees(sheets, json)
        for name, rows in before.items():
            for row, again in zip(rows, sheets[name], strict=True):
                assert again == pytest.approx(row), name

    assert_agrees(edited, desk.attain(SMALL.format(8), SMALL.format(2), rules="target_percent = 70"))
    assert edited["PO"][-2][2] == pytest.approx((0.3 * 3 + 0.7 * 1 + 0) / 2)
    assert edited["CIE 1"][5][1] == "=1+1"


def test_a_very_large_test_has_the_same_figures_as_plain_numbers(small_book, monkeypatch):
    path, notices = small_book()
    live = values(path)
    assert not notices and load_workbook(path)["CIE 1"]["H6"].data_type == "f"
    monkeypatch.setattr(assessment_sheet, "MOST_STUDENTS_LIVE", 1)
    path, notices = small_book()
    assert '"CIE 1"' in notices[0] and load_workbook(path)["CIE 1"]["H6"].data_type == "n"
    assert values(path) == live | {"Notes": [live["Notes"][0], *([one] for one in notices), *live["Notes"][1:]]}
