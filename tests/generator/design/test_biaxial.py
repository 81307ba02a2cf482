"""Strain compatibility, against hand calculations."""

import pytest
from abutgen.generator.design.biaxial import AnySection


@pytest.mark.parametrize("way", [1, -1])
def test_a_rectangle_bent_square_to_a_face(way):
    """12 x 24 in, 3 in² at d = 21: a = 180 / (3.4 x 12) = 4.412, and Mn = 180 x (21 - 2.206)."""
    outline = [(0, 0), (12, 0), (12, 24), (0, 24)][::way]
    found = AnySection(outline, [((3, 3), 1.5), ((9, 3), 1.5)], 4, 60, 29000).strength((0, 1))
    assert (found.moment, found.depth, found.strain) == pytest.approx((3383, 5.19, 0.00914), rel=0.005)


def test_a_square_bent_about_its_diagonal():
    """20 in, with 2 in² 24.04 in from the far corner. The block is a triangle: a² = 120 / 3.4, its force at 2a / 3."""
    section = AnySection([(0, 0), (20, 0), (20, 20), (0, 20)], [((3, 3), 2)], 4, 60, 29000)
    assert section.strength((1, 1)).moment == pytest.approx(120 * (24.04 - 3.96), rel=0.005)
