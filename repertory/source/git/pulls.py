"""Finds the commits that a `git pull` took off the first-parent line.

A pull makes the published branch the second parent of a merge. Only git's own message tells such a merge
from a merged pull request, whose second parent holds drafts.
"""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from repertory.source.git import commands as git


class Pull(NamedTuple):
    merge: str
    position: int
    """The position in the first-parent line of the merge, or of the pull that brought the merge in."""
    shared: int
    """The position of the last commit of that line that was already in the pulled branch, or -1."""
    commits: list[git.Commit]
    """The commits that were published before the pull, oldest first."""


class _Node(NamedTuple):
    time: int
    parents: list[str]


def pulls_in(root: Path, line: Sequence[git.Commit], branch: str) -> list[Pull]:
    merges = _pull_merges(root, line[-1].name, branch)
    positions = {each.name: position for position, each in enumerate(line)}
    waiting = [(name, position) for name, position in positions.items() if name in merges]
    if not waiting:
        return []
    graph = _graph(root, line[-1].name)
    shared = _last_shared(graph, positions)
    seen, pulls, pairs = set(positions), [], []
    for merge, position in waiting:
        tip = graph[merge].parents[1]
        names = list(_first_parents(graph, tip, seen))[::-1]
        seen.update(names)
        waiting += [(name, position) for name in names if name in merges]
        commits = [git.Commit(name, graph[name].time, {}) for name in names]
        pairs += [(each, next(iter(graph[each.name].parents), "")) for each in commits]
        pulls.append(Pull(merge, position, shared[tip], commits))
    git.read_changed_files(root, pairs)
    return pulls


def _pull_merges(root: Path, commit: str, branch: str) -> set[str]:
    """The messages are those of `git pull`, and of `git merge` with the published branch."""
    name = f"(?:main|master|{re.escape(branch)})"
    message = re.compile(
        rf"Merge (?:branch '{name}' (?:of |into [^'])|remote-tracking branch 'origin/{name}')"
    )
    listed = git.git(root, "rev-list", "--merges", "--format=%H %s", commit).decode(errors="replace")
    subjects = (each.partition(" ") for each in listed.split("\n"))
    return {merge for merge, _, subject in subjects if message.match(subject)}


def _graph(root: Path, commit: str) -> dict[str, _Node]:
    """Each commit comes after its parents."""
    listed = git.git(root, "rev-list", "--topo-order", "--reverse", "--timestamp", "--parents", commit)
    rows = map(str.split, listed.decode().splitlines())
    return {name: _Node(int(time), parents) for time, name, *parents in rows}


def _last_shared(graph: dict[str, _Node], positions: dict[str, int]) -> dict[str, int]:
    shared: dict[str, int] = {}
    for name, node in graph.items():
        shared[name] = max([positions.get(name, -1), *map(shared.__getitem__, node.parents)])
    return shared


def _first_parents(graph: dict[str, _Node], name: str, seen: set[str]) -> Iterator[str]:
    while name and name not in seen:
        yield name
        name = next(iter(graph[name].parents), "")
