"""Reads a time zone, and suggests the zones of cities for an abbreviation, an offset or a typo."""

import re
from datetime import datetime, timedelta
from functools import cache

from repertory.model.codes.countries import country_code, country_named
from repertory.model.codes.zones import best_known_first, zone_named, zone_names, zones_by_country
from repertory.model.finding import either, quoted
from repertory.model.spelling import nearest
from repertory.source.schema.scalars import Fault

_OFFSET = re.compile(r"(?:GMT|UTC?|Z)? ?([+−–-]) ?(\d\d?)(?:[:.]?([0-5]\d))?", re.IGNORECASE)
_FIXED = re.compile(r"EST|MST|GMT|Etc/GMT[+-][1-9]\d?")
_SEASONS = (datetime(2026, 1, 15), datetime(2026, 7, 15))
_MAX_CHOICES = 12
_IN_GENERAL = "Write the zone of the nearest large city in your country, such as Europe/Rome or Asia/Tokyo."


def read_time_zone(typed: str) -> str:
    zone = zone_names().get(typed.lower().replace(" ", "_"))
    if zone is None:
        raise Fault("unknown-time-zone", f"{quoted(typed)} is not a time zone", _advice(typed))
    if _FIXED.fullmatch(zone):
        offset = _SEASONS[0].replace(tzinfo=zone_named(zone)).strftime("%z")
        message = f"the time zone {zone} means UTC{offset[:3]}:{offset[3:]} all year, with no summer time"
        raise Fault("fixed-time-zone", message, _advice(zone.removeprefix("Etc/")), kept=zone)
    return zone


def _advice(typed: str) -> str:
    zones = _by_offset(typed) or _by_abbreviation(typed) or _by_name_or_place(typed)
    if len(zones) == 1:
        return f"Write {zones[0]}."
    if not zones:
        return _IN_GENERAL
    others = " Other cities have zones too." * (len(zones) > _MAX_CHOICES)
    choices = either(zones[:_MAX_CHOICES])
    return f"Choose the city whose clocks agree with yours all year.{others} Write {choices}."


def _by_offset(typed: str) -> list[str]:
    """The zones whose standard time has the offset come first, and then those that have it in summer."""
    if not (found := _OFFSET.fullmatch(typed)):
        return []
    offset = timedelta(hours=int(found[2]), minutes=int(found[3] or 0)) * (1 if found[1] == "+" else -1)
    offsets = {
        name: [zone_named(name).utcoffset(day) or timedelta() for day in _SEASONS] for name in _cities()
    }
    standard = [name for name in offsets if min(offsets[name]) == offset]
    in_summer = [name for name in offsets if min(offsets[name]) != offset == max(offsets[name])]
    return standard[: _MAX_CHOICES - 2] + in_summer + standard[_MAX_CHOICES - 2 :]


def _by_abbreviation(typed: str) -> list[str]:
    wanted = typed.upper().replace(".", "")
    return [name for name in _cities() if any(zone_named(name).tzname(day) == wanted for day in _SEASONS)]


def _by_name_or_place(typed: str) -> list[str]:
    """Two letters, such as PT, can be the name of a time and the code of a country."""
    named = _by_name(typed)
    return named[: _MAX_CHOICES // 2] + _by_place(typed) if len(typed) == 2 else named or _by_place(typed)


def _by_name(typed: str) -> list[str]:
    """CLDR's names for the time of a region, such as Eastern, ET or MEZ."""
    from babel import Locale
    from babel.core import get_global

    wanted = {typed.lower(), f"{typed.lower()} time"}
    regions = {
        region
        for language in ("en", "de", "fr")
        for region, names in Locale(language).meta_zones.items()
        if any(str(name).lower() in wanted for kind in names.values() for name in kind.values())
    }
    region_of, aliases = get_global("meta_zones"), get_global("zone_aliases")
    return [
        zone for zone in _cities() if region_of.get(aliases.get(zone, zone), region_of.get(zone)) in regions
    ]


def _by_place(typed: str) -> list[str]:
    """A city, a country, the name that Windows gives to a zone, or a typo."""
    from babel.core import get_global

    city = typed.lower().replace(" ", "_").replace("\\", "/").rpartition("/")[2]
    by_city = {name.lower().rpartition("/")[2]: name for name in _cities()}
    if city in by_city:
        return [by_city[city]]
    if name := get_global("windows_zone_mapping").get(typed):
        return [str(name)]
    if country := country_named(typed) or (len(typed) == 2 and country_code(typed) and typed.upper()):
        return zones_by_country().get(country, [])
    area = typed.lower().rpartition("/")[0]
    similar = [name for name, zone in by_city.items() if zone.lower().startswith(area)]
    meant = nearest(city, similar, len(city) // 4)
    return [by_city[meant]] if meant else []


@cache
def _cities() -> list[str]:
    return best_known_first(dict.fromkeys(zone for zones in zones_by_country().values() for zone in zones))
