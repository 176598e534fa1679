"""The public holidays of a country and region. The `holidays` package is loaded only if it is needed."""

import warnings
from collections.abc import Iterator
from datetime import date
from functools import cache
from typing import Any, NamedTuple

import pycountry

from repertory.model.codes.countries import region_name
from repertory.model.codes.zones import own_country_of

YEARS_AHEAD = 2
"""Holidays are given until the end of this many years after the current one."""


class HolidayCalendar(NamedTuple):
    country: str
    region: str
    """The ISO 3166-2 code of the region whose holidays are included. It is empty for the whole country."""
    stated_region: str
    """The record's region, which may be a part of `region`, or may have no holidays of its own."""
    first: date
    last: date
    """Nothing is known about the days before `first` and after `last`."""

    def names(self, tag: str) -> tuple[dict[date, list[str]], str]:
        """The holidays with their names, and the language of those: that of the tag, or else English."""
        language = _language(self.country, tag)
        days = _holidays(self.country, self.region[3:], self.first.year, self.last.year, language)
        found = {day: names for day, names in days.items() if self.first <= day <= self.last}
        return found, (language or "en").partition("_")[0]

    def regions_that_differ(self) -> list[str]:
        """The codes of the regions that have further holidays, and in which the record may be."""
        regions = [] if self.region else _regions_that_differ(self.country, self.last.year)
        return [each for each in regions if not self.stated_region or self.stated_region in _and_above(each)]


@cache
def calendar_of(country: str, region: str, year: int) -> HolidayCalendar | None:
    """It is None if the package does not have the holidays of that country in that year."""
    rules = _rules(country)
    if rules is None or not rules.start_year < year <= rules.end_year:
        return None
    listed = _listed_region(rules, country, region)
    if (own := own_country_of(region)) and not listed:
        return calendar_of(own, "", year)
    last = date(min(year + YEARS_AHEAD, rules.end_year), 12, 31)
    # On 1 January in UTC, it is still the old year in the Americas.
    return HolidayCalendar(country, listed, region, date(year - 1, 12, 30), last)


@cache
def _rules(country: str) -> Any:
    import holidays

    try:
        return holidays.country_holidays(country) if country else None
    except NotImplementedError:
        return None


def _listed_region(rules: Any, country: str, region: str) -> str:
    """A county has the holidays of the larger region that it is in, as Kent has those of England."""
    listed = {f"{country}-{each}" for each in (*rules.subdivisions, *rules.subdivisions_aliases)}
    return next((each for each in _and_above(region) if each in listed), "")


def _and_above(region: str) -> Iterator[str]:
    while region:
        yield region
        region = _parents().get(region, "")


@cache
def _parents() -> dict[str, str]:
    return {each.code: each.parent_code for each in pycountry.subdivisions if each.parent_code}


def _language(country: str, tag: str) -> str | None:
    rules, wanted = _rules(country), tag.replace("-", "_").replace("zh_Hant", "zh_TW")
    offered: list[str] = sorted(rules.supported_languages, key=lambda each: each != rules.default_language)
    primary = wanted.partition("_")[0]
    for names in ([wanted], ["no", "nb", "nn"] if primary in ("no", "nb", "nn") else [primary], ["en"]):
        for each in offered:
            if each in names or each.partition("_")[0] in names:
                return each
    return offered[0] if offered else None


@cache
def _holidays(
    country: str, region: str, first: int, last: int, language: str | None
) -> dict[date, list[str]]:
    import holidays

    with warnings.catch_warnings(action="ignore"):
        found = holidays.country_holidays(country, region or None, range(first, last + 1), language=language)
    return {day: found.get_list(day) for day in sorted(found)}


@cache
def _regions_that_differ(country: str, year: int) -> list[str]:
    national = _holidays(country, "", year, year, None).keys()
    return [
        f"{country}-{region}"
        for region in _rules(country).subdivisions
        if region_name(f"{country}-{region}")
        and _holidays(country, region, year, year, None).keys() - national
    ]
