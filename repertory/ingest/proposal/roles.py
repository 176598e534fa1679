"""Assigns a role to each column, such as the name, the town or Monday's hours."""

import re
from dataclasses import dataclass, field

from repertory.ingest.proposal import evidence, headers
from repertory.ingest.proposal.evidence import SampledColumn
from repertory.ingest.tables.table import Table
from repertory.source.cells import calendar_words, hours

PERSONAL_DATA_REASON = "looks like people's names, or is about a person"
_COLLECTION_ROLES = {"dates", "extent", "rights", "isci", "language"}
_NEEDS_NO_PLAIN_HEADER = {
    "isil",
    "former_isil",
    "isci",
    "ror",
    "wikidata",
    "email",
    "phone",
    "fax",
    "postal_code",
}


@dataclass
class ColumnRoles:
    roles: dict[str, SampledColumn] = field(default_factory=dict)
    names: dict[str, SampledColumn] = field(default_factory=dict)
    """The name columns that state their language, by that language."""
    days: dict[tuple[int, ...], list[SampledColumn]] = field(default_factory=dict)
    """For each group of days, either one column of hours or two columns of opening and closing times."""
    unassigned: list[SampledColumn] = field(default_factory=list)
    left_out: dict[str, str] = field(default_factory=dict)
    guesses: list[str] = field(default_factory=list)

    def take(self, role: str, column: SampledColumn) -> None:
        self.roles[role] = column
        self.unassigned.remove(column)

    def leave_out(self, column: SampledColumn, reason: str) -> None:
        self.left_out[column.header] = reason
        self.unassigned.remove(column)

    @property
    def is_of_collections(self) -> bool:
        return "title" in self.roles


def assign_roles(table: Table) -> ColumnRoles:
    columns = [
        SampledColumn(header, at, table.cells(at)) for at, header in enumerate(table.columns) if header
    ]
    assigned = ColumnRoles(unassigned=list(columns))
    for step in (
        _leave_out_people,
        _geojson,
        _weekdays,
        _names,
        _by_header,
        _by_values,
        _unnamed_coordinates,
    ):
        step(assigned)
    for column in list(assigned.unassigned):
        assigned.leave_out(column, _reason_left_out(column, assigned))
    order = [column.header for column in columns]
    assigned.left_out = {header: assigned.left_out[header] for header in order if header in assigned.left_out}
    return assigned


def _leave_out_people(assigned: ColumnRoles) -> None:
    for column in list(assigned.unassigned):
        meant = [meaning.role for meaning in headers.meanings(column.header)[:1]]
        is_a_place = meant and meant[0] in ("street", "street_2", "city", "district", "title")
        if headers.has_any(column.header, "people") or (not is_a_place and evidence.names_people(column)):
            assigned.leave_out(column, PERSONAL_DATA_REASON)
        elif not column.filled:
            assigned.leave_out(column, "is empty")


def _geojson(assigned: ColumnRoles) -> None:
    """RFC 7946 3.1.1: the longitude comes first. Other numbered paths only repeat their list."""
    by_header = {column.header: column for column in assigned.unassigned}
    for header, column in by_header.items():
        pair = [by_header.get(f"{header}.{position}") for position in (0, 1)]
        if header.endswith("coordinates") and pair[0] and pair[1] and "latitude" not in assigned.roles:
            kind = by_header.get(header.removesuffix("coordinates") + "type")
            if kind and "Point" in kind.filled:
                assigned.take("longitude", pair[0])
                assigned.take("latitude", pair[1])
                assigned.unassigned.remove(column)
    for column in list(assigned.unassigned):
        whole = re.sub(r"\.\d(?=\.|$)", "", column.header)
        if (whole != column.header and whole in by_header) or set(column.filled) <= {"Feature", "Point"}:
            assigned.unassigned.remove(column)


def _weekdays(assigned: ColumnRoles) -> None:
    names = calendar_words.days(
        calendar_words.language_of_days(column.header for column in assigned.unassigned)
    )
    found: dict[tuple[int, ...], list[SampledColumn]] = {}
    for column in assigned.unassigned:
        text = re.sub(r"[\W_]+", " ", re.sub("(?<=[a-z])(?=[A-Z])", " ", column.header)).lower()
        named = [
            name for name in names if name in (text if name > "\u3000" and len(name) > 1 else text.split())
        ]
        if named and not ("unstaffed" in text and names[named[0]] in found):
            days = sorted({day for name in named for day in names[name]})
            is_run = len(days) == 2 and not re.search(r"&|/|,|\b(and|und|et)\b", column.header)
            found.setdefault(tuple(range(days[0], days[-1] + 1) if is_run else days), []).append(column)
    for run, columns in found.items():
        if chosen := _hours_columns(columns):
            assigned.days[run] = chosen
            assigned.unassigned = [column for column in assigned.unassigned if column not in chosen]


def _hours_columns(columns: list[SampledColumn]) -> list[SampledColumn]:
    if whole := [
        column for column in columns if column.share(lambda text: hours.of_a_day(text).values) > 0.6
    ]:
        return whole[:1]
    times = [
        column for column in columns if column.share(re.compile(r"\d{1,2}([:.h]|\s?[apAP])").match) > 0.3
    ]
    closes = [column for column in times if headers.has_any(column.header, "closes")]
    opens = [column for column in times if column not in closes and headers.has_any(column.header, "opens")]
    return [opens[0], closes[0]] if opens and closes else []


