"""The metadata that ISO 27730 5.2 asks of a collection with an ISCI, and which of it a record has."""

from typing import NamedTuple

from repertory.model.dates import is_active
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.text import Data

ABSTRACT_ROLES = (None, "brief", "full")


class IsciElement(NamedTuple):
    name: str
    is_present: bool
    source: str
    """What to write in a record to give it."""


def description_role(description: Data) -> str | None:
    return description["role"]["value"] if "role" in description else None


def mandatory_metadata(record: Record, registry: Registry) -> list[IsciElement]:
    """The 10 elements of 5.2.2."""
    data, types = record.data, _relation_types(record, registry)
    roles = {description_role(description) for description in data.get("description", ())}
    return [
        IsciElement("Title", "name" in data, "name"),
        IsciElement("Description", not roles.isdisjoint(ABSTRACT_ROLES), "description"),
        IsciElement("Language", "language" in data, "language"),
        IsciElement("Collection Identifier", bool(record.identifiers("ISCI")), "identifier"),
        IsciElement(
            "Is Located At", "is located at" in types or "location" in data, 'a relation "is located at"'
        ),
        IsciElement(
            "Is Accessed Via", "is available via" in types, 'a relation "is available via", if it is online'
        ),
        IsciElement(
            "Custodial History",
            "custodial history" in roles,
            'a description with the role "custodial history"',
        ),
        IsciElement("Date Collection Accumulated", "date_range" in data, "date_range"),
        IsciElement("Owner", "is owned by" in types, 'a relation "is owned by"'),
        IsciElement("Type", record.cls == "collection", "a file in records/collections/"),
    ]


def recommended_metadata(record: Record, registry: Registry) -> list[IsciElement]:
    """The 8 elements of 5.2.3."""
    types = _relation_types(record, registry)
    profiled = {name for profile in record.data.get("collection_profile", ()) for name in profile}
    succeeds = not types.isdisjoint(("replaces", "is replaced by")) or not all(
        map(is_active, record.identifiers("ISCI"))
    )
    return [
        IsciElement("Subject", "subject" in record.data, "subject"),
        IsciElement("Collector", "is collected by" in types, 'a relation "is collected by"'),
        IsciElement("Item Type", "resource_type" in profiled, "resource_type in collection_profile"),
        IsciElement("Item Format", "item_format" in profiled, "item_format in collection_profile"),
        IsciElement("Sub-Collection", "has part" in types, 'a relation "has part"'),
        IsciElement("Super-Collection", "is part of" in types, 'a relation "is part of"'),
        IsciElement(
            "Associated Collection", "has association with" in types, 'a relation "has association with"'
        ),
        IsciElement("Relation", succeeds, 'a former ISCI, or a relation "replaces"'),
    ]


def _relation_types(record: Record, registry: Registry) -> set[str]:
    return {link.type for link in registry.links(record) if is_active(link.relation)}
