import pytest
import shapely
from abutgen.details.pile_sections import H_PILES
from efficalc.sections import get_aisc_wide_flange


@pytest.mark.parametrize("pile", H_PILES.values(), ids=H_PILES)
def test_properties_are_those_of_the_aisc_table(pile):
    aisc = get_aisc_wide_flange(pile.name.upper())
    ours = (pile.area, pile.depth, pile.flange_width, pile.flange, pile.web, pile.Iy, pile.Sy, pile.Zy, pile.ry)
    assert ours == pytest.approx((aisc.A, aisc.d, aisc.bf, aisc.tf, aisc.tw, aisc.Iy, aisc.Sy, aisc.Zy, aisc.ry))
    assert shapely.Polygon(pile.outline()).area == pytest.approx(aisc.A, rel=0.05)  # without the fillets
