"""Chooses the parser for a cell, according to the element that the cell fills."""

from collections.abc import Callable
from functools import partial
from typing import Any

from repertory.ingest.maps.columns import MappedColumn
from repertory.model.pasted import narrow
from repertory.source.cells import codes, contacts, coordinates, dates, hours, numbers
from repertory.source.cells.parsed_cell import ParsedCell, unreadable
from repertory.source.cells.text import one_line
from repertory.source.schema.shapes import Element

CellParser = Callable[[str], ParsedCell]

_MAX_PARSED_LENGTH = 2000
_BY_KIND: dict[str, CellParser] = {
    "boolean": numbers.boolean,
    "decimal": numbers.decimal,
    "positive integer": numbers.positive_integer,
    "language": codes.languages,
    "coordinates": coordinates.point,
    "time range": hours.of_a_day,
}
_BY_NAME: dict[str, CellParser] = {
    "website": contacts.websites,
    "email": contacts.emails,
    "phone": contacts.phones,
    "fax": contacts.phones,
    "latitude": coordinates.latitude,
    "longitude": coordinates.longitude,
    "country": codes.country,
    "postal_code": codes.postal_code,
    "po_box": numbers.digits,
}


def choose_parser(
    element: Element, holder: str, constants: dict[str, Any], column: MappedColumn
) -> CellParser:
    """`holder` names the shape that contains the element. `constants` are its other parts in the map."""
    parse_cell = _chosen(element, holder, constants, column)
    return parse_cell if parse_cell in (_as_typed, _single_line) else partial(_within_limit, parse_cell)


def _within_limit(parse_cell: CellParser, text: str) -> ParsedCell:
    """No date or address is this long, and the regular expressions that read them are slow on long text."""
    if len(text) > _MAX_PARSED_LENGTH:
        return unreadable(
            f"is longer than the {_MAX_PARSED_LENGTH:,} characters that are read for this element"
        )
    return parse_cell(text)


def _chosen(element: Element, holder: str, constants: dict[str, Any], column: MappedColumn) -> CellParser:
    if element.kind == "date_range" and holder in ("party", "service"):
        return partial(_lifetime, order=column.date_order)
    if found := _BY_NAME.get(element.name) or _BY_KIND.get(element.kind) or _by_column(element, column):
        return found
    if element.kind == "identifier" or (holder, element.name) == ("identifier", "value"):
        return partial(codes.identifiers, authority=str(constants.get("authority", "")))
    if (holder, element.name) == ("electronic_address", "value"):
        return _BY_NAME.get(str(constants.get("type")).lower(), _single_line)
    if element.kind == "info_pointer" or (holder, element.name) == ("info_pointer", "target"):
        return _address_or_citation
    if element.name == "region":
        return _region
    return _as_typed if _keeps_lines(element, holder) else _single_line


def _by_column(element: Element, column: MappedColumn) -> CellParser | None:
    """Choose a parser that uses the rest of the column to resolve an ambiguous cell."""
    match element.kind:
        case "date" | "season date":
            return partial(dates.date, order=column.date_order, is_end=element.name == "end")
        case "date_range":
            read = dates.date_ranges if element.repeats else dates.date_range
            return partial(read, order=column.date_order)
        case "hours":
            return partial(hours.of_a_week, language=column.language_of_days)
        case "day":
            return partial(hours.days, language=column.language_of_days)
    return None


def _lifetime(text: str, order: str) -> ParsedCell:
    """As a range, one date would close the institution on the day that it was founded."""
    parsed = dates.date_range(text, order)
    if not parsed.values or "/" in parsed.values[0]:
        return parsed
    doubt = "is one date, so it was read as the start; if it is the end, put it under end: in the map"
    return parsed._replace(values=(f"{parsed.values[0]}/",), doubt=parsed.doubt or doubt)


def _keeps_lines(element: Element, holder: str) -> bool:
    kinds = ("description", "notes", "address")
    is_prose = element.kind == "text" and holder not in ("name", "name_part")
    return (
        is_prose
        or element.kind in kinds
        or (holder, element.name) in (("address", "value"), ("metadata", "xmldata"))
    )


def _as_typed(text: str) -> ParsedCell:
    return ParsedCell((text,))


def _single_line(text: str) -> ParsedCell:
    return ParsedCell((one_line(text),))


def _region(text: str) -> ParsedCell:
    return ParsedCell((one_line(narrow(text) if narrow(text).isascii() else text),))


def _address_or_citation(text: str) -> ParsedCell:
    is_an_address = text.lower().startswith(("http", "www."))
    return found if is_an_address and (found := contacts.websites(text)).values else _single_line(text)
