"""Reads any version of RIF-CS into the normal form."""

from collections.abc import Callable, Iterator

from repertory.formats.rif import terms as rif_terms
from repertory.formats.rif.location_reader import date_ranges, read_coverage, read_location
from repertory.formats.rif.page_reader import take_own_page
from repertory.formats.rif.terms import in_words
from repertory.formats.text.from_html import link_address
from repertory.formats.xml.reading import (
    FeedRecord,
    XmlElement,
    attribute,
    children,
    label,
    line,
    line_of,
    local_name,
    paragraphs,
    present,
)
from repertory.model.codes.identifiers import has_form, isil_fault, resolver_url
from repertory.model.codes.languages import language_code
from repertory.model.finding import quoted
from repertory.model.record import FOLDERS
from repertory.model.settings import Settings
from repertory.model.text import Data
from repertory.model.web import is_web_address


def registry_objects(payload: XmlElement) -> Iterator[XmlElement]:
    return payload.iter("{*}registryObject")


def read_rif(registry_object: XmlElement, settings: Settings, fallback_key: str = "") -> FeedRecord | None:
    """Return None if the object has no class or no key, because it cannot become a record."""
    body = next(children(registry_object, *FOLDERS), None)
    key = line_of(registry_object, "key") or fallback_key
    if body is None or not key:
        return None
    source = line_of(registry_object, "originatingSource")
    page = take_own_page(body, key, source)
    key_prefix = page.key_prefix if page else ""
    record = FeedRecord(local_name(body), key.removeprefix(key_prefix), settings.text_language)
    record.publisher = attribute(registry_object, "group") or source
    record.originating_source = source
    _attributes(body, record)
    for element in children(body):
        name = local_name(element)
        if name in _READERS:
            _READERS[name](element, record)
        elif name == "relatedObject":
            _related_object(element, record, settings, key_prefix)
        elif name == "relatedInfo":
            _related_info(element, record, settings)
        else:
            record.warnings.append(f"<{name}> is not RIF-CS, and was left out")
    if page:
        record.page = page.url
        record.add("identifier", label(page.url, "URI"))
    return record.finish()


def _attributes(body: XmlElement, record: FeedRecord) -> None:
    type_ = attribute(body, "type")
    if record.cls == "party" or type_ != rif_terms.DEFAULT_TYPES[record.cls]:
        record.add("type", label(rif_terms.TYPES.ours(type_) or in_words(type_)))
    record.data["created"] = record.date(body.get("dateAccessioned"))
    record.data["modified"] = record.date(body.get("dateModified"))


def _authority(element: XmlElement) -> str | None:
    type_ = attribute(element, "type")
    return None if type_.lower() == rif_terms.LOCAL else rif_terms.AUTHORITIES.ours(type_) or type_


def _identifier(element: XmlElement, record: FeedRecord) -> None:
    authority, value = _authority(element), line(element)
    if authority in ("ISIL", "ISCI"):
        value = value.removeprefix(f"{authority} ")
    if value and authority and (isil_fault(value) if authority == "ISIL" else not has_form(authority, value)):
        record.warnings.append(
            f"{quoted(value)} is not a valid {authority}, and was kept as a local identifier"
        )
        authority = None
    record.add("identifier", label(value, authority))


def _name(element: XmlElement, record: FeedRecord) -> None:
    parts = [
        (attribute(part, "type"), text) for part in children(element, "namePart") if (text := line(part))
    ]
    dates = record.date_range(element.get("dateFrom"), element.get("dateTo"))
    name = present(role=label(_name_role(element, dates)), date_range=dates)
    if len(parts) > 1 or (parts and rif_terms.NAME_PARTS.ours(parts[0][0])):
        name["part"] = [
            present(value=record.text(element, text), type=label(rif_terms.NAME_PARTS.ours(type_) or type_))
            for type_, text in parts
        ]
        record.add("name", name)
    elif whole := line(element):
        record.add_in_languages("name", {**name, "value": record.text(element, whole)})


def _name_role(element: XmlElement, dates: Data) -> str:
    type_ = attribute(element, "type") or "primary"
    role = rif_terms.NAME_ROLES.ours(type_) or in_words(type_)
    return "former" if role == "alternative" and "end" in dates else role


def _subject(element: XmlElement, record: FeedRecord) -> None:
    type_, value = attribute(element, "type"), line(element) or attribute(element, "termIdentifier")
    if type_ == "type":
        record.add("type", label(value))
    elif type_ == "iso639-2" and (code := language_code(value)):
        record.add("language", code)
    else:
        record.add("subject", label(value, _authority(element)))


def _description(element: XmlElement, record: FeedRecord) -> None:
    type_, value = attribute(element, "type"), paragraphs(element)
    if type_ == "logo" and is_web_address(value):
        record.add("info_pointer", {"type": label("logo"), "target": label(value)})
    elif type_ == "rights":  # Before RIF-CS 1.3, rights were a description.
        _add_rights(element, record, value)
    else:
        record.describe(rif_terms.DESCRIPTION_ROLES.ours(type_) or in_words(type_), element, value)


