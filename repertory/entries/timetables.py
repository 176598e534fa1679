"""Makes the hours of an entry: whom they are for, their time zone, and where their holidays come from."""

from collections.abc import Callable, Iterator
from datetime import date

from repertory.entries.closures import closures_of
from repertory.entries.hours import Hours, Locality, ServiceTimes, Timetable
from repertory.entries.summary import Summary
from repertory.entries.whereabouts import UPWARD_TYPES, Whereabouts
from repertory.model.codes.zones import default_zone
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.service.audiences import other_audiences
from repertory.model.service.hours import week_of
from repertory.model.service.rules import Calendar, algorithm_of
from repertory.model.service.targets import function_token
from repertory.model.text import label_text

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
        has_hours = own and any("hours" in times for times in own.sets)
        candidates = (
            [own] if own and has_hours else [services[each] for each in services if self._is_walk_in(each)]
        )
        public = [
            each for each in candidates if each.is_in_force and any("hours" in s for s in each.public_sets)
        ]
        return Hours(own, tuple(services.values()), public[0] if len(public) == 1 else None)

    def timetable(self, record: Record) -> Timetable | None:
        data = record.data
        if "service_times" not in data:
            return None
        summary, locality = self._summary(record), self.locality(record)
        hosts = self._hosts(record)
        borrowed = [(host, times) for host in hosts for times in _suspensions_of(host)]
        return Timetable(
            summary,
            [*data["service_times"], *(times for _, times in borrowed)],
            data.get("date_range", {}),
            summary.state != "closed" and not self._whereabouts.inactive_owner(record),
            other_audiences(data, algorithm_of(record, self._registry)),
            locality._replace(sources=(*locality.sources, *map(self._summary, hosts))),
            closures_of(record, self._registry, self._day, locality.zone),
            self._day,
            {times["key"]: self._summary(host) for host, times in borrowed},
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
        zone, choices = default_zone(self._registry.settings.time_zone, country, region, self._day.year)
        return Locality(country, region, zone, choices, tuple(asked))

    def _hosts(self, record: Record) -> list[Record]:
        """The parties whose suspensions also close a service."""
        if record.cls != "service" or not self._is_walk_in(record):
            return []
        return [each for each in self._whereabouts.premises(record) if each.cls == "party"]

    def _is_walk_in(self, service: Record) -> bool:
        """The hours of an online catalogue or of a book bus do not say when the building is open."""
        types = {each["value"] for each in service.data.get("type", ())}
        functions = {function_token(label_text(each)) for each in service.data.get("function", ())}
        return (
            not self._whereabouts.own_physical(service)
            and bool(not types or types & _WALK_IN_TYPES)
            and bool(not functions or functions & _WALK_IN_FUNCTIONS)
        )


def _suspensions_of(party: Record) -> Iterator[ServiceTimes]:
    """Sets without hours. A party stays open if only one of two sets with the same dates is suspended."""
    sets = party.data.get("service_times", ())
    for times in (each for each in sets if "suspension" in each):
        pauses = times["suspension"]
        for other in sets if any(week_of(times)) else ():
            if (
                other is not times
                and other.get("date_range") == times.get("date_range")
                and any(week_of(other))
            ):
                shared = [pause["date_range"] for pause in other.get("suspension", ())]
                pauses = [pause for pause in pauses if pause["date_range"] in shared]
        if pauses:
            found: ServiceTimes = {"key": f"{party.key}/{times['key']}", "suspension": pauses}
            if "date_range" in times:
                found["date_range"] = times["date_range"]
            yield found
