"""Run the embedded Typst engine, in a folder of its own."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

from qbank.render.fonts import typst_fonts
from qbank.render.origins import origin_at
from qbank.render.typesetter import TypesettingError

_PNG_PIXELS_PER_INCH = 400
# Typst keeps what it has laid out for ten runs, some 30 MB each, and has no call to forget. Empty runs age it.
# A lone figure leaves too little behind to need them.
_EMPTY_RUNS = 7


def run_typst(source: str, files: dict[str, bytes], system_fonts: bool, kind: Literal["pdf", "png"] = "pdf") -> bytes:
    import typst

    with TemporaryDirectory(prefix="qbank-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        for file_name, content in {**files, "batch.typ": source.encode()}.items():
            (folder / file_name).write_bytes(content)
        try:
            compiler = typst.Compiler(folder / "batch.typ", root=folder, font_paths=typst_fonts(system_fonts))
            written = compiler.compile(format=kind, ppi=_PNG_PIXELS_PER_INCH, pdf_tags=False)
        except typst.TypstError as error:
            line = re.search(r"batch\.typ:(\d+)", error.diagnostic)
            raise TypesettingError(origin_at(source, int(line[1])) if line else "", error.message) from None
    for _ in range(_EMPTY_RUNS if kind == "pdf" else 0):
        typst.Compiler(b"", font_paths=typst_fonts(False)).compile()
    if not isinstance(written, bytes):
        raise TypesettingError("", "a figure took more than one page")
    return written
