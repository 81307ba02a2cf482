import codecs
import csv
import io
from collections import Counter
from dataclasses import replace

import pytest
from abutgen.details.bar_sizes import SIZES
from abutgen.details.bars import l_bar, straight
from abutgen.details.model import BarSet, Material
from abutgen.generator.reports.tables import bar_schedule_csv, quantities_csv
from output_cases import model_of


def rows(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline="")))


def holding(bars, steel="Grade 60"):
    """The sample, with these as A's only bars and none at B."""
    model = model_of("sample")
    bar_set = BarSet("trial", "AF", "Footing", Material(steel, "steel"), tuple(bars), mark="AF0501")
    a, b = model.abutments
    return replace(model, abutments=(replace(a, bar_sets=(bar_set,)), replace(b, bar_sets=())))


def test_a_mark_that_varies_is_one_row():
    bars = [straight(SIZES[5], [(0, 0, 0), (length, 0, 0)]) for length in (60, 30, 54)]
    assert rows(bar_schedule_csv(holding(bars))) == [
        {
            "mark": "AF0501",
            "size": "#5",
            "count": "3",
            "count_a": "3",
            "count_b": "0",
            "length": "2'-6\" to 5'-0\"",
            "length_from_in": "30",
            "length_to_in": "60",
            "total_length_ft": "12.00",
            "weight_lb": "12.5",  # 12 ft at 1.043
            "shape": "Str.",
            "steel_class": "Grade 60",
            "element": "Footing",
            "dimensions": "A = 2'-6\" to 5'-0\"",
            "pin_in": "",
        }
    ]


def test_a_bent_bar_gives_its_dimensions_and_pin():
    [row] = rows(bar_schedule_csv(holding([l_bar(SIZES[5], 24, 10).placed((0, 0, 0), (1, 0, 0), (0, 1, 0))])))
    # 34 in out to out, less 2 x 2.5 in to the tangent points, plus a quarter turn of radius 2.1875 in.
    assert (row["dimensions"], row["pin_in"], row["length"]) == ('A = 2\'-0"; B = 10"', "3.75", "2'-8 1/2\"")


def test_the_schedule_holds_every_bar_and_no_totals():
    model = model_of("failing")
    found = rows(bar_schedule_csv(model))
    for end in model.abutments:
        counts = Counter({row["mark"]: int(row[f"count_{end.name.lower()}"]) for row in found})
        assert counts == Counter(bar_set.mark for bar_set, _ in end.bars())
    assert all(int(row["count"]) == int(row["count_a"]) + int(row["count_b"]) > 0 for row in found)


def test_quantities():
    found = {row["item"]: row for row in rows(quantities_csv(model_of("failing")))}
    assert list(found["Steel piles HP10x42"].items())[1:] == [
        ("unit", "LF"),
        ("abutment_a", "405"),
        ("abutment_b", "360"),
        ("total", "765"),
        ("paid_with", "Substructure"),
    ]
    assert found["Concrete Class A3"]["total"] == "27.8"  # two of 50.04 x 2.5 x 3 ft
    assert found["Structure excavation"]["total"] == "not computed"


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@A1", " =1"])
def test_text_is_never_a_formula(name):
    model = holding([straight(SIZES[5], [(0, 0, 0), (60, 0, 0)])], steel=name)
    assert rows(bar_schedule_csv(model))[0]["steel_class"] == f"'{name}"
    assert f"'{name}" in [row["item"] for row in rows(quantities_csv(model))]


def test_a_byte_order_mark_comes_only_with_text_that_needs_it():
    bars = [straight(SIZES[5], [(0, 0, 0), (60, 0, 0)])]
    assert bar_schedule_csv(holding(bars)).startswith(b"mark,size,")
    data = bar_schedule_csv(holding(bars, steel='Acero, "dúplex"'))
    assert data.startswith(codecs.BOM_UTF8)
    assert rows(data)[0]["steel_class"] == 'Acero, "dúplex"'
