"""A checked registry as it is published: its entries, with their addresses and dates."""

from collections.abc import Iterator
from datetime import UTC, date, datetime

from repertory.entries.builder import Entries
from repertory.entries.entry import Entry
from repertory.entries.status import is_withdrawn
from repertory.model.dates import timestamp
from repertory.model.history import Change, History
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.spelling import fold


class Edition:
    """Its registry and its history treat a withdrawn record as a deleted one."""

    def __init__(self, registry: Registry, history: History):
        self.settings, self.today = registry.settings, day_of(history.now)
        self.entries = Entries.published(registry, self.today)
        self.registry = self.entries.registry
        self.history = History(list(_with_withdrawals_as_deletions(history.changes)), history.now)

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
                deleted[key][key] = Record(last.cls, last.key, record.file, record.data)
        if withdrawn:
            yield Change(change.time, withdrawn)
        yield change._replace(records=records)
