"""A service's access policies in sentences, for the Access Rights of the collections that it offers."""

from typing import NamedTuple

from repertory.entries.summary import Summary
from repertory.model.record import Record
from repertory.model.registry import Handle, handles_of
from repertory.model.service.targets import places_of
from repertory.model.text import Data, label_text

_LIMITS = {
    "user_category": "users",
    "target_party": "parties",
    "target_activity": "activities",
    "target_resource": "resources",
    "resource_type": "material",
}


class AccessRight(NamedTuple):
    service: Summary
    policy: str
    """One of the service's policies, in English words."""


def policies_of(service: Record) -> list[tuple[set[Handle], str]]:
    """Each policy in words, with the collections that it names. If it names none, it covers them all."""
    return [
        (
            {handle for label in policy.get("target_collection", ()) for handle in handles_of(label)},
            _words(policy),
        )
        for policy in service.data.get("access_policy", ())
    ]


def _words(policy: Data) -> str:
    """`copy, loan permitted (users: library; from: AU)`."""
    functions = ", ".join(map(label_text, policy.get("function", ()))) or "use"
    limits = [
        f"{word}: {', '.join(map(label_text, policy[part]))}"
        for part, word in _LIMITS.items()
        if part in policy
    ]
    places = [
        ", ".join(place.names) for location in policy.get("location", ()) for place in places_of(location)
    ]
    if places:
        limits.append(f"from: {' or '.join(places)}")
    if "condition" in policy:
        limits.append(f"condition: {policy['condition']}")
    effect = "permitted" if policy["effect"]["value"] == "permit" else "not permitted"
    return f"{functions} {effect}" + (f" ({'; '.join(limits)})" if limits else "")
