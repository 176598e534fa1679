"""Compares the work tree with its merge base, to find which files and records differ."""

import os
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from repertory.model.codes.identifiers import identity
from repertory.model.finding import InputError, quoted
from repertory.model.history import History
from repertory.model.past.continuity import with_keys_that_git_lost
from repertory.model.past.erasure import without_drafts
from repertory.model.record import Record
from repertory.model.settings import SETTINGS_FILE, Settings
from repertory.model.spelling import fold
from repertory.model.succession import Succession
from repertory.source.folder import Source
from repertory.source.git import commands as git
from repertory.source.git.history import committed_history
from repertory.source.layout import RECORDS, class_of
from repertory.source.record_file import read_record
from repertory.source.schema.normalize import Normalizer
from repertory.source.settings import read_settings

SHALLOW = (
    "this is a shallow clone, so it lacks the history to compare with. "
    "Run `git fetch --unshallow`. In a GitHub workflow, set `fetch-depth: 0` for actions/checkout."
)
_READ_BY_A_CHECK = (RECORDS, "rfid", "templates", "[Rr]egistry.[Yy]*")


class UnknownRef(InputError):
    pass


class Pair(NamedTuple):
    """A record before and after a change. `old` is None for a new record, and `new` for a deleted one."""

    old: Record | None
    new: Record | None


@dataclass
class Revision:
    source: Source
    base: str | None
    """The commit to compare with, or None if the repository has no commits yet."""

    @cached_property
    def past(self) -> History:
        """The published history, which goes up to the base and excludes the branch's own commits."""
        source, past = self.source, History([], 0)
        if self.base is not None:
            past = committed_history(source.root, self.base, source.settings, source.readings)
        if source.previous is None:
            return past
        return with_keys_that_git_lost(replace(past, previous=source.previous))

    @cached_property
    def past_since_launch(self) -> History:
        return without_drafts(self.past, self.source.settings)

    @cached_property
    def pairs(self) -> list[Pair]:
        """The records in the changed files, sorted by key. A record whose key changed is still one pair."""
        new = [record for record in self.source.registry.records if record.file in self._old_blobs]
        pairs = _paired(self._old_records(), new)
        kept = (pair for pair in pairs if pair.new or not (pair.old and self._is_still_there(pair.old)))
        return sorted(kept, key=lambda pair: fold(next(filter(None, reversed(pair))).key))

    @cached_property
    def touched(self) -> set[str]:
        """The changed files, except those that were only moved."""
        moved = {
            new.file
            for old, new in self.pairs
            if old and new and old.file != new.file and (old.key, old.data) == (new.key, new.data)
        }
        return self._old_blobs.keys() - moved

    @cached_property
    def old_settings(self) -> Settings:
        if SETTINGS_FILE not in self._old_blobs:
            return self.source.stored_settings
        blob = self._old_blobs[SETTINGS_FILE]
        return read_settings(git.blobs(self.source.root, [blob])[0])[0] if blob else Settings()

    @cached_property
    def _old_blobs(self) -> dict[str, str | None]:
        """The blob that each changed file had at the base, or None for a new file."""
        root = self.source.root
        tracked = () if self.base else ("--cached",)
        new = _fields(git.git(root, "ls-files", "-z", "--others", *tracked, "--", *_READ_BY_A_CHECK))
        blobs: dict[str, str | None] = dict.fromkeys(new)
        if self.base:
            options = ("--raw", "-z", "--no-abbrev", "--no-renames", "--no-ext-diff", "--relative")
            fields = _fields(git.git(root, "diff", *options, self.base, "--", *_READ_BY_A_CHECK))
            for status, file in zip(fields[::2], fields[1::2], strict=True):
                blobs[file] = status.split()[2] if status.startswith(":100") else None
        return blobs

    def _old_records(self) -> list[Record]:
        files = {file: blob for file, blob in sorted(self._old_blobs.items()) if blob and class_of(file)}
        contents = git.blobs(self.source.root, list(files.values())) if files else []
        normalizer = Normalizer(self.source.settings)
        return [
            read_record(file, content, normalizer).record
            for file, content in zip(files, contents, strict=True)
        ]

    def _is_still_there(self, old: Record) -> bool:
        """If two files had the same key, deleting one of them does not delete the record."""
        return self.source.registry.get(old.key) is not None


