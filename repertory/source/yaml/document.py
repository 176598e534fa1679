"""Parses YAML into plain data in which every scalar is text, and records the position of each value."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import yaml

from repertory.model.finding import ElementPath, Finding, Severity, quoted
from repertory.source.yaml import syntax
from repertory.source.yaml.decoding import Unreadable

MAX_DEPTH = 40
MAX_ALIASED = 1_000_000
"""How many characters of the file a document's aliases may repeat."""
NAME = -1
"""As the last step of a path, this points to the element's name instead of its value."""

_MERGE = "<<"
NOT_TEXT = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_CUT_BY_COMMENT = re.compile(r" #(?=\s|$)|\s+#(?=\S)")
# libyaml treats Unicode's line and paragraph separators as line ends, so they are replaced during parsing.
_HIDE_SEPARATORS = str.maketrans("\u2028\u2029", "\ufdd0\ufdd1")
_RESTORE_SEPARATORS = str.maketrans("\ufdd0\ufdd1", "\u2028\u2029")


class Position(NamedTuple):
    line: int
    column: int
    width: int


@dataclass
class Document:
    """`value` is dicts, lists, strings, and None for an element with nothing after its colon."""

    file: str
    value: dict[str, Any] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    spans: dict[ElementPath, Position] = field(default_factory=dict)
    lines: list[str] = field(default_factory=list)
    unquoted: dict[ElementPath, list[str]] = field(default_factory=dict)
    """The lines of each value that was typed without quotes and is not a block of text."""

    def place(self, finding: Finding) -> Finding:
        """Gives the finding the line of its path, or of the nearest enclosing element that exists."""
        path = finding.path
        while path and path not in self.spans:
            path = path[:-1]
        line, column, width = self.spans.get(path, (1, 1, 1))
        return replace(finding, file=self.file, line=line, column=column, width=width)


def parse(text: str, file: str = "") -> Document:
    """Parses a decoded file. Raises `Unreadable` unless the file contains exactly one mapping."""
    syntax.refuse_conflict_markers(text)
    builder = _Builder(text, Document(file))
    try:
        builder.build()
    except yaml.MarkedYAMLError as error:
        raise syntax.explain(error, builder.lines) from error
    return builder.document


