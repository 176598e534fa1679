"""Which records a job looked at, so that a rebuild can tell whether to run the job again.

The structure of a registry is its keys, identifiers, relations and states, and which records have something
to hand down. While that stays the same, each entry draws on the same records as before, and only their
content matters. When the structure changes, everything is made again.
"""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from repertory.cache import digest
from repertory.entries.builder import Entries
from repertory.entries.entry import Entry
from repertory.entries.summary import Summary
from repertory.model.record import Record
from repertory.model.spelling import fold
from repertory.publish.site import Site

Seen = list[int]
"""Positions in `registry.records`."""


class _WatchedEntries(Entries):
    """Entries that note which of them were asked for."""

    def __init__(self, site: Site):
        super().__init__(site.registry, site.today)
        self.whole: set[Record] = set()
        self.summarized: set[Record] = set()

    def __getitem__(self, record: Record) -> Entry:
        self.whole.add(record)
        return super().__getitem__(record)

    def summary(self, record: Record) -> Summary:
        self.summarized.add(record)
        return super().summary(record)

    def drawn_on(self) -> set[Record]:
        found = self.whole | self.summarized
        for record in self.whole:
            found.update(self.whereabouts.donors(record))
            found.update(link.target for link in self.registry.links(record) if link.target)
        return found.union(filter(None, map(self.whereabouts.physical.giver, found)))


class Dependencies:
    def __init__(self, site: Site, blobs: Mapping[str, str]):
        self._site = site
        site.entries = self._entries = _WatchedEntries(site)
        records = site.registry.records
        self._position = {record: n for n, record in enumerate(records)}
        self._states = [self._state(record, blobs[record.file]) for record in records]
        retired = [(gone.record.key, gone.record.cls, gone.time) for gone in site.history.retired()]
        place = ascii(site.root.resolve()), site.folder_in_repository
        structure = list(map(self._structure, records))
        self._frame = digest(
            repr(site.settings), str(site.today), place, _own_files(site.root), retired, structure
        )
        past = site.history.head, site.history.previous, site.git_datestamps
        self._everything = digest(self._frame, site.history.now, self._states, past)

    def _state(self, record: Record, blob: str) -> str:
        versions = self._site.history.versions[fold(record.key)]
        return f"{blob} {versions[0][0]} {versions[-1][0]}"

    def _structure(self, record: Record) -> tuple[Any, ...]:
        data, whereabouts = record.data, self._entries.whereabouts
        gives = (
            bool(whereabouts.own_physical(record)),
            bool(whereabouts.own_electronic(record)),
            "info_pointer" in data,
        )
        return (
            record.file,
            record.key,
            data.get("identifier"),
            data.get("relation"),
            whereabouts.state(record),
            gives,
        )

    def fingerprint(self, given: Iterable[Record] | None, seen: Seen, also: object) -> str:
        if given is None or (seen and seen[-1] >= len(self._states)):
            return digest(self._everything, repr(also))
        positions = [*map(self._position.__getitem__, given), *seen]
        return digest(self._frame, repr(also), positions, [self._states[n] for n in positions])

    def start_watching(self) -> None:
        self._entries.whole, self._entries.summarized = set(), set()

    def seen(self) -> Seen:
        """What has been looked at since `start_watching`."""
        return sorted(map(self._position.__getitem__, self._entries.drawn_on()))


def _own_files(root: Path) -> list[tuple[str, int, int]]:
    files = sorted(
        path
        for name in ("templates", "rfid")
        if not (root / name).is_symlink()
        for path in (root / name).rglob("*")
    )
    return [(ascii(path), (status := path.lstat()).st_size, status.st_ctime_ns) for path in files]
