"""`/map/`: the page, each record's points in the rows of the search index, and Leaflet."""

from collections.abc import Iterator
from pathlib import Path

from repertory.entries.entry import Entry
from repertory.publish.pages.search.index import data_file, row_order
from repertory.publish.site import File, Job, Site

_STEPS_A_DEGREE = 100_000
"""About a metre."""


def points(site: Site, entry: Entry) -> list[int]:
    """Latitudes and longitudes in turn. A collection or a service lies where its holder does."""
    return [_steps(degrees) for point in entry.place.points for degrees in point]


def _steps(degrees: str) -> int:
    return round(float(degrees) * _STEPS_A_DEGREE)


EXTRACTS = (points,)


def jobs(site: Site) -> Iterator[Job]:
    yield Job("map points", lambda: _points_file(site))
    yield Job("map page", lambda: site.pages("map/index.html", "map/"), records=())
    yield Job("leaflet", _leaflet, records=())


def _points_file(site: Site) -> Iterator[File]:
    rows = list(site.each(points))
    yield data_file("map/points.json", row_order(site), steps_a_degree=_STEPS_A_DEGREE, points=rows)


def _leaflet() -> Iterator[File]:
    from xstatic.pkg import leaflet

    folder = Path(leaflet.BASE_DIR)
    for file in (folder / "leaflet.js", folder / "leaflet.css", *sorted(folder.glob("images/*.png"))):
        content = file.read_bytes().partition(b"//# sourceMappingURL=")[0]
        yield f"static/leaflet/{file.relative_to(folder).as_posix()}", content
