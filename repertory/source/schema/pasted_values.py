"""Reads a code, a number or an address that may have been pasted from a web page or a word processor."""

from collections.abc import Callable
from typing import TypeVar

from repertory.model.finding import quoted
from repertory.model.pasted import character_name, cleaned, first_unseen, narrow
from repertory.model.text import Data
from repertory.source.schema.scalars import Fault
from repertory.source.yaml.syntax import as_typed

_Value = TypeVar("_Value")


def with_clean_parts(element: Data) -> Data:
    """Drops the invisible characters from each plain part of an address or a label."""
    return {name: cleaned(part) or part if type(part) is str else part for name, part in element.items()}


def read_pasted(read: Callable[[str], _Value], typed: str) -> _Value:
    """Invisible characters are dropped. A character that only looks right is named in the fault."""
    if typed.isascii():
        return read(typed)
    if not (clean := cleaned(typed)):
        value = read(typed)
        message = f"{quoted(typed)} has only invisible characters"
        raise Fault("invisible-value", message, "Delete the line, or type the value.", kept=value)
    try:
        return read(clean)
    except Fault as fault:
        if fault.kept is None and clean != typed and _fault_of(read, typed, "error") is None:
            raise Fault(fault.code, fault.message, fault.fix, typed, fault.at) from None
        raise _with_its_cause(fault, read, clean) from None


def _with_its_cause(fault: Fault, read: Callable[[str], object], typed: str) -> Fault:
    plain = narrow(typed)
    odd = first_unseen(typed) or next((each for each in typed if narrow(each) != each), "")
    if not odd or any(c.isnumeric() and not c.isdecimal() for c in typed) or _fault_of(read, plain):
        return fault
    message = f"{fault.message}, because it contains {character_name(odd)}"
    fix = f"In its place, write {as_typed(plain)}"
    if fault.code == "bad-date" and odd.isdecimal() and odd < "\uff10":
        fix = f"If this is a date of another calendar, convert it to the Gregorian calendar.\n{fix}"
    return Fault(fault.code, message, fix, fault.kept, fault.at)


def _fault_of(read: Callable[[str], object], typed: str, severity: str = "") -> Fault | None:
    try:
        read(typed)
    except Fault as fault:
        return fault if severity in ("", fault.severity) else None
    return None
