"""A party by the tags of ISO 2146:1988: its element sets 01 (identification), 02 (scope) and 03 (staff)."""

from collections.abc import Iterator, Sequence

from repertory.entries.addresses import Address
from repertory.entries.edition import Edition
from repertory.entries.entry import ABSTRACT_ROLES, Entry
from repertory.entries.locations import ElectronicAddress
from repertory.entries.names import Name
from repertory.entries.summary import Summary
from repertory.formats.hours.words import own_hours_in_words
from repertory.formats.iso2709.structure import iso2709_record
from repertory.formats.text.markup import as_plain
from repertory.model.codes.identifiers import shown
from repertory.model.dates import range_text
from repertory.model.text import Label, LanguageString, choose, label_text, term_of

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


def as_iso2709(edition: Edition, party: Entry) -> str:
    if party.cls != "party":
        return ""
    languages = [edition.settings.text_language]
    elements = [
        *_names(party, languages),
        *_identifiers(party),
        *map(_address, party.place.addresses),
        *map(_telecommunication, party.contacts.electronic),
        *_links(edition, party),
        *_contacts(edition, party),
        *_history(edition, party),
        *_scope(party, languages),
    ]
    groups = [[(tag, item) for tag, item in items if item] for items in elements]
    return iso2709_record(party.key, [group for group in groups if group])


def _names(party: Entry, languages: list[str]) -> Iterator[_Items]:
    """Only one string is the official name. Of a name in several languages, a translation is not that one."""
    main = party.names.main
    originals = [string for string in main.text if term_of(string, "type") not in _STRING_TAGS]
    official = choose(originals or main.text, languages)
    for name in (main, *party.names.others):
        for string in name.text:
            if name is main or name.is_official:
                tag = "aaa" if string is official else _STRING_TAGS.get(term_of(string, "type"), "aac")
            else:
                tag = _ROLE_TAGS.get(name.role["value"], "aar") if name.validity.holds else "aap"
            yield _name(tag, string, name)


def _name(tag: str, string: LanguageString, name: Name) -> _Items:
    has_language, dates = tag in ("aaa", "aac") and string["language"] != "und", name.validity.date_range
    return [
        (tag, string["value"]),
        ("aah", string["language"] if has_language else None),
        ("aak", label_text(string["system"]) if "system" in string else None),
        ("aar", range_text(dates) if dates and tag != "aar" else None),
    ]


def _identifiers(party: Entry) -> Iterator[_Items]:
    yield [("aas", party.key)]
    for each in party.identifiers.current:
        is_siglum = each.authority == "ISIL" or any(role["value"] in _SIGLA for role in each.roles)
        yield [("aam", each.value) if is_siglum else ("aas", each.text)]


def _address(address: Address) -> _Items:
    group = "ad" if address.is_postal else "ac"
    return [
        (f"{group}a", address.street),
        (f"{group}b", address.district),
        (f"{group}f", address.town),
        (f"{group}k", address.postcode),
        (f"{group}m", address.region_name),
        (f"{group}n", address.country),
        ("adp", address.care_of),
        ("adx", address.po_box),
    ]


def _telecommunication(address: ElectronicAddress) -> _Items:
    tag = _TELECOMMUNICATION_TAGS.get(address.kind)
    return [(tag, address.text) if tag else ("ant", f"{address.kind}: {address.text}")]


def _links(edition: Edition, party: Entry) -> Iterator[_Items]:
    for relation in party.relations.current:
        other, tags = relation.target, _LINK_TAGS.get(relation.type)
        if not tags or (other and other.cls != "party"):
            continue
        if not other:
            yield [(tags[0], shown(relation.typed_target))]
        elif relation.type == "is managed by" and other.is_person:
            yield _staff(edition, "da", other, relation.qualifiers)
        else:
            name = choose(other.name, [edition.settings.text_language])["value"]
            yield list(zip(tags, (name, other.key), strict=False))


def _contacts(edition: Edition, party: Entry) -> Iterator[_Items]:
    relations = (each for each in party.relations.current if each.type == "has contact")
    posts = {each.target.key: each.qualifiers for each in relations if each.target}
    for contact in party.contacts.people:
        if contact.cls == "party":
            yield _staff(edition, "dk", contact, posts.get(contact.key, ()))


def _staff(edition: Edition, group: str, summary: Summary, posts: Sequence[Label]) -> _Items:
    person, languages = edition.entries[edition.entries.record(summary)], [edition.settings.text_language]
    titles = (part["value"] for part in person.names.main.parts if term_of(part, "type") == "title")
    return [
        (f"{group}a", person.title(languages)),
        (f"{group}b", " ".join(choose(title, languages)["value"] for title in titles)),
        (f"{group}c", ", ".join(map(label_text, posts))),
        (f"{group}t", next((phone.text for phone in person.contacts.of_kind("phone")), None)),
    ]


def _history(edition: Edition, party: Entry) -> Iterator[_Items]:
    status = party.status
    yield [("atg", party.date_range.get("start") if party.date_range else None)]
    if status.state == "closed":
        yield [("ath", f"Ended {status.closes}" if status.closes else "No longer active")]
    elif status.state == "planned":
        yield [("ath", f"Planned for {status.opens}")]
    yield from ([("atk", label_text(label))] for label in party.types if label["value"] != "group")
    for pointer in party.own_info_pointers:
        if term_of(pointer, "type") == "publication":
            yield [("atp", pointer["target"]["value"])]
    yield [("ave", edition.modified(party)[:10])]
    yield [("avs", edition.settings.base_url and edition.url(party.path))]


def _scope(party: Entry, languages: list[str]) -> Iterator[_Items]:
    for description in party.descriptions:
        if tag := _DESCRIPTION_TAGS.get(term_of(description, "role")):
            yield [(tag, " ".join(as_plain(choose(description["value"], languages)["value"]).split()))]
    yield [("cac", own_hours_in_words(party, languages))]  # Sets 01 to 03 have no tag for hours.
    for location in party.locations:
        if location.type and location.type["value"] == "coverage":
            yield from ([("cag", label_text(label))] for label in location.areas)
    yield from ([("cal", code)] for code in party.coverage.languages)
    for label, *_ in party.coverage.subjects:
        if (authority := label.get("authority", "")).upper() in _CLASSIFICATIONS:
            yield [("ccc", label["value"]), ("ccf", authority)]
        else:
            yield [("ccg", label_text(label))]
