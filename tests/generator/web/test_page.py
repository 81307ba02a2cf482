"""The page, from end to end in Chromium, at the size of a laptop's screen."""

import csv
import re
import zipfile
from contextlib import contextmanager
from pathlib import Path

import ezdxf
import pytest
from abutgen import samples
from abutgen.generator import design_project, generate_project, project_schema
from abutgen.generator.project.reading import read_tree
from cad_edits import Selection
from folders import contents
from generated import run
from playwright.sync_api import expect
from serving import chromium, needs_chromium, served

pytestmark = needs_chromium
expect.set_options(timeout=60_000)
BOTH = "abutments.both."
SAMPLE = samples.text("full-integral-steel")


@contextmanager
def opened(folder, *arguments):
    """The page must raise no error, and ask nothing of any other address."""
    with served(folder, *arguments) as server, chromium() as browser:
        page, errors, asked = browser.new_page(viewport={"width": 1366, "height": 700}), [], []
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda said: "Content Security" in said.text and errors.append(said.text))
        page.on("request", lambda request: asked.append(request.url))
        page.goto(server.address)
        designed(page)
        yield page
        assert not errors
        assert all(url.startswith(server.address) for url in asked)


def field(page, key):
    return page.locator(f'[name="{key}"]')


def beside(page, key, selector):
    return page.locator(f':is(.field, .cell):has([name="{key}"]) {selector}')


def type_in(page, values):
    for key, text in values.items():
        select = field(page, key).evaluate("each => each.tagName") == "SELECT"
        field(page, key).select_option(text) if select else field(page, key).fill(text)


def designed(page):
    page.wait_for_selector("body:not(.old-design) .chip.of-design:is(.good, .bad)")


def tab(page, name):
    page.get_by_role("tab", name=name, exact=True).click()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def report(page, within="#report"):
    return page.frame_locator(f"{within} iframe:not(.coming)")


def test_from_a_sample_to_ones_own_sheets(tmp_path):
    with opened(tmp_path) as page:
        expect(page.locator("#abutment-A")).to_contain_text("Skew 30 deg is within the limit")
        expect(page.locator("#sample-note")).to_be_visible()

        type_in(page, {"bridge.width": "38", "roadway.profile.1.elevation": "high", "bridge.skew": "15° right-ahead"})
        expect(beside(page, "bridge.width", ".error")).to_contain_text("has no unit")
        expect(beside(page, "roadway.profile.1.elevation", ".error")).to_be_visible()
        expect(beside(page, "roadway.profile.0.elevation", ".error")).to_have_count(0)
        expect(page.locator(".sketch.plan")).to_contain_text("15° right-ahead")
        expect(page.locator("#download")).to_be_disabled()

        press(page, "Add to Profile")
        expect(beside(page, "roadway.profile.2.station", ".error")).to_have_text("This is needed.")
        title = 'Mill <b>Run</b> #4, "east"'
        own = {
            "roadway.profile.1.elevation": "1006",
            "roadway.profile.2.station": "110+00",
            "roadway.profile.2.elevation": "1002",
        }
        own |= {
            "bridge.spans": "92'-6\", 110 ft",
            "bridge.width": "38'-8\"",
            "bridge.clear_width": "36'",
            "bridge.offset": "-3'",
        }
        own |= {"bridge.girders.type": "concrete", "bridge.girders.section": "PCBT-61", "bridge.girders.count": "4"}
        own |= {"bridge.girders.spacing": "10’-6”", f"{BOTH}reactions.dead": "520 k", "project.title": title}
        type_in(page, own)
        designed(page)
        expect(page.locator("#abutment-B")).to_contain_text("Bridge length 202.5 ft is within the limit")
        expect(page.locator(".sketch.section").first).to_contain_text("Offset 3'-0\" left")

        expect(field(page, f"{BOTH}backfill.unit_weight")).to_have_attribute("placeholder", "145 pcf (default)")
        sized = re.fullmatch(r"(\d+) \(sized\)", field(page, f"{BOTH}design.piles").get_attribute("placeholder"))[1]
        beside(page, f"{BOTH}design.piles", ".pin").click()
        expect(field(page, f"{BOTH}design.piles")).to_have_value(sized)
        tab(page, "B only")
        expect(field(page, "abutments.B.design.piles")).to_have_attribute("placeholder", f"{sized} (as both)")
        type_in(page, {"abutments.B.design.piles": "4"})
        expect(page.locator(".chip", has_text="B:")).to_contain_text("FAILS")
        expect(page.locator(".chip", has_text="A:")).to_contain_text("OK")
        beside(page, "abutments.B.design.piles", ".pin").click()
        expect(page.locator(".chip", has_text="B:")).to_contain_text("OK")

        expect(page.locator("#download")).to_be_enabled()
        tab(page, "Sheets")
        sheet = report(page).locator("svg.sheet.shown")
        expect(sheet).to_contain_text(title)
        sheet.hover()
        page.mouse.wheel(0, -100)
        expect(sheet).not_to_have_attribute("viewBox", "0 0 2448 1584")
        tab(page, "Calculations")
        report(page).locator("#calculations summary").nth(1).click()
        expect(report(page).locator("#calculations details[open] .working").first).to_be_visible()

        tab(page, "3D")
        expect(page.locator("#model-said")).to_contain_text("Click a bar")
        page.locator("#model-view canvas").click()
        picked = re.match(r"(\w+) (#\d+), .*; (\d+) in this", page.inner_text("#model-said")).groups()

        press(page, "Save")
        page.locator("dialog input").fill("mill run")
        page.keyboard.press("Enter")
        expect(page.locator("#file")).to_have_text("mill run.yaml saved")
        expect(page.locator("#download")).to_be_enabled()
        press(page, "Download all outputs")
        expect(page.locator("dialog")).to_contain_text("Foundation, Thermal moment")
        expect(page.locator("dialog")).not_to_contain_text("Dead load")
        with page.expect_download() as download:
            press(page, "Download anyway")
        with zipfile.ZipFile(download.value.path()) as archive:
            packed = {name: archive.read(name) for name in archive.namelist()}

    assert [each.name for each in tmp_path.iterdir()] == ["mill run.yaml"]
    assert generate_project(tmp_path / "mill run.yaml", tmp_path / "out").ok
    assert packed == contents(tmp_path / "out")
    rows = csv.DictReader(packed["bar-schedule.csv"].decode("utf-8-sig").splitlines())
    assert picked in [(row["mark"], row["size"], row["count_a"]) for row in rows]


