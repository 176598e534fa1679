"""One publication of a site: its static repository combined with its extras. It is never modified."""

from dataclasses import dataclass
from functools import lru_cache

from repertory.formats.oai.extras import Extras, with_ancestors
from repertory.gateway.static_repository import StaticRepository, StoredRecord


@dataclass(frozen=True, slots=True)
class Selection:
    """The arguments of a list request. An argument that was not given is empty."""

    prefix: str = ""
    start: str = ""
    until: str = ""
    set_spec: str = ""


class Publication:
    def __init__(self, repository: StaticRepository, extras: Extras | None, version: str) -> None:
        self.repository = repository
        self.version = version
        self.records = {prefix: dict(records) for prefix, records in repository.records.items()}
        self.set_names = extras.set_names if extras else {}
        self.sets_of = dict(extras.sets_of) if extras else {}
        self.deleted_record = "no" if extras is None else "persistent" if extras.persistent else "transient"
        if extras:
            self._add_deletions(extras)
        datestamps = {record.datestamp for records in self.records.values() for record in records.values()}
        self.earliest_datestamp = min(datestamps | {repository.earliest_datestamp})
        # Each page of a list needs the whole selection again.
        self.select = lru_cache(maxsize=32)(_Selector(self.records, self.sets_of))

    def _add_deletions(self, extras: Extras) -> None:
        for deletion in extras.deletions:
            self.sets_of.setdefault(deletion.identifier, deletion.sets)
            for prefix in self.records.keys() & (deletion.prefixes or self.records):
                tombstone = StoredRecord(deletion.identifier, deletion.datestamp, None)
                self.records[prefix].setdefault(deletion.identifier, tombstone)

    def formats_of(self, identifier: str) -> dict[str, StoredRecord]:
        """Return the item's record in each format that has one, including deleted records."""
        return {prefix: found[identifier] for prefix, found in self.records.items() if identifier in found}


@dataclass(eq=False, frozen=True, slots=True)
class _Selector:
    """This is separate from the publication, so that the cache makes no reference cycle.

    An old publication is then freed immediately.
    """

    records: dict[str, dict[str, StoredRecord]]
    sets_of: dict[str, tuple[str, ...]]

    def __call__(self, selection: Selection) -> list[StoredRecord]:
        start, until = selection.start, selection.until or "9999-12-31"
        chosen = [
            record for record in self.records[selection.prefix].values() if start <= record.datestamp <= until
        ]
        if not selection.set_spec:
            return chosen
        specs = {spec for specs in self.sets_of.values() for spec in specs}
        within = {spec for spec in specs if selection.set_spec in with_ancestors(spec)}
        return [record for record in chosen if not within.isdisjoint(self.sets_of.get(record.identifier, ()))]
