"""Resolves the targets in a feed's records to local keys, or else to references outside the registry."""

from collections.abc import Mapping
from dataclasses import dataclass

from repertory.ingest.drafts import map_targets
from repertory.model.registry import Registry
from repertory.model.spelling import fold
from repertory.model.text import Data
from repertory.model.web import is_uri


@dataclass(frozen=True, slots=True)
class Linker:
    keys: Mapping[str, str]
    """The local key for each of the source's keys (folded or not) and OAI identifiers."""
    outside: str
    """The authority given to a key that the source refers to but has not delivered yet."""
    registry: Registry | None
    """Where else to look for a bare key. It is None in a harvest, whose keys apply only to their source."""

    def from_feed(self, data: Data) -> Data:
        return map_targets(data, self._target)

    def from_ledger(self, data: Data, removed: Mapping[str, str]) -> Data:
        """Relink a record from an earlier run.

        `removed` maps each deleted local key, folded, to the source's key.
        """

        def again(target: Data) -> Data:
            value, authority = target["value"], target.get("authority")
            if authority is None and fold(value) in removed:
                return self._external_reference(removed[fold(value)])
            is_unlinked = authority == self.outside or (authority is None and is_uri(value))
            return self._target({"value": value}) if is_unlinked else target

        return map_targets(data, again)

    def _target(self, target: Data) -> Data:
        if "authority" in target:
            return target
        value = target["value"]
        if key := self.keys.get(value) or self.keys.get(fold(value)):
            return target if fold(key) == fold(value) else {**target, "value": key}
        return target if self.registry and self.registry.get(value) else self._external_reference(value)

    def _external_reference(self, key: str) -> Data:
        return {"value": key} if is_uri(key) else {"value": key, "authority": self.outside}
