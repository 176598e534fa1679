"""The layout of a small drawing of a record's nearest relations: what it belongs to above, the rest below."""

from bisect import bisect
from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import accumulate, chain, zip_longest
from typing import NamedTuple
from unicodedata import east_asian_width

from repertory.entries.entry import Entry
from repertory.entries.relations import Relation
from repertory.model.codes.identifiers import shown
from repertory.publish.pages.record.relations import RelationGroup
from repertory.publish.rendering.localizer import Localizer

MAX_NODES = 8
_BOX_HEIGHT, _ROW, _HUB_HEIGHT, _GAP = 56, 66, 46, 14
"""templates/record/graph.html draws boxes of these heights."""
_LETTERS_IN_A_LINE = 24


class GraphNode(NamedTuple):
    """Nodes stand on the left and on the right in turn."""

    relation: Relation
    top: int
    type: str
    lines: list[str]


class Graph(NamedTuple):
    height: int
    hub_top: int
    hub_lines: list[str]
    nodes: list[GraphNode]


def graph_of(entry: Entry, groups: Iterable[RelationGroup], localizer: Localizer) -> Graph | None:
    """It shows only relations that hold today. One neighbour alone needs no drawing."""
    ends: dict[str, Relation] = {}
    for first, *_ in filter(
        None, chain.from_iterable(zip_longest(*(each.members[:MAX_NODES] for each in groups)))
    ):
        if first.validity.holds:
            ends.setdefault(first.target.path if first.target else repr(first), first)
    if len(ends) < 2:
        return None
    drawn = sorted(list(ends.values())[:MAX_NODES], key=lambda each: not each.type.startswith("is "))
    upward = sum(each.type.startswith("is ") for each in drawn)
    above = 2 * min((upward + 1) // 2, len(drawn) // 2, 2)
    hub_top = above // 2 * _ROW + (_GAP if above else 1)
    first_below = hub_top + _HUB_HEIGHT + _GAP + _ROW - _BOX_HEIGHT
    tops = [1 + n // 2 * _ROW for n in range(above)]
    tops += [first_below + n // 2 * _ROW for n in range(len(drawn) - above)]
    return Graph(
        max(tops[-1] + _BOX_HEIGHT, hub_top + _HUB_HEIGHT) + 1,
        hub_top,
        _wrapped(localizer.plain(entry.name)[:200], _LETTERS_IN_A_LINE + 6),
        [_node(relation, top, localizer) for relation, top in zip(drawn, tops, strict=True)],
    )


def _node(relation: Relation, top: int, localizer: Localizer) -> GraphNode:
    name = localizer.plain(relation.target.name) if relation.target else shown(relation.typed_target)
    type_ = _cut(localizer.term_plain(relation.type), 28)
    return GraphNode(relation, top, type_, _wrapped(name[:200], _LETTERS_IN_A_LINE))


@lru_cache(maxsize=1024)
def _wrapped(name: str, most: int) -> list[str]:
    fits = _fitting(name, most)
    if fits < len(name) and (space := name.rfind(" ", 0, fits + 1)) > fits // 3:
        fits = space
    return list(filter(None, (name[:fits], _cut(name[fits:].strip(), most))))


@lru_cache(maxsize=1024)
def _cut(line: str, most: int) -> str:
    fits = _fitting(line, most)
    return line if fits >= len(line) else line[: fits - 1].rstrip() + "…"


def _fitting(line: str, most: int) -> int:
    """How many characters fit in the room of `most` Latin letters. SVG does not wrap text."""
    return bisect(list(accumulate(map(_width, line[: most * 2]))), most)


@cache
def _width(character: str) -> float:
    if east_asian_width(character) in "WF" or character in "MWЖШЩЮ":
        return 1.8
    if character in " ijlI.,:;'’()-":
        return 0.55
    return 1.4 if character in "mwжшщю" else 1.25 if character.isupper() else 1.05
