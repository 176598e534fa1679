"""The two settings that take records out of the history: `history_from` and `forget`."""

from collections.abc import Callable, Collection
from dataclasses import replace

from repertory.model.history import History
from repertory.model.record import Record
from repertory.model.settings import Settings
from repertory.model.spelling import fold
from repertory.model.text import Data


def without_drafts(history: History, settings: Settings) -> History:
    """Ignore each version that was deleted or replaced before `history_from`. Creation dates stay."""
    start = settings.history_start
    if start is None:
        return history
    first_published: dict[str, Record] = {}
    for key, versions in history.versions.items():
        drafts = max(0, sum(time < start for time, _ in versions) - 1)
        if record := next((each for _, each in versions[drafts:] if each), None):
            first_published[key] = record

    def published(time: int, key: str, record: Record) -> Record:
        return first_published[key] if time < start else record

    history = _edited(history, history.versions.keys() - first_published.keys(), published)
    return replace(history, pulled=[change for change in history.pulled if change.time >= start])


def forgotten_keys(history: History, settings: Settings) -> set[str]:
    """The folded keys in `forget`, except those of records that still exist."""
    listed = map(fold, settings.forget)
    return {key for key in listed if key not in history.versions or history.versions[key][-1][1] is None}


def without_keys(history: History, keys: Collection[str]) -> History:
    if not keys:
        return history
    return _edited(history, keys, lambda _time, _key, record: without_relations_to(record, keys))


def without_relations_to(record: Record, keys: Collection[str]) -> Record:
    """Return the same object if the record has no such relation."""
    relations = record.data.get("relation", ())
    kept = [each for each in relations if not names_one_of(each["target"], keys)]
    if len(kept) == len(relations):
        return record
    data = record.data | {"relation": kept}
    if not kept:
        del data["relation"]
    return Record(record.cls, record.key, record.file, data)


def names_one_of(target: Data, keys: Collection[str]) -> bool:
    return "authority" not in target and fold(target["value"]) in keys


def _edited(
    history: History, dropped: Collection[str], edit: Callable[[int, str, Record], Record]
) -> History:
    changes = [
        change._replace(
            records={
                key: record and edit(change.time, key, record)
                for key, record in change.records.items()
                if key not in dropped
            }
        )
        for change in history.changes
    ]
    return replace(history, changes=changes)
