"""What a reader would miss in a record. Nothing here is an error: it is a list of things to do."""

from collections.abc import Iterator
from datetime import date

from repertory.entries.status import has_ended
from repertory.model.record import Record, addresses
from repertory.model.registry import Registry
from repertory.model.text import Data

WEIGHTS = {
    "address": 3,
    "contact": 3,
    "holder": 3,
    "provider": 3,
    "description": 2,
    "coordinates": 2,
    "identifier": 2,
    "subject": 2,
    "dates": 1,
    "hours": 1,
    "language": 1,
    "size": 1,
    "terms": 1,
    "type": 1,
    "website": 1,
}
"""3: the thing cannot be reached without it. 2: it is hard to find. 1: it is harder to use."""

_CONTACTS = {"email", "phone", "mobile", "toll-free phone"}
_Tests = Iterator[tuple[str, object]]


def lacks(record: Record, registry: Registry, today: date) -> list[str]:
    """Weightiest first. What has ended lacks nothing, and a person's whereabouts are not asked for."""
    if has_ended(record, today):
        return []
    missing = {name for name, is_there in _TESTS[record.cls](record, registry) if not is_there}
    if "description" not in record.data:
        missing.add("description")
    return [name for name in WEIGHTS if name in missing]


def _of_a_party(record: Record, registry: Registry) -> _Tests:
    yield "identifier", "identifier" in record.data
    types = record.terms("type")
    if "person" in types:
        return
    locations = registry.locations(record)
    kinds = _electronic_types(locations)
    yield "type", len(types) > 1
    yield "address", any(map(_leads_to_a_door, addresses(locations)))
    yield "coordinates", any("coordinates" in location for location in locations)
    yield "contact", kinds & _CONTACTS or registry.contacts(record)
    yield "website", "website" in kinds
    yield "hours", any("service_times" in each.data for each in registry.related(record, "manages", "owns"))


def _of_a_collection(record: Record, registry: Registry) -> _Tests:
    data, profiles = record.data, record.data.get("collection_profile", ())
    yield (
        "holder",
        "location" in data or _is_related(record, registry, "is located at", "is owned by", "is part of"),
    )
    yield "identifier", "identifier" in data
    yield "subject", "subject" in data or any("coverage" in profile for profile in profiles)
    yield "language", "language" in data
    yield "size", any("number_of_units" in profile for profile in profiles)
    yield "dates", "date_range" in data or any("date_range" in profile for profile in profiles)


def _of_a_service(record: Record, registry: Registry) -> _Tests:
    data = record.data
    yield "provider", _is_related(record, registry, "is owned by", "is part of")
    yield "contact", _electronic_types(registry.locations(record)) or registry.contacts(record)
    yield "hours", "service_times" in data or "protocol_information" in data
    yield "terms", "access_policy" in data or "service_description" in data


def _of_an_activity(record: Record, registry: Registry) -> _Tests:
    yield "provider", _is_related(record, registry, "is run by", "is owned by", "is part of")
    yield "dates", "date_range" in record.data


def _is_related(record: Record, registry: Registry, *types: str) -> bool:
    """A target outside the registry counts too."""
    return any(link.type in types or link.type == "is managed by" for link in registry.links(record))


def _leads_to_a_door(address: Data) -> bool:
    return not address.keys().isdisjoint(("street", "building", "po_box", "value", "part"))


def _electronic_types(locations: list[Data]) -> set[str]:
    found = (address for location in locations for address in location.get("electronic_address", ()))
    return {label["value"] for address in found for label in address.get("type", ())}


_TESTS = {
    "party": _of_a_party,
    "collection": _of_a_collection,
    "service": _of_a_service,
    "activity": _of_an_activity,
}
