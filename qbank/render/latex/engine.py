"""Run TeX: in a folder of its own, in batch mode, without shell escape and under a time limit."""

import os
import re
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from qbank.render.origins import origin_at
from qbank.render.typesetter import Typeset, TypesettingError

TIME_LIMIT_SECONDS = 120.0

_SETTINGS = {"openin_any": "p", "openout_any": "p", "max_print_line": "1000", "MKTEXTFM": "0", "MKTEXPK": "0"}
# TeX reads from its terminal only outside batch mode.
_WAIT_FOR_TEXT = "\\scrollmode\\read-1 to\\qbReady \\batchmode\\input{text}\n"
_LACKING = re.compile(r"File `([^']+)' not found|=(\S+)(?: at \S+)? not loadable|Font (\S+) at \d+ not found")
_ERROR = re.compile(r"^!\s*(.*)", re.MULTILINE)
_LINE = re.compile(r"^l\.(\d+) ?(.*)", re.MULTILINE)
_LOST = re.compile(r"^Missing character: (.*)|^(Overfull \\vbox).*while \\output is active", re.MULTILINE)


class TexRun:
    """One run. TeX takes longer to start than to set an exam, so it reads its preamble while the text is written."""

    def __init__(self, program: str, preamble: str) -> None:
        command = [program, "-no-shell-escape", "-interaction=batchmode", "-halt-on-error"]
        if "miktex" in program.lower():
            command.append("-disable-installer")  # or it would wait for an answer to a dialogue box
        self.preamble = preamble
        self._folder = TemporaryDirectory(prefix="qbank-", ignore_cleanup_errors=True)
        self._path("batch.tex").write_bytes((preamble + _WAIT_FOR_TEXT).encode())
        try:
            self._process = subprocess.Popen(
                [*command, "batch.tex"],
                cwd=self._folder.name,
                env=os.environ | _SETTINGS,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
            )
        except OSError as error:
            self._folder.cleanup()
            raise TypesettingError("", f"it could not be started ({error.strerror})") from None

    def finish(self, source: str, files: dict[str, bytes]) -> Typeset:
        """`source` is a whole file that starts with the preamble."""
        # Blank lines stand for the preamble, so that a line has one number in either file.
        text = "\n" * self.preamble.count("\n") + source.removeprefix(self.preamble)
        try:
            for name, content in {**files, "text.tex": text.encode()}.items():
                self._path(name).write_bytes(content)
            printed, _ = self._process.communicate(b"\n", TIME_LIMIT_SECONDS)
            log_file, pdf_file = self._path("batch.log"), self._path("batch.pdf")
            log = (log_file.read_bytes() if log_file.exists() else printed).decode(errors="replace")
            if self._process.returncode or not pdf_file.exists():
                raise _failure(log.replace("\r", ""), source)
            if lost := _LOST.search(log):
                raise TypesettingError("", lost[1] or "something is too tall for a page")
            return Typeset(pdf_file.read_bytes(), [int(count) for count in re.findall(r"qbank-pages=(\d+)", log)])
        except subprocess.TimeoutExpired:
            raise TypesettingError("", f"it was stopped after {TIME_LIMIT_SECONDS:g} seconds") from None
        finally:
            self.close()

    def close(self) -> None:
        with self._process:
            self._process.kill()
        self._folder.cleanup()

    def _path(self, name: str) -> Path:
        return Path(self._folder.name, name)


def preamble_of(source: str) -> str:
    return source[: source.rindex("\\begin{document}")]


def _failure(log: str, source: str) -> TypesettingError:
    error = _ERROR.search(log)
    if error is None:
        return TypesettingError("", "it stopped without writing a PDF")
    cause = error[1].rstrip(". ")
    if lacking := _LACKING.search(cause):
        return TypesettingError("", cause, lacks=next(name for name in lacking.groups() if name))
    line = _LINE.search(log, error.start())
    if line is None:
        return TypesettingError("", cause)
    if cause == "Undefined control sequence":
        cause += " " + "".join(re.findall(r"\\[A-Za-z@]+", log[error.end() :].split("\n")[1])[-1:])
    return TypesettingError(origin_at(source, int(line[1])), cause)
