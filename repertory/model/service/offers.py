"""Groups the service descriptions (ISO 2146 clause 11) into offers: what is charged together at one level."""

from collections import defaultdict
from collections.abc import Sequence
from typing import TypedDict

from repertory.model.service.targets import term_token
from repertory.model.text import Data, label_text

USUAL_LEVELS = ("normal", "standard", "regular", "ordinary", "basic")


class Offer(TypedDict):
    """The service descriptions that apply together at one service level."""

    level: str | None
    service_level: str | None
    is_usual: bool
    """Whether this is what a user gets who asks for no special level."""
    descriptions: list[int]


class Offers:
    def __init__(self, service: Data):
        self._descriptions: list[Data] = service.get("service_description", [])
        self._positions = {each["key"]: at for at, each in enumerate(self._descriptions)}
        policies = service.get("access_policy", ())
        named = {at for policy in policies for at in self._named_by(policy)}
        permitted = {at for p in policies if p["effect"]["value"] == "permit" for at in self._named_by(p)}
        everything = range(len(self._descriptions))
        self._common = [at for at in everything if self._level(at) is None and at not in named]
        # A level that is only denied to some users is still on offer to the others.
        levels = [at for at in everything if self._level(at) and at not in permitted]
        self.general = self._joined(levels + self._common)
        """The offers of a policy that names no service description."""

    def of_policy(self, policy: Data) -> list[Offer] | None:
        return self._joined(self._named_by(policy)) or None

    def _named_by(self, policy: Data) -> list[int]:
        return [
            self._positions[key] for key in policy.get("service_description", ()) if key in self._positions
        ]

    def _level(self, position: int) -> str | None:
        level = self._descriptions[position].get("service_level")
        return term_token(level) if level else None

    def _joined(self, positions: Sequence[int]) -> list[Offer]:
        """Makes one offer for each level.

        A description without a level is added at every level (11.3.1.1). It is also an offer by itself.
        """
        by_level = defaultdict(list)
        for at in sorted(positions, key=lambda at: self._level(at) is None):
            by_level[self._level(at)].append(at)
        everywhere = by_level.get(None, []) + self._common
        has_usual_level = not by_level.keys().isdisjoint(USUAL_LEVELS)
        return [
            {
                "level": level,
                "service_level": level and label_text(self._descriptions[own[0]]["service_level"]),
                "is_usual": level in USUAL_LEVELS if level else not has_usual_level,
                "descriptions": sorted({*own, *everywhere}),
            }
            for level, own in by_level.items()
        ]
