"""The record structure of ISO 2709, kept within its limits on length."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from operator import itemgetter

FieldGroup = Sequence[tuple[str, str]]
"""Tags and their data items that belong together, and so share a numerator (ISO 2146:1988 4.2)."""

_FIELD_END, _SUBFIELD, _RECORD_END = "\x1e", "\x1f", "\x1d"
_START = f"  {_SUBFIELD}a"
_CONTROLS = dict.fromkeys(range(32), " ")
_LEADER, _ENTRY = 24, 12
_MAX_IN_A_RECORD = 99_999
_MAX_IN_AN_ITEM = 9_970  # a field holds 9,999 bytes, with its indicators and other subfields
_SHORTENED = ("avk", f"{_START}Shortened to fit ISO 2709{_FIELD_END}")

_Field = tuple[str, str]


def iso2709_record(key: str, groups: Sequence[FieldGroup]) -> str:
    """Lengths are counted in UTF-8 bytes. Fields are sorted by tag."""
    control = ("001", next(_pieces(key)) + _FIELD_END)
    numbered = _numbered(groups)
    record = _assembled([control, *chain.from_iterable(numbered)])
    return record or _assembled([control, _SHORTENED, *_fitting(numbered, _size([control, _SHORTENED]))])


def _numbered(groups: Sequence[FieldGroup]) -> list[list[_Field]]:
    """Return each group's fields. Groups whose tags share the first two letters are numbered together."""
    counts: dict[str, int] = {}
    numbered = []
    for group in groups:
        numerator = ""
        if len(group) > 1:
            number = counts[group[0][0][:2]] = counts.get(group[0][0][:2], 0) + 1
            numerator = f"{_SUBFIELD}n{number}"
        fields = []
        for tag, item in group:
            if len(item) <= _MAX_IN_AN_ITEM // 4 and item.isprintable():
                fields.append((tag, f"{_START}{item}{numerator}{_FIELD_END}"))
            else:
                fields += _split_fields(tag, item, numerator)
        numbered.append(fields)
    return numbered


def _split_fields(tag: str, item: str, numerator: str) -> list[_Field]:
    """Replace control characters, and split a long item into several fields, numbered in subfield `p`."""
    pieces = list(_pieces(item.translate(_CONTROLS)))
    marks = [f"{_SUBFIELD}p{number}" for number in range(1, len(pieces) + 1)] if pieces[1:] else [""]
    return [
        (tag, f"{_START}{piece}{numerator}{mark}{_FIELD_END}")
        for piece, mark in zip(pieces, marks, strict=True)
    ]


def _pieces(text: str) -> Iterator[str]:
    encoded, start = text.encode(), 0
    while start < len(encoded):
        piece = encoded[start : start + _MAX_IN_AN_ITEM].decode(errors="ignore")
        yield piece
        start += len(piece.encode())


def _size(fields: Sequence[_Field]) -> int:
    return sum(_ENTRY + len(content.encode()) for _, content in fields)


def _fitting(groups: list[list[_Field]], used: int) -> Iterator[_Field]:
    """Yield the fields that fit. Fields are dropped from the end of the elements that take the most space."""
    taken: Counter[str] = Counter()
    ranked = []
    for fields in groups:
        for part in [fields] if _size(fields) < _MAX_IN_AN_ITEM else [[field] for field in fields]:
            taken[part[0][0]] += _size(part)
            ranked.append((taken[part[0][0]], part))
    for _, part in sorted(ranked, key=itemgetter(0)):
        used += _size(part)
        if _LEADER + used + len(_FIELD_END + _RECORD_END) > _MAX_IN_A_RECORD:
            return
        yield from part


def _assembled(fields: list[_Field]) -> str:
    """Return the record, or an empty string if it would be too long."""
    fields.sort(key=itemgetter(0))
    directory, offset = [], 0
    for tag, content in fields:
        length = len(content.encode())
        directory.append(tag + str(length).zfill(4) + str(offset).zfill(5))
        offset += length
    base = _LEADER + _ENTRY * len(fields) + 1
    if base + offset + 1 > _MAX_IN_A_RECORD:
        return ""
    leader = f"{base + offset + 1:05}n   a22{base:05}   4500"
    return "".join([leader, *directory, _FIELD_END, *[content for _, content in fields], _RECORD_END])
