"""Teachers' own marks sheets. The untidy layouts follow real ones; every student is made up."""

import pytest
from openpyxl import Workbook

from qbank.errors import QbankError
from qbank.outcomes.attainment.assessment import Scored
from qbank.outcomes.attainment.marks_sheet import read_marks_sheet
from qbank.outcomes.attainment.rules import Rules

OUTCOMES = ["CO1", "CO2", "CO3", "CO4", "CO5"]
HEAD = "Roll No,Q1,Q2,Q3; CO,CO1,CO1,CO2; Max,5,5,10;"
FOUR = "Roll No,Q1,Q2,Q3,Q4; CO,1,1,1,1; Max,5,5,5,5;"


@pytest.fixture
def read(desk):
    """For each test, each student's marks and maximum in each CO. The notices are left in `read.notices`."""

    def scores(sheet, end_exam=False, **rules):
        notices, rules, found = [], Rules(**rules), {}
        for test in read_marks_sheet(desk.paths("sheet", sheet)[0], OUTCOMES, rules, notices, end_exam=end_exam):
            by_outcome = Scored(test, rules).scores
            found[test.name] = {
                student.roll: {co: (s.earned[at], s.out_of[at]) for co, s in by_outcome.items() if s.out_of[at]}
                for at, student in enumerate(test.students)
            }
        scores.notices = "\n".join(notices)
        return found.get("sheet1", found)

    return scores


def workbook(path, sheets, merged=(), top=1, left=1):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row, cells in enumerate(rows, top):
            for column, value in enumerate(cells, left):
                sheet.cell(row, column, value)
        for span in merged:
            sheet.merge_cells(span)
    book.save(path)
    return path


@pytest.mark.parametrize(
    "sheet",
    [
        HEAD + "21XX1A0301,4,5,7",
        "Roll No,Q1,Q2,Q3; Max Marks,5,5,10; Course Outcome,1,1,2; 21xx1a0301,4,5,7",
        "Roll No,Q1,Q2,Q3; ,co 1,CO-1,C321.2; ,5,5,10; 21XX1A0301,4/5,5.0,7",
        "CO,CO1,CO1,CO2; Max,5,5,10; Roll No,Q1,Q2,Q3; 21XX1A0301,4,5,7",
        "Roll No,1,2,3; CO,CO1,CO1,CO2; BL,K3,K3,K4; Max,5M,5M,10M; 21XX1A0301,4½,4.5,7",
        "Roll No,Q1 /5 (CO1),Q2 (CO1) [5],Q3 (CO2) (Max 10),Total (20); 21XX1A0301,4,5,7,16",
        "Roll No,Gender,Q1,Q2,Q3; ,CO,CO1,CO1,CO2; ,Max,5,5,10; 21XX1A0301,F,4,5,7",
        ",Marks,,; Roll No,Q1,Q2,Q3; CO,CO1,CO1,CO2; Max,5,5,10; 21XX1A0301,4,5,7",
        "Q3,Q2,Q1,Roll No; CO2,CO1,CO1,CO; 10,5,5,Max; 7,5,4,21XX1A0301",
        "Roll No,CO1,CO2; Max,10,10; 21XX1A0301,9,7",
        "Roll No,Q1,Q2,Q3,Total,CO1,CO2,%; CO,CO1,CO1,CO2,,,,; Max,5,5,10,20,10,10,100; 21XX1A0301,4,5,7,16,9,7,80",
        "Roll No,Q1,Q2,Total,Q3; CO,CO1,CO1,CO1,CO2; Max,5,5,10,10; 21XX1A0301,4,5,9,7",
        "S.No,Roll No,Name,Q1,,Q2; ,,,a,b,; ,,CO,CO1,CO1,CO2; ,,Max,5,5,10; 1,21XX1A0301,Student A,4,5,7",
        "Name,Roll No,Part A,,Part B; ,Q.No,1,2,3; ,CO,CO1,CO1,CO2; ,Max,5,5,10; Student A,21XX1A0301,4,5,7",
        "A College,,,; Max marks,20,,; " + HEAD + "21XX1A0301,4,5,7; Average,4,5,7; Max,4,5,7; Signature,,,",
    ],
)
def test_ways_to_write_one_sheet(read, sheet):
    assert read(sheet) == {"21XX1A0301": {"CO1": (9, 10), "CO2": (7, 10)}}
    assert not read.notices


