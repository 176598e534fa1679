"""A site that is kept built while its files are edited."""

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
_PAUSE_TO_LOOK = 10
"""A large registry is looked over less often, so that watching takes a tenth of a core at most."""


class Outcome(NamedTuple):
    edition: str
    """Another after every build, even of another run."""
    is_sound: bool
    output: str


class Rebuilder:
    """Each build is a process of its own: a build forks, and a server has threads."""

    def __init__(self, root: Path, out: Path, base_url: str, report: Callable[[Outcome], None]):
        self._root, self._report = root, report
        build = ("-C", str(root), "build", "--out", str(out), "--base-url", base_url)
        self._command = [sys.executable, "-P", "-m", "repertory", *build]
        self._building = threading.Lock()
        self._stopped = threading.Event()
        self._process: subprocess.Popen[str] | None = None
        self._built: int | None = None
        self.outcome = Outcome("", False, "")

    def watch(self) -> None:
        while not self._stopped.is_set():
            began = time.thread_time()
            self.fresh()
            self._stopped.wait(max(_PAUSE, _PAUSE_TO_LOOK * (time.thread_time() - began)))

    def fresh(self) -> Outcome:
        """The outcome for the files as they lie now. It waits for a build, if they have changed."""
        with self._building:
            state = hash(frozenset(_stamps(self._root)))
            if state != self._built and not self._stopped.is_set():
                self._built, self.outcome = state, self._build()
                if not self._stopped.is_set():
                    self._report(self.outcome)
            return self.outcome

    def stop(self) -> None:
        self._stopped.set()
        if self._process:
            self._process.terminate()
        with self._building:
            pass  # The build has ended, so its folder may go.

    def _build(self) -> Outcome:
        self._process = subprocess.Popen(
            self._command,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            env=os.environ | {"PYTHONIOENCODING": "utf-8"},
        )
        output, _ = self._process.communicate()
        return Outcome(str(time.time_ns()), self._process.returncode == 0, output.strip())


def _stamps(root: Path) -> Iterator[tuple[str, int, int, int]]:
    """Dot files are editors' own, and a file may go while we look."""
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
