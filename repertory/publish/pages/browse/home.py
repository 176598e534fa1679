"""The home page, the way into the lists at /browse/, and the page for an address that leads nowhere."""

import heapq
from collections.abc import Iterator

from repertory.model.record import FOLDERS
from repertory.publish.pages.browse.index import ClassShelves, choices, main_places
from repertory.publish.rendering.localizer import Wording
from repertory.publish.rendering.renderer import render_page
from repertory.publish.site import File, Job, Site

_MAX_CHOICES = 12
_MAX_RECENT = 6


def jobs(site: Site) -> Iterator[Job]:
    language = site.settings.site_languages[0]
    yield Job("not found", lambda: [render_page(site, "404.html", language, "404.html", path="")], records=())


def files(site: Site, words: Wording, by_class: dict[str, ClassShelves]) -> Iterator[File]:
    """Made by the job that makes the lists, which has sorted the records already."""
    classes = [
        (FOLDERS[cls], len(shelved.lines), bool(shelved.types), bool(shelved.countries))
        for cls, shelved in by_class.items()
        if shelved.lines
    ]
    main = next((cls for cls, shelved in by_class.items() if shelved.lines), "party")
    lines = (line for shelved in by_class.values() for line in shelved.lines)
    context = {
        "classes": classes,
        "main": FOLDERS[main],
        "types": choices(words, by_class[main].types.values(), _MAX_CHOICES),
        "places": choices(words, main_places(by_class[main]), _MAX_CHOICES),
        "recent": [
            line.html for line in heapq.nlargest(_MAX_RECENT, lines, key=lambda line: line.changed_at)
        ],
    }
    yield render_page(site, "home.html", words.language, "", **context)
    yield render_page(site, "lists/browse.html", words.language, "browse/", **context)
