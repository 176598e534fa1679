"""/data/identifiers.csv: every current or former identifier, and the record to which it leads."""

from collections.abc import Iterable, Iterator
from itertools import chain

from repertory.entries.edition import Edition
from repertory.entries.entry import Entry
from repertory.formats.spreadsheet import csv_document, text_cell
from repertory.model.past.continuity import lasting_identifiers
from repertory.model.spelling import fold

FILE = "identifiers.csv"
COLUMNS = ("authority", "identifier", "status", "key", "url")


def identifier_table(edition: Edition, rows: Iterable[str]) -> Iterator[str]:
    return csv_document(COLUMNS, chain(rows, dict.fromkeys(_rows_of_deleted_records(edition))))


def identifier_rows(edition: Edition, entry: Entry) -> str:
    by_status = {"current": entry.identifiers.current, "former": entry.identifiers.former}
    rows = (
        _row(each.authority, each.value, status, entry.key, edition.url(entry.path))
        for status, identifiers in by_status.items()
        for each in identifiers
    )
    return "".join(dict.fromkeys(rows))


def _rows_of_deleted_records(edition: Edition) -> Iterator[str]:
    """An identifier leads to each successor, or else to the tombstone, unless an existing record has it."""
    registry = edition.registry
    for gone, _ in edition.history.retired():
        for authority, value in lasting_identifiers(gone):
            if not registry.holder_of({"authority": authority, "value": value}):
                heirs = [registry.by_key[key] for key in edition.successors(fold(gone.key))]
                for record in heirs or [gone]:
                    yield _row(authority, value, "former", record.key, edition.url(record.path))


def _row(*cells: str) -> str:
    return ",".join([cell and text_cell(cell) for cell in cells]) + "\r\n"
