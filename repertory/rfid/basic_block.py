"""The basic block (the first 34 bytes of an ISO 28560-3 tag): its CRC, and how to recognize it."""

import re
from binascii import crc_hqx
from functools import cache

from repertory.rfid.layouts import BASIC_BLOCK, byte_range
from repertory.rfid.tag import BLOCK_SIZE

SIZE: int = BASIC_BLOCK.sizeof()
SHORT_SIZE = 32
VERSION = 1
CRC_START, CRC_END = byte_range("crc")
ITEM_START, ITEM_END = byte_range("primary_item_identifier")

_PREFIX = re.compile(rb"[A-Z][A-Z ]")
_TEXT = rb"([ -~]|[\xC2-\xF4][\x80-\xBF]+)*\0*"
_ITEM = re.compile(rb"\x01?" + _TEXT)
_OWNER = re.compile(rb"([A-Za-z][A-Za-z ]|\0\0)[\x01-\x03]?" + _TEXT)


def crc(covered: bytes) -> int:
    return crc_hqx(covered, 0xFFFF)


def padded_block(memory: bytes) -> bytes:
    """Return the basic block. A 32-byte tag is treated as if two zero bytes followed it."""
    return memory[:SIZE].ljust(SIZE, b"\0")


def expected_crc(block: bytes) -> int:
    return crc(block[:CRC_START] + block[CRC_END:])


def _crc_difference(block: bytes) -> int:
    return expected_crc(block) ^ int.from_bytes(block[CRC_START:CRC_END], "little")


def has_valid_crc(memory: bytes) -> bool:
    return len(memory) >= CRC_END and _crc_difference(padded_block(memory)) == 0


def reversed_blocks(memory: bytes) -> bytes:
    """Some tags and some readers reverse the bytes in each 4-byte block."""
    return b"".join(memory[start : start + BLOCK_SIZE][::-1] for start in range(0, len(memory), BLOCK_SIZE))


def has_version(memory: bytes) -> bool:
    return VERSION in divmod(memory[0], 16)


def looks_like_basic_block(memory: bytes) -> bool:
    """Return whether bytes that fail the CRC still look like a basic block, with at most one bit changed."""
    if has_version(memory) and _PREFIX.match(memory, CRC_END):
        return True
    block = padded_block(memory)
    bit = flipped_bit(block)
    return _is_well_formed(block) or (bit is not None and _is_well_formed(_flip(block, bit)))


def _is_well_formed(block: bytes) -> bool:
    # If everything from the CRC onwards is zero, the bytes are much more likely to be a short Part 2 tag.
    total, ordinal = block[1:ITEM_START]
    return bool(
        has_version(block)
        and (ordinal <= total or total == 0)
        and _ITEM.fullmatch(block, ITEM_START, ITEM_END)
        and _OWNER.fullmatch(block, CRC_END)
        and block[CRC_START:CRC_END].strip(b"\0")
        and (_PREFIX.match(block, CRC_END) or block[ITEM_END - 1] == 0 or has_valid_crc(block))
    )


def flipped_bit(block: bytes) -> int | None:
    """Return the single bit that would make the CRC correct if it were flipped, if there is one."""
    return _bits_by_difference().get(_crc_difference(block))


@cache
def _bits_by_difference() -> dict[int, int]:
    # A CRC is linear: a bit changes it by the same amount whatever the other bits are.
    blank = bytes(SIZE)
    return {_crc_difference(_flip(blank, bit)) ^ _crc_difference(blank): bit for bit in range(SIZE * 8)}


def _flip(block: bytes, bit: int) -> bytes:
    flipped = bytearray(block)
    flipped[bit // 8] ^= 1 << bit % 8
    return bytes(flipped)
