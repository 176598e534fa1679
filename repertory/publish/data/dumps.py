"""/data/: the whole registry in several formats, and the page that gives each file's size and checksum."""

import hashlib
from collections.abc import Iterable, Iterator

from repertory.formats import data_package, identifier_table
from repertory.formats.data_package import Dump
from repertory.formats.exports import EXPORTS
from repertory.formats.spreadsheet import columns
from repertory.publish.site import File, Job, Site

_PUBLISHED = [export for export in EXPORTS if export.file]
EXTRACTS = [*(export.piece for export in _PUBLISHED), identifier_table.identifier_rows]


def jobs(site: Site) -> Iterator[Job]:
    yield Job("dumps", lambda: _files(site))


def _files(site: Site) -> Iterator[File]:
    """The writer takes one file after another, so each dump has been measured before the page is made."""
    dumps: list[Dump] = []
    for export in _PUBLISHED:
        document = export.document(site.settings, site.each(export.piece))
        yield _measured(export.file, document, dumps, columns(export.cls) if export.cls else ())
    indexes: list[Dump] = []
    table = identifier_table.identifier_table(site, site.each(identifier_table.identifier_rows))
    yield _measured(identifier_table.FILE, table, indexes, identifier_table.COLUMNS)
    yield _measured(data_package.FILE, [data_package.data_package(site.settings, dumps + indexes)], indexes)
    yield "data/SHA256SUMS", "".join(f"{dump.sha256}  {dump.name}\n" for dump in dumps + indexes)
    yield from site.pages("data.html", "data/", dumps=dumps, indexes=indexes)


def _measured(name: str, pieces: Iterable[str], dumps: list[Dump], names: tuple[str, ...] = ()) -> File:
    def content() -> Iterator[bytes]:
        size, checksum = 0, hashlib.sha256()
        for piece in map(str.encode, filter(None, pieces)):
            size += len(piece)
            checksum.update(piece)
            yield piece
        dumps.append(Dump(name, size, checksum.hexdigest(), names))

    return f"data/{name}", content()
