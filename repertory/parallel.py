"""Shares work among the machine's cores."""

import gc
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
Progress = Callable[[str, int, int], None]
"""A callback that takes the name of the task, the amount done and the total amount."""

_MAX_WORKERS = 8
_work: Any = None


def no_progress(doing: str, done: int, total: int) -> None:
    pass


def workers() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _MAX_WORKERS) if sys.platform == "linux" else 1


@contextmanager
def collector_off() -> Iterator[None]:
    """Pauses garbage collection. Records are millions of small objects with no cycles to collect."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            # This moves all objects to the oldest generation without scanning them.
            gc.freeze()
            gc.unfreeze()
            gc.enable()


def batches(items: Sequence[Item], size: int) -> list[Sequence[Item]]:
    return [items[start : start + size] for start in range(0, len(items), size)]


def spread(function: Callable[[Item], Result], items: Sequence[Item], worth_it: bool) -> Iterator[Result]:
    """Works like `map`, in forked workers if `worth_it`. They inherit memory, so only results are pickled."""
    if not worth_it or workers() < 2 or len(items) < 2:
        yield from map(function, items)
        return
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    global _work
    _work = function, items
    pool = ProcessPoolExecutor(workers(), multiprocessing.get_context("fork"), _start, (os.getpid(),))
    try:
        yield from pool.map(_do, range(len(items)))
    finally:
        pool.shutdown(cancel_futures=True)
        _work = None


def _start(parent: int) -> None:
    """Makes a worker ignore Ctrl-C, which the parent handles, and exit whenever the parent exits."""
    import ctypes
    import signal

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    set_parent_death_signal = 1
    ctypes.CDLL(None).prctl(set_parent_death_signal, signal.SIGKILL)
    if os.getppid() != parent:
        os._exit(1)
    gc.freeze()
    gc.set_threshold(500_000)
    gc.enable()


def _do(index: int) -> Any:
    function, items = _work
    return function(items[index])
