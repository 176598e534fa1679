"""Entries as rows of CSV that a spreadsheet opens correctly, and in which no cell runs as a formula."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from repertory.entries.edition import Edition
from repertory.entries.entry import Entry
from repertory.entries.values import Strings
from repertory.formats.text.markup import as_plain
from repertory.model.codes.identifiers import shown
from repertory.model.dates import range_text
from repertory.model.text import choose, label_text

_COORDINATES = ("latitude", "longitude")
_CONTACTS = ("website", "email", "phone", "fax")
_OWN_COLUMNS = {
    "party": ("isil",),
    "collection": ("isci", "creator", "extent", "items_created", "rights"),
    "activity": (),
    "service": ("function", "protocol"),
}
_Cells = dict[str, str | Iterable[str] | None]
_SEPARATOR = " | "
_MAX_IN_A_CELL = 32_767  # Excel's limit, in UTF-16 units
_NEEDS_AN_APOSTROPHE = re.compile(r"\s*[-=+@＝＋－＠]|(?:0\d+|\d{16,}|\d+[eE][-+]?\d+)\Z")
"""What a spreadsheet would run as a formula, or would alter by taking it for a number."""
_NEEDS_A_SPACE = re.compile(r'(?<=[;\r\n])(?="*[-=+@])')
"""Where Excel expects semicolons it splits inside our quotes, and a cell of its own begins here."""


def columns(cls: str | None) -> tuple[str, ...]:
    """The columns for one class, or for all classes together."""
    own = _OWN_COLUMNS[cls] if cls else tuple(name for names in _OWN_COLUMNS.values() for name in names)
    return (
        *("key", "class", "name", "other_names", "type", *own, "identifier", "description", "subject"),
        *("language", "start", "end", "is_active", "address", "street", "postal_code", "city", "region"),
        *("country", *_COORDINATES, *_CONTACTS, "relation", "url", "created", "modified"),
    )


def csv_document(names: Sequence[str], rows: Iterable[str]) -> Iterator[str]:
    """Excel takes a file for UTF-8 only by its byte-order mark."""
    yield f"\ufeff{','.join(names)}\r\n"
    yield from rows


def csv_row(edition: Edition, entry: Entry, names: Sequence[str]) -> str:
    languages = [edition.settings.text_language]
    values = _naming(edition, entry) | _describing(entry, languages) | _placing(entry)
    texts = (
        each if isinstance(each, str) else _SEPARATOR.join(each or ()) for each in map(values.get, names)
    )
    cells = [text and text_cell(text) for text in texts]
    for name, degrees in zip(_COORDINATES, entry.place.point or (), strict=False):
        cells[names.index(name)] = degrees
    return ",".join(cells) + "\r\n"


def text_cell(text: str) -> str:
    """The text in quotes, in a form that no spreadsheet runs."""
    if _NEEDS_AN_APOSTROPHE.match(text):
        text = f"'{text}"
    if ";" in text or "\n" in text or "\r" in text:
        text = _NEEDS_A_SPACE.sub(" ", text)
    if len(text) > _MAX_IN_A_CELL // 2 and len(units := text.encode("utf-16-le")) > 2 * _MAX_IN_A_CELL:
        text = units[: 2 * _MAX_IN_A_CELL - 2].decode("utf-16-le", errors="ignore") + "…"
    return '"' + text.replace('"', '""') + '"' if '"' in text else f'"{text}"'


def _naming(edition: Edition, entry: Entry) -> _Cells:
    title = entry.title([edition.settings.text_language])
    targets = defaultdict(list)
    for each in entry.relations.current:
        targets[each.type].append(each.target.key if each.target else shown(each.typed_target))
    return {
        "key": entry.key,
        "class": entry.cls,
        "name": title,
        "other_names": [string["value"] for string in entry.names.other_than(title)],
        "isil": entry.identifiers.isil if entry.cls == "party" else None,
        "isci": entry.identifiers.isci,
        "identifier": [each.text for each in entry.identifiers.current],
        "relation": [f"{type_}: {', '.join(keys)}" for type_, keys in targets.items()],
        "url": edition.url(entry.path),
        "created": edition.created(entry),
        "modified": edition.modified(entry),
    }


def _describing(entry: Entry, languages: list[str]) -> _Cells:
    def plain(texts: list[Strings]) -> list[str]:
        return [as_plain(choose(text, languages)["value"]) for text in texts]

    coverage, dates = entry.coverage, entry.date_range or {}
    return {
        "type": map(label_text, entry.types),
        "description": "\n\n".join(plain(entry.abstracts)),
        "subject": [label_text(subject.label) for subject in coverage.subjects],
        "language": coverage.languages,
        "start": dates.get("start"),
        "end": dates.get("end"),
        "is_active": "true" if entry.status.is_active else "false",
        "function": map(label_text, entry.functions),
        "protocol": map(label_text, entry.protocols),
        "creator": plain(entry.described_as("creator")) if entry.cls == "collection" else None,
        "extent": coverage.extents + plain(entry.described_as("extent"))
        if entry.cls == "collection"
        else None,
        "items_created": map(range_text, coverage.items_created),
        "rights": choose(entry.rights, languages)["value"] if entry.rights else None,
    }


def _placing(entry: Entry) -> _Cells:
    cells: _Cells = {kind: [each.text for each in entry.contacts.of_kind(kind)] for kind in _CONTACTS}
    if address := entry.place.address:
        cells |= {"address": address.text, "street": address.street, "postal_code": address.postcode}
        cells |= {"city": address.town, "region": address.region_name, "country": entry.place.country}
    return cells
