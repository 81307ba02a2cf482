"""The schedule, the IFC model and the callouts on the sheets hold the same bars."""

import csv
import json
import re
from collections import Counter

import ifcopenshell
import pytest
from generated import CASES, run, sheets, title_block, words


@pytest.mark.parametrize("case", list(CASES))
def test_schedule_ifc_and_callouts_hold_the_same_bars(case):
    folder = run(case)[1]
    rows = list(csv.DictReader((folder / "bar-schedule.csv").read_text(encoding="utf-8-sig").splitlines()))
    bars = ifcopenshell.open(str(folder / "model.ifc")).by_type("IfcReinforcingBar")
    results = json.loads((folder / "results.json").read_text())["abutments"]
    for name in "AB":
        scheduled = +Counter({row["mark"]: int(row[f"count_{name.lower()}"]) for row in rows})
        modelled = Counter(bar.Tag for bar in bars if bar.Name.startswith(f"Abutment {name}"))
        called_out = Counter()
        for doc in (doc for doc in sheets(case) if title_block(doc)["TITLE_1"] == f"ABUTMENT {name}"):
            for count, mark in re.findall(r"(\d+)-([A-Z]{2}\d{4})", " ".join(words(doc))):
                called_out[mark] += int(count)
        assert {mark[:2] for mark in scheduled} == {"AF", "SH", "SV", "ST", "AW"}
        assert scheduled == modelled == called_out
    pounds = sum(each["quantities"]["rebar_lb"] for each in results.values())
    assert sum(float(row["weight_lb"]) for row in rows) == pytest.approx(pounds, rel=0.001)
