"""Checks that `is_active` agrees with the date range beside it."""

from collections.abc import Iterator

from repertory.model.dates import first_day, range_text, timing_of
from repertory.model.finding import ElementPath, Finding, warning
from repertory.model.record import Record
from repertory.model.text import Data
from repertory.source.folder import Source


def flags_agree_with_dates(source: Source) -> Iterator[Finding]:
    """ISO 2146 13.6. This is only a warning, because the result depends on today's date.

    An element whose end date is the current year may be marked either way.
    """
    for record in source.registry.records:
        for path, element in _flagged_and_dated(record):
            dates = element["date_range"]
            is_running = timing_of({"date_range": dates}, source.today) != "past"
            if element["is_active"] and not is_running:
                message = f"this is marked active, but its dates, {range_text(dates)}, have ended"
                fix = 'Delete "is_active: true", or remove the end date.'
            elif not element["is_active"] and ("end" not in dates or source.today < first_day(dates["end"])):
                message = f"this is marked inactive, but its dates, {range_text(dates)}, have not ended"
                fix = 'Give the date on which it ended, or delete "is_active: false".'
            else:
                continue
            yield warning("active-against-dates", record.file, (*path, "is_active"), message, fix)


def _flagged_and_dated(record: Record) -> Iterator[tuple[ElementPath, Data]]:
    if "is_active" in record.data and "date_range" in record.data:
        yield (), record.data
    for name in ("identifier", "name", "relation", "location"):
        for position, element in enumerate(record.data.get(name, ())):
            if "is_active" in element and "date_range" in element:
                yield (name, position), element
