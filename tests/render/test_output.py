"""Batches, printer's files, the choice of engine, fonts and a course's own templates."""

import os
import subprocess
from importlib.resources import files

import pypdfium2
import pytest

from qbank.errors import QbankError
from qbank.render import batches, fonts, pdf
from qbank.render.document import Column, Document, Letterhead, PageBreak, Row, Table
from qbank.render.latex import engine as tex
from qbank.render.output import write_documents
from tests.render.samples import student_documents

TELUGU, DEVANAGARI = "రమ", "कमल"


def numbered(count):
    """Document n has n % 3 + 1 pages."""
    for number in range(count):
        blocks = [block for _ in range(number % 3 + 1) for block in (f"Student{number}.", PageBreak())]
        yield Document(f"students/paper-{number}.a", blocks, merge_into="print")


@pytest.fixture
def override(tmp_path):
    def write(name, text, encoding="utf-8"):
        (tmp_path / name).write_text(text, encoding=encoding)
        return tmp_path

    return write


@pytest.fixture
def indian_fonts():
    if not all(run.family for run in fonts.FontFinder(embedded=False).runs(TELUGU + DEVANAGARI)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("no font for Telugu and Devanagari is installed")


def test_a_class_is_split_and_merged_in_order(engine, folder, page_texts, monkeypatch):
    monkeypatch.setattr(batches, "BATCH_SIZES", dict.fromkeys(batches.BATCH_SIZES, 900))
    done = []
    written = write_documents(numbered(12), folder, engine=engine, jobs=2, progress=done.append)
    assert (sum(done), len(written.files)) == (12, 13)
    assert 1 < len(done) < 12
    expected = []
    for number in range(12):
        count = number % 3 + 1
        pages = [f"Student{number}. Page {page} of {count}" for page in range(1, count + 1)]
        assert page_texts(folder / f"students/paper-{number}.a.pdf") == pages
        expected += pages + [""] * (count % 2)
    assert page_texts(folder / "print.pdf") == expected


def test_a_large_class_is_never_held_at_once(folder, page_texts, monkeypatch):
    monkeypatch.setattr(batches, "BATCH_SIZES", {"Typst": 1})
    monkeypatch.setattr(pdf, "MAX_PRINTER_PAGES", 20)
    done = []

    def watched():
        for number, document in enumerate(numbered(12)):
            assert number - sum(done) <= 2
            yield document

    write_documents(watched(), folder, engine="typst", jobs=2, progress=done.append)
    assert [len(page_texts(folder / name)) for name in ("print.pdf", "print-2.pdf")] == [20, 12]


def test_a_students_file_holds_nothing_else(engine, folder):
    write_documents(student_documents("007"), folder, engine=engine)
    content = (folder / "students/sheet-007.pdf").read_bytes()
    assert len(content) < 200_000
    metadata = pypdfium2.PdfDocument(content).get_metadata_dict(skip_empty=True)
    assert {value for key, value in metadata.items() if key != "CreationDate"} <= {"PDFium"}
    assert content.count(b"/Type/Page/") + content.count(b"/Type/Page>") == 2


def test_a_tex_file_compiles_alone_in_one_run(needs, folder, tmp_path, page_texts):
    from PIL import Image

    Image.new("RGB", (20, 30)).save(tmp_path / "our logo.png")
    write_documents(student_documents("007", logo=tmp_path / "our logo.png"), folder, ["tex"])
    (tmp_path / "our logo.png").unlink()
    subprocess.run([needs("pdflatex"), "-interaction=batchmode", "sheet-007.tex"], cwd=folder / "students", check=True)
    assert [page[-11:] for page in page_texts(folder / "students/sheet-007.pdf")] == ["Page 1 of 2", "Page 2 of 2"]


def test_without_tex_auto_uses_typst_and_latex_explains(folder, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert "TeX is not installed" in write_documents(numbered(1), folder).notices[0]
    with pytest.raises(QbankError, match=r"pdflatex is not installed.*--engine typst"):
        write_documents(numbered(1), folder, engine="latex")


def test_a_missing_package_hands_over_to_typst(needs, folder, override, page_texts, monkeypatch):
    needs("pdflatex")
    monkeypatch.setattr(batches, "BATCH_SIZES", dict.fromkeys(batches.BATCH_SIZES, 600))
    templates = override("style.tex.j2", r"\usepackage{absent-from-tex}" + "\n\\relax")
    written = write_documents(numbered(9), folder, template_folder=templates, jobs=2)
    assert written.notices[0] == "TeX lacks absent-from-tex.sty. The built-in Typst engine was used instead."
    assert "style.tex.j2 does not apply" in written.notices[1]
    firsts = [page.split(".")[0] for page in page_texts(folder / "print.pdf") if "Page 1 " in page]
    assert firsts == [f"Student{number}" for number in range(9)]
    with pytest.raises(QbankError, match=r"TeX lacks absent-from-tex\.sty"):
        write_documents(numbered(1), folder, engine="latex", template_folder=templates)


def test_an_engine_failure_names_the_question_and_the_cause(engine, folder, override):
    name, mistake = ("letterhead.tex.j2", r"\mistyped") if engine == "latex" else ("letterhead.typ.j2", "#mistyped")
    rows = [Row(["Fine"], origin="question 1"), Row([Letterhead(["A"])], origin="question 2 (crane-hook)")]
    documents = [*numbered(2), Document("key", [Table([Column()], rows)])]
    with pytest.raises(QbankError, match=rf"failed: key, question 2 \(crane-hook\): .*mistyped.*Check .*{name}"):
        write_documents(documents, folder, engine=engine, template_folder=override(name, mistake))


def test_tex_is_stopped_at_its_time_limit(needs, folder, override, monkeypatch):
    needs("pdflatex")
    monkeypatch.setattr(tex, "TIME_LIMIT_SECONDS", 0.5)
    with pytest.raises(QbankError, match=r"stopped after 0\.5 seconds"):
        write_documents(numbered(1), folder, template_folder=override("style.tex.j2", r"\def\again{\again}\again"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_course_template_overrides_the_bundled_one(engine, folder, override, page_texts, encoding):
    override("letterhed.tex.j2", "")
    name = "letterhead.tex.j2" if engine == "latex" else "letterhead.typ.j2"
    templates = override(name, "École autonome\n\n<< lines[0] >>", encoding)
    written = write_documents([Document("d", [Letterhead(["Civil"])])], folder, ["pdf"], engine, 1, templates)
    assert page_texts(folder / "d.pdf") == ["École autonome Civil Page 1 of 1"]
    assert "Did you mean letterhead.tex.j2" in written.notices[0]


def test_a_style_can_put_a_watermark_on_every_page(needs, folder, override, page_texts):
    needs("pdflatex")
    style = (files("templates") / "style.tex.j2").read_text("utf-8")
    templates = override("style.tex.j2", style + r"\AddToHook{shipout/background}{\put(100,-300){Specimen}}")
    write_documents(student_documents("007"), folder, engine="latex", template_folder=templates)
    assert ["Specimen" in page for page in page_texts(folder / "students/sheet-007.pdf")] == [True, True]


def test_tex_has_no_shell_escape(needs, folder, override, page_texts):
    needs("pdflatex")
    templates = override("letterhead.tex.j2", r"Escape \the\pdfshellescape.")
    write_documents([Document("d", [Letterhead([])])], folder, template_folder=templates)
    assert page_texts(folder / "d.pdf")[0].startswith("Escape 0.")


@pytest.mark.parametrize(
    ("text", "cause"), [("<% if %>", "Expected"), ("<< college >>", "undefined"), ("<< lines.__class__.x >>", "unsafe")]
)
def test_a_template_mistake_names_its_line(folder, override, text, cause):
    templates = override("letterhead.tex.j2", f"Fine\n{text}")
    with pytest.raises(QbankError, match=rf"letterhead\.tex\.j2, line 2: .*{cause}"):
        write_documents([Document("d", [Letterhead([])])], folder, ["tex"], template_folder=templates)


@pytest.mark.parametrize("chosen", ["auto", "latex", "typst"])
def test_indian_scripts_print_in_a_mixed_class(chosen, needs, indian_fonts, folder, page_texts):
    if chosen != "typst":
        needs("xelatex" if chosen == "latex" else "pdflatex")
    names = ["Asha", f"{TELUGU} {DEVANAGARI}", "Ravi"]
    documents = [Document(f"d{place}", [name], merge_into="print") for place, name in enumerate(names)]
    write_documents(documents, folder, engine=chosen)
    assert page_texts(folder / "print.pdf")[::2] == [f"{name} Page 1 of 1" for name in names]


def test_a_character_that_no_font_has_is_named(engine, folder, page_texts):
    (notice,) = write_documents([Document("d", ["a\u0378b"])], folder, engine=engine).notices
    assert notice.startswith("No installed font has U+0378")
    assert page_texts(folder / "d.pdf")[0].startswith("a[U+0378]b")


@pytest.mark.parametrize(("names", "cause"), [(["a", "A"], "Two documents"), (["../a"], "leads out of")])
def test_no_document_replaces_another_file(folder, names, cause):
    with pytest.raises(QbankError, match=cause):
        write_documents([Document(name, []) for name in names], folder, ["tex"])


def test_an_unknown_format_is_refused(folder):
    with pytest.raises(QbankError, match="Did you mean docx"):
        write_documents([], folder, ["doc"])
