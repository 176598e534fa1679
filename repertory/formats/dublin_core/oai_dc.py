"""An entry in simple Dublin Core, the format that every OAI-PMH repository must offer."""

from collections.abc import Iterator

from repertory.entries.coverage import Coverage
from repertory.entries.entry import Entry
from repertory.formats.dublin_core.values import identifiers, name_of, places, prose
from repertory.formats.provenance import Provenance
from repertory.formats.xml.namespaces import DC, OAI_DC, OAI_DC_SCHEMA, XSI
from repertory.formats.xml.writing import element, in_each_language
from repertory.model.codes.identifiers import resolver_url, shown
from repertory.model.dates import range_text
from repertory.model.text import label_text, term_of

_START = (
    f'<oai_dc:dc xmlns:oai_dc="{OAI_DC}" xmlns:dc="{DC}" xmlns:xsi="{XSI}" '
    f'xsi:schemaLocation="{OAI_DC} {OAI_DC_SCHEMA}">'
)
# DCMI's type vocabulary has no term for a party.
_TYPES = {"party": "party", "collection": "Collection", "activity": "activity", "service": "Service"}
_DESCRIPTIONS = {"access rights": "dc:rights", "creator": "dc:creator", "extent": "dc:format"}
_AGENTS = {"is collected by": "dc:creator", "is owned by": "dc:publisher"}


def as_oai_dc(entry: Entry, provenance: Provenance) -> str:
    parts = [
        *_names_and_types(entry),
        element("dc:identifier", provenance.url(entry.path)),
        *(element("dc:identifier", each.url or each.text) for each in identifiers(entry)),
        *_content(entry),
        *_coverage(entry.coverage),
        *dict.fromkeys(_relations(entry, provenance)),
    ]
    return f"{_START}{''.join(parts)}</oai_dc:dc>"


def _names_and_types(entry: Entry) -> Iterator[str]:
    yield in_each_language("dc:title", entry.name)
    yield from (
        in_each_language("dc:title", name.text) for name in entry.names.others if name.text != entry.name
    )
    yield element("dc:type", _TYPES[entry.cls])
    yield from (element("dc:type", label_text(label)) for label in entry.types if label["value"] != entry.cls)


def _content(entry: Entry) -> Iterator[str]:
    for description in entry.descriptions:
        yield prose(_DESCRIPTIONS.get(term_of(description, "role"), "dc:description"), description["value"])
    yield from (element("dc:subject", label_text(subject.label)) for subject in entry.coverage.subjects)
    yield from (element("dc:language", code) for code in entry.coverage.languages)
    if entry.date_range:
        yield element("dc:date", range_text(entry.date_range))
    yield in_each_language("dc:rights", entry.rights)
    yield from (element("dc:coverage", place) for place in places(entry))
    yield from (element("dc:relation", website) for website in entry.contacts.own_websites)


def _coverage(coverage: Coverage) -> Iterator[str]:
    yield from (
        element("dc:format", text) for text in (*coverage.extents, *map(label_text, coverage.formats))
    )
    yield from (element("dc:date", range_text(dates)) for dates in coverage.items_created)
    yield from (element("dc:coverage", label_text(area)) for area in (*coverage.periods, *coverage.places))


def _relations(entry: Entry, provenance: Provenance) -> Iterator[str]:
    for relation in entry.relations.current:
        if other := relation.target:
            if entry.cls == "collection" and relation.type in _AGENTS:
                yield element(_AGENTS[relation.type], *name_of(other, provenance))
            yield element("dc:relation", provenance.url(other.path))
        else:
            yield element("dc:relation", resolver_url(relation.typed_target) or shown(relation.typed_target))
