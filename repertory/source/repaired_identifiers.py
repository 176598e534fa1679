"""Decides what happens when a repaired identifier turns out to break a rule.

An invisible character or a missing space can hide that two records have one identifier. Such a registry is
valid in format 1, so this is a warning. The identifier stays with the record that typed it cleanly.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from repertory.model.codes.identifiers import identity, shown
from repertory.model.dates import is_active
from repertory.model.finding import Finding, quoted, warning
from repertory.model.pasted import character_name, first_unseen
from repertory.model.record import Record
from repertory.model.text import Data
from repertory.source.record_file import RecordFile

_Holders = dict[tuple[str, str], list[tuple[Record, Data]]]


def without_clashes(readings: list[RecordFile]) -> list[RecordFile]:
    if not any(reading.record.repaired for reading in readings):
        return readings
    holders: _Holders = defaultdict(list)
    for record, _, _ in readings:
        for identifier in _typed_cleanly(record):
            holders[identity(identifier)].append((record, identifier))
    return [_settled(reading, holders) if reading.record.repaired else reading for reading in readings]


def _typed_cleanly(record: Record) -> list[Data]:
    return [each for each in record.data.get("identifier", ()) if not record.is_repaired(each)]


def _settled(reading: RecordFile, holders: _Holders) -> RecordFile:
    record, findings = reading.record, []
    kept: list[Data] = []
    for position, identifier in enumerate(record.data["identifier"]):
        if record.is_repaired(identifier):
            others = holders[identity(identifier)]
            if clash := next(_clashes(record, identifier, kept + _typed_cleanly(record), others), None):
                findings.append(_left_out(record, position, *clash))
                continue
            others.append((record, identifier))
        kept.append(identifier)
    if not findings:
        return reading
    data = {name: value for name, value in (record.data | {"identifier": kept}).items() if value != []}
    return RecordFile(replace(record, data=data), [*reading.findings, *findings], reading.blob)


def _clashes(
    record: Record, identifier: Data, own: list[Data], holders: list[tuple[Record, Data]]
) -> Iterator[tuple[str, str]]:
    """Yields the code of each rule that the identifier would break, with the reason."""
    is_isci = identifier.get("authority") == "ISCI"
    if is_isci and record.cls != "collection":
        yield "isci-not-on-collection", "only a collection can have an ISCI"
    for other, held in holders:
        if other is not record and (is_isci or (is_active(identifier) and is_active(held))):
            yield "duplicate-isci" if is_isci else "duplicate-identifier", f"it is also in {other.file}"
    if is_isci and is_active(identifier) and any(e.get("authority") == "ISCI" and is_active(e) for e in own):
        yield "two-active-iscis", "this collection has another active ISCI"


def _left_out(record: Record, position: int, code: str, reason: str) -> Finding:
    identifier = record.data["identifier"][position]
    typed = (record.repaired or {})[identifier["value"]]
    unseen = first_unseen(typed)
    cause = f" without the character {character_name(unseen)}" if unseen else ""
    message = (
        f"{quoted(typed)} is read{cause} as {quoted(shown(identifier))}, but {reason}, "
        f"so it is not published for {record.file}"
    )
    fix = "Delete it here, or type the right identifier instead of pasting it."
    return warning(code, record.file, ("identifier", position), message, fix)
