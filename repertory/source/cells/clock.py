"""Parses one time range on the 12-hour or the 24-hour clock, such as 9.30am - 1pm, 10-6 or 9h-12h30."""

import re
from typing import NamedTuple

UNTIL = r"-|~|〜|to|till?|until|bis|à|au|a|alle|al|às|até|hasta|tot|t/m|do|до|から|至|到|부터"
_TIME = (
    r"(?<![\d:])(\d{1,2})(?:(?:[:.]|[hu時时点시] ?)?(\d\d)(?::00)?[分분]?)?(?!\d)"
    r"(?: ?(am|pm|[ap](?![\w ])|uhr|uur|horas|heures|hrs?|hs|[hu時时点시])(?![a-z]))?"
)
TIME_RANGE = re.compile(rf"{_TIME}\.? ?(?:{UNTIL})(?: las?)? ?{_TIME}")
_NOON, _DAY = 12 * 60, 24 * 60


class TimeRange(NamedTuple):
    """An opening time and a closing time, in minutes since midnight."""

    opens: int
    closes: int

    def __str__(self) -> str:
        return "{:02}:{:02}-{:02}:{:02}".format(*divmod(self.opens, 60), *divmod(self.closes, 60))


class _Time(NamedTuple):
    minutes: int
    half: str
    """`am`, `pm`, `24` if the time can only be on the 24-hour clock, or empty if that is unknown."""


def in_figures(text: str) -> str:
    """Rewrites words such as "noon" in lower-case text as figures that TIME_RANGE can match."""
    text = re.sub(r"(?<![a-z])([ap])\. ?m\b\.?", r"\1m", text)
    text = re.sub(r"(?:12(?:[:.]00)? ?)?(?<![a-z])(?:noon|midday|midi)\b", "12pm", text)
    text = re.sub(r"(?:12(?:[:.]00)? ?)?(?<![a-z])(?:midnight|minuit)\b", "12am", text).replace(
        "時半", "時30分"
    )
    half_first = r"(午前|上午|오전|午後|下午|오후) ?(\d{1,2})(?:[:時点时시] ?(\d\d)?[分분]?)?"
    return re.sub(
        half_first, lambda m: f"{m[2]}:{m[3] or '00'}{'am' if m[1] in '午前上午오전' else 'pm'}", text
    )


def time_range(found: re.Match[str], after: int = 0) -> TimeRange | None:
    """Interprets a match of TIME_RANGE as later in the day than `after`. Returns None if it is ambiguous."""
    start, end = _time(*found.groups()[:3]), _time(*found.groups()[3:])
    if start is None or end is None:
        return None
    opens = _opening(start, end, after)
    if opens is None or opens >= _DAY:
        return None
    closes = _closing(end, opens, start.half)
    if closes is None or closes == opens:
        return None
    return TimeRange(opens, closes)


def _time(hour: str, minute: str | None, suffix: str | None) -> _Time | None:
    minutes = int(hour) * 60 + int(minute or 0)
    if minutes > _DAY or int(minute or 0) > 59:
        return None
    if suffix in ("a", "p", "am", "pm") and 1 <= int(hour) <= 12:
        return _Time(minutes % _NOON + (_NOON if suffix[0] == "p" else 0), f"{suffix[0]}m")
    return _Time(minutes, "24" if suffix or hour.startswith("0") or int(hour) > 12 else "")


def _opening(start: _Time, end: _Time, after: int) -> int | None:
    if start.half or start.minutes >= _NOON or end.half == "am":
        return start.minutes
    afternoon = start.minutes + _NOON
    if end.half == "24" and end.minutes > _NOON:
        return start.minutes if start.minutes >= 5 * 60 else None  # 1:00-18:00 has lost a digit
    if end.half == "pm":
        return afternoon if afternoon < end.minutes else start.minutes
    if start.minutes < max(after, 7 * 60):
        return afternoon
    if not end.half and start.minutes < 8 * 60 and start.minutes < end.minutes <= 10 * 60:
        return None  # 7-9 may be morning or evening
    return start.minutes


def _closing(end: _Time, opens: int, start_half: str) -> int | None:
    if end.half in ("am", "pm"):
        return end.minutes or _DAY
    if end.minutes > opens:
        return end.minutes
    if end.half == "24":
        return end.minutes if end.minutes <= 4 * 60 or opens > _NOON else None  # 09:00-05:00 may mean 5 pm
    if start_half == "24" and opens >= 18 * 60 and end.minutes + _NOON <= opens:
        return end.minutes
    return end.minutes + _NOON if opens < end.minutes + _NOON <= _DAY else None
