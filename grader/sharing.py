"""Shares the scripts of a very large class among processes."""

from grader.decisions import Decisions
from grader.marks import ScriptMark
from grader.responses import Script
from grader.script import Marker
from qbank.papers.record import Exam
from qbank.papers.workers import worker_pool

# A process takes about as long to start as so many scripts take to mark.
_LEAST_FOR_A_PROCESS = 1500
_SHARE = 200

_worker_marker: list[Marker] = []


def mark_scripts(marker: Marker, scripts: list[Script], jobs: int) -> list[ScriptMark]:
    jobs = min(jobs, len(scripts) // _LEAST_FOR_A_PROCESS)
    if jobs < 2:
        return [marker.mark(script) for script in scripts]
    shares = [scripts[at : at + _SHARE] for at in range(0, len(scripts), _SHARE)]
    with worker_pool(jobs - 1, _start_worker, marker.exam, marker.decisions) as pool:
        waiting = [pool.submit(_mark_share, share) for share in shares]
        # The workers start at the first share, which is always theirs, and this process at the last, until they meet.
        own: list[ScriptMark] = []
        try:
            while len(waiting) > 1 and waiting[-1].cancel():
                waiting.pop()
                own[:0] = map(marker.mark, shares[len(waiting)])
            theirs = [marked for share in waiting for marked in share.result()]
        finally:
            pool.shutdown(cancel_futures=True)
    for key, result in theirs:
        result.variant = marker.papers.by_key.get(key)
    return [*(result for _, result in theirs), *own]


def _start_worker(exam: Exam, decisions: Decisions) -> None:
    _worker_marker.append(Marker(exam, decisions))


def _mark_share(scripts: list[Script]) -> list[tuple[str, ScriptMark]]:
    """Each result goes back with its variant's key, in place of a copy of the variant."""
    marked = []
    for result in map(_worker_marker[0].mark, scripts):
        marked.append((result.variant.key if result.variant else "", result))
        result.variant = None
    return marked
