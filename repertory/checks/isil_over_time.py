"""Checks that an ISIL goes on leading to the same institution. Tags on books and ISCIs hold it for years."""

from collections.abc import Iterator

from repertory.model.codes.identifiers import identity, shown
from repertory.model.dates import is_active
from repertory.model.finding import Finding, quoted, warning
from repertory.model.record import Record
from repertory.model.registry import Handle
from repertory.model.spelling import fold
from repertory.model.succession import Succession
from repertory.model.text import Data
from repertory.source.git.revision import Revision
from repertory.source.yaml.syntax import in_quotes


def isils_stay_with_their_record(revision: Revision) -> Iterator[Finding]:
    """An ISIL may pass to a record that is declared as the successor."""
    gained = [
        (old, new, isil)
        for old, new in revision.pairs
        if new
        for isil in filter(is_active, new.identifiers("ISIL"))
        if identity(isil) not in map(identity, filter(is_active, old.identifiers("ISIL") if old else ()))
    ]
    if not gained:
        return
    registry, holders = revision.source.registry, _last_holders(revision)
    succession = Succession([*registry.records, *(gone.record for gone in revision.past.retired())])
    for old, new, isil in gained:
        holder = holders.get(identity(isil))
        if not holder or fold(holder.key) in (fold(new.key), old and fold(old.key)):
            continue
        is_a_duplicate = sum(is_active(held) for _, held in registry.by_identifier[identity(isil)]) > 1
        if not is_a_duplicate and not succession.descends(fold(new.key), fold(holder.key)):
            yield _moved(new, isil, holder)


def _last_holders(revision: Revision) -> dict[Handle, Record]:
    """The record that had each ISIL in use most recently, or else one that listed it as a former ISIL."""
    holders: dict[Handle, Record] = {}
    for change in revision.past_since_launch.changes:
        for record in filter(None, change.records.values()):
            for isil in record.identifiers("ISIL"):
                if is_active(isil) or identity(isil) not in holders:
                    holders[identity(isil)] = record
    return holders


def _moved(record: Record, isil: Data, holder: Record) -> Finding:
    message = (
        f"{quoted(shown(isil))} moves from {quoted(holder.key)} to {quoted(record.key)}, "
        "so tags, ISCIs and links that hold it will lead to another record"
    )
    fix = (
        "Check the ISIL. If this only fixes a mistake, ignore this warning. If this record is the "
        f"successor, add:\nrelation:\n  - {{type: replaces, target: {in_quotes(holder.key)}}}"
    )
    return warning("isil-moved", record.file, record.path_to("identifier", isil), message, fix)


def former_isils_are_kept(revision: Revision) -> Iterator[Finding]:
    """The ISIL of a deleted record is not lost, because /data/identifiers.csv goes on listing it."""
    registry = revision.source.registry
    unread = revision.source.files_with_errors_in("identifier")
    for old, new in revision.pairs:
        if old and new and new.data and new.file not in unread:
            lost = (isil for isil in old.identifiers("ISIL") if identity(isil) not in registry.by_identifier)
            yield from (_dropped(new, isil) for isil in lost)


def _dropped(record: Record, isil: Data) -> Finding:
    message = f"{quoted(shown(isil))} is removed, so tags, ISCIs and links that hold it will lead nowhere"
    fix = (
        "If it was a mistake, ignore this warning. If it was ever in use, keep it among the identifiers:\n"
        f"  - {{authority: ISIL, value: {in_quotes(isil['value'])}, is_active: false}}"
    )
    return warning("isil-dropped", record.file, ("identifier",), message, fix)
