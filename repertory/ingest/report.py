"""The result of an import, with its warnings by row and column."""

import csv
import io
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

ROW_RESULTS = ("written", "merged", "repeated", "reported")
"""A row makes a record, adds to an earlier record, only repeats a record, or makes no record."""


class Remark(NamedTuple):
    """One warning. Rows are numbered as in a spreadsheet, and row 0 means the whole file."""

    row: int
    column: str
    code: str
    message: str
    value: str = ""
    key: str = ""

    def place(self) -> str:
        parts = (f"row {self.row}" if self.row else "", f'column "{self.column}"' if self.column else "")
        return ", ".join(part for part in parts if part)


def as_csv(remarks: Iterable[Remark]) -> bytes:
    """The warnings as a table. The byte-order mark makes Excel read it as UTF-8."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(("row", "column", "value", "code", "message", "key"))
    for remark in remarks:
        words = (remark.column, remark.value, remark.code, remark.message, remark.key)
        writer.writerow((remark.row or "", *map(_inert, words)))
    return text.getvalue().encode("utf-8-sig", "replace")


def _inert(cell: str) -> str:
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@", "\t", "\r")) else cell


@dataclass
class ImportResult:
    """What an import did or, in a dry run, would do. Records are named by their files."""

    read_as: str = ""
    rows: dict[int, str] = field(default_factory=dict)
    """What happened to each row (one of `ROW_RESULTS`), by row number."""
    created: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    missing_from_source: list[str] = field(default_factory=list)
    """Records that the source no longer has. They are never deleted."""
    remarks: list[Remark] = field(default_factory=list)
    decisions: list[str] = field(default_factory=list)
    """Sentences that tell the user what was decided automatically."""
