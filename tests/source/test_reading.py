"""Reading files in the many ways that people type and save them."""

import codecs
import json
import unicodedata

import pytest

from repertory.source.folder import read_folder

CLEAN = (
    "name: Bücherei Łódź\ndescription: |\n  Two\n  lines\nlocation:\n  address: {city: Gießen, country: DE}\n"
)


def data_of(registry, content, cls="party"):
    getattr(registry, cls)("a", content)
    source = read_folder(registry.root)
    assert source.findings == []
    return source.registry.records[0].data


def only_finding(registry, content):
    registry.party("a", content)
    [finding] = registry.findings()
    return finding


def test_nothing_typed_is_reinterpreted(registry):
    data = data_of(
        registry,
        """\
        name: {no: Bibliotek}
        location: {address: {country: NO, postal_code: 01067}, phone: +4723276000}
        protocol_information: {protocol: SRU, version: 2.10}
        """,
        "service",
    )
    assert data["name"][0]["value"] == [{"language": "nor", "value": "Bibliotek"}]
    assert data["location"] == [
        {
            "address": [{"postal_code": "01067", "country": "NO"}],
            "electronic_address": [{"type": [{"value": "phone"}], "value": "+4723276000"}],
        }
    ]
    assert data["protocol_information"][0]["version"] == ["2.10"]


@pytest.mark.parametrize(
    "typed", ["17:00", "1e3", "0x1F", "null", "on", "~", "1984", "2001-01-01", "a\u2028b"]
)
def test_a_bare_scalar_is_its_text(registry, typed):
    data = data_of(registry, f"name: {typed}\nidentifier: {typed}\n")
    assert (data["name"][0]["value"][0]["value"], data["identifier"][0]["value"]) == (typed, typed)


@pytest.mark.parametrize(
    "content",
    [
        codecs.BOM_UTF8 + CLEAN.encode(),
        CLEAN.encode("utf-16"),
        codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
        CLEAN.encode("utf-16-le"),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace("\n", "\r").encode(),
        unicodedata.normalize("NFD", CLEAN).encode(),
        f"# A comment\n---\n{CLEAN}subject:\nnotes: ''\n...\n".encode(),
        CLEAN.rstrip().encode(),
    ],
)
def test_a_file_saved_another_way_is_the_same_record(registry, content):
    assert data_of(registry, content) == data_of(registry, CLEAN)


@pytest.mark.parametrize(
    ("name", "encoding", "named"),
    [("Bücherei", "cp1252", "1252"), ("Городская библиотека имени Пушкина", "cp1251", "1251")],
)
def test_another_encoding_is_named_as_the_cause(registry, name, encoding, named):
    finding = only_finding(registry, f"type: group\nname: {name}\n".encode(encoding))
    assert (finding["code"], finding["line"]) == ("wrong-encoding", 2)
    assert named in finding["message"]