def _rights(element: XmlElement, record: FeedRecord) -> None:
    for statement in children(element):
        words = paragraphs(statement) or attribute(statement, "type")
        address = attribute(statement, "rightsUri")
        value = " ".join(filter(None, (words, "" if address in words else address)))
        if local_name(statement) == "accessRights":
            record.describe("access rights", statement, value)
        else:
            _add_rights(statement, record, value)


def _add_rights(element: XmlElement, record: FeedRecord, value: str) -> None:
    if record.cls == "collection":
        record.add_rights(element, value)
    else:
        record.describe("rights", element, value)


def _existence(element: XmlElement, record: FeedRecord) -> None:
    _add_dates(
        record, "existence", record.date_range(line_of(element, "startDate"), line_of(element, "endDate"))
    )


def _dates(element: XmlElement, record: FeedRecord) -> None:
    for span in date_ranges(element, record):
        _add_dates(record, in_words(attribute(element, "type").removeprefix("dc.")) or "created", span)


def _add_dates(record: FeedRecord, type_: str, span: Data) -> None:
    """A record has one date range. Any other is an event."""
    if span and type_ in ("existence", "created") and "date_range" not in record.data:
        record.data["date_range"] = span
    elif span:
        record.add("event", {"type": label(type_), "date_range": span})


def _citation(element: XmlElement, record: FeedRecord) -> None:
    for metadata in children(element, "citationMetadata"):
        people = (
            ", ".join(filter(None, map(line, children(one)))) for one in children(metadata, "contributor")
        )
        names = ("date", "title", "version", "edition", "placePublished", "publisher", "identifier", "url")
        pieces = ["; ".join(people), *(line_of(metadata, name) for name in names)]
        record.describe("citation", metadata, ". ".join(dict.fromkeys(filter(None, pieces))))
    for citation in children(element, "fullCitation"):
        record.describe("citation", citation, paragraphs(citation))


def _access_policy(element: XmlElement, record: FeedRecord) -> None:
    record.add("info_pointer", line(element) and {"type": label("policy"), "target": label(line(element))})


_READERS: dict[str, Callable[[XmlElement, FeedRecord], None]] = {
    "identifier": _identifier,
    "name": _name,
    "location": read_location,
    "coverage": read_coverage,
    "subject": _subject,
    "description": _description,
    "rights": _rights,
    "existenceDates": _existence,
    "dates": _dates,
    "citationInfo": _citation,
    "accessPolicy": _access_policy,
}


def _related_object(element: XmlElement, record: FeedRecord, settings: Settings, key_prefix: str) -> None:
    if key := line_of(element, "key").removeprefix(key_prefix):
        _add_relations(element, record, settings, label(key))


def _related_info(element: XmlElement, record: FeedRecord, settings: Settings) -> None:
    """Read a relation to a party, collection, activity or service outside the feed, or else a reference."""
    type_, target = attribute(element, "type"), _outside_target(element)
    if target and (type_ in FOLDERS or (not type_ and element.find("{*}relation") is not None)):
        _add_relations(element, record, settings, target)
    else:
        _info_pointer(element, record, target)


def _add_relations(element: XmlElement, record: FeedRecord, settings: Settings, target: Data) -> None:
    title = line_of(element, "title")
    notes = title and {"note": record.text(element, title)}
    for relation in list(children(element, "relation")) or [element]:
        name, qualifiers = _relation_type(relation, settings)
        record.add("relation", present(type=label(name), target=target, qualifier=qualifiers, notes=notes))


def _outside_target(element: XmlElement) -> Data:
    """An identifier without an authority must not be mistaken for one of the feed's keys."""
    found = [each for each in children(element, "identifier") if line(each)]
    if not found:
        # Before RIF-CS 1.2, relatedInfo was a bare URL.
        return label((element.text or "").strip())
    authority, value = _authority(found[0]) or rif_terms.LOCAL, line(found[0])
    return label(value, None if authority == "URI" and is_web_address(value) else authority)


def _relation_type(element: XmlElement, settings: Settings) -> tuple[str, list[Data]]:
    """If RIF-CS has no term for one of our relation types, we write our term first in its description."""
    written = (local_name(element) == "relation" and attribute(element, "type")) or rif_terms.ASSOCIATION
    remarks = [remark.strip() for remark in line_of(element, "description").split("; ") if remark.strip()]
    is_ours = remarks and remarks[0] in settings.relation_types
    if is_ours and rif_terms.RELATIONS.theirs(remarks[0], rif_terms.ASSOCIATION) == written:
        return remarks[0], [label(remark) for remark in remarks[1:]]
    return rif_terms.RELATIONS.ours(written) or in_words(written), [label(remark) for remark in remarks]


def _info_pointer(element: XmlElement, record: FeedRecord, target: Data) -> None:
    """A pointer is a URL or a citation. If RIF-CS gives both, the citation goes into a description."""
    type_ = in_words(attribute(element, "type"))
    title, notes = line_of(element, "title"), line_of(element, "notes")
    url = target and resolver_url(target)
    citation = ". ".join(filter(None, (title, target.get("value"), notes)))
    record.add("info_pointer", citation and present(type=label(type_), target=label(url or citation)))
    if url and (notes or title not in ("", url)):
        words = (title or url).replace("[", r"\[").replace("]", r"\]")
        remark = ": ".join(filter(None, (f"[{words}]({link_address(url)})", notes)))
        record.describe("related information", element, remark)
