"""The processor time and the memory that a registry's own templates may use."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

MAX_SECONDS = 20.0
SECONDS_PER_PAGE = 0.1
MAX_BYTES = 1 << 30


class ResourceLimits:
    """Each page adds a little to a shared time budget, so many slow pages cannot add up to a hang."""

    def __init__(self) -> None:
        self._seconds = MAX_SECONDS

    @contextmanager
    def applied(self) -> Iterator[None]:
        if not hasattr(signal, "setitimer") or threading.current_thread() is not threading.main_thread():
            yield
            return
        before = signal.signal(signal.SIGVTALRM, _too_slow)
        signal.setitimer(signal.ITIMER_VIRTUAL, min(self._seconds + SECONDS_PER_PAGE, MAX_SECONDS))
        try:
            with _memory_capped():
                yield
        finally:
            self._seconds, _ = signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            signal.signal(signal.SIGVTALRM, before)


def _too_slow(*_: object) -> None:
    raise TimeoutError(
        f"this is too slow: a page may take {MAX_SECONDS:g} s, and {SECONDS_PER_PAGE} s on average"
    )


@contextmanager
def _memory_capped() -> Iterator[None]:
    """A string that is doubled in a loop quickly fills all memory. Only Linux enforces the limit."""
    if sys.platform != "linux":
        yield
        return
    import resource

    in_use = int(Path("/proc/self/statm").read_bytes().split()[0]) * resource.getpagesize()
    limits = resource.getrlimit(resource.RLIMIT_AS)
    cap = min([in_use + MAX_BYTES, *(limit for limit in limits if limit != resource.RLIM_INFINITY)])
    resource.setrlimit(resource.RLIMIT_AS, (cap, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_AS, limits)
