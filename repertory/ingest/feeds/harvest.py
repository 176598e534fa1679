"""One harvest: what to ask a source, and what to remember of its answer."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime, timedelta
from pathlib import Path

import httpx

from repertory.formats.oai.extras import is_day
from repertory.ingest.feeds.intake import Delivery, Plan, plan_intake
from repertory.ingest.feeds.oai_client import Visit, Wish, visit
from repertory.ingest.feeds.ownership import Origin, recover
from repertory.ingest.feeds.provider import Provider
from repertory.ingest.feeds.sources import Memory, recall, remember
from repertory.ingest.feeds.xml_records import PREFIXES
from repertory.ingest.update.ledger import Ledger, read_ledger
from repertory.ingest.update.plan import open_registry
from repertory.model.registry import Registry
from repertory.net.http import web_client, without_password

LATE_DAYS = 7
"""How long after its datestamp a change may be published, and still be found in a source that is quiet."""
_ARGUMENTS = ("verb", "metadataPrefix", "identifier", "from", "until", "set", "resumptionToken")


@dataclass(frozen=True, slots=True)
class Request:
    url: str
    name: str | None = None
    format: str | None = None
    set_spec: str | None = None
    is_full: bool = False
    dry_run: bool = False


def harvest(root: Path, request: Request, tell: Callable[[str], None]) -> tuple[str, Plan]:
    """The source's name, and what was done. Nothing is written until the whole list has come."""
    request, source = _with_base_url(request), open_registry(root)
    name, memory = recall(root, without_password(request.url), request.set_spec, request.name)
    origin, ledger = Origin(name, memory.address, is_harvested=True), read_ledger(root, f"harvests/{name}")
    is_intact = not recover(ledger, origin, source.registry) and _is_all_here(ledger, source.registry)
    with web_client() as client:
        visited = visit(
            Provider(request.url, client, tell), _wish(request, memory, is_intact), source.settings
        )
    # The registry is read again, since its files may have been edited during a long visit.
    plan = plan_intake(open_registry(root), origin, ledger, _delivery(visited, memory, ledger))
    plan.outcome.read_as = visited.prefix or ""
    plan.outcome.remarks[:0] = visited.feed.remarks()
    plan.outcome.choices += _advice(visited, ledger)
    if not request.dry_run and (ledger.entries or plan.outcome.created):
        plan.carry_out()
        remember(root, name, _afterwards(memory, visited, plan))
    return name, plan


def _with_base_url(request: Request) -> Request:
    """People paste the address of a response."""
    url = httpx.URL(request.url).copy_with(fragment=None)
    set_spec = request.set_spec or url.params.get("set")
    if any(name in url.params for name in _ARGUMENTS):
        url = url.copy_with(params=[pair for pair in url.params.multi_items() if pair[0] not in _ARGUMENTS])
    return replace(request, url=str(url).removesuffix("?"), set_spec=set_spec or None)


def _is_all_here(ledger: Ledger, registry: Registry) -> bool:
    return bool(ledger.entries) and all(map(registry.get, ledger.entries))


def _wish(request: Request, memory: Memory, is_intact: bool) -> Wish:
    format_ = request.format or (memory.prefix if memory.prefix in PREFIXES else None)
    if request.is_full or request.format not in (None, memory.prefix):
        return Wish(format_, set_spec=request.set_spec)
    return Wish(format_, memory.prefix, request.set_spec, memory.since if is_intact else None)


def _delivery(visited: Visit, memory: Memory, ledger: Ledger) -> Delivery:
    """Brings `memory.items` up to date. A record is gone when no item holds it any longer."""
    feed = visited.feed
    if visited.is_whole and not feed.entries:  # More often a fault of the source than the end of its records.
        return Delivery({})
    deleted = {item for item, entry in feed.entries.items() if entry.is_deleted}
    staying = (memory.items.keys() & feed.entries if visited.is_whole else memory.items.keys()) - deleted
    memory.items = {item: memory.items[item] for item in sorted(staying)}
    feed.tell_apart(memory.items)
    for item, entry in feed.entries.items():
        if entry.records:
            memory.items[item] = [record.key for record in entry.records]
    listed = {key for keys in memory.items.values() for key in keys}
    gone = frozenset(entry.claim for entry in ledger.entries.values()) - listed
    return Delivery(feed.records(), gone, {item: keys[0] for item, keys in memory.items.items() if keys})


def _advice(visited: Visit, ledger: Ledger) -> Iterator[str]:
    if visited.is_whole and not visited.feed.entries and ledger.entries:
        yield "The source gave no records at all, so none is deleted here."
    if not visited.is_whole and not visited.tells_deletions:
        yield "This source does not tell of deletions. To find them, harvest it with --full now and then."


def _afterwards(memory: Memory, visited: Visit, plan: Plan) -> Memory:
    """The next run asks from the newest datestamp, not from today: a change may be published days late.

    Once a source has been quiet for a while, that day's records need not come again and again.
    """
    if not plan.is_complete or (visited.is_whole and not visited.feed.entries):
        return replace(memory, since=None if visited.is_whole else memory.since)
    today = visited.day if visited.day and is_day(visited.day) else datetime.now(UTC).date().isoformat()
    settled = (max(date.fromisoformat(today), date(1970, 1, 1)) - timedelta(LATE_DAYS)).isoformat()
    days = [day for entry in visited.feed.entries.values() if is_day(day := (entry.datestamp or "")[:10])]
    earlier = [memory.since] if memory.since and not visited.is_whole else []
    has_changed = plan.outcome.created or plan.outcome.updated or plan.deleted
    changed_on = today if has_changed else memory.changed_on or today
    quiet = [settled] if changed_on < settled else []
    since = min(today, max(days + earlier + quiet, default=settled))
    return replace(memory, prefix=visited.prefix or memory.prefix, since=since, changed_on=changed_on)
