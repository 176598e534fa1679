"""A location (ISO 2146 13.10) as a directory shows it: an address as the post has it, and links that work."""

import re
from functools import lru_cache
from urllib.parse import quote

from repertory.model.text import Data
from repertory.model.web import is_email, is_web_address
from repertory.publish.pages.record.elements import FORMS, facts, notes, row
from repertory.publish.rendering.escaping import escape
from repertory.publish.rendering.localizer import Wording

_CODE_FOLLOWS_CITY = frozenset(["AU", "CA", "EG", "GB", "IE", "IN", "JP", "KR", "NZ", "PR", "SG", "US", "ZA"])
_LARGEST_FIRST = frozenset(["CN", "JP", "KR", "TW"])
_PHONES = frozenset(["phone", "mobile", "toll-free phone"])
_DIALLED = re.compile(r"\+?[0-9 ()./-]{3,30}")
_SPACING = str.maketrans("", "", " ()./-")
_PLAIN_EMAIL = re.compile(r"[\w.+-]+@[\w-]+(?:\.[\w-]+)+", re.ASCII)


def location(words: Wording, data: Data) -> str:
    """All but its type, which heads it."""
    rows = [
        row(_title(words, each) or words.say("Address"), [_address(words, each)])
        for each in data.get("address", ())
    ]
    by_title: dict[str, list[str]] = {}
    for address in data.get("electronic_address", ()):
        title = _title(words, address) or words.say("Electronic address")
        by_title.setdefault(title, []).append(_electronic(words, address))
    rows += map(row, by_title, by_title.values())
    if point := data.get("coordinates"):
        rows.append(row(words.say("Coordinates"), [words.code(f"{point['latitude']}, {point['longitude']}")]))
    if "spatial_location" in data:
        rows.append(
            row(words.say("Spatial reference"), [words.label(each) for each in data["spatial_location"]])
        )
    if "date_range" in data:
        rows.append(row(words.say("Dates"), [words.date_range(data["date_range"])]))
    if "is_active" in data:
        rows.append(row(words.say("In use"), [FORMS["boolean"](words, data["is_active"])]))
    if "notes" in data:
        rows.append(row(words.say("Notes"), [notes(words, data["notes"])]))
    return facts("".join(rows))


def _title(words: Wording, address: Data) -> str:
    if "type" not in address:
        return ""
    first, *others = address["type"]
    title = words.label(first, True)
    return ", ".join([title, *map(words.label, others)]) if others else title


def _address(words: Wording, address: Data) -> str:
    country = address.get("country")
    lines = [f"{words.say('c/o')} {words.place(address['care_of'], country)}"] if "care_of" in address else []
    if "value" in address:
        lines += [words.place(line, country) for line in address["value"].splitlines()]
    near = [words.place(address[part], country) for part in ("building", "street") if part in address]
    if "part" in address:
        near += [_part(words, part) for part in address["part"]]
    if "po_box" in address:
        near.append(f"{words.say('PO Box')} {words.place(address['po_box'], country)}")
    lines += _in_postal_order(words, address, country, near)
    if country:
        lines.append(_country(words, country))
    layout = (
        f" <small>({words.label(address['text_encoding'])})</small>" if "text_encoding" in address else ""
    )
    return "<br>".join(filter(None, lines)) + layout


def _in_postal_order(words: Wording, address: Data, country: str | None, near: list[str]) -> list[str]:
    district = words.place(address["district"], country) if "district" in address else ""
    city = words.place(address["city"], country) if "city" in address else ""
    code = words.code(address["postal_code"]) if "postal_code" in address else ""
    region = _region(words, address["region"], country) if "region" in address else ""
    if country in _LARGEST_FIRST and address.get("city", "") > "\u3000":
        return [code, f"{region} {city} {district}".strip(), *reversed(near)]
    town = f"{city} {code}" if country in _CODE_FOLLOWS_CITY else f"{code} {city}"
    return [*near, district, town.strip(), region]


@lru_cache(maxsize=1024)
def _country(words: Wording, code: str) -> str:
    return escape(words.country(code))


@lru_cache(maxsize=4096)
def _region(words: Wording, typed: str, country: str | None) -> str:
    """A code is shown by its name."""
    name = words.region(typed)
    return (
        words.place(typed, country) if name == typed else f'<data value="{typed}">{words.code(name)}</data>'
    )


def _part(words: Wording, part: Data) -> str:
    value = words.label(part["value"])
    return f"{words.label(part['type'], capital=True)}: {value}" if "type" in part else value


def _electronic(words: Wording, address: Data) -> str:
    if "value" not in address:
        return "<br>".join([_part(words, part) for part in address["part"]])
    value: str = address["value"]
    if "type" in address and address["type"][0]["value"] in _PHONES and _DIALLED.fullmatch(value):
        # In "+44 (0)20", the nought is not dialled.
        target = "tel:" + (value.replace("(0)", "") if value[0] == "+" else value).translate(_SPACING)
    elif is_web_address(value):
        target = escape(value)
    elif _PLAIN_EMAIL.fullmatch(value):
        target = f"mailto:{value}"
    elif is_email(value):
        target = f"mailto:{quote(value, safe='@+')}"
    else:
        return words.code(value)
    return f'<a href="{target}">{words.code(value)}</a>'
