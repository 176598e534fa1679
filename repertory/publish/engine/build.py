"""Builds the site: first each record's files and extracts, in batches, then the jobs that span records."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from repertory.cache import Cache
from repertory.entries.entry import Entry
from repertory.model.record import Record
from repertory.parallel import Progress, batches, collector_off, no_progress, spread
from repertory.publish.engine.dependencies import Dependencies, Seen
from repertory.publish.engine.output import Output, Stamp, open_output
from repertory.publish.site import Extract, File, Job, Site
from repertory.publish.steps import STEPS
from repertory.source.folder import Source

_BATCH = 100
"""Well below the number of entries that `Entries` keeps, so that each entry is made once."""
_BATCHES_PER_FORK = 60
"""A worker's memory grows with each record that it touches, so it is replaced after this many batches."""
_RECORDS_WORTH_FORKING = 300
_MAX_RECORDS_IN_PARALLEL = 50_000
"""A job that spans more records takes so much memory that only one runs at a time."""


class Built(NamedTuple):
    files: int
    changed: int
    size: int
    """The total size in bytes."""


class _Outcome(NamedTuple):
    fingerprint: str
    seen: Seen
    stamps: dict[str, Stamp]
    changed: list[str]


def build(source: Source, out: Path, progress: Progress = no_progress) -> Built:
    """Write the site of a registry that has no errors."""
    with collector_off():
        site = Site(source.registry, source.history, source.root)
        dependencies = Dependencies(site, {reading.record.file: reading.blob for reading in source.readings})
        with open_output(out) as output:
            return _Build(site, dependencies, output, source.cache, progress).run()


class _Build:
    def __init__(
        self, site: Site, dependencies: Dependencies, output: Output, cache: Cache, progress: Progress
    ):
        self._site, self._dependencies, self._output = site, dependencies, output
        self._cache, self._progress = cache, progress
        self._makers = [step.record_files for step in STEPS if hasattr(step, "record_files")]
        self._extracts = list(dict.fromkeys(each for step in STEPS for each in getattr(step, "EXTRACTS", ())))
        self._batches = batches(site.registry.records, _BATCH)
        self._size = len(site.registry.records)
        self._before: dict[str, Any] = cache.get("outcomes") or {}
        self._outcomes: dict[str, _Outcome] = {}

    def run(self) -> Built:
        batch_jobs = [
            Job(f"records {n}", partial(self._record_files, each), each)
            for n, each in enumerate(self._batches)
        ]
        self._run_all(batch_jobs, "Writing records", with_extracts=True)
        fingerprints = [self._outcomes[job.name].fingerprint for job in batch_jobs]
        self._site.stored = {
            extract: partial(self._stored, extract, fingerprints) for extract in self._extracts
        }
        self._run_all(list(self._spanning_jobs()), "Writing lists and data", with_extracts=False)
        stamps = {
            path: stamp for outcome in self._outcomes.values() for path, stamp in outcome.stamps.items()
        }
        changed = [path for outcome in self._outcomes.values() for path in outcome.changed]
        self._output.publish(set(stamps), changed)
        self._cache.put("outcomes", {name: outcome[:3] for name, outcome in self._outcomes.items()})
        self._cache.keep_only(
            "extract", {self._cache_name(each, batch) for each in self._extracts for batch in fingerprints}
        )
        return Built(len(stamps), len(changed), sum(stamp[0] for stamp in stamps.values()))

    def _spanning_jobs(self) -> Iterator[Job]:
        for step in STEPS:
            for number, job in enumerate(step.jobs(self._site) if hasattr(step, "jobs") else ()):
                yield job._replace(name=f"{step.__name__} {job.name or number}")

    def _run_all(self, jobs: list[Job], doing: str, with_extracts: bool) -> None:
        assert len({job.name for job in jobs}) == len(jobs), "each job has a name of its own"
        due = [job for job in jobs if not self._reuse_if_unchanged(job)]
        run = partial(self._run, with_extracts=with_extracts)
        # The first batch is made here, so that every worker inherits the templates and tables that it loads.
        groups = [due[:1], *batches(due[1:], _BATCHES_PER_FORK)] if with_extracts else [due]
        forks = self._size > _RECORDS_WORTH_FORKING and (
            with_extracts or self._size <= _MAX_RECORDS_IN_PARALLEL
        )
        outcomes = (outcome for group in groups for outcome in spread(run, group, forks))
        for done, (job, outcome) in enumerate(zip(due, outcomes, strict=True), 1):
            self._outcomes[job.name] = outcome
            self._progress(doing, done, len(due))

    def _reuse_if_unchanged(self, job: Job) -> bool:
        if job.name not in self._before:
            return False
        fingerprint, seen, stamps = self._before[job.name]
        if fingerprint != self._dependencies.fingerprint(job.records, seen, job.also):
            return False
        if any(self._output.present.get(path) != tuple(stamp) for path, stamp in stamps.items()):
            return False
        self._outcomes[job.name] = _Outcome(fingerprint, seen, stamps, [])
        return True

    def _run(self, job: Job, with_extracts: bool) -> _Outcome:
        self._dependencies.start_watching()
        written = {file[0]: self._output.write(file) for file in job.files()}
        extracted = {
            each: self._extracted(each, job.records or ()) for each in self._extracts if with_extracts
        }
        seen = self._dependencies.seen()
        fingerprint = self._dependencies.fingerprint(job.records, seen, job.also)
        for extract, values in extracted.items():
            self._cache.put(self._cache_name(extract, fingerprint), values)
        stamps = {path: each.stamp for path, each in written.items()}
        return _Outcome(
            fingerprint, seen, stamps, [path for path, each in written.items() if each.is_changed]
        )

    def _entries(self, batch: Sequence[Record]) -> Iterator[Entry]:
        return (self._site.entries[record] for record in batch)

    def _record_files(self, batch: Sequence[Record]) -> Iterator[File]:
        return (
            file
            for entry in self._entries(batch)
            for make in self._makers
            for file in make(self._site, entry)
        )

    def _extracted(self, extract: Extract, batch: Sequence[Record]) -> list[Any]:
        return [extract(self._site, entry) for entry in self._entries(batch)]

    def _stored(self, extract: Extract, fingerprints: list[str]) -> Iterator[Any]:
        for batch, fingerprint in zip(self._batches, fingerprints, strict=True):
            name = self._cache_name(extract, fingerprint)
            yield from self._cache.get(name) or self._cache.put_and_get(name, self._extracted(extract, batch))

    def _cache_name(self, extract: Extract, fingerprint: str) -> str:
        return f"extract-{self._extracts.index(extract)}-{fingerprint}"
