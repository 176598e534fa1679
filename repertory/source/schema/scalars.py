"""Parses typed text according to its element's kind, such as a date, a number, a day or a language."""

import re
from collections.abc import Callable
from typing import Any

from repertory.model.codes.languages import language_code, language_name, language_named
from repertory.model.dates import is_date
from repertory.model.finding import ElementPath, Severity, quoted
from repertory.model.text import Data
from repertory.source.schema import suggestions

_BOOLEANS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_DECIMAL = re.compile(r"[+-]?(\d{1,30}(\.\d{1,30})?|\.\d{1,30})", re.ASCII)
_TIME_RANGE = re.compile(r"(\d?\d):([0-5]\d) ?[-–] ?(\d?\d):([0-5]\d)", re.ASCII)


class Fault(Exception):
    """A value is invalid. If `kept` is given, the fault is only a warning and `kept` is used as the value."""

    def __init__(self, code: str, message: str, fix: str, kept: Any = None, at: ElementPath = ()):
        self.code, self.message, self.fix, self.kept, self.at = code, message, fix, kept, at
        self.severity: Severity = "error" if kept is None else "warning"


def read_boolean(typed: str) -> bool:
    if typed.lower() not in _BOOLEANS:
        fix = "Write true or false."
        if typed.lower() in ("closed", "inactive"):
            fix = 'Write false. If something has closed, write "is_active: false".'
        raise Fault("bad-boolean", f"{quoted(typed)} is neither true nor false", fix)
    return _BOOLEANS[typed.lower()]


def read_decimal(typed: str) -> str:
    if found := _DECIMAL.fullmatch(typed):
        return "-" * typed.startswith("-") + "0" * found[1].startswith(".") + found[1]
    digits = re.sub(r"^[^\d.-]+|\D+$", "", typed[:100]).replace(",", ".")
    example = digits if _DECIMAL.fullmatch(digits) and not re.search(r",\d{3}\b", typed) else "1234.50"
    fix = f"Write only digits and a decimal point, with no comma, unit or currency sign: {example}"
    raise Fault("bad-number", f"{quoted(typed)} is not a decimal number", fix)


def read_positive_integer(typed: str) -> int:
    if re.fullmatch(r"\+?\d{1,18}", typed, re.ASCII) and int(typed):
        return int(typed)
    grouped = re.fullmatch(r"\D*([1-9]\d{0,2}(?:[,.' \xa0\u202f]?\d{3})*)\D*", typed[:60])
    example = re.sub(r"\D", "", grouped[1]) if grouped else "12000"
    fix = f"Write only digits, such as {example}, or leave the element out."
    raise Fault("bad-number", f"{quoted(typed)} is not a whole number above zero", fix)


def read_date(typed: str) -> str:
    if is_date(typed):
        return typed.replace(" ", "T", 1).replace(" ", "")
    raise Fault("bad-date", f"{quoted(typed)} is not a date", _date_fix(typed))


def _date_fix(typed: str) -> str:
    if re.fullmatch(r"\d{4}-\d\d(-\d\d)?", typed):
        return "The calendar has no such day or month. Check it: the order is year-month-day."
    if is_date(f"{typed}Z"):
        return f"A time needs its offset from UTC: {typed}+01:00, or {typed}Z for UTC itself."
    if found := re.fullmatch(r"(\d\d?)[./-](\d\d?)[./-](\d{4})|(\d{4})[./-](\d\d?)[./-](\d\d?)", typed):
        a, b, year = found.groups()[:3] if found[1] else (found[6], found[5], found[4])
        orders = ((b, a), (a, b)) if found[1] else ((b, a),)
        candidates = dict.fromkeys(f"{year}-{month:0>2}-{day:0>2}" for month, day in orders)
        if dates := list(filter(is_date, candidates)):
            return f"Write year-month-day: {' or '.join(dates)}"
    if meant := suggestions.date(typed):
        return f"Write {meant}, if that is what you mean. A date is a year, year-month or year-month-day."
    return "Write a year (1888), a month (1888-05) or a day (1888-05-17)."


