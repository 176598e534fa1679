"""A checked registry as it is published: its entries, with their addresses and dates."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import UTC, date, datetime
from functools import cached_property

from repertory.entries.builder import Entries
from repertory.entries.entry import Entry
from repertory.entries.status import is_withdrawn
from repertory.model.dates import timestamp
from repertory.model.history import Change, History
from repertory.model.past.continuity import continued, iscis_ever_held
from repertory.model.past.erasure import forgotten_keys, without_drafts, without_keys, without_relations_to
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.spelling import fold
from repertory.model.succession import Succession


class Edition:
    """Its registry and its history treat a withdrawn record as a deleted one, and have no forgotten key."""

    def __init__(self, registry: Registry, history: History):
        self.settings, self.today = registry.settings, day_of(history.now)
        history = replace(history, changes=list(_with_withdrawals_as_deletions(history.changes)))
        history = without_drafts(continued(history, registry.by_key), self.settings)
        forgotten = forgotten_keys(history, self.settings)
        self.history = without_keys(history, forgotten, registry.records)
        self.forgotten_iscis = _forgotten_iscis(history, forgotten)
        self.redacted: set[str] = set()
        """The folded keys of the records that are published without their relation to a forgotten key."""
        if forgotten:
            records = {each: without_relations_to(each, forgotten) for each in registry.records}
            self.redacted = {fold(typed.key) for typed, shown in records.items() if shown is not typed}
            registry = Registry(self.settings, records.values())
        self.entries = Entries.published(registry, self.today)
        self.registry = self.entries.registry

    @cached_property
    def publication_day(self) -> date:
        """Today, unless that is before the last change or the previous publication."""
        if previous := self.history.previous:
            return max(self.today, previous.day)
        return max([self.today, *(day_of(change.time) for change in self.history.changes[-1:])])

    @property
    def feed_base(self) -> str | None:
        """The address in the feed's ids, which stays the same when the site moves."""
        previous = self.history.previous
        return (previous.feed_base if previous else None) or self.settings.base_url

    def successors(self, key: str) -> list[str]:
        """The folded keys of the existing records to which the folded key of a deleted one leads."""
        return self._succession.heirs(key, self.registry.by_key.get)

    @cached_property
    def _succession(self) -> Succession:
        return Succession([*self.registry.records, *(gone.record for gone in self.history.retired())])

    def url(self, path: str) -> str:
        """The whole address of a path of the site. Without `base_url`, it is the address from the root."""
        return (self.settings.base_url or "/") + path

    def created(self, record: Record | Entry) -> str:
        typed: str | None = self._record(record).data.get("created")
        return typed or timestamp(self.history.versions[fold(record.key)][0][0])

    def modified(self, record: Record | Entry) -> str:
        return self._record(record).data.get("modified") or timestamp(self.changed_at(record))

    def changed_at(self, record: Record | Entry) -> int:
        """When the record itself last changed on the published branch, whatever it says of itself."""
        return self.history.versions[fold(record.key)][-1][0]

    def _record(self, record: Record | Entry) -> Record:
        return record if isinstance(record, Record) else self.entries.record(record)


def day_of(time: int) -> date:
    return datetime.fromtimestamp(time, UTC).date()


def _forgotten_iscis(history: History, forgotten: set[str]) -> set[str]:
    earlier = history.previous.forgotten_iscis if history.previous else ()
    return set(earlier).union(*(iscis_ever_held(history, key) for key in forgotten & history.versions.keys()))


def _with_withdrawals_as_deletions(changes: list[Change]) -> Iterator[Change]:
    """A withdrawn version is added and deleted at the same time, so that its key and successor are known."""
    published: dict[str, Record] = {}
    deleted: dict[str, dict[str, Record | None]] = {}
    for change in changes:
        records: dict[str, Record | None] = {}
        withdrawn: dict[str, Record | None] = {}
        for key, record in change.records.items():
            if record and not is_withdrawn(record):
                records[key] = published[key] = record
                deleted.pop(key, None)
                continue
            if key not in deleted:
                records[key], deleted[key] = None, withdrawn
            if record and (key in records or key in deleted[key]):
                # A later edit may name a successor, but it changes neither the address nor the date.
                last = published.setdefault(key, record)
                kept = {name: value for name, value in last.data.items() if name == "identifier"}
                deleted[key][key] = Record(last.cls, last.key, record.file, kept | record.data)
        if withdrawn:
            yield Change(change.time, withdrawn)
        yield change._replace(records=records)
