"""Reads a table (delimited text, a workbook or JSON) as a header and rows of text."""

import re
from dataclasses import dataclass
from pathlib import Path

from repertory.ingest.report import Remark
from repertory.ingest.tables.delimited import read_delimited
from repertory.ingest.tables.encodings import decode
from repertory.ingest.tables.grid import MAX_BYTES, Grid
from repertory.ingest.tables.json_rows import looks_like_json, read_json
from repertory.ingest.tables.table import Recognizer, Table, as_table
from repertory.ingest.tables.workbooks import is_workbook, read_sheets
from repertory.model.finding import InputError

_OTHER_FILES = {
    b"%PDF": "a PDF",
    b"\x1f\x8b": "compressed with gzip",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
}


@dataclass(frozen=True)
class Dialect:
    """What the user has stated about a file. Everything else is detected."""

    encoding: str | None = None
    sheet: str | None = None
    separator: str | None = None
    date_order: str | None = None

    def __or__(self, other: "Dialect") -> "Dialect":
        return Dialect(**vars(self) | {name: said for name, said in vars(other).items() if said})


def read_table(path: Path, dialect: Dialect, recognizes: Recognizer) -> Table:
    """Read the table in a file. The format is detected from the content, never from the file name."""
    try:
        tables = [as_table(grid, recognizes) for grid in _grids(_content(path), dialect)]
        return _best_table([table for table in tables if table.columns])
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from error


def _content(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{error.strerror}.") from error
    if len(data) > MAX_BYTES:
        raise InputError(
            f"The file is larger than the import limit of {MAX_BYTES:,} bytes. Split it into smaller files."
        )
    for start, kind in _OTHER_FILES.items():
        if data.startswith(start):
            raise InputError(f"The file is {kind}, not a table. Give it as CSV, XLSX, XLS, ODS or JSON.")
    return data


def _grids(data: bytes, dialect: Dialect) -> list[Grid]:
    if is_workbook(data):
        return read_sheets(data, dialect.sheet)
    text, encoding = decode(data, dialect.encoding)
    if text.startswith(("```", "//")):  # The text was pasted from a chat, or starts with a comment.
        text = re.sub(r"(?m)^(```\w*|//.*?)(?=\r?$)", "", text)
    if looks_like_json(text):
        return [read_json(text, encoding)]
    if re.match(r"\s*<(\?xml|!doctype|html|table)", text, re.IGNORECASE):
        raise InputError(
            "The file is HTML or XML. Open it in a spreadsheet program and save it as XLSX or CSV."
        )
    return [read_delimited(text, encoding, dialect.separator)]


def _best_table(tables: list[Table]) -> Table:
    """Choose the first sheet with the most expected headers, and report any sheet that fits equally well."""
    if not tables:
        raise InputError("The file is empty.")
    best = max(tables, key=lambda table: (bool(table.rows), table.recognized))
    for other in tables:
        if other is not best and other.rows and other.recognized == best.recognized > 0:
            message = (
                f"another sheet also looks like the list, but was not imported: {other.read_as}; see --sheet"
            )
            best.remarks.append(Remark(0, "", "other-sheet", message))
    return best
