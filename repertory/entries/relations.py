"""The relations of a record in both directions."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from repertory.entries.summary import Summary
from repertory.entries.values import Notes, Validity
from repertory.model.text import Label


class Relation(NamedTuple):
    type: str
    target: Summary | None
    """None for something outside the registry."""
    typed_target: Label
    """The target as it was written, which is all that is known of something outside the registry."""
    qualifiers: Sequence[Label]
    validity: Validity
    notes: Notes | None


@dataclass(frozen=True, slots=True)
class Relations:
    current: tuple[Relation, ...]
    ended: tuple[Relation, ...]
    future: tuple[Relation, ...]

    def targets(self, *types: str) -> list[Summary]:
        """The records at the other end of the current relations of these types, in the order of the types."""
        ends = (each.target for type_ in types for each in self.current if each.type == type_ and each.target)
        return list({end.key: end for end in ends}.values())

    def has(self, *types: str) -> bool:
        """Whether a current relation has one of these types. A target outside the registry counts too."""
        return any(each.type in types for each in self.current)
