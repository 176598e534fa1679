"""Reads a map file, and finds the mistakes in it before any row is read."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from repertory.ingest.maps.template import ValueTemplate
from repertory.ingest.tables import Dialect
from repertory.ingest.tables.table import Table, header_key
from repertory.model.finding import ElementPath, InputError, quoted
from repertory.model.record import FOLDERS, FORMAT
from repertory.model.spelling import nearest
from repertory.source.cells.dates import ORDERS
from repertory.source.schema.scalars import Fault, read_boolean
from repertory.source.yaml.decoding import Unreadable, decode, read_regular_file
from repertory.source.yaml.document import NAME, Document, parse

_DIALECT = ("encoding", "sheet", "separator", "date_order")
_SETTINGS = (*FOLDERS, *_DIALECT, "merge", "columns", "empty", "format")
_COLUMN_SETTINGS = ("split", "values", "strip", "date_order")


class RecordPattern(NamedTuple):
    cls: str
    elements: dict[str, Any]
    path: ElementPath


@dataclass
class ColumnRule:
    split: list[str] = field(default_factory=list)
    values: dict[str, list[str]] = field(default_factory=dict)
    date_order: str | None = None
    strip: list[str] = field(default_factory=list)


class ImportMap:
    def __init__(self, document: Document) -> None:
        self.document = document
        self._refuse_unknown(document.value, _SETTINGS, ())
        if self._word("format") not in (None, str(FORMAT)):
            raise self.fault(("format",), f"this version of Repertory reads maps of format {FORMAT}")
        self.patterns = list(self._patterns())
        self.merge = self._merge()
        self.empty = {word.casefold() for word in self._words(document.value.get("empty"), ("empty",))}
        self.rules = {
            name: self._rule(name) for name in self._mapping(document.value.get("columns"), ("columns",))
        }
        self.dialect = Dialect(*map(self._word, _DIALECT))
        self._check_order(self.dialect.date_order, ("date_order",))
        self.columns: dict[str, ElementPath] = {}
        """Each column that a pattern uses, with the place where it is first used."""
        for pattern in self.patterns:
            for path, text in scalars(pattern.elements, pattern.path):
                self.columns |= {
                    name: path for name in ValueTemplate(text).columns if name not in self.columns
                }
        self._keys = {header_key(column) for column in self.columns}

    def fault(self, path: ElementPath, message: str) -> InputError:
        while path and path not in self.document.spans:
            path = path[:-1]
        line = self.document.spans[path].line if path else 1
        return InputError(f"{self.document.file}:{line}: {message}")

    def recognizes(self, header: str) -> bool:
        return header_key(header) in self._keys

    def refuse_missing_columns(self, table: Table) -> None:
        named = self.columns | {name: ("columns", name) for name in self.rules if name not in self.columns}
        missing = {name: path for name, path in named.items() if table.position(name) is None}
        if faults := [str(self.fault(path, _no_column(name, table))) for name, path in missing.items()]:
            listed = ", ".join(map(quoted, filter(None, table.columns[:50])))
            raise InputError(
                "\n".join([*faults, f"The table was read as {table.read_as}. Its headers are {listed}."])
            )

    def _patterns(self) -> Iterator[RecordPattern]:
        given = {cls: value for cls, value in self.document.value.items() if cls in FOLDERS and value}
        if not given:
            raise self.fault((), "a map needs a pattern under party:, collection:, activity: or service:")
        for cls, value in given.items():
            for position, item in enumerate(value if isinstance(value, list) else [value]):
                path: ElementPath = (cls, position) if isinstance(value, list) else (cls,)
                if not self._mapping(item, path).get("name"):
                    raise self.fault(
                        path, f'every {cls} needs a name. Add one: name: "{{the column of names}}"'
                    )
                yield RecordPattern(cls, item, path)

    def _merge(self) -> bool:
        try:
            return read_boolean(self._word("merge") or "false")
        except Fault as fault:
            raise self.fault(("merge",), f"{fault.message}. {fault.fix}") from fault

    def _rule(self, name: str) -> ColumnRule:
        path = ("columns", name)
        given = self._mapping(self.document.value["columns"][name], path)
        self._refuse_unknown(given, _COLUMN_SETTINGS, path)
        values = self._mapping(given.get("values"), (*path, "values"))
        table = {cell: self._words(value, (*path, "values", cell)) for cell, value in values.items()}
        self._check_order(given.get("date_order"), (*path, "date_order"))
        split, strip = (self._words(given.get(name), (*path, name)) for name in ("split", "strip"))
        return ColumnRule(split, table, given.get("date_order"), strip)

    def _check_order(self, order: Any, path: ElementPath) -> None:
        if order is not None and order not in ORDERS:
            raise self.fault(path, f"date_order must be {' or '.join(ORDERS)}")

    def _word(self, name: str) -> str | None:
        words = self._words(self.document.value.get(name), (name,))
        if len(words) > 1:
            raise self.fault((name,), f"{name} takes one value")
        return words[0] if words else None

    def _words(self, given: Any, path: ElementPath) -> list[str]:
        words = [word for word in (given if isinstance(given, list) else [given]) if word is not None]
        if not all(isinstance(word, str) for word in words):
            raise self.fault(path, f"{path[-1]} takes a plain value, or a list of plain values")
        return words

    def _mapping(self, given: Any, path: ElementPath) -> dict[str, Any]:
        if given is not None and not isinstance(given, dict):
            raise self.fault(path, "expected lines of the form name: value")
        return given or {}

    def _refuse_unknown(self, given: dict[str, Any], known: tuple[str, ...], path: ElementPath) -> None:
        for name in given:
            if name not in known:
                suggestion = nearest(name.lower(), known)
                fix = (
                    f"Did you mean {suggestion}?"
                    if suggestion
                    else f"The allowed names are: {', '.join(known)}."
                )
                raise self.fault((*path, name, NAME), f"{quoted(name)} is not allowed here. {fix}")


def scalars(value: Any, path: ElementPath) -> Iterator[tuple[ElementPath, str]]:
    if isinstance(value, str):
        yield path, value
    elif value:
        for step, member in value.items() if isinstance(value, dict) else enumerate(value):
            yield from scalars(member, (*path, step))


def _no_column(name: str, table: Table) -> str:
    headers = {header_key(header): header for header in table.columns if header}
    wanted = header_key(name)
    holding = [key for key in headers if wanted in key or (len(key) > 2 and key in wanted)]
    suggestion = nearest(wanted, list(headers)) or nearest(wanted, holding or list(headers), max_edits=1000)
    return f"the table has no column {quoted(name)}." + (
        f" The closest header is {quoted(headers[suggestion])}." if suggestion else ""
    )


def read_map(path: Path) -> ImportMap:
    try:
        return parse_map(decode(read_regular_file(str(path))), str(path))
    except Unreadable as error:
        raise InputError(f"{path}:{error.line}: {error.message}. {error.fix}") from error


def parse_map(text: str, file: str) -> ImportMap:
    document = parse(text, file)
    if faults := [finding for finding in document.findings if finding.severity == "error"]:
        lines = [f"{file}:{fault.line}: {fault.message}. {fault.fix}" for fault in faults]
        raise InputError("\n".join([*lines, 'Put a column in quotes and braces: name: "{Library}"']))
    _restore_whitespace_separators(document, text)
    return ImportMap(document)


def _restore_whitespace_separators(document: Document, text: str) -> None:
    """Values are trimmed when they are read, which would break `split: "\\n"` and `split: " - "`."""
    untrimmed = yaml.load(text, yaml.CBaseLoader)
    rules = untrimmed.get("columns")
    places = [(document.value, untrimmed, "separator")]
    if isinstance(rules, dict):
        places += [
            (*pair, "split") for pair in zip(document.value["columns"].values(), rules.values(), strict=True)
        ]
    for read, typed, name in places:
        if isinstance(typed, dict) and typed.get(name):
            read[name] = typed[name]
