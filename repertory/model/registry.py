"""All the records together: finding one, following relations both ways, and what a record inherits."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from repertory.model.codes.identifiers import identity
from repertory.model.dates import is_active
from repertory.model.record import Record
from repertory.model.settings import Settings
from repertory.model.spelling import fold
from repertory.model.text import Data
from repertory.model.web import is_uri

Handle = tuple[str, str]
"""What a relation's target points at: `("key", folded key)`, or an identifier's `identity`."""
UNKNOWN_INVERSE = "has association with"
_CONTACT = "has contact"


class Link(NamedTuple):
    """A relation as one of its two ends sees it."""

    type: str
    target: Record | None
    """None for something outside the registry, which `relation["target"]` names."""
    relation: Data
    """As it was written, on whichever side: its qualifiers, dates and notes hold for both."""
    is_derived: bool


class Inherited(NamedTuple):
    source: Record
    values: list[Data]


def handles_of(target: Data) -> list[Handle]:
    """What a target may mean, in the order tried. A key may look like a URI, so that comes first."""
    if "authority" in target:
        return [identity(target)]
    as_key = ("key", fold(target["value"]))
    return [as_key, identity({**target, "authority": "URI"})] if is_uri(target["value"]) else [as_key]


def must_be_a_key(target: Data) -> bool:
    return "authority" not in target and not is_uri(target["value"])


def inverse_of(type_: str, settings: Settings) -> str:
    known = settings.relation_types.get(type_)
    return known.inverse if known else UNKNOWN_INVERSE


class Registry:
    def __init__(self, settings: Settings, records: Iterable[Record]):
        self.settings = settings
        self.records = sorted(records, key=lambda record: (fold(record.key), record.file))
        self.by_key = {fold(record.key): record for record in reversed(self.records)}
        self._donors: dict[str, dict[Record, Record | None]] = defaultdict(dict)

    def get(self, key: str) -> Record | None:
        return self.by_key.get(fold(key))

    @cached_property
    def by_identifier(self) -> dict[Handle, list[tuple[Record, Data]]]:
        """Everyone who has or had each identifier, by its `identity`."""
        holders = defaultdict(list)
        for record in self.records:
            for identifier in record.data.get("identifier", ()):
                holders[identity(identifier)].append((record, identifier))
        return dict(holders)

    def holder_of(self, identifier: Data) -> Record | None:
        """The record that has an identifier now, or else one that had it."""
        return self._find(identity(identifier))

    def resolve(self, target: Data) -> Record | None:
        """The record that a relation's target names, if it lies in the registry."""
        for handle in handles_of(target):
            if found := self._find(handle):
                return found
        return None

    def _find(self, handle: Handle) -> Record | None:
        if handle[0] == "key":
            return self.by_key.get(handle[1])
        holders = self.by_identifier.get(handle)
        return min(holders, key=lambda held: not is_active(held[1]))[0] if holders else None

    def links(self, record: Record) -> list[Link]:
        """Its own relations as written, then the inverses of others' in the order of their keys."""
        return self._links.get(record, [])

    def related(self, record: Record, *types: str) -> list[Record]:
        """The records at the other end of its active relations of these types, in the order of the types."""
        by_type = self._active_by_type.get(record)
        return [other for type_ in types for other in by_type.get(type_, ())] if by_type else []

    @cached_property
    def _links(self) -> dict[Record, list[Link]]:
        links = {record: own for record in self.records if (own := list(self._written(record)))}
        written = [(record, link) for record, own in links.items() for link in own if link.target]
        said = {(record, link.type, link.target) for record, link in written}
        for record, link in written:
            inverse = inverse_of(link.type, self.settings)
            if link.target and (link.target, inverse, record) not in said:
                links.setdefault(link.target, []).append(Link(inverse, record, link.relation, True))
        return links

    def _written(self, record: Record) -> Iterator[Link]:
        for relation in record.data.get("relation", ()):
            yield Link(relation["type"]["value"], self.resolve(relation["target"]), relation, False)

    @cached_property
    def _active_by_type(self) -> dict[Record, dict[str, dict[Record, None]]]:
        grouped: dict[Record, dict[str, dict[Record, None]]] = {}
        for record, links in self._links.items():
            by_type = grouped[record] = {}
            for link in links:
                if link.target and is_active(link.relation):
                    by_type.setdefault(link.type, {})[link.target] = None
        return grouped

    def inherited(self, record: Record, element: str) -> Inherited | None:
        """The `location` or `info_pointer` that a record shows for want of its own (ISO 2146 B.4.2)."""
        donor = None if element in record.data else self._donor(record, element)
        return Inherited(donor, donor.data[element]) if donor else None

    def locations(self, record: Record) -> list[Data]:
        """Its own locations, or else those that it inherits."""
        owner = record if "location" in record.data else self._donor(record, "location")
        return owner.data["location"] if owner else []

    def contacts(self, record: Record) -> list[Record]:
        """Its own contacts, or else those of the nearest record above it that has any."""
        owner = record if self._has(record, _CONTACT) else self._donor(record, _CONTACT)
        return self.related(owner, _CONTACT) if owner else []

    def _has(self, record: Record, element: str) -> bool:
        return element in (self._active_by_type.get(record, ()) if element == _CONTACT else record.data)

    def _donor(self, record: Record, element: str) -> Record | None:
        """Depth first with a stack of its own, since a chain of parts may be thousands long."""
        known = self._donors[element]
        if record not in known:
            known[record] = None
            stack = [(record, self._above(record, element))]
            while stack:
                heir, above = stack[-1]
                if not above or known[heir]:
                    stack.pop()
                elif self._has(nearest := above[-1], element):
                    known[heir] = nearest
                elif nearest in known:
                    known[heir] = known[above.pop()]
                else:
                    known[nearest] = None
                    stack.append((nearest, self._above(nearest, element)))
        return known[record]

    def _above(self, record: Record, element: str) -> list[Record]:
        """Nearest last. A part that says where it is located means that, not its parent's place."""
        if element == "location" and record.cls in ("collection", "service"):
            return self.related(record, "is located at", "is part of", "is owned by", "is managed by")[::-1]
        return self.related(record, "is part of")[::-1]
