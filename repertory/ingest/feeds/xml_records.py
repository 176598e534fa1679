"""Reads the records in an XML document, with or without an OAI-PMH envelope."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from urllib.parse import unquote

from lxml import etree

from repertory.formats.dublin_core.reader import properties, read_dc
from repertory.formats.rif.reader import read_rif, registry_objects
from repertory.formats.xml.namespaces import OAI_DC, RIF
from repertory.formats.xml.reading import FeedRecord, XmlElement, children, date_in, line, line_of, local_name
from repertory.ingest.feeds.xml_repair import REPAIRED, UNREADABLE
from repertory.ingest.report import Remark
from repertory.model.finding import quoted
from repertory.model.settings import Settings

PREFIXES = ("rif", "dccap", "oai_dc")
"""The formats that can be read, with the most detailed first."""
_PREFIX_OF_NAMESPACE = {RIF: "rif", OAI_DC: "oai_dc"}


@dataclass(slots=True)
class FeedItem:
    """An OAI-PMH item. If it is not deleted and has no records, it could not be read."""

    identifier: str
    datestamp: str | None = None
    is_deleted: bool = False
    records: list[FeedRecord] = field(default_factory=list)
    is_damaged: bool = False
    """Whether its XML was ill-formed, so that it has to be requested again."""


@dataclass(slots=True)
class Feed:
    """The items that a source returned. If an item appears twice, the later one is used."""

    settings: Settings
    items_by_id: dict[str, FeedItem] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    unsupported: Counter[str] = field(default_factory=Counter)
    """The formats that could not be read, with the number of records in each."""
    unkeyed: set[str] = field(default_factory=set)
    """The items whose format has no key, so that their keys are made from their identifiers."""
    set_specs: set[str] = field(default_factory=set)
    unidentified: int = 0
    """The number of records that were skipped because they have no readable identifier."""
    has_unknown_losses: bool = False
    """Whether one of those is damaged, and so may be any record that seems to be missing."""
    early_end: str | None = None
    """How the list ended, if it ended before it was complete."""

    @property
    def size(self) -> int:
        return len(self.items_by_id) + self.unidentified

    @property
    def is_all_unsupported(self) -> bool:
        return bool(self.unsupported) and not any(item.records for item in self.items_by_id.values())

    def add_records(self, container: XmlElement) -> None:
        """Add the items in a ListRecords or GetRecord element."""
        for record in children(container, "record"):
            header = next(children(record, "header"), record)
            item = FeedItem(line_of(header, "identifier"), date_in(line_of(header, "datestamp")))
            item.is_deleted = header.get("status", "").strip().lower() == "deleted"
            self.set_specs.update(map(line, children(header, "setSpec")))
            if not item.is_deleted:
                item.is_damaged = self._report_damage(record, item.identifier)
                item.records = [] if item.is_damaged else list(self._read(record, item))
            item.identifier = item.identifier or next((each.key for each in item.records), "")
            self._add(item, record)

    def add_rif(self, root: XmlElement) -> None:
        """Add RIF-CS that has no envelope. Each registry object is one item."""
        for registry_object in registry_objects(root):
            if self._report_damage(registry_object, key := line_of(registry_object, "key")):
                self._add(FeedItem(key, is_damaged=True), registry_object)
        for record in self._rif_records(root, ""):
            if record.key in self.items_by_id:
                self.warnings.append(f"the key {quoted(record.key)} appears twice; the later record was used")
            self.items_by_id[record.key] = FeedItem(record.key, records=[record])

    def make_keys_unique(self, earlier: Mapping[str, list[str]]) -> None:
        """An aggregator's identifiers may differ only in their namespace.

        The first item keeps the short key.
        """
        holders = {key: item for item, keys in earlier.items() for key in keys}
        for item in sorted(self.unkeyed):
            for record in self.items_by_id[item].records:
                if item in holders or holders.setdefault(record.key, item) != item:
                    record.key = item

    def records(self) -> dict[str, FeedRecord]:
        """Return the records by the source's key. A record without `modified` gets its item's datestamp."""
        for item in self.items_by_id.values():
            for record in item.records if item.datestamp else ():
                record.data.setdefault("modified", item.datestamp)
        return {record.key: record for item in self.items_by_id.values() for record in item.records}

    def remarks(self) -> list[Remark]:
        unread = (
            f"records in {quoted(name, 120)} cannot be read: {n} skipped"
            for name, n in self.unsupported.items()
        )
        remarks = [Remark(0, "", "untidy-feed", message) for message in (*self.warnings, *unread)]
        if self.early_end:
            consequence = "No record was deleted for being missing, and the next harvest requests them again"
            remarks.insert(0, Remark(0, "", "incomplete-list", f"{self.early_end}. {consequence}"))
        return remarks

    def _add(self, item: FeedItem, element: XmlElement) -> None:
        if item.identifier:
            self.items_by_id[item.identifier] = item
            return
        self.unidentified += 1
        if element.get(UNREADABLE):
            self.has_unknown_losses = True
        if not item.is_damaged:
            self.warnings.append(f"line {element.sourceline}: a record without an identifier was skipped")

    def _report_damage(self, element: XmlElement, identifier: str) -> bool:
        """Warn about a record that was ill-formed, and return whether it is unreadable."""
        mistakes, cause = element.get(REPAIRED), element.get(UNREADABLE)
        if mistakes or cause:
            name = quoted(identifier) if identifier else f"the record on line {element.sourceline}"
            self.warnings.append(
                f"{name} was skipped: {cause}" if cause else f"{name} has {mistakes}; its XML was repaired"
            )
        return bool(cause)

    def _read(self, record: XmlElement, item: FeedItem) -> Iterator[FeedRecord]:
        payload, identifier = record.find("{*}metadata/*"), item.identifier
        if payload is None:
            self.warnings.append(f"{quoted(identifier)} has no metadata, and was skipped")
        elif local_name(payload) in ("registryObjects", "registryObject"):
            yield from self._rif_records(payload, key_in(identifier))
        elif next(properties(payload), None) is None and local_name(payload) != "dc":
            self.unsupported[etree.QName(payload).namespace or local_name(payload)] += 1
        elif identifier:
            self.unkeyed.add(identifier)
            yield read_dc(payload, self.settings, key_in(identifier), item.datestamp)

    def _rif_records(self, payload: XmlElement, fallback_key: str) -> Iterator[FeedRecord]:
        for registry_object in registry_objects(payload):
            if record := read_rif(registry_object, self.settings, fallback_key):
                yield record
            elif not registry_object.get(UNREADABLE):
                self.warnings.append(
                    f"line {registry_object.sourceline}: "
                    f"a registryObject without a key or a class was skipped"
                )


def key_in(identifier: str) -> str:
    """Return the local part of `oai:example.org:key`. Any other identifier is used as the key."""
    local = re.fullmatch(r"oai:[^:]+:(.+)", identifier)
    key = unquote(local[1]) if local else identifier
    return key if key.isprintable() and key.strip() == key else identifier


def declared_formats(container: XmlElement | None) -> dict[str, str]:
    """Return the namespace of each prefix in a ListMetadataFormats element."""
    declared = () if container is None else children(container, "metadataFormat")
    formats = {line_of(each, "metadataPrefix"): line_of(each, "metadataNamespace") for each in declared}
    return {prefix: namespace for prefix, namespace in formats.items() if prefix}


def readable_prefixes(formats: dict[str, str], wanted: str | None = None) -> list[str]:
    """Return the source's prefixes that can be read, with the most detailed format first.

    A prefix that is not a standard one is recognized by its namespace.
    """
    kinds = {prefix: _PREFIX_OF_NAMESPACE.get(formats[prefix], prefix.lower()) for prefix in formats}
    kinds |= {prefix: prefix for prefix in formats if prefix in PREFIXES}
    ordered = sorted(formats, key=lambda prefix: prefix not in PREFIXES)
    return [
        prefix for kind in PREFIXES for prefix in ordered if kinds[prefix] == kind and wanted in (None, kind)
    ]
