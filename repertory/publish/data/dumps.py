"""/data/: the whole registry in several formats, and the page that gives each file's size and checksum."""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from repertory.formats import spreadsheet
from repertory.formats.geojson import as_features, feature_collection
from repertory.formats.iso2709.party import as_iso2709
from repertory.formats.json_lines import json_line
from repertory.formats.rif.writer import rif_document
from repertory.model.record import FOLDERS, Record
from repertory.publish.data.repository import registry_object
from repertory.publish.rendering.renderer import render_page
from repertory.publish.site import File, Job, Site

_COLUMNS = {cls: spreadsheet.columns(cls) for cls in FOLDERS}


class Dump(NamedTuple):
    name: str
    size: int
    sha256: str


def csv_row(site: Site, record: Record) -> str:
    return spreadsheet.csv_row(site, record, _COLUMNS[record.cls])


def iso2709_record(site: Site, record: Record) -> str:
    return as_iso2709(site, record) if record.cls == "party" else ""


EXTRACTS = (json_line, csv_row, iso2709_record, as_features)


def csv(site: Site, cls: str | None = None) -> Iterator[str]:
    """One class, or all in one table."""
    records, names = site.registry.records, spreadsheet.columns(cls)
    if cls is None:
        return spreadsheet.csv_document(
            names, (spreadsheet.csv_row(site, record, names) for record in records)
        )
    rows = zip(records, site.each(csv_row), strict=True)
    return spreadsheet.csv_document(names, (row for record, row in rows if record.cls == cls))


DUMPS: dict[str, Callable[[Site], Iterable[str]]] = {
    "registry.jsonl": lambda site: site.each(json_line),
    **{f"{folder}.csv": partial(csv, cls=cls) for cls, folder in FOLDERS.items()},
    "places.geojson": lambda site: feature_collection(site.each(as_features)),
    "rif-cs.xml": lambda site: rif_document(site.each(registry_object)),
    "parties.iso2709": lambda site: site.each(iso2709_record),
}


def jobs(site: Site) -> Iterator[Job]:
    yield Job("dumps", lambda: _files(site))


def _files(site: Site) -> Iterator[File]:
    """The writer takes one file after another, so each dump has been measured before the page is made."""
    dumps: list[Dump] = []
    for name, pieces in DUMPS.items():
        yield f"data/{name}", _measured(name, pieces(site), dumps)
    yield "data/SHA256SUMS", "".join(f"{dump.sha256}  {dump.name}\n" for dump in dumps)
    for language in site.settings.site_languages:
        yield render_page(site, "data.html", language, "data/", dumps=dumps)


def _measured(name: str, pieces: Iterable[str], dumps: list[Dump]) -> Iterator[bytes]:
    size, checksum = 0, hashlib.sha256()
    for piece in map(str.encode, filter(None, pieces)):
        size += len(piece)
        checksum.update(piece)
        yield piece
    dumps.append(Dump(name, size, checksum.hexdigest()))
