"""Times qbank as a user runs it, a whole process at a time. Name the jobs to run, or none for all of them."""

import argparse
import compileall
import platform
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from statistics import fmean, median

import psutil

from benchmarks.scripts import response_rows
from qbank.files.writing import write_csv
from qbank.papers.record import load_exam
from qbank.papers.workers import usable_cores

ENGINES = ("latex", "typst")
REPEATS = 5
TURNS = 3


def timed(command: list[str], folder: Path) -> float:
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - start


def qbank(line: str) -> list[str]:
    return [sys.executable, "-m", "qbank", *line.split()]


def pdflatex(path: Path) -> float:
    return timed(["pdflatex", "-interaction=batchmode", path.name], path.parent)


def roster(folder: Path, size: int) -> str:
    write_csv(folder / f"{size}.csv", [("Roll No", "Name"), *((f"21XX{n:06}", f"Student {n}") for n in range(size))])
    return f"{size}.csv"


def class_of_sixty(folder: Path) -> None:
    paper = f"paper end --seed 1 --roster {roster(folder, 60)} --force"
    timed(qbank(f"{paper} --out tex --format tex"), folder)
    files = sorted((folder / "tex").rglob("*.tex"))
    # In turns, since a shared machine's speed drifts from one minute to the next.
    twice, ours = 0.0, {engine: list[float]() for engine in ENGINES}
    for turn in range(TURNS):
        twice += sum(pdflatex(path) + pdflatex(path) for path in files[turn::TURNS])
        for engine, times in ours.items():
            times.append(timed(qbank(f"{paper} --out pdf --engine {engine}"), folder))
    parts = [re.split(r"\\(?:begin|end)\{document\}", path.read_text("utf-8")) for path in files]
    whole = parts[0][0] + "\\begin{document}" + "".join(body for _, body, _ in parts) + "\\end{document}"
    (folder / "whole.tex").write_text(whole, "utf-8")
    floor = pdflatex(folder / "whole.tex")
    print(
        f"60 personal end papers, {len(files)} files: pdflatex twice on each {twice:.0f} s, once on all {floor:.1f} s"
    )
    for engine, times in ours.items():
        mean = fmean(times)
        print(f"  {engine}: {mean:.1f} s, {twice / mean:.1f} times faster, {mean / floor:.1f} times the floor")


def timed_with_memory(command: list[str], folder: Path) -> tuple[float, float]:
    """Seconds, and the peak in MB of the process and all its children together."""
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(one.memory_info().rss for one in (process, *process.children(recursive=True))))
        time.sleep(0.25)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return time.perf_counter() - start, peak / 2**20


def large_classes(folder: Path) -> None:
    for engine, size in (("typst", 600), ("latex", 600), ("latex", 6000)):
        paper = f"paper end --seed 1 --roster {roster(folder, size)} --out {engine}{size} --engine {engine}"
        seconds, megabytes = timed_with_memory(qbank(paper), folder)
        each = f"{1000 * seconds / size:.0f} ms each"
        print(f"{size} personal end papers, {engine}: {seconds:.0f} s, {each}, {megabytes:.0f} MB")


def one_paper(folder: Path) -> None:
    for blueprint in ("mid1", "end"):
        paper = f"paper {blueprint} --seed 1 --force"
        timed(qbank(f"{paper} --out tex --format tex"), folder)
        bare, ours = [], {engine: list[float]() for engine in ENGINES}
        for _ in range(REPEATS):
            bare.append(pdflatex(folder / "tex/teacher/key.tex"))
            for engine, times in ours.items():
                times.append(timed(qbank(f"{paper} --out pdf --engine {engine}"), folder))
        for engine, times in ours.items():
            runs = median(times) / median(bare)
            print(f"one {blueprint} paper, {engine}: {median(times):.2f} s, {runs:.1f} bare runs of its key")


def start_up(folder: Path) -> None:
    for line in ("--help", "list", "list --course dme1"):
        print(f"qbank {line}: {median(timed(qbank(line), folder) for _ in range(REPEATS)):.2f} s")


def marking(folder: Path) -> None:
    timed(qbank("paper end --seed 1 --sets 4 --format tex --out marked"), folder)
    rows = response_rows(load_exam(folder / "marked"), 10_000)
    for size in (1000, 10_000):
        write_csv(folder / "responses.csv", rows[: size + 1])
        seconds, megabytes = timed_with_memory(qbank(f"grade marked responses.csv --out marks{size}"), folder)
        print(f"marking {size} scripts of end: {seconds:.1f} s, {megabytes:.0f} MB")


JOBS: dict[str, Callable[[Path], None]] = {
    "start": start_up, "one": one_paper, "class": class_of_sixty, "marking": marking, "large": large_classes,
}  # fmt: skip

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jobs", nargs="*", metavar="|".join(JOBS))
    chosen = parser.parse_args().jobs or list(JOBS)
    if unknown := set(chosen) - JOBS.keys():
        parser.error(f"there is no job {unknown.pop()}")
    print(f"{platform.system()} {platform.machine()}, {usable_cores()} cores, Python {platform.python_version()}")
    # As pip does when it installs; a checkout may have no bytecode yet.
    for package in ("qbank", "grader", "generators"):
        compileall.compile_dir(Path(__file__).parent.parent / package, quiet=1)
    for job in chosen:
        with tempfile.TemporaryDirectory() as scratch:
            JOBS[job](Path(scratch))
