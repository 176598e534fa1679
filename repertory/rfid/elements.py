"""The data elements and code lists of ISO 28560-1, read from the files in rfid/."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from repertory.model.finding import quoted
from repertory.model.spelling import nearest
from repertory.rfid.tag import SetInformation, TagError, Value
from repertory.shipped import shipped

ITEM, CONTENT_PARAMETER, OWNER, SET, USAGE = 1, 2, 3, 4, 5
ONIX, MARC, BORROWER, MEDIA, STAGE = 7, 8, 11, 19, 20
ALTERNATIVE_ITEM, ALTERNATIVE_OWNER, ALTERNATIVE_BORROWER = 22, 23, 25

_SHORT_NAMES = {"item": ITEM, "barcode": ITEM, "owner": OWNER, "isil": OWNER, "set": SET, "usage": USAGE}


@dataclass(frozen=True, slots=True)
class DataElement:
    number: int
    key: str
    name: str
    description: str
    status: str = "optional"
    kind: str = "text"
    excludes: Sequence[int] = ()
    agrees_with: Sequence[int] = ()
    is_local: bool = False
    example: str = ""

    @property
    def clause(self) -> str:
        return f"4.2.{self.number}"

    def __str__(self) -> str:
        return f"{self.key} ({self.number})"


def read_shipped(path: Path) -> Any:
    return yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def elements() -> Mapping[int, DataElement]:
    return {row["number"]: DataElement(**row) for row in read_shipped(shipped("rfid") / "elements.yaml")}


@cache
def code_lists() -> Mapping[str, Mapping[str, str]]:
    return dict(read_shipped(shipped("rfid") / "code-lists.yaml"))


def find_element(name: str | int) -> DataElement | None:
    """Find an element by number, key or name, ignoring case and punctuation."""
    return _by_name().get(_letters(str(name)).lstrip("0"))


def element_named(name: str | int) -> DataElement:
    if element := find_element(name):
        return element
    raise TagError(f"{quoted(str(name))} is not an element of ISO 28560-1. {nearest_element(str(name))}")


def nearest_element(name: str) -> str:
    """Return a suggestion for a name that does not match any element."""
    keys = [element.key for element in elements().values()]
    near = nearest(name.lower(), keys) or next((key for key in keys if name.lower() in key), None)
    return f"Did you mean {near}?" if near else "Give a number from 1 to 26, or a name such as title."


@cache
def _by_name() -> dict[str, DataElement]:
    known = elements()
    names = {_letters(name): e for e in known.values() for name in (str(e.number), e.key, e.name)}
    return names | {name: known[number] for name, number in _SHORT_NAMES.items()}


def _letters(name: str) -> str:
    return re.sub(r"[\s_()-]", "", name.lower())


def meaning(element: DataElement, value: Value) -> str | None:
    """Return the meaning of a coded value, or None if the code is reserved or the element has no codes."""
    if isinstance(value, SetInformation):
        return _set_in_words(value)
    if element.kind == "usage":
        return _usage_in_words(str(value))
    if element.kind == "code" and isinstance(value, int):
        return code_lists()[element.key].get(str(value)) or _in_range(element.key, value, base=10)
    return None


def _usage_in_words(code: str) -> str | None:
    if not re.fullmatch("[0-9A-F]{1,2}", code):
        return None
    listed = code_lists()["type_of_usage"].get(code[0] if code[1:] == "0" else code)
    return listed or _in_range("type_of_usage", int(code.ljust(2, "0"), 16), base=16)


def _in_range(name: str, number: int, base: int) -> str | None:
    for codes, words in code_lists()[name].items():
        low, _, high = codes.partition("-")
        if high and int(low, base) <= number <= int(high, base):
            return words
    return None


def _set_in_words(value: SetInformation) -> str:
    if value == (1, 1):
        return "The only part"
    total = value.total or "an unknown number"
    if value.ordinal == 0 and value.total != 1:
        return f"The first part of {total}; not all parts are tagged"
    return f"Part {value.ordinal} of {total}"


def as_typed(value: Value) -> str:
    return value.code if isinstance(value, SetInformation) else str(value)
