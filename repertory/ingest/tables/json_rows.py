"""Reads JSON and JSON Lines as a table. An object is a row, and a value's dotted path is its column."""

import json
import re
from collections.abc import Iterator
from typing import Any

from repertory.ingest.report import Remark
from repertory.ingest.tables.grid import VALUE_SEPARATOR, Grid, TableRow, refuse_if_too_large
from repertory.model.finding import InputError

_NUMBERED_ITEMS = 10
_MAX_DEPTH = 50
# Numbers stay as they were typed.
_DECODER = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=lambda _: None, strict=False)
_SPACE = re.compile(r"\s*")


def looks_like_json(text: str) -> bool:
    return re.match(r'\s*(\{\s*["}]|\[\s*[\[{\]])', text) is not None


def read_json(text: str, encoding: str) -> Grid:
    try:
        values = list(_values(text))
    except json.JSONDecodeError as error:
        raise InputError(
            f"Line {error.lineno}, column {error.colno}: this is not JSON ({error.msg})."
        ) from error
    except RecursionError as error:
        raise InputError(f"The JSON is nested more than {_MAX_DEPTH} levels deep.") from error
    items, where = (values, "JSON Lines") if len(values) != 1 else _find_rows(values[0])
    if items and all(isinstance(item, list) for item in items):
        rows = [TableRow(number, [_text(cell) for cell in item]) for number, item in enumerate(items, 1)]
        return Grid(rows, f"{where}, {encoding}")
    return _grid(items, f"{where}, {encoding}")


def _values(text: str) -> Iterator[Any]:
    at = 0
    while (space := _SPACE.match(text, at)) and space.end() < len(text):
        value, at = _DECODER.raw_decode(text, space.end())
        yield value


def _find_rows(document: Any) -> tuple[list[Any], str]:
    """The rows are the document itself, its longest list of objects (GeoJSON's features), or its members."""
    if isinstance(document, list):
        return document, "JSON"
    if not isinstance(document, dict) or _is_a_row(document):
        return [document], "JSON"
    if lists := dict(_lists(document, "", 4)):
        path = max(lists, key=lambda path: len(lists[path]))
        return lists[path], f'JSON, the list "{path}"'
    if len(document) > 1 and all(isinstance(member, dict) for member in document.values()):
        return [{"key": key, **member} for key, member in document.items()], "JSON"
    return [document], "JSON"


def _is_a_row(document: dict[str, Any]) -> bool:
    """Detect JSON Lines with one line: it has more plain values than its lists have objects or members."""
    lists = [items for _, items in _lists(document, "", 4)]
    plain = sum(isinstance(value, str) for value in document.values())
    return bool(lists) and all(plain > max(len(items), len(items[0])) for items in lists)


def _lists(mapping: dict[str, Any], prefix: str, depth: int) -> Iterator[tuple[str, list[Any]]]:
    for name, value in mapping.items():
        if isinstance(value, list) and value and isinstance(value[0], dict):
            yield prefix + name, value
        elif isinstance(value, dict) and depth:
            yield from _lists(value, f"{prefix}{name}.", depth - 1)


def _grid(items: list[Any], read_as: str) -> Grid:
    grid = Grid([], read_as, header_is_first=True)
    flat: dict[int, dict[str, str]] = {}
    for number, item in enumerate(items, 1):
        if isinstance(item, dict):
            _flatten(item, "", flat.setdefault(number, {}), 0)
        else:
            grid.remarks.append(Remark(number, "", "not-a-row", "this is not a JSON object", _text(item)))
    columns = list({column: None for cells in flat.values() for column in cells})
    refuse_if_too_large(len(flat), len(columns))
    grid.rows = [TableRow(0, columns)]
    grid.rows += [
        TableRow(number, [cells.get(column, "") for column in columns]) for number, cells in flat.items()
    ]
    return grid


def _flatten(value: Any, path: str, cells: dict[str, str], depth: int, numbered: bool = True) -> None:
    """A list puts all its values in the column `path`, and one value each in `path.0`, `path.1` and so on."""
    if depth > _MAX_DEPTH:
        raise InputError(f"The JSON is nested more than {_MAX_DEPTH} levels deep.")
    if isinstance(value, dict):
        for name, member in value.items():
            _flatten(member, f"{path}.{name}" if path else name, cells, depth + 1, numbered)
    elif isinstance(value, list):
        _flatten_list(value, path, cells, depth + 1, numbered)
    else:
        cells[path] = _text(value)


def _flatten_list(items: list[Any], path: str, cells: dict[str, str], depth: int, numbered: bool) -> None:
    gathered: dict[str, list[str]] = {} if items else {path: []}
    for item in items:
        one: dict[str, str] = {}
        _flatten(item, path, one, depth, numbered=False)
        for column, cell in one.items():
            gathered.setdefault(column, []).append(cell)
    cells.update({column: VALUE_SEPARATOR.join(filter(None, values)) for column, values in gathered.items()})
    for position, item in enumerate(items[:_NUMBERED_ITEMS] if numbered else ()):
        _flatten(item, f"{path}.{position}", cells, depth, numbered=not isinstance(item, list))


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value
    return "" if value is None else json.dumps(value, ensure_ascii=False)