def test_the_file_keeps_its_comments_and_its_changes_are_noticed(tmp_path):
    file = tmp_path / "job.yaml"
    file.write_bytes(SAMPLE.replace("\n", "\r\n").encode())
    with opened(tmp_path, "job.yaml") as page:
        type_in(page, {f"{BOTH}foundation.resistance": "210 kip"})
        page.keyboard.press("Control+s")
        expect(page.locator("#file")).to_have_text("job.yaml saved")
        saved = SAMPLE.replace("200 kip", "210 kip")
        assert file.read_bytes() == saved.replace("\n", "\r\n").encode()

        file.write_text(saved.replace("604 kip", "550 kip"), encoding="utf-8")
        expect(field(page, f"{BOTH}reactions.dead")).to_have_value("550 kip")
        expect(field(page, f"{BOTH}reactions.truck")).to_contain_class("sample")
        press(page, "Unpin them")
        expect(field(page, f"{BOTH}width")).to_have_attribute("placeholder", "2'-6\" (sized)")
        expect(field(page, f"{BOTH}wings.length")).to_have_value("")
        expect(field(page, f"{BOTH}wings.fill_slope")).to_have_value("1.5:1")
        press(page, "They are right")
        expect(page.locator("#form .sample")).to_have_count(0)

        type_in(page, {"bridge.deck": "9 in"})
        expect(page.locator("#file")).to_contain_text("has changes")
        page.on("dialog", lambda dialog: dialog.accept())
        expect(page.locator("#typed")).to_have_value(re.compile("deck: 9 in"))
        page.reload()
        expect(field(page, "bridge.deck")).to_have_value("9 in")
        file.write_text(theirs := saved.replace("  deck: 8.5 in", " deck: 8 in"), encoding="utf-8")
        expect(page.locator(".notice.disk")).to_contain_text("changed on disk")
        with page.expect_response("**/api/save"):
            press(page, "Save")
        assert file.read_text(encoding="utf-8") == theirs

        press(page, "Load it from disk")
        expect(page.locator("#problems")).to_contain_text(f"Line {theirs.splitlines().index(' deck: 8 in') + 1}")
        expect(page.locator("#typed")).to_have_value(theirs)
        press(page, "Undo")
        expect(field(page, "bridge.deck")).to_have_value("9 in")
        designed(page)


