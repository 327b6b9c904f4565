"""Cut the PDF of a batch into a file for each document, and gather the printer's files."""

from collections.abc import Callable, Sequence
from io import BytesIO
from itertools import accumulate, groupby, pairwise
from pathlib import Path
from typing import NamedTuple

import pypdfium2 as pdfium

from qbank.render.typesetter import Typeset, TypesettingError

MAX_PRINTER_PAGES = 4000  # a longer file is continued in another, so that memory does not grow with the class


class Pages(NamedTuple):
    """One document, inside the PDF of its batch."""

    batch: pdfium.PdfDocument
    numbers: range


def documents_in(typeset: Typeset, expected: int) -> list[Pages]:
    """Without page counts, a document starts at each bookmark called qbank."""
    batch = pdfium.PdfDocument(typeset.pdf)
    if expected == 1:
        return [Pages(batch, range(len(batch)))]
    if typeset.page_counts:
        edges = list(accumulate(typeset.page_counts, initial=0))
    else:
        edges = [*(mark.get_dest().get_index() for mark in batch.get_toc() if mark.get_title() == "qbank"), len(batch)]
    if len(edges) != expected + 1 or (edges[0], edges[-1]) != (0, len(batch)):
        raise TypesettingError("", "the start of each document was not marked")
    return [Pages(batch, range(start, end)) for start, end in pairwise(edges)]


def page_count(pdf: bytes) -> int:
    with pdfium.PdfDocument(pdf) as document:
        return len(document)


def extract(pages: Pages) -> bytes:
    """A new file with only the pages, so nothing of the engine's metadata comes along."""
    single = pdfium.PdfDocument.new()
    single.import_pages(pages.batch, list(pages.numbers))
    return _saved(single)


def _saved(pdf: pdfium.PdfDocument) -> bytes:
    content = BytesIO()
    pdf.save(content)
    pdf.close()
    return content.getvalue()


class PrinterFile:
    """Documents in order, each padded to an even number of pages so that it starts on a new sheet."""

    def __init__(self, name: str, save: Callable[[str, bytes], None]) -> None:
        self._name, self._save = name, save
        self._volume = 1
        self._pdf = pdfium.PdfDocument.new()

    def add(self, documents: Sequence[Pages]) -> None:
        if len(self._pdf) >= MAX_PRINTER_PAGES:
            self.close()
            self._volume += 1
            self._pdf = pdfium.PdfDocument.new()
        for batch, same_batch in groupby(documents, lambda pages: pages.batch):
            ranges = [pages.numbers for pages in same_batch]
            end = len(self._pdf)
            # In one import, since each import copies the fonts again.
            self._pdf.import_pages(batch, [number for numbers in ranges for number in numbers])
            for numbers in ranges:
                end += len(numbers)
                if end % 2:
                    self._pdf.new_page(*batch.get_page_size(numbers[-1]), index=end).close()
                    end += 1

    def close(self) -> None:
        self._save(f"{self._name}.pdf" if self._volume == 1 else f"{self._name}-{self._volume}.pdf", _saved(self._pdf))


def join_printer_files(parts: Sequence[Path], folder: Path, name: str) -> None:
    """Gather printer's files that were made side by side into one, and remove them."""

    def save(file_name: str, content: bytes) -> None:
        (folder / file_name).write_bytes(content)

    joined = PrinterFile(name, save)
    for part in parts:
        batch = pdfium.PdfDocument(part.read_bytes())
        joined.add([Pages(batch, range(len(batch)))])
        batch.close()
        part.unlink()
    joined.close()
