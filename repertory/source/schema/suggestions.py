"""Suggests what an invalid value probably means, in a form that a message can quote.

An import applies these guesses. In a record they are only suggested, because typed values never change.
The cell parsers are imported inside the functions, because a valid registry never needs them.
"""

import re
from typing import Any

from repertory.source.yaml.syntax import in_quotes

_LONGEST = 300


def opening(typed: Any) -> str | None:
    from repertory.source.cells import hours

    found = hours.of_a_day(typed[:_LONGEST]).values if isinstance(typed, str) else ()
    return _listed([f'"{each}"' for each in found])


def days(typed: str) -> str | None:
    from repertory.source.cells import hours

    return _listed(hours.days(typed[:_LONGEST]).values)


def week(typed: str) -> list[str]:
    """Returns the items for `hours`, or an example if the text is not understood."""
    from repertory.source.cells import hours

    found = hours.of_a_week(typed[:_LONGEST]).values or [{"day": ["mon-fri"], "open": ["09:00-17:00"]}]
    times = ([f'"{each}"' for each in item["open"]] for item in found)
    return [
        f"{{day: {_listed(item['day'])}, open: {_listed(open_)}}}"
        for item, open_ in zip(found, times, strict=True)
    ]


def point(typed: str) -> str | None:
    from repertory.source.cells import coordinates

    found = coordinates.point(typed[:_LONGEST]).values
    return f"{found[0]['latitude']}, {found[0]['longitude']}" if found else None


def date(typed: str) -> str | None:
    """Returns a date, or a range for text such as "1920s". A number is not read as a spreadsheet date."""
    from repertory.source.cells import dates

    return None if typed.isdigit() else _listed(dates.date_range(typed[:_LONGEST]).values)


def languages(typed: str) -> str | None:
    from repertory.source.cells import codes

    return _listed(codes.languages(typed[:_LONGEST]).values)


def web_addresses(typed: str) -> list[str]:
    """Returns nothing unless the whole text was understood."""
    from repertory.source.cells import contacts

    found = contacts.websites(re.sub(r"^https?://(?:www\.)?(?=https?[:/])|[。、]$", "", typed[:2000]))
    return [] if found.worth_a_note else list(found.values)


def emails(typed: str) -> list[str]:
    from repertory.source.cells import contacts

    return list(contacts.emails(typed).values)


def in_a_list(values: list[str]) -> str:
    """One value stands alone."""
    typed = [in_quotes(value) if re.search(r"[,?#\[\]{}]", value) else value for value in values]
    return values[0] if len(values) == 1 else f"[{', '.join(typed)}]"


def _listed(values: Any) -> str | None:
    if len(values) > 1:
        return f"[{', '.join(values)}]"
    return str(values[0]) if values else None
