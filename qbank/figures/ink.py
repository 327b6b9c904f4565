"""Line styles and fills, and their flattening to plain strokes."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import cycle, pairwise
from typing import Literal

from qbank.figures.figure import Point, Stroke
from qbank.figures.geometry import Segment, between, bounds

Style = Literal["outline", "thick", "thin", "hidden", "centre", "none"]
Fill = Literal["white", "grey", "dark", "black", "hatch", "back-hatch"]

WIDTHS: dict[Style, float] = {"outline": 0.35, "thick": 0.55, "thin": 0.18, "hidden": 0.25, "centre": 0.18, "none": 0}
LEGIBLE_GREY = 0.7  # black text reads well on this grey or a lighter one
_DASHES: dict[Style, tuple[float, ...]] = {"hidden": (1.8, 1.0), "centre": (5.0, 0.9, 0.9, 0.9)}
_GREYS: dict[Fill, float] = {"white": 1, "grey": 0.88, "dark": 0.45, "black": 0, "hatch": 1, "back-hatch": 1}
_HATCH_SLOPES: dict[Fill, int] = {"hatch": 1, "back-hatch": -1}
_HATCH_WIDTH = 0.13
_HATCH_PITCH = 2.2  # mm, measured along x


class Mark:
    """A line or a shape on paper. Its dashes and hatching wait until the layout is settled."""

    __slots__ = ("box", "closed", "fill", "rings", "style")

    def __init__(
        self,
        points: Sequence[Point],
        style: Style = "thin",
        *,
        closed: bool = False,
        fill: Fill | None = None,
        holes: Sequence[Sequence[Point]] = (),
    ) -> None:
        self.style, self.fill, self.closed = style, fill, closed or fill is not None
        self.rings = [[*ring, ring[0]] for ring in (points, *holes)] if self.closed else [list(points)]
        self.box = bounds(points, WIDTHS[style] / 2)

    @property
    def hides_text(self) -> bool:
        return self.fill is not None and (self.fill in _HATCH_SLOPES or _GREYS[self.fill] < LEGIBLE_GREY)

    def strokes(self, shift: Point) -> Iterator[Stroke]:
        width, grey = WIDTHS[self.style], None if self.fill is None else _GREYS[self.fill]
        if len(self.rings) == 1 and self.style not in _DASHES and self.fill not in _HATCH_SLOPES:
            yield moved(self.rings[0], shift, width, self.closed, grey)
            return
        if grey is not None:
            yield moved(_bridged(self.rings), shift, 0, True, grey)
        if self.fill in _HATCH_SLOPES:
            yield from (moved(line, shift, _HATCH_WIDTH) for line in _hatching(self.rings, _HATCH_SLOPES[self.fill]))
        for ring in self.rings:
            if self.style in _DASHES:
                yield from (moved(dash, shift, width) for dash in _dashed(ring, _DASHES[self.style]))
            elif width:
                yield moved(ring, shift, width, self.closed)


def moved(
    points: Sequence[Point], shift: Point, width: float, closed: bool = False, fill: float | None = None
) -> Stroke:
    """A stroke through the shifted points. A closed one does not repeat its first."""
    dx, dy = shift
    if closed and points[0] == points[-1] and len(points) > 2:
        points = points[:-1]
    return Stroke(tuple([(x + dx, y + dy) for x, y in points]), width, closed, fill)


def _bridged(rings: list[list[Point]]) -> list[Point]:
    """One ring that visits each hole against its own sense, so that every fill rule leaves the holes open."""

    def anticlockwise(ring: list[Point]) -> bool:
        return sum(x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in pairwise(ring)) > 0

    outer, *holes = rings
    points = list(outer)
    for hole in holes:
        points += [*(hole[::-1] if anticlockwise(hole) == anticlockwise(outer) else hole), outer[0]]
    return points


def _hatching(rings: list[list[Point]], slope: int) -> Iterator[Segment]:
    """Lines at 45 degrees. They lie on one grid, so that the pieces of one part are hatched in step."""
    crossings: defaultdict[int, list[Point]] = defaultdict(list)
    for ring in rings:
        for start, end in pairwise(ring):
            first, last = (start[0] - slope * start[1]) / _HATCH_PITCH, (end[0] - slope * end[1]) / _HATCH_PITCH
            for line in range(math.ceil(min(first, last)), math.ceil(max(first, last))):
                crossings[line].append(between(start, end, (line - first) / (last - first)))
    for points in crossings.values():
        points.sort()
        yield from (pair for pair in zip(points[::2], points[1::2], strict=True) if math.dist(*pair) > 0.1)


def _dashed(points: list[Point], pattern: tuple[float, ...]) -> Iterator[list[Point]]:
    """The pattern is stretched a little, so that the line starts and ends on a full dash."""
    length = sum(math.dist(*segment) for segment in pairwise(points))
    repeats = round((length - pattern[0]) / sum(pattern))
    if repeats < 1:
        yield points
        return
    stretch = length / (repeats * sum(pattern) + pattern[0])
    runs = cycle([run * stretch for run in pattern])
    remaining, inked, dash = next(runs), True, [points[0]]
    for start, end in pairwise(points):
        span = math.dist(start, end)
        while remaining < span - 1e-6:
            point = between(start, end, remaining / span)
            if inked:
                yield [*dash, point]
            remaining, inked, dash = remaining + next(runs), not inked, [point]
        remaining -= span
        dash.append(end)
    yield dash
