"""Rebuilds a site whenever its source files change."""

import os
import stat
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from repertory.model.settings import SETTINGS_FILE
from repertory.source.layout import RECORDS

_WATCHED = (SETTINGS_FILE, RECORDS, "templates", "rfid")
_PAUSE = 0.25
_PAUSE_PER_SCAN_TIME = 10
"""The pause is this many times as long as a scan, so watching uses at most a tenth of a core."""


class RebuildResult(NamedTuple):
    build_id: str
    """This is different for every build, even after the server is restarted."""
    succeeded: bool
    output: str


class Rebuilder:
    """Runs each build in its own process, because a build forks and the server has threads."""

    def __init__(self, root: Path, out: Path, base_url: str, report: Callable[[RebuildResult], None]):
        self._root, self._report = root, report
        build = ("-C", str(root), "build", "--out", str(out), "--base-url", base_url)
        self._command = [sys.executable, "-P", "-m", "repertory", *build]
        self._building = threading.Lock()
        self._stopped = threading.Event()
        self._process: subprocess.Popen[str] | None = None
        self._built: int | None = None
        self.result = RebuildResult("", False, "")

    def watch(self) -> None:
        while not self._stopped.is_set():
            began = time.thread_time()
            self.up_to_date()
            self._stopped.wait(max(_PAUSE, _PAUSE_PER_SCAN_TIME * (time.thread_time() - began)))

    def up_to_date(self) -> RebuildResult:
        """Return the result for the files as they are now. If they have changed, wait for a new build."""
        with self._building:
            state = hash(frozenset(_file_stamps(self._root)))
            if state != self._built and not self._stopped.is_set():
                self._built, self.result = state, self._build()
                if not self._stopped.is_set():
                    self._report(self.result)
            return self.result

    def stop(self) -> None:
        self._stopped.set()
        if self._process:
            self._process.terminate()
        with self._building:
            pass  # Wait for the build to end, so that its folder can be deleted.

    def _build(self) -> RebuildResult:
        self._process = subprocess.Popen(
            self._command,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            env=os.environ | {"PYTHONIOENCODING": "utf-8"},
        )
        output, _ = self._process.communicate()
        return RebuildResult(str(time.time_ns()), self._process.returncode == 0, output.strip())


def _file_stamps(root: Path) -> Iterator[tuple[str, int, int, int]]:
    """Skip dot files, which belong to editors, and files that are deleted during the scan."""
    paths = [str(root / name) for name in _WATCHED]
    while paths:
        path = paths.pop()
        try:
            status = os.lstat(path)
            if stat.S_ISDIR(status.st_mode):
                with os.scandir(path) as entries:
                    paths += [entry.path for entry in entries if not entry.name.startswith(".")]
            else:
                yield path, status.st_mtime_ns, status.st_ctime_ns, status.st_size
        except OSError:
            continue
