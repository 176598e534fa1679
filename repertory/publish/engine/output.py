"""The output folder: which files a build owns, and how one complete site replaces another.

Changed files are first written to a staging folder beside it. If there are few, each replaces its old version
atomically. If there are many, a complete new folder replaces the old one in one step.
"""

import filecmp
import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from repertory.model.finding import InputError, quoted
from repertory.parallel import spread
from repertory.publish.engine.folders import exchange, own_folder
from repertory.publish.site import File

MANIFEST = ".repertory-files"
"""Lists the files that a build wrote, so that the next one removes no others."""
_FEW = 200
_SOURCE_FOLDERS = ("records", "templates", "rfid", "imports", "schema", ".git", ".github")
_CLUTTER = (".DS_Store", "Thumbs.db", "desktop.ini")
_WORK = ".repertory-building"

Stamp = tuple[int, int]
"""A file's size and modification time, which show whether it has changed since it was written."""


class Written(NamedTuple):
    stamp: Stamp
    is_changed: bool


def refuse_to_overwrite_source(out: Path, root: Path) -> None:
    out, root = out.resolve(), root.resolve()
    if root.is_relative_to(out):
        raise InputError(
            f"the output folder {out} holds the registry itself. Name a folder of its own, such as site."
        )
    for name in _SOURCE_FOLDERS:
        if out.is_relative_to(root / name):
            raise InputError(
                f"the output folder {out} would mix with the registry's {name}/. Name another, such as site."
            )
    if out.exists() and not out.is_dir():
        raise InputError(f"the output folder {out} is a file. Name another, such as site.")


@contextmanager
def open_output(out: Path) -> Iterator["Output"]:
    """Only one build at a time can open the folder. Another build waits."""
    out = out.resolve()
    out.parent.mkdir(parents=True, exist_ok=True)
    is_movable = not out.is_mount() and os.access(out.parent, os.W_OK)
    work = out.parent / f".{out.name}{_WORK}" if is_movable else out / _WORK
    with own_folder(work):
        try:
            _clear(work, out)
            yield Output(out, work / "new", is_movable)
        finally:
            _clear(work, out)


def _belongs_to_publisher(name: str) -> bool:
    """Whether this top-level name belongs to the publisher, as `.git`, `.nojekyll` and `CNAME` do."""
    return name == "CNAME" or (name.startswith(".") and name != MANIFEST)


def _clear(work: Path, out: Path) -> None:
    """Empty the work folder. A swap, finished or not, may leave the publisher's folders there to restore."""
    for leftover in list(work.iterdir()):
        if leftover.is_symlink() or not leftover.is_dir():
            leftover.unlink()
        elif leftover.name == "old" and not out.exists():
            leftover.rename(out)
    for leftover in list(work.iterdir()):
        for entry in list(leftover.iterdir()) if out.is_dir() else ():
            if _belongs_to_publisher(entry.name) and entry.is_dir() and not os.path.lexists(out / entry.name):
                entry.rename(out / entry.name)
        shutil.rmtree(leftover)


