"""What is asked of git: the first-parent log of a registry's files, and their old contents."""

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

_COMMITS_A_SHARE = 2500
SHALLOW = (
    "this is a shallow clone, without the history that gives each record its dates. "
    "Run `git fetch --unshallow`; in a GitHub workflow, give actions/checkout `fetch-depth: 0`."
)


class Commit(NamedTuple):
    name: str
    time: int
    files: dict[str, str | None]
    """The new blob of each file that it changed; None for one that it deleted."""


def git(root: Path, *arguments: str, stdin: bytes = b"", may_fail: bool = False) -> bytes:
    """What a git command prints; with `may_fail`, nothing if it ends with status 1."""
    # A hook inherits these, and with them git would take a registry's sub-folder for the top of the tree.
    env = {name: value for name, value in os.environ.items() if name not in ("GIT_DIR", "GIT_WORK_TREE")}
    try:
        done = subprocess.run(
            ["git", "-C", str(root), *arguments], input=stdin, capture_output=True, check=False, env=env
        )
    except OSError as error:
        raise InputError(
            f"git is needed to read this registry's history, and cannot be run: {error}"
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
    """Every commit of the published line, oldest first. A merge brings its branch's changes as its own."""
    lines = git(root, "rev-list", "--first-parent", "--reverse", "--timestamp", commit).decode().splitlines()
    had = {each.name: each for each in known}
    commits = [had.get(name) or Commit(name, int(time), {}) for time, name in map(str.split, lines)]
    new = {each.name: each for each in commits if each.name not in had}
    parents = ["", *(each.name for each in commits)]
    pairs = [
        f"{each.name} {parent}".strip()
        for each, parent in zip(commits, parents, strict=False)
        if each.name in new
    ]
    # Each share is a git of its own, so a long history keeps every core busy.
    with ThreadPoolExecutor(workers()) as pool:
        for share in pool.map(
            lambda share: list(_differences(root, share)), batches(pairs, _COMMITS_A_SHARE)
        ):
            for name, file, blob in share:
                new[name].files[file] = blob
    return commits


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
    """The contents of some blobs. One past the size limit comes empty, unread."""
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
