"""A record that is still active does not depend on one that has closed or has been withdrawn."""

from collections.abc import Iterator

from repertory.entries.builder import Entries
from repertory.entries.status import is_withdrawn
from repertory.model.finding import ElementPath, Finding, quoted, warning
from repertory.model.record import Record
from repertory.model.registry import must_be_a_key
from repertory.model.text import choose
from repertory.source.folder import Source

_IF_CLOSED = 'If it has closed too, add "is_active: false".'


def owners_have_not_closed(source: Source, entries: Entries) -> Iterator[Finding]:
    """Nobody can visit a service whose owner has closed, or find a collection at that owner's address."""
    whereabouts, records = entries.whereabouts, entries.registry.records
    has_closed = {record for record in records if whereabouts.state(record) == "closed"}
    for record in records if has_closed else ():
        if whereabouts.state(record) != "active":
            continue
        owner, donor = whereabouts.inactive_owner(record), whereabouts.physical.donor(record)
        if owner and owner in has_closed:
            message = (
                f"this {record.cls} is active, but its owner or manager {_name(entries, owner)} has closed"
            )
            fix = f"{_IF_CLOSED} Otherwise, relate it to the party that has it now."
            yield warning("owner-closed", record.file, _path_to(entries, record, owner), message, fix)
        elif donor and (host := donor.inactive) and host in has_closed:
            message = (
                f"this {record.cls} would inherit its address from {_name(entries, host)}, which has closed"
            )
            fix = f"{_IF_CLOSED} Otherwise, say where it is now. Until then, it has no address."
            yield warning("owner-closed", record.file, _path_to(entries, record, host), message, fix)


def targets_are_not_withdrawn(source: Source, entries: Entries) -> Iterator[Finding]:
    """A withdrawn record is published as a deletion, so only its successor can still name it."""
    for withdrawn in filter(is_withdrawn, source.registry.records):
        message = (
            f"{quoted(withdrawn.key)} is marked as deleted or rejected, so this relation is not published"
        )
        fix = f"Delete this relation, or change the status in {withdrawn.file}."
        for type_, writer, relation, is_derived in source.registry.links(withdrawn):
            is_left_out = is_derived and type_ != "is replaced by" and must_be_a_key(relation["target"])
            if is_left_out and writer and not is_withdrawn(writer):
                path = (*writer.path_to("relation", relation), "target")
                yield warning("withdrawn-target", writer.file, path, message, fix)


def _name(entries: Entries, record: Record) -> str:
    return quoted(choose(entries.summary(record).name)["value"])


def _path_to(entries: Entries, record: Record, other: Record) -> ElementPath:
    """The record's own relation to the other record, or else its first relation, or else its name."""
    written = [link for link in entries.registry.links(record) if not link.is_derived]
    link = min(written, key=lambda link: link.target is not other, default=None)
    return (*record.path_to("relation", link.relation), "target") if link else ("name",)
