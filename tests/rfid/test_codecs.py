import doctest
import subprocess
import sys
from functools import reduce
from operator import xor

import pytest

import repertory.rfid
from repertory.rfid import SetInformation, TagError, decode, encode
from repertory.rfid.basic_block import expected_crc, reversed_blocks

BASIC = encode({1: "4711", 3: "DK-710100"}, part=3, size=34)


def block(number, body):
    frame = bytes([len(body) + len(number) + 2]) + number
    return frame + bytes([reduce(xor, frame + body)]) + body


def with_crc(memory):
    return memory[:19] + expected_crc(memory[:34].ljust(34, b"\0")).to_bytes(2, "little") + memory[21:]


@pytest.mark.parametrize(
    ("code", "total", "ordinal"),
    [
        *[("31", 3, 1), ("32", 3, 2), ("33", 3, 3), ("11", 1, 1), ("1204", 12, 4)],
        *[("40", 4, 0), ("42", 4, 2), ("43", 4, 3), ("01", 0, 1), ("02", 0, 2), ("03", 0, 3), ("04", 0, 4)],
    ],
)
def test_the_set_information_examples_of_the_standard(code, total, ordinal):
    assert SetInformation(total, ordinal).code == code
    for part in (2, 3):
        assert decode(encode({1: "4711", 4: code}, part=part)).elements[4] == (total, ordinal)
    assert encode({1: "4711", 4: code}, part=3)[1:3] == bytes([total, ordinal])


@pytest.mark.parametrize("typed", ["1203", "3/12", "part 3 of 12", {"total": 12, "ordinal": 3}])
def test_set_information_is_taken_as_people_write_it(typed):
    assert encode({4: typed}, part=2).endswith(bytes.fromhex("140204B3"))


def test_a_leading_zero_survives():
    assert encode({1: "0123"}, part=2).hex() == "21020123"


def test_a_length_over_127_takes_two_bytes():
    memory = encode({17: "é" * 128}, part=2)
    assert memory[4:8].hex() == "6f028100"
    assert decode(memory).elements[17] == "é" * 128


@pytest.mark.parametrize(
    ("values", "owner_field", "library_block"),
    [
        ({3: "O-FITHE"}, b"O FITHE", b""),
        ({3: "DE-12345678901"}, b"DE12345678901", b""),
        ({3: "DE-123456789012"}, b"\0\0\1", b"\0\0DE-123456789012"),
        ({3: "OCLC-AB"}, b"\0\0\1", b"\0\0OCLC-AB"),
        ({23: "LIB"}, b"\0\0\3LIB", b""),
        ({23: "A LONG LIBRARY"}, b"\0\0\1", b"\0\0\3A LONG LIBRARY"),
    ],
)
def test_an_owner_that_does_not_fit_the_basic_block_escapes(values, owner_field, library_block):
    memory = encode({1: "4711", **values}, part=3, size=64)
    assert memory[21:34] == owner_field.ljust(13, b"\0")
    assert memory[34:].rstrip(b"\0") == (library_block and block(b"\1\0", library_block))
    assert values.items() <= decode(memory).elements.items()


def test_an_identifier_over_16_bytes_goes_into_the_library_block():
    memory = encode({1: "12345678901234567"}, part=3)
    assert memory[3:19] == b"\1" + bytes(15)
    assert memory[34:] == block(b"\1\0", b"\00012345678901234567") + b"\0"
    assert "primary_item_identifier (1) is in a library block" in decode(memory[:32]).damage[0].message


def test_a_tag_that_is_exactly_full_has_no_end_block():
    assert encode({1: "4711", 19: 1}, part=3, size=39)[34:] == bytes.fromhex("0501000501")


@pytest.mark.parametrize(
    ("values", "options", "reason"),
    [
        ({1: "1", 3: "DE-1234567890"}, {"part": 3, "size": 32}, "needs 34 bytes, but the tag has 32"),
        ({1: "1", 17: "Moby"}, {"part": 3, "size": 32}, "needs 42 bytes, but the tag has 32"),
        ({1: "123456789012"}, {"part": 2, "size": 4}, "needs 7 bytes, but the tag has 4"),
        ({17: "x" * 252}, {"part": 3}, "title block needs 256 bytes"),
        ({17: "x" * 10**6}, {"part": 2}, "no tag has more than 8192"),
        ({15: "x"}, {"part": 3}, "no known place for local_data_a"),
        ({5: "12"}, {"part": 3}, "no place for the sub-qualifier"),
        ({1: "1" * 17, 22: "x"}, {"part": 3}, "a tag cannot have both"),
        ({1: "a\0b"}, {"part": 3}, "control character"),
        ({1: "\udcff"}, {"part": 2}, "not Unicode"),
        ({4: "256/256"}, {"part": 2}, "neither number may be over 255"),
        ({19: "book"}, {"part": 2}, "a number from 0 to 255"),
        ({2: "3"}, {"part": 2}, "the encoder calculates it"),
        ({"titel": "x"}, {"part": 2}, "Did you mean title"),
        ({1: "1", "barcode": "2"}, {"part": 2}, "given twice"),
        ({1: "1"}, {"part": 2, "locked": [3]}, "cannot be locked, because it has no value"),
        ({1: "1"}, {"part": 4}, "not implemented"),
    ],
)
def test_what_cannot_be_written_whole_is_refused(values, options, reason):
    with pytest.raises(TagError, match=reason):
        encode(values, **options, force=True)


