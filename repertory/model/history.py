"""A registry's history: each change to its records and settings, oldest first."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from repertory.model.past.publication import Publication, PublishedKey
from repertory.model.record import Record
from repertory.model.settings import Settings
from repertory.model.spelling import fold

Versions = list[tuple[int, Record | None]]
"""The time and result of each change to one key. None is a deletion."""


class Change(NamedTuple):
    time: int
    """When it reached the published branch, in seconds. It is never earlier than the previous change."""
    records: dict[str, Record | None]
    """The new version for each folded key, or None if it was deleted. Moving a file is not a change."""
    settings: Settings | None = None
    is_recovered: bool = False
    """Whether it is known only from the previous publication or from the other side of a pull."""


class Retired(NamedTuple):
    record: Record
    """The last version. Publish only its key and class, because it may have been removed for privacy."""
    time: int


@dataclass
class History:
    changes: list[Change]
    now: int
    """The only clock that a build uses: SOURCE_DATE_EPOCH, the last commit's time, or the time of day."""
    head: str = ""
    """The commit up to which it was read."""
    pulled: list[Change] = field(default_factory=list)
    """Published changes that a `git pull` took off the first-parent line."""
    previous: Publication | None = None

    @cached_property
    def published(self) -> dict[str, PublishedKey]:
        """The keys of the previous publication, folded."""
        return {fold(each.key): each for each in self.previous.keys} if self.previous else {}

    def with_recovered(self, versions: dict[str, Versions]) -> "History":
        """Add keys that the history does not have."""
        if not versions:
            return self
        added = [
            Change(time, {key: record}, is_recovered=True)
            for key in versions
            for time, record in versions[key]
        ]
        return replace(self, changes=sorted([*self.changes, *added], key=lambda change: change.time))

    @cached_property
    def versions(self) -> dict[str, Versions]:
        """Every folded key that has ever existed, with the time and result of each change to it."""
        versions: dict[str, Versions] = {}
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
