"""Times the page in Chromium, from an edit to its results. docs/speed.md gives the method."""

import statistics
import sys
import tempfile
from pathlib import Path

from abutgen import samples
from serving import chromium, served

PAUSES = (0, 1500, 2500, 0, 3500)  # milliseconds before the next edit, so that it meets each stage of a run
WATCH = """() => {
  window.took = {design: [], drawings: []};
  let typed, old = {};
  document.addEventListener("input", () => (typed = performance.now()), true);
  new MutationObserver(() => Object.keys(took).forEach((stage) => {
    const now = document.body.classList.contains(`old-${stage}`);
    if (old[stage] && !now) took[stage].push((performance.now() - typed) / 1000);
    old[stage] = now;
  })).observe(document.body, {attributes: true});
}"""


def timed(browser, sample):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "b.yaml").write_text(samples.text(sample), encoding="utf-8")
        with served(folder, "b.yaml") as server, browser.new_page() as page:
            page.goto(server.address)
            page.wait_for_selector("#download:enabled")
            page.evaluate(WATCH)
            for number, pause in enumerate(PAUSES):
                page.fill('[name="project.title"]', f"Bridge {number}")
                page.wait_for_selector("body:not(.old-design)")
                page.wait_for_timeout(pause)
            page.wait_for_selector("#download:enabled")
            return page.evaluate("took")


if __name__ == "__main__":
    print("| Sample | Ratios, median | Ratios, slowest | Sheets |\n|---|---|---|---|")
    with chromium() as browser:
        for name in sys.argv[1:] or samples.names():
            took = timed(browser, name)
            seconds = statistics.median(took["design"]), max(took["design"]), took["drawings"][-1]
            print(f"| {name} | " + " | ".join(f"{each:.1f} s" for each in seconds) + " |", flush=True)
