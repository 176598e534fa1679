"""Makes the smallest changes to incoming records that let the registry validate with them."""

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


class Repair(NamedTuple):
    record: Record
    path: ElementPath
    code: str
    message: str


def as_note(label: str, value: str) -> str:
    """Notes are Markdown, so characters in the cell that Markdown would interpret are escaped."""
    return f"{label}: " + re.sub(r"([\\`*\[\]<]|(?<!\w)_)", r"\\\1", value[:2000])


def with_note(data: Data, note: str, language: str) -> Data:
    notes = data.get("notes", {})
    first, *rest = notes.get("note") or [language_string(language, "")]
    text = f"{first['value']}\n\n{note}".strip()[:MAX_CHARACTERS]
    return data | {"notes": notes | {"note": [first | {"value": text}, *rest]}}


def resolve_identifier_conflicts(
    records: list[Record], holders: dict[Handle, str], settings: Settings
) -> Iterator[Repair]:
    """An identifier stays with its key in `holders`, or else with the first record. Others get a note."""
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
            message = f'{shown(identifier)} already belongs to "{holder}", so here it was kept only as a note'
            yield Repair(record, ("identifier",), "identifier-taken", message)
        if len(kept) < len(given):
            record.data = without(record.data, ("identifier",)) | (
                {"identifier": [*kept.values()]} if kept else {}
            )


def repair(records: list[Record], others: list[Record], source: Source) -> tuple[list[Record], list[Repair]]:
    """Remove the elements that cause errors, and return the records that can be written with `others`."""
    repairs: list[Repair] = []
    settings, normalizer = source.settings, Normalizer(source.settings)
    for _ in range(_MAX_ROUNDS):
        by_record = _errors_by_record(records, others, source)
        if not by_record:
            return records, repairs
        lost = set()
        for record, findings in by_record.items():
            repairs += [_as_repair(record, finding) for finding in findings]
            if not _leave_out(record, findings, normalizer, settings.text_language):
                lost.add(record)
        records = [record for record in records if record not in lost]
    raise InputError(f"The records cannot be made valid, so nothing was written: {repairs[-1].message}.")


def _errors(records: list[Record], source: Source) -> list[Finding]:
    """Return the errors that would stop a build if these were the registry's records."""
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


def _errors_by_record(
    records: list[Record], others: list[Record], source: Source
) -> dict[Record, list[Finding]]:
    by_file = {record.file: record for record in records}
    errors = _errors([*others, *records], source)
    errors += [found for record in records for found in _too_large(record, source.settings.text_language)]
    own = [found for found in errors if found.file in by_file]
    by_record: dict[Record, list[Finding]] = defaultdict(list)
    for finding in own or (errors and _traced(errors, records, others, source)):
        by_record[by_file[finding.file]].append(finding)
    return by_record


def _traced(
    errors: list[Finding], records: list[Record], others: list[Record], source: Source
) -> list[Finding]:
    """Find the errors that the records would cause in other files, and report each at its cause."""
    before = {(old.file, old.code, old.path) for old in _errors(others, source)}
    others_by_file = {record.file: record for record in others}
    caused = [
        new for new in errors if new.file in others_by_file and (new.file, new.code, new.path) not in before
    ]
    registry, incoming = Registry(source.settings, [*others, *records]), set(records)
    # Handle one error of a kind in each round, if fixing one fixes them all.
    firsts = {(new.code, "" if new.code == "isci-two-isils" else new.file): new for new in caused}.values()
    traced = [cause for new in firsts for cause in causes(new, others_by_file[new.file], registry, incoming)]
    if caused and not traced:
        raise InputError(
            f"Nothing was written, because {caused[0].file} would have an error: {caused[0].message}."
        )
    return traced


def _path_to_remove(data: Data, path: ElementPath) -> ElementPath:
    """Return the path of the element or, if a required part is missing, of the element that lacks it."""
    value: Any = data
    for reached, step in enumerate(path):
        try:
            value = value[step]
        except (LookupError, TypeError):
            return path[:reached] if reached > 2 else ()
    return path


def _as_repair(record: Record, finding: Finding) -> Repair:
    consequence = (
        "it was left out" if _path_to_remove(record.data, finding.path) else "the record was not written"
    )
    return Repair(record, finding.path, finding.code, f"{finding.message}; {consequence}")


def _leave_out(record: Record, findings: list[Finding], normalizer: Normalizer, language: str) -> bool:
    """Remove the invalid elements, and return whether the record can still be written."""
    paths = {_path_to_remove(record.data, finding.path) for finding in findings}
    if () in paths:
        return False
    data, last = record.data, None
    for path in sorted(paths, reverse=True):
        if last is None or path[:2] != last[:2]:
            data, last = without(data, path), path
    record.data = normalizer.normalize(record.cls, short_form(record.cls, data, language))[0]
    return "name" in record.data
