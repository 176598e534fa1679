"""Makes example tags from a profile: a typical tag for its page, and the smallest tag that it allows."""

from stdnum import ean

from repertory.rfid.conformance import unmet
from repertory.rfid.decoding import decode
from repertory.rfid.elements import CONTENT_PARAMETER, ITEM, SET, USAGE, elements
from repertory.rfid.encoding import encode
from repertory.rfid.profile import Profile, Rule
from repertory.rfid.tag import Tag

COMMON_SIZES = (32, 112, 128, 256, 316)  # bytes of user memory
_SHORTEST = {"text": "1", "isil": "O-1"}


def worked_tag(profile: Profile, part: int) -> Tag:
    """Encode the mandatory elements with example values. Raises TagError if no such tag is allowed."""
    values = {rule.element: _example(rule) for rule in _required(profile)} or _first_allowed_element(profile)
    if part == 3:  # Its basic block always has these two elements.
        values |= {r.element: _example(r) for r in profile.having("optional") if r.element in (SET, USAGE)}
    if _is_acquisition_only(profile) and (ITEM in values or USAGE in values):
        values[USAGE] = "0"
    return decode(encode(values, part=part, profile=profile), part=part)


def least_memory(profile: Profile, part: int) -> int:
    """Return the number of bytes that the mandatory elements need when each is as short as possible."""
    values = {rule.element: _shortest(rule) for rule in _required(profile)} or _first_allowed_element(profile)
    return memory_needed(decode(encode(values, part=part, profile=profile, force=True), part=part))


def memory_needed(tag: Tag) -> int:
    """A tag that is completely full does not need its end mark."""
    return len(tag.memory) - sum(len(s.data) for s in tag.spans if s.role in ("end", "unused"))


def _required(profile: Profile) -> list[Rule]:
    return [rule for rule in profile.having("mandatory") if rule.element != CONTENT_PARAMETER]


def _first_allowed_element(profile: Profile) -> dict[int, str]:
    """A profile that requires nothing is shown with the first element that it allows."""
    usable = (number for number, element in elements().items() if element.example)
    number = next((number for number in usable if profile.status(number) != "forbidden"), ITEM)
    rule = profile.rule(number)
    return {number: _example(rule) if rule else elements()[number].example}


def _is_acquisition_only(profile: Profile) -> bool:
    return any(rule.element in profile.acquisition_only for rule in _required(profile))


def _example(rule: Rule) -> str:
    element = elements()[rule.element]
    if rule.example or not unmet(rule, element.example):
        return rule.example or element.example
    if rule.values:
        return next((value for value in rule.values if not unmet(rule, value)), rule.values[0])
    return _prefixed(rule, element.example)[: rule.max_length or (16 if element.kind == "isil" else None)]


def _shortest(rule: Rule) -> str:
    shortest = _SHORTEST.get(elements()[rule.element].kind)
    if rule.values or not shortest:
        return min(rule.values, key=len) if rule.values else _example(rule)
    return _prefixed(rule, shortest)


def _prefixed(rule: Rule, value: str) -> str:
    kind = elements()[rule.element].kind
    if kind == "isil" and rule.prefix:
        return rule.prefix + "-" * ("-" not in rule.prefix) + value.partition("-")[2]
    if kind == "gtin" and rule.prefix.isascii() and rule.prefix.isdigit():
        digits = rule.prefix.ljust(12, "0")[:12]
        return digits + str(ean.calc_check_digit(digits))
    return rule.prefix + value[len(rule.prefix) :]
