"""A workbook of awkward cells. LibreOffice converted it to make the files in data/."""

from datetime import date, time

import openpyxl

from qbank.files.grid import Doubt

# The value, its format, the text that the user means by it, and the doubt.
CELLS = [
    (45.0, "General", "45", None),
    (45.678, "0.0", "45.678", None),
    (-1250000.5, "#,##0", "-1250000.5", None),
    (0.07, "0%", "7%", None),
    (0.805, "0%", "80.5%", None),
    (0.8, "0.000%", "80%", None),
    (80, '0"%"', "80%", None),
    (301, "000000", "000301", None),
    (7, '"21XX1A03"00', "21XX1A0307", None),
    (2.5, '0" kN"', "2.5 kN", None),
    (0.75, "# ?/?", "0.75", None),
    (2.1e11, "0.00E+00", "210000000000", None),
    (2100210000000010, "General", "2100210000000010", Doubt.DIGITS_LOST),
    ("2100210000000013", "@", "2100210000000013", None),
    ("3/4", "@", "3/4", None),
    (" 56  N/mm²\xa0", "General", "56  N/mm²", None),
    ("two\nlines", "General", "two\nlines", None),
    (True, "General", "TRUE", None),
    (date(2025, 3, 4), "d-mmm", "2025-03-04", Doubt.DATE),
    (time(1, 20), "hh:mm:ss", "01:20:00", Doubt.DATE),
]
FORMULAE = ["=1/0", "=40+5", '=IF(1=1,"","x")']


def write_awkward(path):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "Cells"
    for row, (value, number_format, *_) in enumerate(CELLS, 3):
        sheet.cell(row, 2, value).number_format = number_format
    sheet["B3"].comment = openpyxl.comments.Comment("a remark", "")
    formulae = book.create_sheet("Formulae")
    formulae.append(FORMULAE)
    formulae.append(["Test 1", None, None, "end"])
    formulae.merge_cells("A2:C2")
    hidden = book.create_sheet("Old")
    hidden["A1"], hidden.sheet_state = "old", "hidden"
    book.create_sheet("Empty")
    book.save(path)
