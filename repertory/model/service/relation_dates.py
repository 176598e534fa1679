"""The days on which the records above a record, or the relations that lead to them, begin or end."""

from collections.abc import Sequence
from datetime import date, timedelta

from repertory.model.dates import first_day, last_day
from repertory.model.record import Record
from repertory.model.registry import Registry

_MAX_RECORDS = 50


def days_of_change(record: Record, registry: Registry, types: Sequence[str]) -> list[date]:
    """Follows relations of these types, whatever their dates are, to the nearest records."""
    found, ranges = [record], []
    for each in found:
        for link in registry.links(each, *types):
            ranges.append(link.relation.get("date_range", {}))
            if link.target and len(found) < _MAX_RECORDS and link.target not in found:
                found.append(link.target)
                ranges.append(link.target.data.get("date_range", {}))
    starts = {first_day(dates["start"]) for dates in ranges if "start" in dates}
    ends = {last_day(dates["end"]) for dates in ranges if "end" in dates}
    return sorted((starts | {day + timedelta(1) for day in ends - {date.max}}) - {date.min})
