"""`/isci/`: the holders by ISIL, and under each holder its collections by ISCI (ISO 27730)."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from repertory.entries.entry import Entry
from repertory.entries.identifiers import identifiers_of
from repertory.entries.isci import IsciElement, mandatory_metadata, recommended_metadata
from repertory.model.codes.identifiers import parse_isci
from repertory.model.record import Record
from repertory.model.slug import slug
from repertory.parallel import batches
from repertory.publish.pages.browse.paths import Page, paginated
from repertory.publish.rendering.renderer import Renderer
from repertory.publish.site import File, Job, Site

MAX_DEPTH = 6
"""Parts that lie deeper are drawn at this depth."""
_HOLDERS_A_JOB = 100


class Iscis(NamedTuple):
    present: str
    """The one in use. It is empty if there is none."""
    former: list[str]


@dataclass
class IsilGroup:
    """The collections whose ISCIs begin with one ISIL."""

    isil: str
    path: str
    present: list[Record] = field(default_factory=list)
    former: list[tuple[str, Record]] = field(default_factory=list)


class IsciNode(NamedTuple):
    entry: Entry
    former: list[str]
    checklist: tuple[tuple[IsciElement, ...], ...]
    """The mandatory elements and the recommended ones."""
    parts: list["IsciNode"]


class FormerIsci(NamedTuple):
    isci: str
    record: Record
    heir: Record | None
    """The record that has the present ISCI: the same record, or the one that replaced it."""
    present: str


def jobs(site: Site) -> Iterator[Job]:
    """The groups depend on identifiers alone, so an edit to a record remakes only the pages near it."""
    iscis = {record: _iscis(site, record) for record in site.registry.records if record.cls == "collection"}
    groups = _groups(iscis)
    for renderer in site.renderers:
        localizer = renderer.localizer
        for page in paginated("isci/", sorted(groups, key=lambda group: localizer.sort_key(group.isil))):
            yield Job(
                f"isci {localizer.tag} {page.number}", partial(_index, site, renderer, page), records=()
            )
    for number, some in enumerate(batches(groups, _HOLDERS_A_JOB)):
        yield Job(f"isci holders {number}", partial(_holder_pages, site, iscis, some), records=())


def _iscis(site: Site, record: Record) -> Iscis:
    identifiers = identifiers_of(record, site.today)
    given = (each.value for each in identifiers.current_and_former if each.authority == "ISCI")
    return Iscis(identifiers.isci or "", [value for value in given if value != identifiers.isci])


def _groups(iscis: dict[Record, Iscis]) -> list[IsilGroup]:
    by_path: dict[str, IsilGroup] = {}

    def group(isci: str) -> IsilGroup:
        parsed = parse_isci(isci)
        assert parsed, "a checked registry has only well-formed ISCIs"
        return by_path.setdefault(path := isci_path(isci), IsilGroup(parsed.isil, path))

    for record, (present, former) in iscis.items():
        if present:
            group(present).present.append(record)
        for isci in former:
            group(isci).former.append((isci, record))
    return list(by_path.values())


def isci_path(isci: str) -> str:
    """The page of the ISIL with which an ISCI begins."""
    return f"isci/{slug(isci[1 : isci.index(']')])}/"


def _holder(site: Site, group: IsilGroup) -> Record | None:
    return site.registry.holder_of({"authority": "ISIL", "value": group.isil})


def _index(site: Site, renderer: Renderer, page: Page) -> Iterator[File]:
    rows = [
        (each.path, each.isil, _holder(site, each), len(each.present), len(each.former))
        for each in page.items
    ]
    yield renderer.page("isci/index.html", page.path, items=rows, pages=page.paths, page=page.number)


def _holder_pages(site: Site, iscis: dict[Record, Iscis], groups: Sequence[IsilGroup]) -> Iterator[File]:
    for renderer in site.renderers:
        pages = _HolderPages(site, renderer, iscis)
        for group in groups:
            yield from pages.files(group)


class _Nearest:
    """The first collection with an ISCI in use along a chain of wholes or successors. Each is walked once."""

    def __init__(self, site: Site, iscis: dict[Record, Iscis], relation: str):
        self._site, self._iscis, self._relation = site, iscis, relation
        self._known: dict[Record | None, Record | None] = {}

    def after(self, record: Record) -> Record | None:
        return next(iter(self._site.entries.related(record, self._relation)), None)

    def with_isci(self, record: Record | None) -> Record | None:
        walked = []
        while record and record not in self._known and (iscis := self._iscis.get(record)):
            self._known[record] = record if iscis.present else None
            if not iscis.present:
                walked.append(record)
                record = self.after(record)
        self._known.update(dict.fromkeys(walked, self._known.get(record)))
        return self._known.get(record)


class _HolderPages:
    def __init__(self, site: Site, renderer: Renderer, iscis: dict[Record, Iscis]):
        self._site, self._renderer, self._iscis = site, renderer, iscis
        self._sort_key = renderer.localizer.sort_key
        self._wholes = _Nearest(site, iscis, "is part of")
        self._heirs = _Nearest(site, iscis, "is replaced by")

    def files(self, group: IsilGroup) -> Iterator[File]:
        about = {"group": group, "holding_party": _holder(self._site, group), "section": "isci"}
        for page in paginated(group.path, [*self._rows(group.present), *self._former(group.former)]):
            former = [item for item in page.items if isinstance(item, FormerIsci)]
            nodes = self._nested([item for item in page.items if not isinstance(item, FormerIsci)])
            yield self._renderer.page(
                "isci/holder.html", page.path, page=page, nodes=nodes, former_iscis=former, **about
            )

    def _former(self, former: list[tuple[str, Record]]) -> Iterator[FormerIsci]:
        for isci, record in sorted(former, key=lambda each: self._sort_key(each[0])):
            heir = self._heirs.with_isci(record)
            yield FormerIsci(isci, record, heir, self._iscis[heir].present if heir else "")

    def _rows(self, held: list[Record]) -> Iterator[tuple[int, Record]]:
        """Each whole comes before its parts. The walk has its own stack, because a chain may be very long."""
        held = sorted(held, key=lambda each: self._sort_key(self._iscis[each].present), reverse=True)
        unseen = set(held)
        parts: dict[Record | None, list[Record]] = defaultdict(list)
        for record in held:
            whole = self._wholes.with_isci(self._wholes.after(record))
            parts[whole if whole in unseen else None].append(record)
        # Relations that have end dates may form a circle, which no walk from the top would reach.
        stack = [(0, record) for record in (*held, *parts[None])]
        while stack:
            depth, record = stack.pop()
            if record in unseen:
                unseen.remove(record)
                yield min(depth, MAX_DEPTH), record
                stack += [(depth + 1, part) for part in parts[record]]

    def _nested(self, rows: list[tuple[int, Record]]) -> list[IsciNode]:
        top: list[IsciNode] = []
        open_rows = [(-1, top)]
        for depth, record in rows:
            while open_rows[-1][0] >= depth:
                open_rows.pop()
            entry = self._site.entries[record]
            node = IsciNode(
                entry,
                self._iscis[record].former,
                (tuple(mandatory_metadata(entry)), tuple(recommended_metadata(entry))),
                [],
            )
            open_rows[-1][1].append(node)
            open_rows.append((depth, node.parts))
        return top
