"""Works out the role of a column from its values."""

import re
from collections import Counter
from collections.abc import Callable
from functools import cached_property

from repertory.ingest.proposal import headers
from repertory.model.codes.countries import country_code, region_name, region_named
from repertory.model.codes.identifiers import has_form, isil_fault, parse_isci
from repertory.source.cells import codes, contacts, coordinates, dates, hours
from repertory.source.cells.text import clean

_SAMPLE = 200
_LISTED_BY_REGION = (
    "AR",
    "AT",
    "AU",
    "BR",
    "CA",
    "CH",
    "CN",
    "DE",
    "ES",
    "FR",
    "IT",
    "JP",
    "KR",
    "MX",
    "PL",
    "US",
)
_NOT_OF_A_COUNTRY = {"EU", "IO", "TV", "ME", "LY", "FM", "CC", "TK", "WS", "CO"}


class SampledColumn:
    def __init__(self, header: str, position: int, cells: list[str]) -> None:
        self.header, self.position = header, position
        self.cells = [cell.strip() for cell in cells]

    @cached_property
    def filled(self) -> list[str]:
        empty = {"", *headers.listed("empty")}
        return [cell for cell in self.cells if cell.lower() not in empty or cell == "NA"]

    @cached_property
    def sample(self) -> list[str]:
        """The sample is spread over the sorted values, so that the order of the rows does not matter."""
        spread = sorted(self.filled)[:: len(self.filled) // _SAMPLE + 1]
        return [text for cell in spread for text in clean(cell[:1000]).values]

    @property
    def variety(self) -> float:
        return len(set(self.filled)) / max(len(self.filled), 1)

    def share(self, test: Callable[[str], object]) -> float:
        return sum(bool(test(text)) for text in self.sample) / max(len(self.sample), 1)


def _is_isil(text: str) -> bool:
    return (
        isil_fault(text) is None
        and not region_name(text)
        and bool(re.match("[A-Za-z]{2}-|OCLC-|ZDB-|EUR-", text))
    )


def has_words(text: str) -> bool:
    return re.search(r"[^\W\d_]", text) is not None and "://" not in text and not contacts.emails(text).values


def _is_prose(text: str) -> bool:
    return has_words(text) and text.lower() not in ("yes", "no", "true", "false", "oui", "non", "ja", "nein")


_FITS: dict[str, Callable[[str], object]] = {
    "isil": lambda text: isil_fault(text.split()[0]) is None,
    "former_isil": lambda text: isil_fault(text.split()[0]) is None,
    "isci": parse_isci,
    "isni": lambda text: has_form("ISNI", text),
    "ror": lambda text: has_form("ROR", text),
    "wikidata": lambda text: has_form("Wikidata", text),
    "gnd": lambda text: re.search(r"\d{3}", text),
    "viaf": lambda text: re.search(r"\d{3}", text),
    "code": lambda text: len(text) < 60 and re.search(r"\d|^[\w-]+$", text),
    "postal_code": lambda text: len(text) < 12 and re.search(r"\d", text),
    "house_number": lambda text: re.match(r"\d", text),
    "country": lambda text: codes.country(text).values,
    "language": lambda text: codes.languages(text).values,
    "latitude": lambda text: coordinates.latitude(text).values,
    "longitude": lambda text: coordinates.longitude(text).values,
    "coordinates": lambda text: coordinates.point(text).values,
    "website": lambda text: contacts.websites(text).values,
    "email": lambda text: contacts.emails(text).values,
    "phone": lambda text: contacts.phones(text).values,
    "fax": lambda text: contacts.phones(text).values,
    "hours": lambda text: hours.of_a_week(text).values or re.search(r"\d\D+\d", text),
    "opened": lambda text: dates.date(text).values,
    "closed": lambda text: dates.date(text).values,
    "dates": lambda text: dates.date_ranges(text).values,
    "extent": bool,
    "type": lambda text: _is_prose(text) and not re.fullmatch(r"[A-Z\d-]{1,4}|/.*", text),
}
# These values can be recognized without a header.
_RECOGNIZABLE: dict[str, Callable[[str], object]] = {
    "isci": lambda text: (isci := parse_isci(text)) and _is_isil(isci.isil),
    "isil": _is_isil,
    "wikidata": lambda text: "wikidata.org/" in text and has_form("Wikidata", text),
    "ror": lambda text: "ror.org/" in text and has_form("ROR", text),
    "email": _FITS["email"],
    "website": lambda text: (
        re.match("https?://|www[.]", text) and not re.search(r"\.(jpe?g|png|gif|svg)$", text)
    ),
    "coordinates": lambda text: len(re.findall(r"\d[.,]\d{3}", text)) == 2 and coordinates.point(text).values,
    "hours": lambda text: re.search(r"\d", text) and hours.of_a_week(text).values,
    "phone": lambda text: re.fullmatch(r"\+\d[\d ()/.-]{7,}", text) and not is_an_angle(text),
}


def fits(column: SampledColumn, role: str) -> bool:
    least = 0.25 if role in ("website", "email") else 0.5
    return column.share(_FITS.get(role, _is_prose)) >= least


def is_recognizable(column: SampledColumn, role: str) -> bool:
    return role in _RECOGNIZABLE and column.share(_RECOGNIZABLE[role]) >= 0.8


def role_by_values(column: SampledColumn) -> str | None:
    if column.variety < 0.2:
        return None
    return next((role for role in _RECOGNIZABLE if is_recognizable(column, role)), None)


def is_an_angle(text: str) -> bool:
    return bool(re.fullmatch(r"[-+−]?\d{1,3}[.,]\d{3,}", text) and coordinates.longitude(text).values)


def names_institutions(column: SampledColumn) -> float:
    marks = re.compile("|".join(headers.words(mark).strip() for mark in headers.listed("institutions")))
    return column.share(lambda text: has_words(text) and marks.search(headers.words(text[:200])))


def names_people(column: SampledColumn) -> bool:
    given = set(headers.listed("given_names"))

    def is_a_person(text: str) -> bool:
        parts = headers.words(text.rpartition(",")[2][:100]).split()
        return (
            2 <= len(text.split()) <= 4 and bool(parts) and parts[0] in given and not re.search(r"\d", text)
        )

    return column.share(is_a_person) >= 0.4 and names_institutions(column) < 0.2


def country_of(roles: dict[str, SampledColumn]) -> tuple[str, str] | None:
    """Return the country that the whole list clearly belongs to, and the evidence for it."""
    if "isil" in roles:
        code = _nearly_all([isil.partition("-")[0].upper() for isil in roles["isil"].filled], 0.99)
        return (code, "the ISILs") if code else None
    hosts = [cell for role in ("website", "email") if role in roles for cell in roles[role].filled]
    endings = [found[1].upper() for host in hosts if (found := re.search(r"\.([a-zA-Z]{2})(?:/|>|$)", host))]
    endings = [code.replace("UK", "GB") for code in endings if code not in _NOT_OF_A_COUNTRY]
    if 2 * len(endings) > len(hosts) > 2 and (code := _nearly_all(endings, 0.98)):
        return code, "the web and e-mail addresses"
    return _by_regions(roles["region"]) if "region" in roles else None


def _by_regions(column: SampledColumn) -> tuple[str, str] | None:
    regions = {text for text in column.sample if has_words(text)}
    fitting = [
        country
        for country in _LISTED_BY_REGION
        if regions and sum(not region_named(region, country) for region in regions) <= 0.1 * len(regions)
    ]
    return (fitting[0], "the regions") if len(fitting) == 1 else None


def _nearly_all(codes_: list[str], share: float) -> str | None:
    common = Counter(codes_).most_common(1)
    return country_code(common[0][0]) if common and common[0][1] >= share * len(codes_) else None
