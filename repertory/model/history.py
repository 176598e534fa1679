"""A registry's history: each change to its records and settings, oldest first."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from repertory.model.record import Record
from repertory.model.settings import Settings


class Change(NamedTuple):
    time: int
    """When it reached the published branch, in seconds. It is never earlier than the previous change."""
    records: dict[str, Record | None]
    """The new version for each folded key, or None if it was deleted. Moving a file is not a change."""
    settings: Settings | None = None


class Retired(NamedTuple):
    record: Record
    """The last version. Publish only its key and class, because it may have been removed for privacy."""
    time: int


@dataclass
class History:
    changes: list[Change]
    now: int
    """The only clock that a build uses: the last commit's time, or SOURCE_DATE_EPOCH."""

    @cached_property
    def versions(self) -> dict[str, list[tuple[int, Record | None]]]:
        """Every folded key that has ever existed, with the time and result of each change to it."""
        versions: dict[str, list[tuple[int, Record | None]]] = {}
        for change in self.changes:
            for key, record in change.records.items():
                versions.setdefault(key, []).append((change.time, record))
        return versions

    def records(self) -> list[Record]:
        """Return the records that exist after the last change."""
        return [record for versions in self.versions.values() if (record := versions[-1][1])]

    def retired(self) -> list[Retired]:
        """Return the deleted records, sorted by key."""
        gone = sorted((key, versions) for key, versions in self.versions.items() if versions[-1][1] is None)
        return [Retired(last, versions[-1][0]) for _, versions in gone if (last := versions[-2][1])]
