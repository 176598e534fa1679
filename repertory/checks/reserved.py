"""Checks the keys and ISCIs that were published, although the first-parent history does not show it.

They are known from the previous publication, or from commits that a `git pull` took off that line.
"""

from collections import defaultdict
from collections.abc import Iterator

from repertory.checks.over_time import key_reused
from repertory.model.codes.identifiers import shown
from repertory.model.finding import Finding, Severity, quoted
from repertory.model.history import Change, History
from repertory.model.past.erasure import without_drafts
from repertory.model.past.publication import isci_digest
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.spelling import fold
from repertory.model.succession import Succession
from repertory.model.text import Data

_Holders = dict[str, set[str]]
"""By the digest of an ISCI, the folded keys that have had it."""


def iscis_stay_reserved(history: History, registry: Registry) -> Iterator[Finding]:
    """ISO 27730 4.3.3. An ISCI that only a pull reveals gives a warning, so a valid registry stays valid."""
    if not (history.previous or history.pulled):
        return
    past = without_drafts(history, registry.settings)
    in_git = _holders([each for change in history.changes if not change.is_recovered for each in _of(change)])
    pulled = _holders([each for change in past.pulled for each in _of(change)])
    published: _Holders = defaultdict(set)
    for key, each in history.published.items():
        for digest in each.iscis:
            published[digest].add(key)
    forgotten = set(history.previous.forgotten_iscis if history.previous else ())
    versions = [each for change in (*past.changes, *past.pulled) for each in _of(change)]
    succession = Succession([*versions, *registry.records])
    for record in (each for each in registry.records if each.cls == "collection"):
        for isci in record.identifiers("ISCI"):
            key, digest = fold(record.key), isci_digest(isci)
            holders = published[digest] or pulled[digest]
            if key in holders or any(succession.descends(key, holder) for holder in holders):
                continue
            if lost := sorted((holders - in_git[digest]) & past.versions.keys()):
                yield _reassigned("error" if published[digest] else "warning", record, isci, lost[0])
            elif digest in forgotten and in_git[digest] <= {key}:
                yield _reassigned("warning", record, isci, None)


def _of(change: Change) -> Iterator[Record]:
    return (record for record in change.records.values() if record and record.cls == "collection")


def _holders(collections: list[Record]) -> _Holders:
    holders: _Holders = defaultdict(set)
    for record in collections:
        for isci in record.identifiers("ISCI"):
            holders[isci_digest(isci)].add(fold(record.key))
    return holders


def _reassigned(severity: Severity, record: Record, isci: Data, holder: str | None) -> Finding:
    owner = f"the collection {quoted(holder)}" if holder else "a collection whose key is forgotten"
    message = (
        f"{quoted(shown(isci))} has been published for {owner}, "
        "and an ISCI must never be given to another collection"
    )
    fix = "Give this collection an ISCI that has never been used."
    if holder:
        fix += f" If this is the same collection, give it the key {quoted(holder)} again."
    return Finding(severity, "isci-reassigned", record.file, message, fix, record.path_to("identifier", isci))


def keys_stay_reserved(history: History, registry: Registry) -> Iterator[Finding]:
    """ISO 2146 5.1. A build has always accepted a key that changes its class, so this is a warning."""
    if not (history.previous or history.pulled):
        return
    classes: dict[str, list[str]] = defaultdict(list)
    for change in without_drafts(history, registry.settings).pulled:
        for key, version in change.records.items():
            classes[key] += [version.cls] if version else []
    start = registry.settings.history_start or 0
    for key, each in history.published.items():
        if not (each.is_deleted and each.versions[-1][0] < start):
            classes[key] = each.classes
    for record in registry.records:
        if (had := classes.get(fold(record.key))) and record.cls not in had:
            yield key_reused(record, had[-1], "warning")
