"""The blueprints that a course has, and which of them its bank can fill."""

from dataclasses import dataclass, field

from qbank.errors import QbankError
from qbank.papers.assembly import assemble
from qbank.papers.blueprint import Blueprint, blueprint_files, load_blueprint
from qbank.papers.candidates import Pool
from qbank.papers.course import Course


@dataclass
class Patterns:
    by_name: dict[str, Blueprint] = field(default_factory=dict)
    unfilled: dict[str, str] = field(default_factory=dict)
    """Why the bank cannot fill one as it stands, by name."""
    faults: list[str] = field(default_factory=list)
    """Of the files that cannot be read."""


def patterns_of(course: Course) -> Patterns:
    """Sets a paper from each, since nothing less shows that it can be done."""
    found = Patterns()
    for name in blueprint_files(course):
        try:
            found.by_name[name] = load_blueprint(name, course)
        except QbankError as fault:
            found.faults.append(str(fault))
    for name, blueprint in found.by_name.items():
        try:
            assemble(Pool(course, blueprint), seed=0)
        except QbankError as fault:
            found.unfilled[name] = str(fault)
    return found
