"""A registry object (ISO 2146 5): its class, its key, and its elements in the normal form."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from repertory.model.dates import is_active
from repertory.model.slug import slug
from repertory.model.text import Data, Text, choose, language_string, name_text

FORMAT = 1
FOLDERS = {"party": "parties", "collection": "collections", "activity": "activities", "service": "services"}
"""Each class, and its folder under records/ and on the site."""


@dataclass(slots=True, eq=False)
class Record:
    cls: str
    key: str
    file: str
    """The path relative to the registry, with forward slashes."""
    data: Data
    """Every element but the key. In a registry with errors, any element may be missing."""
    repaired: dict[str, str] | None = None
    """For each identifier that was recognized only after a repair: its value, and what was typed."""
    _path: str = field(default="", init=False, repr=False)
    _name: Text | None = field(default=None, init=False, repr=False)

    def __reduce__(self) -> tuple[type["Record"], tuple[object, ...]]:
        """Workers send every record to their parent, and this is three times quicker than the default."""
        return Record, (self.cls, self.key, self.file, self.data, self.repaired)

    @property
    def path(self) -> str:
        """The record's address relative to the site's root: `parties/it-rm0267/`."""
        if not self._path:
            self._path = f"{FOLDERS[self.cls]}/{slug(self.key)}/"
        return self._path

    @property
    def name(self) -> Text:
        """The name used in messages. It does not depend on the date. The published name is in the entry."""
        if self._name is None:
            names = self.data.get("name")
            self._name = (
                name_text(min(names, key=_precedence)) if names else [language_string("und", self.key)]
            )
        return self._name

    def title(self, languages: Sequence[str] = ()) -> str:
        return str(choose(self.name, languages)["value"])

    def identifiers(self, authority: str) -> list[Data]:
        """Return the identifiers of one authority, including former ones."""
        return [found for found in self.data.get("identifier", ()) if found.get("authority") == authority]

    def is_repaired(self, identifier: Data) -> bool:
        return identifier["value"] in (self.repaired or ())

    def active_identifier(self, authority: str) -> str | None:
        """Return the active value for checks, whatever the date. Among several, the default one is chosen."""
        active = [found for found in self.identifiers(authority) if is_active(found)]
        return min(active, key=lambda found: not found.get("is_default"))["value"] if active else None

    def path_to(self, element: str, value: Data) -> tuple[str, int]:
        """Return the element's name and the index of this value in it."""
        return element, next(n for n, each in enumerate(self.data[element]) if each is value)

    def terms(self, element: str) -> list[str]:
        """The values of a repeatable label, such as `type`."""
        return [label["value"] for label in self.data.get(element, ())]


def _precedence(name: Data) -> tuple[bool, bool]:
    return not is_active(name), name["role"]["value"] != "official"


def addresses(locations: Sequence[Data]) -> Iterator[Data]:
    """The physical addresses of some locations."""
    for location in locations:
        yield from location.get("address", ())


def electronic_addresses(locations: Sequence[Data], type_: str) -> Iterator[str]:
    """Each `website`, `email`, `phone` or `fax` of some locations."""
    for location in locations:
        for address in location.get("electronic_address", ()):
            if "value" in address and any(label["value"] == type_ for label in address.get("type", ())):
                yield address["value"]
