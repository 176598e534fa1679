"""The OAI-PMH sets: by class, by country and by the holder in an ISCI."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from repertory.entries.builder import Entries
from repertory.entries.edition import Edition, day_of
from repertory.entries.entry import Entry
from repertory.entries.identifiers import identifiers_of
from repertory.entries.status import is_withdrawn
from repertory.formats.oai.identifiers import FormerIdentifier
from repertory.model.codes.countries import country_name
from repertory.model.codes.identifiers import parse_isci
from repertory.model.history import History
from repertory.model.record import FOLDERS
from repertory.model.registry import Registry
from repertory.model.slug import slug
from repertory.model.text import choose


def sets_of(entry: Entry) -> list[str]:
    countries = sorted({f"country:{each.country}" for each in entry.place.addresses if each.country})
    isci = parse_isci(entry.identifiers.isci or "")
    return [f"class:{entry.cls}", *countries, *([f"isci:{slug(isci.isil)}"] if isci else ())]


def former_sets(edition: Edition, formers: Sequence[FormerIdentifier]) -> list[tuple[str, ...]]:
    """The sets that each was in. A country may have been inherited, so the history is replayed."""
    changes, ending = edition.history.changes, defaultdict(list)
    for former in formers:
        ending[former.position - _is_withdrawal(edition, former)].append(former)
    first = min(ending, default=0)
    before = History(changes[:first], 0).records()
    registry, found = Registry(edition.settings, before), {}
    for position in range(first, max(ending, default=-1) + 1):
        if position in ending:
            registry.set_day(day := min(day_of(changes[position].time), edition.today))
            entries = Entries(registry, day)
            for former in ending[position]:
                record = registry.get(former.record.key)
                known = entries if record else Entries(Registry(edition.settings, [former.record]), day)
                found[former.identifier] = tuple(sets_of(known[record or former.record]))
        for key, version in changes[position].records.items():
            registry.replace(key, version)
    return [found[former.identifier] for former in formers]


def _is_withdrawal(edition: Edition, former: FormerIdentifier) -> bool:
    """The change before such a deletion adds the withdrawn version, which was never in any set."""
    added = edition.history.changes[former.position - 1].records.values()
    return former.record in added and is_withdrawn(former.record)


def set_names(edition: Edition, specs: Iterable[str]) -> dict[str, str]:
    names = {f"class:{cls}": folder.capitalize() for cls, folder in FOLDERS.items()}
    names |= {spec: country_name(spec.partition(":")[2]) for spec in specs if spec.startswith("country:")}
    collections = (record for record in edition.registry.records if record.cls == "collection")
    iscis = (parse_isci(identifiers_of(record, edition.today).isci or "") for record in collections)
    for isil in sorted({isci.isil for isci in iscis if isci}):
        holder = edition.registry.holder_of({"authority": "ISIL", "value": isil})
        name = holder and choose(edition.entries.summary(holder).name, [edition.settings.text_language])
        names[f"isci:{slug(isil)}"] = f"{name['value']} ({isil})" if name else isil
    return names
