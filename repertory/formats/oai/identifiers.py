"""OAI identifiers, `oai:<namespace>:<key>`, and those that a registry has given up."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple
from urllib.parse import quote

from repertory.model.history import History
from repertory.model.record import Record
from repertory.model.settings import Settings

_NEEDS_NO_ESCAPE = re.compile(r"[A-Za-z0-9_.-]+")


class FormerIdentifier(NamedTuple):
    identifier: str
    time: int
    record: Record
    """As it last was under that identifier."""
    was_collection: bool
    """At any time."""
    only_as_collection: bool = False
    """The identifier lives on, but no longer for a collection."""


def oai_identifier(namespace: str, key: str) -> str:
    """The oai-identifier guidelines say which characters must be escaped, and that no others may be."""
    local = key if _NEEDS_NO_ESCAPE.fullmatch(key) else quote(key, safe="!*'();/?:@&=+$,")
    return f"oai:{written_namespace(namespace)}:{local}"


@cache
def written_namespace(namespace: str) -> str:
    """A domain in its ASCII form. An IP address or `localhost` is no namespace, but makes a valid URI."""
    try:
        return quote(namespace.encode("idna").decode(), safe="")
    except UnicodeError:
        return quote(namespace, safe="")


def former_identifiers(history: History, settings: Settings) -> list[FormerIdentifier]:
    """Every identifier that there was and is not.

    An identifier goes when its record is deleted, but also when the case of its key or the namespace changes:
    to a harvester, that is one record deleted and another added.
    """
    present = settings.namespace or ""
    last: dict[tuple[str, str], tuple[int, Record]] = {}
    were_collections: dict[tuple[str, str], tuple[int, Record]] = {}
    for time, namespace, record in _superseded(history, present):
        last[namespace, record.key] = time, record
        if record.cls == "collection":
            were_collections[namespace, record.key] = time, record
    live = {(present, record.key): record for record in history.records()}
    gone = [
        FormerIdentifier(oai_identifier(*name), *last[name], name in were_collections)
        for name in last
        if name not in live
    ]
    return gone + [
        FormerIdentifier(oai_identifier(*name), *ended, was_collection=True, only_as_collection=True)
        for name, ended in were_collections.items()
        if name in live and live[name].cls != "collection"
    ]


def _superseded(history: History, present: str) -> Iterator[tuple[int, str, Record]]:
    """Each version of a record, with the namespace that it stood under and the time when that ended."""
    namespace = present
    records: dict[str, Record | None] = {}
    for change in history.changes:
        new_namespace = (change.settings.namespace or present) if change.settings else namespace
        for key in records if new_namespace != namespace else change.records:
            if old := records.get(key):
                yield change.time, namespace, old
        records |= change.records
        namespace = new_namespace
