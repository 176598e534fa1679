"""Turns exchange files and feeds into record files: RIF-CS, Dublin Core and Repertory's JSON Lines."""

import re
from pathlib import Path

from repertory.formats.xml.reading import FeedRecord, present
from repertory.ingest.feeds.intake import Delivery, plan_intake
from repertory.ingest.feeds.json_lines import is_a_dump, read_json_lines
from repertory.ingest.feeds.oai_client import read_document
from repertory.ingest.feeds.ownership import FeedOrigin
from repertory.ingest.feeds.parsing import MAX_BYTES, beginning, parse_feed
from repertory.ingest.report import ImportResult
from repertory.ingest.update.ledger import read_ledger
from repertory.ingest.update.plan import open_registry
from repertory.model.finding import InputError, quoted
from repertory.model.settings import Settings
from repertory.model.slug import slug

_LEDGER = "feeds/files"
"""All imported files share one ledger, because a feed may come in several files whose names change."""
_ROOTS = re.compile(r"<(?:[\w.-]+:)?(?:registryObjects?|OAI-PMH|Repository)\b")


def recognizes(path: Path) -> bool:
    """Recognize a feed by its content.

    Any other XML file that is not a spreadsheet is also accepted here, so that it gets a clear error message.
    """
    with path.open("rb") as file:
        start = beginning(file.read(2**16))
    is_other_xml = path.suffix.lower() == ".xml" and "spreadsheet" not in start
    return is_a_dump(start) or (start.startswith("<") and (bool(_ROOTS.search(start)) or is_other_xml))


def import_feed(root: Path, path: Path, *, dry_run: bool = False) -> ImportResult:
    if path.stat().st_size > MAX_BYTES:
        raise InputError(f"{path.name} is larger than the limit of {MAX_BYTES // 2**20} MB")
    source, content, name = open_registry(root), path.read_bytes(), slug(path.stem).partition("_")[0]
    if is_a_dump(beginning(content)):
        origin, parsed = FeedOrigin(name, None), ImportResult(read_as="JSON Lines in the normal form")
        arrived = _by_key(list(read_json_lines(content, path.name)), path.name)
    else:
        origin = FeedOrigin(name, "".join(filter(str.isprintable, path.name)))
        arrived, parsed = _from_xml(content, path.name, source.settings)
    plan = plan_intake(source, origin, read_ledger(root, _LEDGER), Delivery(arrived))
    plan.result.read_as, plan.result.decisions = parsed.read_as, parsed.decisions
    plan.result.remarks[:0] = parsed.remarks
    if not dry_run and (plan.result.created or plan.update.ledger.entries):
        plan.apply()
    return plan.result


def _from_xml(content: bytes, name: str, settings: Settings) -> tuple[dict[str, FeedRecord], ImportResult]:
    feed, _ = read_document(parse_feed(content, name), name, settings)
    if not feed.items_by_id:
        raise InputError("; ".join([f"{name} contains no records", *feed.warnings[:3]]))
    feed.make_keys_unique({})
    for record in feed.records().values():
        _drop_our_own_page(record, settings)
    parsed = ImportResult(read_as="Dublin Core" if feed.unkeyed else "RIF-CS", remarks=feed.remarks())
    if deleted := sum(item.is_deleted for item in feed.items_by_id.values()):
        parsed.decisions.append(
            f"Records marked as deleted: {deleted}. An import never deletes records; only a harvest does."
        )
    return feed.records(), parsed


def _drop_our_own_page(record: FeedRecord, settings: Settings) -> None:
    """When a registry imports its own export, the address of the page is not a new identifier."""
    if settings.base_url and record.page.startswith(settings.base_url):
        others = [each for each in record.data.pop("identifier") if each["value"] != record.page]
        record.data |= present(identifier=others)


def _by_key(records: list[FeedRecord], name: str) -> dict[str, FeedRecord]:
    by_key: dict[str, FeedRecord] = {}
    for record in records:
        if by_key.setdefault(record.key, record).data != record.data:
            raise InputError(f"{name} contains two different records with the key {quoted(record.key)}")
    return by_key
