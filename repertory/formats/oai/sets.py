"""The OAI-PMH sets: by class, by country and by the holder in an ISCI."""

from collections.abc import Iterable

from repertory.entries.edition import Edition
from repertory.entries.entry import Entry
from repertory.entries.identifiers import identifiers_of
from repertory.model.codes.countries import country_name
from repertory.model.codes.identifiers import parse_isci
from repertory.model.record import FOLDERS
from repertory.model.slug import slug
from repertory.model.text import choose


def sets_of(entry: Entry) -> list[str]:
    countries = sorted({f"country:{each.country}" for each in entry.place.addresses if each.country})
    isci = parse_isci(entry.identifiers.isci or "")
    return [f"class:{entry.cls}", *countries, *([f"isci:{slug(isci.isil)}"] if isci else ())]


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
