"""A list imported again: the source's changes come in, and people's stay."""

import random

import pytest

from repertory.ingest.table_import import import_table
from repertory.ingest.update import plan, writing
from tests.ingest.lists import imported, normal, snapshot, written

MAP = """\
party:
  name: "{Name}"
  identifier: {authority: ISIL, value: "{ISIL}"}
  location:
    address: {street: "{Street}", city: "{Town}"}
    phone: "{Phone}"
    website: "{Web}"
"""
HEADER = "ISIL,Name,Street,Town,Phone,Web\n"
MILL = "GB-X1,Mill Library,1 Mill Lane,Ayr,555 0101,\n"
QUAY = "GB-X2,Quay Library,2 The Quay,Bath,555 0102,\n"
FILE = "records/parties/mill-library-ayr.yaml"


@pytest.fixture
def first(registry):
    imported(registry, HEADER + MILL + QUAY, MAP)
    return registry


def edit(registry, old, new, file=FILE):
    text = (registry.root / file).read_text()
    assert old in text
    registry.write(file, text.replace(old, new))


def test_the_same_file_again_changes_no_byte_in_whatever_order(first):
    edit(first, "name: Mill Library", "# Checked by phone.\nname:   The Mill")
    before = snapshot(first)
    assert "2 records (2 unchanged), 0 warnings" in imported(first, HEADER + QUAY + MILL, MAP).out
    assert snapshot(first) == before


def test_the_sources_changes_come_in_and_a_contributors_file_keeps_its_comments_order_and_spelling(first):
    mine = """\
# Kept by the branch.
location:
    phone: 555 0101   # the desk
    email: mill@example.org
    address:
        city: Ayr
        street: 1 Mill Lane
        postal_code: 0150
        country: NO
subject:
    - Milling  # and flour
    - 'Rivers'

name: Mill Library
identifier: {authority: ISIL, value: GB-X1}
"""
    first.write(FILE, mine)
    result = imported(
        first, HEADER + "GB-X1,Old Mill Library,3 Mill Lane,Ayr,555 0199,example.org\n" + QUAY, MAP
    )
    expected = (
        mine.replace("0101", "0199").replace("1 Mill", "3 Mill").replace("name: Mill", "name: Old Mill")
    )
    assert (first.root / FILE).read_text() == expected.replace(
        "subject:", "    website: http://example.org\nsubject:"
    )
    assert "(1 updated, 1 unchanged), 0 warnings" in result.out


def test_where_both_changed_a_value_the_contributors_stays_and_the_conflict_is_reported_once(first):
    edit(first, "555 0101", "555 0111")
    table = HEADER + MILL.replace("0101", "0199").replace("1 Mill", "3 Mill") + QUAY
    out = imported(first, table, MAP).out
    assert written(first)["mill-library-ayr"]["location"] == {
        "address": {"street": "3 Mill Lane", "city": "Ayr"},
        "phone": "555 0111",
    }
    assert 'row 2, column "Phone"' in out and f'has "555 0199", but {FILE} keeps "555 0111" [clash]' in out
    before = snapshot(first)
    assert "[clash]" not in imported(first, table, MAP).out and snapshot(first) == before


def test_a_value_that_a_contributor_deleted_stays_deleted_and_one_that_the_source_dropped_goes(first):
    edit(first, "  phone: 555 0101\n", "")
    imported(first, HEADER + MILL.replace("1 Mill Lane", "") + QUAY, MAP)
    assert written(first)["mill-library-ayr"]["location"] == {"address": {"city": "Ayr"}}


def test_a_comment_outlives_the_value_that_it_stood_by(first):
    edit(first, "555 0101", "555 0101  # ask for the annexe")
    imported(first, HEADER + MILL.replace("555 0101", "") + QUAY, MAP)
    text = (first.root / FILE).read_text()
    assert "# ask for the annexe" in text and "555" not in text


def test_what_each_side_adds_to_a_list_is_kept(first):
    edit(first, "555 0101", "[555 0101, 555 0103]")
    imported(first, HEADER + MILL.replace("555 0101", "555 0199; 555 0104") + QUAY, MAP)
    assert written(first)["mill-library-ayr"]["location"]["phone"] == ["555 0199", "555 0103", "555 0104"]


