"""Reads files of tags: one tag per line, a table with a column of tags, or a dump with one block per line."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from repertory.rfid.hexadecimal import parse_hex
from repertory.rfid.tag import BLOCK_SIZE, TagError

_BYTE = r"[0-9A-Fa-f]{2}"
_BLOCK = re.compile(
    rf"(?:block *#?(?P<named>\w+) *[:=]?|\[ *(?P<listed>\w+) *\]:?) *"
    rf"(?P<hex>{_BYTE}(?:[ :]?{_BYTE}){{3}})(?:\s.*)?",
    re.IGNORECASE,
)
_FLIPPER = "Filetype: Flipper NFC device"
_COMMENT = re.compile(r"```|#(?![A-Z/0]+[!?]?[,;\t])")  # A row may begin with a spreadsheet's #N/A.
_CELL = re.compile(r'"(?:[^"]|"")*"|[^\t;,]+')


class DumpedTag(NamedTuple):
    """A tag as it appears in a file. `label` is the rest of its row, such as a bar code."""

    line: int
    hex: str
    label: str = ""
    afi: int | None = None
    dsfid: int | None = None


def dumps_in(text: str) -> list[DumpedTag]:
    stripped = (line.strip(" \t\ufeff\xa0\x1a") for line in re.split(r"\r\n?|\n", text))
    lines = [
        (n, line) for n, line in enumerate(stripped, 1) if line.strip(',;\t"') and not _COMMENT.match(line)
    ]
    if lines and lines[0][1] == _FLIPPER:
        return [_flipper(lines)]
    blocks = [(number, block) for number, line in lines if (block := _BLOCK.fullmatch(line))]
    if len(blocks) > 1:
        return list(_joined(blocks))
    rows = [_row(number, line) for number, line in _below_the_heading(lines)]
    if len(rows) > 1 and all(_size(row.hex) == BLOCK_SIZE and not row.label for row in rows):
        return [DumpedTag(rows[0].line, " ".join(row.hex for row in rows))]
    return rows


def _flipper(lines: list[tuple[int, str]]) -> DumpedTag:
    fields = {name: value.strip() for _, line in lines for name, _, value in [line.partition(":")]}
    if "Data Content" not in fields:
        raise TagError('This Flipper file has no "Data Content", so it is not from an ISO/IEC 15693 tag.')
    afi, dsfid = (
        int.from_bytes(parse_hex(fields[name])) if name in fields else None for name in ("AFI", "DSFID")
    )
    return DumpedTag(lines[0][0], fields["Data Content"], fields.get("UID", ""), afi, dsfid)


def _joined(blocks: list[tuple[int, re.Match[str]]]) -> Iterator[DumpedTag]:
    """Block 0 begins a tag. Other lines in such a listing are the reader's messages, and are ignored."""
    starts = [
        n
        for n, (_, block) in enumerate(blocks)
        if n == 0 or not (block["named"] or block["listed"]).strip("0x")
    ]
    for start, end in zip(starts, [*starts[1:], len(blocks)], strict=True):
        yield DumpedTag(blocks[start][0], " ".join(block["hex"] for _, block in blocks[start:end]))


def _below_the_heading(lines: list[tuple[int, str]]) -> list[tuple[int, str]]:
    """A title or header row has nothing that looks like a run of bytes, but even a garbled tag does."""
    like_bytes = re.compile(rf"(?:(?:0x)?{_BYTE}[ :,]*){{5}}")
    first = next((n for n, (_, line) in enumerate(lines[:4]) if like_bytes.search(line) or _size(line)), 0)
    return lines[first:]


def _row(number: int, line: str) -> DumpedTag:
    cells = [cell.strip(' "') for cell in _CELL.findall(line) if cell.strip(' "')]
    sizes = {_size(cell) for cell in cells}
    if len(cells) < 2 or (len(sizes) == 1 and sizes <= {1, BLOCK_SIZE}):  # commas between bytes or blocks
        return DumpedTag(number, line)
    longest = max(cells, key=lambda cell: (_is_like_a_tag(cell), len(cell)))
    return DumpedTag(number, longest, " ".join(cell for cell in cells if cell is not longest))


def _is_like_a_tag(cell: str) -> bool:
    """Accept mostly hexadecimal text, so that a garbled tag is reported and not replaced by its bar code."""
    return len(re.findall(r"[^0-9A-Fa-fxX :-]", cell)) * 10 <= len(cell)


def _size(text: str) -> int | None:
    try:
        return len(parse_hex(text))
    except TagError:
        return None
