"""What simple Dublin Core and the Collections Application Profile both take from an entry."""

from repertory.entries.entry import Entry
from repertory.entries.identifiers import Identifier
from repertory.entries.summary import Summary
from repertory.entries.values import Strings
from repertory.formats.provenance import Provenance
from repertory.formats.text.markup import as_plain
from repertory.formats.xml.writing import element, language_of
from repertory.model.text import choose, label_text


def identifiers(entry: Entry) -> list[Identifier]:
    """Those in use, with an ISCI first."""
    return sorted(entry.identifiers.current, key=lambda identifier: identifier.authority != "ISCI")


def prose(name: str, markdown: Strings) -> str:
    """Dublin Core values are plain text."""
    return "".join([element(name, as_plain(string["value"]), language_of(string)) for string in markdown])


def places(entry: Entry) -> list[str]:
    """Of a holder's addresses, only the main one says where a collection or a service is."""
    lines = [address.text for address in entry.place.addresses[: 1 if entry.place.source else None]]
    lines += [label_text(label) for location in entry.locations for label in location.areas]
    return list(filter(None, lines))


def name_of(other: Summary, provenance: Provenance) -> tuple[str, str]:
    """Another record's name, and its `xml:lang` attribute."""
    string = choose(other.name, [provenance.language])
    return string["value"], language_of(string)
