"""The records in a piece of XML, with or without the envelope of OAI-PMH."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from urllib.parse import unquote

from lxml import etree

from repertory.formats.dublin_core.reader import properties, read_dc
from repertory.formats.rif.reader import read_rif, registry_objects
from repertory.formats.xml.namespaces import OAI_DC, RIF
from repertory.formats.xml.reading import Element, Reading, children, date_in, line_of, local_name
from repertory.ingest.report import Remark
from repertory.model.finding import quoted
from repertory.model.settings import Settings

PREFIXES = ("rif", "dccap", "oai_dc")
"""The formats that can be read, the richest first."""
_PREFIX_OF_NAMESPACE = {RIF: "rif", OAI_DC: "oai_dc"}


@dataclass(slots=True)
class Entry:
    """An OAI-PMH item. One that is not deleted and has no records could not be read."""

    identifier: str
    datestamp: str | None = None
    is_deleted: bool = False
    records: list[Reading] = field(default_factory=list)


@dataclass(slots=True)
class Feed:
    """What a source gave. Of an item that came twice, the later counts."""

    settings: Settings
    entries: dict[str, Entry] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    foreign: Counter[str] = field(default_factory=Counter)
    """The formats that could not be read, with the number of records in each."""
    unkeyed: set[str] = field(default_factory=set)
    """The items whose format has no key, so that theirs is made from the identifier."""

    def take_records(self, container: Element) -> None:
        """From a ListRecords or GetRecord element."""
        for record in children(container, "record"):
            header = next(children(record, "header"), record)
            entry = Entry(line_of(header, "identifier"), date_in(line_of(header, "datestamp")))
            entry.is_deleted = header.get("status", "").strip().lower() == "deleted"
            if not entry.is_deleted:
                entry.records = list(self._read(record, entry.identifier))
            entry.identifier = entry.identifier or next((each.key for each in entry.records), "")
            if entry.identifier:
                self.entries[entry.identifier] = entry
            else:
                self.warnings.append(f"line {record.sourceline}: a record with no identifier is left out")

    def take_rif(self, root: Element) -> None:
        """From RIF-CS with no envelope, where each object is an item."""
        for record in self._rif_records(root, ""):
            if record.key in self.entries:
                self.warnings.append(f"the key {quoted(record.key)} comes twice; the later record is taken")
            self.entries[record.key] = Entry(record.key, records=[record])

    def tell_apart(self, earlier: Mapping[str, list[str]]) -> None:
        """An aggregator's identifiers may differ in their namespace alone. The first keeps the short key."""
        holders = {key: item for item, keys in earlier.items() for key in keys}
        for item in sorted(self.unkeyed):
            for record in self.entries[item].records:
                if item in holders or holders.setdefault(record.key, item) != item:
                    record.key = item

    def records(self) -> dict[str, Reading]:
        """By the source's key. One that does not say when it changed takes its datestamp for that."""
        for entry in self.entries.values():
            for record in entry.records if entry.datestamp else ():
                record.data.setdefault("modified", entry.datestamp)
        return {record.key: record for entry in self.entries.values() for record in entry.records}

    def remarks(self) -> list[Remark]:
        unread = (
            f"records in {quoted(name, 120)} cannot be read: {n} left out" for name, n in self.foreign.items()
        )
        return [Remark(0, "", "untidy-feed", message) for message in (*self.warnings, *unread)]

    def _read(self, record: Element, identifier: str) -> Iterator[Reading]:
        payload = record.find("{*}metadata/*")
        if payload is None:
            self.warnings.append(f"{quoted(identifier)} has no metadata, and is left out")
        elif local_name(payload) in ("registryObjects", "registryObject"):
            yield from self._rif_records(payload, key_in(identifier))
        elif next(properties(payload), None) is None and local_name(payload) != "dc":
            self.foreign[etree.QName(payload).namespace or local_name(payload)] += 1
        elif identifier:
            self.unkeyed.add(identifier)
            yield read_dc(payload, self.settings, key_in(identifier))

    def _rif_records(self, payload: Element, fallback_key: str) -> Iterator[Reading]:
        for registry_object in registry_objects(payload):
            if record := read_rif(registry_object, self.settings, fallback_key):
                yield record
            else:
                self.warnings.append(
                    f"line {registry_object.sourceline}: a registryObject with no key or no class is left out"
                )


def key_in(identifier: str) -> str:
    """The local part of `oai:example.org:key`; any other identifier is its own key."""
    local = re.fullmatch(r"oai:[^:]+:(.+)", identifier)
    key = unquote(local[1]) if local else identifier
    return key if key.isprintable() and key.strip() == key else identifier


def declared_formats(container: Element | None) -> dict[str, str]:
    """The namespace of each prefix in a ListMetadataFormats element."""
    declared = () if container is None else children(container, "metadataFormat")
    formats = {line_of(each, "metadataPrefix"): line_of(each, "metadataNamespace") for each in declared}
    return {prefix: namespace for prefix, namespace in formats.items() if prefix}


def readable(formats: dict[str, str], wanted: str | None = None) -> list[str]:
    """Those of a source's prefixes that can be read, the richest first. A namespace says more than a name."""
    kinds = {prefix: _PREFIX_OF_NAMESPACE.get(formats[prefix], prefix.lower()) for prefix in formats}
    kinds |= {prefix: prefix for prefix in formats if prefix in PREFIXES}
    ordered = sorted(formats, key=lambda prefix: prefix not in PREFIXES)
    return [
        prefix for kind in PREFIXES for prefix in ordered if kinds[prefix] == kind and wanted in (None, kind)
    ]
