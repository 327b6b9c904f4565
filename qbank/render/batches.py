"""Typeset documents many to a run, several runs at a time, and choose the engine for each."""

import shutil
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal, TypeAlias

from qbank.errors import QbankError
from qbank.render.document import Document
from qbank.render.latex.engine import TexRun, preamble_of
from qbank.render.latex.writer import LatexWriter, needs_xelatex
from qbank.render.pdf import Pages, documents_in
from qbank.render.typesetter import Typeset, TypesettingError
from qbank.render.typst.engine import run_typst
from qbank.render.typst.writer import TypstWriter

Engine: TypeAlias = Literal["auto", "latex", "typst"]
Finished: TypeAlias = list[tuple[Document, Pages]]

# Characters of source in a run. TeX is slow to start, while Typst needs much memory for each page.
BATCH_SIZES = {"pdflatex": 3_000_000, "xelatex": 3_000_000, "Typst": 60_000}
_USE_TYPST = "use --engine typst, which needs nothing installed"


@dataclass(frozen=True, slots=True)
class _Job:
    document: Document
    program: str
    body: str


@dataclass(frozen=True, slots=True)
class _Batch:
    jobs: list[_Job]
    runs: dict[str, Future[Typeset]]  # by program


class Batches:
    """Takes documents one at a time and hands their pages back in the same order, holding only a few runs at once.

    Threads are enough: TeX is another process, and Typst lets go of the interpreter while it works.
    """

    def __init__(
        self, engine: Engine, latex: LatexWriter, typst: TypstWriter, jobs: int, notify: Callable[[str], None]
    ):
        self._engine, self._latex, self._typst, self._jobs, self._notify = engine, latex, typst, jobs, notify
        self._pool = ThreadPoolExecutor(jobs)
        self._waiting: list[_Job] = []
        self._fullness = 0.0
        self._running: deque[_Batch] = deque()
        self._use_tex = engine == "latex" or (engine == "auto" and shutil.which("pdflatex") is not None)
        if engine == "auto" and not self._use_tex:
            notify("TeX is not installed, so the PDFs were made with the built-in Typst engine.")
        self._started_ahead: list[TexRun] = []
        if self._use_tex and (path := shutil.which("pdflatex")):
            with suppress(TypesettingError):  # the first run will meet it again, and report it
                self._started_ahead.append(TexRun(path, preamble_of(latex.source([]))))

    def add(self, document: Document, latex_body: str | None) -> Iterator[Finished]:
        job = self._job(document, latex_body)
        self._waiting.append(job)
        self._fullness += len(job.body) / BATCH_SIZES[job.program]
        if self._fullness >= 1:
            self._start()
        while self._running and (
            len(self._running) > self._jobs or all(map(Future.done, self._running[0].runs.values()))
        ):
            yield from self._collect()

    def finish(self) -> Iterator[Finished]:
        while self._waiting or self._running:
            # The last documents are shared out, if they are many, so that no core idles while one works through them.
            last, parts = self._waiting, min(self._jobs, 1 + int(self._fullness * 4))
            for part in range(parts):
                self._waiting = last[part * len(last) // parts : (part + 1) * len(last) // parts]
                self._start()
            yield from self._collect()

    def close(self) -> None:
        self._pool.shutdown(cancel_futures=True)
        for unused in self._started_ahead:
            unused.close()

    def _job(self, document: Document, latex_body: str | None) -> _Job:
        if self._use_tex:
            body = latex_body or self._latex.body(document)
            program = "xelatex" if needs_xelatex(body) else "pdflatex"
            simple = program == "pdflatex" and not self._latex.fonts.notices(body)
            if simple or self._engine == "latex" or (self._latex.templates.overridden("tex") and shutil.which(program)):
                return _Job(document, program, body)
            self._notify("Documents with letters that pdflatex cannot print were made with the built-in Typst engine.")
        return _Job(document, "Typst", self._typst.body(document))

    def _start(self) -> None:
        jobs, self._waiting, self._fullness = self._waiting, [], 0.0
        runs: dict[str, Future[Typeset]] = {}
        for program in dict.fromkeys(job.program for job in jobs):
            writer = self._typst if program == "Typst" else self._latex
            source = writer.source([job.body for job in jobs if job.program == program])
            runs[program] = self._pool.submit(self._run, program, source, writer.files_for(source))
            for notice in writer.fonts.notices(source):
                self._notify(notice)
            own, other = ("typ", "tex") if program == "Typst" else ("tex", "typ")
            if not writer.templates.overridden(own):
                for path in writer.templates.overridden(other):
                    self._notify(f"{path} does not apply to PDFs made with {program}, which reads .{own}.j2 templates.")
        if runs:
            self._running.append(_Batch(jobs, runs))

    def _run(self, program: str, source: str, files: dict[str, bytes]) -> Typeset:
        if program == "Typst":
            return Typeset(run_typst(source, files, self._typst.needs_system_fonts(source)), [])
        if not (path := shutil.which(program)):
            raise QbankError(f"{program} is not installed, or not on the PATH. Install TeX, or {_USE_TYPST}.")
        run = None
        if program == "pdflatex":
            with suppress(IndexError):  # another thread has had it
                run = self._started_ahead.pop()
        return (run or TexRun(path, preamble_of(source))).finish(source, files)

    def _collect(self) -> Iterator[Finished]:
        """Wait for the oldest batch."""
        batch = self._running[0]
        pages: dict[str, Iterator[Pages]] = {}
        for program, run in batch.runs.items():
            try:
                pages[program] = iter(documents_in(run.result(), sum(job.program == program for job in batch.jobs)))
            except TypesettingError as error:
                self._give_up_tex(program, error)
                yield from self._start_again()
                return
        self._running.popleft()
        yield [(job.document, next(pages[job.program])) for job in batch.jobs]

    def _start_again(self) -> Iterator[Finished]:
        unfinished = [*(job for batch in self._running for job in batch.jobs), *self._waiting]
        self._running.clear()
        self._waiting, self._fullness = [], 0.0
        for job in unfinished:
            yield from self.add(job.document, None)

    def _give_up_tex(self, program: str, error: TypesettingError) -> None:
        """Raises, unless Typst can take over without hiding a mistake in the course's own templates."""
        own = self._latex.templates.overridden("typ" if program == "Typst" else "tex")
        problem = f"TeX lacks {error.lacks}" if error.lacks else f"{program} failed: {error}"
        if program != "Typst" and self._engine == "auto" and (error.lacks or not own):
            self._use_tex = False
            self._notify(f"{problem}. The built-in Typst engine was used instead.")
            return
        if error.lacks:
            mend = f"Install it, or {_USE_TYPST}"
        elif own:
            mend = f"Check {' and '.join(map(str, own))}"
        else:
            mend = "Try --engine latex" if program == "Typst" else _USE_TYPST.replace("use", "Use")
        raise QbankError(f"{problem}. {mend}.") from None
