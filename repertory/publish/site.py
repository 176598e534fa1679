"""What a step of the build is given, and what it gives back."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from repertory.entries.edition import Edition
from repertory.entries.entry import Entry
from repertory.formats.oai.datestamps import datestamps
from repertory.model.history import History
from repertory.model.record import Record
from repertory.model.registry import Registry
from repertory.publish.rendering.renderer import Renderer
from repertory.publish.rendering.theme import Theme
from repertory.source.git.revision import folder_in_repository

_Value = TypeVar("_Value")
File = tuple[str, str | bytes | Iterable[str] | Iterable[bytes]]
"""A path below the site's root, and its content, whole or in pieces."""
Extract = Callable[["Site", Entry], Any]


class Job(NamedTuple):
    """Files that are made together, in any process. A rebuild skips a job whose inputs have not changed."""

    name: str
    files: Callable[[], Iterable[File]]
    records: Sequence[Record] | None = None
    """The records that it shows, beside those whose entries it asks for. None means all records."""
    also: object = None
    """Any other input that a record's own content can change, such as a count. It is compared by its repr."""


class Site(Edition):
    def __init__(self, registry: Registry, history: History, root: Path):
        super().__init__(registry, history)
        self.root = root
        """The registry's folder, for its own templates/ and rfid/."""
        self.stored: dict[Extract, Callable[[], Iterable[Any]]] = {}
        """How to read back the extracts that the build has made."""

    @cached_property
    def git_datestamps(self) -> dict[str, str]:
        """They are not needed if there is a previous publication to compare with."""
        return {} if self.history.previous else datestamps(self)

    @cached_property
    def folder_in_repository(self) -> str:
        return folder_in_repository(self.root)

    @cached_property
    def theme(self) -> Theme:
        return Theme(self.root)

    @cached_property
    def renderers(self) -> list[Renderer]:
        """One for each of the site's languages, in their order."""
        return [Renderer(self, self.theme, language) for language in self.settings.site_languages]

    def pages(self, template: str, path: str, /, **context: Any) -> list[File]:
        """The same page in each language."""
        return [renderer.page(template, path, **context) for renderer in self.renderers]

    def each(self, extract: Callable[["Site", Entry], _Value]) -> Iterable[_Value]:
        """An extract of every entry, in the order of `registry.records`.

        An extract that a step lists in its `EXTRACTS` is made once, on all cores, and kept between builds. It
        gives plain data: strings, bytes, numbers, None, lists and dicts. A tuple comes back as a list.
        """
        if extract in self.stored:
            return self.stored[extract]()
        return (extract(self, self.entries[record]) for record in self.registry.records)
