import json
import random

import pytest
import yaml

from benchmarks.generate import records
from repertory.source.folder import read_folder
from repertory.source.record_file import read_record
from repertory.source.schema.normalize import Normalizer
from repertory.source.schema.short_form import short_form
from repertory.source.yaml.decoding import Unreadable
from repertory.source.yaml.document import parse
from repertory.source.yaml.dumping import dump_yaml
from repertory.source.yaml.plain_document import parse_if_plain
from tests.needs import PROJECT, shared


def test_record_json_is_the_normal_form(example_site):
    branch = json.loads((example_site / "parties/north-branch/record.json").read_text())
    parent = json.loads((example_site / "parties/harbour-library/record.json").read_text())
    derived = branch.pop("derived")
    assert branch == {
        "format": 1,
        "class": "party",
        "key": "north-branch",
        "name": [
            {"role": {"value": "official"}, "value": [{"language": "eng", "value": "North Harbour Branch"}]}
        ],
        "type": [{"value": "group"}, {"value": "branch library"}],
        "relation": [{"type": {"value": "is part of"}, "target": {"value": "harbour-library"}}],
        "created": "2024-01-10T12:00:00Z",
        "modified": "2024-01-10T12:00:00Z",
    }
    assert derived["url"] == "https://example.org/directory/parties/north-branch/"
    assert derived["location"] == parent["location"][:1]  # and not the location for deliveries
    assert {"type": {"value": "has part"}, "target": {"value": "north-branch"}} in parent["derived"][
        "relation"
    ]


def test_no_shorthand_is_left(registry):
    registry.service(
        "a",
        """\
        name: {ja-latn: Toshokan, deu: [Eins, {value: Zwei, type: Translated}]}
        identifier: [isil DE-1, https://example.org/1, local 7]
        type: INTERLENDING
        date_range: 1888
        is_active: No
        location: {address: {region: SICILIA, country: '380'}}
        service_times: [{hours: {day: [sat-mon, 3], open: 9:00 - 17:00}}, {suspension: {start: 2020}}]
        """,
    )
    data = read_folder(registry.root).registry.records[0].data
    assert data == {
        "identifier": [
            {"value": "DE-1", "authority": "ISIL"},
            {"value": "https://example.org/1", "authority": "URI"},
            {"value": "local 7"},
        ],
        "name": [
            {
                "role": {"value": "official"},
                "value": [
                    {"language": "jpn", "tag": "ja-Latn", "value": "Toshokan"},
                    {"language": "ger", "value": "Eins"},
                    {"language": "ger", "value": "Zwei", "type": {"value": "translated"}},
                ],
            }
        ],
        "type": [{"value": "interlending"}],
        "date_range": {"start": "1888", "end": "1888"},
        "is_active": False,
        "location": [{"address": [{"region": "SICILIA", "region_code": "IT-82", "country": "IT"}]}],
        "service_times": [
            {"key": "1", "hours": [{"day": [1, 3, 6, 7], "open": ["09:00-17:00"]}]},
            {"key": "2", "suspension": [{"date_range": {"start": "2020"}}]},
        ],
    }


def test_the_short_form_means_the_same_to_us_and_to_other_yaml_readers():
    for source in map(read_folder, (shared("example"), PROJECT)):
        for record in source.registry.records:
            plain = short_form(record.cls, record.data, source.settings.text_language)
            text = dump_yaml(plain)
            again = read_record(record.file, text.encode(), Normalizer(source.settings))
            assert (again.record.data, again.findings) == (record.data, [])
            as_others_read_it = json.dumps(yaml.safe_load(text))
            assert as_others_read_it == json.dumps(plain).replace('"true"', "true").replace(
                '"false"', "false"
            )


def damaged_files(seed, count):
    pick = random.Random(seed)
    texts = [path.read_text(encoding="utf-8") for path in sorted(PROJECT.glob("records/*/**/*.yaml"))]
    texts += [dump_yaml(record.plain) for record in records(40)]
    pieces = [
        *" \n\t:,-#&*!|>'\"[]{}?%\\é0",
        ": ",
        " #",
        "\n  ",
        "- ",
        "---\n",
        "name: x\n",
        "\u2028",
        "\x85",
        "",
    ]
    for _ in range(count):
        text = pick.choice(texts)
        for _ in range(pick.randint(1, 3)):
            at = pick.randrange(len(text))
            text = text[:at] + pick.choice(pieces) + text[at + pick.choice((0, 0, 1, 8)) :]
        yield text


def test_the_fast_parser_accepts_only_what_the_full_parser_reads_the_same_without_findings():
    taken = 0
    for text in damaged_files(1, 3000):
        if (plain := parse_if_plain(text)) is not None:
            document = parse(text)
            assert (json.dumps(document.value), document.findings) == (json.dumps(plain), []), text
            taken += 1
    assert taken > 300


def test_any_damage_gives_a_record_or_findings_with_a_line_in_the_file():
    normalizer = Normalizer(read_folder(PROJECT).settings)
    for number, text in enumerate(damaged_files(2, 1500)):
        folder = ("parties", "collections", "services")[number % 3]
        record, findings, _ = read_record(f"records/{folder}/a.yaml", text.encode(), normalizer)
        assert "name" in record.data or findings, text
        assert all(1 <= each.line <= text.count("\n") + 1 and each.fix for each in findings), text


@pytest.mark.parametrize(
    "text", ["name: " + "[" * 50 + "]" * 50, "name: " + "{a: " * 100_000, "name:\n" + "- " * 100_000]
)
def test_deep_nesting_is_refused_without_recursion(text):
    assert parse_if_plain(text) is None
    with pytest.raises(Unreadable, match="nested more than"):
        parse(text)