def test_hours_are_merged_day_by_day(registry):
    map_ = 'service: {name: "{Name}", service_times: {hours: "{Hours}"}}'
    imported(registry, "Name,Hours\nA,Mon-Fri 9-5\n", map_)
    hours = '[{day: [mon, holiday], open: closed}, {day: tue-fri, open: "09:00-17:00"}]'
    registry.service("a", f"name: A\nservice_times:\n  hours: {hours}")
    assert "0 warnings" in imported(registry, "Name,Hours\nA,Mon-Thu 9-5; Fri 9-1\n", map_).out
    assert normal(registry)["a"]["service_times"][0]["hours"] == [
        {"day": [1, "holiday"], "open": ["closed"]},
        {"day": [2, 3, 4], "open": ["09:00-17:00"]},
        {"day": [5], "open": ["09:00-13:00"]},
    ]


@pytest.mark.parametrize("moved", ["records/parties/gb/mill-library-ayr.yml", "records/parties/renamed.yaml"])
def test_a_file_that_was_moved_or_renamed_is_updated_where_it_is(first, moved):
    first.write(moved, (first.root / FILE).read_text())
    (first.root / FILE).unlink()
    imported(first, HEADER + MILL.replace("0101", "0199") + QUAY, MAP)
    assert "0199" in (first.root / moved).read_text() and len(normal(first)) == 2


def test_a_record_written_by_hand_is_found_by_its_identifier_and_only_added_to(registry):
    registry.party("mine", "name: The Mill  # as on the door\nidentifier: ISIL GB-x1\n")
    out = imported(registry, HEADER + MILL, MAP).out
    (mine,) = written(registry).values()
    assert mine["name"] == "The Mill" and mine["location"]["phone"] == "555 0101" and "[clash]" in out


def test_another_record_that_has_the_key_is_left_alone(registry):
    path = registry.party("mill-library-ayr", "name: Something else\n")
    assert "[key-taken]" in imported(registry, HEADER + MILL, MAP).out
    assert path.read_text() == "name: Something else\n" and len(written(registry)) == 2


def test_records_that_left_the_source_are_listed_and_not_deleted(first):
    for _ in range(2):
        assert (
            f"No longer in the source, and not deleted:\n  {FILE}\n"
            in imported(first, HEADER + QUAY, MAP).out
        )
    assert "(2 unchanged)" in imported(first, HEADER + MILL + QUAY, MAP).out


def test_a_record_that_someone_deleted_does_not_come_back(first):
    (first.root / FILE).unlink()
    assert "[deleted-here]" in imported(first, HEADER + MILL + QUAY, MAP).out
    assert list(written(first)) == ["quay-library-bath"]


def test_an_identifier_that_the_source_moves_goes_to_its_new_record(registry):
    map_ = 'party: {name: "{Code}", identifier: ["ISIL {Code}", {authority: SBN, value: "{SBN}"}]}'
    imported(registry, "Code,SBN\nGB-1,x\nGB-2,\n", map_)
    assert "0 warnings" in imported(registry, "Code,SBN\nGB-2,x\nGB-1,\n", map_).out
    assert [len(record["identifier"]) for record in normal(registry).values()] == [1, 2]


@pytest.mark.parametrize("count", [3, 40])
def test_namesakes_with_no_identifier_keep_their_keys_through_a_changed_and_shuffled_edition(registry, count):
    def streets():
        return {key: record["location"]["address"]["street"] for key, record in written(registry).items()}

    imported(
        registry, HEADER + "".join(f",Library,{n} High St,Ayr,555 01{n:02},\n" for n in range(count)), MAP
    )
    before = streets()
    rows = [f",Library,{n} High St,Ayr,555 02{n:02},\n" for n in random.Random(1).sample(range(count), count)]
    assert f"({count} updated)" in imported(registry, HEADER + "".join(rows), MAP).out
    assert streets() == before


