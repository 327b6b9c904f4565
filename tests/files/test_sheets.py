import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

from qbank.errors import QbankError
from qbank.files import sheets
from qbank.files.grid import Doubt, Span
from qbank.files.sheets import read_book
from tests.files.awkward import CELLS, write_awkward

DATA = Path(__file__).parent / "data"


@pytest.fixture
def read(tmp_path):
    def read(content):
        (tmp_path / "a.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_book(tmp_path / "a.csv")

    return read


def repacked(source, target, edit):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            content = old.read(name)
            new.writestr(name, edit(content) if re.search("worksheets/sheet.*xml$|content.xml", name) else content)
    return target


def assert_awkward_cells(sheet):
    found = [(cells[1], sheet.doubt(row, 1)) for row, cells in enumerate(sheet.rows)]
    assert found[2:] == [(text, doubt) for _, _, text, doubt in CELLS]


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_workbooks_read_alike_whatever_their_name(read, kind):
    cells, formulae, old = read((DATA / f"awkward.{kind}").read_bytes()).sheets
    assert_awkward_cells(cells)
    assert cells.place(13, 2).endswith('a.csv, sheet "Cells", row 14, column C')
    assert formulae.rows[0] == ["#DIV/0!", "45", "", ""]
    assert formulae.doubts == {(0, 0): Doubt.ERROR}
    assert formulae.merged == [Span(1, 0, 1, 2)]
    assert formulae.spread(1) == ["Test 1", "Test 1", "Test 1", "end"]
    assert old.hidden and not cells.hidden


def test_a_formula_that_was_never_calculated_is_not_a_blank(tmp_path):
    write_awkward(tmp_path / "a.xlsx")
    cells, formulae, _ = read_book(tmp_path / "a.xlsx").sheets
    assert_awkward_cells(cells)
    assert formulae.rows[0][1] and formulae.doubt(0, 1) is Doubt.NO_VALUE


def test_xlsx_with_prefixed_tags(tmp_path):
    def prefixed(xml):
        return re.sub(rb"<(/?)(\w+[ />])", rb"<\1x:\2", xml).replace(b"xmlns=", b"xmlns:x=")

    assert_awkward_cells(read_book(repacked(DATA / "awkward.xlsx", tmp_path / "a", prefixed)).sheets[0])


def test_xlsx_without_cell_references(tmp_path):
    book = openpyxl.Workbook()
    book.active.append([1, 2])
    book.active.append([3, 0.5])
    book.active["B2"].number_format = "0%"
    book.save(tmp_path / "a")
    bare = repacked(tmp_path / "a", tmp_path / "b", lambda xml: re.sub(rb' r="\w+"', b"", xml))
    assert read_book(bare).sheets[0].rows == [["1", "2"], ["3", "50%"]]


@pytest.mark.parametrize(
    "text",
    [
        'Test 1\nroll,a,b\n007,"12,5",x; y\n',
        'Test 1\nroll, a, b\n007, "12,5" , "x; y"',
        'Test 1\nroll;a;b\n007;12,5;"x;\xa0y"\n',
        'Test 1\t\t\t\nroll\ta\tb\t\n="007"\t12,5\tx; y\t\n\t\t\t\n',
        "sep=|\nTest 1\nroll|a|b\n007|12,5|x; y\n",
    ],
)
def test_delimiters(read, text):
    assert read(text).sheets[0].rows == [["Test 1", "", ""], ["roll", "a", "b"], ["007", "12,5", "x; y"]]


def test_decimal_commas_and_titles_do_not_outvote_semicolons(read):
    assert read("A College, Town\nTest 1, May\nroll;a\n1;1,5\n2;2,5\n").sheets[0].rows[-1] == ["2", "2,5"]


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        *((text, Doubt.DATE) for text in ["4-Mar", "Mar-04", "04-03-2025", "3/4/25", "2025-03-04", "01:20:00 AM"]),
        *((text, Doubt.ERROR) for text in ["#NAME?", "#N/A", "#####", "Err:502"]),
        ("2.10021E+15", Doubt.DIGITS_LOST),
        *((text, None) for text in ["3/4", "2.1E+11", "80%", "12.5", "6308", "4 mm", "12°30'", "2-3"]),
    ],
)
def test_traces_of_a_spreadsheet_in_csv(read, text, doubt):
    assert read(text).sheets[0].doubt(0, 0) is doubt


@pytest.mark.parametrize("rest", ["2,6\n3,7\n", '2,"6"\n3,7\n', ""])
def test_an_unclosed_quote_is_refused(read, rest):
    with pytest.raises(QbankError, match=r"row 2: .*not closed"):
        read(f'roll,a\n1,"5\n{rest}')


def test_two_stray_quotes_are_noticed_but_a_cell_of_two_lines_is_not(read):
    assert "row 2" in read('roll,a\n1,"5\n2,6"\n').notices[0]
    book = read('roll,a\n1,"five\nsix"\n2,6"\n')
    assert (book.sheets[0].rows[1:], book.notices) == ([["1", "five\nsix"], ["2", '6"']], [])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (" ,\n", "is empty"),
        ("%PDF-1.7", "is a PDF"),
        ("<html><table>", "web page"),
        ((DATA / "awkward.xlsx").read_bytes()[:2000], "damaged"),
        ((DATA / "awkward.xls").read_bytes()[:2000], "damaged"),
        ("1\n" * 100_001, "limits are"),
        ("1," * 1_001, "limits are"),
        ("1," * 999 + "\n1" * 2_500, "limits are"),
    ],
    ids=range(8),
)
def test_refusals(read, content, cause):
    with pytest.raises(QbankError, match=cause):
        read(content)


def test_a_far_off_value_is_refused_but_far_off_formatting_is_not(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"] = 1
    book.active["XFD1048576"].number_format = "0%"
    book.save(tmp_path / "a")
    assert read_book(tmp_path / "a").sheets[0].rows == [["1"]]
    book.active["XFD1048576"] = 1
    book.save(tmp_path / "a")
    with pytest.raises(QbankError, match="row 1,048,576 and column XFD"):
        read_book(tmp_path / "a")


def test_a_value_repeated_down_a_whole_ods_sheet_is_refused(tmp_path):
    def repeated(xml):
        xml = re.sub(rb' table:number-rows-repeated="\d+"', b"", xml)
        return xml.replace(b"<table:table-row ", b'<table:table-row table:number-rows-repeated="1000000" ')

    with pytest.raises(QbankError, match="limits are"):
        read_book(repacked(DATA / "awkward.ods", tmp_path / "a", repeated))


def test_the_unpacked_size_is_limited(monkeypatch):
    monkeypatch.setattr(sheets, "MAX_UNPACKED_BYTES", 10_000)
    with pytest.raises(QbankError, match="unpacks to more"):
        read_book(DATA / "awkward.xlsx")
