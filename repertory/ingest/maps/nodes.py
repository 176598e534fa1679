"""The values of a compiled pattern: constants, lists, and slots that cells fill."""

import re
from dataclasses import dataclass, field
from typing import Any, Protocol

from repertory.ingest.maps.cell_parsers import Tidier
from repertory.ingest.maps.columns import MappedColumn
from repertory.ingest.maps.template import Template
from repertory.ingest.report import Remark
from repertory.ingest.tables.grid import Row
from repertory.ingest.update.repair import as_note
from repertory.model.finding import quoted
from repertory.source.cells import contacts
from repertory.source.cells.parsed_cell import ParsedCell
from repertory.source.schema.normalize import MAX_CHARACTERS
from repertory.source.schema.shapes import Element

_MAX_VALUES = 500
_MISFILED = {"website": ("email", contacts.emails), "email": ("website", contacts.websites)}


@dataclass
class Filling:
    """One row on its way through one pattern."""

    row: Row
    remarks: list[Remark] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What cells said beyond their values, until an element that has notes takes it."""
    misfiled: list[tuple[str, str]] = field(default_factory=list)
    fed: int = 0
    """How many cells have given a value so far."""

    def warn(self, column: MappedColumn, code: str, message: str) -> None:
        cell = self.row.cells[column.position].strip()
        self.remarks.append(Remark(self.row.number, column.header, code, f"{quoted(cell)} {message}", cell))


class Part(Protocol):
    columns: list[MappedColumn]

    def fill(self, filling: Filling) -> list[Any]: ...


@dataclass
class Constant:
    value: Any
    columns: list[MappedColumn] = field(default_factory=list)

    def fill(self, filling: Filling) -> list[Any]:
        return [self.value]


@dataclass
class Several:
    parts: list[Part]
    columns: list[MappedColumn]

    def fill(self, filling: Filling) -> list[Any]:
        return [value for part in self.parts for value in part.fill(filling)]


@dataclass
class Slot:
    template: Template
    columns: list[MappedColumn]
    element: Element
    subject: str
    title: str
    tidy: Tidier
    known: dict[str, ParsedCell] = field(default_factory=dict)

    def fill(self, filling: Filling) -> list[Any]:
        values: list[Any] = []
        for text in self._texts(filling):
            if (reading := self.known.get(text)) is None:
                reading = self.known[text] = self.tidy(text)
            if reading.doubt or reading.worth_a_note:
                self._speak(text, reading, filling)
            values += reading.values
        filling.fed += bool(values)
        return values

    def _texts(self, filling: Filling) -> tuple[str, ...]:
        if self.template.is_bare:
            return self._cell(self.columns[0], filling)
        cells = [self._cell(column, filling) for column in self.columns]
        rows = range(max(map(len, cells)))
        return tuple(self.template.render([nth(texts, position, "") for texts in cells]) for position in rows)

    def _cell(self, column: MappedColumn, filling: Filling) -> tuple[str, ...]:
        cell = filling.row.cells[column.position]
        if not cell:
            return ()
        if len(cell) > MAX_CHARACTERS or len((reading := column.read(cell)).values) > _MAX_VALUES:
            limit = f"{MAX_CHARACTERS:,} characters or {_MAX_VALUES} values"
            filling.warn(column, "too-large", f"is past the limit of {limit}, and was left out")
            return ()
        if reading.doubt:
            filling.warn(column, "damaged-text", reading.doubt)
        return reading.values

    def _speak(self, text: str, reading: ParsedCell, filling: Filling) -> None:
        column = next(column for column in self.columns if filling.row.cells[column.position].strip())
        is_general = self.element.kind in ("string", "label", "text", "decimal")
        subject = self.subject if is_general else self.element.kind
        subject = re.sub("[ _]", "-", subject)
        if not reading.values and self._refile(text, filling):
            filling.warn(
                column, f"bad-{subject}", f"{reading.doubt}; it was kept as {filling.misfiled[-1][0]}"
            )
            return
        if reading.worth_a_note:
            filling.notes.append(as_note(f"{self.title} as given", text))
        if reading.doubt:
            fate = (
                "; it was kept as a note"
                if reading.worth_a_note
                else ""
                if reading.values
                else "; it was left out"
            )
            filling.warn(column, f"{'doubtful' if reading.values else 'bad'}-{subject}", reading.doubt + fate)

    def _refile(self, text: str, filling: Filling) -> bool:
        """An e-mail address in the column of websites, or a contact form in that of e-mail addresses."""
        if self.element.name not in _MISFILED or not re.match(r"https?://|www\.|[^/ ]+@", text):
            return False
        name, read = _MISFILED[self.element.name]
        found = read(text)
        filling.misfiled += [] if found.doubt else [(name, value) for value in found.values]
        filling.fed += bool(found.values and not found.doubt)
        return bool(found.values and not found.doubt)


def nth(values: Any, position: int, nothing: Any) -> Any:
    """One value goes with each of the others' several."""
    return values[0] if len(values) == 1 else values[position] if position < len(values) else nothing
