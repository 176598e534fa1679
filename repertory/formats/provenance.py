"""What the XML formats say about a record beside its entry: who publishes it, and when it was written."""

from collections.abc import Callable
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
    url: Callable[[str], str]
    """The whole address of a path of the site."""


def provenance_of(edition: Edition, entry: Entry) -> Provenance:
    settings = edition.settings
    dates = edition.created(entry), edition.modified(entry)
    return Provenance(
        publisher_name(settings), settings.base_url, settings.text_language, *dates, edition.url
    )


def publisher_name(settings: Settings) -> str:
    return str(choose(settings.name, [settings.text_language])["value"])
