import pytest

from tests.formats.harvesting import Publication, records_in
from tests.registries import SETTINGS, Folder
from tests.xsd import valid_repository

MAPS = "name: Maps\nrelation: {type: is owned by, target: mill}\n"


def built_datestamps(registry):
    records = records_in(valid_repository(registry.build() / "oai/repository.xml"))
    return {identifier.rpartition(":")[2]: each.datestamp for (_, identifier), each in records.items()}


@pytest.fixture
def mill(registry):
    """A library, its collection and a bystander, all committed on 1 March."""
    registry.party("mill", "name: Mill Library")
    registry.party("other", "name: Other Library")
    registry.collection("maps", MAPS)
    registry.commit("2024-03-01")
    return registry


def moved(registry, day="2024-04-01"):
    registry.commit(day)
    records = Publication(registry).records
    return {
        identifier.rpartition(":")[2] for (_, identifier), each in records.items() if each.datestamp == day
    }


def test_a_rebuild_on_a_later_day_moves_nothing(mill, monkeypatch):
    for later in ("1720000000", "1730000000"):
        monkeypatch.setenv("SOURCE_DATE_EPOCH", later)
        assert set(built_datestamps(mill).values()) == {"2024-03-01"}


def test_a_late_merge_is_stamped_with_the_day_it_reached_main(registry):
    registry.party("old", "name: Old")
    registry.commit("2024-02-01")
    registry.git("switch", "--create", "proposal")
    registry.party("mill", "name: Mill Library")
    registry.commit("2024-03-01")
    registry.git("switch", "main")
    registry.party("other", "name: Other")
    registry.commit("2024-03-10")
    registry.git("merge", "--no-ff", "-m", "Merge", "proposal", date="2024-03-20T12:00:00Z")
    assert built_datestamps(registry) == {"old": "2024-02-01", "other": "2024-03-10", "mill": "2024-03-20"}


def test_datestamps_are_utc_days(registry):
    registry.party("mill", "name: Mill Library")
    registry.commit("2024-03-01T23:30:00-05:00")
    assert Publication(registry).datestamp("mill") == "2024-03-02"


def test_renaming_a_library_moves_the_collection_that_names_it(mill):
    mill.party("mill", "name: New Mill Library")
    assert moved(mill) == {"mill", "maps"}
    assert b"New Mill Library" in Publication(mill).records["dccap", "oai:example.org:maps"].metadata


def test_a_change_that_its_collection_does_not_show_moves_the_library_alone(mill):
    mill.party("mill", "name: [Mill Library, {value: ML, role: acronym}]\ndescription: By the river.")
    assert moved(mill) == {"mill"}


def test_a_new_collection_moves_its_owner(mill):
    mill.collection("charts", MAPS)
    assert moved(mill) == {"charts", "mill"}


def test_a_policy_moves_only_the_collections_that_it_covers(mill):
    offers = "name: Desk\nrelation: {type: makes available, target: maps}\n"
    mill.collection("charts", "name: Charts\nrelation: {type: is available via, target: desk}")
    mill.service("desk", offers)
    mill.commit("2024-03-02")
    mill.service("desk", offers + "access_policy: {effect: deny, function: loan, target_collection: maps}")
    assert moved(mill) == {"desk", "maps"}


def test_a_moved_file_and_a_comment_move_nothing(mill):
    (mill.root / "records/parties/mill.yaml").unlink()
    mill.write("records/parties/north/library.yaml", "# Checked.\nkey: mill\nname: Mill Library")
    assert moved(mill) == set()


def test_a_records_own_dates_are_not_its_datestamp(mill):
    mill.party("other", "name: Other Library\nmodified: 2001-01-01")
    assert moved(mill) == {"other"}


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        (SETTINGS.replace("Test registry", "Better name"), {"mill", "other", "maps"}),
        (SETTINGS.replace("/dir/", "/new/"), {"mill", "other", "maps"}),
        (SETTINGS + "oai: {restamp: 2024-04-01}", {"mill", "other", "maps"}),
        (SETTINGS.replace("registry@", "new@") + "site_languages: [fre]\ndescription: Ours.", set()),
        (
            SETTINGS
            + "profile: {relation: {sponsors: is sponsored by}, vocabulary: {party.type: [reading room]}}",
            set(),
        ),
    ],
    ids=["name", "address", "restamp", "unmentioned settings", "unused terms"],
)
def test_settings_move_the_records_that_show_them(mill, settings, expected):
    mill.write("registry.yaml", settings)
    assert moved(mill) == expected


def test_a_term_that_goes_as_its_vocabulary_is_closed_moves_its_record(mill):
    mill.party("other", "name: Other Library\ntype: [archive, barge]")
    mill.commit("2024-03-02")
    mill.party("other", "name: Other Library\ntype: archive")
    mill.write("registry.yaml", SETTINGS + "profile: {vocabulary: {party.type: [archive]}}")
    assert moved(mill) == {"other"}


def test_a_shallow_clone_publishes_no_false_dates(mill, tmp_path):
    mill.commit("2024-04-01")
    mill.git("clone", "--depth=1", mill.root.as_uri(), tmp_path / "clone")
    result = Folder(tmp_path / "clone", settings=None).run("build")
    assert result.code == 1
    assert "fetch-depth: 0" in result.text
    assert not (tmp_path / "clone/site/oai").exists()


def test_a_file_name_that_git_would_quote_has_its_true_date(registry):
    registry.party("bücherei", "name: Bücherei")
    registry.commit("2024-03-01")
    registry.party("other", "name: Other")
    registry.commit("2024-04-01")
    assert Publication(registry).datestamp("b%C3%BCcherei") == "2024-03-01"


def test_a_start_or_end_date_that_changes_the_xml_moves_the_datestamp_to_that_day(registry):
    places = "[{address: {city: Old}, date_range: /2024-04}, {address: {city: New}, date_range: 2024-05/}]"
    registry.party("moves", f"name: M\nlocation: {places}")
    registry.collection("inherits", "name: I\nrelation: {type: is owned by, target: moves}")
    registry.party("host", "name: H")
    registry.collection(
        "lent", "name: L\nrelation: {type: is located at, target: host, date_range: /2024-06-09}"
    )
    registry.party("closes", "name: C\ndate_range: /2024-07-01\nlocation: {address: {city: Gone}}")
    registry.service("left", "name: S\nrelation: {type: is owned by, target: closes}")
    registry.party("later", "name: [{value: A, date_range: /2029}, {value: B, date_range: 2030/}]")
    registry.commit("2024-03-01")
    registry.commit("2024-12-01")
    expected = {
        **dict.fromkeys(("moves", "inherits"), "2024-05-01"),
        **dict.fromkeys(("host", "lent"), "2024-06-10"),
        **dict.fromkeys(("closes", "later"), "2024-03-01"),
        "left": "2024-07-02",
    }
    publication = Publication(registry)
    assert {key: publication.datestamp(key) for key in expected} == expected


def test_a_withdrawal_is_stamped_with_its_own_day_whatever_is_edited_later(registry):
    registry.party("stays", "name: S")
    status = "record_details: {status: {type: record status, value: deleted}}"
    for day, text in (("01", "name: A"), ("02", f"name: A\n{status}"), ("03", f"name: B\n{status}")):
        registry.party("a", text)
        registry.commit(f"2024-03-{day}")
    assert set(Publication(registry).deleted().values()) == {"2024-03-02"}
