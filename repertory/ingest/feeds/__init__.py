"""Exchange files and feeds into record files: RIF-CS, Dublin Core, and our own JSON Lines."""

import re
from pathlib import Path

from repertory.formats.xml.reading import Reading
from repertory.ingest.feeds.intake import Delivery, plan_intake
from repertory.ingest.feeds.json_lines import is_a_dump, read_json_lines
from repertory.ingest.feeds.oai_client import read_document
from repertory.ingest.feeds.ownership import Origin
from repertory.ingest.feeds.parsing import MAX_BYTES, beginning, parse_feed
from repertory.ingest.report import Outcome
from repertory.ingest.update.ledger import read_ledger
from repertory.ingest.update.plan import open_registry
from repertory.model.finding import InputError, quoted
from repertory.model.settings import Settings
from repertory.model.slug import slug

_LEDGER = "feeds/files"
"""One for all imported files, since a feed comes in several, and next year's under another name."""
_ROOTS = re.compile(r"<(?:[\w.-]+:)?(?:registryObjects?|OAI-PMH|Repository)\b")


def recognizes(path: Path) -> bool:
    """By its content. Other XML is ours too, to refuse clearly, unless it is a spreadsheet's."""
    with path.open("rb") as file:
        start = beginning(file.read(2**16))
    is_other_xml = path.suffix.lower() == ".xml" and "spreadsheet" not in start
    return is_a_dump(start) or (start.startswith("<") and (bool(_ROOTS.search(start)) or is_other_xml))


def import_feed(root: Path, path: Path, *, dry_run: bool = False) -> Outcome:
    if path.stat().st_size > MAX_BYTES:
        raise InputError(f"{path.name} is larger than the limit of {MAX_BYTES // 2**20} MB")
    source, content, name = open_registry(root), path.read_bytes(), slug(path.stem).partition("_")[0]
    if is_a_dump(beginning(content)):
        origin, said = Origin(name, None), Outcome(read_as="JSON Lines in the normal form")
        arrived = _by_key(list(read_json_lines(content, path.name)), path.name)
    else:
        origin = Origin(name, "".join(filter(str.isprintable, path.name)))
        arrived, said = _from_xml(content, path.name, source.settings)
    plan = plan_intake(source, origin, read_ledger(root, _LEDGER), Delivery(arrived))
    plan.outcome.read_as, plan.outcome.choices = said.read_as, said.choices
    plan.outcome.remarks[:0] = said.remarks
    if not dry_run and (plan.outcome.created or plan.update.ledger.entries):
        plan.carry_out()
    return plan.outcome


def _from_xml(content: bytes, name: str, settings: Settings) -> tuple[dict[str, Reading], Outcome]:
    feed, _ = read_document(parse_feed(content, name), name, settings)
    if not feed.entries:
        raise InputError("; ".join([f"{name} holds no records", *feed.warnings[:3]]))
    feed.tell_apart({})
    said = Outcome(read_as="Dublin Core" if feed.unkeyed else "RIF-CS", remarks=feed.remarks())
    if deleted := sum(entry.is_deleted for entry in feed.entries.values()):
        said.choices.append(f"Marked as deleted: {deleted}. An import deletes nothing; a harvest does.")
    return feed.records(), said


def _by_key(records: list[Reading], name: str) -> dict[str, Reading]:
    by_key: dict[str, Reading] = {}
    for record in records:
        if by_key.setdefault(record.key, record).data != record.data:
            raise InputError(f"{name} holds two different records with the key {quoted(record.key)}")
    return by_key
