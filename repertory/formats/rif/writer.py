"""An entry as a RIF-CS 1.6 registry object. The module `reader` does the reverse."""

from collections.abc import Iterable, Iterator

from repertory.entries.edition import Edition
from repertory.entries.entry import Entry
from repertory.entries.names import Name
from repertory.entries.relations import Relation
from repertory.entries.summary import is_person
from repertory.entries.values import Description, InfoPointer, Strings
from repertory.formats.hours.words import own_hours_in_words
from repertory.formats.licenses import license_comment
from repertory.formats.provenance import provenance_of
from repertory.formats.rif import terms
from repertory.formats.rif.location_writer import coverage, date_attributes, dates, locations
from repertory.formats.xml.namespaces import RIF, RIF_SCHEMA, XSI
from repertory.formats.xml.writing import DECLARATION, attribute, element, in_each_language, language_of
from repertory.model.settings import Settings
from repertory.model.text import Label, LanguageString, choose, label_text, term_of
from repertory.model.web import is_uri, is_web_address

_START = f'<registryObjects xmlns="{RIF}" xmlns:xsi="{XSI}" xsi:schemaLocation="{RIF} {RIF_SCHEMA}">'
_END = "</registryObjects>"
_SAID_IN_FULL = {
    ours for ours, theirs in terms.RELATIONS.written.items() if terms.RELATIONS.ours(theirs) == ours
}
"""The relation types that RIF-CS's own term gives back. Any other is named in the relation's description."""


def rif_document(settings: Settings, registry_objects: Iterable[str]) -> Iterator[str]:
    yield f"{DECLARATION}{license_comment(settings)}{_START}\n"
    yield from (f"{each}\n" for each in registry_objects)
    yield f"{_END}\n"


def as_rif_document(edition: Edition, entry: Entry) -> str:
    return f"{_START}{as_rif(edition, entry)}{_END}"


def as_rif(edition: Edition, entry: Entry) -> str:
    """One `registryObject`, for a `registryObjects` to hold."""
    provenance, key_prefix = provenance_of(edition, entry), edition.settings.oai_rif_key_prefix
    type_, further_types = _types(entry)
    attributes = attribute("type", type_) + attribute("dateModified", provenance.modified)
    if entry.cls == "collection":
        attributes += attribute("dateAccessioned", provenance.created)
    parts = [*_naming(entry), *locations(entry), _page(edition, entry)]
    parts += [*coverage(entry.coverage), _existence(entry)]
    parts += [_relation(each, key_prefix) for each in entry.relations.current]
    parts += [element("subject", label_text(label), ' type="type"') for label in further_types]
    parts += _describing(entry)
    return (
        f"<registryObject{attribute('group', provenance.publisher)}>{element('key', key_prefix + entry.key)}"
        f"{element('originatingSource', provenance.base_url or provenance.publisher)}"
        f"<{entry.cls}{attributes}>{''.join(parts)}</{entry.cls}></registryObject>"
    )


def _page(edition: Edition, entry: Entry) -> str:
    """The link comes after the record's own locations, so that its website is still the first address."""
    if not edition.settings.base_url:
        return ""
    url = element("value", edition.url(entry.path))
    link = f'<electronic type="url" target="landingPage">{url}</electronic>'
    return f"<location><address>{link}</address></location>"


def _types(entry: Entry) -> tuple[str, list[Label]]:
    """RIF-CS has room for one type. The others become subjects."""
    labels = list(entry.types)
    if entry.cls == "party":
        main = "person" if is_person(labels) else "group"
        return main, [label for label in labels if label["value"] != main]
    main = terms.TYPES.theirs(label_text(labels[0])) if labels else terms.DEFAULT_TYPES[entry.cls]
    return main, labels[1:]


def _typed(name: str, text: str, authority: str | None) -> str:
    return element(name, text, attribute("type", terms.AUTHORITIES.theirs(authority or terms.LOCAL)))


def _naming(entry: Entry) -> Iterator[str]:
    yield from (_typed("identifier", each.value, each.authority) for each in entry.identifiers.current)
    for name in (entry.names.main, *entry.names.others):
        role = name.role["value"]
        if name is entry.names.main:
            role = "official"
        elif not name.validity.holds:
            role = "former"
        attributes = f' type="{terms.NAME_ROLES.theirs(role, "alternative")}"{date_attributes(name.validity)}'
        for string in name.text:
            yield f"<name{attributes}{language_of(string)}>{_name_parts(name, string)}</name>"


def _name_parts(name: Name, string: LanguageString) -> str:
    if not name.parts:
        return element("namePart", string["value"])
    return "".join(
        element(
            "namePart",
            choose(part["value"], [string["language"]])["value"],
            attribute("type", terms.NAME_PARTS.theirs(label_text(part["type"]))) if "type" in part else "",
        )
        for part in name.parts
    )


def _existence(entry: Entry) -> str:
    if not (span := entry.date_range):
        return ""
    if entry.cls == "collection":
        return f'<dates type="dc.created">{dates(span)}</dates>'
    ends = {"startDate": span.get("start"), "endDate": span.get("end")}
    given = (element(name, day, ' dateFormat="W3CDTF"') for name, day in ends.items() if day)
    return f"<existenceDates>{''.join(given)}</existenceDates>"


def _relation(relation: Relation, key_prefix: str) -> str:
    remarks = [] if relation.type in _SAID_IN_FULL else [relation.type]
    remarks += map(label_text, relation.qualifiers)
    description = element("description", "; ".join(remarks)) if remarks else ""
    type_ = terms.RELATIONS.theirs(relation.type, terms.ASSOCIATION)
    typed = f'<relation type="{type_}">{description}</relation>'
    if relation.target:
        return f"<relatedObject>{element('key', key_prefix + relation.target.key)}{typed}</relatedObject>"
    outside = relation.typed_target
    authority = outside.get("authority") or ("URI" if is_uri(outside["value"]) else None)
    return f"<relatedInfo>{_typed('identifier', outside['value'], authority)}{typed}</relatedInfo>"


def _describing(entry: Entry) -> Iterator[str]:
    for subject in entry.coverage.subjects:
        yield _typed("subject", label_text(subject.label), subject.label.get("authority"))
    yield from (element("subject", code, ' type="iso639-2"') for code in entry.coverage.languages)
    yield from map(_description, entry.descriptions)
    if entry.notes:
        yield in_each_language("description", entry.notes["note"], ' type="note"')
    if hours := own_hours_in_words(entry, ["eng"]):
        yield element("description", hours, ' type="note" xml:lang="en"')
    yield _rights("rightsStatement", entry.rights)
    yield from map(_pointer, entry.own_info_pointers)


def _description(description: Description) -> str:
    role = term_of(description, "role") or "full"
    if role == "access rights":
        return _rights("accessRights", description["value"])
    type_ = attribute("type", terms.DESCRIPTION_ROLES.theirs(role))
    return in_each_language("description", description["value"], type_)


def _rights(name: str, text: Strings) -> str:
    return "".join([f"<rights>{element(name, string['value'])}</rights>" for string in text])


def _pointer(pointer: InfoPointer) -> str:
    type_ = (
        attribute("type", terms.INFO_TYPES.theirs(label_text(pointer["type"]))) if "type" in pointer else ""
    )
    target = pointer["target"]["value"]
    content = (
        element("identifier", target, ' type="uri"') if is_web_address(target) else element("title", target)
    )
    return f"<relatedInfo{type_}>{content}</relatedInfo>"
