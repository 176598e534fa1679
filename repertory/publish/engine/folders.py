"""Operating system support for locking a folder and for swapping two folders atomically."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_AT_FDCWD, _RENAME_EXCHANGE = -100, 2


@contextmanager
def own_folder(folder: Path) -> Iterator[None]:
    """Create and lock a folder, waiting for any other holder. The lock is released if its process ends."""
    descriptor = _lock(folder)
    try:
        yield
    finally:
        with suppress(OSError):
            folder.rmdir()
        if descriptor is not None:
            os.close(descriptor)


def _lock(folder: Path) -> int | None:
    if sys.platform == "win32":
        folder.mkdir(exist_ok=True)
        return None
    import fcntl

    while True:
        with suppress(FileExistsError):
            folder.mkdir()
        # The previous holder removes the folder when it is done. In that case, try again.
        try:
            descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW)
        except FileNotFoundError:
            continue
        fcntl.flock(descriptor, fcntl.LOCK_EX)
        with suppress(FileNotFoundError):
            if os.path.samestat(os.fstat(descriptor), folder.stat()):
                return descriptor
        os.close(descriptor)


def exchange(new: Path, place: Path, aside: Path) -> None:
    """Move `new` to `place`. The old folder ends up at `new` (atomically, on Linux) or at `aside`."""
    if place.exists():
        if _exchange_atomically(new, place):
            return
        place.rename(aside)
    new.rename(place)


def _exchange_atomically(one: Path, other: Path) -> bool:
    if sys.platform != "linux":
        return False
    import ctypes

    rename = getattr(ctypes.CDLL(None), "renameat2", None)
    return bool(
        rename and rename(_AT_FDCWD, os.fsencode(one), _AT_FDCWD, os.fsencode(other), _RENAME_EXCHANGE) == 0
    )
