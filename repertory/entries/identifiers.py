"""The identifiers of a record, and which of them are in use."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from repertory.entries.values import Notes, Validity, by_timing, validity_of
from repertory.model.codes.identifiers import resolver_url, shown
from repertory.model.record import Record
from repertory.model.text import Data, Label


class Identifier(NamedTuple):
    label: Label
    roles: Sequence[Label]
    is_default: bool
    validity: Validity
    notes: Notes | None

    @property
    def value(self) -> str:
        return self.label["value"]

    @property
    def authority(self) -> str:
        return self.label.get("authority", "")

    @property
    def text(self) -> str:
        """As it is cited: `ISIL DE-1`."""
        return shown(self.label)

    @property
    def url(self) -> str | None:
        return resolver_url(self.label)


@dataclass(frozen=True, slots=True)
class Identifiers:
    current: tuple[Identifier, ...] = ()
    former: tuple[Identifier, ...] = ()
    future: tuple[Identifier, ...] = ()

    @property
    def current_and_former(self) -> tuple[Identifier, ...]:
        return self.current + self.former

    def in_use(self, authority: str) -> str | None:
        """The value that an authority's identifier has today: the default one, where there are several."""
        found = [each for each in self.current if each.authority == authority]
        if not found:
            return None
        return min(found, key=lambda each: (each.validity.may_have_ended, not each.is_default)).value

    @property
    def isil(self) -> str | None:
        return self.in_use("ISIL")

    @property
    def isci(self) -> str | None:
        return self.in_use("ISCI")


def identifiers_of(record: Record, day: date) -> Identifiers:
    return Identifiers(*by_timing(_identifier(given, day) for given in record.data.get("identifier", ())))


def _identifier(given: Data, day: date) -> Identifier:
    label: Label = {"value": given["value"]}
    if "authority" in given:
        label["authority"] = given["authority"]
    validity = validity_of(given, day)
    return Identifier(
        label, given.get("role", ()), given.get("is_default", False), validity, given.get("notes")
    )