def test_unknown_blocks_are_kept_and_written_again():
    local, wide = block(b"\xc8\0", b"mine"), block(b"\x56\xff\x34\x12", b"ours")
    tag = decode(BASIC + b"\1" + local + wide + block(b"\4\0", b"Moby") + b"\0stale")
    assert [(each.number, each.offset) for each in tag.unknown] == [(200, 35), (0x123456, 43)]
    assert (tag.elements[17], tag.damage) == ("Moby", [])
    assert encode(tag.elements, part=3, unknown=tag.unknown).endswith(local + wide + b"\0")
    with pytest.raises(TagError, match=r"unknown block 200 .* would be lost"):
        encode(tag.elements, part=2, unknown=tag.unknown)


def test_unknown_elements_are_kept_and_written_again():
    tag = decode("11 02 1267 80 6F 11 02 CAFE")
    assert tag.as_json()["unknown"] == [{"kind": "element", "number": 32, "offset": 8, "hex": "CAFE"}]
    assert encode(tag.elements, part=2, unknown=tag.unknown, force=True).endswith(bytes.fromhex("6F1102CAFE"))


def test_a_second_value_is_shown_and_does_not_replace_the_first():
    tag = decode(BASIC + block(b"\4\0", b"One") + block(b"\4\0", b"Two"))
    assert (tag.elements[17], tag.unknown[0].data) == ("One", b"Two")


@pytest.mark.parametrize(
    ("tail", "code"),
    [(b"\x08\4\0\0Moby", "checksum"), (b"\x40\4\0", "malformed"), (b"\2\4", "malformed")],
)
def test_damage_in_a_block_leaves_the_basic_block_readable(tail, code):
    tag = decode(BASIC + tail)
    assert (tag.damage[0].code, tag.damage[0].offset, tag.elements[1]) == (code, 34, "4711")


@pytest.mark.parametrize(
    ("tail", "offset"), [("26 01 1A 67 02 4241", 6), ("76 01 FF 67 02 4241", 6), ("67 02 4241 10 01", 8)]
)
def test_damage_in_a_data_set_leaves_the_others_readable(tail, offset):
    tag = decode("11 02 1267" + tail)
    assert (tag.damage[0].offset, tag.elements) == (offset, {1: "4711", 7: "BA"})


def test_both_variants_at_once_are_read_and_named():
    tag = decode(reversed_blocks(with_crc(b"\x18" + BASIC[1:32])))
    assert (tag.variants, tag.elements[5], tag.damage) == (["reversed-blocks", "swapped-nibbles"], "8", [])


def test_a_damaged_tag_with_reversed_blocks_is_still_shown_the_right_way():
    tag = decode(reversed_blocks(BASIC[:32].replace(b"4711", b"9999")))
    assert (tag.part, tag.elements[3], tag.damage[0].code) == (3, "DK-710100", "crc")


def test_a_dump_that_stops_early_is_read_only_if_the_crc_holds():
    assert decode(BASIC[:29]).damage == []
    assert "incomplete" in decode(BASIC[:26]).damage[0].message


def test_text_that_is_not_utf8_is_shown_with_a_note():
    tag = decode(BASIC + block(b"\4\0", "Blåbær".encode("latin-1")))
    assert tag.elements[17] == "Blåbær"
    assert "not UTF-8" in tag.notes[0]


def test_a_part_2_tag_with_the_shape_of_part_3_needs_its_part_or_dsfid():
    memory = encode({1: "4711", 17: "É" + "X" * 30}, part=2)
    assert decode(memory).damage[0].code == "crc"
    assert (
        decode(memory, dsfid=0x06).elements
        == decode(memory, part=2).elements
        == {1: "4711", 17: "É" + "X" * 30}
    )


@pytest.mark.parametrize(
    ("memory", "dsfid"), [(BASIC, 0x1E), (b"\x04\x11\x00\x01" + b"1302037246" + bytes(14), None)]
)
def test_a_tag_of_some_other_model_is_not_passed_off_as_part_2(memory, dsfid):
    tag = decode(memory, dsfid=dsfid)
    assert (tag.part, tag.elements, tag.damage[0].code) == (None, {}, "foreign")


@pytest.mark.parametrize(
    ("dump", "added"),
    [
        (b"\4" + BASIC, "its first byte."),
        (bytes.fromhex("E0040150F2191FF8") + BASIC, "its first 8 bytes"),
        (
            b"\0" + b"".join(b"\0" + BASIC[n : n + 4] for n in range(0, 32, 4)),
            "its first byte and the byte before",
        ),
    ],
)
def test_bytes_that_the_reader_added_are_pointed_out(dump, added):
    tag = decode(dump)
    assert tag.damage
    assert f"valid without {added}" in tag.notes[-1]


@pytest.mark.parametrize(
    "typed",
    [
        "11021a67",
        "11 02 1A 67\n",
        "11:02:1a:67",
        "0x11021A67",
        "{0x11, 0x2, 0X1a, 0x67}",
        "11-02-1A-67",
        r"\x11\x02\x1a\x67",
    ],
)
def test_hex_is_taken_as_readers_print_it(typed):
    assert decode(typed).elements == {1: "6759"}


@pytest.mark.parametrize(
    ("typed", "reason"),
    [("11O2", '"O" at offset 1'), ("11021", "5 digits"), ("11 2 3", "odd number"), ("", "0 were given")],
)
def test_what_is_not_hex_is_refused_with_the_place(typed, reason):
    with pytest.raises(TagError, match=reason):
        decode(typed)


def test_the_example_in_the_packages_docstring_runs():
    names = {name: getattr(repertory.rfid, name) for name in repertory.rfid.__all__}
    assert doctest.testmod(repertory.rfid, extraglobs=names) == (0, 3)


def test_reading_profiles_does_not_import_the_codecs():
    program = "import sys, repertory.rfid as r; r.built_in_profiles(); sys.exit('construct' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
