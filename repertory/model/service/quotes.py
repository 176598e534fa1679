"""Makes a quote: applies the policies, and then the charging algorithm of ISO 2146 11.3.1.1.

templates/static/js/quote.js implements this module for the browser. Both are tested against
tests/quote_cases.yaml.
"""

from collections.abc import Iterable, Iterator
from typing import TypeVar

from repertory.model.service.charges import price, total
from repertory.model.service.policies import decide, is_open, near_misses
from repertory.model.service.rules import Obligation, Offer, Policy, Request, Terms
from repertory.model.service.targets import METHOD_PARTS
from repertory.model.text import Data

_Item = TypeVar("_Item")


def quote(terms: Terms, request: Request) -> Data:
    """The total is that of the first offer.

    It is given only if the request is permitted or has no policies.
    """
    decision, grounds = decide(terms["algorithm"], terms["policies"], request)
    found = _offers_under(terms, grounds, request)
    allowed = [_priced(terms, offer, request) for offer in found if not _is_denied(terms, offer, request)]
    offers = [offer for offer in allowed if not _refusals([offer])]
    if found and not offers:
        decision, grounds = "deny", []
    first = offers[0] if offers and (decision == "permit" or not terms["policies"]) else {}
    return {
        "decision": decision,
        "total": first.get("total", {}),
        "lines": first.get("lines", []),
        "notices": first.get("notices", []) if offers else _refusals(allowed),
        "policies": [policy["number"] for policy in grounds],
        "conditions": [_condition(policy) for policy in grounds if is_open(policy, request)],
        "might_apply": [
            miss for miss in near_misses(terms["policies"], request) if miss["effect"] != decision
        ],
        "offers": offers,
    }


def _condition(policy: Policy) -> Data:
    return {"policy": policy["number"], "effect": policy["effect"], "condition": policy["condition"]}


def _offers_under(terms: Terms, grounds: list[Policy], request: Request) -> list[Offer]:
    permits = [policy["offers"] for policy in grounds if policy["effect"] == "permit"]
    lists = _distinct(permits) if terms["policies"] else [None]
    return _distinct(offer for own in lists for offer in _at_level(own or terms["general_offers"], request))


def _at_level(offers: list[Offer], request: Request) -> list[Offer]:
    if "service_level" not in request["target"]:
        return offers
    exact = [offer for offer in offers if offer["level"] in request["target"]["service_level"]]
    return exact or [offer for offer in offers if offer["level"] is None]


def _is_denied(terms: Terms, offer: Offer, request: Request) -> bool:
    """A policy may deny just one service level. If the request names no level, each must be checked here."""
    if offer["level"] is None:
        return False
    at_level: Request = {**request, "target": {**request["target"], "service_level": [offer["level"]]}}
    return decide(terms["algorithm"], terms["policies"], at_level)[0] == "deny"


def _priced(terms: Terms, offer: Offer, request: Request) -> Data:
    descriptions = [terms["descriptions"][position] for position in offer["descriptions"]]
    obligations = [o for d in descriptions for o in d["obligations"] if o["counted"] or not o["supported"]]
    lines: list[Data] = []
    notices: list[Data] = []
    for obligation in (o for o in obligations if _applies(o, request, unstated=False)):
        if not obligation["supported"]:
            notices.append({"code": "unsupported", **obligation["heading"]})
        elif obligation["charge"]:
            own, shortfalls = price(obligation["charge"], request["quantities"], terms["places"])
            lines += [{**obligation["heading"], **line} for line in own]
            notices += shortfalls
    return {
        "service_description": [description["key"] for description in descriptions],
        "service_level": offer["service_level"],
        "total": total(lines, terms["places"]),
        "lines": lines,
        "notices": _distinct([*notices, *_missing_detail_notices(obligations, request)]),
    }


def _applies(obligation: Obligation, request: Request, unstated: bool) -> bool:
    """11.3.1: an obligation that names no function, product or method applies to them all."""
    stated = request["target"]
    return all(v in stated[part] if part in stated else unstated for part, v in obligation["scope"].items())


def _missing_detail_notices(obligations: list[Obligation], request: Request) -> Iterator[Data]:
    """Yield notices for priced parts that the request does not state, and for methods that are not listed."""
    stated = request["target"]
    for obligation in obligations:
        is_yielded = "function" not in stated or obligation["product_function"] in (None, *stated["function"])
        if obligation["charge"] and is_yielded and _applies(obligation, request, unstated=True):
            yield from ({"code": "unstated", "element": p} for p in obligation["scope"] if p not in stated)
    scopes = [pair for obligation in obligations for pair in obligation["scope"].items()]
    listed = {part for part, value in scopes if value in stated.get(part, ())}
    for part, _ in scopes:
        if part in METHOD_PARTS and part in stated and part not in listed:
            yield {"code": "unlisted", "element": part}


def _refusals(offers: list[Data]) -> list[Data]:
    return _distinct(n for offer in offers for n in offer["notices"] if n["code"] == "unsupported")


def _distinct(items: Iterable[_Item]) -> list[_Item]:
    return list({repr(item): item for item in items}.values())
