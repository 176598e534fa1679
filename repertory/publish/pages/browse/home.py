"""The home page, the way into the lists at /browse/, and the page for an address that leads nowhere."""

import heapq
from collections.abc import Iterator

from repertory.publish.pages.browse.index import ClassLists
from repertory.publish.rendering.renderer import Renderer
from repertory.publish.site import File, Job, Site

_MAX_LINKS = 12
_MAX_RECENT = 6


def jobs(site: Site) -> Iterator[Job]:
    yield Job("not found", lambda: [site.renderers[0].page("404.html", "404.html", path="")], records=())


def home_pages(renderer: Renderer, classes: list[ClassLists]) -> Iterator[File]:
    """The job that makes the lists calls this, because it has sorted the records already."""
    present = [each for each in classes if each.all.lines]
    main = (present or classes)[0]
    lines = (line for each in present for line in each.all.lines)
    context = {
        "classes": [
            (each.folder, len(each.all.lines), bool(each.types), bool(each.countries)) for each in present
        ],
        "main": main.folder,
        "types": main.links(main.types.values(), _MAX_LINKS),
        "places": main.links(main.main_places(), _MAX_LINKS),
        "recent": [
            line.html for line in heapq.nlargest(_MAX_RECENT, lines, key=lambda line: line.changed_at)
        ],
    }
    yield renderer.page("home.html", "", **context)
    yield renderer.page("lists/browse.html", "browse/", **context)
