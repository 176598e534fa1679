"""The time zones of each country. They come from the tzdata package, so that every machine agrees."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta
from functools import cache
from importlib import resources
from zoneinfo import ZoneInfo

_NOT_LISTED = {"XK": ["Europe/Belgrade"]}
_COUNTRY_OF_REGION = {
    **{"FR-971": "GP", "FR-972": "MQ", "FR-973": "GF", "FR-974": "RE", "FR-976": "YT"},
    **{
        f"FR-{each}": each
        for each in ("BL", "GF", "GP", "MF", "MQ", "NC", "PF", "PM", "RE", "TF", "WF", "YT")
    },
    **{f"US-{each}": each for each in ("AS", "GU", "MP", "PR", "UM", "VI")},
    **{f"NL-{each}": each[:2] for each in ("AW", "BQ1", "BQ2", "BQ3", "CW", "SX")},
    **{"CN-HK": "HK", "CN-MO": "MO", "CN-TW": "TW", "FI-01": "AX", "NO-21": "SJ", "NO-22": "SJ"},
}
_ZONE_OF_ISLANDS = {
    **dict.fromkeys(("ES-CN", "ES-GC", "ES-TF"), "Atlantic/Canary"),
    **{"PT-20": "Atlantic/Azores", "PT-30": "Atlantic/Madeira", "US-HI": "Pacific/Honolulu"},
    **{"EC-W": "Pacific/Galapagos", "NZ-CIT": "Pacific/Chatham"},
}


def own_country_of(region: str) -> str:
    """The ISO 3166-1 code of a region that also has one, such as `RE` for `FR-974`. Otherwise it is empty."""
    return _COUNTRY_OF_REGION.get(region, "")


@cache
def zone_named(name: str) -> ZoneInfo:
    with resources.files("tzdata").joinpath(f"zoneinfo/{name}").open("rb") as file:
        return ZoneInfo.from_file(file, key=name)


@cache
def default_zone(of_registry: str, country: str, region: str, year: int) -> tuple[str, tuple[str, ...]]:
    """The zone of hours that state none. If it is not one of the country's, also the zones to choose from."""
    if region in _ZONE_OF_ISLANDS:
        return _ZONE_OF_ISLANDS[region], ()
    zones = zones_by_country().get(own_country_of(region) or country, []) if country else []
    if not zones or of_registry in zones or _canonical(of_registry) in map(_canonical, zones):
        return of_registry, ()
    zones = best_known_first(zones)
    choices = tuple(zone for zone in zones if first_with_the_same_time(zone, zones, year) == zone)
    return (of_registry, tuple(sorted(choices))) if choices[1:] else (choices[0], ())


def best_known_first(zones: Iterable[str]) -> list[str]:
    """Those that CLDR takes to represent a whole region come first."""
    from babel.core import get_global

    aliases, chosen = get_global("zone_aliases"), set(get_global("windows_zone_mapping").values())
    return sorted(zones, key=lambda zone: chosen.isdisjoint((zone, aliases.get(zone))))


def first_with_the_same_time(zone: str, zones: list[str], year: int) -> str:
    """The first of the zones whose clocks agree with this one's. It is the zone itself if none does."""
    return next(
        (each for each in zones if each == zone or _offsets(each, year) == _offsets(zone, year)), zone
    )


@cache
def _offsets(zone: str, year: int) -> list[timedelta | None]:
    start = datetime(max(2, min(year, 9990)), 1, 1, 12, tzinfo=UTC)
    return [(start + timedelta(days)).astimezone(zone_named(zone)).utcoffset() for days in range(0, 730, 3)]


def _canonical(zone: str) -> str:
    """`US/Eastern` is `America/New_York`."""
    from babel.core import get_global

    return str(get_global("zone_aliases").get(zone, zone))


@cache
def zones_by_country() -> dict[str, list[str]]:
    zones = defaultdict(list)
    for line in resources.files("tzdata").joinpath("zoneinfo/zone.tab").read_text("utf-8").splitlines():
        if not line.startswith("#"):
            country, _, zone = line.split("\t")[:3]
            zones[country].append(zone)
    return _NOT_LISTED | zones


@cache
def zone_names() -> dict[str, str]:
    """Every valid name, by its form in lower case."""
    return {zone.lower(): zone for zone in resources.files("tzdata").joinpath("zones").read_text().split()}
