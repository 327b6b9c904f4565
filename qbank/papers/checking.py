"""Runs the bank's checks on a course's items, on all cores."""

from collections.abc import Iterator, Sequence
from functools import cache, partial

from qbank.bank.checks.report import Report, check_item
from qbank.bank.own import OWN_TOPIC
from qbank.bank.registry import load_topic, topic_packages
from qbank.errors import QbankError
from qbank.papers.course import Course, load_course
from qbank.papers.workers import usable_cores, worker_pool


def items_named(course: Course, names: Sequence[str]) -> list[str]:
    """The ids of the named items and topics, or else of the whole course."""
    return list(dict.fromkeys(item_id for name in names for item_id in _ids_of(course, name))) or list(course.entries)


def _ids_of(course: Course, name: str) -> list[str]:
    ids = [item_id for item_id, own in course.own_questions.items() if name in (item_id, own.topic, OWN_TOPIC)]
    ids += [item.id for item in load_topic(name).items] if name in topic_packages() else []
    if not ids and name == OWN_TOPIC:
        raise QbankError("the course has no questions of its own. 'qbank new NAME' starts one.")
    return ids or [course.item(name).id]


@cache
def _course(source: str, bundled: bool) -> Course:
    return load_course(source, bundled=bundled)


def _check(source: str, bundled: bool, seeds: int, item_id: str) -> Report:
    return check_item(_course(source, bundled).item(item_id), range(seeds))


def check_items(course: Course, ids: Sequence[str], seeds: int, jobs: int | None = None) -> Iterator[Report]:
    jobs = min(jobs or usable_cores(), len(ids))
    if jobs <= 1:
        yield from (check_item(course.item(item_id), range(seeds)) for item_id in ids)
        return
    with worker_pool(jobs) as pool:
        yield from pool.map(partial(_check, course.source, not course.folder, seeds), ids)
