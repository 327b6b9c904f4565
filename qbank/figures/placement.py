"""Finding each label the nearest clear spot."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from qbank.figures.figure import Label, Point
from qbank.figures.geometry import (
    Box,
    Segment,
    between,
    contains,
    crosses,
    distance_to,
    encloses,
    grown,
    overlap,
    polar,
)
from qbank.figures.ink import Mark
from qbank.figures.text import label_box, label_size

GAP = 0.7  # mm from a label's box to the thing that it names
_LINE_CLEARANCE = 0.4
_LABEL_CLEARANCE = 0.7
_SHORTEST_LEADER = 4.0

_TURNS = (0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180)
_NEAR = sorted(((step, turn) for step in (0, 0.6, 1.3, 2) for turn in _TURNS), key=lambda s: s[0] + abs(s[1]) / 40)
_LEADERS = (_SHORTEST_LEADER, 5.5, 7, 9, 11, 14, 17, 21, 26, 32, 40, 50, 65, 85)
_FAR = sorted(((reach, turn) for reach in _LEADERS for turn in _TURNS), key=lambda s: s[0] * (1 + abs(s[1]) / 70))

Spot = tuple[Point, Segment | None]  # the label's centre, and its leader


@dataclass(frozen=True, slots=True)
class Request:
    """A label that has yet to find its place."""

    text: str
    anchor: Point
    angle: float | None  # the preferred side; None centres the label on the anchor
    gap: float = GAP
    leader: Literal["if far", "always", "straight"] = "if far"
    line: Sequence[Point] = ()  # the dimension line that it measures
    alternatives: Sequence[tuple[Point, float]] = ()  # other anchors and sides that would serve

    @property
    def preferred_box(self) -> Box:
        return label_box(self.text, next(self.spots())[0])

    def spots(self) -> Iterator[Spot]:
        """Every place for the label, best first."""
        text, anchor, angle = self.text, self.anchor, self.angle
        if angle is None:
            yield anchor, None
            angle = 90.0
        if self.leader == "straight":
            yield from (self._led(angle, reach) for reach in range(3, 40))
        elif self.leader == "if far":
            if self.line or self.alternatives:
                for base, side in ((anchor, angle), *self.alternatives):
                    yield from ((beside(text, base, side, self.gap + step), None) for step in (0, 0.5, 1.1))
            if not self.line:
                yield from ((beside(text, anchor, angle + turn, self.gap + step), None) for step, turn in _NEAR)
        yield from (self._led(angle + turn, reach) for reach, turn in _FAR)

    def _led(self, angle: float, reach: float) -> Spot:
        end = polar(self.anchor, reach, angle)
        return beside(self.text, end, angle, GAP), (self.anchor, end)


def half_extent(text: str, angle: float) -> float:
    """How far a label's box reaches from its centre in a direction."""
    width, height = label_size(text)
    x, y = polar((0, 0), 0.5, angle)
    return abs(x) * width + abs(y) * height


def beside(text: str, anchor: Point, angle: float, gap: float = GAP) -> Point:
    """The centre of a label that stands off an anchor, clear of a line through it square to the angle."""
    across, up = _stand_off(label_size(text), angle, gap)
    return anchor[0] + across, anchor[1] + up


@lru_cache(maxsize=4096)
def _stand_off(size: tuple[float, float], angle: float, gap: float) -> Point:
    (width, height), (x, y) = size, polar((0, 0), 1, angle)
    # On a slant the box meets the anchor with a corner; close to an axis, with the middle of a side.
    along_x, along_y = max(-1.0, min(1.0, 3 * x)), max(-1.0, min(1.0, 3 * y))
    short = (abs(x) * width * (1 - abs(along_x)) + abs(y) * height * (1 - abs(along_y))) / 2
    return (gap + short) * x + along_x * width / 2, (gap + short) * y + along_y * height / 2


def place(
    requests: Sequence[Request], marks: Sequence[Mark], fixed: Sequence[Label], frame: Box | None
) -> tuple[list[Label], list[Mark]]:
    """The labels and their leaders. One with no clear spot stays where it was asked for, for `collisions` to report."""
    # A dimension's number has the fewest good places, and a label on a leader has the most.
    queue = sorted(requests, key=lambda request: (not request.line, request.leader != "if far"))
    lines = [request.line for request in requests if request.line]
    for _ in range(len(queue) + 1):
        placer = _Placer(marks, fixed, frame, lines)
        stuck = [request for request in queue if not placer.place(request)]
        if not stuck:
            break
        # Its neighbours have walled it in, so next time its leader goes out before they arrive.
        queue.remove(stuck[0])
        queue.insert(0, replace(stuck[0], leader="always") if stuck[0].leader == "if far" else stuck[0])
    return placer.labels, placer.leaders


class _Placer:
    """One attempt: each label in turn takes the best spot that is left."""

    def __init__(
        self, marks: Sequence[Mark], fixed: Sequence[Label], frame: Box | None, lines: Sequence[Sequence[Point]]
    ) -> None:
        self.labels: list[Label] = []
        self.leaders: list[Mark] = []
        self._marks, self._frame, self._dimension_lines = list(marks), frame, lines
        self._taken = [label_box(label.text, label.centre) for label in fixed]

    def place(self, request: Request) -> bool:
        spot = self._search(request, strict=True) or self._search(request, strict=False)
        centre, leader = spot or next(request.spots())
        self.labels.append(Label(request.text, centre))
        self._taken.append(label_box(request.text, centre))
        if leader:
            self.leaders.append(Mark(leader))
            self._marks.append(self.leaders[-1])
        return spot is not None

    def _search(self, request: Request, strict: bool) -> Spot | None:
        """The first clear spot. A label may leave the frame, or rely on its leader alone, only as a last resort."""
        for centre, leader in request.spots():
            box = label_box(request.text, centre)
            if strict and self._frame and not contains(self._frame, box):
                continue
            if not self._clear(box, leader):
                continue
            if request.line and (strict or not leader) and self._nearer_another(request.line, centre):
                continue
            return centre, leader
        return None

    def _nearer_another(self, own: Sequence[Point], centre: Point) -> bool:
        distance = distance_to(own, centre)
        return any(distance_to(line, centre) <= distance for line in self._dimension_lines if line is not own)

    def _clear(self, box: Box, leader: Segment | None) -> bool:
        spaced = grown(box, _LABEL_CLEARANCE)
        if any(overlap(spaced, taken) for taken in self._taken):
            return False
        left, bottom, right, top = padded = grown(box, _LINE_CLEARANCE)
        for mark in self._marks:
            x1, y1, x2, y2 = mark.box
            if x1 > right or x2 < left or y1 > top or y2 < bottom:
                continue
            if any(crosses(ring, padded) for ring in mark.rings):
                return False
            # A leader is there to carry its label off the part.
            solid = mark.hides_text or (leader and mark.fill not in (None, "white"))
            if solid and encloses(mark.rings, between((left, bottom), (right, top))):
                return False
        return not leader or not any(crosses(leader, grown(taken, _LINE_CLEARANCE)) for taken in self._taken)
