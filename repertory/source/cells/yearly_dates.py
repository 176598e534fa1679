"""Finds the days of every year that a text without a year may mean, such as 24.12. or 1 July - 31 August."""

import re
from itertools import product

from repertory.model.dates import in_a_leap_year, is_date
from repertory.model.pasted import narrow
from repertory.source.cells.calendar_words import month

_TOKEN = re.compile(r"\d+|[^\W\d_]{3,}")
_FILLERS = {"every", "each", "year", "from", "until", "till", "bis", "vom", "the"}


def yearly_ranges(text: str) -> list[str]:
    """Returns each reading in the form `--07-01/--08-31`. There are two if the day and the month may swap."""
    tokens = [token for token in _TOKEN.findall(narrow(text).lower()) if token not in _FILLERS]
    months = [month(token) for token in tokens if not token.isdigit()]
    if None in months or not tokens:
        return []
    if len(months) == len(tokens) <= 2:
        return ["/".join(f"--{number:02}" for number in months)]
    if len(tokens) == 3 and len(months) == 1 and not tokens[2].isdigit():  # 24-26 December
        tokens.insert(1, tokens[2])
    elif len(tokens) == 3 and len(months) == 1 and not tokens[0].isdigit():  # December 24-26
        tokens.insert(2, tokens[0])
    if len(tokens) not in (2, 4):
        return []
    pairs = [tokens[at : at + 2] for at in range(0, len(tokens), 2)]
    orders = (-1,) if re.search(r"\d\.\d", text) and not months else (1, -1)  # 1.7. has the day first
    readings = (product(*(_days(*pair[::order]) for pair in pairs)) for order in orders)
    return list(dict.fromkeys("/".join(days) for reading in readings for days in reading))


def _days(month_token: str, day_token: str) -> list[str]:
    number = month_token if month_token.isdigit() else month(month_token)
    yearly = f"--{number:0>2}-{day_token:0>2}"
    return [yearly] if is_date(in_a_leap_year(yearly)) else []
