import feedparser

from repertory.formats.atom import MAX_ENTRIES, atom_feed
from tests.formats.harvesting import site_of


def parsed(content):
    feed = feedparser.parse(content)
    assert (feed.bozo, feed.version) == (False, "atom10")
    return feed


def feed_of(registry):
    return parsed("".join(atom_feed(site_of(registry))).encode())


def test_every_entry_leads_to_a_page(showcase):
    site, address = showcase
    entries = parsed((site / "feed.atom").read_bytes()).entries
    assert len(entries) == len(list(site.glob("*/*/record.json")))
    assert all((site / entry.link.removeprefix(address) / "index.html").is_file() for entry in entries)


def test_the_newest_change_comes_first_and_a_removed_record_shows_only_its_key(registry):
    person = registry.party("p1", "name: Secret Name")
    registry.party("mill", "name: Mill")
    registry.commit("2024-03-01")
    first_id = feed_of(registry).entries[0].id
    registry.party("mill", "name: Mill & <Lane>")
    registry.commit("2024-03-02")
    person.unlink()
    registry.commit("2024-03-03")
    registry.collection("maps", "name: Maps\ndescription: Old *maps*.")
    registry.commit("2024-03-04")
    feed = feed_of(registry)
    assert [(entry.title, entry.summary, entry.updated[:10]) for entry in feed.entries] == [
        ("Maps", "Collection added. Old maps.", "2024-03-04"),
        ("Removed: p1", "Party removed.", "2024-03-03"),
        ("Mill & <Lane>", "Party changed.", "2024-03-02"),
    ]
    assert feed.feed.updated == "2024-03-04T12:00:00Z"
    assert first_id not in [entry.id for entry in feed.entries]


def test_the_feed_has_a_limit(registry):
    assert feed_of(registry).entries == []
    for number in range(MAX_ENTRIES + 1):
        registry.party(f"p{number}", "name: P")
    assert len(feed_of(registry).entries) == MAX_ENTRIES
