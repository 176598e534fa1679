"""Makes a quote: checks the day and the function, applies the policies, and prices what they offer.

templates/static/js/quote.js implements this module for the browser. Both are tested against
tests/quote_cases.yaml.
"""

from datetime import date
from typing import NamedTuple

from repertory.model.service.availability import (
    closure_notices,
    is_in_force,
    is_suspended,
    suspension_notices,
)
from repertory.model.service.offers import Offer
from repertory.model.service.policies import Verdict, decide, is_applicable, is_open, near_misses
from repertory.model.service.pricing import cheapest, distinct, priced, refusals
from repertory.model.service.rules import Policy, Request, Terms
from repertory.model.text import Data

_WHO = ("user_category", "location", "target_party", "target_activity")


class _Found(NamedTuple):
    offer: Offer
    policies: list[Policy]
    """The policies that make this offer."""


def quote(terms: Terms, request: Request) -> Data:
    """There is a total only if the request is permitted, or if the service has no policies."""
    day = date.fromisoformat(request["day"])
    in_force = [policy for policy in terms["policies"] if is_in_force(policy, day)]
    running = [policy for policy in in_force if not is_suspended(terms, policy, day)]
    verdict = decide(terms["algorithm"], running, request)
    if obstacles := (
        closure_notices(terms, day)
        or _unlisted_functions(terms, request)
        or _suspensions(terms, in_force, running, verdict, request)
    ):
        return _denial(obstacles, request)
    lapsed = [p["number"] for p in terms["policies"] if p not in in_force and is_applicable(p, request)]
    return _answer(terms, running, verdict, request) | {"out_of_date_range": lapsed}


def _denial(notices: list[Data], request: Request) -> Data:
    lists = ("lines", "attributes", "policies", "conditions", "might_apply", "out_of_date_range", "offers")
    return {"decision": "deny", "day": request["day"], "total": {}, "notices": distinct(notices)} | {
        name: [] for name in lists
    }


def _unlisted_functions(terms: Terms, request: Request) -> list[Data]:
    listed, asked = dict(terms["functions"]), request["target"].get("function")
    if not listed or asked is None or (asked and listed.keys() >= set(asked)):
        return []
    return [{"code": "unlisted-function", "functions": list(listed.values())}]


def _suspensions(
    terms: Terms, in_force: list[Policy], running: list[Policy], verdict: Verdict, request: Request
) -> list[Data]:
    """A suspension is the reason if it stops the policies that would permit this request, or all of them."""
    day = date.fromisoformat(request["day"])
    if not any(policy["effect"] == "permit" for policy in in_force):
        return list(suspension_notices(terms, terms["general_sets"], day)) if verdict[0] != "deny" else []
    if verdict[0] in ("permit", "indeterminate"):
        return []
    otherwise, grounds = decide(terms["algorithm"], in_force, request)
    if otherwise == "not applicable" and not any(policy["effect"] == "permit" for policy in running):
        grounds = in_force
    stopped = (policy for policy in grounds if policy not in running)
    return [notice for policy in stopped for notice in suspension_notices(terms, policy["sets"], day)]


def _answer(terms: Terms, policies: list[Policy], verdict: Verdict, request: Request) -> Data:
    decision, grounds = verdict
    found = _at_level(_offers_under(terms, grounds), request)
    denials = [_denying(terms, policies, each.offer, request) for each in found]
    allowed = [
        (each.offer, _priced(terms, each, request)) for each, by in zip(found, denials, strict=True) if not by
    ]
    offers = [(offer, price) for offer, price in allowed if not refusals(price)]
    notices = [] if found else _unoffered_level(terms, verdict, request)
    if found and not offers:
        notices = distinct(notice for _, price in allowed for notice in refusals(price))
        decision, grounds = "deny", [] if notices else [p for p in policies if any(p in by for by in denials)]
    best = _best(offers) if offers and (decision == "permit" or not terms["policies"]) else {}
    return {
        "decision": decision,
        "day": request["day"],
        "total": best.get("total", {}),
        "lines": best.get("lines", []),
        "notices": best.get("notices", notices),
        "attributes": best.get("attributes", []),
        "policies": [policy["number"] for policy in grounds],
        "conditions": [_condition(policy) for policy in grounds if is_open(policy, request)],
        "might_apply": [miss for miss in near_misses(policies, request) if miss["effect"] != decision],
        "offers": [price for _, price in offers],
    }


def _condition(policy: Policy) -> Data:
    return {"policy": policy["number"], "effect": policy["effect"], "condition": policy["condition"]}


def _offers_under(terms: Terms, grounds: list[Policy]) -> list[_Found]:
    if not terms["policies"]:
        return [_Found(offer, []) for offer in terms["general_offers"]]
    found: dict[str, _Found] = {}
    for policy in (each for each in grounds if each["effect"] == "permit"):
        for offer in policy["offers"] or terms["general_offers"]:
            found.setdefault(repr(offer), _Found(offer, [])).policies.append(policy)
    return list(found.values())


def _at_level(found: list[_Found], request: Request) -> list[_Found]:
    """A policy's offer without a level competes with the normal level, but not with a special one."""
    if (levels := request["target"].get("service_level")) is None:
        return found
    exact = [each for each in found if each.offer["level"] in levels]
    if any(each.offer["is_usual"] for each in exact):
        return [
            each for each in found if each in exact or (each.offer["is_usual"] and not each.offer["level"])
        ]
    return exact or [each for each in found if each.offer["level"] is None]


def _unoffered_level(terms: Terms, verdict: Verdict, request: Request) -> list[Data]:
    """If no policy applies, the level is compared with every level that the service has."""
    decision, grounds = verdict
    offered = _offers_under(terms, terms["policies"] if decision == "not applicable" else grounds)
    levels = {each.offer["level"]: each.offer["service_level"] for each in offered if each.offer["level"]}
    asked = request["target"].get("service_level")
    if asked is None or not levels or _at_level(offered, request):
        return []
    return [{"code": "unoffered-level", "levels": list(levels.values())}]


def _denying(terms: Terms, policies: list[Policy], offer: Offer, request: Request) -> list[Policy]:
    """A policy may deny just one service level. If the request names no level, each must be checked here."""
    if offer["level"] is None:
        return []
    at_level: Request = {**request, "target": {**request["target"], "service_level": [offer["level"]]}}
    decision, grounds = decide(terms["algorithm"], policies, at_level)
    return grounds if decision == "deny" else []


def _priced(terms: Terms, found: _Found, request: Request) -> Data:
    price = priced(terms, found.offer, request)
    users = distinct({part: p["words"][part] for part in _WHO if part in p["words"]} for p in found.policies)
    asked = set(request["target"].get("service_level", ()))
    if found.offer["level"] is None and not asked <= set(terms["usual_levels"]):
        price["notices"].append({"code": "unlisted-level"})
    return price | {"policies": [p["number"] for p in found.policies], "for": users if all(users) else []}


def _best(offers: list[tuple[Offer, Data]]) -> Data:
    """The cheapest of the usual offers, or else of those at the first level."""
    usual = [price for offer, price in offers if offer["is_usual"]]
    return cheapest(usual or [price for offer, price in offers if offer["level"] == offers[0][0]["level"]])
