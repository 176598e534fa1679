"""Warns about a new record that seems to be in the registry already."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from anyascii import anyascii
from rapidfuzz.distance import OSA

from repertory.entries.whereabouts import Whereabouts
from repertory.model.finding import Finding, quoted, warning
from repertory.model.record import Record
from repertory.model.spelling import Speller
from repertory.model.text import name_text
from repertory.source.git.revision import Revision

_ANYWHERE, _NOWHERE = "*", ""
_SMALL_WORDS = frozenset(
    ("the", "of", "and", "der", "die", "das", "und", "la", "le", "les", "de", "du", "di")
)
_LETTERS_PER_TYPO = 10


def new_records_are_new(revision: Revision) -> Iterator[Finding]:
    """Duplicates have the same class, place and name. Accents, word order and small typos are ignored."""
    registry = revision.source.registry
    added = dict.fromkeys(new for old, new in revision.pairs if new and not old and "name" in new.data)
    if not added:
        return
    classes = {record.cls for record in added}
    known = _NameIndex(
        Whereabouts(registry, revision.source.today),
        [r for r in registry.records if r.cls in classes and r not in added],
    )
    for record in added:
        related = {link.target for link in registry.links(record)} | {registry.get(record.key)}
        if other := next((other for other in known.like(record) if other not in related), None):
            message = (
                f"this new record has a similar name and place to {quoted(other.title())} in {other.file}"
            )
            fix = "If they are the same, delete this file and edit that one. Otherwise, ignore this warning."
            yield warning("possible-duplicate", record.file, ("name",), message, fix)


class _NameIndex:
    def __init__(self, whereabouts: Whereabouts, records: list[Record]):
        self._whereabouts = whereabouts
        self._named: dict[tuple[str, str], dict[str, Record]] = defaultdict(dict)
        self._speller = cache(lambda where: Speller(self._named[where]))
        for record in records:
            names = self._names(record)
            for place in (_ANYWHERE, *(self._places(record) or [_NOWHERE])):
                for name in names:
                    self._named[record.cls, place].setdefault(name, record)

    def like(self, record: Record) -> Iterator[Record]:
        places = self._places(record)
        for name in self._names(record):
            for place in (*places, _NOWHERE if places else _ANYWHERE):
                other = self._named[record.cls, place].get(name)
                if not other and place in places:
                    other = self._with_similar_name(record, name, place)
                if other and not _differ(self._countries(record), self._countries(other)):
                    yield other

    def _with_similar_name(self, record: Record, name: str, place: str) -> Record | None:
        """A small difference is not a typo if the names have different numbers or the ISILs differ."""
        near = self._speller((record.cls, place)).nearest(name)
        if near is None or OSA.distance(near, name) > min(2, len(name) // _LETTERS_PER_TYPO):
            return None
        other = self._named[record.cls, place][near]
        isils = ({each["value"] for each in found.identifiers("ISIL")} for found in (record, other))
        return None if _differ(*isils) or _numbering(near) != _numbering(name) else other

    def _names(self, record: Record) -> list[str]:
        names = (name for name in record.data.get("name", ()) if name["role"]["value"] != "acronym")
        plain = (" ".join(sorted(_words(s["value"]))) for name in names for s in name_text(name))
        return list(dict.fromkeys(filter(None, plain)))

    def _places(self, record: Record) -> list[str]:
        """A held record's place is its holder, because two libraries in one town may both have "Maps"."""
        holders = self._whereabouts.related(record, "is located at", "is owned by", "is managed by")
        if holders and record.cls != "party":
            return [f"holder {holder.key}" for holder in holders]
        place = self._whereabouts.place(record)
        parts = [(each.town, each.postcode, "" if each.town else each.street) for each in place.addresses]
        places = [f"{n} {''.join(_words(text))}" for texts in parts for n, text in enumerate(texts) if text]
        return places + [
            f"{float(latitude):.2f} {float(longitude):.2f}" for latitude, longitude in place.points
        ]

    def _countries(self, record: Record) -> set[str]:
        return {address.country for address in self._whereabouts.place(record).addresses if address.country}


def _words(text: str) -> list[str]:
    plain = anyascii(text[:300]).lower().replace("'", "")
    return [word for word in re.findall(r"[a-z0-9]+", plain) if word not in _SMALL_WORDS]


def _numbering(name: str) -> list[str]:
    return re.findall(r"\d+|\b[ivx]+\b|\b\w\b", name)


def _differ(these: set[str], those: set[str]) -> bool:
    return bool(these and those) and these.isdisjoint(those)
