"""Which records a job looked at, so that a rebuild can tell whether to run it again.

As long as the registry's structure stands (its keys, identifiers and relations), every look-up gives the same
records as before, and only their contents matter. When the structure changes, everything is made again.
"""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, cast

from repertory.cache import digest
from repertory.model.record import Record
from repertory.model.registry import Inherited, Link, Registry
from repertory.model.spelling import fold
from repertory.model.text import Data
from repertory.publish.site import Site
from repertory.source.git.revision import folder_in_repository

Seen = list[int] | None
"""Positions in `registry.records`; None for all."""


class Dependencies:
    def __init__(self, site: Site, blobs: Mapping[str, str]):
        self._site = site
        self._watcher = _Watcher(site.registry)
        records = site.registry.records
        self._position = {record: n for n, record in enumerate(records)}
        self._states = [self._state(record, blobs[record.file]) for record in records]
        retired = [(gone.record.key, gone.record.cls, gone.time) for gone in site.history.retired()]
        place = ascii(site.root.resolve()), folder_in_repository(site.root)
        structure = list(map(_structure, records))
        self._frame = digest(
            repr(site.settings), str(site.today), place, _own_files(site.root), retired, structure
        )
        self._everything = digest(self._frame, site.history.now, self._states, site.datestamps)
        # Steps may keep hold of `site.registry`, so the watcher stands in for it throughout.
        site.registry = cast(Registry, self._watcher)

    def _state(self, record: Record, blob: str) -> str:
        key = fold(record.key)
        versions = self._site.history.versions[key]
        return f"{blob} {versions[0][0]} {versions[-1][0]} {self._site.datestamps[key]}"

    def fingerprint(self, given: Iterable[Record] | None, seen: Seen, also: object) -> str:
        if given is None or seen is None or (seen and seen[-1] >= len(self._states)):
            return digest(self._everything, repr(also))
        positions = [*map(self._position.__getitem__, given), *seen]
        return digest(self._frame, repr(also), positions, [self._states[n] for n in positions])

    def start_watching(self) -> None:
        self._watcher.seen, self._watcher.saw_all = set(), False

    def seen(self) -> Seen:
        """What has been looked at since `start_watching`."""
        found = self._watcher.seen
        return None if self._watcher.saw_all else sorted(self._position[record] for record in found if record)


def _structure(record: Record) -> tuple[Any, ...]:
    data = record.data
    return (
        record.file,
        record.key,
        data.get("identifier"),
        data.get("relation"),
        "location" in data,
        "info_pointer" in data,
    )


def _own_files(root: Path) -> list[tuple[str, int, int]]:
    files = sorted(
        path
        for name in ("templates", "rfid")
        if not (root / name).is_symlink()
        for path in (root / name).rglob("*")
    )
    return [(ascii(path), (status := path.lstat()).st_size, status.st_ctime_ns) for path in files]


class _Watcher:
    """A registry that notes each record that it hands out."""

    def __init__(self, registry: Registry):
        self._registry = registry
        self.settings = registry.settings
        self.seen: set[Record | None] = set()
        self.saw_all = False

    def __getattr__(self, name: str) -> Any:
        self.saw_all = True
        return getattr(self._registry, name)

    def _one(self, record: Record | None) -> Record | None:
        self.seen.add(record)
        return record

    def _many(self, records: list[Record]) -> list[Record]:
        self.seen.update(records)
        return records

    def get(self, key: str) -> Record | None:
        return self._one(self._registry.get(key))

    def holder_of(self, identifier: Data) -> Record | None:
        return self._one(self._registry.holder_of(identifier))

    def resolve(self, target: Data) -> Record | None:
        return self._one(self._registry.resolve(target))

    def related(self, record: Record, *types: str) -> list[Record]:
        return self._many(self._registry.related(record, *types))

    def contacts(self, record: Record) -> list[Record]:
        return self._many(self._registry.contacts(record))

    def links(self, record: Record) -> list[Link]:
        links = self._registry.links(record)
        for link in links:
            self.seen.add(link.target)
        return links

    def inherited(self, record: Record, element: str) -> Inherited | None:
        if inherited := self._registry.inherited(record, element):
            self.seen.add(inherited.source)
        return inherited

    def locations(self, record: Record) -> list[Data]:
        inherited = self.inherited(record, "location")
        return inherited.values if inherited else record.data.get("location", [])
