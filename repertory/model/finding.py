"""What is wrong with a registry's files, and the error that stops a command."""

from dataclasses import dataclass, replace
from typing import Literal

Severity = Literal["error", "warning"]
ElementPath = tuple[str | int, ...]
"""The way from the top of a document to one element: names in mappings, positions in lists."""


class InputError(Exception):
    """The user's input cannot be used. The message names the cause, and is shown without a traceback."""


@dataclass(frozen=True, slots=True)
class Finding:
    """One fault: `message` gives the value and the reason, `fix` what to type instead.

    A rule names the element by its `path` in the normal form and leaves `line` at 0; the place in the
    file is looked up afterwards, for the few files that need it.
    """

    severity: Severity
    code: str
    file: str
    message: str
    fix: str = ""
    path: ElementPath = ()
    line: int = 0
    column: int = 0
    width: int = 1

    def moved(self, path: ElementPath) -> "Finding":
        return replace(self, path=path)


def error(code: str, file: str, path: ElementPath, message: str, fix: str) -> Finding:
    return Finding("error", code, file, message, fix, path)


def warning(code: str, file: str, path: ElementPath, message: str, fix: str) -> Finding:
    return Finding("warning", code, file, message, fix, path)


def quoted(value: str, most: int = 80) -> str:
    """A user's value as a message shows it: in quotes, on one line, and cut if it is long."""
    shown = " ".join(value[: most * 4].splitlines())
    return f'"{shown[: most - 1]}…"' if len(shown) > most else f'"{shown}"'
