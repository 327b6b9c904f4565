"""Writes a class's documents on all cores."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from qbank.papers.course import load_course
from qbank.papers.record import Exam, Variant
from qbank.papers.sitting import Sitting
from qbank.papers.workers import usable_cores, worker_pool
from qbank.render.batches import Engine
from qbank.render.layouts.exam import exam_documents
from qbank.render.output import write_documents
from qbank.render.pdf import join_printer_files

PRINTER_FILE = "students/print-all"

# Below this, starting more processes costs more than it saves.
_LEAST_SHARE = 10
_GREATEST_SHARE = 50


@dataclass(frozen=True)
class Output:
    formats: Sequence[str] = ("pdf",)
    engine: Engine = "auto"
    jobs: int | None = None


def _write(
    sitting: Sitting,
    variants: Sequence[Variant],
    folder: Path,
    output: Output,
    printer_file: str,
    done: Callable[[float], None],
) -> list[str]:
    files_each = 3 + sitting.exam.blueprint.with_solutions
    return write_documents(
        exam_documents(sitting, variants, printer_file),
        folder,
        output.formats,
        output.engine,
        output.jobs,
        sitting.course.subfolder("templates"),
        lambda files: done(files / files_each),
    ).notices


_worker_sitting: list[Sitting] = []


def _start_worker(exam: Exam, course_source: str, bundled: bool) -> None:
    _worker_sitting.append(Sitting(exam, load_course(course_source, bundled=bundled)))


def _write_share(
    variants: list[Variant], folder: Path, output: Output, printer_file: str
) -> tuple[list[Variant], list[str]]:
    return variants, _write(_worker_sitting[0], variants, folder, output, printer_file, lambda _: None)


def write_exam_documents(
    sitting: Sitting, variants: Sequence[Variant], folder: Path, output: Output, done: Callable[[float], None]
) -> list[str]:
    """Draws the variants into the record as it goes. `done` is told of each that is finished. Returns notices."""
    exam = sitting.exam
    whole_class = exam.personal and len(variants) == len(exam.variants)
    jobs = output.jobs or usable_cores()
    if jobs == 1 or not exam.personal or len(variants) < 2 * _LEAST_SHARE:
        return _write(sitting, variants, folder, output, PRINTER_FILE if whole_class else "", done)
    jobs = min(jobs, len(variants) // _LEAST_SHARE)
    count = jobs * -(-len(variants) // (jobs * _GREATEST_SHARE))
    shares = [list(variants[at * len(variants) // count : (at + 1) * len(variants) // count]) for at in range(count)]
    parts = [f"part-{at}" if whole_class else "" for at in range(count)]
    # A worker needs only the first student, who gets the documents that the class shares.
    start = (exam.model_copy(update={"variants": exam.variants[:1]}), sitting.course.source, not sitting.course.folder)
    single = Output(output.formats, output.engine, 1)
    notices: list[str] = []
    pool = worker_pool(jobs - 1, _start_worker, *start)
    try:
        others = {
            at: pool.submit(_write_share, shares[at], folder, single, parts[at]) for at in range(count) if at % jobs
        }
        for at, share in enumerate(shares):
            if at not in others:
                # This process has the bank loaded already, so it takes its turn. The others keep about its pace.
                notices += _write(sitting, share, folder, single, parts[at], lambda finished: done(finished * jobs))
                continue
            drawn, share_notices = others.pop(at).result()
            for variant, filled in zip(share, drawn, strict=True):
                variant.drawn = filled.drawn
            notices += share_notices
    finally:
        pool.shutdown(cancel_futures=True)
    if whole_class and "pdf" in output.formats:
        join_printer_files([folder / f"{part}.pdf" for part in parts], folder, PRINTER_FILE)
    return list(dict.fromkeys(notices))
