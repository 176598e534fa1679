"""The content of a tag, independent of its encoding."""

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from repertory.model.finding import InputError

BLOCK_SIZE = 4
DSFIDS = {2: 0x06, 3: 0x3E}
MAX_BYTES = 8192  # ISO/IEC 15693 addresses 256 blocks of at most 32 bytes


class TagError(InputError):
    """Bytes or values that cannot be a tag."""


class SetInformation(NamedTuple):
    """ISO 28560-1 4.2.4: the number of parts (0 if unknown), and the number of this one."""

    total: int
    ordinal: int

    @property
    def code(self) -> str:
        width = len(str(max(self)))
        return f"{self.total:0{width}}{self.ordinal:0{width}}"

    @classmethod
    def from_code(cls, code: str) -> "SetInformation | None":
        if not (len(code) in (2, 4, 6) and code.isascii() and code.isdigit()):
            return None
        return cls(int(code[: len(code) // 2]), int(code[len(code) // 2 :]))


Value = str | int | SetInformation
Role = Literal["element", "header", "check", "padding", "end", "unused", "unknown", "damaged"]


class Span(NamedTuple):
    """A range of memory and its purpose. `detail` names a compaction scheme, a nibble or a block."""

    offset: int
    data: bytes
    role: Role
    element: int | None = None
    detail: str = ""


class Damage(NamedTuple):
    """Bytes that break the encoding. `code` is crc, checksum, malformed or foreign."""

    code: str
    offset: int
    message: str


class Unknown(NamedTuple):
    """Data that does not belong to any known element.

    An `element` (Part 2) or a `block` (Part 3) can be written again unchanged. A `surplus` is a second value
    for an element, or more fields than a block is known to have.
    """

    kind: Literal["element", "block", "surplus"]
    number: int
    offset: int
    data: bytes
    compaction: int = 0


@dataclass(slots=True)
class Tag:
    """All that could be read from a tag's user memory. `part` is None if the tag is blank or foreign."""

    part: int | None
    memory: bytes
    elements: dict[int, Value] = field(default_factory=dict)
    content_parameter: int | list[int] | None = None
    variants: list[str] = field(default_factory=list)
    unknown: list[Unknown] = field(default_factory=list)
    damage: list[Damage] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    spans: list[Span] = field(default_factory=list)

    def mark(self, start: int, end: int, role: Role, element: int | None = None, detail: str = "") -> None:
        data = self.memory[start:end]
        if data or (role == "element" and start == end):  # Part 2 can hold an element of no length
            self.spans.append(Span(start, data, role, element, detail))

    def mark_end(self, offset: int) -> None:
        self.mark(offset, offset + 1, "end")
        self.mark(offset + 1, len(self.memory), "unused")

    def give_up(self, offset: int, message: str) -> None:
        self.damage.append(Damage("malformed", offset, message))
        self.mark(offset, len(self.memory), "damaged")

    def keep(self, number: int, value: Value, offset: int, data: bytes) -> None:
        """The first value of an element is used. A different, later value is stored in `unknown`."""
        if self.elements.setdefault(number, value) != value:
            self.unknown.append(Unknown("surplus", number, offset, data))

    def as_json(self) -> dict[str, Any]:
        shown = {
            "content_parameter": self.content_parameter,
            "variant": ", ".join(self.variants),
            "unknown": [_unknown_as_json(unknown) for unknown in self.unknown],
            "damage": [damage._asdict() for damage in self.damage],
            "notes": self.notes,
        }
        elements = {str(number): _value_as_json(value) for number, value in sorted(self.elements.items())}
        return {"part": self.part, "elements": elements} | {
            name: value for name, value in shown.items() if value or value == 0
        }


def _value_as_json(value: Value) -> object:
    return value._asdict() if isinstance(value, SetInformation) else value


def _unknown_as_json(unknown: Unknown) -> dict[str, object]:
    kind, number, offset, data, _ = unknown
    return {"kind": kind, "number": number, "offset": offset, "hex": data.hex().upper()}


def filled(content: bytes, size: int | None) -> bytes:
    """Pad the content to `size` bytes. In both encodings, a zero byte ends the content."""
    if len(content) > (size or MAX_BYTES):
        room = f"the tag has {size}" if size else f"no tag has more than {MAX_BYTES}"
        raise TagError(f"The content needs {len(content)} bytes, but {room}.")
    return content.ljust(size or 0, b"\0")
