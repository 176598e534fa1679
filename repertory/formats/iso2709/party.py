"""A party by the tags of ISO 2146:1988: its element sets 01 (identification), 02 (scope) and 03 (staff)."""

from collections.abc import Iterator, Sequence

from repertory.entries.edition import Edition
from repertory.entries.isci import ABSTRACT_ROLES, description_role
from repertory.entries.status import has_ended
from repertory.formats.addresses import (
    electronic_text,
    electronic_type,
    in_use,
    is_postal,
    region_of,
    street_of,
)
from repertory.formats.iso2709.structure import Group, iso2709_record
from repertory.formats.text.markup import as_plain
from repertory.model.codes.identifiers import shown
from repertory.model.dates import is_active, range_text
from repertory.model.record import Record, addresses, electronic_addresses
from repertory.model.registry import Link
from repertory.model.text import Data, Text, choose, label_text, name_text

_Items = Sequence[tuple[str, str | None]]

_STRING_TAGS = {"translated": "aad", "transliterated": "aae", "transcribed": "aaf"}
_ROLE_TAGS = {"abbreviation": "aal", "acronym": "aal", "former": "aap"}
_TELECOMMUNICATION_TAGS = {"phone": "ana", "mobile": "ana", "toll-free phone": "anf", "telex": "anl"}
_SIGLA = {"ILL symbol", "union catalogue symbol"}
_CLASSIFICATIONS = {"BSO", "CLC", "DDC", "LCC", "NDC", "NLM", "RVK", "UDC"}
_DESCRIPTION_TAGS = {**dict.fromkeys(ABSTRACT_ROLES, "cac"), "history": "ath", "legal status": "atl"}
_LINK_TAGS = {
    "is part of": ("apa", "apd"),
    "has part": ("apk", "apr"),
    "is jurisdiction of": ("apf",),
    "is managed by": ("apf",),
}


def as_iso2709(edition: Edition, party: Record) -> str:
    data, languages = party.data, [edition.settings.text_language]
    locations = in_use(edition.registry.locations(party))
    entries = [
        *_names(party, languages),
        *_identifiers(party),
        *map(_address, addresses(locations)),
        *_telecommunication(locations),
        *_links(edition, party),
        *_history(edition, party),
        *_scope(data, languages),
        *_inherited_contacts(edition, party),
    ]
    groups: list[Group] = [[(tag, item) for tag, item in entry if item] for entry in entries]
    return iso2709_record(party.key, [group for group in groups if group])


def _names(party: Record, languages: list[str]) -> Iterator[_Items]:
    """Only one is the official name. Of a name in several languages, a translation is not that one."""
    main = party.name
    originals = [string for string in main if _string_tag(string) is None]
    official = choose(originals or main, languages)
    for name in party.data["name"]:
        text, role = name_text(name), name["role"]["value"]
        is_official = text == main or (role == "official" and is_active(name))
        for string in text:
            other = "aac" if is_official else "aap" if role == "official" else _ROLE_TAGS.get(role, "aar")
            tag = (
                "aaa" if string == official and text == main else _string_tag(string) if is_official else None
            )
            yield _name(tag or other, string, name)


def _string_tag(string: Data) -> str | None:
    return _STRING_TAGS.get(string["type"]["value"]) if "type" in string else None


def _name(tag: str, string: Data, name: Data) -> _Items:
    has_language = tag in ("aaa", "aac") and string["language"] != "und"
    return [
        (tag, string["value"]),
        ("aah", string["language"] if has_language else None),
        ("aak", label_text(string["system"]) if "system" in string else None),
        ("aar", range_text(name["date_range"]) if "date_range" in name and tag != "aar" else None),
    ]


def _identifiers(party: Record) -> Iterator[_Items]:
    yield [("aas", party.key)]
    for identifier in filter(is_active, party.data.get("identifier", ())):
        roles = {label["value"] for label in identifier.get("role", ())}
        if identifier.get("authority") == "ISIL" or roles & _SIGLA:
            yield [("aam", identifier["value"])]
        else:
            yield [("aas", shown(identifier))]


