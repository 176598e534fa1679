import json

import pytest

from tests.ingest.feeds.sources import (
    files_of,
    page,
    party,
    record,
    records_of,
    related,
    rif,
    rif_object,
    targets,
)
from tests.needs import shared

SAMPLES = {
    "activity-uq": 1,
    "ands-example-rif": 4,
    "collection-all-elements": 1,
    "collection-aodn": 1,
    "feed-deakin-page1": 100,
    "feed-deakin-page2": 17,
    "ivec-marine": 3,
    "party-nla": 1,
    "party-uq-fryer-library": 1,
    "relationships": 10,
    "service-ands": 1,
    "service-uq": 1,
}
LINE = {"format": 1, "class": "party", "key": "a", "name": [{"value": [{"language": "eng", "value": "Å"}]}]}


@pytest.fixture
def take(registry, tmp_path):
    def run(content, *options, name="feed.xml", code=0):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        result = registry.run("import", tmp_path / name, *options)
        assert result.code == code, result.text
        return result

    return run


@pytest.mark.parametrize(("sample", "count"), SAMPLES.items())
def test_each_real_sample_imports_whole_and_validates(registry, sample, count):
    assert registry.run("import", shared(f"samples/rifcs/{sample}.xml")).code == 0
    assert len(records_of(registry)) == count


def test_all_the_samples_build_together_and_a_second_import_changes_nothing(registry):
    samples = sorted(shared("samples/rifcs").glob("*.xml"))
    assert {registry.run("import", sample).code for sample in samples} == {0}
    before = files_of(registry)
    assert {registry.run("import", sample).code for sample in samples[:4]} == {0}
    assert files_of(registry) == before
    assert len(list(registry.build().glob("*/*/record.json"))) == sum(SAMPLES.values())


def test_files_of_one_feed_are_linked_and_updated_whatever_their_names(registry, take):
    take(rif(rif_object("branch", related("head"))), name="one.xml")
    take(page(party("head"), record("gone")), name="two.xml")
    assert targets(records_of(registry)["branch"]) == [{"value": "head"}]
    take(rif(rif_object("head", name="Renamed")), name="three.xml")
    assert records_of(registry)["head"].title() == "Renamed"


def test_a_record_of_the_registrys_own_is_never_replaced(registry, take):
    registry.party("a", "name: Same\nsubject: Ours")
    registry.party("b", "name: Another")
    take(rif(rif_object("a", name="Same"), rif_object("b", related("a"))))
    records = records_of(registry)
    assert (list(records), records["a"].terms("subject")) == (["a", "b", "feed-b"], ["Ours"])
    assert targets(records["feed-b"]) == [{"value": "a"}]


def test_two_publishers_that_use_one_key_both_keep_their_record(registry, take):
    take(rif(rif_object("1", name="Coast Library")), name="coast.xml")
    for _ in range(2):
        take(
            rif(rif_object("1", name="Bay Archive", group="Bay"), rif_object("2", related("1"), group="Bay")),
            name="bay.xml",
        )
    records = records_of(registry)
    assert {key: each.title() for key, each in records.items()} == {
        "1": "Coast Library",
        "bay-1": "Bay Archive",
        "2": "2",
    }
    assert targets(records["2"]) == [{"value": "bay-1"}]


def test_a_dry_run_writes_nothing(registry, take):
    before = files_of(registry)
    take(rif(rif_object("a")), "--dry-run")
    assert files_of(registry) == before


@pytest.mark.parametrize(
    "saved",
    [
        lambda xml: f'\r\n<?xml version="1.0" encoding="UTF-8"?>{xml}'.encode(),
        lambda xml: f'<?xml version="1.0" encoding="UTF-8"?>{xml}'.encode("utf-16"),
        lambda xml: f'<?xml version="1.0" encoding="ISO-8859-1"?>{xml}'.encode("latin-1"),
        lambda xml: xml.encode("utf-8-sig"),
        lambda xml: xml.replace("Å", "A\u030a").encode(),
        lambda xml: xml.replace("Å", "Å\x0b&#x1F;").encode(),
    ],
)
def test_xml_as_people_save_it_gives_the_same_record(registry, take, saved):
    take(saved(rif(rif_object("a", name="Å"))))
    assert records_of(registry)["a"].title() == "Å"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_dump_as_people_save_it_gives_the_same_record(registry, take, encoding):
    take(
        f"\r\n{json.dumps(LINE, ensure_ascii=False, sort_keys=True)}\r\n\r\n".encode(encoding), name="d.jsonl"
    )
    assert records_of(registry)["a"].title() == "Å"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('{"format": 1, "cla', "not JSON"),
        ("[1]", "not a record"),
        ({"format": 2}, "reads format 1, not 2"),
        ({"nmae": []}, 'no element "nmae"'),
        ({"name": "B"}, "party.name must be a list"),
        ({"name": [{"value": [{"language": "eng", "value": "\x03"}]}]}, "without control characters"),
        ({"location": [{"coordinates": {"latitude": "1"}}]}, "longitude"),
    ],
)
def test_a_damaged_dump_is_refused_whole_with_its_line(registry, take, line, cause):
    before = files_of(registry)
    second = line if isinstance(line, str) else json.dumps(LINE | {"key": "b"} | line)
    said = take(f"{json.dumps(LINE)}\n{second}", name="d.jsonl", code=1).err
    assert ("line 2" in said, cause in said, files_of(registry)) == (True, True, before)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (rif(), "contains no records"),
        (rif(rif_object("a"))[:-9], "line 1"),
        ("<mods/>", "begins with <mods>"),
    ],
)
def test_xml_of_no_use_is_refused_with_the_cause(take, content, cause):
    assert cause in take(content, code=1).err


def test_a_dump_that_is_indented_in_a_list_is_read_and_one_with_a_bad_first_line_is_no_table(registry, take):
    assert "line 1" in take(f"# Our records\n{json.dumps(LINE)}", name="d.jsonl", code=1).err
    take(json.dumps([LINE, LINE | {"key": "b"}], indent=2), name="d.json")
    assert list(records_of(registry)) == ["a", "b"]


def test_a_key_past_the_limit_and_a_value_of_no_real_characters_leave_the_registry_valid(registry, take):
    take(rif(rif_object("k" * 120_000), rif_object("a", "<subject>\ufdd0</subject>")))
    assert {key: each.terms("subject") for key, each in records_of(registry).items()} == {"a": []}


def test_a_feed_does_not_thin_a_record_that_was_restored_from_a_dump(registry, take):
    file = registry.party("a", "name: Same\nnotes: Only the dump holds this.")
    dump = registry.write("dump.jsonl", registry.run("export", "jsonl").out.encode())
    file.unlink()
    assert registry.run("import", dump).code == 0
    restored = file.read_bytes()
    take(rif(rif_object("a", name="Same")))
    assert (list(records_of(registry)), file.read_bytes()) == (["a"], restored)