def _names(assigned: ColumnRoles) -> None:
    best = {column: headers.meanings(column.header)[:1] for column in assigned.unassigned}
    meant = {
        meaning.role for meanings in best.values() for meaning in meanings if meaning.strength > headers.LOOSE
    }
    titles = [column for column, found in best.items() if found and found[0].role == "title"]
    titles = [column for column in titles if _strength(column, "title") > headers.LOOSE]
    if titles and meant & _COLLECTION_ROLES - {"language"} and not meant & {"street", "postal_code", "phone"}:
        assigned.take("title", titles[0])
        return
    scores = {column: score for column in assigned.unassigned if (score := _name_score(column)) >= 1}
    for column in sorted(scores, key=scores.__getitem__, reverse=True):
        language = headers.language_of_name(column.header)
        if language and language not in assigned.names and _strength(column, "name"):
            assigned.names[language] = column
            assigned.unassigned.remove(column)
        elif "name" not in assigned.roles and (
            not assigned.names or _strength(column, "name") > headers.LOOSE
        ):
            assigned.take("name", column)
    assigned.names = dict(
        sorted(assigned.names.items(), key=lambda named: ("-" in named[0], named[0] == "eng", named[0]))
    )


def _strength(column: SampledColumn, role: str) -> int:
    return next((meaning.strength for meaning in headers.meanings(column.header) if meaning.role == role), 0)


def _name_score(column: SampledColumn) -> float:
    """Score both the header (such as "Name") and the values, which should be varied names of institutions."""
    meanings = headers.meanings(column.header)
    is_other = meanings and meanings[0].role not in ("name", "title") and meanings[0].strength > headers.LOOSE
    if is_other or column.share(evidence.has_words) < 0.5 or column.share(lambda text: len(text) > 150) > 0.3:
        return 0
    by_header: float = min(max(_strength(column, "name"), _strength(column, "title")), headers.PLAIN)
    if by_header and headers.language_of_name(column.header):
        by_header = headers.PLAIN
    by_header += 0.5 if _strength(column, "name") == headers.EXACT else 0
    fullness = len(column.filled) / len(column.cells)
    return (
        (by_header + 2 * evidence.names_institutions(column))
        * (0.5 + column.variety / 2)
        * (0.5 + fullness / 2)
    )


def _by_header(assigned: ColumnRoles) -> None:
    candidates = [
        (position, -meaning.strength, meaning.rank, column.header, meaning, column)
        for column in assigned.unassigned
        for position, meaning in enumerate(headers.meanings(column.header)[:2])
        if position == 0 or meaning.strength > headers.LOOSE
    ]
    for *_, meaning, column in sorted(candidates, key=lambda candidate: candidate[:4]):
        is_open = column in assigned.unassigned and meaning.role not in (*assigned.roles, "name", "title")
        if is_open and _suits(column, meaning, assigned):
            assigned.take(meaning.role, column)


def _suits(column: SampledColumn, meaning: headers.HeaderMeaning, assigned: ColumnRoles) -> bool:
    if meaning.role in _COLLECTION_ROLES and not assigned.is_of_collections:
        return False
    if meaning.strength == headers.LOOSE and meaning.role not in _NEEDS_NO_PLAIN_HEADER:
        return False
    if meaning.role == "house_number" and not any(
        _strength(c, "street") for c in (*assigned.unassigned, *assigned.roles.values())
    ):
        return False
    if meaning.role == "code" and (column.variety < 0.9 or _is_row_numbers(column)):
        return False
    if meaning.role in ("code", "website") and evidence.role_by_values(column) not in (None, meaning.role):
        return False
    return evidence.fits(column, meaning.role)


def _is_row_numbers(column: SampledColumn) -> bool:
    """Row numbers (1, 2, 3) are not identifiers, because next year's list will be numbered differently."""
    numbers = {int(cell) for cell in column.filled if cell.isdecimal() and len(cell) < 8}
    return len(numbers) == len(column.filled) and max(numbers) <= len(numbers)


def _by_values(assigned: ColumnRoles) -> None:
    for column in list(assigned.unassigned):
        if (role := evidence.role_by_values(column)) and role not in assigned.roles:
            assigned.take(role, column)
            assigned.guesses.append(f'"{column.header}" is used as {role} because of its values.')


def _unnamed_coordinates(assigned: ColumnRoles) -> None:
    angles = [column for column in assigned.unassigned if column.share(evidence.is_an_angle) >= 0.8]
    missing = [role for role in ("latitude", "longitude") if role not in assigned.roles]
    if len(angles) != len(missing) or "coordinates" in assigned.roles:
        return
    if len(angles) == 2 and not evidence.fits(angles[0], "latitude"):
        angles.reverse()
    for role, column in zip(missing, angles, strict=True):
        assigned.take(role, column)
        assigned.guesses.append(
            f'"{column.header}" is used as {role} because of its values. Check this in the map.'
        )


def _reason_left_out(column: SampledColumn, assigned: ColumnRoles) -> str:
    for meaning in headers.meanings(column.header)[:1]:
        if meaning.strength > headers.LOOSE and meaning.role in assigned.roles:
            return f'"{assigned.roles[meaning.role].header}" is used instead'
    return "not recognized"
