"""Each entry as a line in the lists, and the lines of a registry sorted into types and places."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from markupsafe import Markup

from repertory.entries.entry import Entry
from repertory.model.record import FOLDERS
from repertory.model.text import label_text
from repertory.publish.pages.browse.paths import (
    NO_COUNTRY,
    listed_places,
    listed_types,
    place_path,
    type_path,
)
from repertory.publish.rendering.localizer import Localizer
from repertory.publish.site import Site


class Line(NamedTuple):
    initial: str
    html: Markup
    """What lists/line.html made of the entry. It is rendered once, although several lists may show it."""
    changed_at: int


@dataclass
class RecordList:
    """One list: all of a class, one type, one country or one region."""

    path: str
    name: str
    heading: Markup
    """The name, marked with its language."""
    lines: list[Line] = field(default_factory=list)
    towns: list[str] = field(default_factory=list)
    """In the list of a place, the town of each line."""
    regions: dict[str, "RecordList"] = field(default_factory=dict)

    def add(self, line: Line, town: str = "") -> None:
        if not self.lines or self.lines[-1] is not line:
            self.lines.append(line)
            self.towns.append(town)


class ListLink(NamedTuple):
    path: str
    html: Markup
    size: int


class ClassLists:
    """The lists of one class, in one language."""

    def __init__(self, cls: str, localizer: Localizer):
        self.cls, self.folder, self._localizer = cls, FOLDERS[cls], localizer
        self.all = RecordList(f"{self.folder}/", "", Markup())
        self.types: dict[str, RecordList] = {}
        self.countries: dict[str, RecordList] = {}

    def add(self, line: Line, types: list[str], places: list[list[str]]) -> None:
        self.all.add(line)
        for term in types:
            self._of_type(term).add(line)
        for country, region, town in places:
            self._of_country(country).add(line, town)
            if region:
                self._of_region(country, region).add(line, town)

    def _of_type(self, term: str) -> RecordList:
        path, localizer = type_path(self.cls, term), self._localizer
        if path not in self.types:
            self.types[path] = RecordList(path, localizer.term_plain(term, True), localizer.term(term, True))
        return self.types[path]

    def _of_country(self, code: str) -> RecordList:
        if code not in self.countries:
            localizer = self._localizer
            name = (
                localizer.translate_plain("Country not given")
                if code == NO_COUNTRY
                else localizer.country(code)
            )
            self.countries[code] = RecordList(place_path(self.cls, code), name, localizer.code(name))
        return self.countries[code]

    def _of_region(self, country: str, region: str) -> RecordList:
        path, regions = place_path(self.cls, country, region), self.countries[country].regions
        if path not in regions:
            regions[path] = RecordList(
                path, self._localizer.region(region), self._localizer.region_name(region, country)
            )
        return regions[path]

    def main_places(self) -> list[RecordList]:
        """The countries. If nearly everything lies in one country, its regions stand in its place."""
        countries = sorted(self.countries.values(), key=lambda each: -len(each.lines))
        is_national = countries and len(countries[0].lines) > 0.8 * sum(len(each.lines) for each in countries)
        return (
            [*countries[0].regions.values(), *countries[1:]]
            if is_national and countries[0].regions
            else countries
        )

    def links(self, among: Iterable[RecordList], most: int | None = None) -> list[ListLink]:
        """Links to some lists, by name. If there are too many, the longest lists are chosen."""
        longest = sorted(among, key=lambda each: -len(each.lines))[:most]
        longest.sort(key=lambda each: self._localizer.sort_key(each.name))
        return [ListLink(each.path, each.heading, len(each.lines)) for each in longest]


def listed(site: Site, entry: Entry) -> list[Any]:
    """The extract: an entry's class, types and places, when it changed, and its line in each language."""
    types, places, lines = [label_text(label) for label in listed_types(entry)], listed_places(entry), []
    for renderer in site.renderers:
        localizer = renderer.localizer
        name = localizer.plain(entry.filing_name)
        html = renderer.part("lists/line.html", entry=entry, types=types)
        lines.append(["\0".join(localizer.sort_key(name)), localizer.initial(name), html])
    return [entry.cls, types, places, site.changed_at(entry), lines]


def class_lists(site: Site, localizer: Localizer) -> list[ClassLists]:
    """Every list is in the order of names. Records that have the same name are in the order of their keys."""
    position = site.settings.site_languages.index(localizer.language)
    by_class = {cls: ClassLists(cls, localizer) for cls in FOLDERS}
    for cls, types, places, changed_at, lines in sorted(
        site.each(listed), key=lambda each: each[-1][position][0]
    ):
        _, initial, html = lines[position]
        by_class[cls].add(Line(initial, Markup(html), changed_at), types, places)
    return list(by_class.values())
