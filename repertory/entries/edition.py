"""A checked registry as it is published: its records with their addresses and dates."""

from dataclasses import dataclass
from datetime import UTC, date, datetime
from functools import cached_property

from repertory.model.dates import timestamp
from repertory.model.history import History
from repertory.model.record import FORMAT, Record
from repertory.model.registry import Link, Registry
from repertory.model.settings import Settings
from repertory.model.spelling import fold
from repertory.model.text import Data


@dataclass(eq=False)
class Edition:
    registry: Registry
    history: History

    @property
    def settings(self) -> Settings:
        return self.registry.settings

    @cached_property
    def today(self) -> date:
        return datetime.fromtimestamp(self.history.now, UTC).date()

    def url(self, path: str) -> str:
        """The whole address of a path of the site; without `base_url`, the address from the root."""
        return (self.settings.base_url or "/") + path

    def created(self, record: Record) -> str:
        return record.data.get("created") or timestamp(self.history.versions[fold(record.key)][0][0])

    def modified(self, record: Record) -> str:
        return record.data.get("modified") or timestamp(self.changed_at(record))

    def changed_at(self, record: Record) -> int:
        """When the record itself last changed on the published branch, whatever it says of itself."""
        return self.history.versions[fold(record.key)][-1][0]

    def normal_form(self, record: Record) -> Data:
        """`record.json`."""
        derived: Data = {
            "url": self.url(record.path),
            "relation": [_as_relation(link) for link in self.registry.links(record) if link.is_derived],
        }
        for element in ("location", "info_pointer"):
            if inherited := self.registry.inherited(record, element):
                derived[element] = inherited.values
                derived.setdefault("inherited_from", {})[element] = inherited.source.key
        dates = {"created": self.created(record), "modified": self.modified(record)}
        return {
            "format": FORMAT,
            "class": record.cls,
            "key": record.key,
            **record.data,
            **dates,
            "derived": derived,
        }


def _as_relation(link: Link) -> Data:
    assert link.target, "a derived link comes from a record"
    return {**link.relation, "type": {"value": link.type}, "target": {"value": link.target.key}}
