import json

import pymarc
import pytest


def read(content):
    """pymarc reads by the lengths, and gives None for a record whose lengths are wrong."""
    records = list(pymarc.MARCReader(content))
    assert None not in records
    assert b"".join(record.as_marc() for record in records) == content
    return {record["001"].data: record for record in records}


def exported(registry):
    return read(registry.run("export", "iso2709").out.encode())


def items(record, tag):
    return [field["a"] for field in record.get_fields(tag)]


@pytest.fixture(scope="module")
def parties(example_site):
    return read((example_site / "data/parties.iso2709").read_bytes())


@pytest.mark.parametrize(
    ("tag", "expected"),
    [
        ("aaa", ["Harbour City Library"]),
        ("aac", ["Bibliothèque de Harbour City"]),
        ("aad", ["Библиотека Харбор-Сити"]),
        ("aae", ["Biblioteka Harbor-Siti"]),
        ("aal", ["HCL"]),
        ("aam", ["AU-XHCL"]),
        ("aap", ["Harbour Reading Rooms"]),
        ("adx", ["41"]),
        ("ana", ["+61 3 5550 0100"]),
        ("apr", ["north-branch"]),
        ("atg", ["1888"]),
        ("atk", ["public library"]),
        ("ccc", ["027.4"]),
        ("ccg", ["Maritime history"]),
    ],
)
def test_an_element_has_its_tag_of_1988(parties, tag, expected):
    assert items(parties["harbour-library"], tag) == expected


def test_numerators_tie_each_name_to_its_language_or_system(parties):
    library = parties["harbour-library"]
    languages = {field["n"]: field["a"] for field in library.get_fields("aah")}
    assert (languages[library["aaa"]["n"]], languages[library["aac"]["n"]]) == ("eng", "fre")
    assert library["aak"]["n"] == library["aae"]["n"]


def test_the_head_and_the_contact_are_staff(registry):
    head = "{type: is managed by, target: head, qualifier: Director}"
    registry.party("mill", f"name: Mill\nrelation: [{head}, {{type: has contact, target: desk}}]")
    registry.party("head", "name: Example, Ann\ntype: person\nlocation: {phone: '1'}")
    registry.party("desk", "name: Front desk\nlocation: {phone: '2'}")
    registry.party("branch", "name: Branch\nrelation: {type: is part of, target: mill}")
    records = exported(registry)
    staff = [items(records["mill"], tag)[0] for tag in ("daa", "dac", "dat", "dka", "dkt")]
    assert staff == ["Example, Ann", "Director", "1", "Front desk", "2"]
    assert [items(records["branch"], tag) for tag in ("apa", "apd", "dka")] == [
        ["Mill"],
        ["mill"],
        ["Front desk"],
    ]


@pytest.mark.parametrize("text", ["x" * 9_970, "x" * 9_971, "a" + "図" * 12_000], ids=len)
def test_an_item_too_long_for_a_field_goes_on_in_the_next(registry, text):
    registry.party("mill", f"name: Mill\ndescription: {text}")
    assert "".join(items(exported(registry)["mill"], "cac")) == text


def test_a_record_too_long_loses_the_end_of_its_longest_element_and_says_so(registry):
    subjects = [f"{number} " + "é" * 200 for number in range(400)]
    registry.party("mill", json.dumps({"name": "Mill", "subject": subjects, "language": "eng"}))
    record = exported(registry)["mill"]
    kept = items(record, "ccg")
    assert 99_500 < int(record.leader[:5]) <= 99_999
    assert kept == subjects[: len(kept)]
    assert [items(record, tag) for tag in ("aaa", "cal", "avk")] == [
        ["Mill"],
        ["eng"],
        ["Shortened to fit ISO 2709"],
    ]
