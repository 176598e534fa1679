"""A record's nearest relations as a small drawing: what it belongs to above it, and what it has below."""

from bisect import bisect
from functools import cache, lru_cache
from itertools import accumulate, chain, zip_longest
from unicodedata import east_asian_width

from repertory.model.codes.identifiers import shown
from repertory.model.record import Record
from repertory.model.registry import Link
from repertory.model.text import tag_of
from repertory.publish.pages.record.relations import Group
from repertory.publish.rendering.escaping import escape
from repertory.publish.rendering.localizer import Wording

MAX_NODES = 8
_WIDTH, _BOX, _BOX_HEIGHT, _ROW, _HUB_HEIGHT, _GAP = 380, 168, 56, 66, 46, 14
_MIDDLE = _WIDTH // 2
_LETTERS_IN_A_LINE = 24


def graph(words: Wording, record: Record, groups: list[Group]) -> str:
    """Nothing for a record with one neighbour, which its list says as well."""
    in_turn = chain.from_iterable(zip_longest(*(group.members[:MAX_NODES] for group in groups)))
    ends: dict[object, Link] = {}
    for links in filter(None, in_turn):
        ends.setdefault(links[0].target or id(links), links[0])
    if len(ends) < 2:
        return ""
    drawn = list(ends.values())[:MAX_NODES]
    drawn.sort(key=lambda link: not link.type.startswith("is "))
    upward = sum(link.type.startswith("is ") for link in drawn)
    above = 2 * min((upward + 1) // 2, len(drawn) // 2, 2)
    hub_top = above // 2 * _ROW + (_GAP if above else 1)
    first_below = hub_top + _HUB_HEIGHT + _GAP + _ROW - _BOX_HEIGHT
    tops = [1 + n // 2 * _ROW for n in range(above)] + [
        first_below + n // 2 * _ROW for n in range(len(drawn) - above)
    ]
    hub_middle = hub_top + _HUB_HEIGHT // 2
    edges = "".join([_edge(hub_middle, top, n % 2) for n, top in enumerate(tops)])
    nodes = "".join([_node(words, link, tops[n], n % 2) for n, link in enumerate(drawn)])
    height = max(tops[-1] + _BOX_HEIGHT, hub_top + _HUB_HEIGHT) + 1
    return (
        f'<svg class="graph" viewBox="0 0 {_WIDTH} {height}" role="group" '
        f'aria-label="{words.say("The nearest relations, as a diagram")}"><path d="{edges}"/>{nodes}'
        f'<g class="hub"><rect x="70" y="{hub_top}" width="240" height="{_HUB_HEIGHT}" rx="23"/>'
        f"{_name(words, record, _MIDDLE, hub_middle + 4, _LETTERS_IN_A_LINE + 6)}</g></svg>"
    )


def _edge(hub: int, top: int, is_right: int) -> str:
    side, middle = 1 if is_right else -1, top + _BOX_HEIGHT // 2
    return f"M{_MIDDLE} {hub}Q{_MIDDLE} {middle} {_MIDDLE + side * (_MIDDLE - _BOX - 1)} {middle}"


def _node(words: Wording, link: Link, top: int, is_right: int) -> str:
    left = _WIDTH - _BOX - 1 if is_right else 1
    centre, other = left + _BOX // 2, link.target
    type_ = escape(_cut(words.term_plain(link.type), 28))
    box = (
        f'<rect x="{left}" y="{top}" width="{_BOX}" height="{_BOX_HEIGHT}" rx="6"/>'
        f'<text class="type" x="{centre}" y="{top + 16}"{words.term_marks(link.type)}>{type_}</text>'
    )
    if other is None:
        name = _lines(shown(link.relation["target"]), "", centre, top + 39, _LETTERS_IN_A_LINE)
        return f'<g class="outside">{box}{name}</g>'
    name = _name(words, other, centre, top + 39, _LETTERS_IN_A_LINE)
    return f'<a class="{other.cls}" href="{words.home}{other.path}">{box}{name}</a>'


def _name(words: Wording, record: Record, x: int, y: int, most: int) -> str:
    name = words.chosen(record.name)
    return _lines(name["value"], words.marks(name["value"], tag_of(name)), x, y, most)


def _lines(name: str, marks: str, x: int, y: int, most: int) -> str:
    first, second = _wrapped(name[:200], most)
    if not second:
        return f'<text x="{x}" y="{y}"{marks}>{first}</text>'
    return f'<text x="{x}" y="{y - 7}"{marks}>{first}</text><text x="{x}" y="{y + 7}"{marks}>{second}</text>'


@lru_cache(maxsize=1024)
def _wrapped(name: str, most: int) -> tuple[str, str]:
    fits = _fitting(name, most)
    if fits < len(name) and (space := name.rfind(" ", 0, fits + 1)) > fits // 3:
        fits = space
    return escape(name[:fits]), escape(_cut(name[fits:].strip(), most))


@lru_cache(maxsize=1024)
def _cut(line: str, most: int) -> str:
    fits = _fitting(line, most)
    return line if fits >= len(line) else line[: fits - 1].rstrip() + "…"


def _fitting(line: str, most: int) -> int:
    """How many characters take the room of so many Latin letters. SVG wraps nothing by itself."""
    return bisect(list(accumulate(map(_width, line[: most * 2]))), most)


@cache
def _width(character: str) -> float:
    if east_asian_width(character) in "WF" or character in "MWЖШЩЮ":
        return 1.8
    if character in " ijlI.,:;'’()-":
        return 0.55
    return 1.4 if character in "mwжшщю" else 1.25 if character.isupper() else 1.05