def merge_base(root: Path, ref: str) -> str:
    """Returns the commit where this branch left `ref`, so that later commits on `ref` are not compared."""
    _require_git(root)
    commit, head = git.commit_named(root, ref), git.commit_named(root, "HEAD")
    base = commit and head and git.git(root, "merge-base", commit, head, may_fail=True).decode().strip()
    if base:
        return base
    if git.is_shallow(root):
        raise InputError(SHALLOW)
    if commit:
        raise UnknownRef(f"{quoted(ref)} shares no history with the branch that is checked out.")
    remote = f"origin/{ref}"
    fix = f"Write {remote}." if git.commit_named(root, remote) else "`git branch --all` lists the branches."
    raise UnknownRef(f"this repository has no branch, tag or commit {quoted(ref)}. {fix}")


def default_base(root: Path, branch: str) -> str | None:
    """Returns the merge base with the published branch, or the last commit if there is no such branch."""
    _require_git(root)
    if git.commit_named(root, "HEAD") is None:
        return None
    return merge_base(
        root, next(r for r in (branch, f"origin/{branch}", "HEAD") if git.commit_named(root, r))
    )


def is_draft(root: Path, branch: str) -> bool:
    """Whether the checked-out commit is not the tip of the published branch."""
    tip = git.commit_named(root, f"refs/heads/{branch}") if git.is_in_git(root) else None
    return tip is not None and tip != git.commit_named(root, "HEAD")


def folder_in_repository(root: Path) -> str:
    """Returns a folder's path from the top of the repository. The path is empty or ends with a slash."""
    if not git.is_in_git(root):
        return ""
    return os.fsdecode(git.git(root, "rev-parse", "--show-prefix")).removesuffix("\n")


def _require_git(root: Path) -> None:
    if not git.is_in_git(root):
        raise InputError(f"{root.resolve()} is not in a git repository, so there is nothing to compare with.")


def _fields(output: bytes) -> list[str]:
    return os.fsdecode(output).split("\0")[:-1]


def _paired(old: list[Record], new: list[Record]) -> list[Pair]:
    pairs = []
    for marks in (_key_and_file, _key, _file, _sole_succession(old, new), _identifiers, _content):
        if not (old and new):
            break
        marked: dict[Hashable, list[Record]] = defaultdict(list)
        for record in reversed(old):
            for mark in marks(record):
                marked[mark].append(record)
        found: dict[Record, Record] = {}
        for record in new:
            match = next((marked[mark].pop() for mark in marks(record) if marked.get(mark)), None)
            if match:
                found.setdefault(match, record)
        pairs += [Pair(*pair) for pair in found.items()]
        taken = set(found.values())
        old, new = [r for r in old if r not in found], [r for r in new if r not in taken]
    return [*pairs, *(Pair(record, None) for record in old), *(Pair(None, record) for record in new)]


def _key_and_file(record: Record) -> Iterator[Hashable]:
    yield fold(record.key), record.file


def _key(record: Record) -> Iterator[Hashable]:
    yield fold(record.key)


def _file(record: Record) -> Iterator[Hashable]:
    yield record.file


def _identifiers(record: Record) -> Iterator[Hashable]:
    """A collection's name must match too, because its ISCI may have been wrongly reused."""
    name = record.title() if record.cls == "collection" else ""
    return ((record.cls, name, identity(each)) for each in record.data.get("identifier", ()))


def _content(record: Record) -> Iterator[Hashable]:
    if "name" in record.data:
        yield record.cls, record.title(), repr(record.data.get("location"))


def _sole_succession(old: list[Record], new: list[Record]) -> Callable[[Record], Iterator[Hashable]]:
    """A one-to-one replacement is the same record with a new key. A merger or a split is not."""
    succession, former = Succession(new), set(old)

    def marks(record: Record) -> Iterator[Hashable]:
        keys = [fold(record.key)] if record in former else succession.predecessors(fold(record.key))
        if len(keys) == 1 and len(succession.successors(keys[0])) == 1:
            yield record.cls, keys[0]

    return marks
