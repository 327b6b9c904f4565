"""What lands on the page, in both engines."""

import re
from itertools import product

import pypdfium2
import pytest
from PIL import Image as Bitmap

from qbank.errors import QbankError
from qbank.markup import escape
from qbank.markup.symbols import SYMBOLS
from qbank.render.characters import COMMON
from qbank.render.document import Cell, Column, Document, Equation, Group, Heading, Image, Picture, Row, Space, Table
from qbank.render.equations import equation_lines
from qbank.render.output import write_documents
from qbank.render.page import page_setting
from qbank.render.templating import Templates
from qbank.render.typst.engine import run_typst
from qbank.render.typst.writer import TypstWriter
from tests.render.samples import AWKWARD_TEXT, FORMULAE, awkward_document, pulleys


def page_of(word, pages):
    (number,) = [number for number, text in enumerate(pages) if re.search(rf"{word}(?!\d)", text)]
    return number


def test_text_prints_as_typed(typeset):
    (page,) = typeset(Document("d", [escape(AWKWARD_TEXT), "José Müller"]))
    assert AWKWARD_TEXT.replace(" ", "") in page.replace(" ", "")
    assert "José Müller" in page


def test_every_common_character_and_symbol_prints(typeset):
    characters = escape(" ".join(sorted(COMMON)))
    (page,) = typeset(Document("d", [characters, f"**{characters}**", " ".join(f"${name}$" for name in SYMBOLS)]))
    assert "[U+" not in page
    assert page.count("±") >= 3


def test_nothing_is_lost_and_nothing_leaves_the_margins(typeset, folder):
    pages = typeset(awkward_document())
    assert [page_of(f"Paragraph{number}", pages) for number in (0, 25)] == [1, 3]
    assert re.findall(r"Paragraph(\d+)", " ".join(pages)) == [str(number) for number in range(26)]
    assert all("Repeated head" in page for page in pages[:-1])
    assert "After the break" in pages[-1]
    with pypdfium2.PdfDocument((folder / "awkward.pdf").read_bytes()) as pdf:
        for page in pdf:
            left, _, right, _ = page.render(scale=1).to_pil().point(lambda level: level < 250).getbbox()
            millimetres_a_pixel = 25.4 / 72
            assert left * millimetres_a_pixel > 15
            assert right * millimetres_a_pixel < 195


def test_rows_stay_whole_and_with_their_titles(typeset):
    rows = []
    for number, (lines, figure) in enumerate(product(range(1, 13), (False, True))):
        words = f"Start{number} " + "and so the question goes on " * 3 * lines + f"Middle{number}"
        question = Cell([words, Picture(pulleys(14)), f"End{number}"] if figure else [f"{words} End{number}"])
        rows += [Row([Cell([f"Title{number}"], 2)], keep_with_next=True), Row([f"No{number}", question])]
    pages = typeset(Document("d", [Table([Column(1), Column(7)], rows, [Row(["No.", "Question"])])], "Asha, 007"))
    assert len(pages) > 4
    for number in range(24):
        assert len({page_of(f"{word}{number}", pages) for word in ("Title", "No", "Start", "Middle", "End")}) == 1
    for number, page in enumerate(pages, 1):
        assert all(text in page for text in ("Asha, 007", "No. Question", f"Page {number} of {len(pages)}"))


def test_groups_and_headings_stay_together(typeset):
    blocks = []
    for number in range(25):
        table = Table([Column()], [Row([Cell([f"Cell{number}", Space(3 * number)])])], [Row(["Head"])])
        blocks += [Group([f"Top{number}", Space(2 * number), f"Foot{number}"]), Heading(f"Heading{number}"), table]
    pages = typeset(Document("d", blocks))
    for number in range(25):
        assert page_of(f"Top{number}", pages) == page_of(f"Foot{number}", pages)
        assert page_of(f"Heading{number}", pages) == page_of(f"Cell{number}", pages)


@pytest.mark.parametrize("block", [Equation(["d", r"\sqrt[3]{\frac{16 T^2}{\pi \tau_1}}"]), r"Half is $\dfrac{1}{2}$."])
def test_a_row_about_as_tall_as_a_page_stays_on_the_paper(typeset, folder, block):
    rows = [Row([Cell([*[block] * count, f"End{count}"])]) for count in range(14, 34)]
    pages = typeset(Document("d", [Table([Column()], rows, [Row(["Head"])])]))
    assert re.findall(r"End(\d+)", " ".join(pages)) == [str(count) for count in range(14, 34)]
    for page in pypdfium2.PdfDocument((folder / "d.pdf").read_bytes()):
        foot = page.get_textpage().get_text_bounded(top=18 * 72 / 25.4)
        assert re.fullmatch(r"Page \d+ of \d+", foot.strip())


