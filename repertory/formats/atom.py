"""The latest changes to a registry as an Atom feed (RFC 4287)."""

import heapq
from collections.abc import Iterator

from repertory.entries.edition import Edition
from repertory.entries.isci import ABSTRACT_ROLES, description_role
from repertory.formats.text.markup import summary
from repertory.formats.xml.writing import DECLARATION, attribute, element, language_of
from repertory.model.dates import timestamp
from repertory.model.record import Record
from repertory.model.text import Text, choose

PATH = "feed.atom"
MAX_ENTRIES = 100


def atom_feed(edition: Edition) -> Iterator[str]:
    """An entry for each record's last change. Its id holds the time, so a reader shows the next as new."""
    versions = edition.history.versions
    latest = heapq.nsmallest(MAX_ENTRIES, versions, key=lambda key: (-versions[key][-1][0], key))
    updated = versions[latest[0]][-1][0] if latest else edition.history.now
    name, url = edition.settings.name, edition.url(PATH)
    yield (
        f'{DECLARATION}<feed xmlns="http://www.w3.org/2005/Atom">\n{element("id", url)}'
        f"{_text(edition, 'title', name)}<author>{_text(edition, 'name', name, has_language=False)}</author>"
        f"<updated>{timestamp(updated)}</updated>"
        f'<link rel="self" type="application/atom+xml"{attribute("href", url)}/>{_link(edition.url(""))}\n'
    )
    yield from (_entry(edition, versions[key]) for key in latest)
    yield "</feed>\n"


def _entry(edition: Edition, versions: list[tuple[int, Record | None]]) -> str:
    time, now = versions[-1]
    before = versions[-2][1] if len(versions) > 1 else None
    record = now or before
    assert record, "a deletion follows a version"
    change = "removed" if not now else "changed" if before else "added"
    url = edition.url(record.path)
    return (
        f"<entry>{element('id', f'{url}#{timestamp(time)}')}{_link(url)}<updated>{timestamp(time)}</updated>"
        f'<category term="{change}"/><category term="{record.cls}"/>'
        f"{_wording(edition, record, change)}</entry>\n"
    )


def _wording(edition: Edition, record: Record, change: str) -> str:
    """A record may have been removed for privacy, so only its key is told."""
    notice = f"{record.cls.capitalize()} {change}."
    if change == "removed":
        return element("title", f"Removed: {record.key}") + element("summary", notice)
    descriptions = record.data.get("description", ())
    abstract = next(
        (each["value"] for each in descriptions if description_role(each) in ABSTRACT_ROLES), None
    )
    words = summary(choose(abstract, edition.settings.site_languages)["value"], 300) if abstract else ""
    return _text(edition, "title", record.name) + element("summary", f"{notice} {words}".strip())


def _text(edition: Edition, name: str, text: Text, has_language: bool = True) -> str:
    string = choose(text, edition.settings.site_languages)
    return element(name, string["value"], language_of(string) if has_language else "")


def _link(url: str) -> str:
    return f'<link rel="alternate" type="text/html"{attribute("href", url)}/>'
