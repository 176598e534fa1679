"""A service's policies and fees as plain data that is ready to evaluate, in Python or in a browser.

Spellings, references and defaults are resolved once, here. The two evaluators only have to compare tokens and
do arithmetic.
"""

from collections import defaultdict
from typing import Literal, TypedDict

from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.service.charges import Charge, Currencies, charge_of
from repertory.model.service.targets import TARGET_PARTS, method_text, methods_of, term_token, tokens_of
from repertory.model.spelling import fold_term
from repertory.model.text import Data, label_text

# ISO 2146 11.3.1.1 adds up these charges. Others (loss, overdue) are due only if something happens later.
_COUNTED = ("service charge", "service level charge", "function charge", "method charge", "product charge")


class Request(TypedDict):
    target: dict[str, list[str]]
    """The tokens of each part that the user stated."""
    quantities: dict[str, str]
    conditions: dict[int, bool]
    """The user's answers, by policy number."""


class Offer(TypedDict):
    """The service descriptions that apply together at one service level."""

    level: str | None
    service_level: str | None
    descriptions: list[int]


class Policy(TypedDict):
    number: int
    effect: Literal["permit", "deny"]
    target: dict[str, list[str]]
    condition: str | None
    service_times: str | None
    offers: list[Offer] | None
    """None if the policy names no service description, so that the general offers apply."""


class Obligation(TypedDict):
    heading: dict[str, str]
    scope: dict[str, str]
    product_function: str | None
    """The function that delivers the product. A request for another function need not name a product."""
    counted: bool
    supported: bool
    charge: Charge | None


class ServiceDescription(TypedDict):
    key: str
    obligations: list[Obligation]


class Terms(TypedDict):
    algorithm: str
    policies: list[Policy]
    descriptions: list[ServiceDescription]
    general_offers: list[Offer]
    """One for each service description that no policy names."""
    places: dict[str, int]
    """The number of decimal places for each currency."""


def algorithm_of(service: Record, registry: Registry) -> str:
    own = service.data.get("policy_combining_algorithm")
    return str(own["value"]) if own else registry.settings.policy_combining_algorithm


def terms_of(service: Record, registry: Registry) -> Terms:
    policies = service.data.get("access_policy", [])
    descriptions = service.data.get("service_description", [])
    currencies = Currencies(service.data)
    functions = {
        p["key"]: term_token(p["function"]) for p in service.data.get("product", ()) if "function" in p
    }
    alone = {described["key"]: _offer(at, described) for at, described in enumerate(descriptions)}
    named = {key for policy in policies for key in policy.get("service_description", ())}
    return {
        "algorithm": algorithm_of(service, registry),
        "policies": [_policy(number, policy, alone, registry) for number, policy in enumerate(policies, 1)],
        "descriptions": [_description(described, currencies, functions) for described in descriptions],
        "general_offers": [offer for key, offer in alone.items() if key not in named],
        "places": currencies.places,
    }


def is_counted(obligation: Data) -> bool:
    return fold_term(obligation["charge_type"]["value"]) in _COUNTED


def _offer(position: int, description: Data) -> Offer:
    level = description.get("service_level")
    return {
        "level": level and term_token(level),
        "service_level": level and label_text(level),
        "descriptions": [position],
    }


def _policy(number: int, policy: Data, alone: dict[str, Offer], registry: Registry) -> Policy:
    target = {part: tokens_of(part, policy[part], registry) for part in TARGET_PARTS if policy.get(part)}
    keys = dict.fromkeys(policy.get("service_description", ()))
    offers = _joined([alone[key] for key in keys if key in alone])
    levels = [offer["level"] for offer in offers if offer["level"]]
    if offers and len(levels) == len(offers):  # ISO 2146 10.5: the effect applies at the levels named.
        target["service_level"] = levels
    return {
        "number": number,
        "effect": policy["effect"]["value"],
        "target": target,
        "condition": policy.get("condition"),
        "service_times": policy.get("service_times"),
        "offers": offers or None,
    }


def _joined(offers: list[Offer]) -> list[Offer]:
    """Make one offer for each level.

    A description without a level applies at every level, and is also an offer by itself for any other level.
    """
    by_level = defaultdict(list)
    for offer in sorted(offers, key=lambda offer: offer["level"] is None):
        by_level[offer["level"]].append(offer)
    everywhere = by_level.get(None, [])
    return [
        {**own[0], "descriptions": sorted({offer["descriptions"][0] for offer in own + everywhere})}
        for own in by_level.values()
    ]


def _description(description: Data, currencies: Currencies, functions: dict[str, str]) -> ServiceDescription:
    obligations = [_obligation(each, currencies, functions) for each in description.get("obligation", ())]
    return {"key": description["key"], "obligations": obligations}


def _obligation(obligation: Data, currencies: Currencies, functions: dict[str, str]) -> Obligation:
    subjects = {part: method_text(method) for part, method in methods_of(obligation)}
    if "function" in obligation:
        subjects["function"] = label_text(obligation["function"])
    if "product" in obligation:
        subjects["product"] = obligation["product"]
    return {
        "heading": {"charge_type": label_text(obligation["charge_type"]), **subjects},
        "scope": {part: text if part == "product" else fold_term(text) for part, text in subjects.items()},
        "product_function": functions.get(obligation.get("product", "")),
        "counted": is_counted(obligation),
        "supported": obligation.get("is_supported", True),
        "charge": charge_of(obligation["charge"], currencies) if "charge" in obligation else None,
    }
