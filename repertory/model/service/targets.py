"""The parts of a request that policies and obligations refer to, and the tokens used to compare them."""

from collections.abc import Iterator
from typing import NamedTuple

from repertory.model.address_parts import with_parts_resolved
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.model.spelling import fold, fold_term
from repertory.model.text import Data, label_text

RECORD_PARTS = ("target_party", "target_collection", "target_activity")
TARGET_PARTS = ("function", "user_category", "location", *RECORD_PARTS, "target_resource", "resource_type")
METHOD_PARTS = ("request_method", "delivery_method", "billing_method", "payment_method")
PARTS = (*TARGET_PARTS, "service_level", "product", *METHOD_PARTS)

_MOST_SPECIFIC_FIRST = (
    "value",
    "building",
    "street",
    "po_box",
    "district",
    "postal_code",
    "city",
    "region",
    "country",
)

_FORMS_OF_FUNCTIONS = {
    "renew": ("renewal", "renewals", "renewing", "loan renewal", "renew loan"),
    "loan": ("loans", "lend", "lending"),
    "copy": ("copies", "copying"),
    "reserve": ("reservation", "reservations"),
    "digitize": ("digitise", "digitization", "digitisation"),
    "visit": ("visits", "visiting"),
}
_FUNCTIONS = {form: function for function, forms in _FORMS_OF_FUNCTIONS.items() for form in forms}


class UserPlace(NamedTuple):
    names: tuple[str, ...]
    """The most specific name comes first: a city, then its region, then its country."""
    country: str | None = None

    @property
    def token(self) -> str:
        return fold_term(", ".join(self.names))


class Choice(NamedTuple):
    word: str
    """What a user types to make this choice."""
    subject: Record | UserPlace | None = None
    """The record or place, for which a page can show a better name."""


def tokens_of(part: str, values: list[Data], registry: Registry) -> list[str]:
    """Return the tokens of one part of a policy's target."""
    if part == "location":
        return [place.token for location in values for place in places_of(location)]
    if part in RECORD_PARTS:
        return [reference_token(registry.resolve(label) or label) for label in values]
    if part == "target_resource":
        return [fold(label["value"]) for label in values]
    return [word_token(part, label_text(label)) for label in values]


def words_of(part: str, values: list[Data], registry: Registry) -> list[str]:
    """Return what a user types to match one part of a policy's target."""
    return [choice.word for value in values for choice in choices_in(part, value, registry)]


def choices_in(part: str, value: Data, registry: Registry) -> list[Choice]:
    if part == "location":
        return [Choice(", ".join(place.names), place) for place in places_of(value)]
    if part in RECORD_PARTS and (record := registry.resolve(value)):
        return [Choice(record.key, record)]
    return [Choice(value["value"] if part.startswith("target_") else label_text(value))]


def term_token(label: Data) -> str:
    return fold_term(label_text(label))


def function_token(word: str) -> str:
    """`renewal` and `renew` are one function."""
    return _FUNCTIONS.get(fold_term(word), fold_term(word))


def word_token(part: str, word: str) -> str:
    return function_token(word) if part == "function" else fold_term(word)


def reference_token(target: Record | Data) -> str:
    return fold(target.key if isinstance(target, Record) else target["value"])


def places_of(location: Data) -> list[UserPlace]:
    """Return each way in which a user may say that they are at a location."""
    places = [_address_place(with_parts_resolved(address)) for address in location.get("address", ())]
    names = [label_text(label) for label in location.get("spatial_location", ())]
    names += [_address_text(address) for address in location.get("electronic_address", ())]
    if "type" in location and not names and not places:
        names.append(label_text(location["type"]))
    if "coordinates" in location:
        names.append("{latitude} {longitude}".format_map(location["coordinates"]))
    places += [UserPlace((name,)) for name in names]
    return places or [UserPlace((location["notes"]["note"][0]["value"] if "notes" in location else "?",))]


def _address_place(address: Data) -> UserPlace:
    parts = {**address, "region": address.get("region_code") or address.get("region")}
    names = tuple(parts[part] for part in _MOST_SPECIFIC_FIRST if parts.get(part))
    return UserPlace(names or (_address_text(address),), address.get("country"))


def _address_text(address: Data) -> str:
    parts = (label_text(part["value"]) for part in address.get("part", ()))
    return str(address.get("value") or " ".join(parts) or address.get("care_of", ""))


def methods_of(obligation: Data) -> Iterator[tuple[str, Data]]:
    return ((part, obligation[part]) for part in METHOD_PARTS if part in obligation)


def method_text(method: Data) -> str:
    """Return a text such as `mail` or `ILL system (ISO ILL)`."""
    kind = label_text(method["type"])
    return f"{kind} ({label_text(method['utility'])})" if "utility" in method else kind
