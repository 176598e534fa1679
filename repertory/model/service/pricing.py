"""Prices one offer by the charging algorithm of ISO 2146 11.3.1.1, and picks the cheapest of several.

templates/static/js/pricing.js implements this module for the browser.
"""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import TypeVar

from repertory.model.service.charges import price, total
from repertory.model.service.obligations import Obligation
from repertory.model.service.offers import Offer
from repertory.model.service.rules import Request, Terms
from repertory.model.service.targets import METHOD_PARTS
from repertory.model.text import Data

_Item = TypeVar("_Item")
_REFUSALS = ("unsupported", "over-limit", "under-limit")


def priced(terms: Terms, offer: Offer, request: Request) -> Data:
    descriptions = [terms["descriptions"][position] for position in offer["descriptions"]]
    obligations = [each for description in descriptions for each in description["obligations"]]
    applying = [each for each in obligations if _applies(each, request, unstated=False)]
    lines: list[Data] = []
    notices: list[Data] = []
    for obligation in applying:
        own, remarks = _charged(terms, obligation, request)
        lines += [{**obligation["heading"], **line} for line in own]
        notices += [*remarks, *_broken_limits(obligation, request)]
    counted = [each for each in obligations if each["counted"]]
    return {
        "service_description": [description["key"] for description in descriptions],
        "service_level": offer["service_level"],
        "total": total(lines, terms["places"]),
        "lines": lines,
        "notices": distinct([*notices, *_missing_detail_notices(counted, request)]),
        "attributes": distinct(text for each in applying for text in each["attributes"]),
    }


def refusals(offer: Data) -> list[Data]:
    return [notice for notice in offer["notices"] if notice["code"] in _REFUSALS]


def cheapest(offers: list[Data]) -> Data:
    """An offer that states no charge is not free. Of two in different currencies, the first is taken."""
    best = offers[0]
    for offer in offers[1:]:
        ours, theirs = offer["total"], best["total"]
        differences = [
            Decimal(ours.get(each, 0)).compare(Decimal(theirs.get(each, 0))) for each in ours | theirs
        ]
        if ours and (not theirs or (max(differences) <= 0 and min(differences) < 0)):
            best = offer
    return best


def distinct(items: Iterable[_Item]) -> list[_Item]:
    return list({repr(item): item for item in items}.values())


def _applies(obligation: Obligation, request: Request, unstated: bool) -> bool:
    """11.3.1: an obligation that names no function, product or method applies to them all."""
    stated = request["target"]
    return all(v in stated[part] if part in stated else unstated for part, v in obligation["scope"].items())


def _charged(terms: Terms, obligation: Obligation, request: Request) -> tuple[list[Data], list[Data]]:
    heading, charge = obligation["heading"], obligation["charge"]
    if not obligation["counted"]:
        return [], [{"code": "not-counted", **heading}] if charge and obligation["supported"] else []
    if not obligation["supported"]:
        return [], [{"code": "unsupported", **heading}]
    return price(charge, request["quantities"], terms["places"]) if charge else ([], [])


def _broken_limits(obligation: Obligation, request: Request) -> Iterator[Data]:
    for limit in obligation["limits"]:
        asked, bound = (
            Decimal(request["quantities"].get(limit["unit"], limit["limit"])),
            Decimal(limit["limit"]),
        )
        if asked > bound if limit["code"] == "over-limit" else asked < bound:
            yield {
                "code": limit["code"],
                "measurement_type": limit["measurement_type"],
                "limit": limit["limit"],
            }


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
            is_vague = any(p == part and _is_half_of(word, v) for p, v in scopes for word in stated[part])
            yield {"code": "unstated" if is_vague else "unlisted", "element": part}


def _is_half_of(word: str, method: str) -> bool:
    """Whether a word is only the type or only the utility of a method such as `ill system (iso ill)`."""
    return method.startswith(f"{word} (") or method.endswith(f" ({word})")
