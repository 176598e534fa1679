"""A record in the normal form as one line of JSON, which loses nothing."""

from typing import Any

import msgspec

from repertory.entries.addresses import address_of
from repertory.entries.edition import Edition
from repertory.entries.entry import Entry
from repertory.entries.locations import Location
from repertory.model.record import FORMAT
from repertory.model.text import Data

_encode = msgspec.json.Encoder().encode


def compact_json(value: Any) -> str:
    """Some readers split lines at Unicode's own separators too, so those are escaped."""
    return _encode(value).decode().replace("\u2028", "\\u2028").replace("\u2029", "\\u2029")


def json_line(edition: Edition, entry: Entry) -> str:
    """`record.json`."""
    head = {"format": FORMAT, "class": entry.cls, "key": entry.key}
    dates = {"created": edition.created(entry), "modified": edition.modified(entry)}
    data = edition.entries.record(entry).data
    return compact_json({**head, **data, **dates, "derived": _derived(edition, entry)}) + "\n"


def _derived(edition: Edition, entry: Entry) -> Data:
    inverses = [
        {**link.relation, "type": {"value": link.type}, "target": {"value": link.target.key}}
        for link in edition.registry.links(edition.entries.record(entry))
        if link.is_derived and link.target
    ]
    derived: Data = {"url": edition.url(entry.path), "relation": inverses}
    if edition.settings.license:
        derived["license"] = edition.settings.license
    sources: dict[str, str] = {}
    for source, locations in entry.inherited_locations:
        typed = edition.entries.record(source).data["location"]
        derived.setdefault("location", []).extend(
            _inherited(typed[each.position], each) for each in locations
        )
        sources["electronic_address" if sources else "location"] = source.key
    if entry.info_pointers_source:
        derived["info_pointer"], sources["info_pointer"] = entry.info_pointers, entry.info_pointers_source.key
    return derived | {"inherited_from": sources} if sources else derived


def _inherited(typed: Data, location: Location) -> Data:
    kept = {
        "address": location.addresses,
        "coordinates": location.point,
        "spatial_location": location.areas,
        "electronic_address": location.electronic,
    }
    inherited = {name: value for name, value in typed.items() if kept.get(name, True)}
    if len(inherited.get("address", ())) > len(location.addresses):
        inherited["address"] = [each for each in typed["address"] if address_of(each) in location.addresses]
    return inherited
