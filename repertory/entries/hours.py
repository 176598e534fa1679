"""The opening hours of a record: its own, and those of the services that it runs."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, NotRequired, TypedDict

from repertory.entries.summary import Summary
from repertory.entries.values import Description, Notes
from repertory.model.dates import DateRange


class DayHours(TypedDict):
    day: Sequence[int]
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


class Timetable(NamedTuple):
    """The service times of one service."""

    service: Summary
    sets: Sequence[ServiceTimes]
    date_range: DateRange
    """The dates of the service itself."""
    is_in_force: bool
    """False if the service has closed or its owner is not active. Then it is never open."""


@dataclass(frozen=True, slots=True)
class Hours:
    own: Timetable | None
    of_services: tuple[Timetable, ...]
    """For a party that has not closed: the timetables in force of the services that it manages or owns."""
