"""The tables of the RFID reference as plain rows, which the pages and the downloads share."""

from collections.abc import Iterator, Sequence
from typing import Any

from repertory.model.text import Text, choose
from repertory.rfid import layouts
from repertory.rfid.compaction import SCHEMES
from repertory.rfid.elements import (
    CONTENT_PARAMETER,
    USAGE,
    as_typed,
    code_lists,
    elements,
    find_element,
    meaning,
)
from repertory.rfid.profile import Profile
from repertory.rfid.tag import BLOCK_SIZE, Span, Tag
from repertory.rfid.worked_tags import COMMON_SIZES, memory_needed, worked_tag

TableRow = dict[str, Any]

_STATUSES = {
    "circulation": "Mandatory for items that circulate",
    "encoding": "As the encoding requires",
    "recommended": "Strongly recommended",
    "optional": "Optional",
    "reserved": "Reserved",
}
_FORMATS = {
    "text": "Text",
    "structure": "A version, or an index",
    "isil": "ISIL, up to 16 characters",
    "set": "Two numbers from 0 to 255",
    "usage": "One or two hexadecimal digits",
    "onix": "Two letters",
    "marc": "Two letters",
    "gtin": "13 digits",
    "code": "A code from 0 to 255",
}
_COLOURS = 8


def element_rows() -> list[TableRow]:
    return [
        {
            "number": element.number,
            "key": element.key,
            "name": element.name,
            "description": element.description,
            "clause": element.clause,
            "status": _STATUSES[element.status],
            "format": _FORMATS[element.kind],
            "excludes": list(element.excludes),
            "agrees_with": list(element.agrees_with),
        }
        for element in elements().values()
    ]


def code_rows() -> list[TableRow]:
    return [
        {"list": name, "code": code, "meaning": words}
        for name, codes in code_lists().items()
        for code, words in codes.items()
    ]


def scheme_rows() -> list[TableRow]:
    return [{"code": scheme.code, "name": scheme.name, "used_for": scheme.used_for} for scheme in SCHEMES]


def layout_rows() -> list[TableRow]:
    declared = [
        (3, "basic", None, layouts.BASIC_BLOCK),
        (3, "frame", None, layouts.BLOCK_FRAME),
        *((3, layout.name, number, layout) for number, layout in layouts.EXTENSION_BLOCKS.items()),
        (2, "data set", None, layouts.DATA_SET),
    ]
    return [
        {"part": part, "layout": name, "block_id": number, **_field_row(field)}
        for part, name, number, layout in declared
        for field in layouts.fields(layout)
    ]


def _field_row(field: layouts.LayoutField) -> TableRow:
    element = next(filter(None, map(find_element, field.path)), None)
    offset, bit = (None, 0) if field.start is None else divmod(field.start, 8)
    is_bits = field.size is not None and field.size < 8
    return {
        "field": field.path[-1],
        "element": element and element.number,
        "offset": offset,
        "bits": "-".join(dict.fromkeys([str(7 - bit), str(8 - bit - (field.size or 0))]))
        if is_bits
        else None,
        "bytes": None if is_bits or field.size is None else field.size // 8,
        "description": field.description,
    }


def matrix_rows(profiles: Sequence[Profile]) -> list[TableRow]:
    """Return a row per element and a column per profile. Columns get a prefix, as a key may be anything."""
    return [
        {"number": number, "element": element.key} | {f"profile:{p.key}": p.status(number) for p in profiles}
        for number, element in elements().items()
    ]


def rule_rows(profile: Profile, languages: Sequence[str]) -> Iterator[TableRow]:
    def plain(text: Text | None) -> str:
        return choose(text, languages)["value"] if text else ""

    for number, element in elements().items():
        rule = profile.rule(number)
        yield {
            "number": number,
            "element": element.key,
            "status": profile.status(number),
            "only_on_loan": bool(rule and rule.only_on_loan),
            "values": list(rule.values) if rule else [],
            "prefix": rule.prefix if rule else "",
            "max_length": rule and rule.max_length,
            "locked": number in profile.locked,
            "acquisition_only": number in profile.acquisition_only,
            "use": plain(profile.local_data.get(number)),
            "note": plain(rule.note if rule else None),
        }


def byte_map(profile: Profile, part: int) -> TableRow:
    """Describe an example tag: runs of bytes for the legend, and the same bytes by block for the picture."""
    tag = worked_tag(profile, part)
    numbers = sorted({*range(1, USAGE + 1), *tag.elements})  # so that both encodings are coloured alike
    colours: dict[int | None, int] = {
        number: position % _COLOURS + 1 for position, number in enumerate(numbers)
    }
    if part == 3:  # these two share a byte
        colours[USAGE] = colours[CONTENT_PARAMETER]
    runs = [_run(tag, span, colours) for span in tag.spans]
    cells: dict[int, TableRow] = {}
    for run in runs:
        for offset, digits in enumerate(run["hex"].split(), run["offset"]):
            cell = cells.setdefault(
                offset, {"hex": digits, "role": run["role"], "colour": run["colour"], "elements": []}
            )
            cell["elements"] += [run["element"]] if run["element"] else []
    needed = memory_needed(tag)
    return {
        "part": part,
        "hex": tag.memory.hex().upper(),
        "needed": needed,
        "fits": [size for size in COMMON_SIZES if size >= needed],
        "too_small": [size for size in COMMON_SIZES if size < needed],
        "runs": runs,
        "blocks": {
            start: [cells[offset] for offset in range(start, min(start + BLOCK_SIZE, len(cells)))]
            for start in range(0, len(cells), BLOCK_SIZE)
        },
    }


def _run(tag: Tag, span: Span, colours: dict[int | None, int]) -> TableRow:
    number = span.element if span.role == "element" else None
    value = tag.elements.get(number or 0)
    listed = tag.content_parameter if isinstance(tag.content_parameter, list) else [tag.content_parameter]
    return {
        "offset": span.offset,
        "hex": span.data.hex(" ").upper(),
        "role": span.role,
        "element": span.element,
        "detail": span.detail,
        "colour": colours.get(span.element, 0),
        "value": as_typed(value) if value is not None else ", ".join(map(str, listed)) if number else "",
        "meaning": meaning(elements()[number], value) if number and value is not None else None,
    }
