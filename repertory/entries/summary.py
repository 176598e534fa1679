"""A record as the entry of another record shows it."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from repertory.entries.values import Strings
from repertory.model.text import Label

State = Literal["active", "planned", "closed", "withdrawn"]


def is_person(types: Sequence[Label]) -> bool:
    return any(label["value"] == "person" for label in types)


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

    @property
    def is_person(self) -> bool:
        return is_person(self.types)