COLLEGE_ROWS = [
    ["A College of Engineering"],
    ["Department of Mechanical Engineering"],
    ["Subject", None, "Machine Design"],
    ["Target", None, "60%"],
    [],
    ["Roll No.", "Seat No.", "Name of Student", "CO1", None, "CO2", "CO3", None, "CO4", None],
    [None, None, None, "Unit Test 1", None, None, "Unit Test 2", None, None, "End Sem"],
    [None, None, None, "Q1", "Q2", "Q3", "Q1", "Q2", "Q3", "Marks"],
    [None, None, None, 5, 5, 10, 5, 5, 10, 70],
    [1, "T1900001", "Student A", 4, 5, 7, 1, 2, 3, 49],
    [2, "T1900002", "Student B", "A", "A", "A", 5, 0, 9, "FF"],
    [3, "T1900003", "Student C", 0, 1, 2, "A", None, None, "A"],
    ["No. of students present", None, None, 2, 2, 2, 2, 2, 2, 2],
    ["No. of students > 60%", None, None, 1, 1, 1, 1, 0, 1, 1],
    ["Percentage", None, None, 50, 50, 50, 50, 0, 50, 50],
    ["Signature of Faculty", None, None, None, None, None, "HOD"],
]
COLLEGE_MERGED = "B11:K11 B12:K12 B16:B19 C16:C19 D16:D19 E16:F16 H16:I16 E17:G17 H17:J17 B23:D23 B24:D24 B25:D25"


def test_a_college_sheet_with_four_head_rows_and_merged_tests(read, tmp_path):
    path = workbook(tmp_path / "co.xlsx", {"Marks": COLLEGE_ROWS}, COLLEGE_MERGED.split(), top=11, left=2)
    assert read(path) == {
        "Unit Test 1": {"1": {"CO1": (9, 10), "CO2": (7, 10)}, "2": {}, "3": {"CO1": (1, 10), "CO2": (2, 10)}},
        "Unit Test 2": {"1": {"CO3": (3, 10), "CO4": (3, 10)}, "2": {"CO3": (5, 10), "CO4": (9, 10)}, "3": {}},
    }
    assert "left out" not in read.notices
    assert list(read(path, end_exam=True).values()) == [
        {"1": dict.fromkeys(OUTCOMES, (49, 70)), "2": dict.fromkeys(OUTCOMES, (0, 70)), "3": {}}
    ]
    assert "FF as 0 %" in read.notices
    assert "serves every CO" in read.notices


def test_merged_marks(read, tmp_path):
    rows = [["Roll No", "Q1a", "Q1b"], ["CO", "CO1", "CO1"], ["Max", 5, 5], ["R0001", 4, 3], ["R0002"], ["R0003", "AB"]]
    path = workbook(tmp_path / "sheet1.xlsx", {"Marks": rows}, ["B4:B5", "B6:C6"])
    assert read(path) == {"R0001": {"CO1": (7, 10)}, "R0002": {"CO1": (4, 10)}, "R0003": {}}
    with pytest.raises(QbankError, match="row 4, column B: one mark is merged across Q1a, Q1b"):
        read(workbook(path, {"Marks": rows}, ["B4:C4"]))


def test_tests_merged_across_their_questions_and_saved_as_csv(read):
    sheet = ",Mid 1,,Mid 2,; Roll No,Q1,Q2,Q1,Q2; CO,CO1,CO2,CO2,CO3; Max,5,5,5,5; R0001,1,2,3,4; R0002,,,5,5"
    assert read(sheet) == {
        "Mid 1": {"R0001": {"CO1": (1, 5), "CO2": (2, 5)}, "R0002": {}},
        "Mid 2": {"R0001": {"CO2": (3, 5), "CO3": (4, 5)}, "R0002": {"CO2": (5, 5), "CO3": (5, 5)}},
    }


