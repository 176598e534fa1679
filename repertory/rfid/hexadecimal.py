"""Bytes in hexadecimal, as readers and programs print them."""

import re
import unicodedata

from repertory.model.finding import quoted
from repertory.rfid.tag import MAX_BYTES, TagError

MAX_TEXT_LENGTH = MAX_BYTES * 8
_SEPARATORS = re.compile(r"""[\s:,;|_'"\[\](){}<>\u200b\ufeff-]+""")
_PREFIX = re.compile(r"[0\\][xX]")


def parse_hex(text: str) -> bytes:
    if len(text) > MAX_TEXT_LENGTH:
        raise TagError(f"{len(text)} characters are too many for a tag, which has {MAX_BYTES} bytes at most.")
    words = _SEPARATORS.split(unicodedata.normalize("NFKC", text))
    digits = "".join(map(_digits, words))
    if stray := re.search("[^0-9A-Fa-f]", digits):
        where = f"at offset {stray.start() // 2}"
        raise TagError(f"{quoted(text, 40)} is not hexadecimal: it has {quoted(stray[0])} {where}.")
    if len(digits) % 2:
        raise TagError(f"{quoted(text, 40)} has {len(digits)} digits, but each byte needs two.")
    if odd := next((word for word in words if len(_digits(word)) % 2), None):
        raise TagError(f"{quoted(odd, 40)} has an odd number of digits, but each byte needs two.")
    return bytes.fromhex(digits)


def _digits(word: str) -> str:
    """After 0x, a single digit is a whole byte."""
    bare, *prefixed = _PREFIX.split(word)
    return bare + "".join(digits.zfill(2) if digits else "x" for digits in prefixed)


def spaced(data: bytes) -> str:
    return data.hex(" ").upper()
