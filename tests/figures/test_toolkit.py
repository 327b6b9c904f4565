import doctest
import math
import subprocess
import sys
from itertools import pairwise
from random import Random

import pytest

from qbank.figures import (
    Arc,
    Curve,
    Figure,
    Sketch,
    collisions,
    fillet,
    mirrored,
    number,
    side_by_side,
    sketch,
    stacked,
    text,
)
from qbank.figures.figure import Label, Stroke
from qbank.figures.geometry import bounds, distance_to, encloses, flattened
from tests.figures import gallery
from tests.figures.measuring import centre_of, filled, size_of


@pytest.mark.parametrize("draw", gallery.DRAWINGS)
def test_drawings_are_clean_and_repeatable(draw):
    figure = draw()
    assert collisions(figure) == []
    assert figure == draw()


@pytest.mark.parametrize("module", [sketch, text])
def test_docstring_examples(module):
    outcome = doctest.testmod(module)
    assert outcome.attempted and not outcome.failed


def test_import_loads_no_heavy_library():
    code = "import sys, qbank.figures; sys.exit(bool({'numpy', 'sympy', 'pint'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


@pytest.mark.parametrize(("length", "height"), [(0.4, 0.1), (120, 50), (30, 200), (90000, 4000)])
def test_sketch_fills_its_paper_at_one_scale(length, height):
    drawing = Sketch(90, 45)
    drawing.rectangle((0, 0), (length, height), fill="grey")
    drawing.dimension((0, 0), (length, 0), "below")
    drawing.dimension((0, 0), (0, height), "left")
    drawing.force((length, height / 2), "right", "$P$ = 20 kN", pull=True)
    figure = drawing.finish()
    across, up = size_of(filled(figure)[0])
    assert across / up == pytest.approx(length / height, rel=0.01)
    assert figure.width <= 90 and figure.height <= 45
    assert figure.width > 86 or figure.height > 41
    assert {label.text for label in figure.labels} == {f"{length:g}", f"{height:g}", "$P$ = 20 kN"}


@pytest.mark.parametrize("points", [[(0, 0), (100, 0)], [(0, 0), (0, 100)], [(5, 5), (5, 5)]])
def test_a_part_without_area_is_drawn(points):
    drawing = Sketch(60, 40)
    drawing.line(*points)
    drawing.force(points[1], "below", "$F$")
    drawing.dimension(*points)
    figure = drawing.finish()
    assert collisions(figure) == []
    assert figure.width <= 60 and figure.height <= 40


def test_an_empty_sketch_is_refused():
    with pytest.raises(ValueError, match="nothing"):
        Sketch().finish()


@pytest.mark.parametrize("side", ["above", "below", "left", "right"])
def test_each_number_is_nearest_to_its_own_dimension_line(side):
    along = 0 if side in ("above", "below") else 1
    for seed in range(40):
        stations = [0, *sorted(Random(seed).sample(range(5, 400, 5), 3)), 400]
        spans = {f"{n}{n}": span for n, span in enumerate([*pairwise(stations), (0, stations[2]), (0, 400)], 1)}
        drawing = Sketch(110, 110)
        drawing.rectangle((0, 0), (400, 60) if along == 0 else (60, 400), fill="grey")
        for name, span in spans.items():
            drawing.dimension(*[(at, 30) if along == 0 else (30, at) for at in span], side, name)
        figure = drawing.finish()
        assert collisions(figure) == []

        # The dimension lines are recovered from the tips of the arrowheads, which are drawn in pairs.
        part = bounds(filled(figure)[0].points)
        tips = [stroke.points[0] for stroke in figure.strokes if stroke.fill == 0]
        lines = list(zip(tips[::2], tips[1::2], strict=True))
        assert not any(part[1 - along] <= tip[1 - along] <= part[3 - along] for tip in tips)
        for name, span in spans.items():
            nearest = min(lines, key=lambda line: distance_to(line, centre_of(figure, name)))
            ends = [400 * (tip[along] - part[along]) / (part[2 + along] - part[along]) for tip in nearest]
            assert sorted(ends) == pytest.approx(span, abs=0.2), (seed, name)


@pytest.mark.parametrize(("length", "outside"), [(2, True), (50, False)])
def test_arrowheads_stand_outside_a_short_dimension(length, outside):
    drawing = Sketch(100, 40)
    drawing.rectangle((0, 0), (100, 10))
    drawing.dimension((20, 10), (20 + length, 10), "above")
    left, right = sorted(stroke.points for stroke in drawing.finish().strokes if stroke.fill == 0)
    assert (left[1][0] < left[0][0], right[1][0] > right[0][0]) == (outside, outside)


