"""The figures that the checks read from text."""

import bridges
import pytest
from abutgen.checklists.reading import notation
from abutgen.checklists.reading.layers import DEFAULT_LAYERS
from abutgen.checklists.reading.lettering import plain_lines
from abutgen.generator.drawings import standard


@pytest.mark.parametrize(
    ("read", "words", "expected"),
    [
        (notation.length, '8 spa. @ 12" = 8\'-0" total', 96),
        (notation.length, "Varies", None),
        (notation.spaces, '8 SPA. @ 10 1/2" = 7\'-0"', (8, 10.5)),
        (notation.spaces, "7 eq. spa. = 5'-4 1/2\"", (7, None)),
        (notation.angle, "12°30'00\" skew", 12.5),
        (notation.azimuth, "Rte. 1 baseline S 30°00'00\" W", -150),
        (notation.elevation, "Bottom of footing Elev. -2.50", -30),
        (notation.scale, 'Scale: 1 1/2" = 1\'-0"', 8),
        (notation.abutments, "Abutments A and B: details", ("A", "B")),
        (notation.abutments, "Abutment drainage", ()),
        (lambda words: list(notation.marks(words)), "14-AF0404 and sh1101, HP12x53", [("AF0404", 14), ("SH1101", 0)]),
    ],
)
def test_reading(read, words, expected):
    assert read(words) == expected


def test_text_is_read_as_cad_shows_it():
    assert plain_lines("{\\fArial|b1;1\\S1/2;”} %%c\\Pholes\u200b", formatted=True) == ['1 1/2" ø', "holes"]


def test_the_default_layers_are_the_built_in_agency_s(tmp_path):
    layers = standard(bridges.designed(tmp_path).agency).layers
    assert {key: layers[key].name for key in DEFAULT_LAYERS} == DEFAULT_LAYERS


def test_endless_digits_are_no_figure():
    assert [notation.length("9" * 5000 + end) for end in ("'", '"', '/2"')] == [None] * 3
    assert notation.angle("9" * 5000 + "°") is None
    assert list(notation.marks("9" * 5000 + "-AF0501")) == [("AF0501", 0)]
