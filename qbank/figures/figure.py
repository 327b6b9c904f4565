"""A finished figure: strokes and labels in millimetres of paper, from the lower left corner, y upwards."""

from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]

LABEL_SIZE_PT = 9.0


class Stroke(NamedTuple):
    """A polyline. Arcs, dashes, hatching and arrowheads are flattened to these, so every format draws the same."""

    points: tuple[Point, ...]
    width: float = 0.3  # mm; 0 draws no outline
    closed: bool = False
    fill: float | None = None  # grey level, 0 for black to 1 for white


@dataclass(frozen=True, slots=True)
class Label:
    """One line of markup, centred on a point."""

    text: str
    centre: Point


@dataclass(frozen=True, slots=True)
class Figure:
    """Strokes are painted in order, then the labels."""

    width: float
    height: float
    strokes: tuple[Stroke, ...]
    labels: tuple[Label, ...]
    description: str = ""  # for readers who cannot see it
