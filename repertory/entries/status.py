"""Whether the thing that a record describes exists today, and whether the record is published."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date

from repertory.entries.summary import State, Summary
from repertory.model.dates import timing_of
from repertory.model.record import Record
from repertory.model.text import Data

_STATES: dict[str, State] = {"current": "active", "future": "planned", "past": "closed"}
_WITHDRAWING = {("record status", "deleted"), ("review status", "rejected")}


@dataclass(frozen=True, slots=True)
class Status:
    state: State
    opens: str | None
    """The date on which a planned record begins."""
    closes: str | None
    """The date on which it closed, or will close."""
    successors: tuple[Summary, ...]
    inactive_owner: Summary | None
    """The party that is responsible for it, if that party has closed or is only planned."""

    @property
    def is_active(self) -> bool:
        return self.state == "active"


def state_of(record: Record, day: date) -> State:
    """A collection's dates say when it was accumulated (ISO 27730 5.2.2), so only its flag can close it."""
    if is_withdrawn(record):
        return "withdrawn"
    if record.cls == "collection":
        return "closed" if record.data.get("is_active") is False else "active"
    return _STATES[timing_of(record.data, day)]


def is_withdrawn(record: Record) -> bool:
    """ISO 2146 14.2. Of several statuses of one type, the latest counts."""
    statuses = record.data.get("record_details", {}).get("status")
    if not statuses:
        return False
    by_type = defaultdict(list)
    for status in statuses:
        by_type[status["type"]["value"]].append(status)
    latest = {type_: _latest(given)["value"]["value"] for type_, given in by_type.items()}
    return not _WITHDRAWING.isdisjoint(latest.items())


def _latest(statuses: list[Data]) -> Data:
    """By date if they all have one, and otherwise by position."""
    is_dated = all("date" in status for status in statuses)
    return max(reversed(statuses), key=lambda status: status["date"] if is_dated else "")
