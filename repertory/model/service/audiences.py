"""Whom a set of service times is for. The access policies decide that (ISO 2146 10.5)."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from repertory.model.service.hours import week_of
from repertory.model.service.targets import function_token, term_token
from repertory.model.spelling import fold_term
from repertory.model.text import Data, Label, label_text

_NAMING_USERS = ("user_category", "target_party", "target_activity")
_THE_PUBLIC = {
    *(
        "public",
        "the public",
        "general public",
        "members of the public",
        "non library",
        "visitor",
        "visitors",
    ),
    *("all", "all users", "anyone", "everyone", "everybody", "alle", "tous", "tout public", "grand public"),
    *("öffentlichkeit", "pubblico", "público", "publiek"),
}
_STAFF_AND_INSTITUTIONS = {
    *("staff", "library staff", "staff member", "staff members", "employee", "employees", "personnel"),
    *("library", "libraries", "other libraries", "institution", "institutions", "personal", "mitarbeiter"),
    *("bibliothek", "bibliotheken", "bibliothèque", "bibliothèques"),
}


class Audience(NamedTuple):
    """The users of hours that are not for the public. All are empty if the public is only refused."""

    categories: Sequence[Label]
    records: Sequence[Label]
    """Parties and activities."""
    conditions: Sequence[str]


def other_audiences(service: Data, algorithm: str) -> dict[str, Audience]:
    """By key, the sets that are not for the public."""
    policies = service.get("access_policy", ())
    if not policies:
        return {}
    sets = {times["key"]: times for times in service["service_times"]}
    naming = defaultdict(list)
    for policy in policies:
        naming[policy.get("service_times")].append(policy)
    general = naming.pop(None, [])
    refusals = [policy for policy in general if _refuses_the_public(policy)][:1]
    found = {}
    for key, own in naming.items():
        if _is_reserved(own, refusals, algorithm):
            found[key] = _audience(own)
    # A permit that names a set without hours, such as the dates of an offer, uses the general hours.
    general += [each for key in naming if "hours" not in sets.get(key, ()) for each in _permits(naming[key])]
    if any("service_times" not in each for each in general) and _is_internal(service, general, algorithm):
        has_public_hours = any("hours" in sets.get(key, ()) for key in naming.keys() - found.keys())
        audience = _audience(general)
        for key, times in sets.items():
            is_exception = has_public_hours and ("date_range" in times or not any(week_of(times)))
            if key not in naming and "hours" in times and not is_exception:
                found[key] = audience
    return found


def _is_reserved(own: list[Data], general_refusals: list[Data], algorithm: str) -> bool:
    """For a set that policies name."""
    permits = _permits(own)
    if permits and not any(map(_admits_the_public, permits)):
        return True
    return _shuts_out_the_public(own + general_refusals, algorithm)


def _is_internal(service: Data, general: list[Data], algorithm: str) -> bool:
    """For the sets that no policy names. A desk that lends only to members is still open to the public."""
    if _shuts_out_the_public(general, algorithm):
        return True
    permits = _permits(general)
    visits_are_free = "visit" in _functions(service) and all(
        _functions(each) and "visit" not in _functions(each) for each in permits
    )
    is_for_staff = (_categories(each) and _categories(each) <= _STAFF_AND_INSTITUTIONS for each in permits)
    return bool(permits) and all(is_for_staff) and not visits_are_free


def _shuts_out_the_public(policies: list[Data], algorithm: str) -> bool:
    """A final "deny everything else" does not name the public, so it counts only if nothing is permitted."""
    permits = _permits(policies)
    refusals = [each for each in policies if _refuses_the_public(each) and (_categories(each) or not permits)]
    admissions = list(filter(_admits_the_public, permits))
    if not (refusals and admissions):
        return bool(refusals)
    if algorithm == "first-applicable":
        return policies.index(refusals[0]) < policies.index(admissions[0])
    refused = {category for each in refusals for category in _categories(each)}
    return algorithm.endswith("deny-overrides") and all(
        _categories(each) & _THE_PUBLIC <= refused for each in admissions
    )


def _audience(policies: list[Data]) -> Audience:
    permits = [each for each in _permits(policies) if not _admits_the_public(each)]
    categories = (label for each in permits for label in each.get("user_category", ()))
    records = (
        label
        for each in permits
        for label in (*each.get("target_party", ()), *each.get("target_activity", ()))
    )
    unnamed = (each for each in permits if each.keys().isdisjoint(_NAMING_USERS))
    return Audience(
        _distinct(label for label in categories if term_token(label) not in _THE_PUBLIC),
        _distinct(records),
        list(dict.fromkeys(each["condition"] for each in unnamed)),
    )


def _distinct(labels: Iterable[Label]) -> list[Label]:
    return list({fold_term(label_text(label)): label for label in labels}.values())


def _permits(policies: list[Data]) -> list[Data]:
    return [policy for policy in policies if policy["effect"]["value"] == "permit"]


def _categories(policy: Data) -> set[str]:
    return set(map(term_token, policy.get("user_category", ())))


def _functions(element: Data) -> set[str]:
    return {function_token(label_text(label)) for label in element.get("function", ())}


def _admits_the_public(policy: Data) -> bool:
    """A condition limits the hours to some users, unless the policy says that it is for the public."""
    if "target_activity" in policy:
        return False
    if categories := _categories(policy):
        return not _THE_PUBLIC.isdisjoint(categories)
    return "target_party" not in policy and not policy.get("condition")


def _refuses_the_public(policy: Data) -> bool:
    is_outright = policy.keys() <= {"effect", "service_times", "user_category", "notes"}
    return policy["effect"]["value"] == "deny" and is_outright and _admits_the_public(policy)