def split_date_range(typed: str) -> Data:
    if found := re.fullmatch(
        r"(\d{4}(?:-\d\d){0,2})? ?(?:[-–—]|to) ?(\d{4}(?:-\d\d){0,2}|present|now)?", typed
    ):
        end = found[2] if found[2] and found[2][0].isdigit() else ""
        fix = f'Put "/" between the start and the end: {found[1] or ""}/{end}'
        raise Fault("bad-date", f"{quoted(typed)} is not a date range", fix)
    start, slash, end = (part.strip() for part in typed.partition("/"))
    if "/" in end or not (start or end):
        raise Fault("bad-date", f"{quoted(typed)} is not a date or a date range", _date_fix(typed))
    if end.lower() in ("present", "now", "today", ".."):
        raise Fault(
            "bad-date", f"{quoted(end)} is not a date", f"If it has not ended, leave the end empty: {start}/"
        )
    if not slash:
        return {"start": read_date(start), "end": start}
    return {"start": start or None, "end": end or None}


def split_coordinates(typed: str) -> Data:
    parts = re.split(r"\s*[,;]\s*|\s+", typed[:200])
    if len(parts) != 2 or not all(map(_DECIMAL.fullmatch, parts)):
        fix = 'Write latitude, then longitude, in degrees with decimal points: "60.17, 24.95".'
        if meant := suggestions.point(typed):
            fix = f"Write degrees with decimal points, and a minus for south and west: {meant}"
        raise Fault("bad-coordinates", f"{quoted(typed)} is not a pair of coordinates", fix)
    return {"latitude": parts[0], "longitude": parts[1]}


def read_language(typed: str) -> str:
    if code := language_code(typed):
        return code
    named = language_named(typed)
    if named:
        fix = f"The code for {language_name(named)} is {named}."
    elif re.search("[,;/ ]", typed):
        fix = f"Put several codes in a list: {suggestions.languages(typed) or '[eng, fre]'}"
    else:
        fix = "Write an ISO 639 code, such as eng, fre or ger."
    raise Fault("unknown-language", f"{quoted(typed)} is not a language code", fix)


def read_days(typed: str) -> list[int]:
    """`mon-fri` gives 1 to 5. A range may continue past Sunday."""
    days = []
    for run in typed.lower().split(","):
        ends = [_day(word.strip()) for word in re.split("[-–]", run)]
        if not all(ends) or len(ends) > 2:
            fix = "Write mon, tue, wed, thu, fri, sat or sun, a range such as mon-fri, or a list: [mon, wed]"
            fix = f"Write {meant}" if (meant := suggestions.days(typed)) else fix
            raise Fault("bad-day", f"{quoted(typed)} is not a day of the week", fix)
        days += [(ends[0] - 1 + n) % 7 + 1 for n in range((ends[-1] - ends[0]) % 7 + 1)]
    return days


def _day(word: str) -> int:
    named = (
        n for n, day in enumerate(_DAYS, 1) if word == str(n) or (len(word) > 1 and day.startswith(word))
    )
    return next(named, 0)


def read_time_range(typed: str) -> str:
    if typed.lower() == "closed":
        return "closed"
    if found := _TIME_RANGE.fullmatch(typed):
        opens, closes = f"{found[1]:0>2}:{found[2]}", f"{found[3]:0>2}:{found[4]}"
        if opens < "24:00" and closes <= "24:00" and opens != closes:
            return f"{opens}-{closes}"
    fix = (
        'Use the 24-hour clock: "09:00-17:00". With a break, write ["09:00-12:00", "13:00-17:00"]. '
        'For the whole day, write "00:00-24:00" or closed.'
    )
    if meant := suggestions.opening(typed):
        fix = f"Use the 24-hour clock, and use a list if there is a break: {meant}"
    raise Fault("bad-hours", f"{quoted(typed)} is not a range of times", fix)


KINDS: dict[str, Callable[[str], Any]] = {
    "string": str,
    "boolean": read_boolean,
    "decimal": read_decimal,
    "positive integer": read_positive_integer,
    "date": read_date,
    "language": read_language,
    "day": read_days,
    "time range": read_time_range,
}
SPLIT: dict[str, Callable[[str], Data]] = {"date_range": split_date_range, "coordinates": split_coordinates}
"""The shapes whose parts may be typed as one text."""