def test_a_file_with_errors_is_left_as_it_is_until_it_is_fixed(first):
    edit(first, "name:", "colour: red\nname:")
    path = first.root.parent / "list.csv"
    path.write_text(HEADER + MILL.replace("0101", "0199") + QUAY)
    assert "[not-updated]" in first.run("import", path, "--map", path.with_suffix(".yaml")).out
    edit(first, "colour: red\n", "")
    imported(first, path.read_text(), MAP)
    assert "0199" in (first.root / FILE).read_text()


def test_an_update_that_would_be_wrong_beside_a_contributors_change_is_withheld(registry):
    map_ = 'party: {name: "{Name}", relation: {type: is part of, target: "{Parent}"}}'
    imported(registry, "Name,Parent\nA,\nB,\n", map_)
    registry.party("a", "name: A\nrelation: {type: is part of, target: b}\n")
    assert "[not-updated]" in imported(registry, "Name,Parent\nA,\nB,A\n", map_).out


def test_a_dry_run_says_what_would_change_and_changes_nothing(first):
    before = snapshot(first)
    out = imported(first, HEADER + MILL.replace("0101", "0199") + "GB-X3,New,,,,\n", MAP, "--dry-run").out
    assert f"Would be created:\n  records/parties/new.yaml\nWould be updated:\n  {FILE}\n" in out
    assert snapshot(first) == before


def test_an_interrupted_import_leaves_whole_files_and_the_next_one_finishes(first, monkeypatch):
    table = HEADER + (MILL + QUAY).replace("555 01", "555 09") + "GB-X3,New,,,,\n"
    replace, calls = writing.Path.replace, []

    def fail_the_second_time(path, target):
        calls.append(target)
        if len(calls) == 2:
            raise OSError(28, "No space left on device")
        return replace(path, target)

    with monkeypatch.context() as patch:
        patch.setattr(writing.Path, "replace", fail_the_second_time)
        assert "No space left" in imported(first, table, MAP, expect=1).err
    assert [record["location"]["phone"] for record in written(first).values()] == ["555 0901", "555 0102"]
    assert not list(first.root.rglob(".import*"))
    assert "(1 new, 1 updated, 1 unchanged), 0 warnings" in imported(first, table, MAP).out


def test_nothing_is_written_through_a_link_that_leads_out_of_the_registry(registry, tmp_path):
    (tmp_path / "outside").mkdir()
    (registry.root / "records/parties").symlink_to(tmp_path / "outside")
    assert "outside the registry" in imported(registry, HEADER + MILL, MAP, expect=1).err
    assert not list((tmp_path / "outside").iterdir())


def test_two_maps_of_one_name_have_a_ledger_each(first):
    out = imported(first, "Titel\nKarten\n", 'collection: {name: "{Titel}"}').out
    assert "No longer" not in out
    assert (
        "(1 updated, 1 unchanged)" in imported(first, HEADER + MILL.replace("0101", "0199") + QUAY, MAP).out
    )


def test_a_map_under_a_new_name_carries_on_its_ledger(first):
    path = first.write("imports/next-year.yaml", MAP)
    assert (
        "(1 updated, 1 unchanged), 0 warnings"
        in imported(first, HEADER + MILL.replace("0101", "0199") + QUAY, None, "--map", path).out
    )


def test_a_damaged_ledger_is_named_with_its_line(first):
    edit(first, '{"key":"quay', '<<<<<<< HEAD\n{"key":"quay', "imports/list.ledger.jsonl")
    assert "imports/list.ledger.jsonl:3:" in imported(first, HEADER + MILL, MAP, expect=1).err


def test_with_no_ledger_the_records_are_found_again(first):
    before = snapshot(first)
    (first.root / "imports/list.ledger.jsonl").unlink()
    imported(first, HEADER + MILL + QUAY, MAP)
    assert snapshot(first) == before


def test_long_work_tells_its_progress(registry, monkeypatch):
    monkeypatch.setattr(plan, "_BATCH", 1)
    steps = []
    table, map_ = registry.write("list.csv", HEADER + MILL + QUAY), registry.write("list.yaml", MAP)
    import_table(registry.root, table, map_, progress=lambda *step: steps.append(step))
    assert ("Reading rows", 2, 2) in steps and steps[-2:] == [
        ("Writing records", 1, 2),
        ("Writing records", 2, 2),
    ]
