"""Reads the attributes of an obligation (ISO 2146 11.3.6) that limit a quantity, such as Maximum Pages."""

import re
import unicodedata
from typing import Literal, NamedTuple, TypedDict

from repertory.model.codes.vocabularies import vocabulary
from repertory.model.service.tiers import unit_token
from repertory.model.spelling import fold_term
from repertory.model.text import Data, label_text

_NAME = re.compile(r"(max|min)(?:imum|imal|\.)? ?(?:number of |no\.? of )?(.+)")
_NUMBER = re.compile(
    r"(?:(?P<grouped>[1-9]\d{0,2}(?P<mark>[,.'’ ])\d{3}(?:(?P=mark)\d{3}){0,8})"
    r"|(?P<plain>\d{1,30}(?:[.,]\d\d?)?))"
    r"(?P<rest>\D*)",
    re.ASCII,
)
_NOT_A_PLAIN_NUMBER = re.compile(
    r"[%+]|per ?cent|pour ?cent|prozent|\b(k|thousand|hundred|or|oder|ou|unless)\b"
)
_NO_LIMIT = {"none", "no", "no limit", "unlimited", "n/a", "keine", "unbegrenzt", "aucun", "illimité"}
_NEVER_FRACTIONS = ("page", "sheet", "image", "item", "volume", "frame")


class Limit(TypedDict):
    code: Literal["over-limit", "under-limit"]
    measurement_type: str
    unit: str
    limit: str


class Bound(NamedTuple):
    """An attribute whose name says that it is a limit."""

    position: int
    is_maximum: bool
    measurement_type: str
    number: str | None
    """None if the value is not certainly one number."""


def attributes_of(obligation: Data) -> list[str]:
    """Each as `name: value`. The name is the authority, or the value that an `other_value` goes with."""
    found = []
    for each in obligation.get("attribute", ()):
        is_named = "other_value" in each and fold_term(each["value"]) != "other"
        name = each["value"] if is_named else each.get("authority")
        found.append(f"{name}: {label_text(each)}" if name else label_text(each))
    return found


def limits_of(obligation: Data) -> list[Limit]:
    return [
        {
            "code": "over-limit" if bound.is_maximum else "under-limit",
            "measurement_type": bound.measurement_type,
            "unit": unit_token(bound.measurement_type),
            "limit": bound.number,
        }
        for bound in bounds_of(obligation)
        if bound.number
    ]


def bounds_of(obligation: Data) -> list[Bound]:
    if "attribute" not in obligation:
        return []
    increments = obligation.get("charge", {}).get("increment", ())
    names = [
        *vocabulary("measurement type").terms,
        *(label_text(each["measurement_type"]) for each in increments),
    ]
    units = {unit_token(name): name for name in reversed(names)}
    found = (_bound(position, text, units) for position, text in enumerate(attributes_of(obligation)))
    return [bound for bound in found if bound]


def _bound(position: int, attribute: str, units: dict[str, str]) -> Bound | None:
    text = fold_term(unicodedata.normalize("NFKC", attribute[:200]))
    if not (found := _NAME.fullmatch(text)):
        return None
    name, value = re.split(r"[:=]|(?=\d)|$", found[2], maxsplit=1)
    unit = unit_token(re.sub(r" per (request|order) ?$", "", name))
    if unit not in units or value.strip() in _NO_LIMIT:
        return None
    return Bound(position, found[1] == "max", units[unit], _number(value.strip(), unit, units))


def _number(value: str, unit: str, units: dict[str, str]) -> str | None:
    """`1,000` is a thousand pages, but it may be one hour."""
    found = _NUMBER.fullmatch("".join(str(unicodedata.decimal(each, each)) for each in value))
    if not found or _NOT_A_PLAIN_NUMBER.search(found["rest"]):
        return None
    if (word := unit_token(found["rest"].strip().partition(" ")[0])) != unit and word in units:
        return None
    if found["plain"]:
        return found["plain"].replace(",", ".")
    is_certain = unit in _NEVER_FRACTIONS or found["mark"] not in ",."
    return found["grouped"].replace(found["mark"], "") if is_certain else None
