"""Parses dates and periods in free text, such as 1 March 1902, c. 1868-1895, 1880s or 2011/10/1 0:00:00."""

import datetime
import re
from collections.abc import Iterable
from typing import NamedTuple

from repertory.model.dates import is_date
from repertory.model.finding import InputError
from repertory.model.pasted import narrow
from repertory.source.cells.calendar_words import month
from repertory.source.cells.numbers import without_exponent
from repertory.source.cells.parsed_cell import ParsedCell, unreadable
from repertory.source.cells.text import one_line

ORDERS = ("day-first", "month-first")

_NUMERIC = re.compile(r"(?<![\d./-])(\d{1,2})([./-]) ?(\d{1,2})\2 ?(\d{4})(?!\d)")
_MOMENT = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:Z|[-+]\d\d:\d\d)")
_TIME = re.compile(
    r"(?<=\d)[ t]\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?(?: ?(?:z|utc|gmt|[-+]\d\d:?\d\d))?(?![\d])"
)
_ROUGHLY = re.compile(
    r"(?<![^\W\d])(?:circa|approx|about|around|vers|um|ca|c)\.? ?(?![^\W\d])|[\[\]?頃]|^~(?= ?\d+$)"
)
_ASIDE = re.compile(r"\([^()]*\)|,? (?:bulk|mainly|predominant)\b.*| and undated.*")
_UNTIL = re.compile(r" ?(?:-+|/|~|〜|\.\.+|から|至) ?| (?:to|until|till|bis|à|au?|al|tot|do) ")
_FROM = re.compile(r"(?:from|von|de|du|dal|van|od|between) (?=.*\d\D+\d)")
_SINCE = re.compile(r"(?:since|from|after|seit|ab|depuis|dal|desde|sinds|od) (.+)|(.+) onwards?")
_BEFORE = re.compile(r"(?:until|till|to|before|bis|jusqu'en|hasta|fino al|tot) (.+)")
_STILL = {"", "present", "date", "now", "current", "ongoing", "today", "heute", "oggi", "現在"}
_ERAS = {"明治": 1867, "大正": 1911, "昭和": 1925, "平成": 1988, "令和": 2018}
_CENTURY = r"(?:(?:early|mid|late)[- ])?(\d{1,2})(?:st|nd|rd|th|\.|e)"
_OF_YEARS = r" ?(?:century|centuries|cent\.?|jh\.?|jahrhundert|siècle)"
_WORD = r"([^\W\d_]{3,})\.?"
_DAY = r"(\d{1,2})(?:st|nd|rd|th|er|o|\.)?"


class _Period(NamedTuple):
    start: str
    end: str
    is_exact: bool = True


def order_of(cells: Iterable[str], column: str) -> str:
    """Uses a column's other dates to decide whether 01/02/2024 has the day or the month first."""
    found = [match for cell in cells for match in _NUMERIC.finditer(narrow(cell))]
    day_first = [match[0] for match in found if int(match[1]) > 12 >= int(match[3])]
    month_first = [match[0] for match in found if int(match[3]) > 12 >= int(match[1])]
    if bool(day_first) != bool(month_first):
        return ORDERS[bool(month_first)]
    # Dates that are separated by points never have the month first.
    unsure = [match[0] for match in found if match[2] != "." and 12 >= int(match[1]) != int(match[3]) <= 12]
    if not unsure and not day_first:
        return ORDERS[0]
    cause = (
        f'has both "{day_first[0]}" and "{month_first[0]}"'
        if day_first
        else f'has dates such as "{unsure[0]}"'
    )
    raise InputError(
        f'Column "{column}" {cause}: is the day or the month first? Say which with --date-order day-first or '
        "--date-order month-first, or with date_order: in the map."
    )


def date(text: str, order: str = ORDERS[0], is_end: bool = False) -> ParsedCell:
    if _MOMENT.fullmatch(text) and is_date(text):
        return ParsedCell((text,))
    bare = _bare(text)
    if serial := _serial(bare):
        return ParsedCell((serial,), f"was read as {serial}: it looks like a spreadsheet's day number")
    exact = _ROUGHLY.sub("", bare).strip()
    span = _point(exact.rstrip("."), order)
    if span is None:
        return unreadable(_why_not(bare, "a date"), worth_a_note=True)
    day, is_exact = span.end if is_end else span.start, span.is_exact and exact == bare
    return ParsedCell((day,)) if is_exact else ParsedCell((day,), f"was read as {day}", worth_a_note=True)


def date_range(text: str, order: str = ORDERS[0]) -> ParsedCell:
    """Returns a single range that covers all the dates in the cell."""
    parsed = date_ranges(text, order)
    if len(parsed.values) < 2:
        return parsed
    starts, ends = zip(*((value.split("/") * 2)[:2] for value in parsed.values), strict=True)
    return ParsedCell((f"{min(starts)}/{max(ends) if all(ends) else ''}",), worth_a_note=True)


def date_ranges(text: str, order: str = ORDERS[0]) -> ParsedCell:
    """Returns each range in the cell. A cell with a word such as "circa" or "bulk" is also kept as a note."""
    bare = _bare(text)
    if _serial(bare):
        return date(text)
    exact = " ".join(_ROUGHLY.sub("", _ASIDE.sub("", bare)).split())
    spans = _spans(exact, order) if len(exact) < 300 else []
    if not spans:
        return unreadable(_why_not(bare, "a date or a range of dates"), worth_a_note=True)
    if any(span.start[: len(span.end)] > span.end > "" for span in spans):
        return unreadable("ends before it starts", worth_a_note=True)
    values = tuple(span.start if span.start == span.end else f"{span.start}/{span.end}" for span in spans)
    return ParsedCell(values, worth_a_note=exact != bare or not all(span.is_exact for span in spans))


