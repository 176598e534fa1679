"""Parses an element's value as people type it, and checks it against ISO 28560-1."""

import re
from collections.abc import Callable

from stdnum import ean

from repertory.model.codes.identifiers import isil_fault
from repertory.model.finding import quoted
from repertory.rfid.elements import DataElement, meaning
from repertory.rfid.tag import SetInformation, TagError, Value

_PART_OF = re.compile(r"(?:part *)?([0-9]{1,3}) *(?:/|of) *([0-9]{1,3})", re.IGNORECASE)
_NAMED_PART = re.compile(r"(total|ordinal)\W+([0-9]{1,3})\b")
_FORMS = {
    "set": 'the code of ISO 28560-1, such as 1203, or "3 of 12"; neither number may be over 255',
    "usage": "one or two hexadecimal digits, such as 1 or 12",
    "code": "a number from 0 to 255",
    "structure": "no value, because the encoder calculates it",
}


def parse_value(element: DataElement, given: object) -> Value:
    """Return the value in the form that the codecs use, without checking that the standard allows it."""
    text = given.code if isinstance(given, SetInformation) else str(given)
    if re.search("[\ud800-\udfff]", text):
        raise TagError(f"The value of {element} is not Unicode text.")
    value = _PARSERS.get(element.kind, str)(text)
    if value is None or value == "":
        raise TagError(f"{element} cannot be {quoted(text)}. It takes {form_of(element)}.")
    return value


def form_of(element: DataElement) -> str:
    return _FORMS.get(element.kind, "some text")


def _set_information(text: str) -> SetInformation | None:
    named = dict(_NAMED_PART.findall(text))
    if part_of := _PART_OF.fullmatch(text.strip()):
        named = {"ordinal": part_of[1], "total": part_of[2]}
    value = SetInformation.from_code(text.strip())
    if len(named) == 2:
        value = SetInformation(int(named["total"]), int(named["ordinal"]))
    return value if value and max(value) <= 255 else None


def _byte(text: str) -> int | None:
    return int(text) if re.fullmatch("[0-9]{1,3}", text.strip()) and int(text) <= 255 else None


def _gtin(text: str) -> str:
    """An ISBN is often typed with its hyphens."""
    return re.sub("[- ]", "", text) if re.fullmatch("[0-9][0-9 -]*", text) else text


_PARSERS: dict[str, Callable[[str], Value | None]] = {
    "set": _set_information,
    "usage": lambda text: text.upper() if re.fullmatch("[0-9A-Fa-f]{1,2}", text) else None,
    "code": _byte,
    "gtin": _gtin,
    "structure": lambda _: None,
}


def value_fault(element: DataElement, value: Value) -> tuple[str, str] | None:
    """Return the code and reason of a breach, if the standard does not allow the value."""
    text = str(value)
    if element.status == "reserved":
        return "reserved-element", "the element is reserved for future use"
    if element.kind == "set":
        return _set_fault(value)
    if element.kind in ("usage", "code") and not meaning(element, value):
        return "reserved-code", "the code list has no such code"
    if element.kind == "isil" and (reason := isil_fault(text)):
        return "malformed-isil", f"that is not an ISIL, because {reason}"
    if element.kind in ("onix", "marc") and not re.fullmatch("[A-Za-z]{2}", text):
        return "malformed-media-format", "the code must be two letters"
    return _gtin_fault(text) if element.kind == "gtin" else None


def _set_fault(value: Value) -> tuple[str, str] | None:
    """ISO 28560-1 4.2.4."""
    if not isinstance(value, SetInformation) or max(value) > 255:
        return "set-information", "it must be two numbers from 0 to 255"
    if value == (1, 0):
        return "only-part-unnumbered", "the only part of an item must have the number 1, not 0"
    if 0 < value.total < value.ordinal:
        return "set-information", f"a set of {value.total} has no part {value.ordinal}"
    return None


def _gtin_fault(text: str) -> tuple[str, str] | None:
    """ISO 28560-1 4.2.13."""
    if not re.fullmatch("[0-9]{13}", text):
        return "malformed-gtin", "a GTIN-13 has 13 digits (a shorter UPC takes leading zeros)"
    expected = ean.calc_check_digit(text[:-1])
    return None if text[-1] == expected else ("gtin-check-digit", f"its check digit should be {expected}")
