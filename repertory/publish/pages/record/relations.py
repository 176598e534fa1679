"""A record's relations in both directions, grouped as a directory would, and its parts as a tree."""

from collections import deque
from typing import NamedTuple

from repertory.model.codes.identifiers import resolver_url, shown
from repertory.model.dates import is_current
from repertory.model.record import FOLDERS, Record
from repertory.model.registry import Link
from repertory.publish.pages.browse.paths import term_slug
from repertory.publish.pages.record.elements import aside
from repertory.publish.rendering.escaping import escape
from repertory.publish.rendering.localizer import Wording
from repertory.publish.site import Site

MAX_SHOWN = 30
"""Of one group, on the record's own page. A longer group has pages of its own."""
MAX_IN_TREE = 100
MAX_TREE_DEPTH = 5
PARTS = "has part"
_OWN_SECTIONS = ("collection", "service")


class Group(NamedTuple):
    name: str
    """`parts`, `collections`, `services`, or `type/` and a relation type's slug."""
    type: str
    """Empty where the group is of a class, whatever the relation."""
    members: list[list[Link]]
    """The links to each other end, by its name; those that have ended come last."""


def groups(site: Site, words: Wording, record: Record, links: list[Link]) -> list[Group]:
    found: dict[tuple[str, str], dict[object, list[Link]]] = {}
    types: dict[str, str] = {}
    for link in links:
        if link.type == PARTS:
            name = "parts", PARTS
        elif record.cls == "party" and link.target and link.target.cls in _OWN_SECTIONS:
            name = FOLDERS[link.target.cls], ""
        else:
            slug = term_slug(link.type)
            name = f"type/{slug}", types.setdefault(slug, link.type)
        found.setdefault(name, {}).setdefault(link.target or id(link), []).append(link)
    return [Group(*name, _in_order(site, words, list(ends.values()))) for name, ends in found.items()]


def _in_order(site: Site, words: Wording, members: list[list[Link]]) -> list[list[Link]]:
    def order(links: list[Link]) -> tuple[bool, str]:
        other = links[0].target
        name = words.title(other) if other else links[0].relation["target"]["value"]
        return not any(is_current(link.relation, site.today) for link in links), words.sort_key(name)[0]

    return sorted(members, key=order) if len(members) > 1 else members


def member(words: Wording, group: Group, links: list[Link]) -> str:
    said = other_end(words, links[0])
    if group.type:
        return said + "".join([_remarks(words, link) for link in links])
    types = " · ".join([words.term(link.type) + _remarks(words, link) for link in links])
    return f'{said} <div class="remark">{types}</div>'


def other_end(words: Wording, link: Link) -> str:
    if link.target:
        return words.link(link.target)
    target = link.relation["target"]
    said, address = words.code(shown(target)), resolver_url(target)
    return f'<a href="{escape(address)}">{said}</a>' if address else said


def _remarks(words: Wording, link: Link) -> str:
    relation = link.relation
    if len(relation) == 2:
        return ""
    return aside(words, relation, *(words.label(label) for label in relation.get("qualifier", ())))


def tree(site: Site, words: Wording, record: Record, group: Group) -> str:
    """Its parts, and theirs level by level for as long as the page stays light."""
    first = group.members[:MAX_SHOWN]
    below: dict[Record, list[Record]] = {}
    left_out: dict[Record, int] = {}
    waiting = deque((links[0].target, 1) for links in first if links[0].target)
    seen = {record, *(part for part, _ in waiting)}
    while waiting:
        part, depth = waiting.popleft()
        parts = site.registry.related(part, PARTS)
        if depth >= MAX_TREE_DEPTH or len(parts) > min(MAX_SHOWN, MAX_IN_TREE - len(seen)):
            left_out[part] = len(parts)
            continue
        below[part] = words.by_name(each for each in parts if each not in seen)
        seen.update(parts)
        waiting.extend((each, depth + 1) for each in below[part])

    def under(part: Record | None) -> str:
        if part and (count := left_out.get(part)):
            return f" <small>({words.say('{count} part', '{count} parts', count=count)})</small>"
        items = (
            "".join(f"<li>{words.link(each)}{under(each)}</li>" for each in below.get(part, ()))
            if part
            else ""
        )
        return items and f"<ul>{items}</ul>"

    return "".join(f"<li>{member(words, group, links)}{under(links[0].target)}</li>\n" for links in first)
