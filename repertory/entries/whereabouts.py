"""The state, the place and the owner of every record on one day, which depend on the records above it."""

from dataclasses import replace
from datetime import date
from functools import cache

from repertory.entries.inheritance import Inheritance
from repertory.entries.locations import Location, location_of
from repertory.entries.place import Place, in_use
from repertory.entries.status import state_of
from repertory.model.dates import holds
from repertory.model.record import Record
from repertory.model.registry import Registry

_OWNERS = ("is owned by", "is managed by")
_OPERATORS = ("is managed by", "is run by")
UPWARD_TYPES = ("is part of", "is located at", "is owned by", *_OPERATORS)
"""The relations along which a record's entry can take something from records that are further away."""


class Whereabouts:
    def __init__(self, registry: Registry, day: date):
        self._registry, self._day = registry, day
        self.state = cache(lambda record: state_of(record, day))
        self.locations = cache(self._locations)
        self.own_physical = cache(self._own_physical)
        self.physical = Inheritance(self.own_physical, self._physical_hosts, self._is_active)
        self.electronic = Inheritance(self.own_electronic, self._hosts, self._is_active)
        self.people = Inheritance(self.own_people, self._wholes, self._is_active)
        self.pointers = Inheritance(lambda each: "info_pointer" in each.data, self._wholes, self._is_active)
        self._owned = Inheritance(self._owners, self._wholes, self._is_active)

    def related(self, record: Record, *types: str) -> list[Record]:
        return self._registry.related(record, *types, on=self._day)

    def _own_physical(self, record: Record) -> tuple[Location, ...]:
        return in_use([each for each in self.locations(record) if each.is_physical], self.state(record))

    def own_electronic(self, record: Record) -> tuple[Location, ...]:
        return in_use([each for each in self.locations(record) if each.electronic], self.state(record))

    def own_people(self, record: Record) -> list[Record]:
        return [person for person in self.related(record, "has contact") if self._is_active(person)]

    def place(self, record: Record) -> Place:
        """Without its `source`."""
        donor = self.physical.giver(record)
        return Place(self._handed_down(donor, record) if donor else self.own_physical(record))

    def premises(self, record: Record) -> list[Record]:
        """The records at whose place a record is: its host, and so on up to the one that has the address."""
        giver, found = self.physical.giver(record), [record]
        while not self.own_physical(found[-1]) and (giver or not found[1:]):
            hosts = [each for each in self._physical_hosts(found[-1]) if each not in found]
            there = [each for each in hosts if not giver or giver in (each, self.physical.giver(each))]
            if not there:
                break
            found.append(there[0])
        return found[1:]

    def electronic_of(self, record: Record) -> tuple[Location, ...]:
        """The locations that give a record its electronic addresses."""
        donor = self.electronic.giver(record)
        locations = self.dialled(donor or record, self.own_electronic(donor or record))
        return tuple(each for each in locations if each.is_for_visitors or not donor) or locations

    def _handed_down(self, donor: Record, heir: Record) -> tuple[Location, ...]:
        """An heir is not where its donor's invoices go, or where its donor moved after the heir closed."""
        locations = self.own_physical(donor)
        if heir.cls != "collection" and (end := heir.data.get("date_range", {}).get("end")):
            locations = tuple(each for each in locations if each.validity.start[: len(end)] <= end)
        visited = (location for location in locations if location.is_for_visitors)
        return tuple(location.without_postal_addresses() for location in visited) or locations

    def dialled(self, record: Record, locations: tuple[Location, ...]) -> tuple[Location, ...]:
        """A record's locations, with national numbers dialled in the record's country."""
        if all(address.country for location in locations for address in location.electronic):
            return locations
        place = self.place(record)
        country = (
            place.country if all(each.country in ("", place.country) for each in place.addresses) else ""
        )
        return tuple(location.in_country(country) for location in locations)

    def inherited_parts(self, record: Record) -> list[tuple[Record, tuple[Location, ...]]]:
        """Each donor's locations, without the parts that the record does not take from that donor."""
        physical, electronic = self.physical.giver(record), self.electronic.giver(record)
        found = []
        for donor in dict.fromkeys(filter(None, (physical, electronic))):
            places = self._handed_down(donor, record) if donor == physical else ()
            ways = self.electronic_of(record) if donor == electronic else ()
            locations = {each.position: replace(each, electronic=()) for each in places}
            for each in ways:
                is_whole = each.position in locations
                locations[each.position] = (
                    each if is_whole else replace(each, addresses=(), point=None, areas=())
                )
            if locations:
                found.append((donor, tuple(locations.values())))
        return found

    def inactive_owner(self, record: Record) -> Record | None:
        """A part of a collection or a service has the owner of the whole, unless it names its own."""
        if record.cls == "party":
            return None
        donor = self._owned.donor(record)
        owners = self._owners(donor.record if donor else record)
        return owners[0] if owners and not any(map(self._is_active, owners)) else None

    def donors(self, record: Record) -> list[Record]:
        """The records further away whose content a record's entry may show."""
        kinds = (self.physical, self.electronic, self.people, self.pointers)
        found = [*(kind.giver(record) for kind in kinds), self.inactive_owner(record)]
        return [*filter(None, found), *self.own_people(self.people.giver(record) or record)]

    def _locations(self, record: Record) -> list[Location]:
        found = [location_of(each, self._day, n) for n, each in enumerate(record.data.get("location", ()))]
        places = [each.validity for each in found if each.is_physical]
        return [
            replace(each, validity=each.validity.among(places)) if each.validity.may_have_ended else each
            for each in found
        ]

    def _is_active(self, record: Record) -> bool:
        return self.state(record) == "active"

    def _active_first(self, record: Record, *types: str) -> list[Record]:
        found = self.related(record, *types)
        return sorted(found, key=lambda other: not self._is_active(other)) if found[1:] else found

    def _wholes(self, record: Record) -> list[Record]:
        return self._active_first(record, "is part of")

    def _hosts(self, record: Record) -> list[Record]:
        """A part that says where it is located is there, and not at the place of the whole."""
        if record.cls not in ("collection", "service"):
            return self._wholes(record)
        located = self._active_first(record, "is located at")
        return located + self._wholes(record) + self._active_first(record, *_OWNERS)

    def _physical_hosts(self, record: Record) -> list[Record]:
        """What is located at an institution outside the registry is not at its owner's address."""
        links = self._registry.links(record, "is located at")
        held = [link.target for link in links if holds(link.relation, self._day)]
        return [] if held and not any(held) else self._hosts(record)

    def _owners(self, record: Record) -> list[Record]:
        """Who is responsible for a record: its manager, or else its owner, or else its host."""
        if record.cls == "party":
            return [record]
        return (
            self.related(record, *_OPERATORS)
            or self.related(record, "is owned by")
            or self.related(record, "is located at")
            or self._former_owners(record)
        )

    def _former_owners(self, record: Record) -> list[Record]:
        """For a record with no owner now: a whole that is not active, or a former owner that has closed."""
        wholes = self._wholes(record) if record.cls != "collection" else []
        if wholes and not self._is_active(wholes[0]):
            return wholes
        links = self._registry.links(record, "is owned by", *_OPERATORS)
        if any(holds(link.relation, self._day) for link in links):  # an owner outside the registry
            return []
        return [link.target for link in links if link.target and self.state(link.target) == "closed"]
