"""A physical address, with its lines in the order that the country's post uses (Google's address data)."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from i18naddress import load_validation_data

from repertory.model.address_parts import with_parts_resolved
from repertory.model.codes.countries import country_name, region_name
from repertory.model.text import Data, Label, label_text, term_of

_NO_COUNTRY = "%A%n%Z %C"
_NOT_LATIN = re.compile("[\u0370-\u1cff\u3040-\ud7ff]")
_FIELD = re.compile("([^%]*)%([ACDSZ])")
_SELF_EXPLAINING = re.compile("|value|building|street|house name|address line.*|location within building")


class AddressLine(NamedTuple):
    text: str
    role: str = ""
    """The element or the type of part that the line comes from. The text of a `region` may be its code."""

    @property
    def needs_a_label(self) -> bool:
        return not _SELF_EXPLAINING.fullmatch(self.role)

    def __str__(self) -> str:
        if self.role == "region":
            return region_name(self.text) or self.text
        return {"care of": "c/o ", "post office box": "PO Box "}.get(self.role, "") + self.text


@dataclass(frozen=True, slots=True)
class Address:
    """A part that is not given is an empty string."""

    types: Sequence[Label]
    care_of: str
    street_lines: tuple[AddressLine, ...]
    """Free text, the building, the street and any other parts."""
    po_box: str
    district: str
    town: str
    region: str
    """As it was typed: a name or a code."""
    region_code: str
    postcode: str
    country: str
    text_encoding: Label | None

    @property
    def street(self) -> str:
        return ", ".join(line.text for line in self.street_lines)

    @property
    def region_name(self) -> str:
        return self.region and (region_name(self.region) or self.region)

    @property
    def is_postal(self) -> bool:
        """Whether the address is for letters only."""
        types = [label["value"] for label in self.types]
        is_box = bool(self.po_box) and not self.street_lines
        return "street address" not in types and ("postal address" in types or is_box)

    @property
    def lines(self) -> list[AddressLine]:
        """The address as it is written on an envelope, without the country."""
        lines = [AddressLine(self.care_of, "care of")] if self.care_of else []
        return lines + list(_postal_lines(self))

    @property
    def text(self) -> str:
        """The whole address on one line, in English."""
        return ", ".join(filter(None, [*map(str, self.lines), self.country and country_name(self.country)]))


def address_of(typed: Data) -> Address:
    address = with_parts_resolved(typed)
    get = address.get
    return Address(
        types=get("type", ()),
        care_of=get("care_of", ""),
        street_lines=_street_lines(address),
        po_box=get("po_box", ""),
        district=get("district", ""),
        town=get("city", ""),
        region=get("region", ""),
        region_code=get("region_code", ""),
        postcode=get("postal_code", ""),
        country=get("country", ""),
        text_encoding=get("text_encoding"),
    )


def _street_lines(address: Data) -> tuple[AddressLine, ...]:
    lines = [AddressLine(text, "value") for text in address.get("value", "").splitlines() if text]
    lines += [AddressLine(address[name], name) for name in ("building", "street") if name in address]
    if parts := address.get("part"):
        lines += [AddressLine(label_text(part["value"]), term_of(part, "type")) for part in parts]
        lines.sort(key=lambda line: line.role != "location within building")
    return tuple(lines)


def _postal_lines(address: Address) -> Iterator[AddressLine]:
    is_latin = not _NOT_LATIN.search(address.town or address.street)
    region = _postal_region(address, is_latin)
    values = {"C": address.town, "D": address.district, "S": region, "Z": address.postcode}
    near = list(address.street_lines)
    if box := address.po_box:  # "Postfach 12" says already what it is
        near.append(AddressLine(box, "post office box" if box[0].isdigit() else ""))
    for fields in _layout(address.country, is_latin):
        if fields[0][1] == "A":
            yield from near
        elif fields[0][1] == "R":
            if address.region and not region:
                yield AddressLine(address.region, "region")
        elif given := [(separator, values[field]) for separator, field in fields if values[field]]:
            yield AddressLine(given[0][1] + "".join(map("".join, given[1:])))


def _postal_region(address: Address, is_latin: bool) -> str:
    """The region as the post writes it beside the town. It is empty if it needs a line of its own."""
    rules, code = _rules(address.country), address.region_code
    if not address.region or "%S" not in rules.get("fmt", ""):
        return ""
    keys = _region_keys(address.country, is_latin)
    if code[3:] in keys:
        return keys[code[3:]] if address.region == code else address.region
    return "" if code and (keys or address.region == code) else address.region


@cache
def _rules(country: str) -> dict[str, str]:
    with suppress(ValueError):
        return dict(load_validation_data(country)[country])
    return {}


@cache
def _region_keys(country: str, is_latin: bool) -> dict[str, str]:
    """The post's spelling of each region, by the second half of the region's ISO 3166-2 code."""
    rules = _rules(country)
    keys = (is_latin and rules.get("sub_lnames")) or rules.get("sub_keys", "")
    pairs = zip(rules.get("sub_isoids", "").split("~"), keys.split("~"), strict=False)
    # Puerto Rico has no ISO code in the data of the United States, but its key is the same as that code.
    return {code or key: key for code, key in pairs if key and rules.get("sub_isoids")}


@lru_cache(maxsize=1024)
def _layout(country: str, is_latin: bool) -> list[list[tuple[str, str]]]:
    """The fields of each line, each with the punctuation that comes before it.

    The letters are Google's: A street, D district, C town, S region, Z postcode. R is ours, for a region on
    a line of its own. A field that a country's post does not use gets a line too, so that nothing is lost.
    """
    rules = _rules(country)
    pattern = (is_latin and rules.get("lfmt")) or rules.get("fmt") or _NO_COUNTRY
    pattern = re.sub("%[NOX]", "", pattern)
    if "%C" not in pattern:
        pattern = pattern.replace("%A", "%A%n%C" if _is_smallest_first(pattern, is_latin) else "%C%n%A")
    if "%D" not in pattern:
        pattern = pattern.replace("%A", "%A%n%D" if pattern.find("%A") < pattern.find("%C") else "%D%n%A")
    if "%Z" not in pattern:
        pattern = pattern.replace("%C", "%C %Z")
    lines = [_fields(line) for line in pattern.replace("%A", "%n%A%n").split("%n") if _FIELD.search(line)]
    ends_with_postcode = [field for _, field in lines[-1]] == ["Z"]
    lines.insert(len(lines) - ends_with_postcode, [("", "R")])
    return lines


def _is_smallest_first(pattern: str, is_latin: bool) -> bool:
    return is_latin or "%S" not in pattern or pattern.find("%A") < pattern.find("%S")


def _fields(line: str) -> list[tuple[str, str]]:
    """Words in a pattern, such as the `SE-` before a Swedish postcode, are not added to what was typed."""
    return [(re.sub(r"[^\W\d]+-?", "", before) or " ", field) for before, field in _FIELD.findall(line)]
