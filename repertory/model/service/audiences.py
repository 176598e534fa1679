"""Whom a set of service times is for. The access policies that name it decide that (ISO 2146 10.5)."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from repertory.model.service.targets import term_token
from repertory.model.text import Data, Label

_THE_PUBLIC = {
    *(
        "public",
        "the public",
        "general public",
        "members of the public",
        "non library",
        "visitor",
        "visitors",
    ),
    *("all", "all users", "anyone", "everyone", "everybody", "alle", "tous", "tout public", "grand public"),
    *("öffentlichkeit", "pubblico", "público", "publiek"),
}


class Audience(NamedTuple):
    """The users of hours that are not for the public. Both are empty if the public is only refused."""

    categories: Sequence[Label]
    parties: Sequence[Label]


def other_audiences(policies: Sequence[Data]) -> dict[str, Audience]:
    """By key, the sets that are not for the public. A set that no policy names is for the public."""
    naming = defaultdict(list)
    for policy in policies:
        if "service_times" in policy:
            naming[policy["service_times"]].append(policy)
    return {key: audience for key, own in naming.items() if (audience := _audience(own))}


def _audience(policies: list[Data]) -> Audience | None:
    permits = [policy for policy in policies if policy["effect"]["value"] == "permit"]
    if any(map(_includes_the_public, permits)) or not (permits or any(map(_refuses_the_public, policies))):
        return None
    categories, parties = (
        list({term_token(label): label for policy in permits for label in policy.get(part, ())}.values())
        for part in ("user_category", "target_party")
    )
    return Audience(categories, parties)


def _includes_the_public(policy: Data) -> bool:
    categories = [term_token(label) for label in policy.get("user_category", ())]
    return not _THE_PUBLIC.isdisjoint(categories) if categories else "target_party" not in policy


def _refuses_the_public(denial: Data) -> bool:
    return denial.keys() <= {"effect", "service_times", "user_category"} and _includes_the_public(denial)
