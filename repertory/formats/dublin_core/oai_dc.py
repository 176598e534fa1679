"""A record in simple Dublin Core, the format that every OAI-PMH repository must offer."""

from collections.abc import Iterator

from repertory.entries.isci import description_role
from repertory.formats.addresses import in_use
from repertory.formats.dublin_core import values as dc
from repertory.formats.oai.metadata import Described, Mention
from repertory.formats.xml.namespaces import DC, OAI_DC, OAI_DC_SCHEMA, XSI
from repertory.formats.xml.writing import element, in_each_language
from repertory.model.codes.identifiers import resolver_url, shown
from repertory.model.dates import range_text
from repertory.model.record import Record, electronic_addresses
from repertory.model.text import Data, label_text

_START = (
    f'<oai_dc:dc xmlns:oai_dc="{OAI_DC}" xmlns:dc="{DC}" xmlns:xsi="{XSI}" '
    f'xsi:schemaLocation="{OAI_DC} {OAI_DC_SCHEMA}">'
)
# DCMI's type vocabulary has no term for a party.
_TYPES = {"party": "party", "collection": "Collection", "activity": "activity", "service": "Service"}
_DESCRIPTIONS: dict[str | None, str] = {
    "access rights": "dc:rights",
    "creator": "dc:creator",
    "extent": "dc:format",
}
_AGENTS = {"dc:creator": "dc:creator", "marcrel:OWN": "dc:publisher"}


def as_oai_dc(described: Described) -> str:
    record, base_url = described.record, described.publisher.base_url or "/"
    parts = [_START, *_names_and_types(record), element("dc:identifier", base_url + record.path)]
    parts += [element("dc:identifier", resolver_url(each) or shown(each)) for each in dc.identifiers(record)]
    parts += _content(record.data)
    parts += _places(in_use(record.data.get("location", ())))
    for profile in record.data.get("collection_profile", ()):
        parts += _profile(profile)
    parts += dict.fromkeys(part for each in described.mentions for part in _related(each, base_url))
    return "".join(parts) + "</oai_dc:dc>"


def _names_and_types(record: Record) -> Iterator[str]:
    for text in dc.names(record):
        yield in_each_language("dc:title", text)
    yield f"<dc:type>{_TYPES[record.cls]}</dc:type>"
    for label in record.data.get("type", ()):
        if label["value"] != record.cls:
            yield element("dc:type", label_text(label))


def _content(data: Data) -> Iterator[str]:
    for description in data.get("description", ()):
        yield dc.prose(
            _DESCRIPTIONS.get(description_role(description), "dc:description"), description["value"]
        )
    for label in data.get("subject", ()):
        yield element("dc:subject", label_text(label))
    for code in data.get("language", ()):
        yield element("dc:language", code)
    if "date_range" in data:
        yield element("dc:date", range_text(data["date_range"]))
    if "rights" in data:
        yield in_each_language("dc:rights", data["rights"])


def _places(locations: list[Data]) -> Iterator[str]:
    for place in dc.places(locations):
        yield element("dc:coverage", place)
    for website in electronic_addresses(locations, "website"):
        yield element("dc:relation", website)


def _profile(profile: Data) -> Iterator[str]:
    if "number_of_units" in profile:
        yield element("dc:format", dc.extent(profile))
    for label in profile.get("item_format", ()):
        yield element("dc:format", label_text(label))
    for span in profile.get("date_range", ()):
        yield element("dc:date", range_text(span))
    for property_, area in dc.coverage(profile):
        yield element("dc:subject" if property_ == "dc:subject" else "dc:coverage", label_text(area))


def _related(mention: Mention, base_url: str) -> Iterator[str]:
    if mention.name and (agent := _AGENTS.get(mention.dccap_property or "")):
        yield element(agent, mention.name, dc.name_language(mention))
    outside = mention.outside
    yield element(
        "dc:relation", resolver_url(outside) or shown(outside) if outside else base_url + mention.path
    )
