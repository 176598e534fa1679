"""An entry as an item of the printed directory, with what the indexes take from it."""

import re
from typing import Any, NamedTuple

from repertory.entries.entry import Entry
from repertory.model.codes.articles import without_article
from repertory.model.text import label_text, tag_of
from repertory.publish.pages.record.hours_views import day_runs, users_of
from repertory.publish.rendering.localizer import Localizer
from repertory.publish.rendering.renderer import Renderer
from repertory.publish.site import Site

_NUMBER = re.compile("[0-9]+")


class Heading(NamedTuple):
    """The words of a line in an index. Headings sort as they are."""

    order: str
    text: str
    tag: str
    """The language of the text."""
    filed_as: str = ""


class BookItem(NamedTuple):
    """An entry in the edition of one language."""

    key: str
    cls: str
    country: str
    town: str
    towns: list[list[str]]
    """Each is a name and the code of its country."""
    subjects: list[str]
    identifiers: list[str]
    relations: dict[str, list[str]]
    """The keys at the other end, by type. Their numbers are known only when all items are in order."""
    names: list[list[str]]
    """The fields of a `Heading` for each name. The item is filed under the first."""
    html: str
    """What print/item.html made of the entry."""


def extract(site: Site, entry: Entry) -> list[Any]:
    """What all languages share, and then what each language has. `items_in` reads it back."""
    towns = dict.fromkeys(
        (address.town, address.country) for address in entry.place.addresses if address.town
    )
    relations: dict[str, list[str]] = {}
    for relation in entry.relations.current:
        if relation.target:
            relations.setdefault(relation.type, []).append(relation.target.key)
    shared = [
        *(entry.key, entry.cls, entry.place.country, entry.place.town, list(towns)),
        list(dict.fromkeys(label_text(subject.label) for subject in entry.coverage.subjects)),
        list(dict.fromkeys(each.text for each in entry.identifiers.current_and_former)),
        relations,
    ]
    return [shared, [_in_language(site, entry, renderer) for renderer in site.renderers]]


def items_in(site: Site, language: str) -> list[BookItem]:
    position = site.settings.site_languages.index(language)
    return [BookItem._make(shared + own[position]) for shared, own in site.each(extract)]


def identifier_heading(text: str) -> Heading:
    """Codes have the same order in every language. Numbers in them are sorted numerically."""
    return Heading(_NUMBER.sub(lambda number: number[0].zfill(9), text.casefold()), text, "")


def _in_language(site: Site, entry: Entry, renderer: Renderer) -> list[Any]:
    localizer = renderer.localizer
    first = localizer.chosen(entry.name)
    others = entry.names.other_than(first["value"])
    names = [(first, localizer.plain(entry.filing_name))]
    names += [(string, without_article(string["value"], string["language"])) for string in others]
    headings = [
        Heading(localizer.sort_key(filed)[0], each["value"], tag_of(each), filed) for each, filed in names
    ]
    item = renderer.part("print/item.html", entry=entry, other_names=others, **_hours(site, entry, localizer))
    return [headings, item]


def _hours(site: Site, entry: Entry, localizer: Localizer) -> dict[str, Any]:
    """Hours and suspensions that have ended are left out."""
    own = entry.hours.own
    if not (own and own.is_in_force):
        return {"hours": []}
    sets = own.sets_from(site.today)
    return {
        "hours": [(each, day_runs(each, localizer)) for each in sets if "hours" in each],
        "suspensions": own.suspensions_from(site.today),
        "users": users_of(site, own),
    }
