"""Parses latitudes and longitudes, with decimal points, decimal commas, or degrees and minutes."""

import re
from decimal import Decimal

from repertory.model.pasted import narrow
from repertory.source.cells.numbers import without_exponent
from repertory.source.cells.parsed_cell import ParsedCell, unreadable

_NUMBER = r"[0-9]{1,12}(?:[.,][0-9]{1,30})?"
_ANGLE = re.compile(
    rf"(?P<before>[NSEW])? ?(?P<sign>[-+])? ?(?P<degrees>{_NUMBER}) ?"
    rf"(?:° ?(?:(?P<minutes>{_NUMBER}) ?['′’] ?(?:(?P<seconds>{_NUMBER}) ?(?:\"|''|′′|”)? ?)?)?)?"
    r"(?P<after>[NSEW])?"
)
_PLAIN = re.compile(f"-?{_NUMBER}")
_WKT = re.compile(r"(?:SRID=4326;)?POINT ?\( ?(\S+) (\S+) ?\)")
_BETWEEN = (r" ?[;|/\n\uffff] ?", r" ?, ", r"(?<=[NS]),? ?(?=\d)", r" (?=[EW] ?\d)", r" ", r",")


def latitude(text: str) -> ParsedCell:
    return _angle(text, "latitude", 90, "NS")


def longitude(text: str) -> ParsedCell:
    return _angle(text, "longitude", 180, "EW")


def _angle(text: str, name: str, limit: int, sides: str) -> ParsedCell:
    if _PLAIN.fullmatch(text) and abs(float(number := text.replace(",", "."))) <= limit:
        return ParsedCell((number,))
    found = _ANGLE.fullmatch(without_exponent(narrow(text.replace("º", "°"))).upper())
    side = (found["before"] or found["after"] or "") if found else ""
    if not found or side not in sides:
        return unreadable(f"is not a {name}")
    number = found["degrees"].replace(",", ".")
    if found["minutes"]:
        minutes, seconds = (
            Decimal((found[part] or "0").replace(",", ".")) for part in ("minutes", "seconds")
        )
        number = format(round(Decimal(number) + minutes / 60 + seconds / 3600, 6).normalize(), "f")
    if float(number) > limit:
        return unreadable(f"is not a {name}, which lies between -{limit} and {limit} (WGS 84)")
    return ParsedCell((f"-{number}" if found["sign"] == "-" or side in ("S", "W") else number,))


def point(text: str) -> ParsedCell:
    """Parses both from one cell. Latitude comes first, except in WKT or where N, S, E and W say otherwise."""
    text = narrow(text.replace("º", "°")).upper()[-200:]
    if found := re.search(
        r"\((-?\d+\.\d+), ?(-?\d+\.\d+)\)$", text
    ):  # Open-data portals put the point after the address.
        return _pair(found[1], found[2])
    if found := _WKT.fullmatch(text):
        return _pair(found[2], found[1])
    text = re.sub(r"^GEO:|LAT(?:ITUDE)?[:=]?|(?:LONGITUDE|LONG?|LNG)[:=]?", "", text).strip("()[] ")
    if found := re.fullmatch(r"(-?\d+,\d+),(-?\d+,\d+)", text):
        return _pair(found[1], found[2])
    for between in _BETWEEN:
        parts = [part.strip() for part in re.split(between, text)]
        if len(parts) == 2 and all(_ANGLE.fullmatch(part) for part in parts):
            if between == "," and "." not in text and text != "0,0":
                break
            return _pair(*(reversed(parts) if re.search("[EW]", parts[0]) else parts))
    return unreadable('is not a latitude and a longitude, such as "60.17, 24.95"')


def _pair(north: str, east: str) -> ParsedCell:
    first, second = latitude(north), longitude(east)
    if first.values and second.values:
        if float(first.values[0]) == float(second.values[0]) == 0:
            return unreadable("puts the point at 0,0, which means unknown")
        return ParsedCell(({"latitude": first.values[0], "longitude": second.values[0]},))
    if latitude(east).values and longitude(north).values:
        return unreadable(
            "has an impossible latitude; the two may be swapped, because the latitude must come first"
        )
    return unreadable(f"has a part that {first.doubt or second.doubt}")
