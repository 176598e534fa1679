"""Writes files atomically, so that an interrupted import leaves either the old or the new content."""

import os
from pathlib import Path
from typing import BinaryIO

from repertory.model.finding import InputError

# The name starts with a dot, so that a file left by an interrupted import is not read as a record.
_UNFINISHED = ".import-unfinished"


def write_file(root: Path, name: str, content: str | bytes) -> bool:
    """Write `content` to `name` under `root`, and return whether the file changed."""
    path = root / name
    data = content.encode() if isinstance(content, str) else content
    try:
        _stay_inside(root, name)
        if path.is_file() and path.read_bytes() == data:
            return False
        _replace(path, data)
    except OSError as error:
        raise InputError(f"Cannot write {name}: {error.strerror}.") from error
    return True


def _stay_inside(root: Path, name: str) -> None:
    step = str(root)
    for part in name.split("/"):
        step = f"{step}/{part}"
        # pathlib would take longer here than writing the file.
        if os.path.islink(step) and not Path(step).resolve().is_relative_to(root.resolve()):  # noqa: PTH114
            raise InputError(
                f"{step} is a link to a place outside the registry, so nothing was written there."
            )


def _replace(path: Path, data: bytes) -> None:
    unfinished = path.with_name(f"{_UNFINISHED}-{os.getpid()}")
    try:
        with _created(unfinished) as file:
            file.write(data)
        unfinished.replace(path)
    except BaseException:
        unfinished.unlink(missing_ok=True)
        raise


def _created(path: Path) -> BinaryIO:
    try:
        return path.open("xb")
    except FileNotFoundError:
        path.parent.mkdir(parents=True, exist_ok=True)
        return path.open("xb")


def remove_unfinished(folder: Path) -> None:
    """Remove the temporary files that an interrupted import left under `folder`."""
    for leftover in folder.rglob(f"{_UNFINISHED}-*"):
        leftover.unlink(missing_ok=True)
