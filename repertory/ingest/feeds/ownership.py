"""Which records of the registry are a feed's, and which key each new one gets."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import count

from repertory.formats.xml.reading import Reading
from repertory.ingest.update.ledger import Entry, Ledger
from repertory.ingest.update.matching import Known
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.slug import slug
from repertory.model.spelling import fold
from repertory.model.text import Data
from repertory.source.schema.normalize import Normalizer
from repertory.source.schema.short_form import short_form


@dataclass(frozen=True, slots=True)
class Origin:
    name: str
    address: str | None
    """What each record notes as its source. Our own dump gets no note, so that it comes back as it was."""
    is_harvested: bool = False

    def owns(self, record: Record) -> bool:
        """Whoever takes the note of its source out of a harvested record makes it the registry's own."""
        return not self.is_harvested or self.address in (
            note["source"]["value"] for note in source_notes(record)
        )


def source_notes(record: Record) -> list[Data]:
    return [
        event for event in record.data.get("record_details", {}).get("update_event", ()) if "source" in event
    ]


def held_records(
    registry: Registry, ledger: Ledger, normalizer: Normalizer, publishers: set[str]
) -> dict[str, tuple[Record, Known]]:
    """By the source's key, an entry's `claim`. Its `digest` is its publisher, as two may share a key."""
    entries = sorted(ledger.entries.values(), key=lambda entry: entry.digest in publishers)
    found = ((entry, _record_of(entry, registry)) for entry in entries)
    return {e.claim: (record, Known(e.cls, record, e, normalizer)) for e, record in found if record}


def _record_of(entry: Entry, registry: Registry) -> Record | None:
    """A file that cannot be read is known only by its name."""
    unread = registry.get(slug(entry.key))
    return registry.get(entry.key) or (unread if unread and not unread.data else None)


def recover(ledger: Ledger, origin: Origin, registry: Registry) -> bool:
    """Enter the records that a killed harvest wrote before its ledger. They note their source."""
    lost = [
        record
        for record in registry.records
        if record.key not in ledger.entries and f"/{origin.name}/" in record.file and origin.owns(record)
    ]
    for record in lost:
        short = short_form(record.cls, record.data, registry.settings.text_language)
        claim = record.key.removeprefix(f"{origin.name}-")
        ledger.entries[record.key] = Entry(record.key, record.cls, claim, "", short)
    return bool(lost)


def is_the_same(record: Record, reading: Reading) -> bool:
    """For two with one key: one class, and one name."""
    names = {string["value"] for string in Record(reading.cls, reading.key, "", reading.data).name}
    return record.cls == reading.cls and not names.isdisjoint(string["value"] for string in record.name)


def new_keys(claims: list[str], origin: Origin, is_taken: Callable[[str], object]) -> Mapping[str, str]:
    """The source's own key, where it is free; or else that key after the source's name."""
    keys: dict[str, str] = {}
    given: set[str] = set()
    for claim in sorted(claims, key=lambda claim: bool(is_taken(claim))):
        choices = (f"{origin.name}-{claim}{f'-{n}' * (n > 1)}" if n else claim for n in count())
        keys[claim] = next(key for key in choices if fold(key) not in given and not is_taken(key))
        given.add(fold(keys[claim]))
    return keys
