"""Checks whether a tag meets ISO 28560 and a profile. Each rule is named for what must be true."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from repertory.model.finding import Severity, quoted
from repertory.rfid.elements import (
    ALTERNATIVE_OWNER,
    CONTENT_PARAMETER,
    ITEM,
    MARC,
    MEDIA,
    ONIX,
    OWNER,
    SET,
    STAGE,
    USAGE,
    as_typed,
    elements,
)
from repertory.rfid.profile import Profile, Rule
from repertory.rfid.tag import BLOCK_SIZE, DSFIDS, Tag, Value
from repertory.rfid.values import value_fault

AFI_LIBRARY, AFI_IN_STOCK = 0xC2, 0x07
_LIBRARY_STAGE = 64
_FIRST_LOCAL_BLOCK = 101
_VARIANTS = {
    "reversed-blocks": "Each 4-byte block is reversed, either on the tag or by the reader.",
    "swapped-nibbles": "The version and the type of usage are swapped in the first byte.",
}
# These codes of elements 7, 8 and 19 clearly identify the carrier.
_BOOKS = {ONIX: "B.", MEDIA: "1"}
_RECORDINGS = {ONIX: "[AV].", MARC: "[gij].", MEDIA: "[23]"}


class Breach(NamedTuple):
    """An error breaks a "shall" of the standard or a rule of the profile. A warning breaks a "should"."""

    severity: Severity
    code: str
    message: str
    element: int | None = None


def check(
    tag: Tag,
    profile: Profile | None = None,
    *,
    afi: int | None = None,
    dsfid: int | None = None,
    in_stock: bool = False,
) -> list[Breach]:
    """Return every breach, with errors first.

    An item that is `in_stock`, or has AFI 07, does not need the elements that describe a loan.
    """
    breaches = list(nothing_is_damaged(tag))
    breaches += afi_and_dsfid_are_correct(tag, afi, dsfid)
    if not tag.damage and not any(tag.memory):
        breaches.append(Breach("error", "blank", "The tag is blank."))
    elif not tag.damage:  # The elements of a damaged tag cannot be trusted, so they are not checked.
        for rule in _RULES:
            breaches += rule(tag)
        if profile:
            breaches += profile_is_met(tag, profile, in_stock or afi == AFI_IN_STOCK)
    return sorted(breaches, key=lambda breach: breach.severity)


def nothing_is_damaged(tag: Tag) -> Iterator[Breach]:
    for code, offset, message in tag.damage:
        yield Breach("error", code, " ".join([f"Offset {offset}: {message}", *tag.notes[-1:]]))


def afi_and_dsfid_are_correct(tag: Tag, afi: int | None, dsfid: int | None) -> Iterator[Breach]:
    """ISO 28560-1 5.2.2, 5.2.3."""
    if afi not in (None, AFI_LIBRARY, AFI_IN_STOCK):
        yield Breach(
            "error", "afi", f"The AFI is {afi:02X}, but a library's tag has C2, or 07 while in stock."
        )
    if tag.part and dsfid not in (None, DSFIDS[tag.part]):
        expected = f"{DSFIDS[tag.part]:02X}"
        yield Breach("error", "dsfid", f"The DSFID is {dsfid:02X}, but ISO 28560-{tag.part} has {expected}.")


def values_are_allowed(tag: Tag) -> Iterator[Breach]:
    for number, value in sorted(tag.elements.items()):
        if fault := value_fault(elements()[number], value):
            yield Breach("error", fault[0], f"{_stated(number, value)}: {fault[1]}.", number)
        elif not _is_present(value):
            yield Breach("warning", "empty-element", f"{elements()[number]} is present, but empty.", number)


def exclusive_elements_are_not_combined(tag: Tag) -> Iterator[Breach]:
    """ISO 28560-1 Table 1: element 3 excludes 23, and element 11 excludes 25."""
    for number in sorted(tag.elements):
        for excluded in elements()[number].excludes:
            if number < excluded and excluded in tag.elements:
                message = f"{elements()[number]} and {elements()[excluded]} exclude each other."
                yield Breach("error", "exclusive-elements", message, excluded)


def the_item_is_identified(tag: Tag) -> Iterator[Breach]:
    """ISO 28560-1 4.2.1, and Table 1 on the owner."""
    if not _has(tag, ITEM) and _main_qualifier(tag) == "1":
        yield Breach(
            "error", "no-item-identifier", f"An item for circulation needs {elements()[ITEM]}.", ITEM
        )
    if _has(tag, ITEM) and tag.elements.keys().isdisjoint((OWNER, ALTERNATIVE_OWNER)):
        yield Breach(
            "warning",
            "no-owner",
            "The tag has no owner, so only its own library can identify the item.",
            OWNER,
        )


def media_formats_agree(tag: Tag) -> Iterator[Breach]:
    """ISO 28560-1 Table 1: elements 7, 8 and 19."""
    books, recordings = (
        [number for number, codes in kind.items() if re.fullmatch(codes, str(tag.elements.get(number)))]
        for kind in (_BOOKS, _RECORDINGS)
    )
    if books and recordings:
        message = (
            f"{elements()[books[0]]} says that the item is a book, "
            f"but {elements()[recordings[0]]} says that it is a recording."
        )
        yield Breach("warning", "media-formats-differ", message, recordings[0])


def nothing_is_reserved_or_surplus(tag: Tag) -> Iterator[Breach]:
    for kind, number, offset, *_ in tag.unknown:
        if kind == "element":
            yield Breach(
                "error", "reserved-element", f"Offset {offset}: element {number} is reserved.", number
            )
        elif kind == "surplus":
            what = f"{elements()[number]} has a second value" if number else "a block has unknown fields"
            yield Breach("warning", "surplus-data", f"Offset {offset}: {what}.", number or None)
        elif number < _FIRST_LOCAL_BLOCK:
            message = (
                f"Offset {offset}: block {number} is reserved; local blocks begin at {_FIRST_LOCAL_BLOCK}."
            )
            yield Breach("warning", "reserved-block", message)


def the_basic_block_is_standard(tag: Tag) -> Iterator[Breach]:
    if tag.part == 3 and tag.content_parameter != 1:
        message = f"The version is {tag.content_parameter}, but ISO 28560-3 has only 1."
        yield Breach("error", "version", message, CONTENT_PARAMETER)
    for variant in tag.variants:
        yield Breach("warning", variant, _VARIANTS[variant])


def data_sets_are_ordered_and_indexed(tag: Tag) -> Iterator[Breach]:
    if tag.part != 2:
        return
    order = [span.element for span in tag.spans if span.role == "header" and span.element]
    if ITEM in order and order[0] != ITEM:
        yield Breach("error", "item-not-first", f"{elements()[ITEM]} must be the first data set.", ITEM)
    present = sorted(set(order) - {ITEM, CONTENT_PARAMETER})
    listed = tag.content_parameter if isinstance(tag.content_parameter, list) else []
    if listed != present:
        message = f"The OID index lists {_listing(listed)}, but the tag has {_listing(present)}."
        yield Breach("warning", "oid-index", message, CONTENT_PARAMETER)


_RULES = (
    values_are_allowed,
    exclusive_elements_are_not_combined,
    the_item_is_identified,
    media_formats_agree,
    nothing_is_reserved_or_surplus,
    the_basic_block_is_standard,
    data_sets_are_ordered_and_indexed,
)


def profile_is_met(tag: Tag, profile: Profile, in_stock: bool) -> Iterator[Breach]:
    if tag.part not in profile.parts:
        yield Breach("error", "wrong-encoding", f"Profile {profile.key} does not allow ISO 28560-{tag.part}.")
    for rule in profile.having("mandatory"):
        if not _has(tag, rule.element) and not (rule.only_on_loan and in_stock):
            when = " unless the item is in stock" if rule.only_on_loan else ""
            message = f"Profile {profile.key} requires {elements()[rule.element]}{when}."
            yield Breach("error", "missing-element", message, rule.element)
    for number, value in sorted(tag.elements.items()):
        yield from _element_meets(tag, profile, number, value)
    if tag.part == 2:
        yield from _locks_have_whole_blocks(tag, profile)


def _element_meets(tag: Tag, profile: Profile, number: int, value: Value) -> Iterator[Breach]:
    rule = profile.rule(number)
    is_unavoidable = tag.part == 3 and number in (SET, USAGE) and not rule
    if profile.status(number) == "forbidden" and not is_unavoidable:
        yield Breach(
            "error", "forbidden-element", f"Profile {profile.key} forbids {elements()[number]}.", number
        )
    elif rule and (wanted := unmet(rule, value)):
        message = f"{_stated(number, value)}, but profile {profile.key} requires {wanted}."
        yield Breach("error", "value-not-in-profile", message, number)
    if number in profile.acquisition_only and _is_in_the_collection(tag):
        message = f"For privacy, profile {profile.key} allows {elements()[number]} only during acquisition."
        yield Breach("error", "privacy", message, number)


def unmet(rule: Rule, value: Value) -> str | None:
    """Return what the rule requires, if the value does not meet it."""
    text = as_typed(value)
    # A main qualifier alone stands for all its sub-qualifiers.
    spellings = {text, text[:1], text.ljust(2, "0")} if rule.element == USAGE else {text}
    if rule.values and spellings.isdisjoint(rule.values):
        return f"one of {', '.join(rule.values)}"
    if not text.startswith(rule.prefix):
        return f"it to begin with {quoted(rule.prefix)}"
    if rule.max_length and len(text) > rule.max_length:
        return f"at most {rule.max_length} characters"
    return None


def _locks_have_whole_blocks(tag: Tag, profile: Profile) -> Iterator[Breach]:
    """A dump does not show locks, but it shows whether the elements could be locked separately."""
    owners = [span.element for span in tag.spans if span.element or span.role == "padding" for _ in span.data]
    shared: set[int] = set()
    for start in range(0, len(owners), BLOCK_SIZE):
        in_block = {owner for owner in owners[start : start + BLOCK_SIZE] if owner}
        if not in_block.issubset(profile.locked):
            shared |= in_block.intersection(profile.locked)
    for number in sorted(shared):
        message = (
            f"Profile {profile.key} locks {elements()[number]}, but it shares a block with unlocked data."
        )
        yield Breach("error", "lock-alignment", message, number)


def _is_in_the_collection(tag: Tag) -> bool:
    if USAGE in tag.elements:
        return _main_qualifier(tag) != "0"
    return tag.elements[STAGE] == _LIBRARY_STAGE if STAGE in tag.elements else ITEM in tag.elements


def _main_qualifier(tag: Tag) -> str:
    return str(tag.elements.get(USAGE, ""))[:1]


def _has(tag: Tag, number: int) -> bool:
    if number == CONTENT_PARAMETER:
        return tag.content_parameter is not None or set(tag.elements) == {ITEM}
    return _is_present(tag.elements.get(number, ""))


def _is_present(value: Value) -> bool:
    return bool(str(value).strip("\0"))


def _stated(number: int, value: Value) -> str:
    return f"{elements()[number]} is {quoted(as_typed(value))}"


def _listing(numbers: list[int]) -> str:
    return ", ".join(map(str, numbers[:40])) + "…" * (len(numbers) > 40) or "nothing"
