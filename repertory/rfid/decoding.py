"""Decodes a tag: detects the encoding of its bytes, and reads as many elements as possible."""

from collections.abc import Iterator

from repertory.rfid import basic_block, part2, part3_reading
from repertory.rfid.elements import CONTENT_PARAMETER, ITEM, code_lists
from repertory.rfid.hexadecimal import parse_hex
from repertory.rfid.tag import BLOCK_SIZE, DSFIDS, MAX_BYTES, Damage, Tag, TagError

_PART_BY_DSFID = {dsfid: part for part, dsfid in DSFIDS.items()}
_UID_SIZE, _UID_MARK = 8, 0xE0  # ISO/IEC 15693


def decode(memory: bytes | str, *, part: int | None = None, dsfid: int | None = None) -> Tag:
    """Read user memory, given as bytes or as hexadecimal text.

    Damage is listed in the result, together with whatever could be read. TagError is raised only if the input
    cannot be a tag's memory: it is empty, too long, or text that is not hexadecimal.
    """
    memory = parse_hex(memory) if isinstance(memory, str) else bytes(memory)
    if not 0 < len(memory) <= MAX_BYTES:
        raise TagError(f"A tag has 1 to {MAX_BYTES} bytes, and {len(memory)} were given.")
    if part not in (None, 2, 3):
        raise TagError(f"Part {part} of ISO 28560 is not implemented. Parts 2 and 3 are.")
    if not any(memory):
        return Tag(None, memory, notes=["The tag is blank."])
    if part:
        return _read(memory, part)
    if dsfid in _PART_BY_DSFID:
        return _as_its_dsfid_says(memory, dsfid)
    if f"{dsfid or 0:02X}" in code_lists()["dsfid"]:
        return _foreign(memory, f"DSFID {dsfid:02X} marks a tag that does not follow ISO 28560.")
    tag = _detect_and_read(memory)
    if tag.damage and (added := _added_by_the_reader(memory)):
        tag.notes.append(f"The tag is valid without {added}. Did the reader add to the data?")
    return tag


def _read(memory: bytes, part: int) -> Tag:
    return part2.read(memory) if part == 2 else part3_reading.read(memory)


def _as_its_dsfid_says(memory: bytes, dsfid: int) -> Tag:
    tag = _read(memory, _PART_BY_DSFID[dsfid])
    if tag.damage and _is_surely_a_tag(memory) and (part := _detect_and_read(memory).part):
        valid = f"valid as ISO 28560-{part}, which has {DSFIDS[part]:02X}"
        tag.notes.append(f"The DSFID is {dsfid:02X}, but the tag is {valid}.")
    return tag


def _detect_and_read(memory: bytes) -> Tag:
    reversed_memory = basic_block.reversed_blocks(memory)
    if any(
        basic_block.has_valid_crc(each) and basic_block.has_version(each)
        for each in (memory, reversed_memory)
    ):
        return part3_reading.read(memory)
    as_part2 = part2.read(memory)
    if basic_block.looks_like_basic_block(memory):
        tag = part3_reading.read(memory)
        if not as_part2.damage:
            tag.notes.append("If the tag is known to follow ISO 28560-2, give that part, or DSFID 06.")
        return tag
    if _opens_as_part2(as_part2) and not as_part2.damage:
        return as_part2
    if basic_block.has_valid_crc(memory) or basic_block.looks_like_basic_block(reversed_memory):
        return part3_reading.read(memory)
    if _opens_as_part2(as_part2):
        return as_part2
    return _foreign(memory, "These bytes do not begin like ISO 28560-2 or ISO 28560-3.")


def _opens_as_part2(tag: Tag) -> bool:
    """Part 2 has no checksum, and most bytes can be parsed as Part 2.

    A real tag begins with element 1 or 2.
    """
    return tag.memory.lstrip(b"\x80")[:1].hex()[1:] in (str(ITEM), str(CONTENT_PARAMETER))


def _foreign(memory: bytes, reason: str) -> Tag:
    tag = Tag(None, memory, damage=[Damage("foreign", 0, f"{reason} To read the tag anyway, give its part.")])
    tag.mark(0, len(memory), "unknown")
    return tag


def _added_by_the_reader(memory: bytes) -> str | None:
    return next((added for added, rest in _without_additions(memory) if _is_surely_a_tag(rest)), None)


def _without_additions(memory: bytes) -> Iterator[tuple[str, bytes]]:
    """Readers put a status byte or the chip's UID first, and may put a lock flag before each block."""
    yield "its first byte", memory[1:]
    yield "its first 2 bytes", memory[2:]
    if _UID_MARK in (memory[0], *memory[_UID_SIZE - 1 : _UID_SIZE]):
        yield f"its first {_UID_SIZE} bytes", memory[_UID_SIZE:]
    for start, first in ((0, ""), (1, "its first byte and ")):
        blocks = (memory[n + 1 : n + 1 + BLOCK_SIZE] for n in range(start, len(memory), BLOCK_SIZE + 1))
        yield f"{first}the byte before each block of {BLOCK_SIZE}", b"".join(blocks)


def _is_surely_a_tag(memory: bytes) -> bool:
    if not any(memory):
        return False
    tag = _detect_and_read(memory)
    is_indexed = ITEM in tag.elements and bool(tag.content_parameter)
    return not tag.damage and (tag.part == 3 or is_indexed)
