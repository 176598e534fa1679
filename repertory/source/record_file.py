"""Reads one file into a record and its findings."""

import hashlib
from typing import NamedTuple

from repertory.model.finding import Finding
from repertory.model.record import Record
from repertory.model.text import Data
from repertory.source.layout import class_of, stem_of
from repertory.source.schema.conformance import schema_findings
from repertory.source.schema.identifiers import Repaired
from repertory.source.schema.normalize import Normalizer
from repertory.source.schema.shapes import shape_of
from repertory.source.schema.single_dates import single_dates
from repertory.source.schema.tracing import Tracer
from repertory.source.yaml.decoding import Unreadable, decode
from repertory.source.yaml.document import NOT_TEXT, parse
from repertory.source.yaml.plain_document import parse_if_plain
from repertory.source.yaml_mistakes import may_have_mistakes, with_mistakes


class RecordFile(NamedTuple):
    record: Record
    """For an unreadable file, this has only the key from the file name, so relations to it still work."""
    findings: list[Finding]
    blob: str
    """The name that git gives to the file's content."""


def blob_name(content: bytes) -> str:
    return hashlib.sha1(b"blob %d\0%b" % (len(content), content), usedforsecurity=False).hexdigest()


def unread(file: str, error: Unreadable, blob: str = "") -> RecordFile:
    return RecordFile(Record(class_of(file) or "", stem_of(file), file, {}), [error.finding(file)], blob)


def read_record(file: str, content: bytes, normalizer: Normalizer) -> RecordFile:
    """`file` is relative to the registry's folder. Its folder gives the class."""
    cls, blob = class_of(file) or "", blob_name(content)
    try:
        text = decode(content)
        is_suspect = may_have_mistakes(text)
        plain = None if is_suspect else parse_if_plain(text)
        document = None if plain else parse(text, file)
    except Unreadable as error:
        return unread(file, error, blob)
    plain, findings = (document.value, document.findings) if document else (plain or {}, [])
    data, faults = normalizer.normalize(cls, plain)
    if not faults and not findings:
        faults = schema_findings(cls, plain)
    if "date_range" in text:
        faults += single_dates(cls, plain)
    if faults:
        findings = [*findings, *map((document or parse(text, file)).place, faults)]
    if is_suspect and document:
        findings = with_mistakes(findings, document, shape_of(cls))
    key = data.pop("key", None) or stem_of(file)
    if not file.isprintable() and NOT_TEXT.search(file):
        return unread(file, _odd_name(), blob)
    return RecordFile(Record(cls, key, file, data, _take_repairs(data)), findings, blob)


def _take_repairs(data: Data) -> dict[str, str] | None:
    """Moves the notes on repaired identifiers out of the normal form, which has only plain dicts."""
    repaired = {
        each["value"]: each.typed for each in data.get("identifier", ()) if isinstance(each, Repaired)
    }
    if repaired:
        data["identifier"] = list(map(dict, data["identifier"]))
    return repaired or None


def _odd_name() -> Unreadable:
    message = "the name of this file, or of its folder, contains an invisible character or is not UTF-8"
    return Unreadable("control-character", message, "Rename it. Type the new name instead of pasting it.")


def place_in_record(content: bytes, findings: list[Finding], tracer: Tracer) -> list[Finding]:
    """Gives each finding the line in the file that its path in the normal form came from."""
    file = findings[0].file
    document = parse(decode(content), file)
    origins = tracer.origins(class_of(file) or "", document.value, [finding.path for finding in findings])
    return [document.place(finding.moved(origin)) for finding, origin in zip(findings, origins, strict=True)]
