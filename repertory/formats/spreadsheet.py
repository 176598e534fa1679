"""Records as rows of CSV that a spreadsheet opens rightly, and in which no cell runs as a formula."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from repertory.entries.edition import Edition
from repertory.entries.isci import ABSTRACT_ROLES, description_role
from repertory.entries.status import has_ended
from repertory.formats.addresses import (
    address_line,
    by_electronic_type,
    in_use,
    main_address,
    region_of,
    street_of,
)
from repertory.formats.dublin_core.values import extent
from repertory.formats.text.markup import as_plain
from repertory.model.codes.identifiers import shown
from repertory.model.dates import is_active, range_text
from repertory.model.record import Record
from repertory.model.text import Data, choose, label_text, name_text

_COORDINATES = ("latitude", "longitude")
_CONTACTS = ("website", "email", "phone", "fax")
_OWN_COLUMNS = {
    "party": ("isil",),
    "collection": ("isci", "creator", "extent", "items_created", "rights"),
    "activity": (),
    "service": ("function", "protocol"),
}
_SEPARATOR = " | "
_MAX_IN_A_CELL = 32_767  # Excel's limit, in UTF-16 units
_NEEDS_AN_APOSTROPHE = re.compile(r"\s*[-=+@＝＋－＠]|(?:0\d+|\d{16,}|\d+[eE][-+]?\d+)\Z")
"""What a spreadsheet would run as a formula, or would alter by taking it for a number."""
_NEEDS_A_SPACE = re.compile(r'(?<=[;\r\n])(?="*[-=+@])')
"""Where Excel expects semicolons it splits inside our quotes, and a cell of its own begins here."""


def columns(cls: str | None) -> tuple[str, ...]:
    """Of one class, or of all together."""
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


def csv_row(edition: Edition, record: Record, names: Sequence[str]) -> str:
    locations = in_use(edition.registry.locations(record))
    texts = {**_naming(edition, record), **_describing(edition, record), **_placing(locations)}
    cells = [text_cell(text) if (text := texts.get(name)) else "" for name in names]
    point: Data = next((location["coordinates"] for location in locations if "coordinates" in location), {})
    for name, degrees in point.items():
        cells[names.index(name)] = degrees.lstrip("+")
    return ",".join(cells) + "\r\n"


def text_cell(text: str) -> str:
    """Quoted and inert."""
    if _NEEDS_AN_APOSTROPHE.match(text):
        text = f"'{text}"
    if ";" in text or "\n" in text or "\r" in text:
        text = _NEEDS_A_SPACE.sub(" ", text)
    if len(text) > _MAX_IN_A_CELL // 2 and len(units := text.encode("utf-16-le")) > 2 * _MAX_IN_A_CELL:
        text = units[: 2 * _MAX_IN_A_CELL - 2].decode("utf-16-le", errors="ignore") + "…"
    return '"' + text.replace('"', '""') + '"' if '"' in text else f'"{text}"'


def _joined(labels: Sequence[Data] | None) -> str:
    return _SEPARATOR.join(map(label_text, labels)) if labels else ""


def _naming(edition: Edition, record: Record) -> dict[str, str | None]:
    data, title = record.data, record.title([edition.settings.text_language])
    names = dict.fromkeys([string["value"] for name in data["name"] for string in name_text(name)])
    names.pop(title, None)
    return {
        "key": record.key,
        "class": record.cls,
        "name": title,
        "other_names": _SEPARATOR.join(names),
        "isil": record.active_identifier("ISIL") if record.cls == "party" else None,
        "isci": record.active_identifier("ISCI") if record.cls == "collection" else None,
        "identifier": _SEPARATOR.join(map(shown, filter(is_active, data.get("identifier", ())))),
        "relation": _relations(edition, record),
        "url": edition.url(record.path),
        "created": edition.created(record),
        "modified": edition.modified(record),
    }


def _relations(edition: Edition, record: Record) -> str:
    targets = defaultdict(list)
    for link in edition.registry.links(record):
        if is_active(link.relation):
            targets[link.type].append(link.target.key if link.target else shown(link.relation["target"]))
    return _SEPARATOR.join([f"{type_}: {', '.join(keys)}" for type_, keys in targets.items()])


def _describing(edition: Edition, record: Record) -> dict[str, str | None]:
    data, languages = record.data, [edition.settings.text_language]
    cells = {
        "type": _joined(data.get("type")),
        "description": "\n\n".join(_descriptions(data, ABSTRACT_ROLES, languages)),
        "subject": _joined(data.get("subject")),
        "language": _SEPARATOR.join(data.get("language", ())),
        **data.get("date_range", {}),
        "is_active": "false" if has_ended(record, edition.today) else "true",
    }
    if record.cls == "service":
        protocols = [each["protocol"] for each in data.get("protocol_information", ())]
        cells |= {"function": _joined(data.get("function")), "protocol": _joined(protocols)}
    return cells | _holdings(data, languages) if record.cls == "collection" else cells


def _descriptions(data: Data, roles: Sequence[str | None], languages: list[str]) -> list[str]:
    found = [each["value"] for each in data.get("description", ()) if description_role(each) in roles]
    return [as_plain(choose(text, languages)["value"]) for text in found]


def _holdings(data: Data, languages: list[str]) -> dict[str, str | None]:
    profiles = data.get("collection_profile", ())
    sizes = [extent(profile) for profile in profiles if "number_of_units" in profile]
    spans = [range_text(span) for profile in profiles for span in profile.get("date_range", ())]
    return {
        "creator": _SEPARATOR.join(_descriptions(data, ["creator"], languages)),
        "extent": _SEPARATOR.join(sizes + _descriptions(data, ["extent"], languages)),
        "items_created": _SEPARATOR.join(spans),
        "rights": choose(data["rights"], languages)["value"] if "rights" in data else None,
    }


def _placing(locations: list[Data]) -> dict[str, str | None]:
    address, contacts = main_address(locations), by_electronic_type(locations)
    return {
        "address": address_line(address),
        "street": street_of(address),
        "postal_code": address.get("postal_code"),
        "city": address.get("city"),
        "region": region_of(address),
        "country": address.get("country"),
        **{name: _SEPARATOR.join(contacts[name]) for name in _CONTACTS if name in contacts},
    }
