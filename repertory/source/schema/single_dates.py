"""Warns about one date where a start was probably meant, because one date is also the end."""

from collections.abc import Iterator
from typing import Any

from repertory.model.dates import is_date
from repertory.model.finding import ElementPath, Finding, quoted, warning
from repertory.model.pasted import cleaned
from repertory.model.spelling import fold_term

_LASTING_RELATIONS = {
    *("is part of", "has part", "is member of", "has member", "is located at", "is location for"),
    *("is owned by", "owns", "is managed by", "manages", "has contact", "is contact for"),
    *("is available via", "makes available", "is run by", "runs"),
}


def single_dates(cls: str, typed: dict[str, Any]) -> Iterator[Finding]:
    """The normal form cannot tell `1888` from `1888/1888`, so this rule reads what was typed.

    One date is usual for a collection or an activity, and for a relation such as a purchase or a grant.
    """
    if "date_range" in typed and cls in ("party", "service"):
        yield from _check(typed, (), f"this {cls} is shown as closed")
    for name in ("name", "identifier", "location", "relation"):
        given = typed.get(name)
        for position, item in enumerate(given if type(given) is list else (given,)):
            if type(item) is dict and "date_range" in item and _usually_lasts(name, item, cls):
                path = (name, position) if type(given) is list else (name,)
                yield from _check(item, path, f"this {name} is treated as a former one")


def _usually_lasts(name: str, item: dict[str, Any], cls: str) -> bool:
    if name == "relation":
        return cls != "activity" and fold_term(str(item.get("type"))) in _LASTING_RELATIONS
    return cls != "activity" and fold_term(str(item.get("role"))) != "former"


def _check(item: dict[str, Any], path: ElementPath, effect: str) -> Iterator[Finding]:
    dates = item["date_range"]
    is_ended = str(item.get("is_active")).lower() in ("false", "no", "0")
    if type(dates) is str and is_date(date := cleaned(dates)) and not is_ended:
        message = f"the single date {quoted(date)} is both the start and the end, so after it {effect}"
        fix = f"If it began then and still goes on, write {date}/\nIf it also ended then, write {date}/{date}"
        yield warning("single-date", "", (*path, "date_range"), message, fix)