def _bare(text: str) -> str:
    text = _TIME.sub("", one_line(narrow(without_exponent(text))).lower().replace("’", "'"))
    text = re.sub(r"(\d{4})\.0+\b|^([12])[,. ](\d{3})$", lambda found: found[1] or found[2] + found[3], text)
    era = re.compile(f"({'|'.join(_ERAS)}) ?(\\d{{1,2}}|元)")
    return era.sub(lambda found: str(_ERAS[found[1]] + int(found[2].replace("元", "1"))), text).strip(" ,;")


def _why_not(text: str, wanted: str) -> str:
    if re.fullmatch(r"\d{1,2}[./-]\w{1,3}[./-]\d\d", text):
        return "has a year of two digits, so its century is unknown; save the column with four-digit years"
    return f"is not {wanted}"


def _serial(text: str) -> str:
    if not re.fullmatch(r"[1-6][0-9]{4}(\.[0-9]+)?", text):
        return ""
    return (datetime.date(1899, 12, 30) + datetime.timedelta(int(text[:5]))).isoformat()


def _spans(text: str, order: str) -> list[_Period]:
    if span := _span(text, order):
        return [span]
    parts = re.split(r" ?; ?|(?<=\d{4}|\d\d0s), ?| (?:and|und|et|&) ", text)
    spans = [span for part in parts if (span := _span(part, order))]
    return spans if len(spans) == len(parts) else []


def _span(text: str, order: str) -> _Period | None:
    text = text if text.endswith("..") else text.rstrip(".")
    if span := _point(text, order) or _centuries(text):
        return span
    if (found := _SINCE.fullmatch(text)) and (span := _point(found[1] or found[2], order)):
        return span._replace(end="")
    if (found := _BEFORE.fullmatch(text)) and (span := _point(found[1], order)):
        return span._replace(start="")
    if found := _FROM.match(text):
        text = text[found.end() :].replace(" and ", " to ")
    splits = ((text[: mark.start()], text[mark.end() :]) for mark in _UNTIL.finditer(text))
    return next((span for left, right in splits if (span := _between(left, right, order))), None)


def _between(left: str, right: str, order: str) -> _Period | None:
    start, end = _point(left, order), _point(right, order)
    if start and right in _STILL:
        return start._replace(end="")
    if end and not left:
        return end._replace(start="")
    if start and re.fullmatch(r"\d{4} \d\d", f"{left} {right}") and right > left[2:]:
        end = _point(left[:2] + right, order)  # 1914-18
    if end and not start and re.fullmatch(rf"{_DAY}|(?:{_DAY} )?{_WORD}", left) and " " in right:
        shared = right.split(" ", 1)[1] if left[-1] in "0123456789." else right[-4:]
        start = _point(f"{left} {shared}", order)  # 3-5 May 1902; March - May 1902
    return _Period(start.start, end.end, start.is_exact and end.is_exact) if start and end else None


def _centuries(text: str) -> _Period | None:
    found = re.fullmatch(rf"{_CENTURY}(?:(?:{_OF_YEARS})? ?(?:-|to) ?{_CENTURY})?{_OF_YEARS}", text)
    if not found or not int(found[1]):
        return None
    return _Period(f"{max((int(found[1]) - 1) * 100, 1):04}", f"{int(found[2] or found[1]) - 1:02}99", False)


def _point(text: str, order: str) -> _Period | None:
    """Parses a day, a month or a year, or a decade or century that is written like a year, such as 1880s."""
    if found := re.fullmatch(r"([12]\d\d)(?:0'?s|0er|[-ux])|([12]\d)(?:--|uu|xx)", text):
        return _Period((found[1] or found[2]).ljust(4, "0"), (found[1] or found[2]).ljust(4, "9"), False)
    parts = _year_month_day(text, order)
    if parts is None or not 1000 <= parts[0] <= 2999:
        return None
    try:
        day = datetime.date(*(*parts, 1, 1)[:3]).isoformat()[: 1 + 3 * len(parts)]
    except ValueError:
        return None
    return _Period(day, day)


def _year_month_day(text: str, order: str) -> tuple[int, ...] | None:
    found = re.fullmatch(
        r"(\d{4})(?:(?:[-/.]|[年년]) ?(\d{1,2})(?:(?:[-/.]|[月월]) ?(\d{1,2}))?)?[年月日년월일]?", text
    )
    if found := found or re.fullmatch(r"(\d{4})(\d\d)(\d\d)", text):
        return tuple(int(part) for part in found.groups() if part)
    if found := _NUMERIC.fullmatch(text):
        first, second = int(found[1]), int(found[3])
        return (int(found[4]), *((second, first) if order == ORDERS[0] else (first, second)))
    if found := re.fullmatch(r"(\d{1,2})[./](\d{4})", text):
        return int(found[2]), int(found[1])
    return _in_words(re.sub(r"^[a-z]{3,6}day,? |\b(?:of|del?) | ?(?:г|r|года)$", "", text))


def _in_words(text: str) -> tuple[int, ...] | None:
    if found := re.fullmatch(rf"(?:{_DAY}[- /]?)?{_WORD},?[- /](\d{{4}})", text):
        day, name, year = found.groups()
    elif found := re.fullmatch(rf"{_WORD} {_DAY},? (\d{{4}})", text):
        name, day, year = found.groups()
    elif found := re.fullmatch(rf"(\d{{4}})\.? {_WORD}(?: {_DAY})?", text):
        year, name, day = found.groups()
    else:
        return None
    number = month(name)
    return None if number is None else (int(year), number, *([int(day)] if day else []))
