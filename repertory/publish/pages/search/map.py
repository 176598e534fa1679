"""`/map/`: the page, each record's points in the rows of the search index, and Leaflet."""

from collections.abc import Iterator
from pathlib import Path

from repertory.model.record import Record
from repertory.publish.pages.search.index import data_file, row_order
from repertory.publish.pages.search.rows import current_locations
from repertory.publish.rendering.renderer import render_page
from repertory.publish.site import File, Job, Site

_STEPS_A_DEGREE = 100_000
"""About a metre."""


def points(site: Site, record: Record) -> list[int]:
    """Latitude and longitude by turns. A collection or a service lies where its holder does."""
    given = (each["coordinates"] for each in current_locations(site, record) if "coordinates" in each)
    distinct = dict.fromkeys((_steps(point["latitude"]), _steps(point["longitude"])) for point in given)
    return [steps for point in distinct if any(point) for steps in point]  # 0, 0 is a way to write "unknown".


def _steps(degrees: str) -> int:
    return round(float(degrees) * _STEPS_A_DEGREE)


EXTRACTS = (points,)


def jobs(site: Site) -> Iterator[Job]:
    yield Job("map points", lambda: _points_file(site))
    yield Job("map page", lambda: _pages(site), records=())
    yield Job("leaflet", _leaflet, records=())


def _points_file(site: Site) -> Iterator[File]:
    rows = list(site.each(points))
    yield data_file("map/points.json", row_order(site), steps_a_degree=_STEPS_A_DEGREE, points=rows)


def _pages(site: Site) -> Iterator[File]:
    for language in site.settings.site_languages:
        yield render_page(site, "map/index.html", language, "map/")


def _leaflet() -> Iterator[File]:
    from xstatic.pkg import leaflet

    folder = Path(leaflet.BASE_DIR)
    for file in (folder / "leaflet.js", folder / "leaflet.css", *sorted(folder.glob("images/*.png"))):
        content = file.read_bytes().partition(b"//# sourceMappingURL=")[0]
        yield f"static/leaflet/{file.relative_to(folder).as_posix()}", content
