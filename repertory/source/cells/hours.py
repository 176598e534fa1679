"""Parses opening hours in free text. A cell may have one day or a whole week.

Wrong hours would send a reader to a closed library. So if a part has any word that is not understood ("in
summer", "first Saturday"), that part is kept as text and is not converted to hours.
"""

import re
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise

from repertory.model.pasted import narrow
from repertory.source.cells import calendar_words
from repertory.source.cells.clock import TIME_RANGE, UNTIL, TimeRange, in_figures, time_range
from repertory.source.cells.parsed_cell import ParsedCell, unreadable

_CLOSED = (
    "closed|close|shut|off|geschlossen|ruhetag|fermée?s?|chius[oa]|cerrad[oa]|tancat|fechad[oa]|encerrad[oa]|"
    "gesloten|stängt|stengt|lukket|suljettu|nieczynne|zamknięte|zavřeno|zatvorené|zárva|выходной|закрыто|"
    "休館日?|休み|闭馆|閉館|휴관일?|휴무"
)
_ALL_DAY = r"24 ?(?:hours|hrs|h|stunden|horas|ore|時間|小时|시간)(?:/24)?(?! ?[-\d])|all day"
_FILLERS = (
    "and|from|open|on|hours|for|lunch|und|von|uhr|geöffnet|et|de|du|le|les|ouvert|e|y|i|dal|dalle|ore|il|"
    "las|los|horas|das|feira|en|van|uur|och|og|kl|klo|ja|od|godz|w|с|и|まで|까지|h"
)
_SYMBOLS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
_SIGNS = {
    "day": "D",
    "time_range": "T",
    "all_day": "T",
    "closed": "C",
    "until": "-",
    "end": ";",
    "other": "?",
}
_DAYS, _HOURS = "D(?:-?D)*", "(?:T(?:[-;]*T|CT)*|C(?:-C)?(?!T))"
_GROUP = re.compile(f"[-;]*(?:{_DAYS}[-;]*{_HOURS}|{_HOURS}-?{_DAYS}|{_HOURS}|{_DAYS})")
_NOT_HOURS = "cannot be read as opening hours with certainty"


class _NotUnderstood(Exception):
    pass


@dataclass
class _Group:
    """Some days, with their time ranges or the fact that they are closed."""

    days: list[int] = field(default_factory=list)
    ranges: list[TimeRange] = field(default_factory=list)
    closed: bool = False

    def has_hours(self) -> bool:
        return self.closed or bool(self.ranges)

    def as_open(self) -> list[str]:
        return [str(one) for one in self.ranges] or ["closed"]


def of_a_day(text: str) -> ParsedCell:
    """Parses the time ranges of one day, such as "9.30am - 1pm, 2pm-5pm" or "Closed"."""
    try:
        (group,) = _groups(_lowered(text), "")
    except (_NotUnderstood, ValueError):
        return unreadable(_NOT_HOURS, worth_a_note=True)
    return ParsedCell(tuple(group.as_open())) if group.has_hours() else unreadable(_NOT_HOURS)


def days(text: str, language: str = "en") -> ParsedCell:
    try:
        (group,) = _groups(_lowered(text), calendar_words.language_of_days([text], language))
    except (_NotUnderstood, ValueError):
        group = _Group()
    if not group.days or group.has_hours():
        return unreadable("is not a day of the week")
    return ParsedCell(tuple(day_runs(group.days)))


def of_a_week(text: str, language: str = "en") -> ParsedCell:
    """Parses days with their time ranges, such as "Mon & Wed 10-6; Sat noon-4"."""
    lowered = re.sub(r"^24/7$", "daily all day", _lowered(text))
    language = calendar_words.language_of_days([text], language)
    groups, is_whole = _understood_parts(lowered, language)
    week = _week(groups)
    if not week:
        return unreadable(_NOT_HOURS, worth_a_note=True)
    alike: dict[tuple[str, ...], list[int]] = {}
    for day in sorted(week):
        alike.setdefault(tuple(week[day].as_open()), []).append(day)
    hours = tuple({"day": day_runs(numbers), "open": list(times)} for times, numbers in alike.items())
    return (
        ParsedCell(hours) if is_whole else ParsedCell(hours, "was understood only in part", worth_a_note=True)
    )


def _lowered(text: str) -> str:
    return in_figures(re.sub(r"<br ?/?>|\uffff", "\n", narrow(text[:2000]).lower()))


