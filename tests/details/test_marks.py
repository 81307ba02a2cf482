import pytest
from abutgen.details.bar_sizes import SIZES
from abutgen.details.bars import straight
from abutgen.details.geometry import Axes
from abutgen.details.marks import schedule, with_marks
from abutgen.details.model import Abutment, BarSet, Material, Model, PileData

PLAIN, COATED = Material("plain", "steel"), Material("coated", "steel")


def bars(series, size, *lengths, steel=PLAIN):
    cut = tuple(straight(SIZES[size], [(0, 0, 0), (length, 0, 0)]) for length in lengths)
    return BarSet("role", series, "Footing", steel, cut)


def marked(*ends):
    named = zip("AB", ends, strict=False)
    return with_marks([Abutment(n, "", Axes(0, 0, 1), (), sets, {}, {}, PileData(0, 0, 0)) for n, sets in named])


def marks(abutment):
    return [bar_set.mark for bar_set in abutment.bar_sets]


def test_the_number_runs_through_a_series_whatever_the_size():
    [a] = marked([bars("AF", 8, 90), bars("AF", 6, 90), bars("SH", 6, 90), bars("AF", 6, 60), bars("AF", 4, 30)])
    assert marks(a) == ["AF0801", "AF0602", "SH0601", "AF0603", "AF0404"]


def test_one_mark_is_one_shape_and_one_steel_across_both_abutments():
    a, b = marked([bars("AF", 6, 90)], [bars("AF", 6, 91), bars("AF", 6, 90, 90), bars("AF", 6, 90, steel=COATED)])
    assert (marks(a), marks(b)) == (["AF0601"], ["AF0602", "AF0601", "AF0603"])


def test_stepped_bars_share_a_row_of_the_schedule():
    [row] = schedule(Model(None, None, marked([bars("AW", 5, 60, 48, 36)], [bars("AW", 5, 36, 48, 60)])))
    assert [cut.length for cut in row.cuts] == [36, 48, 60]
    assert (row.count("A"), row.count()) == (3, 6)
    assert row.pounds() == pytest.approx(24 * 1.043)
