"""From which record another one inherits something that it lacks (ISO 2146 B.4.2)."""

from collections.abc import Callable
from typing import NamedTuple

from repertory.model.record import Record


class Donor(NamedTuple):
    record: Record
    inactive: Record | None
    """The nearest record on the way to the donor, or the donor itself, that has closed or is only planned."""


class Inheritance:
    """The donors of one kind of thing, such as the physical place."""

    def __init__(
        self,
        has: Callable[[Record], object],
        above: Callable[[Record], list[Record]],
        is_active: Callable[[Record], bool],
    ):
        self._has, self._above, self._is_active = has, above, is_active
        self._donors: dict[Record, Donor | None] = {}

    def donor(self, record: Record) -> Donor | None:
        """None for a record that has its own, and for one that has no donor."""
        if record not in self._donors and not self._has(record):
            self._search(record)
        return self._donors.get(record)

    def giver(self, record: Record) -> Record | None:
        """The donor, unless an active record would get something from it that is not current."""
        donor = self.donor(record)
        return donor.record if donor and not (donor.inactive and self._is_active(record)) else None

    def _search(self, record: Record) -> None:
        """The search is depth first. It has its own stack, because a chain may be thousands of parts long."""
        known = self._donors
        known[record] = None
        stack = [(record, self._above(record)[::-1])]
        while stack:
            heir, above = stack[-1]
            if not above or known[heir]:
                stack.pop()
            elif self._has(nearest := above[-1]):
                known[heir] = self._through(nearest, Donor(nearest, None))
            elif nearest in known:
                known[heir] = self._through(above.pop(), known[nearest])
            else:
                known[nearest] = None
                stack.append((nearest, self._above(nearest)[::-1]))

    def _through(self, record: Record, donor: Donor | None) -> Donor | None:
        return donor._replace(inactive=record) if donor and not self._is_active(record) else donor
