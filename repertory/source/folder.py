"""Reads a registry's whole folder."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from functools import cached_property
from pathlib import Path

from repertory.cache import NO_CACHE, Cache
from repertory.model.finding import Finding, InputError
from repertory.model.history import History
from repertory.model.past.continuity import with_keys_that_git_lost
from repertory.model.past.publication import Publication
from repertory.model.registry import Registry
from repertory.model.settings import SETTINGS_FILE, Settings
from repertory.parallel import Progress, batches, collector_off, no_progress, spread
from repertory.source.batches import Version, read_all
from repertory.source.git.history import clock_time, present_time, work_tree_history
from repertory.source.hosting import hosted_repository
from repertory.source.layout import RECORDS, class_of, record_files
from repertory.source.record_file import RecordFile, place_in_record
from repertory.source.repaired_identifiers import without_clashes
from repertory.source.schema.normalize import Normalizer
from repertory.source.schema.tracing import Tracer
from repertory.source.settings import read_settings, settings_document, with_base_url
from repertory.source.yaml.decoding import Unreadable, read_bytes, read_regular_file

_BATCH = 250


@dataclass
class Source:
    root: Path
    settings: Settings
    """The stored settings, with the values that the command line or the CI host gives.

    They have no `history_from` while that day is in the future.
    """
    stored_settings: Settings
    readings: list[RecordFile]
    findings: list[Finding]
    """The findings from reading the files. They do not include the findings of the rules in `checks`."""
    cache: Cache = NO_CACHE
    previous: Publication | None = None
    clock: int | None = None
    """The present, if it is not taken from the last commit."""

    def following(self, previous: Publication | None, clock: int) -> "Source":
        """The same files, to be published after another publication, or else as the first one."""
        settings = self.settings
        if previous and previous.namespace and not self.stored_settings.oai_namespace:
            settings = replace(settings, oai_namespace=previous.namespace)
        return replace(self, settings=settings, previous=previous, clock=clock)

    @cached_property
    def registry(self) -> Registry:
        return Registry(self.settings, (reading.record for reading in self.readings))

    @cached_property
    def history(self) -> History:
        with collector_off():
            history = work_tree_history(self.root, self.stored_settings, self.readings, self.cache)
            if self.clock is None:
                return history
            changes = [each._replace(time=min(each.time, self.clock)) for each in history.changes]
            history = replace(history, changes=changes, now=self.clock, previous=self.previous)
            return with_keys_that_git_lost(history)

    @cached_property
    def today(self) -> date:
        """The date that warnings use. It is found without loading the history."""
        now = present_time(self.root, self.readings) if self.clock is None else self.clock
        return datetime.fromtimestamp(now, UTC).date()

    def files_with_errors_in(self, element: str) -> set[str]:
        """An invalid value is left out of its record, so a rule must not take it for a removed one."""
        return {each.file for each in self.findings if each.severity == "error" and element in each.path}

    def place(self, findings: Iterable[Finding]) -> list[Finding]:
        """Gives each finding a line number, and sorts the findings by file and line."""
        placed: list[Finding] = []
        by_file: dict[str, list[Finding]] = defaultdict(list)
        for finding in findings:
            (placed if finding.line else by_file[finding.file]).append(finding)
        tracer = Tracer(self.settings)
        groups = batches(list(by_file.values()), _BATCH)

        def place_batch(batch: Sequence[list[Finding]]) -> list[Finding]:
            return [finding for group in batch for finding in self._place_in_file(group, tracer)]

        placed += [finding for batch in spread(place_batch, groups, len(groups) > 3) for finding in batch]
        return sorted(placed, key=lambda finding: (finding.file, finding.line, finding.column, finding.code))

    def _place_in_file(self, findings: list[Finding], tracer: Tracer) -> list[Finding]:
        file = findings[0].file
        try:
            if class_of(file):
                return place_in_record(read_regular_file(f"{self.root}/{file}"), findings, tracer)
            if file == SETTINGS_FILE:
                return list(map(settings_document(read_bytes(self.root, file)).place, findings))
        except Unreadable:
            pass  # a finding may be about a deleted file
        return [replace(finding, line=1, column=1) for finding in findings]


def read_folder_settings(root: Path) -> tuple[Settings, list[Finding]]:
    path = root / SETTINGS_FILE
    if not path.exists() and not path.is_symlink():
        return Settings(), [*_misnamed_settings(root)]
    try:
        return read_settings(read_bytes(root, SETTINGS_FILE))
    except Unreadable as error:
        return Settings(), [error.finding(SETTINGS_FILE)]


def _misnamed_settings(root: Path) -> Iterable[Finding]:
    for path in sorted(root.glob("[Rr]egistry.[Yy]*")):
        message = f'"{path.name}" is not read, because the settings must be in {SETTINGS_FILE}'
        yield Finding(
            "error", "misplaced-file", path.name, message, f"Rename it to {SETTINGS_FILE}.", line=1, column=1
        )


def is_registry(root: Path) -> bool:
    return (root / RECORDS).exists() or (root / SETTINGS_FILE).exists()


def read_folder(
    root: Path, progress: Progress = no_progress, base_url: str | None = None, cache: Cache = NO_CACHE
) -> Source:
    if not is_registry(root):
        raise InputError(
            f"{root.resolve()} is not a registry: it has no {RECORDS}/ folder and no {SETTINGS_FILE}. "
            "Give your registry's folder with `repertory -C DIR`, or create one with `repertory init DIR`."
        )
    stored, findings = read_folder_settings(root)
    files, strays = record_files(root)

    def fetch(batch: Sequence[Version]) -> list[bytes | Unreadable]:
        return [_content(f"{root}/{file}") for file, _ in batch]

    readings: list[RecordFile] = []
    with collector_off():
        for batch in read_all([(file, "") for file in files], fetch, Normalizer(stored), cache, "records"):
            readings += batch
            progress("Reading records", len(readings), len(files))
    readings = without_clashes(readings)
    findings += [*strays, *(finding for each in readings for finding in each.findings)]
    settings = with_base_url(stored, base_url) if base_url else stored
    settings = replace(settings, repository=settings.repository or hosted_repository())
    if settings.history_start and settings.history_start > clock_time():
        settings = replace(settings, history_from=None)
    return Source(root, settings, stored, readings, findings, cache)


def _content(path: str) -> bytes | Unreadable:
    try:
        return read_regular_file(path)
    except Unreadable as error:
        return error
