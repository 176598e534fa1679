"""The latest changes to a registry as an Atom feed (RFC 4287)."""

import heapq
from collections.abc import Iterator, Sequence

from repertory.entries.edition import Edition
from repertory.formats.text.markup import summary
from repertory.formats.xml.writing import DECLARATION, attribute, element, language_of
from repertory.model.dates import timestamp
from repertory.model.history import Versions
from repertory.model.record import Record
from repertory.model.spelling import fold
from repertory.model.text import AnyData, choose

PATH = "feed.atom"
MAX_ENTRIES = 100


def atom_feed(edition: Edition) -> Iterator[str]:
    """List each record's last change. An entry's id includes the time, so a later change shows as new."""
    versions = edition.history.versions
    latest = heapq.nsmallest(MAX_ENTRIES, versions, key=lambda key: (-versions[key][-1][0], key))
    updated = versions[latest[0]][-1][0] if latest else edition.history.now
    name, url, id_ = edition.settings.name, edition.url(PATH), f"{edition.feed_base}{PATH}"
    yield (
        f'{DECLARATION}<feed xmlns="http://www.w3.org/2005/Atom">\n{element("id", id_)}'
        f"{_text(edition, 'title', name)}<author>{_text(edition, 'name', name, has_language=False)}</author>"
        f"<updated>{timestamp(updated)}</updated>"
        f'<link rel="self" type="application/atom+xml"{attribute("href", url)}/>{_link(edition.url(""))}\n'
    )
    yield from (_feed_entry(edition, versions[key]) for key in latest)
    yield "</feed>\n"


def _feed_entry(edition: Edition, versions: Versions) -> str:
    time, now = versions[-1]
    before = versions[-2][1] if len(versions) > 1 else None
    record = now or before
    assert record, "a deletion follows a version"
    change = "removed" if not now else "changed" if before else "added"
    url, id_ = edition.url(record.path), f"{edition.feed_base}{record.path}#{timestamp(time)}"
    return (
        f"<entry>{element('id', id_)}{_link(url)}<updated>{timestamp(time)}</updated>"
        f'<category term="{change}"/><category term="{record.cls}"/>'
        f"{_title_and_summary(edition, record, change)}</entry>\n"
    )


def _title_and_summary(edition: Edition, record: Record, change: str) -> str:
    """A record may have been removed for privacy, so the feed gives only its key."""
    notice = f"{record.cls.capitalize()} {change}."
    if change == "removed":
        return element("title", f"Removed: {record.key}") + element("summary", notice)
    entry = edition.entries[edition.registry.by_key[fold(record.key)]]
    words = [
        summary(choose(text, edition.settings.site_languages)["value"], 300) for text in entry.abstracts[:1]
    ]
    return _text(edition, "title", entry.name) + element("summary", " ".join([notice, *words]))


def _text(edition: Edition, name: str, text: Sequence[AnyData], has_language: bool = True) -> str:
    string = choose(text, edition.settings.site_languages)
    return element(name, string["value"], language_of(string) if has_language else "")


def _link(url: str) -> str:
    return f'<link rel="alternate" type="text/html"{attribute("href", url)}/>'
