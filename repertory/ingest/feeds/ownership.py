"""Decides which records in the registry belong to a feed, and which key each new record gets."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import count

from repertory.formats.xml.reading import FeedRecord
from repertory.ingest.update.ledger import Ledger, LedgerEntry
from repertory.ingest.update.matching import KnownRecord
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.slug import slug
from repertory.model.spelling import fold
from repertory.model.text import Data
from repertory.source.schema.normalize import Normalizer
from repertory.source.schema.short_form import short_form


@dataclass(frozen=True, slots=True)
class FeedOrigin:
    name: str
    address: str | None
    """The source noted in each record. It is None for our own dump, which is restored unchanged."""
    is_harvested: bool = False
    former_addresses: tuple[str, ...] = ()

    def owns(self, record: Record) -> bool:
        """A harvested record becomes the registry's own when someone removes its source note."""
        addresses = (self.address, *self.former_addresses)
        return not self.is_harvested or any(
            note["source"]["value"] in addresses for note in source_notes(record)
        )


def source_notes(record: Record) -> list[Data]:
    return [
        event for event in record.data.get("record_details", {}).get("update_event", ()) if "source" in event
    ]


def held_records(
    registry: Registry, ledger: Ledger, normalizer: Normalizer, publishers: set[str]
) -> dict[str, tuple[Record, KnownRecord]]:
    """Return the feed's records by the source's key, which is the `claim` in the ledger.

    For a feed, the ledger's `digest` holds the publisher, because two publishers may use the same key.
    """
    entries = sorted(ledger.entries.values(), key=lambda entry: entry.digest in publishers)
    found = ((entry, _record_of(entry, registry)) for entry in entries)
    return {e.claim: (record, KnownRecord(e.cls, record, e, normalizer)) for e, record in found if record}


def _record_of(entry: LedgerEntry, registry: Registry) -> Record | None:
    """A file that cannot be read is found by its file name."""
    unread = registry.get(slug(entry.key))
    return registry.get(entry.key) or (unread if unread and not unread.data else None)


def recover(ledger: Ledger, origin: FeedOrigin, registry: Registry) -> bool:
    """Add records that an interrupted harvest wrote before its ledger. Their source notes identify them."""
    lost = [
        record
        for record in registry.records
        if record.key not in ledger.entries and f"/{origin.name}/" in record.file and origin.owns(record)
    ]
    for record in lost:
        short = short_form(record.cls, record.data, registry.settings.text_language)
        claim = record.key.removeprefix(f"{origin.name}-")
        ledger.entries[record.key] = LedgerEntry(record.key, record.cls, claim, "", short)
    return bool(lost)


def is_the_same(record: Record, incoming: FeedRecord) -> bool:
    """Two records with the same key are the same if they have the same class and share a name."""
    names = {string["value"] for string in Record(incoming.cls, incoming.key, "", incoming.data).name}
    return record.cls == incoming.cls and not names.isdisjoint(string["value"] for string in record.name)


def new_keys(claims: list[str], origin: FeedOrigin, is_taken: Callable[[str], object]) -> Mapping[str, str]:
    """Use the source's own key if it is free. Otherwise, put the source's name before it."""
    keys: dict[str, str] = {}
    given: set[str] = set()
    for claim in sorted(claims, key=lambda claim: bool(is_taken(claim))):
        choices = (f"{origin.name}-{claim}{f'-{n}' * (n > 1)}" if n else claim for n in count())
        keys[claim] = next(key for key in choices if fold(key) not in given and not is_taken(key))
        given.add(fold(keys[claim]))
    return keys
