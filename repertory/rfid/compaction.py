"""The compaction schemes of ISO/IEC 15962, as ISO 28560-2 uses them."""

import re
from collections.abc import Callable
from typing import NamedTuple

from repertory.rfid.tag import TagError

APPLICATION_DEFINED, INTEGER, NUMERIC, OCTET = 0, 1, 2, 6
_MAX_INTEGER_BYTES = 64  # In bytes. The scheme needs only 8, but real writers add leading zeros.


class Scheme(NamedTuple):
    code: int
    name: str
    suits: str  # A pattern for the texts that a writer may use the scheme for. A reader accepts any text.
    pack: Callable[[str], bytes]
    unpack: Callable[[bytes], str]

    @property
    def used_for(self) -> str:
        return _USES[self.code]


def bits_of(data: bytes) -> str:
    return "".join(f"{byte:08b}" for byte in data)


def bytes_of(bits: str, fill: str) -> bytes:
    """The last byte is completed with as many bits of `fill` as it needs."""
    bits += fill[: -len(bits) % 8]
    return int(bits or "0", 2).to_bytes(len(bits) // 8)


def _pack_integer(text: str) -> bytes:
    return int(text).to_bytes((int(text).bit_length() + 7) // 8)


def _unpack_integer(data: bytes) -> str:
    if len(data) > _MAX_INTEGER_BYTES:
        raise TagError(f"an integer of {len(data)} bytes is far longer than the scheme allows")
    return str(int.from_bytes(data)) if data else ""


def _unpack_numeric(data: bytes) -> str:
    digits = data.hex().upper().removesuffix("F")
    if stray := re.search("[A-F]", digits):
        raise TagError(f"the numeric data contains {stray[0]}, which is not a digit")
    return digits


def _unpack_utf8(data: bytes) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        raise TagError(f"the byte {data[error.start]:02X} is not valid UTF-8 in that position") from None


def _low_bits(code: int, width: int, suits: str, fill: str, lowest: int) -> Scheme:
    """A scheme that keeps the low `width` bits of characters from `lowest` upwards."""
    characters = {f"{n % 2**width:0{width}b}": chr(n) for n in range(lowest, lowest + 2**width)}

    def pack(text: str) -> bytes:
        return bytes_of("".join(f"{ord(character):08b}"[-width:] for character in text), fill)

    def unpack(data: bytes) -> str:
        groups = re.findall("." * width, bits_of(data))
        if groups[-1:] == [fill[:width]]:
            groups.pop()
        return "".join(characters[group] for group in groups)

    return Scheme(code, f"{width}-bit", suits, pack, unpack)


def _octets(code: int, name: str, suits: str) -> Scheme:
    return Scheme(code, name, suits, lambda text: text.encode("latin-1"), lambda data: data.decode("latin-1"))


SCHEMES = (
    _octets(APPLICATION_DEFINED, "application-defined", "(?!)"),
    Scheme(INTEGER, "integer", "[1-9][0-9]{1,18}", _pack_integer, _unpack_integer),
    Scheme(NUMERIC, "numeric", "[0-9]{2,}", lambda t: bytes.fromhex(t + "F" * (len(t) % 2)), _unpack_numeric),
    _low_bits(3, 5, r"[\x41-\x5F]{3,}", fill="0000000", lowest=0x40),
    _low_bits(4, 6, r"[\x20-\x5F]{3,}[\x21-\x5F]", fill="100000", lowest=0x20),
    _low_bits(5, 7, r"[\x00-\x7E]{8,}", fill="1111111", lowest=0),
    _octets(OCTET, "octet", r"[\x00-\xFF]*"),
    Scheme(7, "utf-8", "(?s).*", str.encode, _unpack_utf8),
)


_USES = (
    "Elements with a form of their own: 2, 3, 5, 11, 19 and 20",
    "2 to 19 digits, the first not 0",
    "2 or more digits",
    "3 or more capital letters",
    "4 or more capitals, digits and signs, the last not a space",
    "8 or more ASCII characters",
    "Any text in ISO 8859-1",
    "Any other text",
)


def choose(text: str) -> Scheme:
    """The schemes are ordered from most to least compact, so the first that fits gives the fewest bytes."""
    return next(scheme for scheme in SCHEMES if re.fullmatch(scheme.suits, text))
