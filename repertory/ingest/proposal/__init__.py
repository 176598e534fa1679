"""Proposes a map for a table that has none. The map is text that a person can edit."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from babel.core import get_global

from repertory.ingest.proposal import evidence, headers
from repertory.ingest.proposal.evidence import SampledColumn
from repertory.ingest.proposal.roles import ColumnRoles, assign_roles
from repertory.ingest.tables import Dialect
from repertory.ingest.tables.table import Table
from repertory.model.finding import InputError
from repertory.source.cells.hours import day_runs

_AUTHORITIES = {"isil": "ISIL", "isci": "ISCI", "isni": "ISNI", "ror": "ROR", "wikidata": "Wikidata"}
_AUTHORITIES |= {"gnd": "GND", "viaf": "VIAF"}
_NUMBER_FIRST = {"FR", "GB", "IE", "US", "CA", "AU", "NZ", "LU"}
_INTRODUCTION = """\
# This map was proposed by `repertory import`. It is a record with {column} in place of values.
# You can edit it and import again. The records are then updated, and people's edits in them are kept.
# Columns that the map does not use are never published.
"""


class Proposal(NamedTuple):
    text: str
    left_out: dict[str, str]
    """The reason why each unused column was left out."""
    guesses: list[str]


def propose(table: Table, source: str, dialect: Dialect) -> Proposal:
    """`source` is a plain name for the list. It becomes the authority of the list's own codes."""
    assigned = assign_roles(table)
    if not assigned.names and not {"name", "title"} & assigned.roles.keys():
        listed = ", ".join(f'"{column}"' for column in table.columns[:30] if column)
        raise InputError(
            f"No column looks like the names of institutions or collections. The headers are {listed} "
            f'(read as {table.read_as}). Change one header to "Name", '
            f"or write a map and give it with --map:\n"
            '  party:\n    name: "{the header}"'
        )
    settings = {name: value for name, value in vars(dialect).items() if value}
    body = _lines(settings | _MapBuilder(assigned, source).as_map(), "")
    guesses = "".join(f"# {guess}\n" for guess in assigned.guesses)
    left_out = "".join(f"#   {{{column}}}: {reason}\n" for column, reason in assigned.left_out.items())
    text = _INTRODUCTION + guesses + "".join(body) + (f"\n# Left out:\n{left_out}" if left_out else "")
    return Proposal(text, assigned.left_out, assigned.guesses)


def _slot(column: SampledColumn | None) -> str:
    return "{" + re.sub("[{}]", "", column.header) + "}" if column else ""


