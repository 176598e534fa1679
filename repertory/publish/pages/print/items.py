"""A record as an entry of the printed directory, with what the indexes take from it."""

import re
from datetime import date
from typing import Any, NamedTuple

from repertory.model.codes.identifiers import shown
from repertory.model.dates import is_current
from repertory.model.record import Record, addresses
from repertory.model.text import Data, label_text, name_text, tag_of
from repertory.publish.pages.print.body import body_lines
from repertory.publish.rendering.escaping import escape
from repertory.publish.rendering.localizer import Wording
from repertory.publish.rendering.renderer import wording
from repertory.publish.site import Site

_HOSTS = ("is located at", "is part of", "is managed by", "is owned by", "is run by")
_NUMBER = re.compile("[0-9]+")

Heading = str
"""Of a line in an index: its sort key, its text and its HTML, parted by NUL, so that it sorts as it is."""


class Entry(NamedTuple):
    """A record in one language's edition."""

    key: str
    cls: str
    country: str
    city: str
    towns: list[list[str]]
    """Each a name and its country's code."""
    subjects: list[str]
    identifiers: list[Heading]
    relations: dict[str, list[str]]
    """The keys at the other end, by type. Their numbers are known only once all entries are in order."""
    names: list[Heading]
    """The one that it is filed under comes first."""
    html: str


def extract(site: Site, record: Record) -> list[Any]:
    """What all languages share, then each one's own. `entries_in` reads it back."""
    towns = _towns(site, record)
    city, country = next(iter(towns), ("", ""))
    relations: dict[str, list[str]] = {}
    for link in site.registry.links(record):
        if link.target and is_current(link.relation, site.today):
            relations.setdefault(link.type, []).append(link.target.key)
    placed = [list(town) for town in towns if town[0]]
    identifiers = [_identifier(shown(each)) for each in record.data.get("identifier", ())]
    return [
        [record.key, record.cls, country, city, placed, _subjects(record.data), identifiers, relations],
        [_worded(record, wording(site, language), site.today) for language in site.settings.site_languages],
    ]


def entries_in(site: Site, language: str) -> list[Entry]:
    position = site.settings.site_languages.index(language)
    return [Entry._make(shared + worded[position]) for shared, worded in site.each(extract)]


def heading(text: str, html: str, words: Wording) -> Heading:
    return f"{words.sort_key(text)[0]}\0{text}\0{html}"


def _identifier(text: str) -> Heading:
    """Codes have one order in every language, with numbers by their value."""
    order = _NUMBER.sub(lambda number: number[0].zfill(9), text.casefold())
    return f"{order}\0{text}\0<bdi>{escape(text)}</bdi>"


def _towns(site: Site, record: Record) -> dict[tuple[str, str], None]:
    """A service that gives only an e-mail address is filed with whoever runs it."""
    towns = _towns_of(site.registry.locations(record), site.today)
    for host in () if towns else site.registry.related(record, *_HOSTS)[:1]:
        towns = _towns_of(site.registry.locations(host), site.today)
    return towns


def _towns_of(locations: list[Data], today: date) -> dict[tuple[str, str], None]:
    found = addresses([location for location in locations if is_current(location, today)])
    return {(address.get("city", ""), address.get("country", "")): None for address in found}


def _subjects(data: Data) -> list[str]:
    covered = (
        coverage["area"]
        for profile in data.get("collection_profile", ())
        for coverage in profile.get("coverage", ())
        if coverage["type"]["value"] == "subject"
    )
    return list(dict.fromkeys(map(label_text, (*data.get("subject", ()), *covered))))


def _worded(record: Record, words: Wording, today: date) -> list[Any]:
    first = words.chosen(record.name)
    names = {first["value"]: words.string(first["value"], tag_of(first))}
    for name in record.data["name"]:
        for string in name_text(name):
            if string["value"] not in names:
                names[string["value"]] = words.string(string["value"], tag_of(string))
    others = f"<i>{'; '.join(list(names.values())[1:])}</i>" if len(names) > 1 else ""
    lines = filter(None, (words.link(record), others, *body_lines(record, words, today)))
    return [[heading(text, html, words) for text, html in names.items()], "<br>".join(lines)]
