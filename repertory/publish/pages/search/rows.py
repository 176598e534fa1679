"""What the search knows of one entry. Text is sent as it was written, and only the browser folds it."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from repertory.entries.entry import Entry
from repertory.entries.identifiers import Identifier
from repertory.model.codes.identifiers import bare
from repertory.model.slug import slug
from repertory.model.text import choose, label_text, tag_of
from repertory.publish.site import Site

BETWEEN = "\x1f"
"""No record can hold this character."""
_LINK_TARGET = re.compile(r"\]\([^()\s]*\)")
_ACTIVE = {"active": "true", "closed": "false", "planned": "planned"}


class Columns(NamedTuple):
    """The columns of the index. From `classes` on, each holds shared values that are joined by `BETWEEN`."""

    slugs: Any
    keys: Any
    identifiers: Any
    names: Any
    parents: Any
    classes: Any
    schemes: Any
    namings: Any
    cities: Any
    districts: Any
    typed_regions: Any
    type: Any
    country: Any
    region: Any
    subject: Any
    language: Any
    active: Any


def row(site: Site, entry: Entry) -> tuple[Any, ...]:
    """In the order of `Columns`."""
    identifiers = sorted(entry.identifiers.current_and_former, key=_citing_order)
    above = next(iter(entry.relations.targets("is part of", "is owned by", "is managed by")), None)
    parent = entry.holder if entry.holder and not entry.relations.has("is part of") else above
    addresses, coverage = entry.place.addresses, entry.coverage
    names, naming = _names(site, entry)
    return (
        *slug_and_key(entry.key),
        [bare(each.authority, each.value) for each in identifiers],
        names,
        slug(parent.key) if parent else "",
        entry.cls,
        BETWEEN.join(f"{'+' if each.validity.holds else '-'}{each.authority}" for each in identifiers),
        naming,
        _distinct(address.town for address in addresses),
        _distinct(address.district for address in addresses),
        _distinct(address.region for address in addresses),
        _distinct(map(label_text, entry.types)),
        _distinct(address.country for address in addresses),
        _distinct(address.region_code or address.region for address in addresses),
        _distinct(label_text(subject.label) for subject in coverage.subjects),
        _distinct(code.partition("-")[0] for code in coverage.languages),
        _distinct([_ACTIVE[entry.state], (owner := entry.status.inactive_owner) and f"owner-{owner.state}"]),
    )


def slug_and_key(key: str) -> tuple[str, str]:
    """Most keys differ from their slug only in case, and those are not sent twice."""
    made = slug(key)
    return made, "" if key.lower() == made else key


def details(site: Site, entry: Entry) -> str:
    """The longer text, which a reader's browser fetches after the first results."""
    words = [string["value"] for description in entry.descriptions for string in description["value"]]
    words += map(label_text, (*entry.coverage.periods, *entry.coverage.places, *entry.functions))
    for location in (*entry.locations, *entry.former_locations):
        for address in location.addresses:
            former_town = "" if location in entry.locations else address.town
            words += filter(None, (address.care_of, address.street, address.postcode, former_town))
    return _LINK_TARGET.sub("]", " ".join(words))


def _citing_order(identifier: Identifier) -> tuple[bool, ...]:
    authority, validity = identifier.authority, identifier.validity
    is_standard = authority in ("ISIL", "ISCI")
    return (
        not validity.holds,
        validity.may_have_ended,
        not identifier.is_default,
        not is_standard,
        authority == "URI",
    )


def _names(site: Site, entry: Entry) -> tuple[list[str], str]:
    """Every name, and then the language of each and the one that each site language shows: `ja en;1 0`."""
    main, languages = list(entry.name), site.settings.site_languages
    others = (string for name in (*entry.names.others, *entry.names.future) for string in name.text)
    strings = main + [string for string in others if string not in main]
    shown = (str(main.index(choose(main, (language, *languages)))) for language in languages)
    return [string["value"] for string in strings], f"{' '.join(map(tag_of, strings))};{' '.join(shown)}"


def _distinct(values: Iterable[str | None]) -> str:
    return BETWEEN.join(dict.fromkeys(filter(None, values)))