class Output:
    def __init__(self, out: Path, staging: Path, is_movable: bool):
        self._out, self._staging, self._is_movable = str(out), str(staging), is_movable
        self._listed = _listed_files(out)
        self.present = _present_files(out, len(self._listed) > 5000)
        """The stamp of each file that the last build left."""
        self._refuse_others_files()
        self._made_folders = {""}
        staging.mkdir()

    def _refuse_others_files(self) -> None:
        others = sorted(path for path in self.present.keys() - self._listed if not path.endswith(_CLUTTER))
        if others:
            more = f" and {len(others) - 1:,} more" if len(others) > 1 else ""
            raise InputError(
                f"the output folder {self._out} holds files that no build of this tool wrote: "
                f"{quoted(others[0])}{more}. Move them away, or name another folder with --out."
            )

    def write(self, file: File) -> Written:
        """Stage a file, unless it is unchanged. Any process may call this."""
        path, content = file
        if path.startswith("/") or "\\" in path or "\n" in path or "/../" in f"/{path}/":
            raise InputError(f"the address {quoted(path)} would lie outside the site")
        old, new = self.present.get(path), f"{self._staging}/{path}"
        if isinstance(content, str):
            content = content.encode()
        if isinstance(content, bytes):
            if old and old[0] == len(content) and Path(self._out, path).read_bytes() == content:
                return Written(old, False)
            return Written(self._stage(path, (content,)), True)
        stamp = self._stage(path, content)
        if old and old[0] == stamp[0] and filecmp.cmp(f"{self._out}/{path}", new, shallow=False):
            Path(new).unlink()
            return Written(old, False)
        return Written(stamp, True)

    def _stage(self, path: str, pieces: Iterable[str | bytes]) -> Stamp:
        self._make_folder_for(path)
        with open(f"{self._staging}/{path}", "wb", buffering=0 if type(pieces) is tuple else 1 << 20) as file:  # noqa: PTH123 (twice a record: pathlib is slow)
            for piece in pieces:
                rest = memoryview(piece.encode() if isinstance(piece, str) else piece)
                while rest:
                    rest = rest[file.write(rest) :]
            file.flush()
            status = os.fstat(file.fileno())
        return status.st_size, status.st_mtime_ns

    def _make_folder_for(self, path: str) -> None:
        folder = path.rpartition("/")[0]
        if folder not in self._made_folders:
            self._make_folder_for(folder)
            with suppress(FileExistsError):
                os.mkdir(f"{self._staging}/{folder}")  # noqa: PTH102 (once a record: pathlib is slow)
            self._made_folders.add(folder)

    def publish(self, paths: set[str], changed: list[str]) -> None:
        """Make the folder contain exactly `paths`. The `changed` files must already be staged."""
        stale = self.present.keys() - paths
        if self._is_movable and (len(changed) + len(stale) > _FEW or not self._listed):
            self._swap_folders(paths, set(changed))
        else:
            self._replace_each(paths, changed, stale)

    def _swap_folders(self, paths: set[str], changed: set[str]) -> None:
        out, staging = Path(self._out), Path(self._staging)
        hosts = (
            [entry.name for entry in out.iterdir() if _belongs_to_publisher(entry.name)]
            if out.exists()
            else []
        )
        for path in {*(name for name in hosts if not (out / name).is_dir()), *paths} - changed:
            self._make_folder_for(path)
            try:
                os.link(f"{out}/{path}", f"{staging}/{path}", follow_symlinks=False)
            except (OSError, NotImplementedError):
                shutil.copy2(out / path, staging / path, follow_symlinks=False)
        _write_manifest(staging, paths)
        if out.exists():
            shutil.copymode(out, staging)
        exchange(staging, out, aside=staging.with_name("old"))

    def _replace_each(self, paths: set[str], changed: list[str], stale: set[str]) -> None:
        """The manifest always lists every file, so that the next build can repair an interrupted one."""
        out, staging = Path(self._out), Path(self._staging)
        if not paths <= self._listed:
            _write_manifest(staging, paths | self._listed).replace(out / MANIFEST)
        for path in stale:  # first, since one may be a symbolic link where a folder belongs
            (out / path).unlink()
            with suppress(OSError):
                os.removedirs((out / path).parent)
        for path in sorted(changed):
            (out / path).parent.mkdir(parents=True, exist_ok=True)
            (staging / path).replace(out / path)
        if not self._listed <= paths:
            _write_manifest(staging, paths).replace(out / MANIFEST)


def _write_manifest(folder: Path, paths: set[str]) -> Path:
    (folder / MANIFEST).write_bytes("".join(f"{path}\n" for path in sorted(paths)).encode())
    return folder / MANIFEST


def _listed_files(out: Path) -> set[str]:
    try:
        return set((out / MANIFEST).read_bytes().decode(errors="replace").split("\n")) - {""}
    except FileNotFoundError:
        return set()


def _present_files(out: Path, is_large: bool) -> dict[str, Stamp]:
    """Only files found in the folder are ever removed, so a forged manifest cannot reach outside it."""
    if not out.exists():
        return {}
    present: dict[str, Stamp] = {}
    folders = [found for top in _scan(str(out), "", present) for found in _scan(str(out), top, present)]

    def walk(share: list[str]) -> dict[str, Stamp]:
        found: dict[str, Stamp] = {}
        while share:
            share += _scan(str(out), share.pop(), found)
        return found

    for found in spread(walk, [folders[n::4] for n in range(4)], is_large):
        present |= found
    return present


def _scan(out: str, folder: str, files: dict[str, Stamp]) -> list[str]:
    """Add the folder's files to `files`, and return its subfolders."""
    folders = []
    with os.scandir(f"{out}/{folder}") as entries:
        for entry in entries:
            if not folder and (_belongs_to_publisher(entry.name) or entry.name == MANIFEST):
                continue
            if entry.is_dir(follow_symlinks=False):
                folders.append(f"{folder}{entry.name}/")
            else:
                status = entry.stat(follow_symlinks=False)
                files[folder + entry.name] = status.st_size, status.st_mtime_ns
    return folders
