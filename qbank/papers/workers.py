"""Worker processes."""

import atexit
import gc
import os
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from concurrent.futures import ProcessPoolExecutor


def usable_cores() -> int:
    # Windows cannot wait on more than 61 workers.
    return min(len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1, 60)


def collect_garbage_seldom() -> None:
    """A job makes millions of small objects and few cycles, so the search for them is wasted, above all at exit."""
    gc.set_threshold(500_000, 50, 100)
    atexit.register(gc.freeze)


def _begin(start: Callable[..., None] | None, *arguments: Any) -> None:
    collect_garbage_seldom()
    if start:
        start(*arguments)


def worker_pool(jobs: int, start: Callable[..., None] | None = None, *arguments: Any) -> "ProcessPoolExecutor":
    """Always spawned: a fork of a process in which Typst has run waits for ever on threads that were not copied."""
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    return ProcessPoolExecutor(jobs, get_context("spawn"), partial(_begin, start, *arguments))
