"""The search and the map in Chromium: `python -m benchmarks.search [REGISTRY ...]`.

For each registry (by default, 20,000 generated records) it reports the bytes loaded before the first results,
the time per keystroke, and how 200 random records rank for their identifier and for their name and city.
Times are processor time of the page's main thread, up to the next frame: script, layout and painting.
"""

import argparse
import gzip
import shutil
import statistics
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from benchmarks.generate import write_registry
from repertory.source.folder import read_folder
from tests.browser import QUIET, serving, watched_page
from tests.searching import publish_finding_aids, queries_of, ranks, sample_of

_TYPED_QUERIES = 24
_ZOOM_STEPS = 10
_FIRST_FILES = (
    *("search/index.html", "search/identifiers.json", "search/names.json"),
    *("static/site.css", "static/js/dom.js", "static/js/search-page.js", "static/js/search/*"),
)


class _Stopwatch:
    def __init__(self, page: Page):
        self._page = page
        self._session = page.context.new_cdp_session(page)
        self._session.send("Performance.enable", {"timeDomain": "threadTicks"})

    def _task_milliseconds(self) -> float:
        self._page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
        metrics = self._session.send("Performance.getMetrics")["metrics"]
        return next(1000 * metric["value"] for metric in metrics if metric["name"] == "TaskDuration")

    def time(self, act: Callable[[], object]) -> float:
        before = self._task_milliseconds()
        act()
        return self._task_milliseconds() - before


def _spread(times: list[float]) -> str:
    hundredths = statistics.quantiles(times, n=100, method="inclusive")
    return f"median {hundredths[49]:.0f} ms, 99% within {hundredths[98]:.0f} ms, slowest {max(times):.0f} ms"


def _gzipped(site: Path, *patterns: str) -> str:
    files = [file for pattern in patterns for file in site.glob(pattern)]
    return f"{sum(len(gzip.compress(file.read_bytes(), 6)) for file in files) / 1000:,.0f} kB gzipped"


def _type(page: Page, address: str, queries: list[str]) -> None:
    """Type each query letter by letter, after the descriptions have loaded."""
    page.goto(f"{address}search/?q=library")
    page.locator("#other-view").wait_for(timeout=120_000)
    page.focus("[name=q]")
    stopwatch, times = _Stopwatch(page), []
    for query in queries:
        page.keyboard.press("Control+A")
        times += [stopwatch.time(partial(page.keyboard.insert_text, letter)) for letter in query]
    print(f"  {len(times)} keystrokes: {_spread(times)}")


def _zoom(page: Page, address: str) -> None:
    """Zoom without animation, so that all the work of a step is done before the next frame."""
    page.emulate_media(reduced_motion="reduce")
    page.goto(f"{address}map/")
    page.locator("#other-view").wait_for(timeout=120_000)
    if not page.locator(".map-cluster").count():
        return
    stopwatch = _Stopwatch(page)
    press = "way => document.querySelector(`.leaflet-control-zoom-${way}`).click()"
    ways = ["in"] * _ZOOM_STEPS + ["out"] * _ZOOM_STEPS
    times = [stopwatch.time(partial(page.evaluate, press, way)) for way in ways]
    print(f"  {page.locator('#status').inner_text()}. A zoom: {_spread(times)}")


def measure(page: Page, registry: Path, site: Path, address: str) -> None:
    source = read_folder(registry)
    records = source.registry.records
    publish_finding_aids(records, source.settings, site, address)
    print(f"{registry.name}: {len(records):,} records")
    print(f"  before the first results: {_gzipped(site, *_FIRST_FILES)}")
    print(f"  after them: {_gzipped(site, 'search/details-*')}")
    kinds = queries_of(sample_of(records))
    each = _TYPED_QUERIES // len(kinds)
    _type(page, address, [query for asked in kinds.values() for query, _ in asked[:each]])
    for kind, asked in kinds.items():
        found = ranks(page, asked)
        first, three = (sum(0 < rank <= most for rank in found) / len(found) for most in (1, 3))
        print(f"  {kind}: first {first:.1%}, in the first three {three:.1%}")
    _zoom(page, address)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("registries", nargs="*", type=Path)
    registries = parser.parse_args().registries
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        if not registries:
            registries = [Path(scratch, "generated")]
            write_registry(registries[0], 20_000)
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        for number, registry in enumerate(registries):
            site = Path(scratch, f"site-{number}")
            with serving(site) as address, watched_page(browser) as page:
                measure(page, registry, site, address)


if __name__ == "__main__":
    main()
