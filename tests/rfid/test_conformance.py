import pytest

from repertory.rfid import TagError, built_in_profiles, check, decode, encode
from repertory.rfid.elements import elements
from repertory.rfid.profile import profile_from
from repertory.rfid.worked_tags import least_memory, worked_tag

VALID = {1: "4711", 3: "NO-0030000"}


def codes(values, profile=None, part=2, **system):
    tag = decode(encode(values, part=part, force=True), part=part)
    profile = built_in_profiles()[profile] if isinstance(profile, str) else profile
    return [breach.code for breach in check(tag, profile, **system)]


def own(**data):
    return profile_from("own", "own.yaml", data)


@pytest.mark.parametrize(
    ("values", "code"),
    [
        ({23: "LIB"}, "exclusive-elements"),
        ({11: "DE-1", 25: "LIB"}, "exclusive-elements"),
        ({3: "ZYLS"}, "malformed-isil"),
        ({11: "DE-1234567890123456"}, "malformed-isil"),
        ({4: "4 of 3"}, "set-information"),
        ({4: "2 of 1"}, "set-information"),
        ({5: "5"}, "reserved-code"),
        ({5: "16"}, "reserved-code"),
        ({5: "61"}, "reserved-code"),
        ({19: 7}, "reserved-code"),
        ({20: 17}, "reserved-code"),
        ({7: "B1"}, "malformed-media-format"),
        ({8: "a"}, "malformed-media-format"),
        ({13: "9780000000003"}, "gtin-check-digit"),
        ({13: "036000291452"}, "malformed-gtin"),
        ({14: "x"}, "reserved-element"),
    ],
)
def test_what_the_standard_forbids_is_a_breach_and_is_not_encoded(values, code):
    assert codes(VALID | values) == [code]
    with pytest.raises(TagError):
        encode(VALID | values, part=2)


@pytest.mark.parametrize(
    "values",
    [
        {5: "3"},
        {5: "4F"},
        {5: "60"},
        {19: 128},
        {20: 0},
        {4: "0 of 4"},
        {4: "9 of 0"},
        {13: "978-0-00-000000-2"},
    ],
)
def test_the_edges_of_the_code_lists_pass(values):
    assert codes(VALID | values) == []


@pytest.mark.parametrize(
    ("values", "code"),
    [({3: "DE-1", 5: "1"}, "no-item-identifier"), (VALID | {4: "10"}, "only-part-unnumbered")],
)
def test_two_breaches_that_libraries_write_on_purpose_are_encoded_but_reported(values, code):
    assert [breach.code for breach in check(decode(encode(values, part=3)))] == [code]


@pytest.mark.parametrize(
    ("memory", "expected"),
    [
        ("11021267", [("warning", "no-owner")]),
        ("11021267 0201C0 03032141F8", [("warning", "oid-index")]),
        ("020180 03032141F8 11021267", [("error", "item-not-first")]),
        ("0203080080 67024241 0F040102", [("warning", "media-formats-differ")]),
        ("00000000", [("error", "blank")]),
        ("1109", [("error", "malformed")]),
    ],
)
def test_what_only_other_writers_do(memory, expected):
    assert [breach[:2] for breach in check(decode(memory))] == expected


def test_afi_and_dsfid_are_checked_when_given():
    assert codes(VALID, afi=0xC2, dsfid=0x06) == codes(VALID, part=3, afi=0x07, dsfid=0x3E) == []
    assert codes(VALID, afi=0x00, dsfid=0x3E) == ["afi", "dsfid"]


@pytest.mark.parametrize(
    ("profile", "values", "part", "expected"),
    [
        ("interlibrary-loan", VALID, 2, []),
        ("interlibrary-loan", {1: "4711", 23: "LIB"}, 3, ["missing-element"]),
        ("interlibrary-loan-extended", VALID | {11: "DE-1"}, 2, ["missing-element"]),
        ("acquisition", {9: "S", 10: "7"}, 3, []),
        ("danish", VALID, 3, []),
        ("danish", VALID | {4: "11", 5: "10"}, 2, ["wrong-encoding"]),
        ("danish", VALID | {5: "9"}, 3, ["value-not-in-profile"]),
        ("norwegian", VALID | {22: "x"}, 3, ["forbidden-element"]),
        ("norwegian", VALID | {3: "DK-710100"}, 3, ["value-not-in-profile"]),
        ("norwegian", VALID | {1: "1" * 17}, 3, ["value-not-in-profile"]),
        (own(mandatory="item", other_elements="forbidden"), VALID, 2, ["forbidden-element"]),
        (own(privacy={"acquisition_only": "title"}), VALID | {17: "T", 5: "1"}, 2, ["privacy"]),
        (own(privacy={"acquisition_only": "title"}), VALID | {17: "T", 5: "0"}, 2, []),
        (own(locking={"element": "owner"}), VALID, 2, ["lock-alignment"]),
    ],
)
def test_profiles(profile, values, part, expected):
    assert codes(values, profile, part) == expected


def test_an_item_in_stock_needs_no_elements_of_a_loan():
    profile = "interlibrary-loan-extended"
    assert codes(VALID, profile, afi=0x07) == codes(VALID, profile, in_stock=True) == []


def test_a_profiles_locks_are_applied_when_encoding():
    profile = own(locking={"element": ["item", "owner"]})
    assert (
        encode(VALID, part=2, profile=profile)
        == encode(VALID, part=2, locked=[1, 3])
        != encode(VALID, part=2)
    )
    with pytest.raises(TagError, match="forbids locking"):
        encode(VALID, part=3, profile=built_in_profiles()["norwegian"], locked=[1])


@pytest.mark.parametrize("key", built_in_profiles())
def test_each_built_in_profile_has_a_worked_tag_that_meets_it_and_fits(key):
    profile = built_in_profiles()[key]
    for part in profile.parts:
        tag = worked_tag(profile, part)
        assert check(tag, profile) == []
        assert least_memory(profile, part) <= len(tag.memory) <= (profile.tag_size or 112)


def test_every_elements_example_is_a_value_that_the_standard_allows():
    assert list(elements()) == list(range(1, 27))
    examples = {number: element.example for number, element in elements().items() if element.example}
    assert codes(examples) == ["exclusive-elements"] * 2
