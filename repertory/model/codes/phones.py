"""The `tel:` addresses (RFC 3966) of the numbers in a typed phone value.

Every address is a whole international number that the text really holds. If there is doubt, there is no link.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import phonenumbers
from phonenumbers import PhoneMetadata, PhoneNumber, PhoneNumberFormat

MAX_LENGTH = 1000
"""A longer text is not searched for numbers."""
MAX_DIGITS = 15
"""E.164 allows no longer number."""
MAX_AREA_CODE = 5
"""A slash or a bracket after this many digits, or fewer, only sets off the area code."""

_LONG_ENOUGH = 8
"""With fewer digits, what follows a number may be only another ending for that number."""
_DIRECT_DIALLING = (43, 49)
"""In Austria and Germany, the digits after a hyphen are dialled as part of the number (DIN 5008)."""
_PLAIN_MARKS = {
    **dict.fromkeys("‐‑‒–—―−ーｰ", "-"),
    **dict.fromkeys("\t·\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u2060\u2066\u2069", " "),
}
_GROUP = r"(?:\d|\( ?\d[\d -]{0,8}\))"
_RUN = re.compile(rf"(?:\(\+ ?\d{{1,3}}\)|(?:\+\+? ?)?{_GROUP})(?:(?:[ .)]{{0,3}}|[ .]*[-/] *){_GROUP})*")
"""Digits, and the marks that may stand inside one number."""
_BREAK = re.compile(r" *[-/] *| *(?=\()|(?<=\d{6}) +| +(?=0)")
"""A place in a run where one number may end."""
_EXTENSION = re.compile(
    r"[ ,;]{0,3}(\()?(?:x|#|ext|extn|extension|extensión|int|interno|poste|anexo|ramal|toestel|wew"
    r"|доб|内線|內線|分机|分機|내선)[ .:=]{0,3}(\d{1,6})(?!\d| ?[-/~〜.] ?\d| \d)(?(1)\)?)",
    re.IGNORECASE,
)
_CONTINUES = re.compile(
    r"-?[A-Za-z]|[^\w\s,;~〜|&(]\d|[_*?…]|\.\.| ?\(?(?i:[ap]\.?m|h|uhr|dw|durchwahl)\b| [A-Z]{3,}$(?<!FAX)"
)
"""What shows that the digits before it are not all of a number, or that some of them are a time of day."""
_INSIDE_A_CODE = re.compile(r"(?:[A-Za-z][-/]|\d[^\s,;|&/)]|[=_@])$")
_DATE_OR_HOURS = re.compile(
    r"\d\d?([-./])\d\d?\1(?:19|20)\d\d|(?:19|20)\d\d([-./])\d\d\2\d\d|(?:19|20)\d\d ?[-/] ?(?:19|20)\d\d"
    r"|[012]?\d\.?[0-5][05] ?- ?[012]\d\.?[0-5][05]"
)


class DialledPart(NamedTuple):
    text: str
    uri: str | None


@lru_cache(maxsize=4096)
def dialled_parts(typed: str, country: str | None) -> tuple[DialledPart, ...]:
    """Splits a text into its numbers and the text around them. `country` is the country of the address."""
    parts = []
    done = 0
    for start, end, uri in _links(_plain(typed), country) if len(typed) <= MAX_LENGTH else ():
        parts += [DialledPart(typed[done:start], None), DialledPart(typed[start:end], uri)]
        done = end
    return tuple(part for part in (*parts, DialledPart(typed[done:], None)) if part.text)


def _plain(typed: str) -> str:
    """The text with ASCII digits and marks. Each character keeps its position."""
    return typed if typed.isascii() and "\t" not in typed else "".join(map(_plain_character, typed))


def _plain_character(character: str) -> str:
    if character.isdecimal():
        return str(unicodedata.decimal(character))
    usual = unicodedata.normalize("NFKC", character)
    return _PLAIN_MARKS.get(character) or (usual if len(usual) == 1 and not usual.isdigit() else character)


def _links(text: str, country: str | None) -> Iterator[tuple[int, int, str]]:
    home = PhoneMetadata.metadata_for_region(country) if country else None
    position = 0
    while run := _RUN.search(text, position):
        position = run.end()
        extension = _EXTENSION.match(text, position)
        if _INSIDE_A_CODE.search(text[: run.start()][-2:]) or (
            not extension and _CONTINUES.match(text, position)
        ):
            continue
        for start, end, number in _numbers_in(run[0], home):
            start, end = run.start() + start, run.start() + end
            uri = "tel:" + phonenumbers.format_number(number, PhoneNumberFormat.E164)
            if extension and end == run.end():
                end = position = extension.end()
                uri += f";ext={extension[2]}"
            yield start, end, uri
        if home and re.search(rf"(?:\+ ?|^00 ?)(?!{home.country_code})\d", run[0]):
            home = None  # A national number that follows a foreign one could belong to either country.


def _numbers_in(run: str, home: PhoneMetadata | None) -> Iterator[tuple[int, int, PhoneNumber]]:
    """The numbers that follow each other from the start of a run, up to the first doubt."""
    start = 0
    while found := _first_number(run[start:], home):
        length, number = found
        if start and len(_national_digits(number)) < _LONG_ENOUGH:
            return
        yield start, start + length, number
        if home and number.country_code != home.country_code:
            home = None
        start = len(run) - len(run[start + length :].lstrip(" -/"))


def _first_number(run: str, home: PhoneMetadata | None) -> tuple[int, PhoneNumber] | None:
    """The number at the start of a run, and its length, if the run can be read in only one way."""
    if not run or _DATE_OR_HOURS.fullmatch(run):
        return None
    readings = [(end, number) for end in _possible_ends(run) if (number := _whole_number(run[:end], home))]
    readings = [(end, number) for end, number in readings if not _goes_on(run[:end], run[end:], number, home)]
    if not readings:
        return None
    end, number = readings[0]
    if readings[1:] and not (re.match(" */", run[end:]) and _begins_with_a_number(run[end:], home)):
        return None
    return (end, number) if _is_one_number(run[:end], number) and _may_follow(run[end:], home) else None


def _possible_ends(run: str) -> list[int]:
    return sorted({found.start() for found in _BREAK.finditer(run[:40])} | {len(run)})


def _goes_on(head: str, rest: str, number: PhoneNumber, home: PhoneMetadata | None) -> bool:
    """Whether the mark after `head` is only spacing, although `head` could be a number by itself."""
    if re.match(r" +0\d{0,3}(?!\d)", rest) and not re.search(r"\d{6}$", head):
        return _whole_number(head + rest, home) is not None
    if not rest.lstrip().startswith("-"):
        return False
    if number.country_code in _DIRECT_DIALLING:
        return not re.search(r"\d[ /]+\d{4,} ?- ?\d+$", head)  # A second hyphen may begin a range.
    return (
        "-" in head and bool(re.fullmatch(r"-\d{3,4}", rest)) and _whole_number(head + rest, home) is not None
    )


def _is_one_number(text: str, number: PhoneNumber) -> bool:
    """False if the text has a mark that usually begins a second ending, as in `960001/2` or `1234567-8`."""
    if number.country_code not in _DIRECT_DIALLING and re.search(r"- *\d$", text):
        return False
    after_mark = re.split(r"[/(]", text)[1:]
    return not after_mark or len(_national_digits(number)) - len(_digits(after_mark[-1])) <= MAX_AREA_CODE


def _may_follow(rest: str, home: PhoneMetadata | None) -> bool:
    """Whether the rest of a run is clearly separate: other endings of the number, or another number."""
    is_ending = re.fullmatch(r"| */.*| *\([^)]*\)|(?: *[-/] *\d+)+", rest)
    return bool(is_ending) or _begins_with_a_number(rest, home)


def _begins_with_a_number(rest: str, home: PhoneMetadata | None) -> bool:
    rest = rest.lstrip(" -/")
    ends = _possible_ends(rest)
    return any(_whole_number(rest[:end], home) for end in ends if len(_digits(rest[:end])) >= _LONG_ENOUGH)


def _whole_number(text: str, home: PhoneMetadata | None) -> PhoneNumber | None:
    digits = _digits(text)
    if not 4 <= len(digits) <= 20:
        return None
    if "+" in text:
        return _complete_number("+" + digits, None)
    if home and (prefix := re.match(home.international_prefix or "00", digits)):
        return _complete_number("+" + digits[prefix.end() :], None)
    if digits.startswith("00"):
        return _complete_number("+" + digits[2:], None)
    if home and (number := _complete_number(digits, home.id)) and _has_area_code(digits, number, home):
        return number if phonenumbers.can_be_internationally_dialled(number) else None
    return None


def _complete_number(digits: str, country: str | None) -> PhoneNumber | None:
    """A number that is in use, or that has the usual form and length, as those reserved for fiction have."""
    try:
        number = phonenumbers.parse(digits, country)
    except phonenumbers.NumberParseException:
        return None
    national = _national_digits(number)
    code = number.country_code or 0
    if len(f"{code}{national}") > MAX_DIGITS:
        return None
    plan = PhoneMetadata.metadata_for_region(phonenumbers.region_code_for_country_code(code))
    usual_length = len(plan.fixed_line.example_number or "") if plan and plan.fixed_line else 8
    if len(national) < min(usual_length, MAX_AREA_CODE + 1) or len(set(national)) == 1:
        return None
    pattern = plan and plan.general_desc and plan.general_desc.national_number_pattern
    is_usual = len(national) == usual_length and pattern and re.fullmatch(pattern, national)
    return number if is_usual or phonenumbers.is_valid_number(number) else None


def _has_area_code(digits: str, number: PhoneNumber, home: PhoneMetadata) -> bool:
    """Without its leading 0, a local number such as Munich's 28638-2322 would be dialled in another town."""
    national = _national_digits(number)
    if digits == (home.national_prefix or "") + national:
        return True
    if digits == national and number.country_code == 1:
        return True
    if not phonenumbers.is_valid_number(number):
        return False
    is_optional = any(each.national_prefix_optional_when_formatting for each in home.number_format)
    if digits == national and is_optional and len(national) >= 10:
        return True
    return digits == _digits(phonenumbers.format_number(number, PhoneNumberFormat.NATIONAL))


def _national_digits(number: PhoneNumber) -> str:
    return phonenumbers.national_significant_number(number)


def _digits(text: str) -> str:
    return re.sub(r"\D", "", text)
