"""Reads many files on all cores, in batches that a later build can take from the cache."""

import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import astuple
from typing import Any

from repertory.cache import Cache, digest
from repertory.model.finding import Finding
from repertory.model.record import Record
from repertory.parallel import spread
from repertory.source.record_file import RecordFile, blob_name, read_record, unread
from repertory.source.schema.normalize import Normalizer
from repertory.source.yaml.decoding import Unreadable

Version = tuple[str, str]
"""A file name and its git blob. The blob is empty for a file in the work tree."""
Fetch = Callable[[Sequence[Version]], Sequence[bytes | Unreadable]]

_USUAL_BATCH = 200
_LARGEST_BATCH = 1000


def read_all(
    versions: Sequence[Version], fetch: Fetch, normalizer: Normalizer, cache: Cache, kind: str
) -> Iterator[list[RecordFile]]:
    def read(batch: Sequence[Version]) -> tuple[str, list[RecordFile] | None]:
        """Leaves a cached batch for the parent process to load, which is faster than sending it."""
        contents = None if batch[0][1] else fetch(batch)
        blobs = [blob_name(each) if isinstance(each, bytes) else each.message for each in contents or ()]
        name = f"{kind}-{digest(normalizer.depends_on, ascii(batch), blobs)}"
        return name, None if cache.has(name) else parse(name, batch, contents or fetch(batch))

    def parse(
        name: str, batch: Sequence[Version], contents: Sequence[bytes | Unreadable]
    ) -> list[RecordFile]:
        readings = [
            read_record(file, content, normalizer) if isinstance(content, bytes) else unread(file, content)
            for (file, _), content in zip(batch, contents, strict=True)
        ]
        cache.put(name, list(map(_packed, readings)))
        return readings

    groups, names = _batches(versions), set()
    for batch, (name, readings) in zip(
        groups, spread(read, groups, len(versions) > 3 * _USUAL_BATCH), strict=True
    ):
        names.add(name)
        yield readings or list(map(_unpacked, cache.get(name) or ())) or parse(name, batch, fetch(batch))
    cache.keep_only(kind, names)


def _batches(versions: Sequence[Version]) -> list[list[Version]]:
    """Checksums of the names decide where batches end, so that adding a file changes only one batch."""
    groups: list[list[Version]] = [[]]
    for version in versions:
        groups[-1].append(version)
        if len(groups[-1]) == _LARGEST_BATCH or zlib.crc32(ascii(version).encode()) % _USUAL_BATCH == 0:
            groups.append([])
    return [group for group in groups if group]


def _packed(reading: RecordFile) -> tuple[Any, ...]:
    record, findings, blob = reading
    return (
        record.cls,
        record.key,
        record.file,
        record.data,
        record.repaired,
        list(map(astuple, findings)),
        blob,
    )


def _unpacked(packed: list[Any]) -> RecordFile:
    cls, key, file, data, repaired, findings, blob = packed
    return RecordFile(
        Record(cls, key, file, data, repaired),
        [Finding(*each).moved(tuple(each[5])) for each in findings],
        blob,
    )
