"""All the records together: finding a record, and following its relations in both directions."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from functools import cached_property
from typing import NamedTuple

from repertory.model.codes.identifiers import identity, split_prefix
from repertory.model.dates import holds, is_active
from repertory.model.record import Record
from repertory.model.settings import Settings
from repertory.model.spelling import fold
from repertory.model.text import AnyData, Data
from repertory.model.web import is_uri

Handle = tuple[str, str]
"""What a relation's target points at: `("key", folded key)`, or an identifier's `identity`."""
UNKNOWN_INVERSE = "has association with"
_Pointers = dict[str, dict[Record, list[int]]]
"""The relations that point at one handle: by their inverse type, each record and its positions."""


class Link(NamedTuple):
    """A relation as one of its two ends sees it."""

    type: str
    target: Record | None
    """None for something outside the registry, which `relation["target"]` names."""
    relation: Data
    """The relation as it was written, on either side. Its qualifiers, dates and notes hold for both sides."""
    is_derived: bool


def handles_of(target: AnyData) -> list[Handle]:
    """What a target may mean, in the order tried. A key may look like a URI, so the key comes first."""
    if "authority" in target:
        return [identity(target)]
    as_key = ("key", fold(target["value"]))
    if not is_uri(target["value"]):
        return [as_key]
    authority, value = split_prefix(target["value"]) or ("URI", target["value"])
    meanings = [{"authority": "URI", "value": target["value"]}, {"authority": authority, "value": value}]
    return [as_key, *dict.fromkeys(map(identity, meanings))]


def own_handles(record: Record) -> list[Handle]:
    """Every handle by which a relation can point at a record."""
    return [("key", fold(record.key)), *dict.fromkeys(map(identity, record.data.get("identifier", ())))]


def must_be_a_key(target: AnyData) -> bool:
    return "authority" not in target and not is_uri(target["value"])


def inverse_of(type_: str, settings: Settings) -> str:
    known = settings.relation_types.get(type_)
    return known.inverse if known else UNKNOWN_INVERSE


def _order(record: Record) -> tuple[str, str]:
    return fold(record.key), record.file


class Registry:
    def __init__(self, settings: Settings, records: Iterable[Record], day: date | None = None):
        """An identifier that passes to another record leads to its holder on `day`, or else the last."""
        self.settings, self._day = settings, day
        self.records = sorted(records, key=_order)
        self.by_key = {fold(record.key): record for record in reversed(self.records)}
        self._written: dict[Record, list[Link]] = {}
        self._incoming: dict[Record, list[_Pointers]] = {}

    def get(self, key: str) -> Record | None:
        return self.by_key.get(fold(key))

    @cached_property
    def by_identifier(self) -> dict[Handle, list[tuple[Record, Data]]]:
        """Every record that has or had each identifier, by the identifier's `identity`."""
        holders = defaultdict(list)
        for record in self.records:
            for identifier in record.data.get("identifier", ()):
                holders[identity(identifier)].append((record, identifier))
        return dict(holders)

    def holder_of(self, identifier: AnyData) -> Record | None:
        """The record that has an identifier now, or else one that had it."""
        return self.find(identity(identifier))

    def resolve(self, target: AnyData) -> Record | None:
        """The record that a relation's target names, if it is in the registry."""
        return next(filter(None, map(self.find, handles_of(target))), None)

    def find(self, handle: Handle) -> Record | None:
        if handle[0] == "key":
            return self.by_key.get(handle[1])
        holders = self.by_identifier.get(handle)
        return min(holders, key=self._precedence)[0] if holders else None

    def _precedence(self, held: tuple[Record, Data]) -> tuple[object, ...]:
        record, identifier = held
        return bool(self._day and not holds(identifier, self._day)), not is_active(identifier), _order(record)

    def links(self, record: Record, *types: str) -> list[Link]:
        """A record's own relations as written, then the inverses of other records' relations, by key."""
        written = self._written_by(record)
        if types and written:
            written = [link for link in written if link.type in types]
        derived = self._derived(record, types) if self._pointers_to(record) else None
        if not derived:
            return written
        said = {(link.type, link.target) for link in written}
        return written + [link for link in derived if (link.type, link.target) not in said]

    def related(self, record: Record, *types: str, on: date | None = None) -> list[Record]:
        """The other ends of the relations that hold `on` a day (or else are active), ordered by type."""
        links = self.links(record, *types)
        if not links:
            return []
        links = [link for link in links if (holds(link.relation, on) if on else is_active(link.relation))]
        ends = (link.target for type_ in types for link in links if link.type == type_ and link.target)
        return list(dict.fromkeys(ends))

    def pointing_at(self, handle: Handle) -> Iterator[Record]:
        """The records that have a relation whose target may mean this handle."""
        return (source for sources in self._pointers.get(handle, {}).values() for source in sources)

    def set_day(self, day: date) -> None:
        self._day, self._written = day, {}

    def replace(self, key: str, new: Record | None) -> None:
        """Put another version of a record, or none, under a folded key. `records` stays as it was."""
        holders, pointers = self.by_identifier, self._pointers
        if old := self.by_key.pop(key, None):
            for handle in own_handles(old)[1:]:
                holders[handle] = [held for held in holders[handle] if held[0] is not old]
            for handle, inverse, _ in self._targets(old):
                pointers[handle][inverse].pop(old, None)
        if new:
            self.by_key[key] = new
            for identifier in new.data.get("identifier", ()):
                holders.setdefault(identity(identifier), []).append((new, identifier))
            self._index_relations(new, pointers)
        self._written, self._incoming = {}, {}

    def _written_by(self, record: Record) -> list[Link]:
        if (links := self._written.get(record)) is None:
            links = self._written[record] = [
                Link(relation["type"]["value"], self.resolve(relation["target"]), relation, False)
                for relation in record.data.get("relation", ())
            ]
        return links

    def _pointers_to(self, record: Record) -> list[_Pointers]:
        if (found := self._incoming.get(record)) is None:
            found = self._incoming[record] = list(filter(None, map(self._pointers.get, own_handles(record))))
        return found

    def _derived(self, record: Record, types: tuple[str, ...]) -> list[Link]:
        found = {
            (*_order(source), position): Link(inverse, source, link.relation, True)
            for pointers in self._pointers_to(record)
            for inverse in types or pointers
            for source, positions in pointers.get(inverse, {}).items()
            for position in positions
            if (link := self._written_by(source)[position]).target is record
        }
        return [found[order] for order in sorted(found)]

    @cached_property
    def _pointers(self) -> dict[Handle, _Pointers]:
        pointers: dict[Handle, _Pointers] = {}
        for record in self.records:
            self._index_relations(record, pointers)
        return pointers

    def _index_relations(self, record: Record, pointers: dict[Handle, _Pointers]) -> None:
        for handle, inverse, position in self._targets(record):
            pointers.setdefault(handle, {}).setdefault(inverse, {}).setdefault(record, []).append(position)

    def _targets(self, record: Record) -> Iterator[tuple[Handle, str, int]]:
        for position, relation in enumerate(record.data.get("relation", ())):
            inverse = inverse_of(relation["type"]["value"], self.settings)
            yield from ((handle, inverse, position) for handle in handles_of(relation["target"]))
