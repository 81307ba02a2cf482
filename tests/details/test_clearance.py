import numpy as np
import pytest
from abutgen.details.clearance import Pieces, alongside, embedments, enclosed, gaps, overlaps, segment_distances
from abutgen.details.solids import Rod, Solid

CUBE = Solid.prism([(0, 0, 0), (10, 0, 0), (10, 10, 0), (0, 10, 0)], (0, 0, 10))
FACES = CUBE.vertices[CUBE.triangles]


def path(*points):
    return np.array(points, dtype=float)


@pytest.mark.parametrize(
    ("other", "depth"),
    [
        (path((5, -5, 0.75), (5, 5, 0.75)), 0.25),
        (path((2, 0.3, 0.4), (20, 0.3, 0.4)), 0.5),
        (path((5, -5, 1), (5, 5, 1)), None),
        (path((12, -5, 0), (12, 5, 0)), None),
    ],
    ids=["crossing", "alongside", "touching", "past the end"],
)
def test_overlap_of_two_bars(other, depth):
    found = overlaps(Pieces.of([path((0, 0, 0), (10, 0, 0)), other], [0.5, 0.5]), 0.01)
    assert found == (pytest.approx({(0, 1): depth}) if depth else {})


@pytest.mark.parametrize(
    ("bar", "gap"),
    [
        (path((4, 5, 8), (6, 5, 8)), 1.5),
        (path((-5, 13, 14), (15, 13, 14)), 4.5),
        (path((3, 6, 5), (3, 6, 15)), -0.5),
    ],
    ids=["under a face", "past an edge", "through a face"],
)
def test_gap_to_a_solid(bar, gap):
    assert min(gaps(Pieces.of([bar], [0.5]), FACES, 6).values()) == pytest.approx(gap)


def test_inside_and_outside():
    assert enclosed(path((5, 5, 5), (9.9, 0.1, 5), (10.1, 5, 5), (50, 50, 50)), FACES).tolist() == [1, 1, 0, 0]


def test_a_square_end_reaches_no_further_when_rounded():
    short = Pieces.of([path((0, 0, 0), (10, 0, 0)), path((0, 0, 0), (8, 0, 0), (8, 6, 0))], [0.5, 1]).rounded_off()
    assert short.start.tolist() == [[0.5, 0, 0], [1, 0, 0], [8, 0, 0]]
    assert short.end.tolist() == [[9.5, 0, 0], [8, 0, 0], [8, 5, 0]]


def test_inside_a_drilled_solid_on_a_grid_whose_rays_meet_its_edges():
    holed = CUBE.without([Solid.prism([(3, 3, -1), (7, 3, -1), (7, 7, -1), (3, 7, -1)], (0, 0, 12))])
    points = np.mgrid[-1.5:12, -1.5:12, -1.5:12].reshape(3, -1).T
    expected = (abs(points - 5) < 5).all(axis=1) & ~(abs(points[:, :2] - 5) < 2).all(axis=1)
    assert (enclosed(points, holed.vertices[holed.triangles]) == expected).all()


def test_volume_of_a_drilled_solid():
    square_hole = Rod((5, 5, -1), (5, 5, 11), 2).prism(4)
    assert CUBE.without([square_hole]).volume == pytest.approx(1000 - 20)


def test_bars_side_by_side_but_not_those_that_cross_or_meet_end_to_end():
    bar = np.array([[0.0, 0, 0], [30, 0, 0]])
    others = [bar + np.array([20, 0, 2]), bar + np.array([31, 0, 0]), np.array([[5.0, -9, 1], [5, 9, 1]])]
    assert alongside(Pieces.of([bar, *others], [0.5] * 4), 2.25) == {(0, 1): pytest.approx(1), (1, 2): pytest.approx(1)}


def test_embedment_on_each_side_of_a_section():
    hooked = np.array([[-40.0, 0, 0], [10, 0, 0], [10, 12, 0]])
    assert embedments(hooked, 0.5, hooked[:, 0]) == [(40, 0), (22, 10.5)]
    assert embedments(hooked, 0.5, hooked[:, 0] - 11) == []


def test_the_search_for_overlaps_misses_no_pair_that_trying_them_all_finds():
    rng = np.random.default_rng(3)
    starts = rng.uniform((0, -150, 0), (30, 150, 30), (300, 3))
    ends = starts + rng.normal(0, (5, 40, 5), (300, 3))
    i, j = np.triu_indices(300, 1)
    close = segment_distances(starts[i], ends[i], starts[j], ends[j]) < 2
    assert close.sum() > 100
    assert set(overlaps(Pieces.of(np.stack([starts, ends], 1), [1] * 300), 0)) == set(
        zip(i[close], j[close], strict=True)
    )
