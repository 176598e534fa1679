"""Where a record is and how to reach it, by its own locations or by those that it inherits."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from repertory.entries.addresses import Address, AddressLine
from repertory.entries.locations import PHONES, ElectronicAddress, Location, Point
from repertory.entries.summary import State, Summary


@dataclass(frozen=True, slots=True)
class Place:
    """A part that is not known is None or empty."""

    locations: tuple[Location, ...] = ()
    """The physical locations in use, with the main one first."""
    source: Summary | None = None
    """The record from which they are inherited. It is None if they are the record's own."""

    @property
    def addresses(self) -> list[Address]:
        """The main address comes first."""
        found = [address for location in self.locations for address in location.addresses]
        return sorted(found, key=lambda address: address.is_postal) if found[1:] else found

    @property
    def address(self) -> Address | None:
        return next(iter(self.addresses), None)

    @property
    def points(self) -> list[Point]:
        return list(dict.fromkeys(location.point for location in self.locations if location.point))

    @property
    def point(self) -> Point | None:
        """The point of the main address. It is never the point of another building."""
        main = self.address
        fitting = (each for each in self.locations if not each.addresses or main in each.addresses)
        return next((location.point for location in fitting if location.point), None)

    @property
    def lines(self) -> list[AddressLine]:
        return address.lines if (address := self.address) else []

    @property
    def town(self) -> str:
        return address.town if (address := self.address) else ""

    @property
    def region(self) -> str:
        return address.region_name if (address := self.address) else ""

    @property
    def region_code(self) -> str:
        """If the main address has no region, another address in the same town may."""
        town, country = self.town, self.country
        fitting = (
            each
            for each in self.addresses
            if town in ("", each.town) and country in ("", each.region_code[:2])
        )
        return next((each.region_code for each in fitting if each.region_code), "")

    @property
    def postcode(self) -> str:
        return address.postcode if (address := self.address) else ""

    @property
    def country(self) -> str:
        """If the main address names no country, another address in the same town may."""
        town = self.town
        return next((each.country for each in self.addresses if each.country and town in ("", each.town)), "")


@dataclass(frozen=True, slots=True)
class Contacts:
    electronic: tuple[ElectronicAddress, ...]
    source: Summary | None
    """The record from which the electronic addresses are inherited."""
    people: tuple[Summary, ...]
    """Whom to ask."""
    people_source: Summary | None

    def of_kind(self, *kinds: str) -> list[ElectronicAddress]:
        return [address for address in self.electronic if address.is_a(*kinds)]

    @property
    def phones(self) -> list[ElectronicAddress]:
        return self.of_kind(*PHONES)

    @property
    def emails(self) -> list[str]:
        return [address.text for address in self.of_kind("email")]

    @property
    def websites(self) -> list[str]:
        return [address.text for address in self.of_kind("website")]

    @property
    def own_websites(self) -> list[str]:
        """The website of a parent or a holder is not the record's own address on the web."""
        return [] if self.source else self.websites


class InheritedLocations(NamedTuple):
    """Another record's locations, with only the parts that are inherited (ISO 2146 B.4.2)."""

    source: Summary
    locations: tuple[Location, ...]


def in_use(locations: Sequence[Location], state: State) -> tuple[Location, ...]:
    """Those that hold, the main one first. A closed record has its last ones, and a planned one its first."""
    found = [location for location in locations if location.validity.holds]
    if not found and state == "closed":
        found = _last(location for location in locations if location.validity.timing == "past")
    elif not found and state == "planned":
        future = [location for location in locations if location.validity.timing == "future"]
        found = [each for each in future if each.validity.start == min(f.validity.start for f in future)]
    if found[1:]:
        found.sort(key=lambda location: (not location.is_for_visitors, location.validity.may_have_ended))
    return tuple(found)


def _last(locations: Iterable[Location]) -> list[Location]:
    by_end: dict[str, list[Location]] = {}
    for location in locations:
        by_end.setdefault(location.validity.end or location.validity.start, []).append(location)
    return by_end[max(by_end)] if by_end else []