def test_repeated_pages_read_as_if_each_were_set_afresh(engine, folder, page_texts):
    blocks = [Table([Column()], [Row([f"Row{number} $x^2$"]) for number in range(60)], [Row(["Head"])])]
    documents = [
        Document(f"{name}{repeated}", blocks, name, repeated=repeated) for name in "AB" for repeated in (False, True)
    ]
    write_documents(documents, folder, engine=engine)
    for name in "AB":
        afresh, repeated = (page_texts(folder / f"{name}{repeated}.pdf") for repeated in (False, True))
        assert len(afresh) == 2 and repeated == afresh


def test_a_group_taller_than_a_page_splits(typeset):
    pages = typeset(Document("d", [Group([f"Line{number}" for number in range(90)])]))
    assert (page_of("Line0", pages), page_of("Line89", pages)) == (0, 2)


def test_an_empty_landscape_document_has_one_wide_page(typeset, folder):
    assert typeset(Document("d", [], landscape=True)) == ["Page 1 of 1"]
    assert pypdfium2.PdfDocument((folder / "d.pdf").read_bytes()).get_page_size(0) == pytest.approx((842, 595), abs=1)


def test_a_photograph_is_turned_upright(typeset, folder, tmp_path):
    turned = Bitmap.Exif()
    turned[0x0112] = 6
    Bitmap.new("CMYK", (200, 100), (0, 0, 0, 255)).save(path := tmp_path / "fotó 100%.JPG", exif=turned)
    typeset(Document("d", [Image(path, 25.4)]))
    page = pypdfium2.PdfDocument((folder / "d.pdf").read_bytes())[0]
    (picture,) = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])
    left, bottom, right, top = picture.get_bounds()
    assert (right - left, top - bottom) == pytest.approx((72, 144), abs=1)


@pytest.mark.parametrize(("content", "cause"), [(None, "cannot be opened"), (b"%PDF-1.4", "Save it as PNG or JPEG")])
def test_a_bad_picture_names_its_question_and_file(folder, tmp_path, content, cause):
    if content:
        (tmp_path / "logo.png").write_bytes(content)
    table = Table([Column()], [Row([Image(tmp_path / "logo.png")], origin="question 4")])
    with pytest.raises(QbankError, match=f"^question 4: .*logo.png: .*{cause}"):
        write_documents([Document("d", [table])], folder, engine="typst")


def test_equations_break_between_pieces_under_the_first_sign():
    pieces = ("L", "a + b + c + d", "1000 + 2000 + 3000 + 4000", "10000")
    assert [line[:2] for line in equation_lines(pieces, 60)] == [("", " = ".join(pieces))]
    assert [line[:2] for line in equation_lines(pieces, 16)] == [
        ("", "L = a + b + c + d"),
        ("L", "{} = 1000 + 2000 + 3000 + 4000"),
        ("L", "{} = 10000"),
    ]


@pytest.mark.parametrize("formula", FORMULAE, ids=range(len(FORMULAE)))
def test_any_formula_can_be_broken_into_valid_lines(formula):
    lines = equation_lines((formula,), 3)
    assert "".join(line.source.removeprefix("{}") for line in lines).replace(" ", "") == formula.replace(" ", "")


@pytest.mark.parametrize(
    ("latex", "by_hand"),
    [
        (r"a/b", "a slash b"),
        (r"\frac{16 T}{\pi d^3}", "(16 T)/(pi d^3)"),
        (r"\sqrt[3]{x_1 - 2.5}", "root(3, x_1 - 2.5)"),
        (r"\left(\frac{C}{P}\right)^{k} \times 10^6", "(C/P)^k times 10^6"),
        (r"\cos 20^\circ \le \sigma_{ut}", "cos 20 degree <= sigma_(u t)"),
        (r"\phi \varphi \epsilon", "ϕ φ ϵ"),
    ],
)
def test_typst_maths_looks_as_if_written_in_typst(latex, by_hand):
    writer = TypstWriter(Templates(None))

    def picture(maths):
        return run_typst(writer.source([f"#set page(width:4cm,height:2cm,margin:1mm)\n{maths}"]), {}, False, "png")

    assert picture(writer.block(Equation([latex]), page_setting())) == picture(f"$display({by_hand})$")
