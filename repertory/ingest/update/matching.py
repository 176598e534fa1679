"""Finds the existing record of which a draft is a new edition, so that the record keeps its key."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from repertory.ingest.drafts import Draft, leaves, similarity
from repertory.ingest.update import keys
from repertory.ingest.update.ledger import Ledger, LedgerEntry
from repertory.model.codes.identifiers import identity
from repertory.model.dates import is_active
from repertory.model.record import Record
from repertory.model.registry import Handle, Registry
from repertory.model.spelling import fold
from repertory.model.text import Data
from repertory.source.schema.normalize import Normalizer

_MAX_CANDIDATES = 20
"""If more records than this share a key or value, a draft is compared only with those sharing a rarer value.
"""


@dataclass(eq=False)
class KnownRecord:
    """A record in the registry, an entry in the ledger, or both."""

    cls: str
    record: Record | None
    entry: LedgerEntry | None
    normalizer: Normalizer

    @property
    def key(self) -> str:
        return self.record.key if self.record else self.entry.key if self.entry else ""

    @cached_property
    def base(self) -> Data:
        """What the map last wrote, in the normal form."""
        return self.normalizer.normalize(self.cls, self.entry.record)[0] if self.entry else {}

    @property
    def data(self) -> Data:
        return self.base or (self.record.data if self.record else {})


class Matcher:
    def __init__(self, registry: Registry, ledger: Ledger, normalizer: Normalizer) -> None:
        self.known = {
            record: KnownRecord(record.cls, record, None, normalizer) for record in registry.records
        }
        self.deleted: list[KnownRecord] = []
        """The ledger entries whose records someone has deleted."""
        self.matches: dict[Draft, KnownRecord] = {}
        self._registry = registry
        self._attach(ledger, normalizer)
        self._free = {*self.known.values(), *self.deleted}

    def _attach(self, ledger: Ledger, normalizer: Normalizer) -> None:
        """Find each ledger entry's record by its key or, if someone changed the key, by an identifier."""
        lost = []
        for entry in ledger.entries.values():
            if (record := self._registry.get(entry.key)) and record.cls == entry.cls:
                self.known[record].entry = entry
            else:
                lost.append(KnownRecord(entry.cls, None, entry, normalizer))
        for known in lost:
            holders = (
                self._registry.holder_of(identifier) for identifier in known.base.get("identifier", ())
            )
            if found := next(
                (h for h in holders if h and h.cls == known.cls and not self.known[h].entry), None
            ):
                self.known[found].entry = known.entry
            elif len(lost) < len(ledger.entries):  # If every record is gone, someone is starting again.
                self.deleted.append(known)

    def taken_keys(self) -> set[str]:
        return {fold(known.key) for known in (*self.known.values(), *self.deleted)}

    def unmatched(self) -> list[KnownRecord]:
        return [known for known in (*self.known.values(), *self.deleted) if known in self._free]

    def match(self, drafts: list[Draft]) -> None:
        """Give each draft that is already known the key of its record."""
        for step in (self._unchanged, self._changed, self._by_key):
            if self._free and (waiting := [draft for draft in drafts if not draft.key]):
                for draft, known in step(waiting):
                    if not draft.key and known in self._free and known.cls == draft.cls:
                        draft.key, self.matches[draft] = known.key, known
                        self._free.remove(known)

    def _unchanged(self, drafts: list[Draft]) -> Iterator[tuple[Draft, KnownRecord]]:
        by_digest = {known.entry.digest: known for known in self.unmatched() if known.entry}
        return ((draft, by_digest[draft.digest]) for draft in drafts if draft.digest in by_digest)

    def _changed(self, drafts: list[Draft]) -> Iterator[tuple[Draft, KnownRecord]]:
        """Match by identifier, or by the key that the row asked for last time. The best pairs come first."""
        index: dict[object, list[KnownRecord]] = defaultdict(list)
        for known in self.unmatched():
            for handle in (*_handles(known), *([known.entry.claim] if known.entry else ())):
                index[handle].append(known)
        self._index_large_groups(index)
        pairs = [(draft, known) for draft in drafts for known in self._candidates(draft, index)]
        scored = [(score, draft, known) for draft, known in pairs if (score := _score(draft, known))]
        scored.sort(key=lambda one: (one[0], one[1].digest, one[2].key), reverse=True)
        return ((draft, known) for _, draft, known in scored)

    def _index_large_groups(self, index: dict[object, list[KnownRecord]]) -> None:
        for claim, group in list(index.items()):
            for known in group if isinstance(claim, str) and len(group) > _MAX_CANDIDATES else ():
                for leaf in set(leaves(known.data)):
                    index[claim, leaf].append(known)

    def _candidates(self, draft: Draft, index: dict[object, list[KnownRecord]]) -> set[KnownRecord]:
        handles: list[object] = [draft.claim, *map(identity, draft.data.get("identifier", ()))]
        if len(index.get(draft.claim, ())) > _MAX_CANDIDATES:
            handles += [(draft.claim, leaf) for leaf in leaves(draft.data)]
        return {
            known
            for handle in handles
            if len(found := index.get(handle, ())) <= _MAX_CANDIDATES
            for known in found
        }

    def _by_key(self, drafts: list[Draft]) -> Iterator[tuple[Draft, KnownRecord]]:
        """Match a record that is not in the ledger, but has the key and name that the draft would get."""
        for draft, key in keys.assign(drafts, set()).items():
            record = self._registry.get(key) or self._registry.get(draft.claim)
            if record and not self.known[record].entry and not _contradict(draft.data, record.data):
                is_unreadable = "name" not in record.data
                if (
                    is_unreadable
                    or _names(draft.data) & _names(record.data)
                    or similarity(draft.data, record.data) > 0.7
                ):
                    yield draft, self.known[record]


def active_identifiers(data: Data) -> set[Handle]:
    return {identity(identifier) for identifier in data.get("identifier", ()) if is_active(identifier)}


def _handles(known: KnownRecord) -> set[Handle]:
    return active_identifiers(known.base) | active_identifiers(known.record.data if known.record else {})


def _score(draft: Draft, known: KnownRecord) -> tuple[bool, int, bool, float] | None:
    shared = len(active_identifiers(draft.data) & _handles(known))
    same_claim = (known.entry.claim if known.entry else fold(known.key)) == draft.claim
    if not same_claim and _contradict(draft.data, known.data):
        return None
    return same_claim and shared > 0, shared, same_claim, similarity(draft.data, known.data)


def _contradict(new: Data, old: Data) -> bool:
    """Return whether both have an ISIL or ISCI, and `new` does not list the old one even as a former one."""
    had, has = active_identifiers(old), active_identifiers(new)
    common = {authority for authority, _ in had} & {authority for authority, _ in has} & {"isil", "isci"}
    named = {identity(identifier) for identifier in new.get("identifier", ())}
    return bool(common) and not any(handle[0] in common for handle in had & named)


def _names(data: Data) -> set[str]:
    return {fold(value) for names, value in leaves(data.get("name", [])) if names[-2:] == ("value", "value")}
