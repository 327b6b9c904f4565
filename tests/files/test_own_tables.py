"""A course's tables/*.csv."""

from random import Random

import pytest
from openpyxl import Workbook

from generators.belt_drives.tables import SERVICE_FACTORS
from generators.fatigue.endurance import SIZE_FACTORS
from generators.rolling_bearings.tables import BALL_BEARINGS
from generators.standard_sizes import BOLT_SIZES
from qbank.errors import QbankError
from qbank.files.writing import write_csv
from qbank.papers.own_tables import read_own_tables, table_rows

BOLTS = "size,diameter (mm)\nM6,6\nM10,10\n"


@pytest.fixture
def read(tmp_path):
    def rows(text, name="bolt-sizes.csv", table=BOLT_SIZES):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return read_own_tables(tmp_path, {table.id: table})[table.id].rows

    return rows


def test_a_size_added_at_the_end_is_found_before_a_larger_one(read):
    assert read(BOLTS + "M7,7\n") == [("M6", 6), ("M7", 7), ("M10", 10)]


@pytest.mark.parametrize("table", [BALL_BEARINGS, SERVICE_FACTORS, SIZE_FACTORS], ids=lambda table: table.id)
def test_rows_in_any_order_are_the_same_table(tmp_path, table):
    head, *rows = table_rows(table)
    shuffled = Random(5).sample(rows, len(rows))
    assert shuffled != rows
    write_csv(tmp_path / f"{table.id}.csv", [head, *shuffled])
    assert read_own_tables(tmp_path, {table.id: table}) == {}


def test_a_word_is_known_in_any_case(read):
    text = "duty,hours,service_factor\nLight,10,1.05"
    assert read(text, f"{SERVICE_FACTORS.id}.csv", SERVICE_FACTORS) == [("light", 10, 1.05)]


@pytest.mark.parametrize("name", ["bolt-sizes.csv.txt", "Bolt-Sizes.CSV", "bolt-sizes.txt"])
def test_a_file_is_found_as_windows_names_it(read, tmp_path, name):
    (tmp_path / "notes.txt").write_text("From the second edition.")
    assert read(BOLTS, name) == [("M6", 6), ("M10", 10)]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (BOLTS + "M12,12,5\n", "row 4 has 3 cells"),
        (BOLTS + "m6,7\n", "row 4 has the same size as row 2"),
        (BOLTS + "Total,16\n", "row 4, column A: 'Total' will not do"),
        (BOLTS + "M12,-12\n", "row 4, column B: '-12' will not do"),
        (BOLTS.replace("(mm)", "(cm)"), "the unit cannot change"),
        (BOLTS.replace("(mm)", "(×10 mm)"), "the unit cannot change"),
        (BOLTS.replace("size", "name"), "must name the columns size, diameter"),
    ],
)
def test_what_could_give_a_wrong_key_is_refused(read, text, fault):
    with pytest.raises(QbankError, match=fault):
        read(text)


def test_a_workbook_holds_the_table_on_any_one_sheet(tmp_path):
    book = Workbook()
    book.active.append(["From the second edition"])

    def with_sheet(name):
        sheet = book.create_sheet(name)
        sheet.append(["size", "diameter"])
        sheet.append(["M6", 6])
        book.save(tmp_path / "bolt-sizes.xlsx")
        return read_own_tables(tmp_path, {"bolt-sizes": BOLT_SIZES})["bolt-sizes"].rows

    assert with_sheet("Coarse") == [("M6", 6)]
    with pytest.raises(QbankError, match=r'sheet "Fine" has .* too'):
        with_sheet("Fine")
