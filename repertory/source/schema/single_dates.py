"""Warns about one date where a start was probably meant, because one date is also the end."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from repertory.model.dates import is_date
from repertory.model.finding import ElementPath, Finding, quoted, warning
from repertory.model.pasted import cleaned
from repertory.model.service.hours import HOLIDAY, Day
from repertory.model.spelling import fold_term
from repertory.source.schema.scalars import Fault
from repertory.source.schema.times import read_days

_LASTING_RELATIONS = {
    *("is part of", "has part", "is member of", "has member", "is located at", "is location for"),
    *("is owned by", "owns", "is managed by", "manages", "has contact", "is contact for"),
    *("is available via", "makes available", "is run by", "runs"),
}
_EFFECTS = {"service_times": "these hours no longer apply"}
_EVES = ("12-24", "12-31")


def single_dates(cls: str, typed: dict[str, Any]) -> Iterator[Finding]:
    """The normal form cannot tell `1888` from `1888/1888`, so this rule reads what was typed.

    One date is usual for a collection or an activity, and for a relation such as a purchase or a grant.
    """
    if "date_range" in typed and cls in ("party", "service"):
        yield from _check(typed, (), f"this {cls} is shown as closed")
    for name in ("name", "identifier", "location", "relation", "service_times"):
        given = typed.get(name)
        for position, item in enumerate(given if type(given) is list else (given,)):
            if type(item) is dict and "date_range" in item and _usually_lasts(name, item, cls):
                path = (name, position) if type(given) is list else (name,)
                yield from _check(item, path, _EFFECTS.get(name, f"this {name} is treated as a former one"))


def _usually_lasts(name: str, item: dict[str, Any], cls: str) -> bool:
    if name == "service_times":
        return _is_a_week_on_one_day(item)
    if name == "relation":
        return cls != "activity" and fold_term(str(item.get("type"))) in _LASTING_RELATIONS
    return cls != "activity" and fold_term(str(item.get("role"))) != "former"


def _is_a_week_on_one_day(times: dict[str, Any]) -> bool:
    """Hours for one day may name the whole week, to say `closed` or to fit Christmas Eve on any weekday."""
    day = cleaned(str(times["date_range"]))
    entries = [each for each in _listed(times.get("hours")) if type(each) is dict]
    if len(day) < len("2026-09-01") or (day[5:10] in _EVES and len(entries) == 1):
        return False
    weekdays: set[Day] = set()
    for typed in (typed for each in entries for typed in _listed(each.get("day"))):
        with suppress(Fault):
            weekdays.update(read_days(cleaned(str(typed))))
    opens = any(str(typed).lower() != "closed" for each in entries for typed in _listed(each.get("open")))
    return opens and len(weekdays - {HOLIDAY}) > 1


def _listed(typed: Any) -> list[Any]:
    return typed if type(typed) is list else [typed]


def _check(item: dict[str, Any], path: ElementPath, effect: str) -> Iterator[Finding]:
    dates = item["date_range"]
    is_ended = str(item.get("is_active")).lower() in ("false", "no", "0")
    if type(dates) is str and is_date(date := cleaned(dates)) and not is_ended:
        message = f"the single date {quoted(date)} is both the start and the end, so after it {effect}"
        fix = f"If it began then and still goes on, write {date}/\nIf it also ended then, write {date}/{date}"
        yield warning("single-date", "", (*path, "date_range"), message, fix)
