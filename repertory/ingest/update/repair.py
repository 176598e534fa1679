"""Incoming records, changed as little as it takes for the registry to validate with them in it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from repertory.checks import unplaced_findings
from repertory.checks.isci_over_time import iscis_are_never_reassigned
from repertory.ingest.drafts import without
from repertory.ingest.update.error_causes import causes
from repertory.model.codes.identifiers import identity, shown
from repertory.model.dates import is_active
from repertory.model.finding import ElementPath, Finding, InputError, error
from repertory.model.record import Record
from repertory.model.registry import Handle, Registry
from repertory.model.settings import Settings
from repertory.model.text import Data, language_string
from repertory.source.folder import Source
from repertory.source.schema.normalize import MAX_CHARACTERS, Normalizer
from repertory.source.schema.short_form import short_form
from repertory.source.yaml.decoding import MAX_BYTES
from repertory.source.yaml.dumping import dump_yaml

_MAX_ROUNDS = 50


class Mend(NamedTuple):
    record: Record
    path: ElementPath
    code: str
    message: str


def as_note(label: str, value: str) -> str:
    """Notes are Markdown, in which a cell's own marks must stay as they are."""
    return f"{label}: " + re.sub(r"([\\`*\[\]<]|(?<!\w)_)", r"\\\1", value[:2000])


def with_note(data: Data, note: str, language: str) -> Data:
    notes = data.get("notes", {})
    first, *rest = notes.get("note") or [language_string(language, "")]
    text = f"{first['value']}\n\n{note}".strip()[:MAX_CHARACTERS]
    return data | {"notes": notes | {"note": [first | {"value": text}, *rest]}}


def settle_identifiers(
    records: list[Record], holders: dict[Handle, str], settings: Settings
) -> Iterator[Mend]:
    """An identifier stays with the key in `holders`, or else with the first record. The later get a note."""
    holders = dict(holders)
    for record in records:
        kept: dict[tuple[Handle, bool], Data] = {}
        for identifier in (given := record.data.get("identifier", ())):
            handle, active = identity(identifier), is_active(identifier)
            if not active or (holder := holders.setdefault(handle, record.key)) == record.key:
                kept.setdefault((handle, active), identifier)
                continue
            note = as_note("Also listed under an identifier that another record holds", shown(identifier))
            record.data = with_note(record.data, note, settings.text_language)
            message = f'{shown(identifier)} already belongs to "{holder}", so here it is only a note'
            yield Mend(record, ("identifier",), "identifier-taken", message)
        if len(kept) < len(given):
            record.data = without(record.data, ("identifier",)) | (
                {"identifier": [*kept.values()]} if kept else {}
            )


def mend(records: list[Record], others: list[Record], source: Source) -> tuple[list[Record], list[Mend]]:
    """The records that can be written beside `others`, without the elements that any check calls errors."""
    mends: list[Mend] = []
    settings, normalizer = source.settings, Normalizer(source.settings)
    for _ in range(_MAX_ROUNDS):
        faults = _faults(records, others, source)
        if not faults:
            return records, mends
        lost = set()
        for record, findings in faults.items():
            mends += [_told(record, finding) for finding in findings]
            if not _leave_out(record, findings, normalizer, settings.text_language):
                lost.add(record)
        records = [record for record in records if record not in lost]
    raise InputError(f"The records cannot be made valid, so nothing was written: {mends[-1].message}.")


def _errors(records: list[Record], source: Source) -> list[Finding]:
    """What would stop a build, were these the registry's records."""
    trial = replace(source, findings=[])
    trial.registry = Registry(source.settings, records)
    found = unplaced_findings(trial)
    if (source.root / ".git").exists() and any(record.identifiers("ISCI") for record in records):
        found += iscis_are_never_reassigned(source.history, trial.registry)
    return [finding for finding in found if finding.severity == "error"]


def _too_large(record: Record, language: str) -> Iterator[Finding]:
    if len(repr(record.data)) > MAX_BYTES // 10:
        size = len(dump_yaml(short_form(record.cls, record.data, language)).encode())
        if size > MAX_BYTES:
            yield error(
                "too-large", record.file, (), f"its file would be over the limit of {MAX_BYTES:,} bytes", ""
            )


def _faults(records: list[Record], others: list[Record], source: Source) -> dict[Record, list[Finding]]:
    by_file = {record.file: record for record in records}
    errors = _errors([*others, *records], source)
    errors += [found for record in records for found in _too_large(record, source.settings.text_language)]
    own = [found for found in errors if found.file in by_file]
    faults: dict[Record, list[Finding]] = defaultdict(list)
    for finding in own or (errors and _traced(errors, records, others, source)):
        faults[by_file[finding.file]].append(finding)
    return faults


def _traced(
    errors: list[Finding], records: list[Record], others: list[Record], source: Source
) -> list[Finding]:
    """Of the errors in others' files, those that the records would cause, moved to their causes."""
    before = {(old.file, old.code, old.path) for old in _errors(others, source)}
    victims = {record.file: record for record in others}
    caused = [new for new in errors if new.file in victims and (new.file, new.code, new.path) not in before]
    registry, incoming = Registry(source.settings, [*others, *records]), set(records)
    # One of a kind a round, where mending one mends them all.
    firsts = {(new.code, "" if new.code == "isci-two-isils" else new.file): new for new in caused}.values()
    traced = [cause for new in firsts for cause in causes(new, victims[new.file], registry, incoming)]
    if caused and not traced:
        raise InputError(f"Nothing was written, since {caused[0].file} would be wrong: {caused[0].message}.")
    return traced


def _reach(data: Data, path: ElementPath) -> ElementPath:
    """What to leave out: the element itself or, where a required part is missing, what lacks it."""
    value: Any = data
    for reached, step in enumerate(path):
        try:
            value = value[step]
        except (LookupError, TypeError):
            return path[:reached] if reached > 2 else ()
    return path


def _told(record: Record, finding: Finding) -> Mend:
    fate = "it was left out" if _reach(record.data, finding.path) else "the record was not written"
    return Mend(record, finding.path, finding.code, f"{finding.message}; {fate}")


def _leave_out(record: Record, findings: list[Finding], normalizer: Normalizer, language: str) -> bool:
    """Whether a record is left."""
    paths = {_reach(record.data, finding.path) for finding in findings}
    if () in paths:
        return False
    data, last = record.data, None
    for path in sorted(paths, reverse=True):
        if last is None or path[:2] != last[:2]:
            data, last = without(data, path), path
    record.data = normalizer.normalize(record.cls, short_form(record.cls, data, language))[0]
    return "name" in record.data
