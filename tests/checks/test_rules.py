"""The rules that look beyond one value."""

import pytest

from tests.needs import PROJECT, shared
from tests.registries import SETTINGS, run

DESCRIBED = """
description: [About it, {role: custodial history, value: Kept}]
language: eng
date_range: 1900/
location: {address: Here}
"""


def places(registry):
    return [(each["code"], each["file"].rpartition("/")[2], each["line"]) for each in registry.findings()]


def held(registry, key, identifier, relation=""):
    """A collection of the party `lib` that has all the metadata that an ISCI asks for."""
    relations = f"relation: [{{type: is owned by, target: lib}}, {relation}]"
    registry.collection(key, f"name: C\nidentifier: {identifier}{DESCRIBED}{relations}")


def test_the_examples_are_valid():
    assert run("-C", shared("example"), "validate").code == 0
    assert run("-C", PROJECT, "validate", "--strict").out == "40 records, 0 errors, 0 warnings\n"


def test_strict_fails_on_a_warning(registry):
    registry.party("a", "name: A\ntype: pubic library")
    assert (registry.run("validate").code, registry.run("validate", "--strict").code) == (0, 1)


def test_keys_that_differ_in_case_or_normal_form_are_one(registry):
    registry.party("bücher", "name: A")
    registry.service("b", "name: B\nkey: BU\u0308CHER")
    assert places(registry) == [("duplicate-key", "b.yaml", 2)]


@pytest.mark.parametrize("typed", ["mill-lnae", "Mill Lane Library", "mill-lane.yaml", "GB-Mill"])
def test_a_missing_target_gets_the_key_that_was_meant(registry, typed):
    registry.party("mill-lane", "name: Mill Lane Library\nidentifier: ISIL GB-Mill")
    registry.party(
        "b", f"name: B\nrelation:\n- {{type: owns, target: mill-lane}}\n- type: owns\n  target: {typed}"
    )
    [finding] = registry.findings()
    assert (finding["code"], finding["line"], finding["column"]) == ("missing-target", 5, 11)
    assert "write mill-lane" in finding["message"]


def test_a_target_may_lie_outside_or_have_been_replaced(registry):
    registry.party("old", "name: Old")
    registry.commit()
    (registry.root / "records/parties/old.yaml").unlink()
    outside = (
        "{type: owns, target: 'https://example.org/x'}, {type: owns, target: {authority: ISIL, value: DE-1}}"
    )
    registry.party("a", f"name: A\nrelation: [{outside}, {{type: replaces, target: old}}]")
    registry.party("b", "name: B\nrelation: {type: replaces, target: never-was}")
    assert places(registry) == [("missing-target", "b.yaml", 2)]


def test_a_cycle_of_parts_is_found_whichever_side_writes_it(registry):
    registry.party("a", "name: A\nrelation: [{type: is part of, target: b}, {type: has part, target: c}]")
    registry.party("b", "name: B\nrelation: {type: is part of, target: c}")
    registry.party("c", "name: C")
    registry.party("d", "name: D\nrelation: [{type: is part of, target: a}, {type: is part of, target: b}]")
    registry.party("e", "name: E\nrelation: {type: has part, target: e}")
    assert places(registry) == [("cycle-of-parts", "a.yaml", 2), ("cycle-of-parts", "e.yaml", 2)]


def test_an_identifier_is_active_in_one_record(registry):
    registry.party("a", "name: A\nidentifier: ISIL US-MdU")
    registry.party("b", "name: B\nidentifier:\n- x\n- ISIL US-MDU")
    registry.party("c", "name: C\nidentifier: {authority: ISIL, value: US-mdu, date_range: /2999}")
    registry.party("d", "name: D\nidentifier: ISIL US-M-dU")
    assert places(registry) == [("duplicate-identifier", "b.yaml", 4)]


