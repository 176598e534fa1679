import pytest
import yaml

from tests.registries import SETTINGS


def lines(registry, *arguments):
    result = registry.run("diff", *arguments)
    assert result.code == 0, result.text
    return [line.strip() for line in result.out.splitlines() if line]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("location: {phone: '1'}", "location: {phone: '2'}", ["phone: 1 → 2"]),
        ("location: {phone: '1'}", "location: {phone: ['1', '2']}", ["phone: added 2"]),
        ("location: {phone: ['1', '2']}", "location: {phone: ['2', '1']}", ["phone: the order changed"]),
        ("location: {fax: '1'}", "", ["fax: removed 1"]),
        ("location: {address: {city: A}}", "location: {address: {city: B}}", ["city: A → B"]),
        ("location: {address: A}", "location: {address: B}", ["address: A → B"]),
        (
            "location: [{fax: '1'}, {fax: '2'}]",
            "location: [{fax: '1'}, {fax: '3'}]",
            ["location 2 > fax: 2 → 3"],
        ),
        ("location: {coordinates: '1, 2'}", "location: {coordinates: '1, 3'}", ["coordinates: 1, 2 → 1, 3"]),
        (
            "description: {fre: a}",
            "description: {fre: b, eng: c}",
            ["description (fre): a → b", "description: added c"],
        ),
        ("identifier: ISIL GB-A", "identifier: ISIL GB-B", ["identifier: ISIL GB-A → ISIL GB-B"]),
        ("", "is_active: false", ["is_active: added false"]),
        ("", "relation: {type: replaces, target: 'urn:x'}", ["relation: added replaces urn:x"]),
        (
            "subject: [Maps, Mills]",
            "subject: [Tea, Mill]",
            ["subject: Mills → Mill", "subject: removed Maps", "subject: added Tea"],
        ),
        (
            "service_times: {hours: {day: [mon, tue], open: closed}}",
            "service_times: {hours: {day: [mon, tue], open: '09:00-12:00'}}",
            ["service_times > hours: mon, tue closed → mon, tue 09:00-12:00"],
        ),
        (
            "service_times: {hours: {day: sun, open: closed}, date_range: --07/--08}",
            "service_times: {hours: {day: [sun, holiday], open: closed}, date_range: --07/--09}",
            [
                "service_times > hours: sun closed → sun, holiday closed",
                "service_times > date_range: --07/--08 → --07/--09",
            ],
        ),
    ],
)
def test_a_change_is_put_in_words(registry, old, new, said):
    registry.service("desk", f"name: Desk\n{old}")
    registry.commit()
    registry.service("desk", f"name: Desk\n{new}")
    assert lines(registry) == ["Changed service desk: Desk", *said, "1 record changed."]


def test_reformatting_and_moving_every_file_is_no_change(example):
    example.commit()
    for file in list(example.root.glob("records/*/*.yaml")):
        plain = yaml.load(file.read_bytes(), yaml.BaseLoader)
        file.unlink()
        text = yaml.safe_dump(plain, default_flow_style=True, sort_keys=False).replace("\n", "\r\n")
        example.write(file.parent / "ü" / f"{file.stem}.yml", text.encode("utf-16"))
    assert lines(example) == ["No record has changed."]
    assert example.findings("--base", "main") == []


def test_the_order_of_languages_is_no_change(registry):
    registry.party("mill", "name: {eng: Mill, fre: Moulin}")
    registry.commit()
    registry.party("mill", "name: {fr: Moulin, en: Mill}")
    assert lines(registry) == ["No record has changed."]


def test_a_branchs_commits_count_and_so_do_the_settings(registry):
    gone, renamed = registry.party("gone", "name: Gone"), registry.party("old", "name: Same")
    registry.commit()
    registry.git("switch", "--quiet", "--create", "mine")
    gone.unlink()
    renamed.rename(renamed.with_name("renamed.yaml"))
    registry.collection("maps", "name: Maps")
    registry.write("registry.yaml", SETTINGS + "time_zone: Asia/Tokyo")
    registry.commit()
    assert lines(registry) == [
        "Changed the settings (registry.yaml)",
        "time_zone: UTC → Asia/Tokyo",
        "Deleted party gone: Gone",
        "Added collection maps: Maps",
        "name: Maps",
        "Changed party renamed: Same",
        "key: old → renamed",
        "1 record added, 1 record changed, 1 record deleted.",
    ]
    assert "### Added collection maps: Maps" in lines(registry, "--format", "markdown")
    assert lines(registry, "--base", "HEAD") == ["No record has changed."]


def test_before_the_first_commit_every_element_of_every_record_is_new(example):
    example.git("init", "--quiet")
    said = lines(example)
    assert said[-1] == "11 records added."
    assert not [line for line in said if "{'" in line or "None" in line]


def test_a_long_text_is_shown_where_it_differs(registry):
    registry.party("mill", f"name: Mill\ndescription: {'word ' * 500}before")
    registry.commit()
    registry.party("mill", f"name: Mill\ndescription: {'word ' * 500}after")
    said = lines(registry)[1]
    assert ("before → …" in said, said.endswith("after"), len(said) < 200) == (True, True, True)


def test_an_unreadable_file_is_not_taken_for_an_emptied_record(registry):
    registry.party("mill", "name: Mill\nsubject: Maps")
    registry.commit()
    registry.party("mill", "name: Mill: Lane\nsubject: Maps")
    assert lines(registry)[1] == "This file cannot be read. Run `repertory validate` to see why."


def test_an_invalid_value_is_not_said_to_be_removed(registry):
    registry.party("mill", "name: Mill\nlanguage: wel")
    registry.commit()
    registry.party("mill", "name: Mill\nlanguage: Welsh")
    assert lines(registry)[1:-1] == ["This file has errors, so invalid and removed values are not shown."]
