"""Runs one harvest: decides what to request from a source, and which state to save for the next harvest."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime, timedelta
from functools import partial
from pathlib import Path

import httpx

from repertory.formats.oai.extras import is_day
from repertory.ingest.feeds.copies import find_copies, has_passed_through_a_registry
from repertory.ingest.feeds.delivery import delivery_of
from repertory.ingest.feeds.intake import Delivery, FeedPlan, plan_intake
from repertory.ingest.feeds.oai_client import HarvestQuery, HarvestResult, fetch_records
from repertory.ingest.feeds.ownership import FeedOrigin, recover
from repertory.ingest.feeds.provider import RemoteProvider
from repertory.ingest.feeds.sources import HarvestState, load_state, moved_state, save_state
from repertory.ingest.feeds.xml_records import PREFIXES
from repertory.ingest.report import Remark
from repertory.ingest.update.ledger import Ledger, read_ledger
from repertory.ingest.update.plan import open_registry
from repertory.model.finding import InputError
from repertory.model.registry import Registry
from repertory.net.http import web_client, without_password

LATE_DAYS = 7
"""A change in an inactive source is still found if it is published up to this long after its datestamp."""
_ARGUMENTS = ("verb", "metadataPrefix", "identifier", "from", "until", "set", "resumptionToken")


@dataclass(frozen=True, slots=True)
class HarvestOptions:
    url: str
    name: str | None = None
    format: str | None = None
    set_spec: str | None = None
    is_full: bool = False
    dry_run: bool = False
    has_moved: bool = False


def harvest(root: Path, options: HarvestOptions, report: Callable[[str], None]) -> tuple[str, FeedPlan]:
    """Return the source's name and what was done. Nothing is written until the whole list has arrived."""
    options, source = _with_base_url(options), open_registry(root)
    name, state = _source(root, options)
    origin = FeedOrigin(name, state.address, True, tuple(state.former_addresses))
    ledger = read_ledger(root, f"harvests/{name}")
    is_intact = not recover(ledger, origin, source.registry) and _has_all_records(ledger, source.registry)
    is_known = bool(ledger.entries or state.items) and not options.has_moved
    with web_client() as client:
        provider = RemoteProvider(options.url, client, report)
        fetched = fetch_records(provider, _query(options, state, is_intact), source.settings, is_known)
    # Read the registry again, because its files may have been edited during a long harvest.
    source = open_registry(root)
    delivery = delivery_of(
        fetched, state, ledger, partial(find_copies, registry=source.registry, origin=origin)
    )
    if options.has_moved and not options.is_full:
        _require_the_same_records(delivery, ledger, state)
    plan = plan_intake(source, origin, ledger, delivery)
    plan.result.read_as = fetched.prefix or ""
    plan.result.remarks[:0] = [*fetched.feed.remarks(), *_possible_copies(delivery, source.registry)]
    plan.result.decisions += _advice(fetched, delivery, ledger)
    if not options.dry_run and (ledger.entries or plan.result.created):
        plan.apply()
        save_state(root, name, _next_state(state, fetched, plan))
    return name, plan


def _source(root: Path, options: HarvestOptions) -> tuple[str, HarvestState]:
    address = without_password(options.url)
    if options.has_moved and options.name:
        return options.name, moved_state(root, options.name, address, options.set_spec)
    return load_state(root, address, options.set_spec, options.name)


def _require_the_same_records(delivery: Delivery, ledger: Ledger, state: HarvestState) -> None:
    """A mistyped address would otherwise replace all of the source's records."""
    claims = {entry.claim for entry in ledger.entries.values()}
    if claims and claims.isdisjoint(delivery.arrived):
        raise InputError(
            f"{state.address} has none of this source's records, so nothing was changed. "
            "If the address is right and its records should replace them, add --full."
        )


def _with_base_url(options: HarvestOptions) -> HarvestOptions:
    """Remove the OAI-PMH arguments, because people often paste the address of a response."""
    url = httpx.URL(options.url).copy_with(fragment=None)
    set_spec = options.set_spec or url.params.get("set")
    if any(name in url.params for name in _ARGUMENTS):
        url = url.copy_with(params=[pair for pair in url.params.multi_items() if pair[0] not in _ARGUMENTS])
    return replace(options, url=str(url).removesuffix("?"), set_spec=set_spec or None)


def _has_all_records(ledger: Ledger, registry: Registry) -> bool:
    return bool(ledger.entries) and all(map(registry.get, ledger.entries))


def _query(options: HarvestOptions, state: HarvestState, is_intact: bool) -> HarvestQuery:
    format_ = options.format or (state.prefix if state.prefix in PREFIXES else None)
    if options.is_full or options.has_moved or options.format not in (None, state.prefix):
        return HarvestQuery(format_, set_spec=state.set_spec)
    return HarvestQuery(format_, state.prefix, state.set_spec, state.since if is_intact else None)


def _possible_copies(delivery: Delivery, registry: Registry) -> Iterator[Remark]:
    if not registry.settings.base_url and any(map(has_passed_through_a_registry, delivery.arrived.values())):
        message = (
            "the source has copied some records from a registry. If it harvests this one, records that you "
            "have deleted or renamed may come back. To prevent that, set base_url in registry.yaml to the "
            "address of your site, and harvest again with --full"
        )
        yield Remark(0, "", "possible-copies", message)


def _advice(fetched: HarvestResult, delivery: Delivery, ledger: Ledger) -> Iterator[str]:
    if copies := len(delivery.originals.keys() & fetched.feed.records()):
        yield f"Copies of this registry's records that were left out: {copies:,}."
    if fetched.is_full_list and not fetched.feed.items_by_id and ledger.entries:
        yield "The source returned no records at all, so nothing was deleted here."
    if not fetched.is_full_list and not fetched.reports_deletions:
        yield "This source does not report deletions. To find them, harvest it with --full from time to time."


def _next_state(state: HarvestState, fetched: HarvestResult, plan: FeedPlan) -> HarvestState:
    """The next harvest starts from the newest datestamp, not from today, as changes may be published late.

    When a source has not changed for `LATE_DAYS`, the start moves on, so that the records of its last day are
    not fetched again and again. It never moves past a record that is still missing.
    """
    feed = fetched.feed
    state = replace(state, ended_early=bool(feed.early_end))
    has_gaps = feed.early_end or feed.has_unknown_losses or not plan.is_complete
    damaged = [(item.datestamp or "")[:10] for item in feed.items_by_id.values() if item.is_damaged]
    if has_gaps or not all(map(is_day, damaged)) or (fetched.is_full_list and not feed.items_by_id):
        return replace(state, since=None if fetched.is_full_list else state.since)
    today = fetched.day if fetched.day and is_day(fetched.day) else datetime.now(UTC).date().isoformat()
    settled = (max(date.fromisoformat(today), date(1970, 1, 1)) - timedelta(LATE_DAYS)).isoformat()
    days = [day for item in feed.items_by_id.values() if is_day(day := (item.datestamp or "")[:10])]
    earlier = [state.since] if state.since and not fetched.is_full_list else []
    has_changed = plan.result.created or plan.result.updated or plan.deleted
    changed_on = today if has_changed else state.changed_on or today
    quiet = [settled] if changed_on < settled else []
    since = min(today, *damaged, max(days + earlier + quiet, default=settled))
    return replace(state, prefix=fetched.prefix or state.prefix, since=since, changed_on=changed_on)