@pytest.mark.parametrize(
    ("content", "found"),
    [
        (
            "name: A\nidentifier:\n- {value: a, is_default: yes}\n- {value: b, is_default: 1}",
            [("two-defaults", 4)],
        ),
        ("name:\n- A\n- {value: B, role: former, is_active: true}", [("former-name-active", 3)]),
        ("name:\n- A\n- {value: B, role: Former Name, date_range: 1888/}", [("former-name-active", 3)]),
        ("name:\n- A\n- {value: B, role: former}", []),
        ("name: A\ndate_range: 1888/1954\nis_active: true", [("active-against-dates", 3)]),
        ("name: A\ndate_range: 1888/2999\nis_active: false", [("active-against-dates", 3)]),
        ("name: A\ndate_range: 1888/2999\nis_active: true", []),
        ("name: A\nidentifier: ISCI [DE-1]x", [("isci-not-on-collection", 2)]),
        ("name: A\nrelation: {type: collects, target: a}", [("relation-classes", 2)]),
        ("name: A\nrelation: {type: sponsors, target: a}", [("unknown-relation-type", 2)]),
        ("name: A\naccess_policy:\n  effect: permit\n  service_times: desk", [("missing-reference", 4)]),
        ("name: A\naccess_policy: {effect: deny, service_description: [x]}", [("missing-reference", 2)]),
        ("name: A\naccess_policy: {effect: deny, target_party: nobody}", [("missing-target", 2)]),
        (
            "name: A\nservice_description: {obligation: {charge_type: x, product: p}}",
            [("missing-reference", 2)],
        ),
        ("name: A\nproduct: [p, p]", [("duplicate-key", 2)]),
        ("name: A\nservice_times: {description: x}\naccess_policy: {effect: permit, service_times: 1}", []),
    ],
)
def test_rules_within_a_record(registry, content, found):
    registry.service("a", content)
    assert [(code, line) for code, _, line in places(registry)] == found


def test_a_registrys_profile_requires_closes_and_adds(registry):
    profile = """profile:
      required: {party: [identifier, location.email]}
      vocabulary: {party.type: [group, Archive]}
      relation: {sponsors: is sponsored by}"""
    registry.write("registry.yaml", SETTINGS + profile)
    registry.party("a", "name: A\nidentifier: a\nlocation: {email: a@example.org}\ntype: ARCHIVE")
    registry.party(
        "b", "name: B\nlocation: {phone: 1}\ntype: library\nrelation: {type: Is_Sponsored_By, target: a}"
    )
    assert places(registry) == [
        ("required-by-profile", "b.yaml", 1),
        ("required-by-profile", "b.yaml", 2),
        ("term-not-allowed", "b.yaml", 3),
    ]


class TestIsci:
    @pytest.fixture(autouse=True)
    def holder(self, registry):
        registry.party("lib", "name: L\nidentifier: [ISIL DE-1, ISIL OCLC-SBG]")

    def test_only_one_is_active_on_a_collection(self, registry):
        held(registry, "a", "['ISCI [DE-1]a', 'ISCI [DE-1]b']")
        assert registry.codes() == ["two-active-iscis"]

    def test_case_is_folded_in_full(self, registry):
        held(registry, "a", "ISCI [DE-1]Straße")
        held(registry, "b", "ISCI [DE-1]STRASSE")
        assert places(registry) == [("duplicate-isci", "b.yaml", 2)]

    @pytest.mark.parametrize(
        ("is_active", "relation", "found"),
        [
            ("false", "{type: is replaced by, target: a}", []),
            ("true", "{type: is replaced by, target: a}", ["duplicate-isci"]),
            ("false", "", ["duplicate-isci"]),
        ],
    )
    def test_only_a_successor_shares_one(self, registry, is_active, relation, found):
        held(registry, "a", "ISCI [DE-1]x")
        held(registry, "b", f"{{authority: ISCI, value: '[DE-1]x', is_active: {is_active}}}", relation)
        assert registry.codes() == found

    def test_a_holder_uses_one_isil_and_prefers_its_countrys(self, registry):
        held(registry, "a", "ISCI [OCLC-SBG]a")
        assert places(registry) == [("isci-isil-not-preferred", "a.yaml", 2)]
        held(registry, "b", "ISCI [DE-1]b")
        assert places(registry) == [("isci-two-isils", "a.yaml", 2)]

    def test_an_unknown_holder_and_missing_metadata_are_a_warning_each(self, registry):
        registry.collection("a", "name: A\nidentifier: ISCI [FI-H]Hebraica\nlanguage: heb")
        unknown, missing = registry.findings()
        assert [each["severity"] for each in (unknown, missing)] == ["warning", "warning"]
        assert "FI-H" in unknown["message"]
        assert "Owner" in missing["message"]
        assert "Language" not in missing["message"]