@pytest.mark.parametrize(
    ("content", "code", "line", "column", "words"),
    [
        ("name: A\ndate_range: 1998-02-30", "bad-date", 2, 13, '"1998-02-30"'),
        (
            "name: A\nlocation:\n  email: a@b.org\n  phone: 1\n  email: c@d.org",
            "repeated-element",
            5,
            3,
            "line 3",
        ),
        ('name: "Mill\\x03 Lane"', "control-character", 1, 7, "U+0003"),
        ("name: Mill\x03 Lane", "control-character", 1, 11, "U+0003"),
        (
            "name:\n- value: A\n  notes: {note: B, info_pointer: {tpye: x, target: C}}",
            "unknown-element",
            3,
            35,
            "type",
        ),
        ("", "empty-file", 1, 1, "empty"),
        ("# only a comment\n", "empty-file", 1, 1, "empty"),
        ("name: A\n---\nname: B", "two-documents", 2, 1, "two documents"),
        ("- name: A", "not-a-record", 1, 1, "list"),
        (
            "type: group\n<<<<<<< HEAD\nname: A\n=======\nname: B\n>>>>>>> x",
            "merge-conflict",
            2,
            1,
            "conflict",
        ),
        ("name: A\nlocation: {coordinates: '151.2, -33.9'}", "bad-coordinates", 2, 25, "-33.9, 151.2"),
        ("name: {eng: Library, Archive and Museum}", "needs-quotes", 1, 22, '"Library, Archive and Museum"'),
        ("name: Library #5", "cut-by-comment", 1, 7, '"Library #5"'),
        ("name: Library: North", "needs-quotes", 1, 7, 'name: "Library: North"'),
        ("name: &Co Library", "needs-quotes", 1, 7, "&Co"),
        ("name: A\nidentifier: [FI-H]Hebraica", "needs-quotes", 2, 13, '"ISCI [FI-H]Hebraica"'),
        ("name: A\nlocation:\n\tphone: 1", "tab-indent", 3, 1, "tab"),
        ("name:\n  eng: A\n  no:\xa0B\ntype: group", "yaml-syntax", 3, 6, "U+00A0"),
        ("name: A\nrelation: {type: owns, target: ISIL DE-1}", "missing-target", 2, 32, 'value: "DE-1"'),
        ("name: A\nidentifier: https://ror.org/05dxps056", "wrong-check-digit", 2, 13, "the ROR"),
        ("nmae: A", "unknown-element", 1, 1, "name"),
        ("type: group", "missing-element", 1, 1, "name"),
        ("name: {eng: }", "missing-element", 1, 1, "name"),
        ("name: A\nlocation: {address: {country: UK}}", "unknown-country", 2, 31, "GB"),
        ("name: A\nlocation: {address: {country: Germany}}", "unknown-country", 2, 31, "DE"),
        ("name: A\nlanguage: [fre, english]", "unknown-language", 2, 17, "eng"),
        ("name: A\ndate_range: 1954/1888", "end-before-start", 2, 13, "1888/1954"),
        ("name: A\ndate_range: 1888-1954", "bad-date", 2, 13, "1888/1954"),
        (
            "name: A\nlocation: {address: {region: AU-TAS, country: NZ}}",
            "region-of-another-country",
            2,
            30,
            "NZ",
        ),
        ("name: A\nlocation: {address: {region: AU-TASMANIA}}", "bad-region", 2, 30, "AU-TAS"),
        ("name: A\nlocation: {address: {region: AU-XYZ}}", "unknown-region", 2, 30, "AU-XYZ"),
        ("name: A\nlocation: {coordinates: '0, 0'}", "null-island", 2, 25, "0, 0"),
        ("name: A\nlocation: {website: 'JaVa\tscript:alert(1)'}", "unsafe-address", 2, 21, "code"),
        ("name: A\ninfo_pointer: data:text/html,x", "unsafe-address", 2, 15, "code"),
        ("name: A\ntype: pubic library", "misspelt-term", 2, 7, "public library"),
        ("name: A\nidentifier: ISIL DE", "bad-isil", 2, 13, "hyphen"),
        ("name: A\nidentifier: ISIL UK-Ox", "bad-isil", 2, 13, "GB-Ox"),
        ("name: A\nidentifier: ISIL DE-12345678901234", "bad-isil", 2, 13, "16"),
        ("name: A\nidentifier: ISCI DE-1 maps", "bad-isci", 2, 13, "brackets"),
        ("name: A\nidentifier: ISCI [DE-1]", "bad-isci", 2, 13, "own code"),
        ("name: A\nidentifier: ISNI 0000 0001 2146 4381", "wrong-check-digit", 2, 13, "ISNI"),
        ("name: A\nidentifier: ORCID 0000-0002-1825-0098", "wrong-check-digit", 2, 13, "ORCID"),
        ("name: A\nidentifier: ROR 05dxps056", "wrong-check-digit", 2, 13, "ROR"),
        ("name: A\nidentifier: {value: x, role: Password}", "password", 2, 30, "password"),
        ("name: {value: A, part: B}", "conflicting-elements", 1, 18, "both"),
        ("name: A\nmetadata: {format: EAD, xmldata: '<a>'}", "bad-metadata", 2, 34, "well-formed"),
        ("name: A\nmetadata: {format: EAD, xmldata: x, bindata: eA==}", "bad-metadata", 2, 34, "well-formed"),
        ("name: A\nis_active: [true]", "wrong-form", 2, 1, "one value"),
    ],
)
def test_a_mistake_gets_one_finding_with_its_position_and_a_specific_message(
    registry, content, code, line, column, words
):
    finding = only_finding(registry, content)
    assert (finding["code"], finding["line"], finding["column"]) == (code, line, column)
    assert words in finding["message"]


