"""Merges editions of a record, in the normal form."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from repertory.ingest.drafts import leaves, similarity
from repertory.model.codes.identifiers import identity
from repertory.model.dates import is_active
from repertory.model.service.hours import HOLIDAY, Day
from repertory.model.text import Data
from repertory.source.schema.shapes import shape_of

_WHOLE = {"coordinates", "day", "open", "target"}
"""These elements are replaced whole, because a mix of two editions would be wrong."""
_SETS = {"type", "subject", "language", "function", "relation", "info_pointer"}
"""If both sides add items to these elements, both additions are kept."""
_SHORTHANDS = ("website", "email", "phone", "fax")
_MAX_COMPARISONS = 10_000


class MergeConflict(NamedTuple):
    element: str
    kept: str
    offered: str


def three_way_merge(base: Data, theirs: Data, ours: Data) -> tuple[Data, list[MergeConflict]]:
    """Apply the source's changes (`base` to `theirs`) to `ours`. If both changed a value, ours is kept."""
    conflicts: list[MergeConflict] = []
    return _merge(base, theirs, ours, (), conflicts), conflicts


def _merge(base: Any, theirs: Any, ours: Any, path: tuple[str, ...], conflicts: list[MergeConflict]) -> Any:
    """None stands for an absent element."""
    if theirs in (base, ours):
        return ours
    name = "".join(path[-1:])
    if name not in _WHOLE:
        if isinstance(theirs or ours, list):
            merge = _merge_hours if name == "hours" and ours != base else _merge_lists
            return merge(base or [], theirs or [], ours or [], path, conflicts) or None
        if isinstance(theirs, dict) and isinstance(ours, dict):
            return _merge_parts(base or {}, theirs, ours, path, conflicts)
    if ours == base:
        return theirs
    if name != "region_code":
        conflicts.append(
            MergeConflict(".".join(step for step in path if step != "value"), shown(ours), shown(theirs))
        )
    return ours


def _merge_parts(
    base: Data, theirs: Data, ours: Data, path: tuple[str, ...], conflicts: list[MergeConflict]
) -> Data:
    merged = {
        name: _merge(base.get(name), theirs.get(name), ours.get(name), (*path, name), conflicts)
        for name in ours | theirs
    }
    return {name: value for name, value in merged.items() if value is not None}


def _merge_lists(
    base: list[Any], theirs: list[Any], ours: list[Any], path: tuple[str, ...], conflicts: list[MergeConflict]
) -> list[Any]:
    name = path[-1]
    in_theirs, in_ours = _pairs(base, theirs, name), _pairs(base, ours, name)
    merged, added = list(ours), [item for at, item in enumerate(theirs) if at not in in_theirs.values()]
    for at, item in enumerate(base):
        new, where = theirs[in_theirs[at]] if at in in_theirs else None, _path_of(item, path)
        if at in in_ours:
            merged[in_ours[at]] = _merge(item, new, ours[in_ours[at]], where, conflicts)
        else:
            _merge(item, new, None, where, conflicts)
    # Both sides may have added the same kind of item, such as a missing telephone number.
    had = {_kind(item, name) for item in base}
    own = [
        None if at in in_ours.values() or _kind(item, name) in had else item for at, item in enumerate(ours)
    ]
    both = {} if name in _SETS else _pairs(added, own, name)
    for at, other in both.items():
        merged[other] = _merge(None, added[at], ours[other], _path_of(added[at], path), conflicts)
    merged += [item for at, item in enumerate(added) if at not in both and not _is_present(item, merged)]
    merged = [item for item in merged if item is not None]
    return sorted(merged, key=_shorthand_rank) if name == "electronic_address" and added else merged


def _path_of(item: Any, path: tuple[str, ...]) -> tuple[str, ...]:
    return (*path[:-1], _shorthand(item) or path[-1]) if path[-1] == "electronic_address" else path


def _shorthand(item: Any) -> str:
    """Return the shorthand, such as `phone` for an electronic address that is written `phone: ...`."""
    types = item["type"] if isinstance(item, dict) and item.keys() == {"type", "value"} else []
    return str(types[0]["value"]) if len(types) == 1 and types[0]["value"] in _SHORTHANDS else ""


def _shorthand_rank(item: Data) -> int:
    """Shorthands are read in this order, so they can only be written in this order."""
    return ("", *_SHORTHANDS).index(_shorthand(item))


