"""The result of parsing one cell."""

from typing import Any, NamedTuple


class ParsedCell(NamedTuple):
    values: tuple[Any, ...] = ()
    doubt: str = ""
    """The reason why a person should check the cell. It is reported as a warning."""
    worth_a_note: bool = False
    """Whether the cell has information that the values lack, so that its text should be kept as a note."""


def unreadable(reason: str, *, worth_a_note: bool = False) -> ParsedCell:
    return ParsedCell((), reason, worth_a_note)
