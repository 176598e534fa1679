"""A record's relations in both directions, in groups, and its parts as a tree."""

from collections import deque
from typing import NamedTuple

from repertory.entries.builder import Entries
from repertory.entries.entry import Entry
from repertory.entries.relations import Relation
from repertory.entries.summary import Summary
from repertory.model.record import FOLDERS
from repertory.publish.pages.browse.paths import term_slug
from repertory.publish.rendering.localizer import Localizer

MAX_SHOWN = 30
"""Of one group, on the record's own page. A longer group has pages of its own."""
MAX_IN_TREE = 100
MAX_TREE_DEPTH = 5
_PARTS = "has part"
_OWN_SECTIONS = ("collection", "service")
Member = list[Relation]
"""The relations that lead to one other end."""


class RelationGroup(NamedTuple):
    name: str
    """`parts`, `collections`, `services`, or `type/` and the slug of a relation type."""
    type: str
    """It is empty for a group that holds one class of records, whatever the relation."""
    members: list[Member]
    """By name. What has closed, and relations that do not hold today, come last."""
    path: str
    """Where the whole group is listed, if it is too long for the record's page."""

    @property
    def shown(self) -> list[Member]:
        return self.members[:MAX_SHOWN]


class PartNode(NamedTuple):
    part: Summary
    parts: list["PartNode"]
    left_out: int = 0
    """How many parts it has, where they are too many to show."""


def relation_groups(entry: Entry, localizer: Localizer) -> dict[str, RelationGroup]:
    types: dict[str, str] = {}
    found: dict[str, dict[str, Member]] = {}
    for relation in (*entry.relations.current, *entry.relations.future, *entry.relations.ended):
        other = relation.target
        if relation.type == _PARTS:
            name, type_ = "parts", _PARTS
        elif entry.cls == "party" and other and other.cls in _OWN_SECTIONS:
            name, type_ = FOLDERS[other.cls], ""
        else:
            name, type_ = f"type/{term_slug(relation.type)}", relation.type
        types.setdefault(name, type_)
        found.setdefault(name, {}).setdefault(other.path if other else repr(relation), []).append(relation)
    return {
        name: RelationGroup(
            name,
            types[name],
            sorted(ends.values(), key=lambda member: _order(member, localizer))
            if len(ends) > 1
            else [*ends.values()],
            f"browse/related/{entry.path}{name}/" if len(ends) > MAX_SHOWN else "",
        )
        for name, ends in found.items()
    }


def _order(member: Member, localizer: Localizer) -> tuple[object, ...]:
    relation, other = member[0], member[0].target
    name = (
        localizer.filing_key(other.filing_name)
        if other
        else localizer.sort_key(relation.typed_target["value"])
    )
    return not relation.validity.holds, bool(other and other.state == "closed"), name


def part_trees(
    entries: Entries, entry: Entry, group: RelationGroup, localizer: Localizer
) -> dict[str, PartNode]:
    """The parts of each part that is shown, by its key. Levels are added while the page stays light."""
    below: dict[str, list[Summary]] = {}
    left_out: dict[str, int] = {}
    first = [member[0].target for member in group.shown if member[0].target]
    waiting, seen = deque((part, 1) for part in first), {entry.key, *(part.key for part in first)}
    while waiting:
        part, depth = waiting.popleft()
        records = entries.related(entries.record(part), _PARTS)
        if depth >= MAX_TREE_DEPTH or len(records) > min(MAX_SHOWN, MAX_IN_TREE - len(seen)):
            left_out[part.key] = len(records)
            continue
        parts = [entries.summary(record) for record in records if record.key not in seen]
        below[part.key] = sorted(
            parts, key=lambda each: (each.state == "closed", localizer.filing_key(each.filing_name))
        )
        seen.update(each.key for each in parts)
        waiting.extend((each, depth + 1) for each in below[part.key])

    def node(part: Summary) -> PartNode:
        return PartNode(part, list(map(node, below.get(part.key, ()))), left_out.get(part.key, 0))

    return {part.key: node(part) for part in first}
