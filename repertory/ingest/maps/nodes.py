"""The nodes of a compiled pattern: constants, lists, and slots that are filled from cells."""

import re
from dataclasses import dataclass, field
from typing import Any, Protocol

from repertory.ingest.maps.cell_parsers import CellParser
from repertory.ingest.maps.columns import MappedColumn
from repertory.ingest.maps.template import ValueTemplate
from repertory.ingest.report import Remark
from repertory.ingest.tables.grid import TableRow
from repertory.ingest.update.repair import as_note
from repertory.model.finding import quoted
from repertory.source.cells import contacts
from repertory.source.cells.parsed_cell import ParsedCell
from repertory.source.schema.normalize import MAX_CHARACTERS
from repertory.source.schema.shapes import Element

_MAX_VALUES = 500
_MISFILED = {"website": ("email", contacts.emails), "email": ("website", contacts.websites)}


@dataclass
class RowState:
    """The state of one row while it fills one pattern."""

    row: TableRow
    remarks: list[Remark] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """Extra text from cells. It waits here until an element that has notes takes it."""
    misfiled: list[tuple[str, str]] = field(default_factory=list)
    cells_used: int = 0
    """How many cells have given a value so far."""

    def warn(self, column: MappedColumn, code: str, message: str) -> None:
        cell = self.row.cells[column.position].strip()
        self.remarks.append(Remark(self.row.number, column.header, code, f"{quoted(cell)} {message}", cell))


class PatternNode(Protocol):
    columns: list[MappedColumn]

    def fill(self, state: RowState) -> list[Any]: ...


@dataclass
class ConstantNode:
    value: Any
    columns: list[MappedColumn] = field(default_factory=list)

    def fill(self, state: RowState) -> list[Any]:
        return [self.value]


@dataclass
class ListNode:
    parts: list[PatternNode]
    columns: list[MappedColumn]

    def fill(self, state: RowState) -> list[Any]:
        return [value for part in self.parts for value in part.fill(state)]


@dataclass
class SlotNode:
    template: ValueTemplate
    columns: list[MappedColumn]
    element: Element
    subject: str
    title: str
    parse_cell: CellParser
    known: dict[str, ParsedCell] = field(default_factory=dict)

    def fill(self, state: RowState) -> list[Any]:
        values: list[Any] = []
        for text in self._texts(state):
            if (parsed := self.known.get(text)) is None:
                parsed = self.known[text] = self.parse_cell(text)
            if parsed.doubt or parsed.worth_a_note:
                self._report(text, parsed, state)
            values += parsed.values
        state.cells_used += bool(values)
        return values

    def _texts(self, state: RowState) -> tuple[str, ...]:
        if self.template.is_bare:
            return self._cell(self.columns[0], state)
        cells = [self._cell(column, state) for column in self.columns]
        rows = range(max(map(len, cells)))
        return tuple(self.template.render([nth(texts, position, "") for texts in cells]) for position in rows)

    def _cell(self, column: MappedColumn, state: RowState) -> tuple[str, ...]:
        cell = state.row.cells[column.position]
        if not cell:
            return ()
        if len(cell) > MAX_CHARACTERS or len((parsed := column.read(cell)).values) > _MAX_VALUES:
            limit = f"{MAX_CHARACTERS:,} characters or {_MAX_VALUES} values"
            state.warn(column, "too-large", f"is over the limit of {limit}, and was left out")
            return ()
        if parsed.doubt:
            state.warn(column, "damaged-text", parsed.doubt)
        return parsed.values

    def _report(self, text: str, parsed: ParsedCell, state: RowState) -> None:
        column = next(column for column in self.columns if state.row.cells[column.position].strip())
        is_general = self.element.kind in ("string", "label", "text", "decimal")
        subject = self.subject if is_general else self.element.kind
        subject = re.sub("[ _]", "-", subject)
        if not parsed.values and self._move_misfiled(text, state):
            state.warn(column, f"bad-{subject}", f"{parsed.doubt}; it was kept as {state.misfiled[-1][0]}")
            return
        if parsed.worth_a_note:
            state.notes.append(as_note(f"{self.title} as given", text))
        if parsed.doubt:
            consequence = (
                "; it was kept as a note"
                if parsed.worth_a_note
                else ""
                if parsed.values
                else "; it was left out"
            )
            state.warn(
                column, f"{'doubtful' if parsed.values else 'bad'}-{subject}", parsed.doubt + consequence
            )

    def _move_misfiled(self, text: str, state: RowState) -> bool:
        """Move an e-mail address out of the website column, or a contact form out of the e-mail column."""
        if self.element.name not in _MISFILED or not re.match(r"https?://|www\.|[^/ ]+@", text):
            return False
        name, read = _MISFILED[self.element.name]
        found = read(text)
        state.misfiled += [] if found.doubt else [(name, value) for value in found.values]
        state.cells_used += bool(found.values and not found.doubt)
        return bool(found.values and not found.doubt)


def nth(values: Any, position: int, nothing: Any) -> Any:
    """A column with one value is repeated for each item of a column that has several."""
    return values[0] if len(values) == 1 else values[position] if position < len(values) else nothing
