"""An obligation (ISO 2146 11.3) as plain data: which requests it applies to, its charge and its limits."""

from typing import TypedDict

from repertory.model.service.charges import Charge, Currencies, charge_of
from repertory.model.service.limits import Limit, attributes_of, limits_of
from repertory.model.service.targets import function_token, method_text, methods_of, word_token
from repertory.model.spelling import fold_term
from repertory.model.text import Data, label_text

RENEW = "renew"
_ADDED_UP = ("service charge", "service level charge", "function charge", "method charge", "product charge")
_DUE_LATER = ("damage charge", "loss charge", "overdue charge")


class Obligation(TypedDict):
    heading: dict[str, str]
    scope: dict[str, str]
    product_function: str | None
    """The function that delivers the product. A request for another function need not name a product."""
    counted: bool
    """False for a charge of the record's own type. A quote mentions it, but cannot know whether it is due."""
    supported: bool
    charge: Charge | None
    attributes: list[str]
    limits: list[Limit]


def is_counted(obligation: Data) -> bool:
    """Whether 11.3.1.1 adds up this type of charge."""
    return _type_of(obligation) in _ADDED_UP


def is_renewal(obligation: Data) -> bool:
    return _type_of(obligation) == "renewal charge"


def is_quoted(obligation: Data) -> bool:
    """A charge for loss, damage or delay is due only if something happens later."""
    return _type_of(obligation) not in _DUE_LATER


def function_of(obligation: Data) -> str | None:
    """A renewal charge is for the function `renew`, even where it is listed among the terms of a loan."""
    typed = obligation.get("function")
    if is_renewal(obligation) and (not typed or function_token(label_text(typed)) in ("loan", RENEW)):
        return RENEW
    return label_text(typed) if typed else None


def obligation_of(obligation: Data, currencies: Currencies, functions: dict[str, str]) -> Obligation:
    subjects = {part: method_text(method) for part, method in methods_of(obligation)}
    if function := function_of(obligation):
        subjects["function"] = function
    if "product" in obligation:
        subjects["product"] = obligation["product"]
    scope = {part: text if part == "product" else word_token(part, text) for part, text in subjects.items()}
    is_supported = obligation.get("is_supported", True)
    # "No late fees" may be written as an unsupported charge of the record's own type. It refuses nothing.
    refuses_something = not is_supported and scope not in ({}, {"function": "loan"})
    return {
        "heading": {"charge_type": label_text(obligation["charge_type"]), **subjects},
        "scope": scope,
        "product_function": functions.get(obligation.get("product", "")),
        "counted": is_counted(obligation) or is_renewal(obligation) or refuses_something,
        "supported": is_supported,
        "charge": charge_of(obligation["charge"], currencies) if "charge" in obligation else None,
        "attributes": attributes_of(obligation),
        "limits": limits_of(obligation),
    }


def _type_of(obligation: Data) -> str:
    return fold_term(obligation["charge_type"]["value"])
