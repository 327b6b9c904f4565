import csv

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from qbank.errors import QbankError
from qbank.files.sheets import read_book
from qbank.files.writing import Formula, Worksheet, write_csv, write_workbook

TEXTS = ["=1+1", "+91", "-42 MPa", "@a", "-2+3", "{=A1}", "<r>a & b</r>", "mailto:a", "007", "3/4", 'σ, "τ"\n2']


def test_csv_guards_formulae_and_leaves_numbers(tmp_path):
    write_csv(tmp_path / "a.csv", [["=1+1", "\t+a", "-2+3", "@a", "-4.5", "-1e-3", -4.5, 0.1 + 0.2, 7.0, None]])
    assert (tmp_path / "a.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as file:
        assert next(csv.reader(file)) == ["'=1+1", "'+a", "'-2+3", "'@a", "-4.5", "-1e-3", "-4.5", "0.3", "7", ""]


@given(st.lists(st.text("a1σ'\"=+-@,;|\t\n ").map(str.strip), min_size=1, max_size=6))
def test_csv_reads_back(tmp_path_factory, texts):
    path = tmp_path_factory.getbasetemp() / "round.csv"
    rows = [["roll", "answer"], *(["007", text] for text in texts)]
    write_csv(path, rows)
    assert read_book(path).sheets[0].rows == rows


def test_text_stays_text_in_a_workbook(tmp_path):
    write_workbook(tmp_path / "a.xlsx", [Worksheet("Texts", [TEXTS])])
    assert {cell.data_type for cell in openpyxl.load_workbook(tmp_path / "a.xlsx").active[1]} == {"s"}
    assert read_book(tmp_path / "a.xlsx").sheets[0].rows == [TEXTS]


@pytest.mark.parametrize("texts", [TEXTS[:-1], ["a\tb", "_x0041_"]], ids=["plain", "needing escapes"])
def test_a_long_sheet_keeps_every_cell(tmp_path, texts):
    rows = [(f"R{number}", number, None, number / 8, texts[number % len(texts)]) for number in range(700)]
    write_workbook(tmp_path / "a.xlsx", [Worksheet("Short", [["a"]]), Worksheet("Long", rows)])
    assert [row[4] for row in read_book(tmp_path / "a.xlsx").sheets[1].rows] == [row[4] for row in rows]
    page = openpyxl.load_workbook(tmp_path / "a.xlsx", read_only=True)["Long"]
    assert [row[:4] for row in page.values] == [row[:4] for row in rows]
    assert {row[4].data_type for row in page.rows} == {"s"}


def test_layout_and_formulae(tmp_path):
    rows = [
        ["roll", "Q1", "total", "level"],
        ["007", None, Formula("=B2+17", 17, "0.0"), Formula('=IF(1,"y","x")', "y")],
    ]
    sheet = Worksheet("Mid 1/2", rows, frozen_columns=1, entry_columns=[0, 1], widths={2: 30}, notes={1: "in mm"})
    write_workbook(tmp_path / "a.xlsx", [sheet, Worksheet("Other", [[1.5]])])
    page = openpyxl.load_workbook(tmp_path / "a.xlsx")["Mid 1-2"]
    assert (page.freeze_panes, page["A1"].font.b, page["B1"].comment.text) == ("B2", True, "in mm")
    assert page["B2"].number_format == page.column_dimensions["A"].number_format == "@"
    assert (page["C2"].value, int(page.column_dimensions["C"].width)) == ("=B2+17", 30)
    first, second = read_book(tmp_path / "a.xlsx").sheets
    assert (first.rows[1], second.rows) == (["007", "", "17", "y"], [["1.5"]])


def test_text_too_long_for_a_cell_is_not_cut(tmp_path):
    with pytest.raises(QbankError, match="cell B1"):
        write_workbook(tmp_path / "a.xlsx", [Worksheet("A", [["a", "b" * 40_000]])])
    assert not list(tmp_path.iterdir())
