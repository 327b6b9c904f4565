"""Write documents to a folder, in every format asked for."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path, PureWindowsPath
from typing import TYPE_CHECKING

from qbank.errors import QbankError, suggestion
from qbank.papers.workers import usable_cores
from qbank.render.batches import Batches, Engine, Finished
from qbank.render.document import Document
from qbank.render.latex.writer import LatexWriter, needs_xelatex
from qbank.render.pdf import PrinterFile, extract
from qbank.render.templating import Templates
from qbank.render.typst.writer import TypstWriter

if TYPE_CHECKING:
    from qbank.render.word.writer import WordWriter

FORMATS = ("pdf", "tex", "docx")
ENGINES = ("auto", "latex", "typst")


@dataclass(frozen=True, slots=True)
class Written:
    files: list[Path] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)  # sentences to show to the user, each once


def write_documents(
    documents: Iterable[Document],
    folder: Path,
    formats: Collection[str] = ("pdf",),
    engine: Engine = "auto",
    jobs: int | None = None,
    template_folder: Path | None = None,
    progress: Callable[[int], None] | None = None,
) -> Written:
    """Write each document as `folder/name.pdf`, `.tex` and `.docx`, replacing any file of that name.

    `documents` is consumed as the work goes on, so a generator keeps memory flat. `jobs` is the number of engine runs
    at a time, by default one for each core up to four. `progress` is called with the number of documents just finished.
    Documents that name a `merge_into` are also gathered, in order, into that PDF.
    """
    for kind, chosen, known in (("format", formats, FORMATS), ("engine", [engine], ENGINES)):
        if unknown := [name for name in chosen if name not in known]:
            raise QbankError(f'There is no {kind} "{unknown[0]}". {suggestion(unknown[0], known)}')
    output = _Output(folder, formats, Templates(template_folder), progress or (lambda _: None))
    if "pdf" not in formats:
        for document in documents:
            output.write_sources(document)
            output.progress(1)
        return output.finish()

    batches = Batches(engine, output.latex, output.typst, jobs or min(usable_cores(), 4), output.notify)
    try:
        for document in documents:
            latex_body = output.write_sources(document)
            for finished in batches.add(document, latex_body):
                output.write_pdfs(finished)
        for finished in batches.finish():
            output.write_pdfs(finished)
    finally:
        batches.close()
    return output.finish()


class _Output:
    def __init__(self, folder: Path, formats: Collection[str], templates: Templates, progress: Callable[[int], None]):
        self.folder, self.formats, self.progress = folder, formats, progress
        self.latex, self.typst = LatexWriter(templates), TypstWriter(templates)
        self.written = Written(notices=list(templates.notices))
        self.names: set[str] = set()
        self.printer_files: dict[str, PrinterFile] = {}

    @cached_property
    def word(self) -> "WordWriter":
        from qbank.render.word.writer import WordWriter

        return WordWriter(self.typst)

    def notify(self, notice: str) -> None:
        if notice not in self.written.notices:
            self.written.notices.append(notice)

    def save(self, name: str, content: bytes) -> None:
        if PureWindowsPath(name).anchor or ".." in PureWindowsPath(name).parts:
            raise QbankError(f'"{name}" cannot be the name of a document: it leads out of {self.folder}.')
        if name.casefold() in self.names:  # Windows and macOS do not tell capitals from small letters
            raise QbankError(f"Two documents would both be written to {self.folder / name}. Rename one of them.")
        self.names.add(name.casefold())
        path = self.folder / name
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        except OSError as error:
            mend = "Close it if it is open in another program, or choose another folder"
            raise QbankError(f"{path} cannot be written ({error.strerror}). {mend}.") from error
        self.written.files.append(path)

    def write_sources(self, document: Document) -> str | None:
        """Write the formats that need no engine. Returns the document's LaTeX, if it was needed."""
        if "docx" in self.formats:
            self.save(f"{document.name}.docx", self.word.file(document))
        if "tex" not in self.formats:
            return None
        body = self.latex.body(document)
        self.save(f"{document.name}.tex", self.latex.source([body]).encode())
        for picture, content in self.latex.files_for(body).items():
            name = "/".join([*document.name.split("/")[:-1], picture])
            if name.casefold() not in self.names:
                self.save(name, content)
        for notice in self.latex.fonts.notices(body):
            self.notify(notice)
        if needs_xelatex(body):
            self.notify("Some .tex files have letters that pdflatex cannot print; their first line asks for XeLaTeX.")
        return body

    def write_pdfs(self, finished: Finished) -> None:
        for document, pages in finished:
            self.save(f"{document.name}.pdf", extract(pages))
        for name in dict.fromkeys(document.merge_into for document, _ in finished if document.merge_into):
            if name not in self.printer_files:
                self.printer_files[name] = PrinterFile(name, self.save)
            self.printer_files[name].add([pages for document, pages in finished if document.merge_into == name])
        for batch in {pages.batch for _, pages in finished}:
            batch.close()
        self.progress(len(finished))

    def finish(self) -> Written:
        for printer_file in self.printer_files.values():
            printer_file.close()
        return self.written
