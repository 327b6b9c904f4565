"""The strokes of a figure as SVG."""

from itertools import chain

from qbank.figures.figure import Figure, Stroke

BLEED = 1.0  # mm around the figure, so that a line on its edge is not cut in half


def svg(figure: Figure, attributes: str = "", labels: str = "") -> str:
    """One unit is a millimetre, from the top left corner. Only single quotes are used."""
    box = f"{-BLEED} {-BLEED} {figure.width + 2 * BLEED:.2f} {figure.height + 2 * BLEED:.2f}"
    paths = "".join(_path(stroke) for stroke in figure.strokes if stroke.points)
    return (
        f"<svg xmlns='http://www.w3.org/2000/svg' viewBox='{box}'{attributes}>"
        f"<g transform='matrix(1 0 0 -1 0 {figure.height:.2f})' fill='none' stroke='#000' stroke-linejoin='round'"
        f" stroke-linecap='round'>{paths}</g>{labels}</svg>"
    )


def _path(stroke: Stroke) -> str:
    points = ("%.2f %.2f " * len(stroke.points)) % tuple(chain.from_iterable(stroke.points))
    fill = "" if stroke.fill is None else " fill='#{0:02x}{0:02x}{0:02x}'".format(round(stroke.fill * 255))
    return f"<path d='M{points}{'z' if stroke.closed else ''}' stroke-width='{stroke.width:.2f}'{fill}/>"
