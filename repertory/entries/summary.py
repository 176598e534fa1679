"""A record as the entry of another record shows it."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from repertory.entries.values import Strings
from repertory.model.text import Label

State = Literal["active", "planned", "closed", "withdrawn"]


class Summary(NamedTuple):
    key: str
    cls: str
    path: str
    name: Strings
    filing_name: Strings
    types: Sequence[Label]
    state: State
    isci: str | None
    town: str
    country: str