def test_an_upload_sheet_with_pairs_and_long_roll_numbers(read, tmp_path):
    rows = [
        ["Sl.No", "Reg No", "Name", "Is Absent", "1", "2", "7.1", "7.2", "Total"],
        [None, None, None, None, "C01", "C02", "C01", "C01"],
        [None, None, None, None, 2, 2, 16, 16, 20],
        [1, "9999002100000011", "Student A", "No", 2, 1, 10, None, 13],
        [2, "9999002100000012", "Student B", "No", 0, 2, None, 12, 14],
        [3, "9999002100000013", "Student C", "Yes", 0, 0, None, None, 0],
        [4, "9999002100000014", "Student D", "No", 1, 1, 4, 9, 11],
    ]
    path = workbook(tmp_path / "sheet1.xlsx", {"Upload": rows})
    found = read(path)
    assert [student.get("CO1") for student in found.values()] == [(12, 18), (12, 18), None, (10, 18)]
    assert "7.1 or 7.2" in read.notices
    assert '"C01", with a zero for the letter O, was read as CO1' in read.notices
    assert read(path, either_or="first")["9999002100000014"]["CO1"] == (5, 18)


def test_a_roll_list_with_sections_and_marks_beside_it(read):
    head = "Sl.No,Roll No,Name of the student,Q1; ,,CO,CO1; ,,Max,{};"
    sheet = (
        f"ROLL LIST,,,; Batch 2021-25,,,; Section A,,,; {head.format(10)} 1,21XX1A0301,Student A,7;"
        f"Section B,,,; {head} 1,22XX5A0301,Student B,3"
    )
    assert read(sheet.format(10)) == {"21XX1A0301": {"CO1": (7, 10)}, "22XX5A0301": {"CO1": (3, 10)}}
    with pytest.raises(QbankError, match="row 11 differs from row 6"):
        read(sheet.format(5))


def test_a_workbook_with_a_sheet_for_each_exam(read, tmp_path):
    mid = [["USN", "Q1"], ["CO", "CO1"], ["Max", 10], ["1XX21ME001", 6]]
    sheets = {"Class": [["USN", "Name"], ["1XX21ME001", "A"]], "Mid 1": mid, "Mid 2": mid}
    path = workbook(tmp_path / "all.xlsx", sheets | {"SEE": [["USN", "Marks (70)"], ["1XX21ME001", 35]]})
    assert list(read(path)) == ["Mid 1", "Mid 2"]
    assert read(path, end_exam=True) == {"SEE": {"1XX21ME001": dict.fromkeys(OUTCOMES, (35, 70))}}


@pytest.mark.parametrize(
    "sheet",
    [
        "Roll No,Total; Max,70; R0001,42",
        "Roll No,Total; CO,All; Max,70; R0001,42",
        "Roll No,Total; CO,; Max,70; R0001,42",
        "Roll No,Name,Marks out of 70; R0001,Student A,42",
        "Max. Marks: 70,; Roll No,Marks; R0001,42",
        "Roll No,Internal,External,Total,Result; Max,30,70,100,; R0001,20,42,62,Pass",
    ],
)
def test_an_end_exam_with_a_total_alone(desk, sheet):
    found = desk.attain(HEAD + "R0001,4,5,7", sheet, rules='target = "class-average"')
    assert [one["see"]["target_percent"] for one in found["co"].values()] == [60] * 5


def test_letter_grades(read):
    sheet = "Roll No,Grade; R0001,A+; R0002,A; R0003,F; R0004,AB"
    found = read(sheet, end_exam=True, grades={"A+": 85, "A": 75, "F": 0})
    assert [student.get("CO1") for student in found.values()] == [(85, 100), (75, 100), (0, 100), None]
    with pytest.raises(QbankError, match=r"row 2, column B.*A letter grade"):
        read(sheet, end_exam=True)


