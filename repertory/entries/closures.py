"""The periods in which a party or a service does not operate at all, on any day and not only today.

A page is read long after it was built, and a quote can be for any day, so both need the dates.
"""

from collections.abc import Iterator
from datetime import date

from repertory.entries.whereabouts import UPWARD_TYPES, Whereabouts
from repertory.model.dates import first_day
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.service.periods import Closure, Period, midnight_of, period_of
from repertory.model.service.relation_dates import days_of_change


def closures_of(record: Record, registry: Registry, today: date, zone: str) -> list[Closure]:
    return [*_own(record, today, zone), *(_of_owners(record, registry) if record.cls != "party" else ())]


def _own(record: Record, today: date, zone: str) -> Iterator[Closure]:
    dates = record.data.get("date_range", {})
    period = period_of(dates, zone)
    if "start" in period:
        yield {"code": "not-started", "period": {"end": period["start"]}, "date": dates["start"]}
    has_ended = "end" in dates and first_day(dates["end"]) <= today
    if has_ended or ("end" in period and record.data.get("is_active") is not False):
        yield {"code": "ended", "period": {"start": period["end"]}, "date": dates["end"]}
    if record.data.get("is_active") is False:  # The flag holds today, even if the end date has not passed.
        yield {"code": "ended", "period": {"start": midnight_of(today)} if has_ended else {}}


def _of_owners(record: Record, registry: Registry) -> Iterator[Closure]:
    days = days_of_change(record, registry, UPWARD_TYPES)
    for start, end in zip([date.min, *days], [*days, None], strict=True):
        whereabouts = Whereabouts(registry, start)
        if owner := whereabouts.inactive_owner(record):
            period: Period = {"start": midnight_of(start)}
            if end:
                period["end"] = midnight_of(end)
            is_planned = whereabouts.state(owner) == "planned"
            yield {
                "code": "owner-planned" if is_planned else "owner-closed",
                "period": period,
                "owner": owner.key,
            }
