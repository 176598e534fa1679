"""A record as a RIF-CS 1.6 registry object. `rif_reading` undoes this."""

from collections.abc import Iterable, Iterator

from repertory.entries.isci import description_role
from repertory.formats.oai.metadata import Described, Mention
from repertory.formats.rif import terms
from repertory.formats.rif.location_writer import coverage, date_attributes, dates, location
from repertory.formats.xml.namespaces import RIF, RIF_SCHEMA, XSI
from repertory.formats.xml.writing import DECLARATION, attribute, element, in_each_language, language_of
from repertory.model.dates import is_active
from repertory.model.record import Record
from repertory.model.text import Data, choose, label_text, name_text
from repertory.model.web import is_uri, is_web_address

START = f'<registryObjects xmlns="{RIF}" xmlns:xsi="{XSI}" xsi:schemaLocation="{RIF} {RIF_SCHEMA}">'
END = "</registryObjects>"
_SAID_IN_FULL = {
    ours for ours, theirs in terms.RELATIONS.written.items() if terms.RELATIONS.ours(theirs) == ours
}
"""The relation types that RIF-CS's own term gives back. Any other is named in the relation's description."""


def rif_document(registry_objects: Iterable[str]) -> Iterator[str]:
    yield f"{DECLARATION}{START}\n"
    yield from (f"{each}\n" for each in registry_objects)
    yield f"{END}\n"


def as_rif(described: Described) -> str:
    """One `registryObject`, for a `registryObjects` to hold."""
    record, (group, base_url) = described.record, described.publisher
    type_, further_types = _types(record)
    attributes = attribute("type", type_) + attribute("dateModified", described.modified)
    if record.cls == "collection":
        attributes += attribute("dateAccessioned", described.created)
    parts = [*_naming(record.data), *_placing(record), *map(_relation, described.mentions)]
    parts += [element("subject", label_text(label), ' type="type"') for label in further_types]
    parts += _describing(record.data)
    return (
        f"<registryObject{attribute('group', group)}>{element('key', record.key)}"
        f"{element('originatingSource', base_url or group)}"
        f"<{record.cls}{attributes}>{''.join(parts)}</{record.cls}></registryObject>"
    )


def _types(record: Record) -> tuple[str, list[Data]]:
    """RIF-CS has room for one type. The rest become subjects."""
    labels = record.data.get("type", [])
    if record.cls == "party":
        main = "person" if "person" in record.terms("type") else "group"
        return main, [label for label in labels if label["value"] != main]
    return terms.TYPES.theirs(label_text(labels[0])) if labels else terms.DEFAULT_TYPES[record.cls], labels[
        1:
    ]


def _typed(name: str, text: str, authority: str | None) -> str:
    return element(name, text, attribute("type", terms.AUTHORITIES.theirs(authority or terms.LOCAL)))


def _naming(data: Data) -> Iterator[str]:
    for identifier in filter(is_active, data.get("identifier", ())):
        yield _typed("identifier", identifier["value"], identifier.get("authority"))
    for name in data.get("name", ()):
        type_ = terms.NAME_ROLES.theirs(name["role"]["value"], "alternative")
        attributes = f' type="{type_}"{date_attributes(name)}'
        for string in name_text(name):
            yield f"<name{attributes}{language_of(string)}>{_name_parts(name, string)}</name>"


def _name_parts(name: Data, string: Data) -> str:
    if "part" not in name:
        return element("namePart", string["value"])
    return "".join(
        element(
            "namePart",
            choose(part["value"], [string["language"]])["value"],
            attribute("type", terms.NAME_PARTS.theirs(label_text(part["type"]))) if "type" in part else "",
        )
        for part in name["part"]
    )


def _placing(record: Record) -> Iterator[str]:
    data = record.data
    yield from map(location, data.get("location", ()))
    for profile in data.get("collection_profile", ()):
        for covered in profile.get("coverage", ()):
            area = covered["area"]
            yield coverage(covered) or _typed("subject", label_text(area), area.get("authority"))
    if (span := data.get("date_range")) and record.cls == "collection":
        yield f'<dates type="dc.created">{dates(span)}</dates>'
    elif span:
        ends = (
            element(f"{end}Date", span[end], ' dateFormat="W3CDTF"')
            for end in ("start", "end")
            if end in span
        )
        yield f"<existenceDates>{''.join(ends)}</existenceDates>"


def _relation(mention: Mention) -> str:
    written = terms.RELATIONS.theirs(mention.type, terms.ASSOCIATION)
    remarks = mention.qualifiers if mention.type in _SAID_IN_FULL else (mention.type, *mention.qualifiers)
    description = element("description", "; ".join(remarks)) if remarks else ""
    relation = f'<relation type="{written}">{description}</relation>'
    if outside := mention.outside:
        authority = outside.get("authority") or ("URI" if is_uri(outside["value"]) else None)
        return f"<relatedInfo>{_typed('identifier', outside['value'], authority)}{relation}</relatedInfo>"
    return f"<relatedObject>{element('key', mention.key)}{relation}</relatedObject>"


def _describing(data: Data) -> Iterator[str]:
    for label in data.get("subject", ()):
        yield _typed("subject", label_text(label), label.get("authority"))
    for code in data.get("language", ()):
        yield element("subject", code, ' type="iso639-2"')
    yield from map(_description, data.get("description", ()))
    if "notes" in data:
        yield in_each_language("description", data["notes"]["note"], ' type="note"')
    yield _rights("rightsStatement", data.get("rights", ()))
    yield from map(_pointer, data.get("info_pointer", ()))


def _description(description: Data) -> str:
    role = description_role(description) or "full"
    if role == "access rights":
        return _rights("accessRights", description["value"])
    type_ = attribute("type", terms.DESCRIPTION_ROLES.theirs(role))
    return in_each_language("description", description["value"], type_)


def _rights(name: str, text: Iterable[Data]) -> str:
    return "".join([f"<rights>{element(name, string['value'])}</rights>" for string in text])


def _pointer(pointer: Data) -> str:
    type_ = (
        attribute("type", terms.INFO_TYPES.theirs(label_text(pointer["type"]))) if "type" in pointer else ""
    )
    target = pointer["target"]["value"]
    content = (
        element("identifier", target, ' type="uri"') if is_web_address(target) else element("title", target)
    )
    return f"<relatedInfo{type_}>{content}</relatedInfo>"
