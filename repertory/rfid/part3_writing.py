"""Writing ISO 28560-3: what fits goes into the basic block, and the rest into extension blocks."""

import re
from collections.abc import Mapping, Sequence
from functools import reduce
from operator import xor
from typing import Any

from construct import Byte

from repertory.model.finding import quoted
from repertory.rfid import basic_block
from repertory.rfid.basic_block import ITEM_END, ITEM_START, SHORT_SIZE, VERSION
from repertory.rfid.elements import (
    ALTERNATIVE_BORROWER,
    ALTERNATIVE_ITEM,
    ALTERNATIVE_OWNER,
    ITEM,
    OWNER,
    SET,
    USAGE,
    element_named,
    elements,
)
from repertory.rfid.layouts import (
    BASIC_BLOCK,
    BLOCK_FRAME,
    EXTENSION_BLOCKS,
    IN_LIBRARY_BLOCK,
    NATIONAL_CODE,
    OTHER_CODE,
)
from repertory.rfid.tag import SetInformation, TagError, Unknown, Value

_MAX_BLOCK_BYTES = 255
_UNIT_SIZE: int = BASIC_BLOCK.owner_institution.unit.sizeof()
_SHORT_ISIL = re.compile(rb"([A-Za-z0-9]{1,2})-(.+)", re.DOTALL)

_Fields = dict[int, bytes | int]


def has_place_for(number: int) -> bool:
    in_blocks = (field.name for layout in EXTENSION_BLOCKS.values() for field in layout.subcons)
    return number <= USAGE or number == ALTERNATIVE_OWNER or elements()[number].key in in_blocks


def write(values: Mapping[int, Value], unknown: Sequence[Unknown], national_codes: bool) -> bytes:
    """Return the content without its end block. It has 32 bytes if it all fits in the short basic block."""
    marker = NATIONAL_CODE if national_codes else OTHER_CODE
    fields = {n: _stored(n, value, marker) for n, value in values.items() if n not in (SET, USAGE)}
    parts = values.get(SET)
    block = {
        "first_byte": {"type_of_usage": _main_qualifier(values), "content_parameter": VERSION},
        "set_information": (parts if isinstance(parts, SetInformation) else SetInformation(1, 1))._asdict(),
        "primary_item_identifier": _place_item(fields).ljust(ITEM_END - ITEM_START, b"\0"),
        "owner_institution": _place_owner(fields),
    }
    crc = basic_block.expected_crc(BASIC_BLOCK.build(block | {"crc": 0}))
    content: bytes = BASIC_BLOCK.build(block | {"crc": crc})
    content += b"".join(_block(number, layout, fields) for number, layout in EXTENSION_BLOCKS.items())
    content += b"".join(each.data for each in unknown)
    return content if any(content[SHORT_SIZE:]) else content[:SHORT_SIZE]


def _stored(number: int, value: Value, marker: bytes) -> bytes | int:
    element = elements()[number]
    if not has_place_for(number):
        raise TagError(f"ISO 28560-3 has no known place for {element}. Leave it out, or use Part 2.")
    if isinstance(value, int):
        return value
    text = str(value)
    if re.search(r"\x00|^[\x01-\x03]", text):
        raise TagError(f"{element} contains a control character that ISO 28560-3 uses as a marker.")
    return (marker if number in (ALTERNATIVE_OWNER, ALTERNATIVE_BORROWER) else b"") + text.encode()


def _main_qualifier(values: Mapping[int, Value]) -> int:
    """Part 3 requires this value. An item without an identifier is assumed to be in acquisition."""
    code = str(values.get(USAGE, "1" if ITEM in values else "0"))
    if code[1:].strip("0"):
        raise TagError(
            f"ISO 28560-3 has no place for the sub-qualifier of type_of_usage {quoted(code)}. "
            f"Give type_of_usage={code[0]}, or use Part 2."
        )
    return int(code[0], 16)


def _place_item(fields: _Fields) -> bytes:
    item = bytes(fields.pop(ITEM, b""))
    if len(item) <= ITEM_END - ITEM_START:
        return item
    if ALTERNATIVE_ITEM in fields:
        raise TagError(
            f"{elements()[ITEM]} has {len(item)} bytes. With more than {ITEM_END - ITEM_START} bytes, ISO "
            f"28560-3 stores it in the field of {elements()[ALTERNATIVE_ITEM]}, so a tag cannot have both."
        )
    fields[ALTERNATIVE_ITEM] = item
    return IN_LIBRARY_BLOCK


def _place_owner(fields: _Fields) -> dict[str, bytes]:
    if OWNER in fields and ALTERNATIVE_OWNER in fields:
        raise TagError(
            f"ISO 28560-3 can store {elements()[OWNER]} or {elements()[ALTERNATIVE_OWNER]}, but not both."
        )
    is_isil = OWNER in fields
    owner = bytes(fields.pop(OWNER if is_isil else ALTERNATIVE_OWNER, b""))
    isil = _SHORT_ISIL.fullmatch(owner)
    prefix, unit = (isil[1].ljust(2), isil[2]) if isil else (bytes(2), owner)
    if len(unit) > _UNIT_SIZE or (is_isil and (not isil or unit < b" ")):
        fields[OWNER] = owner
        prefix, unit = bytes(2), IN_LIBRARY_BLOCK
    return {"prefix": prefix, "unit": unit.ljust(_UNIT_SIZE, b"\0")}


def _block(number: int, layout: Any, fields: _Fields) -> bytes:
    absent = {field.name: 0 if field.subcon is Byte else b"" for field in layout.subcons}
    content = {name: fields.get(element_named(name).number, empty) for name, empty in absent.items()}
    body: bytes = layout.build(content).rstrip(b"\0")  # a block stops after its last value
    if not body:
        return b""
    frame = {"length": 0, "id": number, "id_extension": None, "checksum": 0}
    length = len(BLOCK_FRAME.build(frame)) + len(body)
    if length > _MAX_BLOCK_BYTES:
        raise TagError(
            f"The {layout.name} block needs {length} bytes, but a block has {_MAX_BLOCK_BYTES} at most."
        )
    frame["length"] = length
    frame["checksum"] = reduce(xor, BLOCK_FRAME.build(frame) + body)
    return bytes(BLOCK_FRAME.build(frame)) + body
