"""Turns a grid into a table: finds the header, and skips titles, totals and repeated headers."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from repertory.ingest.report import Remark
from repertory.ingest.tables.grid import Grid, TableRow

Recognizer = Callable[[str], bool]
"""Returns whether a cell is a header that the caller expects."""

_SEARCHED_ROWS = 50
_TOTAL = re.compile(r"(grand |sub)?totale?s?|summe|gesamt|totaal|razem|celkem|итого|合計|合计|总计|총계|합계")
_UNIT = re.compile(r"[-–]+|\(.{1,12}\)|\[.{1,12}\]")
_INVISIBLE = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\u200b\u2060\ufeff\ud800-\udfff]")


def header_key(header: str) -> str:
    """Return a key for comparing headers that ignores case, character width, spaces and punctuation."""
    folded = unicodedata.normalize("NFKC", header).casefold()
    return re.sub(r"[\W_]+", "", folded) or folded.strip()


@dataclass
class Table:
    columns: list[str]
    rows: list[TableRow]
    read_as: str
    remarks: list[Remark] = field(default_factory=list)
    recognized: int = 0

    def position(self, column: str) -> int | None:
        if column in self.columns:
            return self.columns.index(column)
        for same in (str.casefold, header_key):
            for position, header in enumerate(self.columns):
                if header and same(header) == same(column):
                    return position
        return None

    def cells(self, position: int) -> list[str]:
        return [row.cells[position] for row in self.rows]


def as_table(grid: Grid, recognizes: Recognizer) -> Table:
    rows = [row for row in grid.rows if any(map(str.strip, row.cells))]
    if not rows:
        return Table([], [], grid.read_as)
    at = 0 if grid.header_is_first else _header_position(rows[:_SEARCHED_ROWS], recognizes)
    headers = [" ".join(_INVISIBLE.sub("", cell).split()) for cell in rows[at].cells]
    read_as = f"{grid.read_as}, header in row {rows[at].number}" if at else grid.read_as
    table = Table(_distinct(headers), [], read_as, list(grid.remarks), sum(map(recognizes, headers)))
    _add_rows(table, rows[at + 1 :], [header_key(header) for header in headers])
    return table


def _header_position(rows: list[TableRow], recognizes: Recognizer) -> int:
    """Choose the first row with the most expected headers, or else the first row that is nearly full."""
    filled = [{cell.strip() for cell in row.cells} - {""} for row in rows]
    usual = sorted(map(len, filled))[len(filled) // 2]
    first_full = next(at for at, cells in enumerate(filled) if len(cells) >= max(0.7 * usual, min(usual, 2)))
    known = [sum(recognizes(cell) for cell in cells if len(cell) < 200) for cells in filled]
    best = known.index(max(known))
    return best if known[best] > max(known[first_full], 1 if best > first_full else 0) else first_full


def _distinct(headers: Iterable[str]) -> list[str]:
    """A second "Phone" becomes "Phone (2)", so that a map can name either."""
    seen: Counter[str] = Counter()
    columns = []
    for header in (unicodedata.normalize("NFC", header) for header in headers):
        seen[header] += 1
        columns.append(f"{header} ({seen[header]})" if header and seen[header] > 1 else header)
    return columns


def _add_rows(table: Table, rows: list[TableRow], header: list[str]) -> None:
    width = len(header)
    lead = next((position for position, key in enumerate(header) if key), 0)
    for row in rows:
        cells = row.cells
        if surplus := [cell for cell in cells[width:] if cell.strip()]:
            message = (
                f"the row has {len(cells)} cells and the header has {width}, so its values may be in the "
                f"wrong columns; put quotes around any cell that contains the separator"
            )
            table.remarks.append(Remark(row.number, "", "too-many-cells", message, surplus[0]))
        cells[width:] = []
        cells += [""] * (width - len(cells))
        if header_key(cells[lead]) == header[lead] and [header_key(cell) for cell in cells] == header:
            continue
        if (row is rows[0] or row is rows[-1]) and (what := _non_data_kind(cells, is_last=row is rows[-1])):
            table.remarks.append(
                Remark(
                    row.number,
                    "",
                    "not-a-row",
                    f"this row was left out, because it looks like a row of {what}",
                )
            )
        else:
            table.rows.append(row)


def _non_data_kind(cells: list[str], is_last: bool) -> str:
    filled = [cell.strip() for cell in cells if cell.strip()]
    if all(_UNIT.fullmatch(cell) for cell in filled):
        return "units"
    is_total = _TOTAL.fullmatch(filled[0].casefold().rstrip(":")) is not None
    return "totals" if is_last and is_total and not re.search(r"[^\W\d]{2}", "".join(filled[1:])) else ""
