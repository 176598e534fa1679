"""Works out which records a harvest brings and which are gone, from the list and the source's saved state."""

from collections.abc import Callable

from repertory.ingest.feeds.intake import Delivery
from repertory.ingest.feeds.oai_client import HarvestResult
from repertory.ingest.feeds.sources import HarvestState
from repertory.ingest.feeds.xml_records import Feed, key_in
from repertory.ingest.update.ledger import Ledger


def delivery_of(
    fetched: HarvestResult, state: HarvestState, ledger: Ledger, find_copies: Callable[[Feed], dict[str, str]]
) -> Delivery:
    """Also updates `state.items` and `state.copies`. A record is gone when no item contains it any longer."""
    feed = fetched.feed
    # An empty list is more often a fault in the source than a deletion of all its records.
    if fetched.is_full_list and not feed.items_by_id:
        return Delivery({}, originals=state.copies)
    if fetched.is_full_list and state.former_addresses:
        _follow_new_namespace(state, feed)
    is_whole = not (feed.early_end or feed.has_unknown_losses)
    # Some providers always overstate a list's size. The deletions that they report count the second time.
    may_delete = not feed.early_end or state.ended_early
    deleted = {name for name, item in feed.items_by_id.items() if item.is_deleted and may_delete}
    missing = state.items.keys() - feed.items_by_id if fetched.is_full_list and is_whole else set()
    dropped = {key for name in deleted for key in state.items.get(name, ())}
    state.items = {name: state.items[name] for name in sorted(state.items.keys() - deleted - missing)}
    feed.make_keys_unique(state.items)
    for name, item in feed.items_by_id.items():
        if item.records:
            state.items[name] = [record.key for record in item.records]
    listed, records = {key for keys in state.items.values() for key in keys}, feed.records()
    earlier_copies = {key: url for key, url in state.copies.items() if key in listed and key not in records}
    state.copies = dict(sorted((earlier_copies | find_copies(feed)).items()))
    gone = frozenset(entry.claim for entry in ledger.entries.values()) - (listed - state.copies.keys())
    is_trusted = is_whole or not fetched.is_full_list
    return Delivery(
        {key: record for key, record in records.items() if key not in state.copies},
        gone if is_trusted and may_delete else gone & dropped,
        {name: keys[0] for name, keys in state.items.items() if keys},
        state.copies,
    )


def _follow_new_namespace(state: HarvestState, feed: Feed) -> None:
    """An OAI identifier contains a host name, which often changes when the source moves."""
    arrived = {
        key_in(name): name
        for name, item in feed.items_by_id.items()
        if name not in state.items and not item.is_deleted
    }
    for name in list(state.items):
        item = feed.items_by_id.get(name)
        if (item is None or item.is_deleted) and key_in(name) in arrived:
            state.items[arrived.pop(key_in(name))] = state.items.pop(name)
