"""Which record replaced which. Folded keys are used, so that deleted records are covered too."""

from collections import defaultdict
from collections.abc import Callable, Iterable

from repertory.model.record import Record
from repertory.model.spelling import fold

SUCCESSION_TYPES = ("replaces", "is replaced by")


class Succession:
    """The `replaces` and `is replaced by` relations of some records or versions of records."""

    def __init__(self, records: Iterable[Record]):
        self._successors: dict[str, set[str]] = defaultdict(set)
        self._predecessors: dict[str, set[str]] = defaultdict(set)
        for record in records:
            for relation in record.data.get("relation", ()):
                type_, target = relation["type"]["value"], relation["target"]
                if type_ == "replaces" and "authority" not in target:
                    self._add(fold(target["value"]), fold(record.key))
                elif type_ == "is replaced by" and "authority" not in target:
                    self._add(fold(record.key), fold(target["value"]))

    def _add(self, old: str, new: str) -> None:
        if old != new:
            self._successors[old].add(new)
            self._predecessors[new].add(old)

    def successors(self, key: str) -> list[str]:
        return sorted(self._successors.get(key, ()))

    def predecessors(self, key: str) -> list[str]:
        return sorted(self._predecessors.get(key, ()))

    def heirs(self, key: str, ends_here: Callable[[str], object]) -> list[str]:
        """Return the first key on each chain of successors for which `ends_here` is true."""
        seen, waiting = {key}, [key]
        found: list[str] = []
        while waiting:
            for successor in self._successors.get(waiting.pop(), ()):
                if successor not in seen:
                    seen.add(successor)
                    (found if ends_here(successor) else waiting).append(successor)
        return sorted(found)

    def descends(self, key: str, ancestor: str) -> bool:
        return key in self._successors.get(ancestor, ()) or bool(self.heirs(ancestor, key.__eq__))
