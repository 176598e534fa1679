"""The entries of a registry on one day. Each is made when it is first asked for."""

from datetime import date
from functools import cache, lru_cache
from itertools import filterfalse

from repertory.entries.access_rights import AccessRight, policies_of
from repertory.entries.coverage import coverage_of
from repertory.entries.entry import Entry
from repertory.entries.identifiers import identifiers_of
from repertory.entries.locations import Location
from repertory.entries.names import names_of
from repertory.entries.place import Contacts, InheritedLocations, Place, in_use
from repertory.entries.relations import Relation, Relations
from repertory.entries.status import Status, is_withdrawn
from repertory.entries.summary import Summary
from repertory.entries.timetables import Timetables
from repertory.entries.values import by_timing, validity_of
from repertory.entries.whereabouts import Whereabouts
from repertory.model.record import Record
from repertory.model.registry import Link, Registry, must_be_a_key, own_handles

_HOLDERS = ("is located at", "is owned by", "is managed by", "is run by")
_SUCCESSORS = ("is replaced by", "is absorbed by")


class Entries:
    def __init__(self, registry: Registry, day: date):
        self.registry, self.day = registry, day
        self.whereabouts = Whereabouts(registry, day)
        self._entry = lru_cache(maxsize=1024)(self._make_entry)
        self._summary = cache(self._make_summary)
        self.timetables = Timetables(registry, day, self.whereabouts, self._summary)
        self._policies = cache(policies_of)

    @staticmethod
    def published(registry: Registry, day: date) -> "Entries":
        """The entries of all records but the withdrawn ones."""
        return Entries(Registry(registry.settings, filterfalse(is_withdrawn, registry.records), day), day)

    def __getitem__(self, record: Record) -> Entry:
        return self._entry(record)

    def summary(self, record: Record) -> Summary:
        return self._summary(record)

    def record(self, entry: Entry | Summary) -> Record:
        found = self.registry.get(entry.key)
        assert found, "an entry is made from a record"
        return found

    def related(self, record: Record, *types: str) -> list[Record]:
        """The other ends of a record's current relations, for a walk that needs no whole entries."""
        return self.whereabouts.related(record, *types)

    def _summary_if(self, record: Record | None) -> Summary | None:
        return self._summary(record) if record else None

    def _make_summary(self, record: Record) -> Summary:
        state, place = self.whereabouts.state(record), self.whereabouts.place(record)
        names = names_of(record, self.day, state == "active")
        return Summary(
            record.key,
            record.cls,
            record.path,
            names.main.text,
            names.filing,
            record.data.get("type", ()),
            state,
            identifiers_of(record, self.day).isci if record.cls == "collection" else None,
            place.town,
            place.country,
        )

    def _make_entry(self, record: Record) -> Entry:
        data, whereabouts = record.data, self.whereabouts
        relations = self._relations(record)
        status = self._status(record, relations)
        own = whereabouts.dialled(record, tuple(whereabouts.locations(record)))
        used = self._in_use(record, own)
        unused = [each for each in own if each not in used]
        pointers = whereabouts.pointers.giver(record)
        return Entry(
            key=record.key,
            cls=record.cls,
            path=record.path,
            names=names_of(record, self.day, status.is_active),
            identifiers=identifiers_of(record, self.day),
            types=data.get("type", ()),
            status=status,
            date_range=data.get("date_range"),
            place=self._place(record),
            contacts=self._contacts(record),
            locations=used,
            former_locations=tuple(each for each in unused if each.validity.timing == "past"),
            future_locations=tuple(each for each in unused if each.validity.timing == "future"),
            inherited_locations=self._inherited_locations(record),
            relations=relations,
            holder=None if record.cls == "party" else next(iter(relations.targets(*_HOLDERS)), None),
            hours=self.timetables.hours(record),
            coverage=coverage_of(record),
            descriptions=data.get("description", ()),
            rights=data.get("rights", ()),
            access_rights=self._access_rights(record) if record.cls == "collection" else (),
            functions=data.get("function", ()),
            protocols=[each["protocol"] for each in data.get("protocol_information", ())],
            states_terms="access_policy" in data or "service_description" in data,
            info_pointers=(pointers or record).data.get("info_pointer", ()),
            info_pointers_source=self._summary_if(pointers),
            notes=data.get("notes"),
        )

    def _relations(self, record: Record) -> Relations:
        links = filter(self._is_published, self.registry.links(record))
        return Relations(*by_timing(map(self._relation, links)))

    def _relation(self, link: Link) -> Relation:
        written = link.relation
        return Relation(
            link.type,
            self._summary_if(link.target),
            written["target"],
            written.get("qualifier", ()),
            validity_of(written, self.day),
            written.get("notes"),
        )

    def _is_published(self, link: Link) -> bool:
        """A key that leads nowhere is that of a withdrawn record. Only its successor may still name it."""
        return bool(link.target) or link.type == "replaces" or not must_be_a_key(link.relation["target"])

    def _status(self, record: Record, relations: Relations) -> Status:
        state = self.whereabouts.state(record)
        dates = record.data.get("date_range", {}) if record.cls != "collection" else {}
        # A record that is marked inactive before its end date did not close on that date.
        is_dated = state != "closed" or validity_of(record.data, self.day).may_have_ended
        # The date of a succession says when it happened, and a relation that has such a date has "ended".
        happened = (
            each for each in (*relations.current, *relations.ended) if each.validity.is_active is not False
        )
        successors = (each.target for each in happened if each.type in _SUCCESSORS)
        return Status(
            state,
            dates.get("start") if state == "planned" else None,
            dates.get("end") if is_dated else None,
            tuple({each.key: each for each in filter(None, successors)}.values()),
            self._summary_if(self.whereabouts.inactive_owner(record)) if state != "closed" else None,
        )

    def _in_use(self, record: Record, own: tuple[Location, ...]) -> tuple[Location, ...]:
        whereabouts = self.whereabouts
        kinds = (whereabouts.own_physical(record), whereabouts.own_electronic(record), in_use(own, "active"))
        return tuple(own[n] for n in dict.fromkeys(each.position for kind in kinds for each in kind))

    def _place(self, record: Record) -> Place:
        locations = self.whereabouts.place(record).locations
        return Place(
            locations, self._summary_if(self.whereabouts.physical.giver(record) if locations else None)
        )

    def _contacts(self, record: Record) -> Contacts:
        whereabouts = self.whereabouts
        donor = whereabouts.electronic.giver(record)
        employer = whereabouts.people.giver(record)
        return Contacts(
            tuple(
                address for location in whereabouts.electronic_of(record) for address in location.electronic
            ),
            self._summary_if(donor),
            tuple(map(self._summary, whereabouts.own_people(employer or record))),
            self._summary_if(employer),
        )

    def _inherited_locations(self, record: Record) -> tuple[InheritedLocations, ...]:
        parts = self.whereabouts.inherited_parts(record)
        return tuple(InheritedLocations(self._summary(donor), locations) for donor, locations in parts)

    def _access_rights(self, collection: Record) -> tuple[AccessRight, ...]:
        return tuple(
            AccessRight(self._summary(service), words)
            for service in self.related(collection, "is available via")
            for named, words in self._policies(service)
            if not named or not named.isdisjoint(own_handles(collection))
        )
