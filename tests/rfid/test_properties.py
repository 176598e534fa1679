import json
import random
import string

import pytest

from repertory.rfid import SetInformation, TagError, built_in_profiles, check, decode, encode
from repertory.rfid.compaction import SCHEMES, choose
from repertory.rfid.elements import code_lists, elements
from repertory.rfid.part3_writing import has_place_for

ALPHABETS = [
    "0",
    string.digits,
    string.ascii_uppercase,
    "@ AZ09_",
    string.printable,
    "\x7f~a",
    "Åøÿé z",
    "図書館Ł😀 a",
]


def text(rng):
    return "".join(
        rng.choices(rng.choice(ALPHABETS), k=rng.choice([1, 2, 3, 4, 7, 8, 9, 11, 12, 16, 17, 20]))
    )


def isil(rng):
    prefix = rng.choice(["DK", "NO", "O", "ZDB", "OCLC"])
    alphabet = rng.choice([string.digits, string.ascii_letters + string.digits + "/:-", "aA1/:-"])
    return f"{prefix}-{''.join(rng.choices(alphabet, k=rng.randint(1, 15 - len(prefix))))}"


def value(rng, element, part):
    total = rng.choice([0, 1, 9, 12, 255])
    usages = [code for code in code_lists()["type_of_usage"] if len(code) == (2 if part == 2 else 1)]
    return {
        "text": text(rng),
        "isil": isil(rng),
        "set": SetInformation(total, 1 if total == 1 else rng.randint(0, total or 255)),
        "usage": rng.choice(usages),
        "onix": "BC",
        "marc": "am",
        "gtin": rng.choice(["9780000000002", "0036000291452"]),
        "code": rng.choice([1, 6, 200] if element.number == 19 else [16, 48, 64]),
    }[element.kind]


def values(rng, part):
    usable = [n for n, element in elements().items() if element.example and (part == 2 or has_place_for(n))]
    numbers = dict.fromkeys([*rng.sample(usable, rng.randint(1, 8)), *([4, 5] if part == 3 else [])])
    excludes = {23: 3, 25: 11} | ({22: 1} if part == 3 else {})
    return {n: value(rng, elements()[n], part) for n in numbers if excludes.get(n) not in numbers}


@pytest.mark.parametrize("part", [2, 3])
def test_what_is_encoded_decodes_to_the_same_values(part):
    rng = random.Random(part)
    for _ in range(500):
        given = values(rng, part)
        locked = [number for number in given if rng.random() < 0.3]
        memory = encode(given, part=part, locked=locked, size=rng.choice([None, 900]))
        tag = decode(memory, part=part)
        assert (tag.elements, tag.damage, tag.unknown) == (given, [], []), memory.hex()


def test_a_tag_is_known_without_its_dsfid_unless_it_has_the_shape_of_the_other_part():
    rng = random.Random(1)
    for part in (2, 3) * 300:
        memory = encode(values(rng, part), part=part, size=900)
        has_a_prefix = memory[21:22].isupper() and memory[22:23] in b" ABCDEFGHIJKLMNOPQRSTUVWXYZ"
        assert decode(memory).part == part or has_a_prefix, memory.hex()


def test_locked_elements_never_share_a_block_with_unlocked_ones():
    rng = random.Random(2)
    for _ in range(300):
        given, block_size = values(rng, 2), rng.choice([4, 8, 32])
        locked = {number for number in given if rng.random() < 0.5}
        tag = decode(encode(given, part=2, locked=locked, block_size=block_size, size=1024), part=2)
        is_locked = [span.element in locked for span in tag.spans for _ in span.data]
        assert all(len(set(is_locked[n : n + block_size])) == 1 for n in range(0, 1024, block_size))


def test_no_scheme_that_gives_the_text_back_is_shorter_than_the_chosen_one():
    rng = random.Random(3)
    for given in (text(rng) for _ in range(1000)):
        chosen = choose(given)
        assert chosen.unpack(chosen.pack(given)) == given
        if len(given) > 19 or {"@", "\x7f"} & set(given) or given.endswith(" "):
            continue  # the standard bars these from a scheme even where it would give them back
        for scheme in SCHEMES:
            try:
                packed = scheme.pack(given)
                assert scheme.unpack(packed) != given or len(packed) >= len(chosen.pack(given)), given
            except (ValueError, OverflowError, TagError):
                continue


def mutated(rng):
    part = rng.choice([2, 3])
    memory = bytearray(encode(values(rng, part), part=part))
    for _ in range(rng.randint(0, 3)):
        memory[rng.randrange(len(memory))] = rng.choice([0, 1, 2, 0x80, 0xFF, rng.randrange(256)])
    return bytes(memory[: rng.choice([None, rng.randint(1, len(memory))])])


def test_any_bytes_give_a_result_that_accounts_for_each_byte():
    rng = random.Random(4)
    extremes = [bytes([byte]) * 8192 for byte in (0xFF, 0x11, 0x9F)] + [b"\x11\xbf\x7b" + b"\xff" * 8187]
    noise = [rng.randbytes(rng.randint(1, 80)) for _ in range(300)]
    for memory in [*extremes, *noise, *(mutated(rng) for _ in range(400))]:
        for part in (None, 2, 3):
            tag = decode(memory, part=part)
            check(tag, built_in_profiles()["danish"])
            json.dumps(tag.as_json())
            covered = {span.offset + n for span in tag.spans for n in range(len(span.data))}
            assert covered == set(range(len(memory))) or not any(memory) or len(memory) < 3, memory.hex()
            assert all(0 <= damage.offset <= len(memory) for damage in tag.damage)


@pytest.mark.parametrize(
    ("given", "size"),
    [
        ({1: "1000000056", 3: "DK-718500"}, 32),
        ({1: "1234567890123456", 3: "DE-Heu1/2345:7", 5: "8", 4: "2 of 3"}, 112),
        ({3: "DE-705", 5: "1"}, 32),
        ({3: "O-FITHE", 5: "0"}, 112),
        ({1: "42"}, 112),
        ({1: "1234567890123456"}, 112),
        ({1: "Å42", 23: "LIB042", 5: "2"}, 112),
        ({1: "12345678901234567890", 3: "OCLC-AB"}, 112),
    ],
)
def test_every_single_bit_change_to_a_basic_block_is_noticed(given, size):
    memory = encode(given, part=3, size=size)
    for bit in range(min(size, 34) * 8):
        changed = bytearray(memory)
        changed[bit // 8] ^= 1 << bit % 8
        for tag in (decode(bytes(changed)), decode(bytes(changed), part=3)):
            assert (tag.part, tag.damage[0].code) == (3, "crc"), bit
            assert f"offset {bit // 8} " in tag.damage[0].message
