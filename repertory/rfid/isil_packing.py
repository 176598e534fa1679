"""Packs an ISIL as in ISO 28560-2 Annex C, with three character tables and codes that switch between them."""

from string import ascii_lowercase, ascii_uppercase, digits
from typing import NamedTuple

from repertory.rfid.compaction import bits_of, bytes_of


class _CharacterTable(NamedTuple):
    """After its characters, a table has a latch and a shift to each of the other two."""

    width: int
    characters: str

    def bits(self, code: int) -> str:
        return f"{code:0{self.width}b}"

    @property
    def others(self) -> list["_CharacterTable"]:
        return [table for table in _TABLES if table is not self]


_TABLES = (
    _CharacterTable(5, f"-{ascii_uppercase}:"),
    _CharacterTable(5, f"-{ascii_lowercase}/"),
    _CharacterTable(4, f"{digits}-:"),
)


def can_pack(text: str) -> bool:
    return all(any(character in table.characters for table in _TABLES) for character in text)


def pack(isil: str) -> bytes:
    bits, current = [], _TABLES[0]
    for position, character in enumerate(isil):
        table = next(table for table in (current, *_TABLES) if character in table.characters)
        if table is not current:
            is_shift = position == len(isil) - 1 or isil[position + 1] in current.characters
            bits.append(current.bits(len(current.characters) + 2 * current.others.index(table) + is_shift))
            current = current if is_shift else table
        bits.append(table.bits(table.characters.index(character)))
    return bytes_of("".join(bits), fill="1111111")


def unpack(data: bytes) -> str:
    bits, position, characters = bits_of(data), 0, []
    table = latched = _TABLES[0]
    while position + table.width <= len(bits):
        code = int(bits[position : position + table.width], 2)
        position += table.width
        if code < len(table.characters):
            characters.append(table.characters[code])
            table = latched
        else:
            other, is_shift = divmod(code - len(table.characters), 2)
            table = table.others[other]
            latched = latched if is_shift else table
    return "".join(characters)
