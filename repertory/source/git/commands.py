"""Runs git to get the first-parent log of a registry's files, and their old contents."""

import os
import subprocess
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from repertory.model.finding import InputError
from repertory.model.settings import SETTINGS_FILE
from repertory.parallel import batches, workers
from repertory.source.layout import RECORDS
from repertory.source.yaml.decoding import MAX_BYTES

_COMMITS_PER_BATCH = 2500
SHALLOW = (
    "this is a shallow clone, so it lacks the history that gives each record its dates. "
    "Run `git fetch --unshallow`. In a GitHub workflow, set `fetch-depth: 0` for actions/checkout."
)


class Commit(NamedTuple):
    name: str
    time: int
    files: dict[str, str | None]
    """The new blob of each file that the commit changed, or None for a file that it deleted."""


def git(root: Path, *arguments: str, stdin: bytes = b"", may_fail: bool = False) -> bytes:
    """Returns the output of a git command. With `may_fail`, exit status 1 is not an error."""
    # A git hook inherits these variables. They would make git treat a registry's sub-folder as the top level.
    env = {name: value for name, value in os.environ.items() if name not in ("GIT_DIR", "GIT_WORK_TREE")}
    try:
        done = subprocess.run(
            ["git", "-C", str(root), *arguments], input=stdin, capture_output=True, check=False, env=env
        )
    except OSError as error:
        raise InputError(
            f"git is needed to read this registry's history, but it cannot be run: {error}"
        ) from error
    if done.returncode and not (may_fail and done.returncode == 1):
        raise InputError(f"git could not read the history: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout


def is_in_git(root: Path) -> bool:
    folder = root.resolve()
    return any((above / ".git").exists() for above in (folder, *folder.parents))


def is_shallow(root: Path) -> bool:
    return git(root, "rev-parse", "--is-shallow-repository").strip() == b"true"


def commit_named(root: Path, ref: str) -> str | None:
    found = git(
        root, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{ref}^{{commit}}", may_fail=True
    )
    return found.decode().strip() or None


def commit_time(root: Path, commit: str) -> int:
    return int(git(root, "rev-list", "--max-count=1", "--timestamp", commit).split()[0])


def first_parent_log(root: Path, commit: str, known: Sequence[Commit] = ()) -> list[Commit]:
    """Returns the first-parent commits, oldest first. A merge commit includes all of its branch's changes."""
    lines = git(root, "rev-list", "--first-parent", "--reverse", "--timestamp", commit).decode().splitlines()
    had = {each.name: each for each in known}
    commits = [had.get(name) or Commit(name, int(time), {}) for time, name in map(str.split, lines)]
    pairs = zip(commits, ["", *(each.name for each in commits)], strict=False)
    read_changed_files(root, [pair for pair in pairs if pair[0].name not in had])
    return commits


def read_changed_files(root: Path, commits: Sequence[tuple[Commit, str]]) -> None:
    """Fills in the files of each commit, by comparing it with the parent that is given with it."""
    by_name = {each.name: each for each, _ in commits}
    pairs = [f"{each.name} {parent}".strip() for each, parent in commits]
    # Each batch runs in its own git process, so that a long history uses every core.
    with ThreadPoolExecutor(workers()) as pool:
        for batch in pool.map(
            lambda batch: list(_differences(root, batch)), batches(pairs, _COMMITS_PER_BATCH)
        ):
            for name, file, blob in batch:
                by_name[name].files[file] = blob


def _differences(root: Path, pairs: Sequence[str]) -> Iterator[tuple[str, str, str | None]]:
    options = ("--stdin", "-r", "-z", "--root", "--raw", "--no-abbrev", "--no-renames", "--relative")
    output = git(
        root, "diff-tree", *options, "--", RECORDS, SETTINGS_FILE, stdin="\n".join([*pairs, ""]).encode()
    )
    fields = iter(os.fsdecode(output).split("\0"))
    commit = ""
    for field in fields:
        if field.startswith(":"):
            _, mode, _, blob, _ = field.split()
            yield commit, next(fields), blob if mode.startswith("100") else None
        else:
            commit = field


def blobs(root: Path, names: Sequence[str]) -> list[bytes]:
    """Returns the contents of the blobs. A blob over the size limit is not read, and is returned as empty."""
    asked = "\n".join([*names, ""]).encode()
    sizes = git(root, "cat-file", "--buffer", "--batch-check=%(objectsize)", stdin=asked).splitlines()
    wanted = {
        name: int(size)
        for name, size in zip(names, sizes, strict=True)
        if size.isdigit() and int(size) <= MAX_BYTES
    }
    output = (
        git(root, "cat-file", "--buffer", "--batch=", stdin="\n".join([*wanted, ""]).encode())
        if wanted
        else b""
    )
    contents, start = {}, 0
    for name, size in wanted.items():
        contents[name] = output[start + 1 : start + 1 + size]
        start += size + 2
    return [contents.get(name, b"") for name in names]