def test_dropped_sheets_are_checked_and_their_findings_marked(tmp_path):
    sheets = sorted((run("sample")[1] / "sheets").iterdir())
    document = ezdxf.readfile(sheets[0])
    Selection(document.modelspace()).on("S-DOWEL").of("CIRCLE").along().pick(5).erase()
    document.saveas(edited := tmp_path / sheets[0].name, fmt="bin")
    (folder := tmp_path / "job").mkdir()
    with opened(folder) as page:
        page.evaluate("() => document.body.append(Object.assign(document.createElement('input'), {id: 'held'}))")
        page.evaluate("() => Object.assign(held, {type: 'file', multiple: true})")
        page.set_input_files("#held", [edited, *sheets[1:]])
        held = page.evaluate_handle(
            "() => [...held.files].reduce((all, each) => (all.items.add(each), all), new DataTransfer())"
        )
        page.dispatch_event("body", "drop", {"dataTransfer": held})
        expect(page.locator("#drawings-said")).to_contain_text(
            re.compile(rf"{len(sheets)} files. Checklist: \d+ failed")
        )
        report(page, "#review").locator(".findings .fail .jump", has_text="dowel").first.click()
        expect(report(page, "#review").locator("svg.sheet.shown .ring")).to_be_visible()
    assert not [*folder.iterdir()]


def keys_of(schema, path=()):
    inner = schema.get("properties") or next(
        (each["properties"] for each in schema.get("anyOf", ()) if "properties" in each), None
    )
    if "properties" not in schema.get("items", ()) and not inner:
        yield ".".join(path)
    for name, each in (inner or {}).items():
        yield from keys_of(each, (*path, name))


@pytest.mark.parametrize("sample", ["nhdot-cantilever", "curved"])
def test_the_form_holds_every_key_and_shows_what_a_sample_gives(tmp_path, sample):
    with opened(tmp_path) as page:
        press(page, "Samples…")
        press(page, samples.titles()[sample])
        expect(page.locator("#typed")).to_have_value(re.compile(re.escape(samples.text(sample).splitlines()[0])))
        designed(page)
        shown = page.eval_on_selector_all(
            "#form [name]", "all => Object.fromEntries(all.map(each => [each.name, each.value]))"
        )
        assert set(keys_of(project_schema())) - shown.keys() == {"format"}
        for (*path, last), node in read_tree(Path(sample), samples.text(sample))[0].leaves():
            key = ".".join(map(str, path if isinstance(last, int) else (*path, last)))
            assert key == "format" or {"true": "yes", "false": "no"}.get(node.value, node.value) in shown.get(
                key, "none"
            )
        results = design_project("b.yaml", text=samples.text(sample)).results["abutments"]
        for name, end in results.items():
            expect(page.locator(f"#abutment-{name} h2")).to_contain_text(end["type"], ignore_case=True)


def test_layers_of_soil_are_added_and_a_lacking_value_is_shown_in_its_own_row(tmp_path):
    (tmp_path / "b.yaml").write_text(samples.text("wisdot-a1"), encoding="utf-8")
    with opened(tmp_path, "b.yaml") as page:
        layer = {"type": "sand", "thickness": "30'", "unit_weight": "120 pcf", "friction_angle": "32°"}
        for row in (0, 1):
            press(page, "Add to Soil layers")
            type_in(page, {f"{BOTH}foundation.soil.{row}.{key}": text for key, text in layer.items()})
        for row in (0, 1):
            expect(beside(page, f"{BOTH}foundation.soil.{row}.modulus", ".error")).to_have_text("This is needed.")
        type_in(page, {f"{BOTH}foundation.soil.{row}.modulus": "90 pci" for row in (0, 1)})
        expect(page.locator("#design .box.doubt")).to_contain_text("“Soil layers” went unused")
        type_in(page, {f"{BOTH}design.piles": "40"})
        expect(page.locator("#abutment-A .ratios tr", has_text="least spacing")).to_contain_text("FAILS")
        expect(page.locator("#design .box.bad")).to_contain_text("is less than 30 in")