@pytest.mark.parametrize(
    ("head", "rows", "expected"),
    [
        ("Q1,Q2a,Q2b; CO,1,1,1; Max,5,10,10", ["5,6,", "1,,8", "2,3,7"], [(11, 15), (9, 15), (9, 15)]),
        ("Q1a,Q1b,Q2a,Q2b; CO,1,1,1,1; Max,4,6,5,5", ["4,6,,", ",,1,2", "3,,,"], [(10, 10), (3, 10), (3, 10)]),
        (
            "Q1,Q2,Q3,Q4; CO,1,1,1,1; Max,5,5,5,5",
            ["1,,2,", ",3,,4", "5,,,1", "1,,,"],
            [(3, 10), (7, 10), (6, 10), (1, 10)],
        ),
        ("Q1,OR,Q2; CO,1,,1; Max,5,,5", ["1,,4", "3,,2"], [(4, 5), (3, 5)]),
        ("Q1,Q2,Q3; CO,1,1,1; Max,5,5,5; Choice,any 2,any 2,any 2", ["1,4,3", ",,2"], [(7, 10), (2, 10)]),
        ("Q1a,Q1b; CO,1,1; Max,5,5; Choice,-,-", ["1,", ",2"], [(1, 10), (2, 10)]),
        # A hard question beside an easy one is no choice.
        ("Q1,Q2; CO,1,1; Max,5,5", ["5,", "4,", "4,", "5,2"], [(5, 10), (4, 10), (4, 10), (7, 10)]),
        ("Q1,Q2; CO,1,1; Max,5,5", ["5,-", "4,-"], [(5, 10), (4, 10)]),
    ],
)
def test_choices(read, head, rows, expected):
    found = read(f"Roll No,{head};" + ";".join(f"R000{at},{row}" for at, row in enumerate(rows)))
    assert [student["CO1"] for student in found.values()] == expected


def test_unfinished_marking_is_not_zero(read):
    found = read(HEAD + "R0001,4,5,; R0002,,,; R0003,1,?,")
    assert found == {"R0001": {"CO1": (9, 10)}, "R0002": {}, "R0003": {}}
    assert "nobody has a mark for Q3" in read.notices


def test_blanks_that_count_as_zero_are_reported(desk):
    assert "1 blank cell counted as unanswered, for zero (1 in Q3)" in "".join(
        desk.attain(HEAD + "R0001,4,5,; R0002,1,1,1")["notes"]
    )


def test_a_row_without_a_roll_number_is_reported(read):
    assert list(read("Roll No,Name,Q1; CO,,CO1; Max,,5; ,Student A,4; R0002,Student B,3")) == ["R0002"]
    assert "row 4: there is no roll number" in read.notices
    assert list(read(HEAD + ",4,5,7; R0002,1,2,3")) == ["R0002"]
    assert "row 4: there is no roll number" in read.notices


@pytest.mark.parametrize(
    ("sheet", "complaint"),
    [
        (HEAD + "R0001,4,6,7", 'row 4, column C: R0001 has 6 in "Q2", above its maximum of 5'),
        (HEAD + "R0001,4,-1,7", "row 4, column C.*from 0 to 5"),
        (HEAD + "R0001,4,1o,7", "row 4, column C"),
        (HEAD + "R0001,4,nan,7", "row 4, column C"),
        (HEAD + "R0001,4,03-Apr,7", "row 4, column C.*date"),
        (HEAD + "R0001,4,5,7; r0001,4,5,7", "row 5: roll number R0001 is also in row 4"),
        (HEAD.replace("CO2", "CO9") + "R0001,4,5,7", 'row 2, column D: "CO9" is not an outcome'),
        (HEAD.replace("CO2", "PO2") + "R0001,4,5,7", 'row 2, column D: "PO2" is not an outcome'),
        (HEAD.replace("CO2", "") + "R0001,4,5,7", 'row 2, column D: "Q3" has no CO'),
        (HEAD.replace(",10", ",") + "R0001,4,5,7", "row 3, column D: there is no maximum"),
        (HEAD.replace(",10", ",0") + "R0001,4,5,0", 'row 3, column D: "0" is no maximum'),
        ("Roll No,Q1,Q2; CO,CO1,CO1; R0001,4,5; Max,4,5", "there is no maximum"),
        ("Roll No,Q1,Q2; Max,5,5; R0001,4,5", "COs of the questions are not given"),
        ("Roll No,Total; Max,25; R0001,4", "COs of the questions are not given"),
        ("Roll No,Is Absent,Q1; CO,,CO1; Max,,5; R0001,Yes,4", "called absent, but has marks"),
        (HEAD + "Choice,A,,; R0001,4,5,7", 'the choice "A" takes 1 of 1'),
        (FOUR + "Choice,OR,OR,OR,OR; R0001,4,,5,", "one choice or several"),
        (FOUR + "Choice,any 1,any 1,,any 1; R0001,4,,5,", "one choice or several"),
        (HEAD, "no student's marks"),
    ],
)
def test_refusals_name_the_place(read, sheet, complaint):
    with pytest.raises(QbankError, match=complaint):
        read(sheet)