def _merge_hours(
    base: list[Data],
    theirs: list[Data],
    ours: list[Data],
    path: tuple[str, ...],
    conflicts: list[MergeConflict],
) -> list[Data]:
    """Merge day by day, because the editions may group their days differently."""
    weeks = [_by_day(hours) for hours in (base, theirs, ours)]
    alike: dict[tuple[str, ...], list[Day]] = {}
    days: list[Day] = [*range(1, 8), HOLIDAY]
    for day in days:
        old, new, own = (week.get(day) for week in weeks)
        if times := _merge(old, new, own, (*path, "open"), conflicts):
            alike.setdefault(tuple(times), []).append(day)
    merged = [{"day": days, "open": list(times)} for times, days in alike.items()]
    return ours if _by_day(merged) == weeks[2] else merged


def _by_day(hours: list[Data]) -> dict[Day, list[str]]:
    week: dict[Day, list[str]] = {}
    for item in hours:
        for day in item["day"]:
            week[day] = week.get(day, []) + item["open"]
    return week


def _is_present(item: Any, items: list[Any]) -> bool:
    """Return whether the item is in the list. The same text in another language counts as the same item."""
    if isinstance(item, dict) and "language" in item and "value" in item:
        return any(other and other["value"] == item["value"] for other in items)
    return item in items


def _kind(item: Any, name: str) -> Any:
    """Only items of the same kind are paired, so a telephone number never becomes a website."""
    if not isinstance(item, dict):
        return None
    if name == "identifier":
        return item.get("authority"), is_active(item)
    kinds = {"electronic_address": "type", "relation": "type", "event": "type", "hours": "day"}
    return repr([item.get(part) for part in (kinds.get(name, "role"), "language", "tag")])


def _pairs(old: list[Any], new: list[Any], name: str) -> dict[int, int]:
    """Map each old position to a new one. Equal items are paired first, then the most similar of a kind."""
    places: dict[str, list[int]] = {}
    for at, item in enumerate(new):
        places.setdefault(_signature(item, name), []).append(at)
    pairs = {at: same.pop(0) for at, item in enumerate(old) if (same := places.get(_signature(item, name)))}
    free = sorted(at for rest in places.values() for at in rest if new[at] is not None)
    waiting = [at for at in range(len(old)) if at not in pairs]
    if len(free) * len(waiting) <= _MAX_COMPARISONS:
        alike = [(a, b) for a in waiting for b in free if _kind(old[a], name) == _kind(new[b], name)]
        for a, b in sorted(alike, key=lambda pair: -similarity(old[pair[0]], new[pair[1]])):
            if a not in pairs and b not in pairs.values():
                pairs[a] = b
    return pairs


def _signature(item: Any, name: str) -> str:
    return repr(identity(item) if name == "identifier" and item else sorted(leaves(item)))


def shown(value: Any) -> str:
    """Return only the values of an element, for use in a message."""
    ignored = ("language", "role", "type", "tag", "key", "region_code")
    return ", ".join(
        leaf for names, leaf in leaves([] if value is None else value) if set(names).isdisjoint(ignored)
    )


def combine_rows(cls: str, editions: list[Data]) -> tuple[Data, list[tuple[int, MergeConflict]]]:
    """Combine several rows into one record, with all the values of each repeatable element.

    Each conflict is returned with the position of the edition that caused it.
    """
    record: Data = {}
    conflicts = []
    for name in dict.fromkeys(name for edition in editions for name in edition):
        given = [(at, edition[name]) for at, edition in enumerate(editions) if name in edition]
        if shape_of(cls).elements[name].repeats:
            record[name] = list(_distinct([item for _, items in given for item in items], name))
        else:
            record[name] = first = given[0][1]
            conflicts += [
                (at, MergeConflict(name, shown(first), shown(value))) for at, value in given if value != first
            ]
    return record, conflicts


def _distinct(items: list[Any], name: str) -> Iterator[Any]:
    distinct = {_signature(item, name): item for item in reversed(items)}
    keys = set()
    for position, signature in enumerate(dict.fromkeys(_signature(item, name) for item in items), 1):
        item = distinct[signature]
        if isinstance(item, dict) and "key" in item:
            item = item | {"key": str(position)} if item["key"] in keys else item
            keys.add(item["key"])
        yield item
