"""What simple Dublin Core and the Collections Application Profile take from a record alike."""

from collections.abc import Iterator

from repertory.formats.addresses import address_line
from repertory.formats.oai.metadata import Mention
from repertory.formats.text.markup import as_plain
from repertory.formats.xml.writing import element, language_of
from repertory.model.dates import is_active
from repertory.model.record import Record, addresses
from repertory.model.text import Data, Text, label_text, name_text

_COVERAGE = {
    "chronological": "dcterms:temporal",
    "geographical (about which)": "dcterms:spatial",
    "geographical (within which)": "dcterms:spatial",
}


def names(record: Record) -> list[Text]:
    """The name in use, then the others."""
    main = record.name
    return [main, *(text for text in map(name_text, record.data.get("name", ())) if text != main)]


def identifiers(record: Record) -> list[Data]:
    """The active ones, an ISCI first."""
    active = filter(is_active, record.data.get("identifier", ()))
    return sorted(active, key=lambda identifier: identifier.get("authority") != "ISCI")


def prose(name: str, markdown: Text) -> str:
    """Dublin Core values are plain text."""
    return "".join([element(name, as_plain(string["value"]), language_of(string)) for string in markdown])


def places(locations: list[Data]) -> list[str]:
    lines = [address_line(address) for address in addresses(locations)]
    lines += [label_text(label) for location in locations for label in location.get("spatial_location", ())]
    return list(filter(None, lines))


def extent(profile: Data) -> str:
    unit = f" {label_text(profile['measurement_type'])}" if "measurement_type" in profile else ""
    return f"{profile['number_of_units']}{unit}"


def coverage(profile: Data) -> Iterator[tuple[str, Data]]:
    """Each area, with its property. What is neither place nor time is a subject."""
    for covered in profile.get("coverage", ()):
        yield _COVERAGE.get(covered["type"]["value"], "dc:subject"), covered["area"]


def name_language(mention: Mention) -> str:
    return "" if mention.name_language == "und" else f' xml:lang="{mention.name_language}"'
