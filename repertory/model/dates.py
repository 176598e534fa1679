"""Dates of any precision, date ranges, and whether something is active (ISO 2146 13.3, 13.6)."""

import calendar
import re
from datetime import UTC, date, datetime
from functools import lru_cache
from typing import Literal, TypedDict

from repertory.model.text import AnyData

Timing = Literal["current", "past", "future"]

_DATE = re.compile(
    r"\d{4}(-\d\d(-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)? ?(Z|[+-]\d\d(:?\d\d)?))?)?)?",
    re.ASCII,
)


class DateRange(TypedDict, total=False):
    start: str
    end: str


def is_date(typed: str) -> bool:
    """A year, a month, a day, or a time with its offset, that the calendar has."""
    try:
        return bool(_DATE.fullmatch(typed) and first_moment(typed))
    except (ValueError, OverflowError):
        return False


def is_yearly(value: str) -> bool:
    """Whether a valid date is a day (`--07-01`) or a month (`--07`) of every year. Only a season has such."""
    return value.startswith("--")


def in_a_leap_year(yearly: str) -> str:
    """`--02-29` as an ordinary date, in a year that has every day."""
    return f"2000{yearly[1:]}"


def first_moment(value: str) -> datetime:
    """When a date begins, in UTC."""
    if len(value) > 10:
        return datetime.fromisoformat(value).astimezone(UTC)
    return datetime(int(value[:4]), int(value[5:7] or 1), int(value[8:10] or 1), tzinfo=UTC)


def first_day(value: str) -> date:
    return first_moment(value[:10]).date()


def last_day(value: str) -> date:
    year, month = int(value[:4]), int(value[5:7] or 12)
    return date(year, month, int(value[8:10] or calendar.monthrange(year, month)[1]))


def ends_before_it_starts(start: str, end: str) -> bool:
    if len(start) > 10 and len(end) > 10:
        return first_moment(end) < first_moment(start)
    return last_day(end) < first_day(start)


def range_text(date_range: AnyData) -> str:
    """As it is typed, and as the Collections Application Profile wants it: `1888/1954`, `1888/`, `1888`."""
    start, end = date_range.get("start", ""), date_range.get("end", "")
    return str(start if start == end else f"{start}/{end}")


@lru_cache(maxsize=1024)
def timestamp(seconds: int) -> str:
    """`2024-01-10T12:00:00Z`."""
    return datetime.fromtimestamp(seconds, UTC).isoformat()[:19] + "Z"


def is_active(element: AnyData) -> bool:
    """Whether an element is not marked inactive and has no end date.

    Errors use this meaning, because no record may become invalid overnight. What is published uses `holds`.
    """
    return element.get("is_active") is not False and "end" not in element.get("date_range", ())


def timing_of(element: AnyData, day: date) -> Timing:
    """Whether an element holds on a day, held before it, or will hold after it."""
    if dates := element.get("date_range"):
        if "start" in dates and day < first_day(dates["start"]):
            return "future"
        if "end" in dates and day > last_day(dates["end"]):
            return "past"
    return "past" if element.get("is_active") is False else "current"


def holds(element: AnyData, day: date) -> bool:
    """Whether an element is not marked inactive, and the day lies within its dates."""
    return timing_of(element, day) == "current"
