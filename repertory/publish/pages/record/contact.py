"""How to reach a record's object: its locations and its contacts, or those that it inherits."""

from datetime import date
from functools import lru_cache

from repertory.model.dates import is_current
from repertory.model.record import Record
from repertory.model.text import Data
from repertory.publish.pages.record.elements import facts, inherited_from, row
from repertory.publish.pages.record.locations import location
from repertory.publish.rendering.localizer import Wording
from repertory.publish.rendering.renderer import Renderer
from repertory.publish.site import Site

_MAX_CONTACTS = 5
_MAX_INHERITED = 10
_MAX_LEVELS = 24


def slots(site: Site, pages: Renderer, record: Record) -> dict[str, str]:
    if "location" in record.data:
        found = _places(site.today, pages, record.data["location"])
    else:
        inherited = site.registry.inherited(record, "location")
        found = _inherited_places(site.today, pages, inherited.source) if inherited else {}
    return {**found, "contacts": _contacts(site, pages.words, record)}


def _places(today: date, pages: Renderer, locations: list[Data], most: int | None = None) -> dict[str, str]:
    """Those in use come first."""
    if len(locations) > 1:
        locations = sorted(locations, key=lambda each: not is_current(each, today))[:most]
    first, *others = [_place(pages, each) for each in locations]
    return {
        "place": first,
        "other_places": "".join([f'<div class="card">{other}</div>' for other in others]),
        "shows_map": "yes" if any("coordinates" in each for each in locations) else "",
    }


@lru_cache(maxsize=4096)
def _inherited_places(today: date, pages: Renderer, source: Record) -> dict[str, str]:
    """The same on each of a holder's thousands of collections."""
    found = _places(today, pages, source.data["location"], _MAX_INHERITED)
    return found | {"places_from": inherited_from(pages.words, source)}


def _place(pages: Renderer, data: Data) -> str:
    words = pages.words
    parts = {
        "type": words.label(data["type"], capital=True) if "type" in data else "",
        "facts": location(words, data),
    }
    return pages.filled("record/place.html", parts | data.get("coordinates", {}))


def _contacts(site: Site, words: Wording, record: Record) -> str:
    """Its own, or those of the nearest record above it. The walk is bounded, since a chain may be long."""
    source = record
    for _ in range(_MAX_LEVELS):
        if contacts := site.registry.related(source, "has contact"):
            said = [words.link(contact) for contact in contacts[:_MAX_CONTACTS]]
            said += [] if source is record else [inherited_from(words, source)]
            return facts(row(words.say("Whom to ask"), said))
        if not (wholes := site.registry.related(source, "is part of")):
            break
        source = wholes[0]
    return ""
