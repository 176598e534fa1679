"""Whose OAI-PMH metadata a change to some records, or the passing of a day, may alter.

The answer may hold too many records, which only costs time. It must never hold too few.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from typing import NamedTuple

from repertory.entries.identifiers import identifiers_of
from repertory.entries.names import names_of
from repertory.entries.status import state_of
from repertory.entries.values import validity_of
from repertory.entries.whereabouts import UPWARD_TYPES
from repertory.model.codes.identifiers import identity
from repertory.model.dates import holds, is_active
from repertory.model.record import Record
from repertory.model.registry import Handle, Registry, inverse_of
from repertory.model.spelling import fold
from repertory.model.text import Data


class _Outline(NamedTuple):
    """All that other records' metadata can take from a record on one day."""

    handles: set[tuple[Handle, object]]
    """Each handle, with all that decides whether a relation to it leads here and how it is written."""
    named: object
    """What the metadata of a related collection shows."""
    inherited: object
    relations: dict[str, Data]


def _outline(record: Record | None, day: date) -> _Outline:
    if record is None:
        return _Outline(set(), None, None, {})
    data, state = record.data, state_of(record, day)
    handles: set[tuple[Handle, object]] = {
        (identity(each), (holds(each, day), is_active(each), record.cls, record.key))
        for each in data.get("identifier", ())
    }
    name = names_of(record, day, state == "active").main.text
    places = [
        (validity_of(each, day), each.get("type"), each.get("address"), each.get("coordinates"))
        for each in data.get("location", ())
    ]
    return _Outline(
        handles | {(("key", fold(record.key)), (record.cls, record.key))},
        (name, identifiers_of(record, day).isci, data.get("access_policy")),
        (state, places, [each for each in data.get("relation", ()) if each["type"]["value"] in UPWARD_TYPES]),
        _by_wording(data.get("relation", ()), day),
    )


def _by_wording(relations: Iterable[Data], day: date) -> dict[str, Data]:
    """A relation that is written twice is published twice, so repeats are numbered."""
    found, repeats = {}, Counter[str]()
    for relation in relations:
        repeats[wording := f"{holds(relation, day)} {relation}"] += 1
        found[f"{repeats[wording]} {wording}"] = relation
    return found


def _changed_relations(old: _Outline, new: _Outline) -> list[Data]:
    """All of them count if their order changed, or the key or class of the record that has them."""
    kept = [
        [name for name in one.relations if name in other.relations] for one, other in ((old, new), (new, old))
    ]
    is_another_record = any(handle[0] == "key" for handle, _ in old.handles ^ new.handles)
    same = set() if is_another_record or kept[0] != kept[1] else set(kept[0])
    return [relation for name, relation in (old.relations | new.relations).items() if name not in same]


class Effects:
    """The effects of one step from `before` to the records that the registry holds when this is made."""

    def __init__(self, registry: Registry, before: Mapping[str, Record | None], day_before: date, day: date):
        self._registry = registry
        self._downward = [inverse_of(type_, registry.settings) for type_ in UPWARD_TYPES]
        self._outlines = {
            key: (_outline(old, day_before), _outline(registry.by_key.get(key), day))
            for key, old in before.items()
        }

    def affected_keys(self) -> set[str]:
        """Ask on both sides of the step, because a relation may lead elsewhere after it."""
        related: set[Record | None] = set()
        donors: set[Record | None] = set()
        for key, (old, new) in self._outlines.items():
            record = self._registry.by_key.get(key)
            if record and old.named != new.named:
                ends = (link.target for link in self._registry.links(record))
                related.update(end for end in ends if end and end.cls == "collection")
            if old.inherited != new.inherited:
                donors.add(record)
            for handle in {handle for handle, _ in old.handles ^ new.handles}:
                if pointing := list(self._registry.pointing_at(handle)):
                    donors.update(pointing, [self._registry.find(handle)])
            for relation in _changed_relations(old, new):
                type_, target = relation["type"]["value"], self._registry.resolve(relation["target"])
                related.add(target)
                donors.add(target if type_ in self._downward else record if type_ in UPWARD_TYPES else None)
        found = (*filter(None, related), *self._with_heirs(filter(None, donors)))
        return {*self._outlines, *(fold(record.key) for record in found)}

    def _with_heirs(self, donors: Iterable[Record]) -> Iterator[Record]:
        waiting = list(donors)
        seen = set(waiting)
        while waiting:
            yield (record := waiting.pop())
            heirs = {
                link.target for link in self._registry.links(record, *self._downward) if link.target
            } - seen
            seen |= heirs
            waiting += heirs
