import re
import shutil
from dataclasses import asdict

import pytest

from repertory.model.settings import Settings
from repertory.rfid import built_in_profiles
from repertory.source.rfid_profiles import read_profiles
from tests.needs import PROJECT

OWN = "rfid/profiles/coast.yaml"


@pytest.mark.parametrize(
    ("content", "code", "line", "words"),
    [
        ("mandatory:\n- item\n- titel", "unknown-rfid-element", 4, "Did you mean title"),
        ("mandatory: item, title", "unknown-rfid-element", 2, "square brackets"),
        ("locking:\n  element: 27", "unknown-rfid-element", 3, '"27"'),
        ("mandatry: title", "unknown-element", 2, "mandatory"),
        ("encoding: ISO 28560-4", "bad-profile", 2, "ISO 28560-2 or ISO 28560-3"),
        ("other_elements: banned", "bad-profile", 2, "optional or forbidden"),
        ("format: 2", "bad-profile", 2, "Write 1"),
        ("mandatory: title\nforbidden: [17]", "contradictory-profile", 3, "mandatory and forbidden"),
        ("mandatory:\n- 3\n- 23", "contradictory-profile", 4, "cannot share a tag"),
        ("optional: 11\nmandatory: 25", "contradictory-profile", 2, "cannot share a tag"),
        ("optional: 14", "contradictory-profile", 2, "reserved"),
        ("forbidden: 2", "contradictory-profile", 2, "tags need it"),
        ("forbidden: 1\nmandatory: {element: 5, value: 1}", "contradictory-profile", 2, "tags need it"),
        (
            "forbidden: 17\nlocking: {element: title}",
            "contradictory-profile",
            3,
            "locked, but it is forbidden",
        ),
        ("locking:\n  element: 1\n  is_forbidden: yes", "contradictory-profile", 4, "locking is forbidden"),
        ("locking: {element: 17}\nprivacy: {acquisition_only: 17}", "contradictory-profile", 2, "removed"),
        ("local_data: {element: title, use: Route}", "contradictory-profile", 2, "not local data"),
        ("optional:\n  element: 20\n  value:\n  - 16\n  - 17", "contradictory-profile", 6, "no such code"),
        ("optional: {element: 19, value: book}", "contradictory-profile", 2, "from 0 to 255"),
        ("optional: {element: 3, prefix: NO-, example: DK-1}", "contradictory-profile", 2, "begin with"),
        ("mandatory: [1, local_data_a]", "unfit-profile", 2, "encoding: ISO 28560-2"),
        ("mandatory: [1, title]\ntag_size: 32", "unfit-profile", 3, "at least 39 bytes, but the tag has 32"),
        ("optional: [" + "1," * 101 + "]", "too-large", 1, "100 elements"),
    ],
)
def test_a_faulty_profile_is_found_at_its_line(registry, content, code, line, words):
    registry.write(OWN, f"name: Coast\n{content}\n")
    [finding] = registry.findings()
    assert (finding["severity"], finding["code"], finding["file"], finding["line"]) == (
        "error",
        code,
        OWN,
        line,
    )
    assert words in registry.run("validate").text
    refused = registry.run("rfid", "check", "--profile", "coast", "11021267")
    assert (refused.code, f"{OWN}:{line}:" in refused.err) == (1, True)


@pytest.mark.parametrize(
    "content",
    [
        "",
        "encoding: 2\nkind: Regional\nmandatory: [Local data A, '03']",
        "mandatory: [1, 3]\ntag_size: 32",
        "mandatory: [{element: 1, max_length: 3}, {element: 3, prefix: OCLC}, {element: 13, prefix: 979}]",
        "mandatory: [1, 5, title]\nprivacy: {acquisition_only: title}",
        "mandatory: [3, 5]",
        "mandatory: [9, 10]\nforbidden: 1\nother_elements: forbidden",
        "mandatory: [1, 3]\nother_elements: forbidden",
        "mandatory: {element: 1}\noptional: {element: 5, value: 2}",
        "mandatory: [{element: 1, prefix: '3'}, {element: 7, prefix: A}, {element: 20, value: 64}]",
        "optional: title\nprivacy: {acquisition_only: title}\nother_elements: forbidden",
    ],
)
def test_a_profile_that_some_tag_can_meet_passes(registry, content):
    registry.write(OWN, f"name: Coast\n{content}\n")
    assert registry.findings() == []


def test_the_manuals_profile_is_valid_and_the_commands_use_it(registry):
    manual = (PROJECT / "docs/maintainer/rfid-profiles.md").read_text(encoding="utf-8")
    registry.write(OWN, re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)[1].encode("utf-16"))
    assert registry.findings() == []
    write = ("rfid", "encode", "--part", 2, "--profile", "Coast", "--in-stock", "1=4711", "3=AU-XHC", "5=12")
    tag = registry.run(*write).out.strip()
    assert registry.run("rfid", "check", "--profile", "coast", "--afi", "07", tag).code == 0
    assert "forbids shelf_location" in registry.run(*write, "6=Q1").err


def test_the_built_in_profiles_are_valid_and_read_alike_as_a_registrys_own(registry):
    for key in built_in_profiles():
        registry.write(f"rfid/profiles/own-{key}.yaml", (PROJECT / f"rfid/profiles/{key}.yaml").read_bytes())
    assert registry.findings() == []
    read = read_profiles(registry.root, Settings(text_language="eng")).by_key
    for key, profile in built_in_profiles().items():
        assert asdict(read[f"own-{key}"]) | {"key": key, "file": ""} == asdict(profile)


def test_an_own_profile_replaces_a_built_in_one_unless_it_is_an_exact_copy(registry):
    shutil.copytree(PROJECT / "rfid", registry.root / "rfid")
    registry.write("rfid/profiles/danish.yaml", "name: Ours")
    assert [each.profile.key for each in read_profiles(registry.root, Settings()).own] == ["danish"]
    assert registry.run("rfid", "check", "--profile", "danish", "11021267").code == 0


def test_nothing_in_the_folder_is_skipped_silently(registry, tmp_path):
    for name in ("coast.yaml", "Coast.yml", "coast.yaml.txt", "README.md", "old/coast.yaml"):
        registry.write(f"rfid/profiles/{name}", "name: Coast")
    (tmp_path / "outside.yaml").write_text("name: Outside")
    (registry.root / "rfid/profiles/link.yaml").symlink_to(tmp_path / "outside.yaml")
    assert sorted(registry.codes()) == ["duplicate-key", "not-yaml", "not-yaml", "symbolic-link"]


@pytest.mark.parametrize(
    ("protocol", "profile", "codes"),
    [
        ("ISO 28560-3", "Danish", []),
        ("ISO 28560-2", "coast", []),
        ("Z39.50", "Bath", []),
        ("iso 28560-3", "dansh", ["unknown-rfid-profile"]),
        ("ISO 28560-2", "danish", ["rfid-profile-encoding"]),
    ],
)
def test_a_service_names_a_profile_that_exists(registry, protocol, profile, codes):
    registry.write(OWN, "name: Coast")
    information = f"protocol_information:\n  protocol: {protocol}\n  supported_profile: {profile}"
    registry.service("lending", f"name: Lending\ntype: general\n{information}")
    assert [(each["code"], each["line"]) for each in registry.findings()] == [(code, 5) for code in codes]
