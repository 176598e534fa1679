"""`/isci/`: the holders by ISIL, and under each its collections by ISCI (ISO 27730)."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any, NamedTuple

from repertory.entries.isci import IsciElement, mandatory_metadata, recommended_metadata
from repertory.model.codes.collation import sort_key
from repertory.model.codes.identifiers import parse_isci
from repertory.model.dates import is_active, is_current
from repertory.model.record import Record
from repertory.model.slug import slug
from repertory.parallel import batches
from repertory.publish.pages.browse.paths import Page, list_page, paginated, paging
from repertory.publish.rendering.escaping import escape
from repertory.publish.rendering.localizer import Wording
from repertory.publish.rendering.renderer import Renderer, renderer, wording
from repertory.publish.site import File, Job, Site

MAX_DEPTH = 6
"""Parts that lie deeper are drawn at this depth."""
_HOLDERS_A_JOB = 100


class Iscis(NamedTuple):
    present: str
    """The one in use, or nothing."""
    former: list[str]


@dataclass
class Holding:
    """What rests on one ISIL."""

    isil: str
    path: str
    present: list[Record] = field(default_factory=list)
    former: list[tuple[str, Record]] = field(default_factory=list)


class Row(NamedTuple):
    depth: int
    record: Record


class Former(NamedTuple):
    isci: str
    record: Record
    heir: Record | None
    """What has the present ISCI: the record itself, or the one that took its place."""
    present: str


def jobs(site: Site) -> Iterator[Job]:
    """Who holds what rests on identifiers alone, so an edit to a record remakes only the pages near it."""
    iscis = {record: _iscis(site, record) for record in site.registry.records if record.cls == "collection"}
    holdings = _holdings(iscis)
    for language in site.settings.site_languages:
        for page in paginated("isci/", _by_isil(holdings, language)):
            yield Job(f"isci {language} {page.number}", partial(_index, site, language, page), records=())
    for number, some in enumerate(batches(holdings, _HOLDERS_A_JOB)):
        records = [record for each in some for record in (*each.present, *(had for _, had in each.former))]
        yield Job(f"isci holders {number}", partial(_holder_pages, site, iscis, some), records)


def _iscis(site: Site, record: Record) -> Iscis:
    given = record.identifiers("ISCI")
    present = max([each for each in given if is_current(each, site.today)], key=is_active, default=None)
    return Iscis(
        present["value"] if present else "", [each["value"] for each in given if each is not present]
    )


def _holdings(iscis: dict[Record, Iscis]) -> list[Holding]:
    by_slug: dict[str, Holding] = {}

    def holding(isci: str) -> Holding:
        parsed = parse_isci(isci)
        assert parsed, "a checked registry has no other"
        name = slug(parsed.isil)
        return by_slug.get(name) or by_slug.setdefault(name, Holding(parsed.isil, f"isci/{name}/"))

    for record, (present, former) in iscis.items():
        if present:
            holding(present).present.append(record)
        for isci in former:
            holding(isci).former.append((isci, record))
    return list(by_slug.values())


def _holder(site: Site, holding: Holding) -> Record | None:
    return site.registry.holder_of({"authority": "ISIL", "value": holding.isil})


def _by_isil(holdings: list[Holding], language: str) -> list[Holding]:
    return sorted(holdings, key=lambda each: sort_key(each.isil, language))


def _index(site: Site, language: str, page: Page) -> Iterator[File]:
    rows = [
        (each.path, each.isil, _holder(site, each), len(each.present), len(each.former))
        for each in page.items
    ]
    yield list_page(site, wording(site, language), "isci/index.html", page._replace(items=rows))


def _holder_pages(site: Site, iscis: dict[Record, Iscis], holdings: Sequence[Holding]) -> Iterator[File]:
    for language in site.settings.site_languages:
        holders = _Holders(site, renderer(site, language), iscis)
        for holding in holdings:
            yield from holders.files(holding)


class _Nearest:
    """The first collection with an ISCI in use along a chain of wholes or successors, walked once."""

    def __init__(self, site: Site, iscis: dict[Record, Iscis], relation: str):
        self._site, self._iscis, self._relation = site, iscis, relation
        self._known: dict[Record | None, Record | None] = {}

    def after(self, record: Record) -> Record | None:
        return next(iter(self._site.registry.related(record, self._relation)), None)

    def with_isci(self, record: Record | None) -> Record | None:
        walked = []
        while record and record not in self._known and (iscis := self._iscis.get(record)):
            self._known[record] = record if iscis.present else None
            if not iscis.present:
                walked.append(record)
                record = self.after(record)
        self._known.update(dict.fromkeys(walked, self._known.get(record)))
        return self._known.get(record)


class _Holders:
    """Their pages, in one language."""

    def __init__(self, site: Site, pages: Renderer, iscis: dict[Record, Iscis]):
        self.site, self.pages, self.words, self.iscis = site, pages, pages.words, iscis
        self.wholes = _Nearest(site, iscis, "is part of")
        self.heirs = _Nearest(site, iscis, "is replaced by")

    def files(self, holding: Holding) -> Iterator[File]:
        words, holder = self.words, _holder(self.site, holding)
        items = [*self._tree(holding.present), *self._former(holding.former)]
        about = {
            "isil": words.code(f"ISIL {holding.isil}"),
            "name": escape(holding.isil),
            "holder": words.link(holder) if holder else "",
            "counts": _counts(words, len(holding.present), len(holding.former)),
        }
        for page in paginated(holding.path, items):
            former = [item for item in page.items if isinstance(item, Former)]
            lists = {
                "tree": self._branches(_nested([item for item in page.items if isinstance(item, Row)])),
                "former": self.pages.macro("isci/former.html", "rows", former) if former else "",
            }
            slots = about | lists | paging(self.pages, page)
            yield self.pages.page(page.path, self.pages.filled("isci/holder.html", slots, section="isci"))

    def _former(self, former: list[tuple[str, Record]]) -> Iterator[Former]:
        for isci, record in sorted(former, key=lambda each: self.words.sort_key(each[0])):
            heir = self.heirs.with_isci(record)
            yield Former(isci, record, heir, self.iscis[heir].present if heir else "")

    def _tree(self, held: list[Record]) -> Iterator[Row]:
        """Each whole before its parts, with a stack of its own, since a chain may be thousands long."""
        if held[1:]:
            held = sorted(held, key=lambda each: self.words.sort_key(self.iscis[each].present), reverse=True)
        among = set(held)
        parts: dict[Record | None, list[Record]] = defaultdict(list)
        for record in held:
            whole = self.wholes.with_isci(self.wholes.after(record))
            parts[whole if whole in among else None].append(record)
        stack = [(0, record) for record in parts[None]]
        while stack:
            depth, record = stack.pop()
            yield Row(min(depth, MAX_DEPTH), record)
            stack += [(depth + 1, part) for part in parts[record]]

    def _branches(self, nested: list[Any]) -> str:
        return "".join([self._branch(record, parts) for record, parts in nested])

    def _branch(self, record: Record, parts: list[Any]) -> str:
        present, former = self.iscis[record]
        slots = {
            "collection": self.words.link(record),
            "isci": self.words.code(f"ISCI {present}"),
            "former": self.pages.macro("isci/former.html", "remarks", former) if former else "",
            "checklist": _checklist(self.pages, *_marks(self.site, record)),
            "parts": self._branches(parts),
        }
        return self.pages.filled("isci/collection.html", slots)


@lru_cache(maxsize=1024)
def _counts(words: Wording, present: int, former: int) -> str:
    said = words.say("{count} collection", "{count} collections", count=present)
    if former:
        said += " · " + words.say("{count} former ISCI", "{count} former ISCIs", count=former)
    return said


def _nested(rows: list[Row]) -> list[Any]:
    """One page's rows as `(record, parts)`."""
    top: list[Any] = []
    open_rows = [(-1, top)]
    for depth, record in rows:
        while open_rows[-1][0] >= depth:
            open_rows.pop()
        parts: list[Any] = []
        open_rows[-1][1].append((record, parts))
        open_rows.append((depth, parts))
    return top


def _marks(site: Site, record: Record) -> list[tuple[IsciElement, ...]]:
    return [tuple(part(record, site.registry)) for part in (mandatory_metadata, recommended_metadata)]


@lru_cache(maxsize=4096)
def _checklist(pages: Renderer, *parts: tuple[IsciElement, ...]) -> str:
    """The mandatory elements that a collection has, those that it lacks, then the same of the recommended."""
    lists = [
        [pages.words.say(f"{each.name}|ISCI") for each in part if each.is_present == wanted]
        for part in parts
        for wanted in (True, False)
    ]
    return pages.rendered("isci/checklist.html", {"lists": lists})
