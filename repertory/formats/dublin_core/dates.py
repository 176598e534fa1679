"""Chooses the record's own dates among the values of `dc:date`.

Simple Dublin Core has one element for all dates, and repositories also put the time of deposit there.
"""

import re

from repertory.formats.xml.reading import date_in, date_range_in

_TIME = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d?:(\d\d(?::\d\d)?)", re.ASCII)
_FIRST_YEAR_OF_DEPOSITS = "1990"


def deposit_dates(values: list[str], datestamp: str | None) -> list[str]:
    """Return the values that say when the record was deposited, and not when its subject came to be."""
    moments = [value for value in values if _is_a_moment(value, is_alone=len(values) == 1)]
    days = {value[:10] for value in moments} | ({datestamp[:10]} if datestamp and len(values) > 1 else set())
    return [value for value in values if value in moments or date_in(value) in days]


def own_date(values: list[str]) -> str | None:
    """Prefer a year or a period to an exact day, and otherwise take the earliest day."""
    starts = {value: span.get("start", "") for value in values if (span := date_range_in(value))}
    days = [value for value in starts if len(date_in(value) or "") >= len("YYYY-MM-DD")]
    return next(
        (value for value in starts if value not in days), min(days, key=starts.__getitem__, default=None)
    )


def _is_a_moment(value: str, is_alone: bool) -> bool:
    """Some systems write a plain date as its local midnight, which is a whole hour in UTC."""
    time = _TIME.match(value)
    if not time or "/" in value or value[:4] < _FIRST_YEAR_OF_DEPOSITS:
        return False
    return not (is_alone and not time[1].strip("0:"))