@pytest.mark.parametrize(
    "content",
    [
        "name: A  # a comment",
        "name: A\nidentifier: [ISNI 0000 0001 2146 438X, ORCID https://orcid.org/0000-0002-1825-0097]",
        "name: A\nidentifier: [ROR 05dxps055, ISIL AT-4:OOeLB, ISIL OCLC-009, ISIL DE-1234567890123]",
        "name: A\nlocation: {address: [{country: XK}, {country: '036'}, {region: NO-30}]}",
        "name: A\ninfo_pointer: ['JavaScript: the good parts', 'Data: a history']",
        "name: A\nlocation: {address: {country: PR, region: US-PR}}",
        "name: &both A\ndescription: *both",
        "name: A\ntype: an entirely new type",
        "name: A\ndate_range: 1998/1998-03",
    ],
)
def test_a_valid_record_gets_no_finding(registry, content):
    registry.party("a", content)
    assert registry.findings() == []


@pytest.mark.parametrize(
    ("currency", "found"),
    [
        ("HRK", []),
        ("eur", []),
        ("XYZ", ["unknown-currency"]),
        ("€", ["bad-currency"]),
        ("{value: v, authority: IFLA}", []),
    ],
)
def test_currencies_outlive_their_withdrawal(registry, currency, found):
    obligation = f"{{charge_type: service charge, charge: {{currency: {currency}, amount: 1}}}}"
    registry.service("a", f"name: A\nservice_description: {{obligation: {obligation}}}")
    assert registry.codes() == found


def test_every_finding_of_every_file_comes_in_one_run(registry):
    registry.party("a", "nmae: A\nlanguage: klingon-ish!\nrelation: {type: owns, target: nowhere}")
    registry.party("b", "name: [unclosed")
    registry.party("c", "name: C\nrelation: {type: is part of, target: b}")
    result = registry.run("validate", "--format", "json")
    assert result.code == 1
    assert [
        (each["file"][-6:], each["line"], each["code"]) for each in json.loads(result.out)["findings"]
    ] == [
        ("a.yaml", 1, "unknown-element"),
        ("a.yaml", 2, "unknown-language"),
        ("a.yaml", 3, "missing-target"),
        ("b.yaml", 1, "unclosed-bracket"),
    ]


def test_no_file_is_skipped_silently(registry):
    for file in ("parties/a.yml", "parties/b.YAML", "parties/mill.yaml.txt", "c.yaml", "party/d.yaml"):
        registry.write(f"records/{file}", "name: A")
    for file in ("README.md", "parties/.gitkeep"):
        registry.write(f"records/{file}", "")
    report = json.loads(registry.run("validate", "--format", "json").out)
    assert report["records"] == 2
    assert [(each["file"], each["code"]) for each in report["findings"]] == [
        ("records/c.yaml", "misplaced-file"),
        ("records/parties/mill.yaml.txt", "not-yaml"),
        ("records/party/d.yaml", "misplaced-file"),
    ]


@pytest.mark.parametrize("name", ["a\x03b", "c\udce9d", "folder\uffff/a"])
def test_a_file_name_that_no_xml_could_hold_is_an_error(registry, name):
    registry.party(name, "name: A")
    registry.commit()
    assert registry.codes() == ["control-character"]
    assert registry.run("build").code == 1


def test_a_finding_shows_its_line_and_the_fix(registry):
    registry.party("mill-lane", "name: Mill Lane\nlocation:\n  address:\n    country: UK\n")
    assert registry.run("validate").out.splitlines()[:4] == [
        'records/parties/mill-lane.yaml:4:14: error: "UK" is not a country code [unknown-country]',
        "    4 |     country: UK",
        "      |              ^^",
        "  The code for the United Kingdom is GB.",
    ]


def test_a_folder_that_is_not_a_registry_is_reported(tmp_path, registry):
    (registry.root / "records").rmdir()
    (registry.root / "registry.yaml").unlink()
    result = registry.run("validate")
    assert result.code == 1
    assert "is not a registry" in result.err
