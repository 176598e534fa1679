"""Which policies are in force on a day, and whether the service is closed or suspended then (ISO 2146 9.4).

templates/static/js/availability.js implements this module for the browser.
"""

from collections.abc import Iterator
from datetime import date

from repertory.model.service.periods import covers, touches
from repertory.model.service.rules import Policy, Terms
from repertory.model.service.schedule import resumption, suspensions_on
from repertory.model.text import Data


def closure_notices(terms: Terms, day: date) -> list[Data]:
    """The first reason why the service does not operate on the day."""
    found = [each for each in terms["closures"] if covers(each["period"], day)]
    return [{name: value for name, value in each.items() if name != "period"} for each in found[:1]]


def is_in_force(policy: Policy, day: date) -> bool:
    """A policy has the dates of the service times that it names."""
    return touches(policy["period"], day)


def is_suspended(terms: Terms, policy: Policy, day: date) -> bool:
    return policy["effect"] == "permit" and any(suspension_notices(terms, policy["sets"], day))


def suspension_notices(terms: Terms, positions: list[int], day: date) -> Iterator[Data]:
    sets = [terms["sets"][position] for position in positions]
    for pause in suspensions_on(sets, day):
        resumes = resumption(sets, day)
        is_known = resumes and not closure_notices(terms, resumes)
        yield {
            "code": "suspended",
            "suspension": list(pause["at"]),
            "resumes": str(resumes) if is_known else None,
        }
