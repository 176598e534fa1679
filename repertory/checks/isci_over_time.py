"""Checks that an ISCI stays with its collection permanently (ISO 27730 4.3)."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from repertory.model.codes.identifiers import identity, shown
from repertory.model.dates import is_active, timestamp
from repertory.model.finding import Finding, error, quoted
from repertory.model.history import History
from repertory.model.past.erasure import without_drafts
from repertory.model.record import Record
from repertory.model.registry import Handle, Registry
from repertory.model.spelling import fold
from repertory.model.succession import Succession
from repertory.model.text import Data
from repertory.source.git.revision import Revision
from repertory.source.yaml.syntax import in_quotes

SETTLED_AFTER_DAYS = 90
"""An older reassignment is only a warning: others cite it by now, and it must not stop every later build."""


@dataclass
class _Assignment:
    holder: Record
    """The last collection that was entitled to the ISCI."""
    time: int
    rightful: set[str]
    wrongful: dict[str, int] = field(default_factory=dict)
    """The keys of the collections that took the ISCI without being entitled to it, and when they did."""


class Assignments:
    """Records which collection first had each ISCI, and which successors have had it since."""

    def __init__(self, past: History, registry: Registry):
        past = without_drafts(past, registry.settings)
        versions = [
            (change.time, number, record)
            for number, change in enumerate(past.changes)
            for record in change.records.values()
            if record and record.cls == "collection" and not change.is_recovered
        ]
        self.succession = Succession([*(record for _, _, record in versions), *registry.records])
        self.by_isci: dict[Handle, _Assignment] = {}
        first_change: dict[Handle, int] = {}
        for time, number, record in versions:
            for isci in record.identifiers("ISCI"):
                self._enter(record, isci, time, first_change.setdefault(identity(isci), number) == number)

    def _enter(self, record: Record, isci: Data, time: int, is_first: bool) -> None:
        assignment = self.by_isci.setdefault(identity(isci), _Assignment(record, time, set()))
        if is_first or self.is_rightful(record, isci):
            assignment.rightful.add(fold(record.key))
            assignment.holder = record if is_active(isci) else assignment.holder
        else:
            assignment.wrongful.setdefault(fold(record.key), time)

    def is_rightful(self, record: Record, isci: Data) -> bool:
        assignment, key = self.by_isci.get(identity(isci)), fold(record.key)
        if assignment is None or key in assignment.rightful:
            return True
        ancestors = [fold(assignment.holder.key)] if is_active(isci) else assignment.rightful
        return any(self.succession.descends(key, ancestor) for ancestor in ancestors)


def iscis_are_never_reassigned(past: History, registry: Registry) -> Iterator[Finding]:
    """ISO 27730 4.3.3. If the first collection still has the ISCI, `duplicate-isci` is reported instead."""
    assignments = Assignments(past, registry)
    for handle, assignment in assignments.by_isci.items():
        holders = [held for held in registry.by_identifier.get(handle, ()) if held[0].cls == "collection"]
        if any(fold(record.key) == fold(assignment.holder.key) for record, _ in holders):
            continue
        for record, isci in holders:
            if not assignments.is_rightful(record, isci):
                since = assignment.wrongful.get(fold(record.key), past.changes[-1].time)
                is_settled = past.changes[-1].time - since > SETTLED_AFTER_DAYS * 86_400
                finding = _reassigned(record, isci, assignment)
                was_hidden = record.is_repaired(isci) or bool(assignment.holder.repaired)
                yield replace(finding, severity="warning") if is_settled or was_hidden else finding


def _reassigned(record: Record, isci: Data, assignment: _Assignment) -> Finding:
    key = assignment.holder.key
    message = (
        f"{quoted(shown(isci))} has been in use since {timestamp(assignment.time)[:10]}: it belongs to the "
        f"collection {quoted(key)}, and an ISCI must never be given to another collection"
    )
    fix = (
        "Give this collection an ISCI that has never been used. If this is the same collection, add:\n"
        f"relation:\n  - {{type: replaces, target: {in_quotes(key)}}}"
    )
    return error("isci-reassigned", record.file, record.path_to("identifier", isci), message, fix)


def former_iscis_are_kept(revision: Revision) -> Iterator[Finding]:
    """ISO 27730 4.3.2. An ISCI that the collection was never entitled to may be removed."""
    registry = revision.source.registry
    had = [(old, new, isci) for old, new in revision.pairs if old for isci in old.identifiers("ISCI")]
    if not had:
        return
    assignments = Assignments(revision.past, registry)
    unread = revision.source.files_with_errors_in("identifier")
    for old, new, isci in had:
        holders = registry.by_identifier.get(identity(isci), ())
        if not assignments.is_rightful(old, isci) or any(assignments.is_rightful(*held) for held in holders):
            continue
        successor = new or next(
            filter(None, map(registry.get, assignments.succession.successors(fold(old.key)))), None
        )
        if (
            successor
            and successor.cls == "collection"
            and successor.data
            and successor.file not in unread
            and not holders
        ):
            finding = _not_kept(successor, isci)
            yield finding if new and not old.is_repaired(isci) else replace(finding, severity="warning")


def _not_kept(record: Record, isci: Data) -> Finding:
    message = (
        f"{quoted(shown(isci))} has been published, so the collection must keep it and mark it as inactive"
    )
    lines = [f"  - {in_quotes(shown(each))}" for each in record.identifiers("ISCI") if is_active(each)]
    lines.append(f"  - {{authority: ISCI, value: {in_quotes(isci['value'])}, is_active: false}}")
    fix = "\n".join(["Write these lines, and add the collection's other identifiers:", "identifier:", *lines])
    return error("former-isci-dropped", record.file, ("identifier",), message, fix)
