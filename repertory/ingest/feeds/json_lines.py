"""Reads Repertory's own dump, `registry.jsonl`, which has one record in the normal form on each line."""

import json
import re
import unicodedata
from collections.abc import Iterator
from typing import Any

from repertory.formats.xml.reading import FeedRecord
from repertory.ingest.feeds.parsing import marked_encoding
from repertory.model.finding import InputError, quoted
from repertory.model.record import FOLDERS, FORMAT
from repertory.model.service.hours import HOLIDAY
from repertory.model.text import Data
from repertory.source.schema.shapes import Element, Shape, language_string_shape, shape_of

_NOT_TEXT = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufdd0\ufdd1\ufffe\uffff]")
_DUMP_MARKERS = (
    re.compile(r'"format": ?"?\d'),
    re.compile(f'"class": ?"(?:{"|".join(FOLDERS)})"'),
    re.compile('"key":'),
)
_NEXT_VALUE = re.compile(r"[^\s\ufeff\x1a]")
_DECODER = json.JSONDecoder(parse_float=str)
_DERIVED = ("language", "tag", "region_code")
"""These strings are derived for the normal form. They are not elements in a record file."""


def is_a_dump(beginning: str) -> bool:
    """Look at all the lines given, so that a dump with a damaged first line is not mistaken for a table."""
    return not beginning.startswith("<") and all(sign.search(beginning) for sign in _DUMP_MARKERS)


def read_json_lines(content: bytes, name: str) -> Iterator[FeedRecord]:
    """Stop at any damage, so that half a dump is not mistaken for a whole one.

    Line endings do not matter, so this also reads a `record.json`, an indented dump, or a JSON list of
    records.
    """
    try:
        text = content.decode(marked_encoding(content) or "utf-8")
    except UnicodeDecodeError as error:
        number = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"{name}, line {number}: this is not UTF-8. Save the file as UTF-8.") from error
    position = 0
    while found := _NEXT_VALUE.search(text, position):
        try:
            given, position = _DECODER.raw_decode(text, found.start())
            yield from map(_record, given if isinstance(given, list) else [given])
        except json.JSONDecodeError as error:
            place = f"line {error.lineno}, column {error.colno}"
            raise InputError(f"{name}, {place}: this is not JSON: {error.msg}") from error
        except (ValueError, RecursionError) as error:
            number = text.count("\n", 0, found.start()) + 1
            raise InputError(f"{name}, line {number}: {error}") from error


def _record(given: Any) -> FeedRecord:
    if not isinstance(given, dict) or given.get("class") not in list(FOLDERS) or not given.get("key"):
        raise ValueError("this is not a record: it needs a class and a key")
    if given.get("format") not in (FORMAT, str(FORMAT), f"{FORMAT}.0"):
        raise ValueError(f"this version of Repertory reads format {FORMAT}, not {given.get('format')}")
    data = {name: value for name, value in given.items() if name not in ("format", "class", "derived")}
    _check_parts(data, shape_of(given["class"]), given["class"])
    data = _trimmed(data)
    _require(data["key"] != "", "key", "more than spaces")
    return FeedRecord(given["class"], str(data.pop("key")), "und", data)


def _trimmed(value: Any) -> Any:
    """Normalize and trim strings in the same way as in a record file."""
    if isinstance(value, dict):
        return {name: _trimmed(part) for name, part in value.items()}
    if isinstance(value, list):
        return list(map(_trimmed, value))
    return unicodedata.normalize("NFC", value).strip() if isinstance(value, str) else value


def _check_parts(given: Any, shape: Shape, path: str) -> None:
    _require(isinstance(given, dict), path, "an object")
    for name, value in given.items():
        if element := shape.elements.get(name):
            _require(
                element.repeats == isinstance(value, list) or element.kind == "text",
                f"{path}.{name}",
                _form(element),
            )
            for each in value if element.repeats and isinstance(value, list) else [value]:
                _check_value(each, element, f"{path}.{name}")
        elif name not in _DERIVED or not isinstance(value, str):
            raise ValueError(f"{path} has no element {quoted(name)}")
    if shape.name in ("coordinates", "label", "identifier"):
        required = [name for name, element in shape.elements.items() if element.required]
        _require(given.keys() >= set(required), path, f"an object with {' and '.join(required)}")


def _form(element: Element) -> str:
    return "a list" if element.repeats else "one value"


def _check_value(value: Any, element: Element, path: str) -> None:
    if element.kind == "text":
        _require(
            isinstance(value, list) and all(map(_is_a_language_string, value)),
            path,
            "a list of language strings",
        )
        for string in value:
            _check_parts(string, language_string_shape(), path)
    elif element.shape:
        _check_parts(value, element.shape, path)
    elif element.kind == "day":
        _require(
            value == HOLIDAY or (type(value) is int and 1 <= value <= 7),
            path,
            "a day from 1 to 7, or holiday",
        )
    else:
        _require(
            isinstance(value, str | int) and not _NOT_TEXT.search(str(value)),
            path,
            "text without control characters",
        )


def _is_a_language_string(string: Data) -> bool:
    return isinstance(string, dict) and all(
        isinstance(string.get(part), str) for part in ("language", "value")
    )


def _require(holds: bool, path: str, what: str) -> None:
    if not holds:
        raise ValueError(f"{path} must be {what}")
