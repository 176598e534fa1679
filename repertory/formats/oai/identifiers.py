"""Current and former OAI identifiers, which have the form `oai:<namespace>:<key>`."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple
from urllib.parse import quote, unquote

from repertory.model.history import History
from repertory.model.record import Record
from repertory.model.settings import Settings

_NEEDS_NO_ESCAPE = re.compile(r"[A-Za-z0-9_.-]+")


class FormerIdentifier(NamedTuple):
    identifier: str
    time: int
    position: int
    """The position in the history of the change that ended it."""
    record: Record
    """The last version of the record that had this identifier."""
    was_collection: bool
    """Whether the record was a collection at any time."""
    only_as_collection: bool = False
    """The identifier is still in use, but its record is no longer a collection."""


def oai_identifier(namespace: str, key: str) -> str:
    """The oai-identifier guidelines say which characters must be escaped, and that no others may be."""
    local = key if _NEEDS_NO_ESCAPE.fullmatch(key) else quote(key, safe="!*'();/?:@&=+$,")
    return f"oai:{written_namespace(namespace)}:{local}"


def key_in(identifier: str) -> str:
    return unquote(identifier.split(":", 2)[-1])


@cache
def written_namespace(namespace: str) -> str:
    """Return a domain's ASCII form. An IP address or `localhost` is not a namespace, but the URI is valid."""
    try:
        return quote(namespace.encode("idna").decode(), safe="")
    except UnicodeError:
        return quote(namespace, safe="")


def former_identifiers(history: History, settings: Settings) -> list[FormerIdentifier]:
    """Return every identifier that is no longer in use.

    An identifier ends when its record is deleted, and also when the case of its key or the namespace changes.
    A harvester sees such a change as one record deleted and another added.
    """
    present = settings.namespace or ""
    last: dict[tuple[str, str], tuple[int, int, Record]] = {}
    were_collections: dict[tuple[str, str], tuple[int, int, Record]] = {}
    for time, position, namespace, record in _superseded(history, present):
        last[namespace, record.key] = time, position, record
        if record.cls == "collection":
            were_collections[namespace, record.key] = time, position, record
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


def _superseded(history: History, present: str) -> Iterator[tuple[int, int, str, Record]]:
    """Yield each superseded version of a record, with the time and position of its end, and its namespace."""
    namespace = present
    records: dict[str, Record | None] = {}
    for position, change in enumerate(history.changes):
        new_namespace = (change.settings.namespace or present) if change.settings else namespace
        for key in records if new_namespace != namespace else change.records:
            if old := records.get(key):
                yield change.time, position, namespace, old
        records |= change.records
        namespace = new_namespace
