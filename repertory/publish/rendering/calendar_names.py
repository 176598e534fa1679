"""Localized names of public holidays."""

import re

from repertory.model.service.public_holidays import HolidayCalendar
from repertory.publish.rendering.localizer import Localizer

_QUALIFIED = re.compile(r"(.+?)(?: \((observed|estimated)\))?")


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
