"""Suggests what an invalid value probably means, in a form that a message can quote.

An import applies these guesses. In a record they are only suggested, because typed values never change.
The cell parsers are imported inside the functions, because a valid registry never needs them.
"""

from typing import Any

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


def _listed(values: Any) -> str | None:
    if len(values) > 1:
        return f"[{', '.join(values)}]"
    return str(values[0]) if values else None
