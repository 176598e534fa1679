"""What the search knows of one record. Text goes as it was written: the browser alone folds it."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from repertory.entries.status import has_ended
from repertory.model.codes.identifiers import bare
from repertory.model.dates import is_active, is_current
from repertory.model.record import Record, addresses
from repertory.model.slug import slug
from repertory.model.text import Data, choose, label_text, name_text, tag_of
from repertory.publish.site import Site

BETWEEN = "\x1f"
"""No record can hold it."""
_ABOVE = ("is part of", "is located at", "is owned by", "is managed by", "is run by")
_ADDRESS_DETAILS = ("value", "care_of", "building", "street", "postal_code")
_LINK_TARGET = re.compile(r"\]\([^()\s]*\)")


class Entry(NamedTuple):
    """The columns of the index. From `classes` on, values that many records share, joined by `BETWEEN`."""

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


def entry(site: Site, record: Record) -> tuple[Any, ...]:
    """In the order of `Entry`."""
    data = record.data
    identifiers = sorted(data.get("identifier", ()), key=_citing_order)
    above = site.registry.related(record, *_ABOVE)
    places = list(addresses(current_locations(site, record)))
    names, naming = _names(site, record)
    return (
        *slug_and_key(record),
        [bare(each.get("authority", ""), each["value"]) for each in identifiers],
        names,
        slug(above[0].key) if above else "",
        record.cls,
        BETWEEN.join(map(_scheme, identifiers)),
        naming,
        _distinct(place.get("city") for place in places),
        _distinct(place.get("district") for place in places),
        _distinct(place.get("region") for place in places),
        _distinct(map(label_text, data.get("type", ()))),
        _distinct(place.get("country") or place.get("region_code", "")[:2] for place in places),
        _distinct(place.get("region_code") or place.get("region") for place in places),
        _distinct(map(label_text, [*data.get("subject", ()), *_areas(record, of_subject=True)])),
        _distinct(code.partition("-")[0] for code in data.get("language", ())),
        "false" if has_ended(record, site.today) else "true",
    )


def slug_and_key(record: Record) -> tuple[str, str]:
    """Most keys are their slug but for case, and are not sent twice."""
    made = slug(record.key)
    return made, "" if record.key.lower() == made else record.key


def current_locations(site: Site, record: Record) -> list[Data]:
    """Where it is; for one that has closed or moved away, where it last was."""
    locations = site.registry.locations(record)
    if len(locations) < 2:
        return locations
    return [location for location in locations if is_current(location, site.today)] or locations


def details(record: Record) -> str:
    """The longer text, which a reader's browser fetches after the first results."""
    data = record.data
    texts = [description["value"] for description in data.get("description", ())]
    words = [string["value"] for text in texts for string in text]
    words += map(label_text, _areas(record, of_subject=False))
    words += [label_text(label) for label in data.get("function", ())]
    locations = data.get("location", ())
    for address in addresses(locations):
        words += [address[part] for part in _ADDRESS_DETAILS if part in address]
        words += [label_text(part["value"]) for part in address.get("part", ())]
        if len(locations) > 1 and "city" in address:  # It may be a former one, which `entry` leaves out.
            words.append(address["city"])
    return _LINK_TARGET.sub("]", " ".join(words))


def _citing_order(identifier: Data) -> tuple[bool, ...]:
    authority = identifier.get("authority")
    is_default = identifier.get("is_default")
    return not is_active(identifier), not is_default, authority not in ("ISIL", "ISCI"), authority == "URI"


def _scheme(identifier: Data) -> str:
    """`+ISIL`, or `-ISIL` for a former one."""
    return f"{'+' if is_active(identifier) else '-'}{identifier.get('authority', '')}"


def _names(site: Site, record: Record) -> tuple[list[str], str]:
    """Every name; then the language of each, and which one each site language shows: `ja en;1 0`."""
    official, names = record.name, record.data.get("name", ())
    languages = site.settings.site_languages
    strings = [*official]
    if len(names) > 1:
        strings += [string for name in names for string in name_text(name) if string not in official]
    shown = (str(official.index(choose(official, (language, *languages)))) for language in languages)
    return [string["value"] for string in strings], f"{' '.join(map(tag_of, strings))};{' '.join(shown)}"


def _areas(record: Record, of_subject: bool) -> list[Data]:
    profiles = record.data.get("collection_profile", ())
    coverages = (coverage for profile in profiles for coverage in profile.get("coverage", ()))
    return [each["area"] for each in coverages if (each["type"]["value"] == "subject") == of_subject]


def _distinct(values: Iterable[str | None]) -> str:
    return BETWEEN.join(dict.fromkeys(filter(None, values)))
