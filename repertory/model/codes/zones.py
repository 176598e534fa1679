"""The time zones of each country. They come from the tzdata package, so that every machine agrees."""

from collections import defaultdict
from datetime import UTC, datetime, timedelta
from functools import cache
from importlib import resources
from zoneinfo import ZoneInfo

_NOT_LISTED = {"XK": ["Europe/Belgrade"]}


@cache
def zone_named(name: str) -> ZoneInfo:
    with resources.files("tzdata").joinpath(f"zoneinfo/{name}").open("rb") as file:
        return ZoneInfo.from_file(file, key=name)


@cache
def default_zone(of_registry: str, country: str, year: int) -> tuple[str, tuple[str, ...]]:
    """The zone of hours that state none. If it is not one of the country's, also the zones to choose from."""
    zones = zones_by_country().get(country, []) if country else []
    if not zones or of_registry in zones or _canonical(of_registry) in map(_canonical, zones):
        return of_registry, ()
    choices = tuple(zone for zone in zones if first_with_the_same_time(zone, zones, year) == zone)
    return (of_registry, choices) if choices[1:] else (choices[0], ())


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
