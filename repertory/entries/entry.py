"""The entry of one record."""

from collections.abc import Sequence
from dataclasses import dataclass

from repertory.entries.access_rights import AccessRight
from repertory.entries.coverage import Coverage
from repertory.entries.hours import Hours
from repertory.entries.identifiers import Identifiers
from repertory.entries.locations import Location
from repertory.entries.names import Names
from repertory.entries.place import Contacts, InheritedLocations, Place
from repertory.entries.relations import Relations
from repertory.entries.status import Status
from repertory.entries.summary import State, Summary, is_person
from repertory.entries.values import Description, InfoPointer, Notes, Strings
from repertory.model.dates import DateRange
from repertory.model.text import Label, choose, term_of

ABSTRACT_ROLES = ("", "brief", "full")


@dataclass(frozen=True, slots=True)
class Entry:
    """What is true of a record on one day."""

    key: str
    cls: str
    path: str
    names: Names
    identifiers: Identifiers
    types: Sequence[Label]
    status: Status
    date_range: DateRange | None
    place: Place
    contacts: Contacts
    locations: tuple[Location, ...]
    """The record's own locations that are in use, with the main one first."""
    former_locations: tuple[Location, ...]
    future_locations: tuple[Location, ...]
    inherited_locations: tuple[InheritedLocations, ...]
    relations: Relations
    holder: Summary | None
    """For anything but a party: where it is located, or else who owns, manages or runs it."""
    hours: Hours
    coverage: Coverage
    descriptions: Sequence[Description]
    rights: Strings
    access_rights: tuple[AccessRight, ...]
    functions: Sequence[Label]
    protocols: Sequence[Label]
    states_terms: bool
    """Whether a service has access policies or service descriptions."""
    info_pointers: Sequence[InfoPointer]
    info_pointers_source: Summary | None
    """The record from which the pointers are inherited."""
    notes: Notes | None

    @property
    def name(self) -> Strings:
        return self.names.main.text

    @property
    def filing_name(self) -> Strings:
        return self.names.filing

    @property
    def state(self) -> State:
        return self.status.state

    @property
    def is_person(self) -> bool:
        return is_person(self.types)

    @property
    def has_upcoming_changes(self) -> bool:
        will_close = self.status.closes and self.state != "closed"
        return any(
            (
                will_close,
                self.names.future,
                self.identifiers.future,
                self.future_locations,
                self.relations.future,
            )
        )

    @property
    def own_info_pointers(self) -> Sequence[InfoPointer]:
        return () if self.info_pointers_source else self.info_pointers

    @property
    def abstracts(self) -> list[Strings]:
        """The descriptions that say what the record is, with the brief one first."""
        found = [each for each in self.descriptions if term_of(each, "role") in ABSTRACT_ROLES]
        return [each["value"] for each in sorted(found, key=lambda each: term_of(each, "role") != "brief")]

    def described_as(self, role: str) -> list[Strings]:
        return [each["value"] for each in self.descriptions if term_of(each, "role") == role]

    def title(self, languages: Sequence[str] = ()) -> str:
        return choose(self.name, languages)["value"]
