"""The address of a record that is gone: it leads to the successor, or shows the key and the date alone."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from repertory.model.dates import timestamp
from repertory.parallel import batches
from repertory.publish.site import File, Job, Site

_BATCH = 500
_MAX_SUCCESSORS = 100


class Tombstone(NamedTuple):
    """Only this may be shown, because the record may have been removed for privacy."""

    path: str
    key: str
    day: str
    successors: list[str]


def jobs(site: Site) -> Iterator[Job]:
    for number, batch in enumerate(batches(tombstones(site), _BATCH)):
        yield Job(str(number), partial(_pages, site, batch), records=(), also=batch)


def tombstones(site: Site) -> list[Tombstone]:
    """A key that has passed to another class has left an address behind too."""
    left = {
        old.path: (key, old, time)
        for key, versions in site.history.versions.items()
        if len(versions) > 1
        for (_, old), (time, new) in pairwise(versions)
        if old and not (new and new.cls == old.cls)
    }
    live = site.registry.by_key
    return [
        Tombstone(path, old.key, timestamp(time)[:10], [key] if key in live else site.successors(key))
        for path, (key, old, time) in sorted(left.items())
        if not (key in live and live[key].path == path)
    ]


def _pages(site: Site, batch: Sequence[Tombstone]) -> Iterator[File]:
    for stone in batch:
        successors = list(map(site.registry.get, stone.successors[:_MAX_SUCCESSORS]))
        yield from site.pages(
            "tombstone.html", stone.path, key=stone.key, day=stone.day, successors=successors
        )
