"""The table of exports: the files under /data/, which `repertory export` writes too."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from repertory.entries.edition import Edition
from repertory.entries.entry import Entry
from repertory.formats.geojson import as_features, feature_collection
from repertory.formats.iso2709.party import as_iso2709
from repertory.formats.json_lines import json_line
from repertory.formats.rif.writer import as_rif, rif_document
from repertory.formats.spreadsheet import columns, csv_document, csv_row
from repertory.model.record import FOLDERS
from repertory.model.settings import Settings


class Export(NamedTuple):
    file: str
    """Its name under /data/. It is empty for an export that only the command writes."""
    format: str
    """Its name on the command line."""
    piece: Callable[[Edition, Entry], str]
    """What one entry adds to the file, which may be nothing."""
    document: Callable[[Settings, Iterable[str]], Iterable[str]] = lambda _, pieces: pieces
    """The whole file, from the pieces of all entries."""
    cls: str | None = None

    def write(self, edition: Edition) -> Iterable[str]:
        pieces = (self.piece(edition, edition.entries[each]) for each in edition.registry.records)
        return self.document(edition.settings, pieces)


def _csv(cls: str | None) -> Export:
    names = columns(cls)

    def row(edition: Edition, entry: Entry) -> str:
        return csv_row(edition, entry, names) if cls in (None, entry.cls) else ""

    file = f"{FOLDERS[cls]}.csv" if cls else ""
    return Export(file, "csv", row, lambda _, rows: csv_document(names, rows), cls)


EXPORTS = (
    Export("registry.jsonl", "jsonl", json_line),
    *map(_csv, (None, *FOLDERS)),
    Export("places.geojson", "geojson", as_features, feature_collection),
    Export("rif-cs.xml", "rif", as_rif, rif_document),
    Export("parties.iso2709", "iso2709", as_iso2709),
)
