"""What the XML formats say about a record beside its entry: who publishes it, and when it was written."""

from typing import NamedTuple

from repertory.entries.edition import Edition
from repertory.entries.entry import Entry
from repertory.model.settings import Settings
from repertory.model.text import choose


class Provenance(NamedTuple):
    publisher: str
    base_url: str | None
    language: str
    """The language in which other records are named."""
    created: str
    modified: str

    def url(self, path: str) -> str:
        return (self.base_url or "/") + path


def provenance_of(edition: Edition, entry: Entry) -> Provenance:
    settings = edition.settings
    dates = edition.created(entry), edition.modified(entry)
    return Provenance(publisher_name(settings), settings.base_url, settings.text_language, *dates)


def publisher_name(settings: Settings) -> str:
    return str(choose(settings.name, [settings.text_language])["value"])
