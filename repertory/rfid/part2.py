"""ISO 28560-2: a sequence of data sets, each with an element's number, its compaction and its data."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from io import BytesIO
from typing import NamedTuple

from construct import ConstructError

from repertory.rfid import isil_packing
from repertory.rfid.compaction import (
    APPLICATION_DEFINED,
    INTEGER,
    NUMERIC,
    OCTET,
    SCHEMES,
    bits_of,
    bytes_of,
    choose,
)
from repertory.rfid.elements import CONTENT_PARAMETER, ITEM, DataElement, as_typed, elements
from repertory.rfid.layouts import DATA_SET, OID_ESCAPE
from repertory.rfid.tag import Damage, SetInformation, Tag, TagError, Unknown, Value

_TERMINATOR, _FILLER = 0x00, 0x80
_FIRST_INDEXED = 3


class _DataSet(NamedTuple):
    oid: int
    compaction: int
    data: bytes


def pack_index(oids: Collection[int]) -> bytes:
    flags = ("1" if oid in oids else "0" for oid in range(_FIRST_INDEXED, max(oids) + 1))
    return bytes_of("".join(flags), fill="0000000")


def unpack_index(data: bytes) -> list[int]:
    return [oid for oid, bit in enumerate(bits_of(data), _FIRST_INDEXED) if bit == "1"]


def read(memory: bytes) -> Tag:
    tag, stream = Tag(2, memory), BytesIO(memory)
    while (start := stream.tell()) < len(memory):
        if memory[start] == _TERMINATOR:
            tag.mark_end(start)
            break
        if memory[start] == _FILLER:
            tag.mark(start, stream.seek(start + 1), "padding")
            continue
        try:
            _read_data_set(tag, stream)
        except TagError as error:
            tag.give_up(start, str(error))
            break
    return tag


def _read_data_set(tag: Tag, stream: BytesIO) -> None:
    start = stream.tell()
    if tag.memory[start] & 0x0F == 0:
        raise TagError(f"The precursor {tag.memory[start]:02X} names element 0, which does not exist.")
    try:
        parsed = DATA_SET.parse_stream(stream)
    except ConstructError:
        raise TagError(f"A data set runs past the end of the {len(tag.memory)} bytes given.") from None
    end, oid = stream.tell(), parsed.precursor.oid + (parsed.oid_extension or 0)
    tag.mark(start, end - parsed.length, "header", oid)
    _take(tag, _DataSet(oid, parsed.precursor.compaction, parsed.data), end - parsed.length)
    tag.mark(end, stream.seek(end + (parsed.offset or 0)), "padding", oid)
    if stream.tell() > len(tag.memory):
        tag.notes.append(f"The bytes end inside the padding of element {oid}: there may be more on the tag.")


def _take(tag: Tag, data_set: _DataSet, offset: int) -> None:
    oid, compaction, data = data_set
    end, scheme = offset + len(data), SCHEMES[compaction].name
    if oid not in elements():
        tag.unknown.append(Unknown("element", oid, offset, data, compaction))
        tag.mark(offset, end, "unknown", oid, scheme)
        return
    try:
        if oid == CONTENT_PARAMETER:
            tag.content_parameter = unpack_index(data)
        else:
            tag.keep(oid, _unpack(elements()[oid], compaction, data), offset, data)
        tag.mark(offset, end, "element", oid, scheme)
    except TagError as error:
        tag.damage.append(Damage("malformed", offset, f"In {elements()[oid]}, {error}."))
        tag.mark(offset, end, "damaged", oid, scheme)


def _unpack(element: DataElement, compaction: int, data: bytes) -> Value:
    """A value that does not have its element's form is returned as text, so that `check` can report it."""
    is_one_byte = len(data) == 1 and compaction in (APPLICATION_DEFINED, OCTET)
    if element.kind == "isil" and compaction == APPLICATION_DEFINED:
        return isil_packing.unpack(data)
    if element.kind == "usage" and (is_one_byte or (len(data) == 1 and compaction == NUMERIC)):
        return data.hex().upper().removesuffix("F" if compaction == NUMERIC else "").ljust(2, "0")
    if element.kind == "code" and is_one_byte:
        return data[0]
    text = SCHEMES[compaction].unpack(data)
    if element.kind == "set":
        lost_zero = "0" * (compaction == INTEGER and len(text) % 2)
        return SetInformation.from_code(lost_zero + text) or text
    return int(text) if element.kind == "code" and re.fullmatch("[0-9]{1,3}", text) else text


def write(
    values: Mapping[int, Value], unknown: Sequence[Unknown], locked: Collection[int], block_size: int
) -> bytes:
    data_sets = list(_data_sets(values, unknown))
    is_locked = [data_set.oid in locked for data_set in data_sets]
    memory = bytearray()
    for data_set, here, following in zip(data_sets, is_locked, [*is_locked[1:], False], strict=True):
        built = _build(data_set, None)
        gap = -(len(memory) + len(built)) % block_size
        # Locks apply to whole blocks, so locked and unlocked data must not share a block.
        memory += _build(data_set, gap - 1) if gap and here != following else built
    return bytes(memory)


def _data_sets(values: Mapping[int, Value], unknown: Sequence[Unknown]) -> Iterator[_DataSet]:
    """Yield element 1, then the index, and then the other elements in the given order."""
    rest = [_pack(elements()[number], value) for number, value in values.items() if number != ITEM]
    rest += [_DataSet(each.number, each.compaction, each.data) for each in unknown]
    if ITEM in values:
        yield _pack(elements()[ITEM], values[ITEM])
    if rest:
        yield _DataSet(CONTENT_PARAMETER, APPLICATION_DEFINED, pack_index({each.oid for each in rest}))
    yield from rest


def _pack(element: DataElement, value: Value) -> _DataSet:
    text = as_typed(value)
    if element.kind == "isil" and isil_packing.can_pack(text):
        return _DataSet(element.number, APPLICATION_DEFINED, isil_packing.pack(text))
    if element.kind == "usage":
        return _DataSet(element.number, APPLICATION_DEFINED, bytes.fromhex(text.ljust(2, "0")))
    if element.kind == "code":
        return _DataSet(element.number, APPLICATION_DEFINED, bytes([int(text)]))
    scheme = choose(text)
    return _DataSet(element.number, scheme.code, scheme.pack(text))


def _build(data_set: _DataSet, pad_bytes: int | None) -> bytes:
    oid, compaction, data = data_set
    precursor = {"has_offset": pad_bytes is not None, "compaction": compaction, "oid": min(oid, OID_ESCAPE)}
    rest = {"oid_extension": oid - OID_ESCAPE, "offset": pad_bytes, "length": len(data), "data": data}
    return bytes(DATA_SET.build({"precursor": precursor, **rest})) + bytes(pad_bytes or 0)
