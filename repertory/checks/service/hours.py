"""Warns about opening hours that are valid, but probably not what the writer meant."""

import re
from collections.abc import Iterator

from repertory.model.finding import Finding, warning
from repertory.model.record import Record

_TWELVE_HOUR_CLOCK = re.compile(r"(0[7-9]|1[0-2]):\d\d-0([3-9])(:\d\d)")


def hours_are_on_the_24_hour_clock(record: Record) -> Iterator[Finding]:
    for n, times in enumerate(record.data.get("service_times", ())):
        for position, hours in enumerate(times.get("hours", ())):
            for opening in hours["open"]:
                if (found := _TWELVE_HOUR_CLOCK.fullmatch(opening)) and opening[6:] < opening[:5]:
                    message = (
                        f'"{opening}" means open through the night, until {opening[6:]} the next morning'
                    )
                    fix = f'If it closes the same day, write "{opening[:6]}{int(found[2]) + 12}{found[3]}".'
                    path = ("service_times", n, "hours", position, "open")
                    yield warning("twelve-hour-clock", record.file, path, message, fix)
