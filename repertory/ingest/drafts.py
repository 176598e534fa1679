"""A draft is a record as its source gives it, before it has a key and a file in the registry."""

import hashlib
import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from repertory.model.finding import ElementPath
from repertory.model.text import Data

_TARGETS = {
    "relation": ("target",),
    "access_policy": ("target_party", "target_collection", "target_activity"),
}


@dataclass(eq=False, slots=True)
class Draft:
    cls: str
    claim: str
    """The key that the draft asks for."""
    data: Data
    """The record in the normal form."""
    rows: list[int] = field(default_factory=list)
    key: str = ""
    """The key that the draft is given."""
    digest: str = ""
    pattern: int = 0


def digest_of(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


def leaves(value: Any, names: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], str]]:
    """Yield each plain value, with the names of the elements that lead to it."""
    if isinstance(value, dict):
        for name, member in value.items():
            yield from leaves(member, (*names, name))
    elif isinstance(value, list):
        for item in value:
            yield from leaves(item, names)
    else:
        yield names, str(value)


def similarity(one: Any, other: Any) -> float:
    """Return the fraction of their plain values that the two arguments have in common."""
    first, second = set(leaves(one)), set(leaves(other))
    return len(first & second) / max(len(first | second), 1)


def map_targets(data: Data, change: Callable[[Data], Data]) -> Data:
    """Return the record with `change` applied to the target of each relation and access policy."""

    def apply(target: Any) -> Any:
        return list(map(change, target)) if isinstance(target, list) else change(target)

    changed = {
        element: [
            item | {name: apply(item[name]) for name in names if name in item} for item in data[element]
        ]
        for element, names in _TARGETS.items()
        if element in data
    }
    return data | changed if changed else data


def retargeted(data: Data, key_for: Callable[[str], str]) -> Data:
    """Return the record with each key that it refers to replaced by `key_for(key)`."""
    return map_targets(
        data,
        lambda target: target if "authority" in target else {**target, "value": key_for(target["value"])},
    )


def targets(data: Data) -> list[str]:
    found: list[str] = []

    def note(key: str) -> str:
        found.append(key)
        return key

    retargeted(data, note)
    return found


def without(value: Any, path: ElementPath) -> Any:
    """Return a copy without the value at `path`, and without any container that this leaves empty."""
    step, rest = path[0], path[1:]
    kept = without(value[step], rest) if rest else None
    if isinstance(value, list):
        return value[: int(step)] + ([kept] if kept else []) + value[int(step) + 1 :]
    return {name: kept if name == step else member for name, member in value.items() if kept or name != step}
