"""Checks that relations have existing targets, join the right classes, and form no cycle of parts."""

from collections.abc import Iterator
from functools import cached_property

from repertory.model.codes.identifiers import AUTHORITIES
from repertory.model.dates import is_active
from repertory.model.finding import ElementPath, Finding, error, quoted, warning
from repertory.model.record import Record
from repertory.model.registry import Link, Registry, must_be_a_key
from repertory.model.spelling import Speller, fold
from repertory.model.text import Data
from repertory.source.folder import Source
from repertory.source.git.revision import Revision
from repertory.source.yaml.syntax import in_quotes

_POLICY_TARGETS = ("target_party", "target_collection", "target_activity")
_IF_GIT_LOST_IT = (
    "\nIf that record was deleted and git's history was then rewritten, keep this line. Add --previous with "
    "the site's address to the command, or ask the maintainer to set SITE_ADDRESS in check.yml."
)


def targets_exist(source: Source, revision: Revision | None) -> Iterator[Finding]:
    """ISO 2146 5.4.2 and 10.2 to 10.4. The target of "replaces" may be a record that has been deleted."""
    registry = source.registry
    suggester = _KeySuggester(registry)
    changed = {fold(old.key): new for old, new in revision.pairs if old} if revision else {}
    for record in registry.records:
        for path, type_, target in _targets(record):
            key = target["value"]
            if registry.get(key) or not must_be_a_key(target):
                continue
            if type_ == "replaces" and _once_existed(fold(key), source, revision):
                continue
            fix = _after_a_change(changed[fold(key)]) if fold(key) in changed else suggester.fix(key)
            if type_ == "replaces" and not source.previous:
                fix += _IF_GIT_LOST_IT
            yield error("missing-target", record.file, path, f"no record has the key {quoted(key)}", fix)


def _once_existed(key: str, source: Source, revision: Revision | None) -> bool:
    """A forgotten key is in no publication, and it may have been removed from git too."""
    past = revision.past if revision else source.history
    return key in past.versions or key in map(fold, source.settings.forget)


def _after_a_change(successor: Record | None) -> str:
    if successor is None:
        return (
            'This change deletes that record. Keep it with "is_active: false", or delete this reference too.'
        )
    if not successor.data:
        return f"Fix {successor.file}. It had that key, but now it cannot be read."
    return f"This change gives that record a new key: write {successor.key}."


def _targets(record: Record) -> Iterator[tuple[ElementPath, str, Data]]:
    for position, relation in enumerate(record.data.get("relation", ())):
        yield ("relation", position, "target"), relation["type"]["value"], relation["target"]
    for n, policy in enumerate(record.data.get("access_policy", ())):
        for name in _POLICY_TARGETS:
            for position, target in enumerate(policy.get(name, ())):
                yield ("access_policy", n, name, position), name, target


class _KeySuggester:
    """Suggests a key for a typo, or for a record's name, file name or identifier written in its place."""

    def __init__(self, registry: Registry):
        self._registry = registry

    @cached_property
    def _speller(self) -> Speller:
        return Speller(self._registry.by_key)

    @cached_property
    def _known_as(self) -> dict[str, Record]:
        known: dict[str, Record] = {}
        for record in reversed(self._registry.records):
            file = record.file.rpartition("/")[2]
            words = [record.file, file, file.rpartition(".")[0], *(string["value"] for string in record.name)]
            for identifier in record.data.get("identifier", ()):
                words += [identifier["value"], f"{identifier.get('authority')} {identifier['value']}"]
            known |= dict.fromkeys(map(fold, words), record)
        return known

    def fix(self, key: str) -> str:
        authority, _, code = key.partition(" ")
        if code and authority.lower() in AUTHORITIES and fold(key) not in self._known_as:
            named = f"{{authority: {AUTHORITIES[authority.lower()]}, value: {in_quotes(code)}}}"
            return f"For something outside the registry, write target: {named}"
        meant = self._known_as.get(fold(key)) or self._registry.get(self._speller.nearest(fold(key)) or "")
        if meant:
            return f"If you mean {quoted(meant.title())}, write {meant.key}."
        return (
            "A key is a record's file name without .yaml. For something outside the registry, "
            "write its web address, or {authority: ISIL, value: ...}."
        )


def types_join_their_classes(source: Source) -> Iterator[Finding]:
    """ISO 2146 5.4.1. This is only a warning, because the standard gives its types as examples."""
    types = source.settings.relation_types
    for record in source.registry.records:
        for position, link in enumerate(source.registry.links(record)):
            known = types.get(link.type)
            if (
                link.is_derived
                or not link.target
                or not known
                or (record.cls, link.target.cls) in known.joins
            ):
                continue
            classes = record.cls, link.target.cls
            message = (
                f'"{link.type}" is not a relation from a {classes[0]} to '
                f"a {classes[1]} such as {quoted(link.target.key)}"
            )
            fitting = [name for name, type_ in types.items() if classes in type_.joins]
            fix = (
                f"Write {quoted(known.inverse)}."
                if known.inverse in fitting
                else f"Write one of: {', '.join(fitting)}."
            )
            message = message.replace(" a activity", " an activity")
            yield warning("relation-classes", record.file, ("relation", position, "type"), message, fix)


def nothing_is_part_of_itself(source: Source) -> Iterator[Finding]:
    """Searches depth first without recursion, because a chain of parts may be thousands of records long."""
    registry = source.registry
    finished: set[Record] = set()
    for start in registry.records:
        if start in finished or not registry.links(start):
            continue
        trail = {start: _wholes(start, registry)}
        while trail:
            part = next(reversed(trail))
            link = next(trail[part], None)
            if link is None:
                finished.add(trail.popitem()[0])
            elif link.target in trail:
                yield _cycle(part, link)
            elif link.target and link.target not in finished:
                trail[link.target] = _wholes(link.target, registry)


def _wholes(part: Record, registry: Registry) -> Iterator[Link]:
    return (link for link in registry.links(part) if link.type == "is part of" and is_active(link.relation))


def _cycle(part: Record, link: Link) -> Finding:
    assert link.target
    whole = link.target
    writer = whole if link.is_derived else part
    message = (
        f"{quoted(part.key)} is part of {quoted(whole.key)}, which is in "
        f"turn part of {quoted(part.key)}, so the relations form a cycle"
    )
    if whole is part:
        message = f"{quoted(part.key)} is part of itself, which is a cycle"
    fix = 'Delete the wrong relation. A branch uses "is part of". Its parent uses "has part", or no relation.'
    return error(
        "cycle-of-parts", writer.file, (*writer.path_to("relation", link.relation), "target"), message, fix
    )
