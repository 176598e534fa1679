"""The output of every table reader: rows of text, before the header has been identified."""

from dataclasses import dataclass, field
from typing import NamedTuple

from repertory.ingest.report import Remark
from repertory.model.finding import InputError

MAX_BYTES = 200_000_000
MAX_UNPACKED_BYTES = 500_000_000
MAX_ROWS = 1_000_000
MAX_COLUMNS = 2_000
MAX_CELLS = 30_000_000

VALUE_SEPARATOR = "\uffff"
"""This separates the values of a JSON list in one cell. It is a noncharacter, so no text contains it."""


class TableRow(NamedTuple):
    number: int
    cells: list[str]


@dataclass
class Grid:
    rows: list[TableRow]
    read_as: str
    """A description of how the file was read, because every automatic choice is reported to the user."""
    remarks: list[Remark] = field(default_factory=list)
    header_is_first: bool = False


def refuse_if_too_large(rows: int, columns: int) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        raise InputError(
            f"The table has {rows:,} rows and {columns:,} columns. The most that can be imported is "
            f"{MAX_ROWS:,} rows, {MAX_COLUMNS:,} columns and {MAX_CELLS:,} cells. Split the table, "
            f"or clear any stray cells outside it."
        )
