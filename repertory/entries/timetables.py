"""Makes the hours of an entry: whom they are for, their time zone, and where their holidays come from."""

from collections.abc import Callable
from datetime import date

from repertory.entries.closures import closures_of
from repertory.entries.hours import Hours, Locality, Timetable
from repertory.entries.summary import Summary
from repertory.entries.whereabouts import UPWARD_TYPES, Whereabouts
from repertory.model.codes.zones import default_zone
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.service.audiences import other_audiences
from repertory.model.service.rules import Calendar

_WALK_IN_TYPES = {"general", "reference"}
_WALK_IN_FUNCTIONS = {"visit", "loan", "reference"}


class Timetables:
    def __init__(
        self, registry: Registry, day: date, whereabouts: Whereabouts, summary: Callable[[Record], Summary]
    ):
        self._registry, self._day, self._whereabouts, self._summary = registry, day, whereabouts, summary

    def hours(self, record: Record) -> Hours:
        is_open_party = record.cls == "party" and self._whereabouts.state(record) != "closed"
        related = self._whereabouts.related(record, "manages", "owns") if is_open_party else ()
        found = ((each, self.timetable(each)) for each in related if each.cls == "service")
        services = {each: timetable for each, timetable in found if timetable and timetable.is_in_force}
        own = self.timetable(record)
        candidates = [own] if own else [services[each] for each in services if self._is_walk_in(each)]
        public = [
            each for each in candidates if each.is_in_force and any("hours" in s for s in each.public_sets)
        ]
        return Hours(own, tuple(services.values()), public[0] if len(public) == 1 else None)

    def timetable(self, record: Record) -> Timetable | None:
        data = record.data
        if "service_times" not in data:
            return None
        summary, locality = self._summary(record), self.locality(record)
        return Timetable(
            summary,
            data["service_times"],
            data.get("date_range", {}),
            summary.state != "closed" and not self._whereabouts.inactive_owner(record),
            other_audiences(data.get("access_policy", ())),
            locality,
            closures_of(record, self._registry, self._day, locality.zone),
            self._day,
        )

    def calendar(self, service: Record) -> Calendar:
        """The dates that a quote depends on. A service has some even if it states no service times."""
        if own := self.timetable(service):
            return Calendar(own.zone, list(own.closures), own.time_sets, own.audiences)
        zone = self.locality(service).zone
        return Calendar(zone, closures_of(service, self._registry, self._day, zone), [], ())

    def locality(self, record: Record) -> Locality:
        """An address such as "Second floor" lacks a country and a region. Those of its host or owner fit."""
        place = self._whereabouts.place(record)
        country, region, asked = place.country, place.region_code, []
        for host in self._whereabouts.related(record, *UPWARD_TYPES) if not (country and region) else ():
            asked.append(self._summary(host))
            other = self._whereabouts.place(host)
            country = country or other.country
            if not region and other.country == country and place.town in ("", other.town):
                region = other.region_code
        zone, choices = default_zone(self._registry.settings.time_zone, country, self._day.year)
        return Locality(country, region, zone, choices, tuple(asked))

    def _is_walk_in(self, service: Record) -> bool:
        """The hours of an online catalogue or of a book bus do not say when the building is open."""
        types, functions = (
            {each["value"] for each in service.data.get(name, ())} for name in ("type", "function")
        )
        return (
            not self._whereabouts.own_physical(service)
            and bool(not types or types & _WALK_IN_TYPES)
            and bool(not functions or functions & _WALK_IN_FUNCTIONS)
        )
