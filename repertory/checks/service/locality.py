"""Warns where the time zone or the public holidays of some hours cannot be told from the record's place."""

import re
from collections.abc import Iterator

from repertory.entries.builder import Entries
from repertory.entries.hours import Timetable
from repertory.model.codes.countries import country_name, region_name
from repertory.model.codes.zones import first_with_the_same_time, own_country_of
from repertory.model.finding import ElementPath, Finding, either, warning
from repertory.model.service.hours import HOLIDAY, names_holidays
from repertory.source.folder import Source

_MAX_SHOWN = 8


def hours_have_a_zone_and_holidays(source: Source, entries: Entries) -> Iterator[Finding]:
    unread = {
        each.file
        for each in source.findings
        if each.severity == "error" and "time_zone" in (*each.path, *re.findall(r"\w+", each.fix))
    }
    for record in entries.registry.records:
        sets = record.data.get("service_times", ())
        if any("time_zone" not in times or names_holidays(times) for times in sets):
            timetable = entries.timetables.timetable(record)
            if timetable and timetable.is_in_force:
                if record.file not in unread:
                    yield from _zone_is_known(record.file, timetable)
                yield from _holidays_are_known(record.file, timetable)


def _zone_is_known(file: str, timetable: Timetable) -> Iterator[Finding]:
    place = timetable.locality
    stated = list(dict.fromkeys(times["time_zone"] for times in timetable.sets if "time_zone" in times))
    if stated and first_with_the_same_time(place.zone, stated, timetable.day.year) not in stated:
        reason, choices = "but the other hours of this record are not", stated
    elif place.zones_to_choose:
        area = country_name(own_country_of(place.region) or place.country)
        reason, choices = (
            f"which is not a zone of {area}",
            stated or [*place.zones_to_choose],
        )
    else:
        return
    message = f"these hours have no time zone, so they are taken to be in {place.zone}, {reason}"
    fix = f'Add "time_zone: {choices[0]}" beside hours.'
    if choices[1:]:
        fix = "Add time_zone beside hours. Choose the city whose clocks agree with yours all year: "
        fix += f"{either(choices)}."
    for n, times in enumerate(timetable.sets):
        if "hours" in times and "time_zone" not in times:
            yield warning("missing-time-zone", file, ("service_times", n, "hours"), message, fix)


def _holidays_are_known(file: str, timetable: Timetable) -> Iterator[Finding]:
    if not timetable.names_holidays:
        return
    country, calendar, path = timetable.locality.country, timetable.holidays, _first_holiday(timetable)
    if not country:
        message = "this record has no country, so the dates of its public holidays are not known"
        fix = "Add the country to the address, as in location: {address: {country: DE}}"
        yield warning("unknown-holidays", file, path, message, fix)
    elif not calendar:
        message = f"the dates of the public holidays of {country_name(country)} are not known"
        fix = "Delete holiday, and list the days under suspension, as in suspension: [--01-01, --12-25]"
        yield warning("unknown-holidays", file, path, message, fix)
    elif regions := calendar.regions_that_differ():
        message = (
            f"only the holidays of all of {country_name(country)} are counted, but some regions have more"
        )
        examples = _listed([f"{code} ({region_name(code)})" for code in regions])
        fix = f"Give the region in the address. The regions with more holidays are {examples}."
        yield warning("holidays-need-region", file, path, message, fix)


def _first_holiday(timetable: Timetable) -> ElementPath:
    return next(
        ("service_times", n, "hours", position, "day")
        for n, times in enumerate(timetable.sets)
        for position, hours in enumerate(times.get("hours", ()))
        if HOLIDAY in hours["day"]
    )


def _listed(values: list[str]) -> str:
    rest = f" and {len(values) - _MAX_SHOWN} more" if values[_MAX_SHOWN:] else ""
    return ", ".join(values[:_MAX_SHOWN]) + rest