class _Builder:
    """Builds from libyaml's events, because libyaml's composer recurses in C and crashes on deep nesting."""

    def __init__(self, text: str, document: Document):
        self.document = document
        self.text = NOT_TEXT.sub("\ufffd", text).translate(_HIDE_SEPARATORS)
        self.lines = document.lines = self.text.split("\n")
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.unused_anchors: dict[str, Any] = {}
        self.aliased = 0
        self.events: Iterator[Any] = yaml.parse(self.text, yaml.CBaseLoader)
        for number, line in enumerate(text.split("\n"), 1):
            if found := NOT_TEXT.search(line):
                self._control_character(found[0], Position(number, found.start() + 1, 1))

    def build(self) -> None:
        documents: list[tuple[Any, int]] = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                first = next(self.events)
                if isinstance(first, yaml.ScalarEvent) and not first.value:
                    continue
                if documents:
                    raise syntax.second_document(_position(event).line)
                documents.append((self._value(first, ()), _position(first).line))
        value, line = documents[0] if documents else (None, 1)
        if not isinstance(value, dict):
            raise syntax.not_a_mapping(value, line, self.lines)
        self.document.value = value
        for name, event in self.unused_anchors.items():
            self._taken_for_markup(f"&{name}", "an anchor", event)

    def _value(self, event: Any, path: ElementPath) -> Any:
        self.document.spans[path] = _position(event)
        if len(path) > MAX_DEPTH:
            message = f"elements are nested more than {MAX_DEPTH} deep here"
            raise Unreadable("too-large", message, "Remove the extra brackets.", *_position(event)[:2])
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            self._taken_for_markup(event.tag.replace("tag:yaml.org,2002:", "!!"), "a tag", event)
        aliased, end = self.aliased, event
        if isinstance(event, yaml.ScalarEvent):
            value: Any = self._scalar(event, path)
        elif isinstance(event, yaml.SequenceStartEvent):
            value, end = self._sequence(path)
        else:
            value, end = self._mapping(event, path)
        if event.anchor:
            size = end.end_mark.index - event.start_mark.index + self.aliased - aliased
            self.anchors[event.anchor] = value, size
            self.unused_anchors[event.anchor] = event
        return value

    def _sequence(self, path: ElementPath) -> tuple[list[Any], Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self._value(event, (*path, len(items))))
        return items, event

    def _mapping(self, start: Any, path: ElementPath) -> tuple[dict[str, Any], Any]:
        mapping: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        spans = self.document.spans
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise syntax.needs_quotes(self.lines, _position(key).line, "a bracket or a star")
            name, event = self._text(key), next(self.events)
            if start.flow_style and not self._colon_follows(key):
                self._cut_by_comma(name, mapping, key)
            elif name == _MERGE and not key.style:
                merged = self._merged(event, (*path, name)) | merged
            elif name in mapping:
                self._written_twice(name, key, spans[*path, name, NAME])
                self._value(event, (*path, name, NAME, NAME))
            else:
                spans[*path, name, NAME] = _position(key)
                mapping[name] = self._value(event, (*path, name))
                if not isinstance(mapping[name], str):
                    spans[*path, name] = _position(key)
                if len(mapping) == 1:
                    spans[path] = _position(key)
        return merged | mapping, key

    def _merged(self, event: Any, path: ElementPath) -> dict[str, Any]:
        """Supports YAML's merge key, as editors do. The mapping's own keys win, then the first one merged."""
        value = self._value(event, path)
        mappings = value if isinstance(value, list) else [value]
        if all(isinstance(each, dict) for each in mappings):
            return {name: part for each in reversed(mappings) for name, part in each.items()}
        message = f'"{_MERGE}" copies the elements of another mapping, but this value is not a mapping'
        fix = "Write the elements in full, or refer to a mapping marked &main, as in <<: *main"
        self._report("error", "yaml-syntax", message, fix, _position(event))
        return {}

    def _scalar(self, event: Any, path: ElementPath) -> str | None:
        if not event.style and event.end_mark.line < len(self.lines):
            line, column = self.lines[event.end_mark.line], event.end_mark.column
            typed = [*self.lines[event.start_mark.line : event.end_mark.line], line[:column]]
            self.document.unquoted[path] = [typed[0][event.start_mark.column :], *typed[1:]]
            cut = _CUT_BY_COMMENT.match(line, column)
            if cut and (
                line[cut.end() : cut.end() + 1].strip() or (event.value and _is_name_or_identifier(path))
            ):
                self._cut_by_comment(event, line[column:])
        return self._text(event) or None

    def _text(self, event: Any) -> str:
        value: str = event.value
        if event.style == '"' and (found := NOT_TEXT.search(value)):
            self._control_character(found[0], _position(event))
            value = NOT_TEXT.sub("\ufffd", value)
        return unicodedata.normalize("NFC", value.translate(_RESTORE_SEPARATORS)).strip()

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise syntax.needs_quotes(self.lines, _position(event).line, '"*"')
        self.unused_anchors.pop(event.anchor, None)
        value, size = self.anchors[event.anchor]
        self.aliased += size
        if self.aliased > MAX_ALIASED:
            message = f"the aliases of this file repeat more than {MAX_ALIASED:,} characters"
            raise Unreadable("too-large", message, "Write each value out once.", *_position(event)[:2])
        return value

    def _colon_follows(self, key: Any) -> bool:
        return self.text[key.end_mark.index : key.end_mark.index + 200].lstrip().startswith(":")

    def _report(self, severity: Severity, code: str, message: str, fix: str, position: Position) -> None:
        self.document.findings.append(
            Finding(severity, code, self.document.file, message, fix, (), *position)
        )

    def _control_character(self, character: str, position: Position) -> None:
        message = f"the invisible character U+{ord(character):04X} cannot be part of a text"
        fix = "Delete it, or type the value again instead of pasting it."
        self._report("error", "control-character", message, fix, position)

    def _taken_for_markup(self, word: str, what: str, event: Any) -> None:
        message = f"YAML reads {quoted(word)} as {what} and removes it from the value"
        fix = "Put the whole value in double quotes, or delete that word."
        self._report("error", "needs-quotes", message, fix, _position(event))

    def _cut_by_comma(self, rest: str, mapping: dict[str, Any], key: Any) -> None:
        name, before = next(reversed(mapping.items()), ("", None))
        if isinstance(before, str):
            comma = "," if self.text[key.start_mark.index - 1] == "," else ", "
            mapping[name] = f"{before}{comma}{rest}"[:1000]
            message = f"inside {{ }}, a comma ends the value, so {quoted(rest)} is cut off"
            fix = f"Put the whole value in quotes: {name}: {syntax.in_quotes(mapping[name])}"
            if re.fullmatch(r"-?\d+,\d+", mapping[name]):
                fix = f"A number has no comma. Use a decimal point. If this is not a number: {fix}"
        else:
            message = f"inside {{ }}, {quoted(rest)} needs a name, a colon and a space before it"
            fix = "Write {name: value}, or put the whole text in quotes if the braces belong to it."
        self._report("error", "needs-quotes", message, fix, _position(key))

    def _cut_by_comment(self, event: Any, rest: str) -> None:
        message = f'"#" begins a comment, so {quoted(rest.strip())} is not part of the value'
        whole = syntax.in_quotes((event.value + rest).strip())
        fix = f'If it belongs to the value, write {whole}. If it is a comment, write "  # " with two spaces.'
        self._report("warning", "cut-by-comment", message, fix, _position(event))

    def _written_twice(self, name: str, key: Any, first: Position) -> None:
        message = f"{quoted(name)} is written twice here: it is also on line {first.line}"
        fix = f"Keep one, or list both values under one name: {name}: [first, second]"
        self._report("error", "repeated-element", message, fix, _position(key))


def _is_name_or_identifier(path: ElementPath) -> bool:
    return bool(path) and path[0] in ("name", "identifier", "key")


def _position(event: Any) -> Position:
    start, end = event.start_mark, event.end_mark
    return Position(
        start.line + 1, start.column + 1, max(1, end.column - start.column) if end.line == start.line else 1
    )