def test_crowded_labels_move_out_on_leaders():
    drawing = Sketch(100, 80)
    drawing.rectangle((0, 0), (100, 80), style="none")
    for index in range(10):
        drawing.label((50, 40), f"label {index}")
    figure = drawing.finish()
    assert collisions(figure) == []
    assert len(figure.labels) == 10
    assert len(figure.strokes) >= 7


def test_hatching_and_fill_leave_a_hole_open():
    drawing = Sketch(50, 50)
    drawing.polygon([Arc((0, 0), 20)], fill="hatch", holes=[[Arc((0, 0), 10)]])
    figure = drawing.finish()
    middle, radius = (figure.width / 2, figure.height / 2), size_of(figure.strokes[0])[0] / 2
    hatching = [stroke.points for stroke in figure.strokes if not stroke.closed]
    assert len(hatching) > 30
    assert min(distance_to(line, middle) for line in hatching) == pytest.approx(radius / 2, abs=0.1)
    assert not encloses([figure.strokes[0].points], middle)


@pytest.mark.parametrize("radius", [0.5, 5, 50])
def test_arcs_are_as_fine_as_print_needs_and_no_finer(radius):
    points = Arc((0, 0), radius).flattened(1)
    assert radius - distance_to(points, (0, 0)) < 0.05
    assert len(points) < 85


def test_a_symmetric_curve_is_a_circular_arc():
    points = Curve((20, 0), 90, (0, 20), 180).flattened(1)
    assert max(math.hypot(*point) for point in points) < 20.01
    assert distance_to(points, (0, 0)) > 19.95


@pytest.mark.parametrize("up", [1, -1])
def test_fillet_is_tangent_to_both_edges(up):
    points = fillet((0, 0), (10, 0), (10, 10 * up), 3).flattened(1)
    assert [*points[0], *points[-1]] == pytest.approx([7, 0, 10, 3 * up])


@pytest.mark.parametrize(("axis", "flip"), [("x", (1, -1)), ("y", (-1, 1))])
def test_mirrored_runs_back_along_the_image(axis, flip):
    path = [(1, 2), Arc((3, 4), 2, 10, 100), Curve((0, 9), 120, (-4, 12), 200)]
    image = [value for x, y in reversed(flattened(path, 1)) for value in (x * flip[0], y * flip[1])]
    assert [value for point in flattened(mirrored(path, axis), 1) for value in point] == pytest.approx(image)


@pytest.mark.parametrize(
    ("value", "figures", "printed"),
    [(60.0, 6, "60"), (0.1 + 0.2, 6, "0.3"), (1234567, 3, "1230000"), (2e-5, 6, "0.00002"), (-0.0, 6, "0")],
)
def test_number(value, figures, printed):
    assert number(value, figures) == printed


SQUARE = ((5, 5), (35, 5), (35, 25), (5, 25))


@pytest.mark.parametrize(
    ("strokes", "labels", "fault"),
    [
        ([], [Label("first", (20, 15)), Label("second", (24, 16))], "overlap at"),
        ([Stroke(((1, 1), (39, 29)))], [Label("A", (20, 15))], "overlaps a line"),
        ([Stroke(SQUARE, closed=True)], [Label("A", (5, 15))], "overlaps a line"),
        ([Stroke(SQUARE, 0, True, 0.2)], [Label("A", (20, 15))], "dark fill"),
        ([], [Label("a long label", (36, 15))], "leaves the frame"),
        ([Stroke(((1, 1), (41, 1)))], [], "leaves the frame"),
        ([Stroke(SQUARE)], [Label("A", (5, 15))], None),
        ([Stroke(SQUARE, 0.3, True, 0.9)], [Label("A", (20, 15))], None),
        ([Stroke(((1, 1), (39, 29)))], [Label("A", (30, 10))], None),
    ],
)
def test_collisions(strokes, labels, fault):
    found = collisions(Figure(40, 30, tuple(strokes), tuple(labels)))
    assert [fault in message for message in found] == [True] if fault else found == []


@pytest.mark.parametrize("compose", [side_by_side, stacked])
def test_composed_views_keep_their_size_and_stay_apart(compose):
    view = Figure(40, 30, (Stroke(SQUARE, closed=True),), (Label("A", (20, 15)),), "A square.")
    figure = compose([view, view], ["A caption that is far wider than its own view", "(b)"])
    first, second = (bounds(stroke.points) for stroke in figure.strokes)
    assert [size_of(stroke) for stroke in figure.strokes] == [pytest.approx((30, 20), abs=0.011)] * 2
    assert first[2] < second[0] if compose is side_by_side else first[1] > second[3]
    assert len(figure.labels) == 4
    assert collisions(figure) == []
    assert figure.description == "A square. A square."
