"""Parses typed text according to its element's kind, such as a number, a point or a language."""

import re
from collections.abc import Callable
from typing import Any

from repertory.model.codes.languages import language_code, language_name, language_named
from repertory.model.finding import ElementPath, Severity, either, quoted
from repertory.model.text import Data
from repertory.source.schema import number_advice, suggestions

_BOOLEANS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_DECIMAL = re.compile(r"[+-]?(\d{1,30}(\.\d{1,30})?|\.\d{1,30})", re.ASCII)


class Fault(Exception):
    """A value is invalid. If `kept` is given, the fault is only a warning and `kept` is used as the value."""

    def __init__(self, code: str, message: str, fix: str, kept: Any = None, at: ElementPath = ()):
        self.code, self.message, self.fix, self.kept, self.at = code, message, fix, kept, at
        self.severity: Severity = "error" if kept is None else "warning"


def read_boolean(typed: str) -> bool:
    if typed.lower() not in _BOOLEANS:
        fix = "Write true or false."
        if typed.lower() in ("closed", "inactive"):
            fix = 'Write false. If something has closed, write "is_active: false".'
        raise Fault("bad-boolean", f"{quoted(typed)} is neither true nor false", fix)
    return _BOOLEANS[typed.lower()]


def read_decimal(typed: str) -> str:
    if found := _DECIMAL.fullmatch(typed):
        return "-" * typed.startswith("-") + "0" * found[1].startswith(".") + found[1]
    fix = "Write only digits and a decimal point, with no comma, unit or currency sign"
    fix += f": {either(meant)}" if (meant := number_advice.decimals(typed)) else "."
    raise Fault("bad-number", f"{quoted(typed)} is not a decimal number", fix)


def read_positive_integer(typed: str) -> int:
    if re.fullmatch(r"\+?\d{1,18}", typed, re.ASCII) and int(typed):
        return int(typed)
    meant = number_advice.whole_numbers(typed)
    fix = f"Write only digits: {either(meant)}" if meant else "Write only digits, or leave the element out."
    raise Fault("bad-number", f"{quoted(typed)} is not a whole number above zero", fix)


def split_coordinates(typed: str) -> Data:
    parts = re.split(r"\s*[,;]\s*|\s+", typed[:200])
    if len(parts) != 2 or not all(map(_DECIMAL.fullmatch, parts)):
        fix = 'Write latitude, then longitude, in degrees with decimal points: "60.17, 24.95".'
        if meant := suggestions.point(typed):
            fix = f"Write degrees with decimal points, and a minus for south and west: {meant}"
        raise Fault("bad-coordinates", f"{quoted(typed)} is not a pair of coordinates", fix)
    return {"latitude": parts[0], "longitude": parts[1]}


def read_language(typed: str) -> str:
    if code := language_code(typed):
        return code
    named = language_named(typed)
    if named:
        fix = f"The code for {language_name(named)} is {named}."
    elif re.search("[,;/ ]", typed):
        fix = f"Put several codes in a list: {suggestions.languages(typed) or '[eng, fre]'}"
    else:
        fix = "Write an ISO 639 code, such as eng, fre or ger."
    raise Fault("unknown-language", f"{quoted(typed)} is not a language code", fix)


KINDS: dict[str, Callable[[str], Any]] = {
    "string": str,
    "boolean": read_boolean,
    "decimal": read_decimal,
    "positive integer": read_positive_integer,
    "language": read_language,
}
SPLIT: dict[str, Callable[[str], Data]] = {"coordinates": split_coordinates}
"""The shapes whose parts may be typed as one text."""
