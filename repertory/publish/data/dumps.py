"""/data/: the whole registry in several formats, and the page that gives each file's size and checksum."""

import hashlib
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from repertory.formats.exports import EXPORTS
from repertory.publish.site import File, Job, Site

_PUBLISHED = [export for export in EXPORTS if export.file]
EXTRACTS = [export.piece for export in _PUBLISHED]


class Dump(NamedTuple):
    name: str
    size: int
    sha256: str


def jobs(site: Site) -> Iterator[Job]:
    yield Job("dumps", lambda: _files(site))


def _files(site: Site) -> Iterator[File]:
    """The writer takes one file after another, so each dump has been measured before the page is made."""
    dumps: list[Dump] = []
    for export in _PUBLISHED:
        yield (
            f"data/{export.file}",
            _measured(export.file, export.document(site.settings, site.each(export.piece)), dumps),
        )
    yield "data/SHA256SUMS", "".join(f"{dump.sha256}  {dump.name}\n" for dump in dumps)
    yield from site.pages("data.html", "data/", dumps=dumps)


def _measured(name: str, pieces: Iterable[str], dumps: list[Dump]) -> Iterator[bytes]:
    size, checksum = 0, hashlib.sha256()
    for piece in map(str.encode, filter(None, pieces)):
        size += len(piece)
        checksum.update(piece)
        yield piece
    dumps.append(Dump(name, size, checksum.hexdigest()))
