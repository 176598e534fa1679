"""Brings drafts into the registry: repairs them, merges them with people's edits and writes them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from repertory.ingest.drafts import Draft
from repertory.ingest.report import ImportResult, Remark
from repertory.ingest.update.editing import edited, with_comments_of
from repertory.ingest.update.ledger import Ledger, LedgerEntry
from repertory.ingest.update.matching import KnownRecord, Matcher, active_identifiers
from repertory.ingest.update.merge import MergeConflict, three_way_merge
from repertory.ingest.update.repair import repair, resolve_identifier_conflicts
from repertory.ingest.update.writing import remove_unfinished, write_file
from repertory.model.finding import ElementPath, InputError, quoted
from repertory.model.record import FOLDERS, Record
from repertory.model.registry import Handle
from repertory.model.settings import SETTINGS_FILE, Settings
from repertory.model.slug import slug
from repertory.model.text import Data
from repertory.parallel import Progress, batches, no_progress, spread
from repertory.source.folder import Source, is_registry, read_folder
from repertory.source.layout import RECORDS, stem_of
from repertory.source.record_file import read_record
from repertory.source.schema.normalize import Normalizer
from repertory.source.schema.short_form import short_form
from repertory.source.yaml.decoding import decode, read_bytes
from repertory.source.yaml.dumping import dump_yaml

Locator = Callable[[Draft, ElementPath, str], tuple[str, str]]
"""Given a message about an element of a draft, returns the column and cell that the element came from."""

_BATCH = 500
_READ_FIRST = ("key", "name", "type", "identifier")


def open_registry(root: Path, progress: Progress = no_progress) -> Source:
    """Read the registry. An empty folder is treated as an empty registry."""
    source = (
        read_folder(root, progress) if is_registry(root) else Source(root, Settings(), Settings(), [], [])
    )
    for finding in source.findings:
        if finding.severity == "error" and finding.file == SETTINGS_FILE:
            raise InputError(f"{SETTINGS_FILE}:{finding.line}: {finding.message}. {finding.fix}")
    return source


@dataclass(eq=False)
class _PlannedChange:
    draft: Draft
    record: Record
    """The record as the source gives it, after repair."""
    known: KnownRecord | None
    merged: Record | None = None
    """The new content of an existing file, or None if the file does not change."""
    text: str = ""
    is_withheld: bool = False


class RegistryUpdate:
    """Match drafts with `matcher`, give keys to the other drafts, and then call `plan` and `write`."""

    def __init__(
        self, source: Source, ledger: Ledger, result: ImportResult, progress: Progress = no_progress
    ):
        self.source, self.ledger, self.result, self.progress = source, ledger, result, progress
        self.normalizer = Normalizer(source.settings)
        self.matcher = Matcher(source.registry, ledger, self.normalizer)
        self.locate: Locator = lambda draft, path, message: ("", "")
        self._changes: list[_PlannedChange] = []
        self._invalid_files = {finding.file for finding in source.findings if finding.severity == "error"}

    def plan(self, drafts: Sequence[Draft], folder: str = "") -> list[Draft]:
        """Fill in the outcome, and return the drafts that get no record. New files go in `folder`."""
        files = {record.file.casefold() for record in self.source.registry.records}
        self._changes = self._made_valid(
            [change for d in drafts if (change := self._change(d, folder, files))]
        )
        for done, change in enumerate(self._changes, 1):
            if change.known and change.known.record:
                self._merge(change, change.known, change.known.record)
            if done % _BATCH == 0 and self.source.readings:
                self.progress("Comparing records", done, len(self._changes))
        self._withhold_what_would_not_validate()
        self._summarize()
        planned = {change.draft for change in self._changes}
        return [draft for draft in drafts if draft not in planned]

    def write(self) -> None:
        """The ledger is written last.

        After an interruption, the next import finds the records and continues.
        """
        root, groups = self.source.root, batches(self._changes, _BATCH)
        remove_unfinished(root / RECORDS)
        remove_unfinished((root / self.ledger.file).parent)
        done = 0
        for entries in spread(self._write_batch, groups, len(groups) > 3):
            self.ledger.entries |= {entry.key: entry for entry in entries}
            self.progress(
                "Writing records", done := min(done + _BATCH, len(self._changes)), len(self._changes)
            )
        for change in self._changes:
            if change.known and change.known.entry and change.known.entry.key != change.draft.key:
                self.ledger.entries.pop(change.known.entry.key, None)
        write_file(root, self.ledger.file, self.ledger.as_text())

    def warn(self, draft: Draft, code: str, message: str, path: ElementPath = ()) -> None:
        column, value = self.locate(draft, path, message) if path else ("", "")
        self.result.remarks.append(
            Remark(draft.rows[0] if draft.rows else 0, column, code, message, value, draft.key)
        )

    def _change(self, draft: Draft, folder: str, files: set[str]) -> _PlannedChange | None:
        known = self.matcher.matches.get(draft)
        if known and not known.record:
            fix = f"to restore it, delete its line in {self.ledger.file}"
            self.warn(
                draft,
                "deleted-here",
                f"{quoted(draft.key)} was deleted from the registry, and was not imported again; {fix}",
            )
            return None
        stem = "/".join(filter(None, (RECORDS, FOLDERS[draft.cls], folder, slug(draft.key))))
        file = known.record.file if known and known.record else f"{stem}.yaml"
        # A file with that name contains a record with another key.
        while not known and file.casefold() in files:
            file = file.removesuffix(".yaml") + "_.yaml"
        return _PlannedChange(draft, Record(draft.cls, draft.key, file, draft.data), known)

    def _made_valid(self, changes: list[_PlannedChange]) -> list[_PlannedChange]:
        settings = self.source.settings
        by_record = {change.record: change for change in changes}
        replaced = {change.known.record for change in changes if change.known}
        others = [record for record in self.source.registry.records if record not in replaced]
        repairs = list(resolve_identifier_conflicts(list(by_record), dict(self._holders(changes)), settings))
        self.progress("Checking records", 0, 1)
        kept, more = repair(list(by_record), others, self.source)
        for record, path, code, message in repairs + more:
            self.warn(by_record[record].draft, code, message, path)
        return [by_record[record] for record in kept]

    def _holders(self, changes: list[_PlannedChange]) -> Iterator[tuple[Handle, str]]:
        """Yield the key that holds each identifier now, except for identifiers that the source removes."""
        by_record = {change.known.record: change for change in changes if change.known}
        for record in self.source.registry.records:
            held = active_identifiers(record.data)
            if (change := by_record.get(record)) and change.known:
                dropped = held - active_identifiers(change.record.data)
                held -= dropped and dropped & active_identifiers(change.known.base)
            yield from ((handle, record.key) for handle in held)

    def _merge(self, change: _PlannedChange, known: KnownRecord, ours: Record) -> None:
        theirs = change.record.data
        if theirs == ours.data or theirs == known.base:
            return
        if ours.file in self._invalid_files:
            self._withhold(change, "it has errors; run `repertory validate`")
            return
        merged, conflicts = three_way_merge(known.base, theirs, ours.data)
        for conflict in conflicts:
            self.warn(
                change.draft,
                "clash",
                _conflict_message(conflict, ours.file),
                tuple(conflict.element.split(".")),
            )
        if merged != ours.data:
            change.merged = replace(ours, data=merged)
            self._edit(change, ours, merged)

    def _edit(self, change: _PlannedChange, ours: Record, merged: Data) -> None:
        text = decode(content := read_bytes(self.source.root, ours.file))
        old, new = self._short(ours), self._short(replace(ours, data=merged))
        fresh = dump_yaml(new)
        wanted = read_record(ours.file, fresh.encode(), self.normalizer)
        if errors := [finding for finding in wanted.findings if finding.severity == "error"]:
            self._withhold(change, errors[0].message)
            return
        if text != dump_yaml(old):
            kept = edited(text, old, new)
            is_right = (
                kept
                and read_record(ours.file, kept.encode(), self.normalizer).record.data == wanted.record.data
            )
            fresh = with_comments_of(text, kept if kept and is_right else fresh)
        change.text = fresh.replace("\n", "\r\n") if b"\r\n" in content else fresh

    def _withhold(self, change: _PlannedChange, reason: str) -> None:
        change.merged, change.is_withheld = None, True
        self.warn(change.draft, "not-updated", f"{change.record.file} was not updated: {reason}")

    def _withhold_what_would_not_validate(self) -> None:
        """The source's records may be valid, and people's records may be valid, while their merge is not."""
        while any(c.known and self._result(c).data != c.record.data for c in self._changes):
            written = {c.record.file: c for c in self._changes if c.merged or not c.known}
            if not written:
                return
            untouched = [record for record in self.source.registry.records if record.file not in written]
            results = {self._result(change): change for change in written.values()}
            before = {record: record.data for record in results}
            kept, repairs = repair(list(results), untouched, self.source)
            edited_ones = {results[m.record]: m.message for m in repairs if results[m.record].known}
            for change, reason in edited_ones.items():
                self._withhold(change, reason.rpartition(";")[0])
            if not edited_ones:
                for record, path, code, message in repairs:
                    self.warn(results[record].draft, code, message, path)
                lost = results.keys() - set(kept)
                self._changes = [change for change in self._changes if change.record not in lost]
                return
            for record, data in before.items():
                record.data = data

    def _result(self, change: _PlannedChange) -> Record:
        return change.merged or (change.known and change.known.record) or change.record

    def _summarize(self) -> None:
        result = self.result
        for change in self._changes:
            group = result.updated if change.merged else result.unchanged if change.known else result.created
            group.append(change.record.file)
        result.missing_from_source = [
            known.record.file for known in self.matcher.unmatched() if known.entry and known.record
        ]

    def _short(self, record: Record) -> Data:
        short = short_form(record.cls, record.data, self.source.settings.text_language)
        short |= {} if stem_of(record.file) == record.key else {"key": record.key}
        return {name: short[name] for name in _READ_FIRST if name in short} | short

    def _write_batch(self, changes: Sequence[_PlannedChange]) -> list[LedgerEntry]:
        entries = []
        for change in changes:
            draft, short = change.draft, self._short(change.record)
            if change.merged or not change.known:
                write_file(self.source.root, change.record.file, change.text or dump_yaml(short))
            short.pop("key", None)
            if not change.is_withheld:
                entries.append(LedgerEntry(draft.key, draft.cls, draft.claim, draft.digest, short))
        return entries


def _conflict_message(conflict: MergeConflict, file: str) -> str:
    kept = (
        f"keeps {quoted(conflict.kept, 200)}" if conflict.kept else "has no value, because someone deleted it"
    )
    offered = f"has {quoted(conflict.offered, 200)}" if conflict.offered else "has removed it"
    return f"{conflict.element}: the source {offered}, but {file} {kept}"
