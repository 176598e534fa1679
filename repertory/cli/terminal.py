"""Terminal output: escaping of users' text, counts with their nouns, and progress bars."""

import re
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from repertory.parallel import Progress, no_progress

_CONTROLS = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
# A CI runner treats "::" at the start of a log line, and "##[" anywhere in a line, as a command.
_RUNNER_COMMANDS = re.compile(r"^[^\S\n]*:(?=:)|##(?=\[)", re.MULTILINE)


def escape_controls(text: str) -> str:
    """Escape text so that it cannot control a terminal or be read as a command by a CI runner."""
    return _RUNNER_COMMANDS.sub(r"\g<0> ", _CONTROLS.sub("\ufffd", text))


def say(text: str, err: bool = False) -> None:
    print(escape_controls(text), file=sys.stderr if err else sys.stdout, flush=True)


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """Show a progress bar if standard error is a terminal. It starts no thread, because the work forks."""
    if not sys.stderr.isatty():
        yield no_progress
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn
    from rich.progress import Progress as Bar

    columns = ("{task.description}", BarColumn(), MofNCompleteColumn())
    with Bar(*columns, console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task, drawn = bar.add_task("", visible=False), time.monotonic()

        def show(doing: str, done: int, total: int) -> None:
            nonlocal drawn
            if time.monotonic() - drawn > 0.1:
                bar.update(task, description=doing, completed=done, total=total, visible=True, refresh=True)
                drawn = time.monotonic()

        yield show
