"""What became of one cell."""

from typing import Any, NamedTuple


class ParsedCell(NamedTuple):
    values: tuple[Any, ...] = ()
    doubt: str = ""
    """Why a person should look at the cell. It becomes a warning."""
    worth_a_note: bool = False
    """The cell says something that the values do not."""


def unreadable(reason: str, *, worth_a_note: bool = False) -> ParsedCell:
    return ParsedCell((), reason, worth_a_note)
