"""Builds a registry's history from one pass over git's log, and then adds the uncommitted files."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from itertools import accumulate, chain
from pathlib import Path

from repertory.cache import NO_CACHE, Cache, digest
from repertory.model.finding import InputError
from repertory.model.history import Change, History, Versions
from repertory.model.past.publication import LATEST_TIME
from repertory.model.record import Record
from repertory.model.settings import SETTINGS_FILE, Settings
from repertory.model.spelling import fold
from repertory.source.batches import Version, read_all
from repertory.source.git import commands as git
from repertory.source.git.pulls import Pull, pulls_in
from repertory.source.git.times import publication_times
from repertory.source.layout import RECORDS, class_of
from repertory.source.record_file import RecordFile
from repertory.source.schema.normalize import Normalizer
from repertory.source.settings import read_settings

DAY = 86_400


def committed_history(
    root: Path,
    commit: str,
    settings: Settings,
    known: Sequence[RecordFile] = (),
    cache: Cache = NO_CACHE,
    latest: int = LATEST_TIME,
) -> History:
    """Returns the history up to a commit, read with today's settings. `known` files are not read again."""
    if git.is_shallow(root):
        raise InputError(git.SHALLOW)
    commits = _log(root, commit, cache)
    pulls = pulls_in(root, commits, settings.branch)
    pulled_commits = [each for pull in pulls for each in pull.commits]
    records = _every_version(root, [*commits, *pulled_commits], settings, known, cache)
    times = publication_times(commits, pulls, clock_time(), latest)
    history = History(list(_changes(root, commits, times, records)), times[-1], commit)
    return _with_pulls(history, [_pulled_changes(pull, times[pull.position], records) for pull in pulls])


def _changes(
    root: Path, commits: list[git.Commit], times: list[int], records: dict[Version, Record]
) -> Iterator[Change]:
    blobs = [blob for each in commits if (blob := each.files.get(SETTINGS_FILE))]
    contents = dict(zip(blobs, git.blobs(root, blobs), strict=True)) if blobs else {}
    tree = _Tree()
    for each, time in zip(commits, times, strict=True):
        changed = tree.apply(_record_files(each, records))
        if SETTINGS_FILE in each.files:
            yield Change(time, changed, read_settings(contents.get(each.files[SETTINGS_FILE] or "", b""))[0])
        elif changed:
            yield Change(time, changed)


def _record_files(commit: git.Commit, records: dict[Version, Record]) -> dict[str, Record | None]:
    return {
        file: records[file, blob] if blob else None for file, blob in commit.files.items() if class_of(file)
    }


def _pulled_changes(pull: Pull, merged: int, records: dict[Version, Record]) -> list[Change]:
    """The last change deletes what is left, because from then on the first-parent line says what exists."""
    tree, times = _Tree(), accumulate((min(each.time, merged) for each in pull.commits), max)
    changes = [
        Change(time, tree.apply(_record_files(each, records)))
        for each, time in zip(pull.commits, times, strict=True)
    ]
    return [*changes, Change(merged, {fold(each.key): None for each in History(changes, 0).records()})]


def _with_pulls(history: History, pulls: list[list[Change]]) -> History:
    """A record that was added and deleted on the pulled side becomes a deleted record of the history."""
    if not pulls:
        return history
    history = replace(history, pulled=sorted(chain(*pulls), key=lambda change: change.time))
    lost: dict[str, Versions] = {}
    for key, versions in History(history.pulled, 0).versions.items():
        if key not in history.versions:
            last = max(number for number, (_, record) in enumerate(versions) if record)
            lost[key] = [*(each for each in versions if each[1]), versions[last + 1]]
    return history.with_recovered(lost)


def work_tree_history(
    root: Path, settings: Settings, readings: Sequence[RecordFile], cache: Cache
) -> History:
    """Returns the history up to the work tree. An uncommitted change is dated by its file's timestamp."""
    head = _head(root)
    epoch, now = _source_date_epoch(), present_time(root, readings)
    latest = now if epoch is not None or (head and now < git.commit_time(root, head)) else LATEST_TIME
    history = committed_history(root, head, settings, readings, cache, latest) if head else History([], 0)

    def file_time(file: str) -> int:
        return max(history.now, min(_modified(root, file), latest))

    pending = sorted(_uncommitted(history, settings, readings, file_time), key=lambda change: change.time)
    return replace(history, changes=[*history.changes, *pending], now=now)


