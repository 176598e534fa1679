"""Checks the elements that a registry's own profile of ISO 2146 (B.8) requires."""

from collections.abc import Iterator
from typing import Any

from repertory.model.finding import Finding, error
from repertory.model.record import electronic_addresses
from repertory.source.folder import Source
from repertory.source.schema.shapes import element_at, shape_of

_ALWAYS_THERE = ("key", "created", "modified")


def required_elements_are_there(source: Source) -> Iterator[Finding]:
    for record in source.registry.records:
        for name in source.settings.required.get(record.cls, ()) if record.data else ():
            path = name.split(".")
            is_implied = name in _ALWAYS_THERE or (name == "relation" and source.registry.links(record))
            if path[0] == "identifier" and record.repaired:
                continue  # A repaired identifier was typed, even if a clash keeps it from being published.
            if (
                not is_implied
                and not _has(record.data, path)
                and (element := element_at(shape_of(record.cls), path))
            ):
                message = (
                    f"this registry's profile requires {name} in every {record.cls}, but this record has none"
                )
                fix = f'Add "{": ".join(path)}:" and its value. {element.description}'
                yield error("required-by-profile", record.file, tuple(path[:1]), message, fix)


def _has(data: Any, path: list[str]) -> bool:
    if not path:
        return True
    if isinstance(data, list):
        return any(_has(item, path) for item in data)
    if path[0] in data:
        return _has(data[path[0]], path[1:])
    return any(electronic_addresses([data], path[0]))
