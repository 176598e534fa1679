"""Reading ISO 28560-3: the basic block, then extension blocks up to the end block."""

from functools import reduce
from io import BytesIO
from operator import xor
from typing import Any

from construct import ConstructError

from repertory.rfid import basic_block
from repertory.rfid.basic_block import CRC_END, CRC_START, ITEM_END, ITEM_START, SHORT_SIZE, SIZE, VERSION
from repertory.rfid.elements import (
    ALTERNATIVE_BORROWER,
    ALTERNATIVE_ITEM,
    ALTERNATIVE_OWNER,
    CONTENT_PARAMETER,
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
from repertory.rfid.tag import Damage, SetInformation, Tag, Unknown

_END_BLOCK, _FILLER = 0, 1
_CODES = {NATIONAL_CODE: "a national code", OTHER_CODE: "another code"}


def read(memory: bytes) -> Tag:
    tag = _in_standard_order(memory)
    block = BASIC_BLOCK.parse(basic_block.padded_block(tag.memory))
    _test_crc(tag, block.crc)
    _read_first_bytes(tag, block)
    _read_item(tag, block.primary_item_identifier)
    tag.mark(CRC_START, CRC_END, "damaged" if tag.damage else "check", detail="CRC")
    _read_owner(tag, block.owner_institution)
    _read_extension_blocks(tag)
    if not tag.damage:
        _test_pointers(tag, block)
    return tag


def _in_standard_order(memory: bytes) -> Tag:
    reversed_memory = basic_block.reversed_blocks(memory)
    for test in (basic_block.has_valid_crc, basic_block.looks_like_basic_block):
        if test(memory):
            break
        if test(reversed_memory):
            return Tag(3, reversed_memory, variants=["reversed-blocks"])
    return Tag(3, memory)


def _test_crc(tag: Tag, stored: int) -> None:
    size, block = len(tag.memory), basic_block.padded_block(tag.memory)
    if basic_block.has_valid_crc(tag.memory):
        if size < SHORT_SIZE:
            tag.notes.append(
                f"Only {size} bytes were given. The CRC is correct if the rest of the block is zero."
            )
    elif size < SHORT_SIZE:
        message = f"The basic block is incomplete: it needs {SHORT_SIZE} bytes, and {size} were given."
        tag.damage.append(Damage("malformed", size, message))
    else:
        message = f"The CRC is {stored:04X}, but the basic block gives {basic_block.expected_crc(block):04X}."
        if (bit := basic_block.flipped_bit(block)) is not None:
            message += f" One changed bit at offset {bit // 8} would explain it."
        tag.damage.append(Damage("crc", CRC_START, message))


def _read_first_bytes(tag: Tag, block: Any) -> None:
    usage, version = block.first_byte.type_of_usage, block.first_byte.content_parameter
    nibbles = ["low nibble", "high nibble"]
    if version != VERSION and usage == VERSION:
        usage, version = version, usage
        nibbles.reverse()
        tag.variants.append("swapped-nibbles")
    tag.content_parameter, tag.elements[USAGE] = version, f"{usage:X}"
    tag.mark(0, 1, "element", CONTENT_PARAMETER, nibbles[0])
    tag.mark(0, 1, "element", USAGE, nibbles[1])
    if len(tag.memory) >= ITEM_START:
        tag.elements[SET] = SetInformation(block.set_information.total, block.set_information.ordinal)
        tag.mark(1, ITEM_START, "element", SET)


def _read_item(tag: Tag, field: bytes) -> None:
    if field.startswith(IN_LIBRARY_BLOCK):
        tag.mark(ITEM_START, ITEM_END, "header", ITEM, "see the library block")
    else:
        _take_text(tag, ITEM, field, ITEM_START, ITEM_END)


def _read_owner(tag: Tag, field: Any) -> None:
    if field.unit.startswith(IN_LIBRARY_BLOCK):
        tag.mark(CRC_END, SIZE, "header", OWNER, "see the library block")
    elif field.unit[:1] in _CODES:
        _take_text(tag, ALTERNATIVE_OWNER, field.unit, CRC_END, SIZE)
    else:
        prefix = field.prefix.strip(b" \0")
        _take_text(tag, OWNER, prefix + b"-" + field.unit if prefix else field.unit, CRC_END, SIZE)


def _take_text(tag: Tag, number: int, field: bytes, start: int, end: int) -> None:
    data, detail = field.partition(b"\0")[0], ""
    if number in (ALTERNATIVE_OWNER, ALTERNATIVE_BORROWER) and data[:1] in _CODES:
        data, detail = data[1:], _CODES[data[:1]]
    if data:
        tag.keep(number, _text(tag, number, data), start, data)
    tag.mark(start, end, "element" if data else "padding", number, detail)


def _text(tag: Tag, number: int, data: bytes) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError:
        tag.notes.append(f"{elements()[number]} is not UTF-8, and is shown as ISO 8859-1.")
        return data.decode("latin-1")


def _read_extension_blocks(tag: Tag) -> None:
    start = SIZE
    while start < len(tag.memory):
        length = tag.memory[start]
        if length == _END_BLOCK:
            return tag.mark_end(start)
        if start + length > len(tag.memory):
            left = len(tag.memory) - start
            return tag.give_up(start, f"A block of {length} bytes begins where only {left} are left.")
        try:
            if length == _FILLER:
                tag.mark(start, start + 1, "padding")
            else:
                _read_block(tag, start, tag.memory[start : start + length])
        except ConstructError:
            return tag.give_up(start, f"A block of {length} bytes has no room for its id and checksum.")
        start += length
    return None


def _read_block(tag: Tag, start: int, block: bytes) -> None:
    stream = BytesIO(block)
    frame = BLOCK_FRAME.parse_stream(stream)
    number = frame.id if frame.id_extension is None else frame.id & 0xFF | frame.id_extension << 8
    layout, body = EXTENSION_BLOCKS.get(number), start + stream.tell()
    name = f"{layout.name} block" if layout else f"block {number}"
    if remainder := reduce(xor, block):
        message = f"The checksum of this {name} is wrong: its bytes XOR to {remainder:02X}, not 00."
        tag.damage.append(Damage("checksum", start, message))
    tag.mark(start, body - 1, "header", detail=name)
    tag.mark(body - 1, body, "damaged" if remainder else "check", detail="checksum")
    if layout is None:
        tag.unknown.append(Unknown("block", number, start, block))
        tag.mark(body, start + len(block), "unknown", detail=name)
    else:
        _read_fields(tag, layout, stream, start)


def _read_fields(tag: Tag, layout: Any, stream: BytesIO, base: int) -> None:
    """A block may stop after any field, or continue past the known fields."""
    size = len(stream.getvalue())
    for field in layout.subcons:
        if stream.tell() == size:
            return
        start, value = base + stream.tell(), field.parse_stream(stream)
        number, end = element_named(field.name).number, base + stream.tell()
        if isinstance(value, bytes):
            _take_text(tag, _element_in_field(tag, number, value), value, start, end)
        else:
            if value:
                tag.keep(number, value, start, bytes([value]))
            tag.mark(start, end, "element" if value else "padding", number)
    start, rest = base + stream.tell(), stream.read()
    if any(rest):
        tag.unknown.append(Unknown("surplus", 0, start, rest))
    tag.mark(start, base + size, "unknown" if any(rest) else "padding")


def _element_in_field(tag: Tag, number: int, data: bytes) -> int:
    """Two fields of the library block can each hold one of two elements. Return the one that is meant."""
    if number == ALTERNATIVE_ITEM and tag.memory.startswith(IN_LIBRARY_BLOCK, ITEM_START):
        return number if ITEM in tag.elements else ITEM
    return ALTERNATIVE_OWNER if number == OWNER and data[:1] in _CODES else number


def _test_pointers(tag: Tag, block: Any) -> None:
    for field, numbers, offset in (
        (block.primary_item_identifier, (ITEM,), ITEM_START),
        (block.owner_institution.unit, (OWNER, ALTERNATIVE_OWNER), CRC_END),
    ):
        if field.startswith(IN_LIBRARY_BLOCK) and tag.elements.keys().isdisjoint(numbers):
            message = (
                f"The basic block says that {elements()[numbers[0]]} is in a library block, "
                f"but it was not found there."
            )
            tag.damage.append(Damage("malformed", offset, message))