def present_time(root: Path, readings: Sequence[RecordFile]) -> int:
    """Returns SOURCE_DATE_EPOCH if it is set, else the last commit's time, else the newest file's time.

    A last commit that lies in the future is overruled by an uncommitted change, as it is by a later commit.
    """
    if (epoch := _source_date_epoch()) is not None:
        return epoch
    files = [SETTINGS_FILE, *(each.record.file for each in readings)]
    if (time := head_time(root)) is None:
        return max(_modified(root, file) for file in files)
    if time > clock_time() + DAY and git.git(root, "status", "--porcelain", "--", RECORDS, SETTINGS_FILE):
        folders = {RECORDS, *(file.rpartition("/")[0] for file in files[1:])}
        return min(clock_time(), max(_modified(root, each) for each in (*files, *folders)))
    return time


def head_time(root: Path) -> int | None:
    """Returns the time of the last commit, if there is one."""
    head = _head(root)
    return git.commit_time(root, head) if head else None


def clock_time() -> int:
    """Returns SOURCE_DATE_EPOCH if it is set, else the time of day."""
    epoch = _source_date_epoch()
    return int(datetime.now(UTC).timestamp()) if epoch is None else epoch


def _head(root: Path) -> str | None:
    return git.commit_named(root, "HEAD") if git.is_in_git(root) else None


def _modified(root: Path, file: str) -> int:
    try:
        return max(0, min(int(os.path.getmtime(f"{root}/{file}")), LATEST_TIME))  # noqa: PTH204 (called for each record, and pathlib is slow)
    except OSError:
        return 0


def _source_date_epoch() -> int | None:
    typed = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    if typed and not (typed.isascii() and typed.isdigit() and int(typed) <= LATEST_TIME):
        raise InputError(f"SOURCE_DATE_EPOCH must be a number of seconds since 1970, not {typed!r}")
    return int(typed) if typed else None


def _uncommitted(
    history: History, settings: Settings, readings: Sequence[RecordFile], file_time: Callable[[str], int]
) -> Iterator[Change]:
    last_settings = next(
        (change.settings for change in reversed(history.changes) if change.settings), Settings()
    )
    if settings != last_settings:
        yield Change(file_time(SETTINGS_FILE), {}, settings)
    committed = {fold(record.key): record for record in history.records()}
    by_time: dict[int, dict[str, Record | None]] = defaultdict(dict)
    for record, _, _ in readings:
        if not _is_same(committed.pop(fold(record.key), None), record):
            by_time[file_time(record.file)][fold(record.key)] = record
    for key, record in committed.items():
        by_time[file_time(record.file.rpartition("/")[0])][key] = None
    yield from (Change(time, records) for time, records in by_time.items())


def _is_same(old: Record | None, new: Record | None) -> bool:
    return old is new or bool(old and new and (old.cls, old.key, old.data) == (new.cls, new.key, new.data))


def _log(root: Path, commit: str, cache: Cache) -> list[git.Commit]:
    """Returns the log up to a commit. Commits that are in the cached log are not read again."""
    name = f"log-{digest(os.fsencode(root.resolve()))}"
    known = [git.Commit(*each) for each in cache.get(name) or ()]
    if not known or known[-1].name != commit:
        known = git.first_parent_log(root, commit, known)
        cache.put(name, known)
    return known


def _every_version(
    root: Path, commits: list[git.Commit], settings: Settings, known: Sequence[RecordFile], cache: Cache
) -> dict[Version, Record]:
    records = {(reading.record.file, reading.blob): reading.record for reading in known}
    versions = (version for each in commits for version in each.files.items() if version not in records)
    wanted = [(file, blob) for file, blob in dict.fromkeys(versions) if blob and class_of(file)]

    def fetch(batch: Sequence[Version]) -> list[bytes]:
        return git.blobs(root, [blob for _, blob in batch])

    found = (
        reading.record
        for batch in read_all(wanted, fetch, Normalizer(settings, of_the_past=True), cache, "history")
        for reading in batch
    )
    return records | dict(zip(wanted, found, strict=True))


class _Tree:
    """Follows the files from commit to commit, and tracks which record has each key."""

    def __init__(self) -> None:
        self._by_file: dict[str, Record] = {}
        self._by_key: dict[str, dict[str, Record]] = defaultdict(dict)

    def apply(self, files: dict[str, Record | None]) -> dict[str, Record | None]:
        """Returns the changed records by key. An unreadable version was never published, so it is ignored."""
        files = {file: record for file, record in files.items() if record is None or record.data}
        touched = (
            found for file, record in files.items() for found in (self._by_file.get(file), record) if found
        )
        before = {key: self._record(key) for key in (fold(record.key) for record in touched)}
        for file, record in files.items():
            if old := self._by_file.pop(file, None):
                del self._by_key[fold(old.key)][file]
            if record:
                self._by_file[file] = self._by_key[fold(record.key)][file] = record
        return {key: new for key, old in before.items() if not _is_same(old, new := self._record(key))}

    def _record(self, key: str) -> Record | None:
        return next(iter(self._by_key[key].values()), None)
