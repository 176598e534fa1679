"""The two settings that take records out of the history: `history_from` and `forget`."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import replace

from repertory.model.history import History
from repertory.model.past.continuity import lasting_identifiers, with_succession
from repertory.model.record import Record
from repertory.model.settings import Settings
from repertory.model.spelling import fold
from repertory.model.succession import Succession
from repertory.model.text import Data


def without_drafts(history: History, settings: Settings) -> History:
    """Ignore each version that was deleted or replaced before `history_from`. Creation dates stay."""
    start = settings.history_start
    if start is None:
        return history
    first_published: dict[str, Record] = {}
    drafts: set[tuple[int, Record | None]] = set()
    for key, versions in history.versions.items():
        first = _count_of_drafts(history, key, start)
        drafts.update(versions[:first])
        if record := next((each for _, each in versions[first:] if each), None):
            first_published[key] = record

    def published(time: int, key: str, record: Record) -> Record:
        return first_published[key] if (time, record) in drafts else record

    history = _edited(history, history.versions.keys() - first_published.keys(), published)
    return replace(history, pulled=[change for change in history.pulled if change.time >= start])


def _count_of_drafts(history: History, key: str, start: int) -> int:
    """A version that a site showed after the launch is no draft, whatever the dates in git are."""
    versions, published = history.versions[key], history.published.get(key)
    count = max(0, sum(time < start for time, _ in versions) - 1)
    if not (published and history.previous):
        return count
    if (published.versions[-1][0] if published.is_deleted else history.previous.start) < start:
        return count
    shown = [
        number
        for number, (_, record) in enumerate(versions)
        if record
        and (record.cls, lasting_identifiers(record)) == (published.classes[-1], published.identifiers)
    ]
    return min([count, *shown[-1:]])


def forgotten_keys(history: History, settings: Settings) -> set[str]:
    """The folded keys in `forget`, except those of records that still exist."""
    listed = map(fold, settings.forget)
    return {key for key in listed if key not in history.versions or history.versions[key][-1][1] is None}


def without_keys(history: History, keys: Collection[str], records: Iterable[Record]) -> History:
    """A deleted record that led to one of the keys now leads to whatever replaced that key."""
    if not keys:
        return history
    retired = [gone.record for gone in history.retired()]
    succession = Succession([*records, *retired])
    bridged = {
        record: with_succession(record, _successors_past(keys, record, succession)) for record in retired
    }
    return _edited(
        history, keys, lambda _time, _key, each: without_relations_to(bridged.get(each, each), keys)
    )


def _successors_past(keys: Collection[str], record: Record, succession: Succession) -> list[tuple[str, str]]:
    own = fold(record.key)
    heirs = succession.heirs(own, lambda key: key not in keys)
    return [("is replaced by", heir) for heir in heirs if heir not in succession.successors(own)]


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
