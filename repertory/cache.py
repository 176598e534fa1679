"""Keeps plain data (MessagePack) from one build for the next. Each entry is named by a digest of its inputs.

The cache is in the user's cache folder, not in the registry, so that a pull request cannot supply its own.
A build never depends on it: if an entry is missing, damaged or cannot be written, it is computed again.
"""

import contextlib
import hashlib
import os
import shutil
import sys
import time
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import msgspec

from repertory.shipped import shipped

_OWNER = "output-folder"
_LONGEST_BUILD = 3600
"""If an output folder is still missing after this many seconds, it was deleted and is not being built."""


def digest(*inputs: Any) -> str:
    return hashlib.sha256(msgspec.msgpack.encode(inputs, enc_hook=repr)).hexdigest()[:32]


class Cache:
    """A cache without a folder stores nothing."""

    def __init__(self, folder: Path | None = None):
        self._folder = folder

    @classmethod
    def for_output(cls, out: Path) -> "Cache":
        """Returns an output folder's cache. It is discarded if the folder is deleted or the tool changes."""
        try:
            home = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "repertory"
            folder = home / digest(os.fsencode(out.resolve()), *_tool_files())
            _drop_orphans(home, os.fsencode(out.resolve()), folder)
            folder.mkdir(parents=True, exist_ok=True, mode=0o700)
            (folder / _OWNER).write_bytes(os.fsencode(out.resolve()))
        except (OSError, RuntimeError):
            return cls()
        return cls(folder)

    def has(self, name: str) -> bool:
        return self._folder is not None and (self._folder / name).exists()

    def get(self, name: str) -> Any:
        """Returns None if the entry is missing or damaged."""
        try:
            stored = memoryview((self._folder / name).read_bytes() if self._folder else b"")
            if stored[:4] == _checksum(name, stored[4:]):
                return msgspec.msgpack.decode(stored[4:])
        except (OSError, msgspec.DecodeError):
            pass
        return None

    def put(self, name: str, value: Any) -> None:
        if self._folder:
            with contextlib.suppress(OSError, UnicodeEncodeError):
                packed = msgspec.msgpack.encode(value)
                with (self._folder / name).open("wb") as file:
                    file.write(_checksum(name, packed))
                    file.write(packed)

    def put_and_get(self, name: str, value: Any) -> Any:
        """Returns the value as `get` would, with lists instead of tuples, even if it could not be stored."""
        self.put(name, value)
        return msgspec.msgpack.decode(msgspec.msgpack.encode(value))

    def keep_only(self, kind: str, names: set[str]) -> None:
        """Deletes the entries whose names begin with `kind` and are not in `names`."""
        with contextlib.suppress(OSError):
            for name in os.listdir(self._folder) if self._folder else ():  # noqa: PTH208 (thousands of names)
                if self._folder and name.startswith(kind) and name not in names:
                    (self._folder / name).unlink()


NO_CACHE = Cache()


def _checksum(name: str, packed: bytes | memoryview) -> bytes:
    return zlib.crc32(packed, zlib.crc32(name.encode())).to_bytes(4)


def _tool_files() -> Iterator[object]:
    """Identifies this installation. Installing any library changes the time of the site-packages folder."""
    yield sys.version, Path(msgspec.__file__).parent.parent.stat().st_mtime_ns
    for top in (Path(__file__).parent, shipped("schema"), shipped("templates"), shipped("rfid")):
        for folder, folders, names in os.walk(top):
            folders[:] = sorted(name for name in folders if name != "__pycache__")
            for name in sorted(names):
                status = Path(folder, name).stat()
                yield name, status.st_size, status.st_mtime_ns


def _drop_orphans(home: Path, out: bytes, wanted: Path) -> None:
    for owner in home.glob(f"*/{_OWNER}"):
        with contextlib.suppress(OSError):
            served = owner.read_bytes()
            is_gone = not Path(os.fsdecode(served)).exists()
            is_old = time.time() - owner.stat().st_mtime > _LONGEST_BUILD
            if (is_gone or owner.parent != wanted) if served == out else (is_gone and is_old):
                shutil.rmtree(owner.parent)