class _MapBuilder:
    def __init__(self, assigned: ColumnRoles, source: str) -> None:
        self.assigned, self.source, self.roles = assigned, source, assigned.roles
        self.named = self.roles.get("title") or self.roles.get("name") or next(iter(assigned.names.values()))
        self.identifying = next(
            (self.roles[r] for r in ("isil", "wikidata", "code") if self._identifies(r)), None
        )
        self.country = self.slot("country") or self._country()

    def slot(self, role: str) -> str:
        return _slot(self.roles.get(role))

    def as_map(self) -> dict[str, Any]:
        repeats = self.identifying is not None and self.identifying.variety < 0.98
        parent = {"key": self.slot("parent"), "name": self.slot("parent")}
        if self.assigned.is_of_collections:
            patterns: dict[str, Any] = {"party": parent, "collection": self._collection()}
        else:
            patterns = {"party": [parent, self._party()], "service": self._service()}
        return dict(
            _pruned(
                {
                    "merge": "true" if repeats else "",
                    **patterns,
                    "columns": self._columns(),
                    "empty": self._empty_marks(),
                }
            )
        )

    def _identifies(self, role: str) -> bool:
        """A column identifies rows if nearly every row has a value, and rows with one value have one name."""
        column = self.roles.get(role)
        if column is None or len(column.filled) < 0.95 * len(column.cells):
            return False
        pairs = {pair for pair in zip(column.cells, self.named.cells, strict=True) if pair[0]}
        return len(pairs) == len({code for code, _ in pairs})

    def _country(self) -> str:
        found = evidence.country_of(self.roles)
        if not found or not {"street", "city", "region", "postal_code"} & self.roles.keys():
            return ""
        self.assigned.guesses.append(f"The country is assumed to be {found[0]}, because of {found[1]}.")
        return found[0]

    def _key(self) -> str:
        if self.identifying and not all(map(str.isdecimal, self.identifying.sample)):
            return _slot(self.identifying)
        name = _slot(self.assigned.names.get("eng", self.named))
        place = next(
            (role for role in ("city", "parent", "district", "postal_code") if role in self.roles), ""
        )
        return f"{name} {self.slot(place)}".strip()

    def _common(self) -> dict[str, Any]:
        by_language = {language: _slot(column) for language, column in self.assigned.names.items()}
        other = {"other_name": "alternative", "acronym": "acronym"}
        names = [self.slot("title") or self.slot("name"), by_language]
        names += [
            {"value": self.slot(role), "role": term} for role, term in other.items() if role in self.roles
        ]
        if "former_name" in self.roles:
            names.append({"value": self.slot("former_name"), "role": "former", "is_active": "false"})
        return {"key": self._key(), "name": names, "identifier": list(self._identifiers())}

    def _identifiers(self) -> Iterator[dict[str, str]]:
        for role, authority in _AUTHORITIES.items():
            if role in self.roles:
                yield {"authority": authority, "value": self.slot(role)}
        if "former_isil" in self.roles:
            yield {"authority": "ISIL", "value": self.slot("former_isil"), "is_active": "false"}
        if "code" in self.roles:
            # "ID" 17 in two different lists is not the same library.
            header = re.sub("[{}]", "", self.roles["code"].header)
            is_vague = headers.words(header).strip() in headers.listed("vague_codes")
            yield {
                "authority": f"{header} in {self.source}" if is_vague else header,
                "value": self.slot("code"),
            }

    def _party(self) -> dict[str, Any]:
        return self._common() | {
            "type": ["group", self.slot("type")] if "type" in self.roles else "",
            "description": self.slot("description"),
            "subject": self.slot("subject"),
            "date_range": {"start": self.slot("opened"), "end": self.slot("closed")},
            "location": self._location(),
            "relation": self._relation("is part of", self.slot("parent")),
        }

    def _collection(self) -> dict[str, Any]:
        described = {"description": "brief", "extent": "extent"}
        return self._common() | {
            "type": self.slot("type"),
            "description": [
                {"role": term, "value": self.slot(r)} for r, term in described.items() if self.slot(r)
            ],
            "subject": self.slot("subject"),
            "language": self.slot("language"),
            "rights": self.slot("rights"),
            "collection_profile": {"date_range": self.slot("dates")},
            "info_pointer": self.slot("website"),
            "location": self._location() | {"website": ""},
            "relation": self._relation("is owned by", self.slot("parent")),
        }

    def _location(self) -> dict[str, Any]:
        street = [self.slot("street"), self.slot("house_number")][
            :: -1 if self.country in _NUMBER_FIRST else 1
        ]
        lines = (" ".join(street).strip(), self.slot("street_2"), self.slot("street_3"))
        address = {"street": ", ".join(filter(None, lines))}
        address |= {role: self.slot(role) for role in ("district", "city", "region", "postal_code")}
        angles = {role: self.slot(role) for role in ("latitude", "longitude")}
        return {
            "address": address | {"country": self.country},
            "coordinates": angles if all(angles.values()) else self.slot("coordinates"),
            **{role: self.slot(role) for role in ("website", "email", "phone", "fax")},
        }

    def _service(self) -> dict[str, Any]:
        days = sorted(self.assigned.days.items())
        hours = [{"day": day_runs(list(run)), "open": "-".join(map(_slot, columns))} for run, columns in days]
        if not hours and "hours" not in self.roles:
            return {}
        zones = get_global("territory_zones").get(self.country, ())
        return {
            "key": f"{self._key()} visits",
            "name": f"Visiting {_slot(self.named)}",
            "date_range": {"end": self.slot("closed")},
            "service_times": {
                "time_zone": zones[0] if len(zones) == 1 else "",
                "hours": hours or self.slot("hours"),
            },
            "relation": self._relation("is managed by", self._key()),
        }

    def _relation(self, type_: str, target: str) -> dict[str, str]:
        return {"type": type_, "target": target} if target else {}

    def _columns(self) -> dict[str, Any]:
        """Wikidata items are often given as URLs. Only the last part makes a readable key."""
        column = self.roles.get("wikidata")
        starts = {cell.rpartition("Q")[0] for cell in column.filled} if column else set()
        return {column.header: {"strip": starts.pop()}} if column and len(starts) == 1 else {}

    def _empty_marks(self) -> list[str]:
        marks = set(headers.listed("empty"))
        cells = Counter(
            cell for role, column in self.roles.items() if role != "country" for cell in column.cells
        )
        namibia = {"NA"} if "country" in self.roles else set()
        return sorted(cell for cell in cells if cell.lower() in marks and cell not in namibia)


def _pruned(value: Any, name: str = "") -> Any:
    """Remove empty values, and replace a list of one item with that item."""
    if isinstance(value, dict):
        return {key: kept for key, member in value.items() if (kept := _pruned(member, key))}
    if isinstance(value, list):
        items = [kept for item in value if (kept := _pruned(item))]
        return items[0] if len(items) == 1 and name != "empty" else items
    return value


def _lines(mapping: dict[str, Any], indent: str) -> Iterator[str]:
    for name, value in mapping.items():
        short, is_a_pattern = _flow(value), not indent and isinstance(value, dict)
        if isinstance(value, str) or (len(short) < 70 and not is_a_pattern):
            yield f"{indent}{_flow(name)}: {short}\n"
            continue
        yield f"{indent}{_flow(name)}:\n"
        if isinstance(value, dict):
            yield from _lines(value, indent + "  ")
        else:
            yield from (line for item in value for line in _item(item, indent + "  "))


def _item(item: Any, indent: str) -> list[str]:
    if not isinstance(item, dict) or len(_flow(item)) < 90:
        return [f"{indent}- {_flow(item)}\n"]
    first, *rest = _lines(item, indent + "  ")
    return [f"{indent}- {first.lstrip()}", *rest]


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(name)}: {_flow(member)}" for name, member in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    is_plain = re.fullmatch(r"[A-Za-z][A-Za-z/_ -]*[A-Za-z]", value) and value.lower() not in ("no", "null")
    return str(value) if is_plain else json.dumps(value, ensure_ascii=False)
