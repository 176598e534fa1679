"""The opening hours of a record: its own, and those of the services that it runs."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple, NotRequired, TypedDict

from repertory.entries.summary import Summary
from repertory.entries.values import Description, Notes
from repertory.model.codes.zones import first_with_the_same_time
from repertory.model.dates import DateRange
from repertory.model.service.audiences import Audience
from repertory.model.service.hours import Day, names_holidays
from repertory.model.service.periods import Closure, Period, has_ended, touches
from repertory.model.service.public_holidays import HolidayCalendar, calendar_of
from repertory.model.service.schedule import TimeSet, resumption, suspensions_on, time_sets


class DayHours(TypedDict):
    day: Sequence[Day]
    open: Sequence[str]


class Suspension(TypedDict):
    date_range: DateRange
    notes: NotRequired[Notes]


class ServiceTimes(TypedDict):
    key: str
    description: NotRequired[Sequence[Description]]
    hours: NotRequired[Sequence[DayHours]]
    time_zone: NotRequired[str]
    date_range: NotRequired[DateRange]
    suspension: NotRequired[Sequence[Suspension]]


class Schedule(TypedDict):
    """The hours for the public in one zone. templates/static/js/hours.js works out "open now" from this."""

    zone: str
    closures: list[Period]
    sets: list[TimeSet]


class Locality(NamedTuple):
    """Where a record is, as far as its clocks and its holidays depend on that."""

    country: str
    region: str
    """An ISO 3166-2 code."""
    zone: str
    """The zone of hours that state none."""
    zones_to_choose: tuple[str, ...]
    """The country's zones, if they differ from each other and `zone` is not one of them."""
    sources: tuple[Summary, ...]
    """The other records that were asked, because the record's own place does not say enough."""


class Timetable(NamedTuple):
    """The service times of one service or party."""

    service: Summary
    """The record that states them. For a party's own hours, it is the party."""
    sets: Sequence[ServiceTimes]
    date_range: DateRange
    """The dates of that record."""
    is_in_force: bool
    """False if that record has closed or its owner is not active. Then it is never open."""
    audiences: Mapping[str, Audience]
    """By key, the sets that are not for the public."""
    locality: Locality
    closures: Sequence[Closure]
    day: date
    hosts: Mapping[str, Summary]
    """By key, the party of each set that only repeats that party's suspensions. These sets come last."""

    def zone_of(self, times: ServiceTimes) -> str:
        return times.get("time_zone", self.locality.zone)

    @property
    def zone(self) -> str:
        """The zone of the first hours. It decides which day it is."""
        return self.zone_of(next((times for times in self.sets if "hours" in times), self.sets[0]))

    @property
    def public_sets(self) -> list[ServiceTimes]:
        return [times for times in self.sets if times["key"] not in self.audiences]

    @property
    def time_sets(self) -> list[TimeSet]:
        return time_sets(
            self.sets, [self.zone_of(each) if "hours" in each else self.zone for each in self.sets]
        )

    def sets_from(self, day: date) -> list[ServiceTimes]:
        """The sets that have not ended by a day, and that later hours have not replaced for good."""
        pairs = list(zip(self.sets, self.time_sets, strict=True))
        lasting = [
            each["rank"]
            for times, each in pairs
            if each["week"] and each["period"].keys() == {"start"} and touches(each["period"], day)
            if times["key"] not in self.audiences
        ]
        newest = min(lasting, default=len(pairs))

        def still_matters(times: ServiceTimes, each: TimeSet) -> bool:
            is_replaced = each["week"] and each["rank"] > newest and times["key"] not in self.audiences
            has_more = each["holiday"] is not None or each["suspensions"]
            return not has_ended(each["period"], day) and bool(not is_replaced or has_more)

        return [times for times, each in pairs if still_matters(times, each)]

    def suspensions_from(self, day: date) -> list[tuple[ServiceTimes, Suspension, date | None]]:
        """Those that have not ended, each with its set and, if it holds on the day, the day of resuming."""
        every = self.time_sets
        public = self._for_the_public(every)
        found = []
        for times, each in zip(self.sets, every, strict=True):
            for pause, worked_out in zip(times.get("suspension", ()), each["suspensions"], strict=True):
                if not (has_ended(each["period"], day) or has_ended(worked_out["period"], day)):
                    sets = public if each in public else [each]
                    holds = worked_out in suspensions_on(sets, day)
                    found.append((times, pause, resumption(sets, day) if holds else None))
        return found

    @property
    def names_holidays(self) -> bool:
        return any(map(names_holidays, self.sets))

    @property
    def holidays(self) -> HolidayCalendar | None:
        """It is None if no set has hours for holidays, or if their dates are not known."""
        place = self.locality
        return calendar_of(place.country, place.region, self.day.year) if self.names_holidays else None

    @property
    def schedules(self) -> list[Schedule]:
        """One for each time zone that has hours for the public, and none if the hours are not in force."""
        if not self.is_in_force:
            return []
        by_zone: dict[str, list[TimeSet]] = defaultdict(list)
        shared = []
        for each in self._for_the_public(self.time_sets):
            if each["week"]:
                zone = self.zone_of(self.sets[each["position"]])
                by_zone[first_with_the_same_time(zone, [*by_zone], self.day.year)].append(each)
            else:
                shared.append(each)
        if not by_zone and any(each["holiday"] is not None for each in shared):
            by_zone[self.zone] = []
        yesterday = self.day - timedelta(1)  # It may still be yesterday in this zone.
        closures = [each["period"] for each in self.closures if not has_ended(each["period"], yesterday)]
        return [{"zone": zone, "closures": closures, "sets": own + shared} for zone, own in by_zone.items()]

    def _for_the_public(self, sets: list[TimeSet]) -> list[TimeSet]:
        return [each for each in sets if self.sets[each["position"]]["key"] not in self.audiences]


@dataclass(frozen=True, slots=True)
class Hours:
    own: Timetable | None
    of_services: tuple[Timetable, ...]
    """For a party that has not closed: the timetables in force of the services that it manages or owns."""
    for_visitors: Timetable | None
    """The one timetable that says when the public can come. It is the record's own, if it has one."""

    @property
    def timetables(self) -> tuple[Timetable, ...]:
        return (self.own, *self.of_services) if self.own else self.of_services