def _understood_parts(text: str, language: str) -> tuple[list[_Group], bool]:
    if groups := _whole_groups(text, language):
        return groups, True
    for part in re.split(r"[;\n|]|(?<=[a-z]{4}|.\d[ap]m)\.(?= ?[^\W\d])", text):
        found = _whole_groups(part, language)
        if not found and part.strip() and not _names_days_first(part, language):
            break  # This part may be a heading, such as "In summer:", that applies to all the later parts.
        groups += found
    return groups, False


def _names_days_first(part: str, language: str) -> bool:
    first = _tokens(language).search(part)
    return first is not None and first.lastgroup == "day"


def _whole_groups(text: str, language: str) -> list[_Group]:
    try:
        groups = _groups(text, language)
    except _NotUnderstood:
        return []
    return groups if all(group.days and group.has_hours() for group in groups) else []


@cache
def _tokens(language: str) -> re.Pattern[str]:
    def words(choices: str) -> str:
        return rf"(?:{choices})(?:(?<![a-zà-ӿ])|(?![a-zà-ӿ]))"

    names = sorted(calendar_words.days(language), key=len, reverse=True) if language else ["\0"]
    return re.compile(
        rf"(?P<all_day>{_ALL_DAY})|(?P<time_range>{TIME_RANGE.pattern})|(?P<closed>{words(_CLOSED)})"
        rf"|(?P<day>{words('|'.join(map(re.escape, names)))})(?:-feira)?"
        rf"|(?P<until>{words(UNTIL + '|through|thru')})"
        rf"|(?P<filler>{words(_FILLERS)})|(?P<end>[;\n|])|(?P<other>[^\W_]+|[*?])"
    )


def _groups(text: str, language: str) -> list[_Group]:
    """Days may come before their hours ("Sun closed") or after them ("closed on Sunday")."""
    tokens = [token for token in _tokens(language).finditer(text) if token.lastgroup != "filler"]
    signs = "".join(_SIGNS[token.lastgroup or "other"] for token in tokens)
    groups, at = [], 0
    while signs[at:].strip(";-"):
        found = _GROUP.match(signs, at)
        if not found:
            raise _NotUnderstood
        groups.append(_group(tokens[at : found.end()], language))
        at = found.end()
    return groups


def _group(tokens: list[re.Match[str]], language: str) -> _Group:
    group, before = _Group(), ""
    for token in tokens:
        if token.lastgroup == "day":
            _add_days(group, calendar_words.days(language)[token["day"]], is_run=before == "until")
        elif token.lastgroup == "closed":
            group.closed = not group.ranges
        elif token.lastgroup in ("time_range", "all_day"):
            _add_hours(group, token, is_break=before == "closed")
        before = token.lastgroup or ""
    return group


def _add_days(group: _Group, named: tuple[int, ...], is_run: bool) -> None:
    if is_run and group.days:
        first = group.days[-1]
        named = tuple((first + step) % 7 + 1 for step in range((named[-1] - first) % 7))
    group.days += named


def _add_hours(group: _Group, token: re.Match[str], is_break: bool) -> None:
    earlier = group.ranges[-1] if group.ranges else TimeRange(0, 0)
    found = TIME_RANGE.fullmatch(token[0])
    new = time_range(found, earlier.opens if is_break else earlier.closes) if found else TimeRange(0, 24 * 60)
    if new is None or (is_break and not earlier.opens < new.opens < new.closes < earlier.closes):
        raise _NotUnderstood
    if is_break:
        group.ranges[-1:] = [TimeRange(earlier.opens, new.opens), TimeRange(new.closes, earlier.closes)]
    elif new not in group.ranges:
        group.ranges.append(new)


def _week(groups: list[_Group]) -> dict[int, _Group]:
    """Returns the hours by day. "Closed" overrides a day's hours. If hours overlap, the result is empty."""
    week: dict[int, _Group] = {}
    for group in groups:
        for day in group.days:
            known = week.setdefault(day, _Group())
            known.closed |= group.closed
            known.ranges = [] if known.closed else sorted({*known.ranges, *group.ranges})
    overlap = any(a.closes > b.opens for group in week.values() for a, b in pairwise(group.ranges))
    return {} if overlap else week


def day_runs(numbers: list[int]) -> list[str]:
    marks = "".join(str(day) if day in numbers else " " for day in range(1, 8)).split()
    names = [[_SYMBOLS[int(day) - 1] for day in run] for run in marks]
    return [name for run in names for name in ([f"{run[0]}-{run[-1]}"] if len(run) > 2 else run)]
