"""A record as a line in the lists, and the lines of a registry sorted into types and places."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from repertory.entries.status import has_ended
from repertory.model.codes.identifiers import shown
from repertory.model.dates import is_current
from repertory.model.record import FOLDERS, Record
from repertory.model.text import label_text
from repertory.publish.pages.browse.paths import (
    NO_COUNTRY,
    Place,
    listed_types,
    place_path,
    places_of,
    region_words,
    type_path,
)
from repertory.publish.rendering.escaping import escape
from repertory.publish.rendering.localizer import Wording
from repertory.publish.rendering.renderer import wording
from repertory.publish.site import Site


class Line(NamedTuple):
    order: str
    initial: str
    html: str
    changed_at: int


@dataclass
class Shelf:
    """One list: all of a class, one type, one country or one region."""

    path: str
    name: str
    """As text."""
    html: str
    lines: list[Line] = field(default_factory=list)
    cities: list[str] = field(default_factory=list)
    """In a place's list, that of each line."""
    regions: dict[str, "Shelf"] = field(default_factory=dict)


@dataclass
class ClassShelves:
    lines: list[Line] = field(default_factory=list)
    types: dict[str, Shelf] = field(default_factory=dict)
    countries: dict[str, Shelf] = field(default_factory=dict)


def listed(site: Site, record: Record) -> list[Any]:
    """The extract: its class, types and places, when it changed, and its line in each language."""
    places = places_of(site, record)
    types = [label_text(label) for label in listed_types(record)]
    lines = [_line(site, wording(site, code), record, types, places) for code in site.settings.site_languages]
    return [record.cls, types, [list(place) for place in places], site.changed_at(record), lines]


def _line(site: Site, words: Wording, record: Record, types: list[str], places: list[Place]) -> list[str]:
    name = words.title(record)
    about = [words.term(types[0], capital=True)] if types and types[0] != "group" else []
    if places:
        about.append(_place_words(words, places[0]))
    for identifier in record.data.get("identifier", ()):
        if identifier.get("authority") in ("ISIL", "ISCI") and is_current(identifier, site.today):
            about.append(words.code(shown(identifier)))
            break
    if has_ended(record, site.today):
        about.append(words.say("No longer active"))
    html = f"<li>{words.link(record)} <small>{' · '.join(about)}</small></li>\n"
    return ["\0".join(words.sort_key(name)), words.initial(name), html]


@lru_cache(maxsize=16384)
def _place_words(words: Wording, place: Place) -> str:
    country, region, city = place
    near = words.place(city, country) if city else region and region_words(words, country, region)
    return ", ".join(filter(None, [near, escape(words.country(country)) if country != NO_COUNTRY else ""]))


def shelves(site: Site, words: Wording) -> dict[str, ClassShelves]:
    """By class. Every list is in the order of names, and records of one name in the order of their keys."""
    position = site.settings.site_languages.index(words.language)
    found = [
        (Line._make([*lines[position], changed]), cls, types, places)
        for cls, types, places, changed, lines in site.each(listed)
    ]
    found.sort(key=lambda each: each[0].order)
    by_class = {cls: ClassShelves() for cls in FOLDERS}
    for line, cls, types, places in found:
        by_class[cls].lines.append(line)
        for term in types:
            _add(_type_shelf(words, by_class[cls].types, cls, term), line, "")
        for country, region, city in places:
            shelf = _country_shelf(words, by_class[cls].countries, cls, country)
            _add(shelf, line, city)
            if region:
                _add(_region_shelf(words, shelf.regions, cls, country, region), line, city)
    return by_class


def _add(shelf: Shelf, line: Line, city: str) -> None:
    if not shelf.lines or shelf.lines[-1] is not line:
        shelf.lines.append(line)
        shelf.cities.append(city)


def _type_shelf(words: Wording, known: dict[str, Shelf], cls: str, term: str) -> Shelf:
    path = type_path(cls, term)
    if path not in known:
        known[path] = Shelf(path, words.term_plain(term, capital=True), words.term(term, capital=True))
    return known[path]


def _country_shelf(words: Wording, known: dict[str, Shelf], cls: str, country: str) -> Shelf:
    if country not in known:
        name = words.say_plain("Country not given") if country == NO_COUNTRY else words.country(country)
        known[country] = Shelf(place_path(cls, country), name, words.code(name))
    return known[country]


def _region_shelf(words: Wording, known: dict[str, Shelf], cls: str, country: str, region: str) -> Shelf:
    path = place_path(cls, country, region)
    if path not in known:
        known[path] = Shelf(path, words.region(region), region_words(words, country, region))
    return known[path]


def main_places(shelved: ClassShelves) -> list[Shelf]:
    """Countries; but where nearly all lies in one, its regions in its place."""
    countries = sorted(shelved.countries.values(), key=lambda shelf: -len(shelf.lines))
    is_national = countries and len(countries[0].lines) > 0.8 * sum(len(each.lines) for each in countries)
    return (
        [*countries[0].regions.values(), *countries[1:]]
        if is_national and countries[0].regions
        else countries
    )


class Choice(NamedTuple):
    """A link to a list."""

    path: str
    html: str
    size: int


def choices(words: Wording, among: Iterable[Shelf], most: int | None = None) -> list[Choice]:
    """By name; if there are too many, the longest lists."""
    longest = sorted(among, key=lambda shelf: -len(shelf.lines))[:most]
    longest.sort(key=lambda shelf: words.sort_key(shelf.name))
    return [Choice(shelf.path, shelf.html, len(shelf.lines)) for shelf in longest]
