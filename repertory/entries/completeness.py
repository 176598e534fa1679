"""What a reader would miss in an entry. Nothing here is an error: it is a list of things to add."""

from collections.abc import Iterator

from repertory.entries.entry import Entry
from repertory.entries.summary import is_person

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
"""A thing cannot be reached without a 3, is hard to find without a 2, and is hard to use without a 1."""
_Tests = Iterator[tuple[str, object]]


def lacks(entry: Entry) -> list[str]:
    """The most important comes first. A closed record lacks nothing, and a person needs no address."""
    if entry.status.state == "closed":
        return []
    described = entry.abstracts if entry.cls == "collection" else entry.descriptions
    tests = [("description", described), *_TESTS[entry.cls](entry)]
    missing = {name for name, is_there in tests if not is_there}
    return [name for name in WEIGHTS if name in missing]


def _of_a_party(entry: Entry) -> _Tests:
    yield "identifier", entry.identifiers.current
    if is_person(entry.types):
        return
    contacts = entry.contacts
    yield "type", len(entry.types) > 1
    yield "address", any(address.street_lines or address.po_box for address in entry.place.addresses)
    yield "coordinates", entry.place.points
    yield "contact", contacts.emails or contacts.phones or contacts.people
    yield "website", contacts.websites
    yield "hours", entry.hours.timetables


def _of_a_collection(entry: Entry) -> _Tests:
    coverage = entry.coverage
    yield "holder", entry.locations or _is_kept(entry, "is located at")
    yield "identifier", entry.identifiers.current
    yield "subject", coverage.subjects or coverage.periods or coverage.places
    yield "language", coverage.languages
    yield "size", coverage.extents
    yield "dates", entry.date_range or coverage.items_created


def _of_a_service(entry: Entry) -> _Tests:
    yield "provider", _is_kept(entry)
    yield "contact", entry.contacts.electronic or entry.contacts.people
    yield "hours", entry.hours.own or entry.protocols
    yield "terms", entry.states_terms


def _of_an_activity(entry: Entry) -> _Tests:
    yield "provider", _is_kept(entry, "is run by")
    yield "dates", entry.date_range


def _is_kept(entry: Entry, *types: str) -> bool:
    """An owner that has closed does not help a reader, unless the entry has another place."""
    owner = entry.status.inactive_owner
    is_lost = owner is not None and owner.state == "closed" and not entry.place.locations
    return not is_lost and entry.relations.has("is owned by", "is managed by", "is part of", *types)


_TESTS = {
    "party": _of_a_party,
    "collection": _of_a_collection,
    "service": _of_a_service,
    "activity": _of_an_activity,
}
