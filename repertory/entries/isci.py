"""The metadata that ISO 27730 5.2 asks of a collection with an ISCI, and which of it an entry has."""

from typing import NamedTuple

from repertory.entries.entry import Entry


class IsciElement(NamedTuple):
    name: str
    is_present: bool
    source: str
    """What to write in a record to give the element."""


def mandatory_metadata(entry: Entry) -> list[IsciElement]:
    """The 10 elements of 5.2.2. Each is present exactly when the `dccap` metadata has it."""
    has = entry.relations.has
    is_placed = bool(entry.place.locations) or any(location.areas for location in entry.locations)
    return [
        IsciElement("Title", True, "name"),
        IsciElement("Description", bool(entry.abstracts), "description"),
        IsciElement("Language", bool(entry.coverage.languages), "language"),
        IsciElement(
            "Collection Identifier", bool(entry.identifiers.isci or _former_iscis(entry)), "identifier"
        ),
        IsciElement("Is Located At", has("is located at") or is_placed, 'a relation "is located at"'),
        IsciElement(
            "Is Accessed Via",
            has("is available via") or bool(entry.contacts.own_websites),
            'a website or a relation "is available via", if it is online',
        ),
        IsciElement(
            "Custodial History",
            bool(entry.described_as("custodial history")),
            'a description with the role "custodial history"',
        ),
        IsciElement("Date Collection Accumulated", bool(entry.date_range), "date_range"),
        IsciElement("Owner", has("is owned by"), 'a relation "is owned by"'),
        IsciElement("Type", entry.cls == "collection", "a file in records/collections/"),
    ]


def recommended_metadata(entry: Entry) -> list[IsciElement]:
    """The 8 elements of 5.2.3."""
    has, coverage = entry.relations.has, entry.coverage
    succeeds = has("replaces", "is replaced by") or _former_iscis(entry)
    return [
        IsciElement("Subject", bool(coverage.subjects), "subject"),
        IsciElement(
            "Collector",
            has("is collected by") or bool(entry.described_as("creator")),
            'a relation "is collected by"',
        ),
        IsciElement("Item Type", bool(coverage.materials), "resource_type in collection_profile"),
        IsciElement("Item Format", bool(coverage.formats), "item_format in collection_profile"),
        IsciElement("Sub-Collection", has("has part"), 'a relation "has part"'),
        IsciElement("Super-Collection", has("is part of"), 'a relation "is part of"'),
        IsciElement("Associated Collection", _associated(entry), 'a relation "has association with"'),
        IsciElement("Relation", succeeds, 'a former ISCI, or a relation "replaces"'),
    ]


def _former_iscis(entry: Entry) -> bool:
    return any(each.authority == "ISCI" for each in entry.identifiers.former)


def _associated(entry: Entry) -> bool:
    found = (each.target for each in entry.relations.current if each.type == "has association with")
    return any(target is None or target.cls == "collection" for target in found)
