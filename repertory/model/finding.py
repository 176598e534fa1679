"""Findings about a registry's files, and the error that stops a command."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from repertory.model.pasted import with_code_points

Severity = Literal["error", "warning"]
ElementPath = tuple[str | int, ...]
"""The path from the top of a document to an element. It has names for mappings and positions for lists."""


class InputError(Exception):
    """The user's input cannot be used. The message names the cause, and is shown without a traceback."""


@dataclass(frozen=True, slots=True)
class Finding:
    """An error or a warning. `message` gives the value and what is wrong, and `fix` says what to type.

    A rule names the element by its `path` in the normal form and leaves `line` at 0. The line is looked up
    afterwards, and only for the few files that have findings.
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
    """Formats a user's value for a message: in quotes, on one line, and shortened if it is long."""
    shown = " ".join(value[: most * 4].splitlines())
    return f'"{with_code_points(shown[: most - 1] + "…" if len(shown) > most else shown)}"'


def either(choices: Sequence[str]) -> str:
    """Formats choices for a message: `a, b or c`."""
    return " or ".join(filter(None, [", ".join(choices[:-1]), choices[-1]]))
