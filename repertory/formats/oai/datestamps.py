"""Each record's OAI-PMH datestamp: the UTC day on which its metadata last changed on the published branch."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from repertory.formats.oai.metadata import (
    Mention,
    mention,
    outline,
    own_handles,
    settings_mentioned,
    terms_defined,
)
from repertory.model.codes.identifiers import identity
from repertory.model.dates import is_active, timestamp
from repertory.model.history import History
from repertory.model.record import Record
from repertory.model.registry import Handle, Link, Registry, handles_of, inverse_of
from repertory.model.settings import Settings
from repertory.model.spelling import fold, fold_term
from repertory.model.text import Data
from repertory.model.web import is_uri

_Filter = Callable[[str], bool]
_Versions = dict[str, tuple[Record | None, Record | None]]
"""By folded key, a record before a change and after it."""


def datestamps(history: History, settings: Settings) -> dict[str, str]:
    """By folded key, for every key that there has been; that of a deleted record is the day it went."""
    floor = _settings_changed_at(history)
    times = {
        key: max(versions[-1][0], floor) if versions[-1][1] else versions[-1][0]
        for key, versions in history.versions.items()
    }
    _follow_terms(history, settings, times, floor)
    _follow_relations(history, settings, times)
    days = {time: day_stamped(time, settings) for time in set(times.values())}
    return {key: days[time] for key, time in times.items()}


def day_stamped(time: int, settings: Settings) -> str:
    return max(timestamp(time)[:10], settings.oai_restamp or "")


def _settings_changes(history: History) -> Iterator[tuple[int, Settings, Settings]]:
    old = Settings()
    for change in history.changes:
        if change.settings:
            yield change.time, old, change.settings
            old = change.settings


def _settings_changed_at(history: History) -> int:
    changes = _settings_changes(history)
    return max(
        (time for time, old, new in changes if settings_mentioned(old) != settings_mentioned(new)), default=0
    )


def _follow_terms(history: History, settings: Settings, times: dict[str, int], floor: int) -> None:
    """A change to the profile moves the records in whose metadata one of its terms is used."""
    changed_at = {
        fold_term(term): time
        for time, old, new in _settings_changes(history)
        if time > floor
        for term, _ in terms_defined(old) ^ terms_defined(new)
    }
    if not changed_at:
        return
    registry = Registry(settings, history.records())
    for record in registry.records:
        services = registry.related(record, "is available via") if record.cls == "collection" else ()
        relations = [link.relation for link in registry.links(record)]
        used = _values([record.data, relations, [service.data.get("access_policy") for service in services]])
        key = fold(record.key)
        times[key] = max(times[key], *(changed_at.get(fold_term(value), 0) for value in ("", *used)))


def _values(part: Any) -> Iterator[str]:
    """The value of every label, and of some other things."""
    if isinstance(part, dict) and isinstance(part.get("value"), str):
        yield part["value"]
    elif isinstance(part, dict | list):
        for inner in part.values() if isinstance(part, dict) else part:
            yield from _values(inner)


def _follow_relations(history: History, settings: Settings, times: dict[str, int]) -> None:
    """Undo one change after another, and move the records whose mentions of others each one altered."""
    live = {key: record for key, versions in history.versions.items() if (record := versions[-1][1])}
    oldest = min((times[key] for key in live), default=0)
    changes = _changes_after(history, oldest) if live else []
    if not changes:
        return
    web = _Web(live.values(), settings)
    for time, versions in reversed(changes):

        def is_older(key: str, time: int = time) -> bool:
            return key in live and times[key] < time

        after = web.mentions_around(versions, is_older)
        web.undo(versions)
        before = web.mentions_around(versions, is_older)
        times.update((key, time) for key in {*before, *after} if before.get(key) != after.get(key))


def _changes_after(history: History, time: int) -> list[tuple[int, _Versions]]:
    """Those that other records can notice."""
    records: dict[str, Record | None] = {}
    changes = []
    for change in history.changes:
        if change.time > time:
            versions = {key: (records.get(key), new) for key, new in change.records.items()}
            if noticed := {key: pair for key, pair in versions.items() if not _look_alike(*pair, "relation")}:
                changes.append((change.time, noticed))
        records |= change.records
    return changes


def _look_alike(old: Record | None, new: Record | None, also: str = "") -> bool:
    return bool(old and new and outline(old) == outline(new) and old.data.get(also) == new.data.get(also))


class _Web:
    """Who points at whom. It finds and derives as `Registry` does, but can undo a change cheaply."""

    def __init__(self, records: Iterable[Record], settings: Settings):
        self._settings = settings
        self._records: dict[str, Record] = {}
        self._holding: dict[Handle, dict[str, bool]] = defaultdict(dict)
        """Each holder, and whether it holds the handle now."""
        self._pointing: dict[Handle, dict[str, list[int]]] = defaultdict(dict)
        """Each record that points at the handle, and the positions of those relations."""
        for record in records:
            self._add(fold(record.key), record)

    def undo(self, versions: _Versions) -> None:
        for key, (old, new) in versions.items():
            if new:
                self._remove(key)
            if old:
                self._add(key, old)

    def _add(self, key: str, record: Record) -> None:
        self._records[key] = record
        self._holding["key", key][key] = True
        for identifier in record.data.get("identifier", ()):
            holders = self._holding[identity(identifier)]
            holders[key] = holders.get(key) or is_active(identifier)
        for position, relation in enumerate(record.data.get("relation", ())):
            for handle in handles_of(relation["target"]):
                self._pointing[handle].setdefault(key, []).append(position)

    def _remove(self, key: str) -> None:
        record = self._records.pop(key)
        for handle in own_handles(record):
            self._holding[handle].pop(key, None)
        for relation in record.data.get("relation", ()):
            for handle in handles_of(relation["target"]):
                self._pointing[handle].pop(key, None)

    def mentions_around(self, versions: _Versions, is_wanted: _Filter) -> dict[str, list[Mention]]:
        """What each wanted record says of the relations that a change can touch."""
        said: dict[str, list[Mention]] = defaultdict(list)
        for key, position in sorted(set(self._relations_around(versions, is_wanted))):
            source = self._records[key]
            relation = source.data["relation"][position]
            if not is_active(relation):
                continue
            type_, other = relation["type"]["value"], self._resolve(relation["target"])
            target = self._records[other] if other else None
            if is_wanted(key):
                said[key].append(mention(source, Link(type_, target, relation, False), self._settings))
            inverse = inverse_of(type_, self._settings)
            if other and target and is_wanted(other) and not self._says(other, inverse, key):
                said[other].append(mention(target, Link(inverse, source, relation, True), self._settings))
        return said

    def _relations_around(self, versions: _Versions, is_wanted: _Filter) -> Iterator[tuple[str, int]]:
        for key, pair in versions.items():
            if key in self._records:
                yield from ((key, n) for n in range(len(self._records[key].data.get("relation", ()))))
            if not _look_alike(*pair):
                for handle in {handle for record in pair if record for handle in own_handles(record)}:
                    yield from self._relations_to(handle, is_wanted)

    def _relations_to(self, handle: Handle, is_wanted: _Filter) -> Iterator[tuple[str, int]]:
        """One from an unwanted record matters only if it may lead to a wanted one."""
        pointing = self._pointing.get(handle, {})
        is_contested = is_uri(handle[1]) or any(map(is_wanted, self._holding.get(handle, ())))
        for source in pointing if is_contested else filter(is_wanted, pointing):
            yield from ((source, position) for position in pointing[source])

    def _resolve(self, target: Data) -> str | None:
        for handle in handles_of(target):
            if holders := self._holding.get(handle):
                return min(holders, key=lambda key: (not holders[key], key))
        return None

    def _says(self, key: str, type_: str, other: str) -> bool:
        """Whether a record has written this relation itself, so that none is derived for it."""
        relations = self._records[key].data.get("relation", ())
        return any(
            relations[n]["type"]["value"] == type_ and self._resolve(relations[n]["target"]) == other
            for handle in own_handles(self._records[other])
            for n in self._pointing.get(handle, {}).get(key, ())
        )
