"""Encodes elements as a tag's bytes. The bytes are decoded and checked before they are returned."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from repertory.rfid import basic_block, part2, part3_writing
from repertory.rfid.conformance import check
from repertory.rfid.decoding import decode
from repertory.rfid.elements import CONTENT_PARAMETER, ITEM, element_named, elements
from repertory.rfid.profile import Profile
from repertory.rfid.tag import BLOCK_SIZE, MAX_BYTES, Tag, TagError, Unknown, Value, filled
from repertory.rfid.values import parse_value

# Libraries break these rules on purpose: a template has no bar code yet, and Finland writes part 0 of 1.
TOLERATED = frozenset({"no-item-identifier", "only-part-unnumbered"})


def encode(
    values: Mapping[Any, object],
    *,
    part: int,
    size: int | None = None,
    profile: Profile | None = None,
    locked: Collection[int | str] = (),
    block_size: int = BLOCK_SIZE,
    unknown: Sequence[Unknown] = (),
    national_codes: bool = False,
    in_stock: bool = False,
    force: bool = False,
) -> bytes:
    """Return user memory for elements given by name or number. With a `size`, it is padded with zeros.

    Raises TagError if the content does not fit, or if the standard or the profile forbids it (unless `force`
    is set).
    """
    if part not in (2, 3):
        raise TagError(f"Part {part} of ISO 28560 is not implemented. Parts 2 and 3 are.")
    if not (size is None or 0 < size <= MAX_BYTES) or not 0 < block_size <= 32:
        raise TagError(f"A tag has 1 to {MAX_BYTES} bytes, in blocks of 1 to 32 bytes.")
    parsed = parse_values(values)
    locks = _locks(parsed, locked, profile)
    _refuse_unstorable_data(unknown, part)
    if part == 2:
        content = part2.write(parsed, unknown, locks, block_size)
    else:
        content = part3_writing.write(parsed, unknown, national_codes)
        content += bytes(size is None and len(content) > basic_block.SIZE)  # the end block
    memory = filled(content, size)
    if not force:
        _refuse_breaches(decode(memory, part=part), profile, in_stock)
    return memory


def parse_values(given: Mapping[Any, object]) -> dict[int, Value]:
    values: dict[int, Value] = {}
    for name, value in given.items():
        element = element_named(name)
        if element.number in values:
            raise TagError(f"{element} is given twice.")
        values[element.number] = parse_value(element, value)
    if not values:
        raise TagError(f"There is nothing to write. Give at least {elements()[ITEM]}.")
    if (length := sum(len(str(value)) for value in values.values())) > 2 * MAX_BYTES:
        raise TagError(f"The values have {length} characters, and no tag has more than {MAX_BYTES} bytes.")
    return values


def _locks(values: Mapping[int, Value], locked: Collection[int | str], profile: Profile | None) -> set[int]:
    numbers = {element_named(name).number for name in locked}
    if absent := sorted(numbers - {*values, CONTENT_PARAMETER}):
        raise TagError(f"{elements()[absent[0]]} cannot be locked, because it has no value.")
    if numbers and profile and profile.forbids_locking:
        raise TagError(f"Profile {profile.key} forbids locking.")
    return numbers.union(profile.locked if profile else ())


def _refuse_unstorable_data(unknown: Sequence[Unknown], part: int) -> None:
    for each in unknown:
        if each.kind != ("element" if part == 2 else "block"):
            what = "surplus data" if each.kind == "surplus" else f"unknown {each.kind} {each.number}"
            raise TagError(
                f"The {what} at offset {each.offset} cannot be stored in ISO 28560-{part}, and would be lost."
            )


def _refuse_breaches(tag: Tag, profile: Profile | None, in_stock: bool) -> None:
    errors = [breach for breach in check(tag, profile, in_stock=in_stock) if breach.severity == "error"]
    if refused := [breach.message for breach in errors if breach.code not in TOLERATED]:
        raise TagError("\n".join(refused))