def _address(address: Data) -> _Items:
    group = "ad" if is_postal(address) else "ac"
    return [
        (f"{group}a", street_of(address)),
        (f"{group}b", address.get("district")),
        (f"{group}f", address.get("city")),
        (f"{group}k", address.get("postal_code")),
        (f"{group}m", region_of(address)),
        (f"{group}n", address.get("country")),
        ("adp", address.get("care_of")),
        ("adx", address.get("po_box")),
    ]


def _telecommunication(locations: list[Data]) -> Iterator[_Items]:
    for location in locations:
        for address in location.get("electronic_address", ()):
            type_, value = electronic_type(address), electronic_text(address)
            tag = _TELECOMMUNICATION_TAGS.get(type_)
            yield [(tag, value) if tag else ("ant", f"{type_}: {value}")]


def _links(edition: Edition, party: Record) -> Iterator[_Items]:
    languages = [edition.settings.text_language]
    for link in edition.registry.links(party):
        other = link.target
        if not is_active(link.relation) or (other and other.cls != "party"):
            continue
        if other and link.type == "has contact":
            yield _staff("dk", other, languages, _qualifiers(link))
        elif other and link.type == "is managed by" and "person" in other.terms("type"):
            yield _staff("da", other, languages, _qualifiers(link))
        elif tags := _LINK_TAGS.get(link.type):
            items = (other.title(languages), other.key) if other else (shown(link.relation["target"]),)
            yield list(zip(tags, items, strict=False))


def _qualifiers(link: Link) -> str:
    return ", ".join(map(label_text, link.relation.get("qualifier", ())))


def _inherited_contacts(edition: Edition, party: Record) -> Iterator[_Items]:
    if not edition.registry.related(party, "has contact"):
        for contact in edition.registry.contacts(party):
            yield _staff("dk", contact, [edition.settings.text_language], "")


def _staff(group: str, person: Record, languages: list[str], post: str) -> _Items:
    parts = person.data["name"][0].get("part", ())
    titles = (part["value"] for part in parts if part.get("type", {}).get("value") == "title")
    return [
        (f"{group}a", person.title(languages)),
        (f"{group}b", " ".join(choose(title, languages)["value"] for title in titles)),
        (f"{group}c", post),
        (f"{group}t", next(electronic_addresses(in_use(person.data.get("location", ())), "phone"), None)),
    ]


def _history(edition: Edition, party: Record) -> Iterator[_Items]:
    data = party.data
    span = data.get("date_range", {})
    yield [("atg", span.get("start"))]
    if has_ended(party, edition.today):
        yield [("ath", f"Ended {span['end']}" if "end" in span else "No longer active")]
    yield from ([("atk", label_text(label))] for label in data.get("type", ()) if label["value"] != "group")
    for pointer in data.get("info_pointer", ()):
        if pointer.get("type", {}).get("value") == "publication":
            yield [("atp", pointer["target"]["value"])]
    yield [("ave", edition.modified(party)[:10])]
    yield [("avs", edition.settings.base_url and edition.url(party.path))]


def _scope(data: Data, languages: list[str]) -> Iterator[_Items]:
    for description in data.get("description", ()):
        if tag := _DESCRIPTION_TAGS.get(description_role(description)):
            yield [(tag, _plain(description["value"], languages))]
    for location in in_use(data.get("location", ())):
        if location.get("type", {}).get("value") == "coverage":
            yield from ([("cag", label_text(label))] for label in location.get("spatial_location", ()))
    yield from ([("cal", code)] for code in data.get("language", ()))
    for label in data.get("subject", ()):
        is_notation = label.get("authority", "").upper() in _CLASSIFICATIONS
        yield (
            [("ccc", label["value"]), ("ccf", label["authority"])]
            if is_notation
            else [("ccg", label_text(label))]
        )


def _plain(markdown: Text, languages: list[str]) -> str:
    return " ".join(as_plain(choose(markdown, languages)["value"]).split())
