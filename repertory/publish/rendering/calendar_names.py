"""Localized names of public holidays, and of the days that recur every year."""

import re
from functools import lru_cache

from babel import Locale

from repertory.model.dates import first_day, in_a_leap_year
from repertory.model.service.public_holidays import HolidayCalendar
from repertory.publish.rendering.local_names import locale_of
from repertory.publish.rendering.localizer import Localizer

_QUALIFIED = re.compile(r"(.+?)(?: \((observed|estimated)\))?")


@lru_cache(maxsize=4096)
def yearly_date_words(value: str, language: str) -> str:
    """`1 July` for `--07-01`, and `July` for `--07`."""
    from babel.dates import format_skeleton

    locale = Locale("en", "001") if language == "eng" else locale_of(language)
    return format_skeleton("MMMMd" if value[4:] else "MMMM", first_day(in_a_leap_year(value)), locale=locale)


def holiday_names(calendar: HolidayCalendar, localizer: Localizer) -> dict[str, list[tuple[str, str]]]:
    """By day, each name with its language.

    If the `holidays` package lacks the site's language for a country, the site's own words may have the name.
    """
    days, tag = calendar.names(localizer.tag)
    return {str(day): [_translated(name, tag, localizer) for name in names] for day, names in days.items()}


def _translated(name: str, tag: str, localizer: Localizer) -> tuple[str, str]:
    found = _QUALIFIED.fullmatch(name)
    if tag != "en" or not found or (own := localizer.translate_plain(f"{found[1]}|a holiday")) == found[1]:
        return name, tag
    if found[2] == "observed":
        own = localizer.translate_plain("{name} (observed)", name=own)
    elif found[2]:
        own = localizer.translate_plain("{name} (estimated)", name=own)
    return own, localizer.tag
