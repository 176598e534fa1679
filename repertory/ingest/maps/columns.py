"""The columns that a map uses. Each column turns its cells into values."""

import re
from collections.abc import Iterable
from functools import cached_property

from repertory.ingest.maps.map_file import ColumnRule, ImportMap
from repertory.ingest.report import Remark
from repertory.ingest.tables.grid import VALUE_SEPARATOR
from repertory.ingest.tables.table import Table
from repertory.model.pasted import narrow
from repertory.source.cells import calendar_words, dates
from repertory.source.cells.parsed_cell import ParsedCell
from repertory.source.cells.text import clean, one_line


class MappedColumn:
    def __init__(
        self, table: Table, position: int, rule: ColumnRule, empty: set[str], date_order: str | None
    ):
        self.header, self.position = table.columns[position], position
        self._table, self._empty, self._date_order = table, empty, rule.date_order or date_order
        self._translations = {_comparable(cell): values for cell, values in rule.values.items()} | rule.values
        self._between = re.compile("|".join(map(re.escape, [VALUE_SEPARATOR, *rule.split])))
        self._is_plain = not (rule.split or rule.values or rule.strip or empty)
        self._affixes = rule.strip
        self._known: dict[str, ParsedCell] = {}

    def read(self, cell: str) -> ParsedCell:
        """Return the values in a cell, after cleaning, splitting and translating it."""
        if (parsed := self._known.get(cell)) is None:
            parsed = clean(cell)
            if parsed.values and not (self._is_plain and VALUE_SEPARATOR not in cell):
                parsed = parsed._replace(values=self._values(parsed.values[0]))
            self._known[cell] = parsed
        return parsed

    def _values(self, text: str) -> tuple[str, ...]:
        if (
            text in self._translations
            or _comparable(text) in self._translations
            or text.casefold() in self._empty
        ):
            return tuple(self._translated(text))
        parts = filter(None, map(str.strip, self._between.split(text)))
        return tuple(value for part in parts for value in self._translated(part))

    def _translated(self, text: str) -> list[str]:
        for typed in (text, _comparable(text)) if self._translations else ():
            if typed in self._translations:
                return self._translations[typed]
        for affix in self._affixes:
            text = text.removeprefix(affix).removesuffix(affix).strip()
        return [text] if text and text.casefold() not in self._empty else []

    def _texts(self) -> Iterable[str]:
        cells = dict.fromkeys(self._table.cells(self.position))
        return (text for cell in cells for text in self.read(cell).values)

    @cached_property
    def date_order(self) -> str:
        return self._date_order or dates.order_of(self._texts(), self.header)

    @cached_property
    def language_of_days(self) -> str:
        return calendar_words.language_of_days(self._texts())


def _comparable(cell: str) -> str:
    return one_line(narrow(cell)).casefold()


def mapped_columns(map_: ImportMap, table: Table, date_order: str | None) -> dict[str, MappedColumn]:
    map_.refuse_missing_columns(table)
    rules = {table.position(name): rule for name, rule in map_.rules.items()}
    positions = {name: position for name in map_.columns if (position := table.position(name)) is not None}
    columns = {
        position: MappedColumn(table, position, rules.get(position, ColumnRule()), map_.empty, date_order)
        for position in positions.values()
    }
    table.remarks += _repeated_headers(table, columns)
    return {name: columns[position] for name, position in positions.items()}


def _repeated_headers(table: Table, used: dict[int, MappedColumn]) -> Iterable[Remark]:
    for position, column in used.items():
        twin = table.position(f"{column.header} (2)")
        if twin is not None and twin not in used and table.cells(twin) != table.cells(position):
            message = (
                f"two columns have this header, "
                f'and the first was used; the other is called "{table.columns[twin]}"'
            )
            yield Remark(0, column.header, "repeated-header", message)
