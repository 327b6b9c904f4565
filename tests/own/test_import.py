import json

import pytest
from openpyxl import Workbook

from qbank.bank.dice import Dice
from qbank.bank.own.tags import read_level
from qbank.errors import QbankError
from qbank.markup import plain
from qbank.papers.course import load_course

SHEET = """Name of the College,,,,,,
Question Bank,,,,,,
S.No,Question,Unit,CO,Bloom's Level,Marks,Answer
1,Define stress.,I,CO1,K1,2,Force on a unit area.
2,"Explain creep, with a sketch.",Unit-II,CO-2,L2,5M,
3,A rod carries 20 kN. Find its size.,3,,BTL-3,10,16 mm
4,The unit of power is the ____.,,4,Remember,1,watt
,,,,,,
Signature of the teacher,,,,,,
"""


@pytest.fixture
def imported(qbank, folder):
    def run(text, options="", exits=0):
        (folder / "dept.csv").write_text(text, encoding="utf-8")
        return qbank(f"import dept.csv {options}", exits=exits)

    return run


def questions(folder):
    items = (entry.item for entry in load_course(folder).entries.values())
    return [item.draw(Dice(0), item.full_marks) for item in items]


def files(folder):
    return {path: path.read_bytes() for path in (folder / "bank").rglob("*.*")}


def test_a_departments_sheet_becomes_questions(imported, qbank, folder):
    assert "Wrote 4 question(s)" in imported(SHEET)
    assert [(e["title"], e["co"], e["bloom"], e["kind"], e["marks"]) for e in json.loads(qbank("list --json"))] == [
        ("Define stress.", "CO1", "K1", "descriptive", [[2, 2]]),
        ("Explain creep, with a sketch.", "CO2", "K2", "descriptive", [[5, 5]]),
        ("A rod carries 20 kN. Find its size.", "CO3", "K3", "descriptive", [[10, 10]]),
        ("The unit of power is the ____.", "CO4", "K1", "objective", [[0.5, 1]]),
    ]
    assert questions(folder)[0].points[0].answer == "Force on a unit area."


def test_a_second_import_adds_only_what_is_new_and_replaces_only_when_asked(imported, folder):
    imported(SHEET)
    before = files(folder)
    assert "Wrote 0 question(s)" in imported(SHEET)
    assert files(folder) == before
    stress = next(path for path in before if "stress" in path.name)
    renamed = stress.rename(folder / "bank" / "renamed.toml")
    changed = SHEET.replace("Force on", "Load on").replace("1,Define", "0,Define strain.,1,1,K1,2,\n1,Define")
    printed = imported(changed)
    assert "Wrote 1 question(s)" in printed
    assert "row 5: " in printed
    assert "--force replaces it" in printed
    assert renamed.read_bytes() == before[stress]
    imported(changed, "--force")
    assert "Load on" in renamed.read_text()
    assert len(files(folder)) == 5


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Why?,9,,K1,2,", "no unit '9'"),
        ("Why?,,CO9,K1,2,", "no outcome CO9"),
        ('Why?,,"CO1, CO2",K1,2,', "not one outcome"),
        ("Why?,1,CO2,K1,2,", "unit 1 has CO1, not CO2"),
        ("Why?,1,,K2/K3,2,", "not one Bloom level"),
        ("Why?,1,,,2,", "give --level"),
        ("Why?,1,,K1,7+7,", "will not do for marks"),
        ("Why?,1,,K1,2,04-Mar", "a date"),
        ("Why?,1,,K1,2,heat, and wear", "more cells than the header"),
        (",1,,K1,2,More of the answer", "no question"),
        ("define  STRESS.,1,,K1,2,", "repeats row 4"),
    ],
)
def test_a_row_that_cannot_be_taken_is_reported_and_the_rest_are_taken(imported, row, cause):
    printed = imported(f"{SHEET}5,{row}\n")
    assert "Left out dept.csv, row 10: " in printed
    assert cause in printed
    assert "Wrote 4 question(s)" in printed


def test_text_stays_literal(imported, folder):
    text = r"Is $5 + $6 {x} \input{a} **b** | it's ''' <i> 50% σ²?"
    imported(f'Question,CO,Level,Marks,Answer\n{text},1,K1,2,"- one\n1. two"\n')
    (question,) = questions(folder)
    assert plain(question.text) == text
    assert plain(question.points[0].answer).split("\n\n") == ["- one", "1. two"]


@pytest.mark.parametrize(
    ("cells", "right"),
    [
        ("Tin,Zinc,Lead,,B", "Zinc"),
        ("Tin,Zinc,Lead,,3", "Lead"),
        ("a) Tin,b) Zinc,c) Lead,,zinc", "Zinc"),
        ("2,4,6,8,2", "2"),
        ("2,4,6,8,Option 2", "4"),
        ("1:10,1:100,$5,-1,(c)", "$5"),
    ],
)
def test_option_columns_make_multiple_choice(imported, folder, cells, right):
    imported(f"Question,Option A,Option B,Option C,Option D,Correct Answer\nWhich?,{cells}\n", "--co 2 --level K1")
    (question,) = questions(folder)
    assert plain(question.options["abcd".index(question.answers["option"])]) == right


def test_units_come_from_sheet_names_heading_rows_and_merged_cells(qbank, folder):
    book = Workbook()
    book.active.title = "Unit 4"
    for row in (["Questions", "BTL", "Marks"], ["First?", 1, 2], ["UNIT - V: Heat"], ["Second?", 2.0, 5]):
        book.active.append(row)
    merged = book.create_sheet("More")
    for row in (["Module", "Question", "RBT Level", "Max. Marks"], [2, "Third?", "L3", 8], [None, "Fourth?", "L4", 8]):
        merged.append(row)
    merged.merge_cells("A2:A3")
    book.save(folder / "dept.xlsx")
    qbank("import dept.xlsx")
    found = {entry["title"]: entry["unit"] for entry in json.loads(qbank("list --json"))}
    assert found == {"First?": 4, "Second?": 5, "Third?": 2, "Fourth?": 2}


def test_a_sheet_without_questions_writes_nothing(imported, folder):
    assert "Head the columns Question" in imported("Roll No,Marks\n1,2\n", exits=1)
    assert not files(folder)


def test_the_spellings_of_a_level():
    for text in ("K3", "k-3", "L3", "BTL-3", "BTL 3", "BL3", 3, "3.0", "III", "Apply", "Applying", "K3 (Application)"):
        assert read_level(text) == "K3"
    for text in ("K7", "K2, K3", "K2 (Apply)", "easy", "L"):
        with pytest.raises(QbankError):
            read_level(text)


def test_words_that_look_like_filler_or_headings_are_kept(imported, folder):
    sheet = "Question,A,B,C,D,Answer\nWhich cools a valve?,Fe,Cu,Na,NA,Na\nModule 4 mm: find the pitch.,,,,,\n"
    imported(sheet, "--co CO1 --level K1 --marks 1")
    gear, valve = questions(folder)
    assert (gear.text, sorted(valve.options)) == ("Module 4 mm: find the pitch.", ["Cu", "Fe", "Na"])
