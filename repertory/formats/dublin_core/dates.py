"""Chooses the record's own dates among the values of `dc:date`.

Simple Dublin Core has one element for all dates, and repositories also put the time of deposit there.
"""

import re

from repertory.formats.xml.reading import date_in, date_range_in
from repertory.model.text import Data

_TIME = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d?:(\d\d(?::\d\d)?)", re.ASCII)
_MIDNIGHT = re.compile(r"(\d{4}-\d\d-\d\d)[T ]00:00(?::00(?:\.0+)?)?(?:Z|[-+][\d:]+)?", re.ASCII)
_FIRST_YEAR_OF_DEPOSITS = "1990"


def deposit_dates(values: list[str], datestamp: str | None) -> list[str]:
    """Return the values that say when the record was deposited, and not when its subject came to be."""
    times = [value for value in values if _is_a_recent_time(value)]
    last_day = max(times, default="")[:10]
    # Some systems write a plain date as its local midnight, which is a whole hour in UTC.
    moments = [
        time for time in times if not (_is_a_whole_hour(time) and (len(values) == 1 or time[:10] < last_day))
    ]
    days = {value[:10] for value in moments} | ({datestamp[:10]} if datestamp and len(values) > 1 else set())
    return [value for value in values if value in moments or date_in(value) in days]


def own_date(values: list[str], deposits: list[str]) -> str | None:
    """Choose among the values that are not dates of deposit.

    A registry writes the record's own date first. A repository writes the dates of its handling first, so
    there a period is preferred, and then the earliest date.
    """
    spans = {value: span for value in _about_the_subject(values, deposits) if (span := date_range_in(value))}
    preferred = (
        value for value, span in spans.items() if not (_is_single(span) if deposits else _is_a_day(value))
    )
    return next(preferred, None) or min(
        spans, key=lambda value: _in_order(spans[value]["start"]), default=None
    )


def date_range_of(value: str, cls: str) -> Data:
    """A range of one date would close an institution or a service on that date, so it is only their start."""
    midnight = _MIDNIGHT.fullmatch(value)
    span = date_range_in(midnight[1] if midnight else value)
    return {"start": span["start"]} if cls in ("party", "service") and _is_single(span) else span


def _about_the_subject(values: list[str], deposits: list[str]) -> list[str]:
    """The year or month of the deposit, or a later date, counts only if the record has no other date."""
    rest = [value for value in values if value not in deposits]
    deposited = min(deposits, default="")[:10]
    return [value for value in rest if not (deposited and _is_since(value, deposited))] or rest


def _is_a_day(value: str) -> bool:
    return len(date_in(value) or "") >= len("YYYY-MM-DD")


def _is_single(span: Data) -> bool:
    return bool(span) and span.get("start") == span.get("end")


def _is_since(value: str, day: str) -> bool:
    span = date_range_in(value)
    return _is_single(span) and bool(span["start"] >= day[: len(span["start"])])


def _in_order(date: str) -> tuple[int, str]:
    """A year may have a sign."""
    return int(date[0] + date[1:].partition("-")[0]), date


def _is_a_recent_time(value: str) -> bool:
    return bool(_TIME.match(value)) and "/" not in value and value[:4] >= _FIRST_YEAR_OF_DEPOSITS


def _is_a_whole_hour(value: str) -> bool:
    time = _TIME.match(value)
    return bool(time and not time[1].strip("0:"))
