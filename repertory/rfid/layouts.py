"""The byte layouts of both encodings. The codecs use them, and the reference pages show them as tables.

A field that holds an element has that element's key as its name.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from construct import (
    BitsInteger,
    BitStruct,
    Byte,
    Bytes,
    ExprAdapter,
    Flag,
    GreedyBytes,
    If,
    Int16ul,
    Nibble,
    NullTerminated,
    RepeatUntil,
    SizeofError,
    Struct,
    this,
)

# ISO 28560-3

BASIC_BLOCK = Struct(
    "first_byte"
    / BitStruct(
        "type_of_usage" / Nibble * "The main qualifier only",
        "content_parameter" / Nibble * "The version of this layout, 1",
    ),
    "set_information"
    / Struct(
        "total" / Byte * "The number of parts; 0 if unknown",
        "ordinal" / Byte * "The number of this part",
    ),
    "primary_item_identifier" / Bytes(16) * "Text. A first byte 01 points to the library block",
    "crc" / Int16ul * "CRC-16/CCITT-FALSE of the other 32 bytes, low byte first",
    "owner_institution"
    / Struct(
        "prefix" / Bytes(2) * "The ISIL's prefix; its hyphen is not stored",
        "unit"
        / Bytes(11)
        * (
            "The rest of the ISIL; 9 bytes on a 32-byte tag. A first byte 01 points to the library block; "
            "02 or 03 begins element 23"
        ),
    ),
)

BLOCK_FRAME = Struct(
    "length" / Byte * "Of the whole block. 00 ends the data, and 01 is a filler",
    "id" / Int16ul * "Which block this is, low byte first. Above 100 it is locally defined",
    "id_extension" / If(this.id >= 0xFF00, Int16ul) * "After a high byte FF: the rest of a 24-bit id",
    "checksum" / Byte * "Makes the XOR of all the block's bytes 00",
)

IN_LIBRARY_BLOCK, NATIONAL_CODE, OTHER_CODE = b"\x01", b"\x02", b"\x03"

TEXT = NullTerminated(GreedyBytes, require=False)

EXTENSION_BLOCKS = {
    1: "library"
    / Struct(
        "media_format_other" / Byte,
        "alternative_item_identifier" / TEXT * "Or element 1, if the basic block points here",
        "owner_institution" / TEXT * "With its hyphen; or element 23, after a byte 02 or 03",
    ),
    2: "acquisition"
    / Struct(
        "supplier_identifier" / TEXT,
        "product_identifier_local" / TEXT,
        "order_number" / TEXT,
        "supplier_invoice_number" / TEXT,
        "gs1_product_identifier" / TEXT,
        "supply_chain_stage" / Byte,
    ),
    3: "library supplement"
    / Struct(
        "shelf_location" / TEXT,
        "marc_media_format" / TEXT,
        "onix_media_format" / TEXT,
        "subsidiary_of_an_owner_institution" / TEXT,
    ),
    4: "title" / Struct("title" / TEXT),
    5: "interlibrary loan"
    / Struct(
        "ill_borrowing_institution" / TEXT,
        "ill_borrowing_transaction_number" / TEXT,
        "alternative_ill_borrowing_institution" / TEXT * "After a byte 02 (a national code) or 03",
    ),
}

# ISO 28560-2

OID_ESCAPE = 15


def _from_groups(groups: list[int], _: object) -> int:
    return sum((group & 0x7F) << 7 * place for place, group in enumerate(reversed(groups)))


def _to_groups(length: int, _: object) -> list[int]:
    places = range(max(length.bit_length() - 1, 0) // 7, -1, -1)
    return [length >> 7 * place & 0x7F | (0x80 if place else 0) for place in places]


# construct's own VarInt puts the lowest group first. Four groups are far more than any tag needs.
_LENGTH = ExprAdapter(
    RepeatUntil(lambda group, groups, _: group < 0x80 or len(groups) == 4, Byte), _from_groups, _to_groups
)

DATA_SET = Struct(
    "precursor"
    / BitStruct(
        "has_offset" / Flag * "Whether an offset byte follows",
        "compaction" / BitsInteger(3) * "The code of the compaction scheme",
        "oid" / Nibble * "The element's number, 1 to 14; F for a higher one",
    ),
    "oid_extension" / If(this.precursor.oid == OID_ESCAPE, Byte) * "After F: the element's number less 15",
    "offset" / If(this.precursor.has_offset, Byte) * "How many pad bytes follow the data",
    "length" / _LENGTH * "Of the data, in groups of 7 bits; bit 7 is set in all but the last",
    "data" / Bytes(this.length) * "The compacted value. The pad bytes, 00 or 80, come after it",
)


class LayoutField(NamedTuple):
    """A row of a layout. `start` and `size` count bits, and are None where they depend on the content."""

    path: tuple[str, ...]
    start: int | None
    size: int | None
    description: str


def fields(layout: Any) -> list[LayoutField]:
    rows: list[LayoutField] = []
    start: int | None = 0
    for path, size, description in _leaves(layout, (), bits_a_unit=8):
        rows.append(LayoutField(path, start, size, description))
        start = None if start is None or size is None else start + size
    return rows


def _leaves(
    layout: Any, path: tuple[str, ...], bits_a_unit: int
) -> Iterator[tuple[tuple[str, ...], int | None, str]]:
    for field in layout.subcons:
        inner = field.subcon
        if isinstance(inner, Struct):
            yield from _leaves(inner, (*path, field.name), bits_a_unit)
        elif isinstance(getattr(inner, "subcon", None), Struct):  # a BitStruct wraps a Struct of bits
            yield from _leaves(inner.subcon, (*path, field.name), bits_a_unit=1)
        else:
            yield (*path, field.name), _size(field, bits_a_unit), field.docs


def _size(field: Any, bits_a_unit: int) -> int | None:
    try:
        return int(field.sizeof()) * bits_a_unit
    except (SizeofError, KeyError):  # it depends on another field
        return None


def byte_range(name: str) -> tuple[int, int]:
    """Return where a field of the basic block starts and ends."""
    sizes = [field.sizeof() for field in BASIC_BLOCK.subcons]
    position = [field.name for field in BASIC_BLOCK.subcons].index(name)
    return sum(sizes[:position]), sum(sizes[: position + 1])
