"""The small values that the parts of an entry share. The dictionaries have the shape of the normal form."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import NamedTuple, NotRequired, Protocol, TypedDict, TypeVar

from repertory.model.dates import DateRange, Timing, first_day, timing_of
from repertory.model.text import Data, Label, LanguageString

Strings = Sequence[LanguageString]
"""One text, in each of its languages."""


class InfoPointer(TypedDict):
    target: Label
    type: NotRequired[Label]


class Notes(TypedDict):
    note: Strings
    info_pointer: NotRequired[Sequence[InfoPointer]]


class Description(TypedDict):
    value: Strings
    role: NotRequired[Label]


class Validity(NamedTuple):
    """When a name, an identifier, a location or a relation holds (ISO 2146 13.3, 13.6)."""

    timing: Timing = "current"
    date_range: DateRange | None = None
    is_active: bool | None = None
    """The flag as it was typed."""
    may_have_ended: bool = False
    """Its last year or month has begun. Of two values that both hold, this is the one being replaced."""

    @property
    def holds(self) -> bool:
        return self.timing == "current"

    def among(self, others: Sequence["Validity"]) -> "Validity":
        """A value that ends in 2026 has ended, once another that begins in 2026 has begun."""
        successors = (each for each in others if each is not self and each.holds and each.start >= self.end)
        return self._replace(timing="past") if self.may_have_ended and any(successors) else self

    @property
    def start(self) -> str:
        return self.date_range.get("start", "") if self.date_range else ""

    @property
    def end(self) -> str:
        return self.date_range.get("end", "") if self.date_range else ""


ALWAYS = Validity()


class _HasValidity(Protocol):
    @property
    def validity(self) -> Validity: ...


_Dated = TypeVar("_Dated", bound=_HasValidity)


def by_timing(values: Iterable[_Dated]) -> list[tuple[_Dated, ...]]:
    """The current, the past and the future values, each in their given order."""
    found: dict[Timing, list[_Dated]] = {"current": [], "past": [], "future": []}
    for value in values:
        found[value.validity.timing].append(value)
    return list(map(tuple, found.values()))


def validity_of(element: Data, day: date) -> Validity:
    dates = element.get("date_range")
    if dates is None and "is_active" not in element:
        return ALWAYS
    may_have_ended = bool(dates and "end" in dates and first_day(dates["end"]) <= day)
    return Validity(timing_of(element, day), dates, element.get("is_active"), may_have_ended)
