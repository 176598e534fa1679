import re

import pytest

from tests.needs import PROJECT
from tests.registries import Folder

MAPS = "name: Maps\nidentifier: ISCI [GB-Cen]Maps\n"
PLANS = "name: Plans\nidentifier: ISCI [gb-cen]MAPS\n"
OF_ANY_ISCI = ("isci-holder-unknown", "isci-metadata-missing")


def against_main(registry):
    found = registry.findings("--base", "main")
    return [(each["severity"], each["code"]) for each in found if each["code"] not in OF_ANY_ISCI]


def message(registry, code):
    return next(each["message"] for each in registry.findings("--base", "main") if each["code"] == code)


def publish_and_delete(registry, key="maps", content=MAPS):
    file = registry.collection(key, content)
    registry.commit("2015-01-10")
    file.unlink()
    registry.commit("2016-01-10")


def test_an_isci_is_not_given_again_years_after_its_collection_was_deleted(registry):
    publish_and_delete(registry)
    registry.collection("plans", PLANS)
    assert against_main(registry) == [("error", "isci-reassigned")]
    assert "2015-01-10" in message(registry, "isci-reassigned")


@pytest.mark.parametrize(
    ("key", "more"), [("MAPS", ""), ("plans", "relation: {type: replaces, target: maps}")]
)
def test_the_same_collection_may_come_back_with_its_isci(registry, key, more):
    publish_and_delete(registry)
    registry.collection(key, PLANS + more)
    assert against_main(registry) == []


def test_an_isci_passes_down_a_chain_of_deleted_successors_but_not_to_a_cousin(registry):
    publish_and_delete(registry)
    publish_and_delete(registry, "second", MAPS + "relation: {type: replaces, target: maps}")
    registry.collection("third", MAPS + "relation: {type: replaces, target: second}")
    assert against_main(registry) == []
    registry.collection("third", MAPS + "relation: {type: replaces, target: maps}")
    assert against_main(registry) == [("error", "isci-reassigned")]


def test_what_a_branch_drafted_and_took_back_was_never_published(registry):
    registry.commit()
    registry.git("switch", "--quiet", "--create", "draft")
    publish_and_delete(registry)
    registry.collection("plans", PLANS)
    registry.party("maps", "name: Maps Society")
    assert against_main(registry) == []
    registry.build()


def test_a_changed_isci_is_kept_with_the_lines_that_the_message_gives(registry):
    registry.collection("maps", MAPS)
    registry.commit()
    registry.collection("maps", "name: Maps\nidentifier: ISCI [GB-Mill]Maps")
    assert against_main(registry) == [("error", "former-isci-dropped")]
    registry.collection("maps", "name: Maps\n" + message(registry, "former-isci-dropped").partition("\n")[2])
    assert against_main(registry) == []


@pytest.mark.parametrize(
    ("now", "expected"),
    [
        ("name: Maps", "former-isci-dropped"),
        ("name: Maps\nidentifier: ISCI GB-Cen-Maps", "bad-isci"),
        ("name: Maps\n identifier: ISCI [GB-Cen]Maps", "bad-indent"),
    ],
)
def test_an_isci_that_is_lost_gets_one_error_about_the_true_cause(registry, now, expected):
    registry.collection("maps", MAPS)
    registry.commit()
    registry.collection("maps", now)
    assert against_main(registry) == [("error", expected)]


def test_a_collection_under_a_new_key_keeps_its_former_isci_too(registry):
    old = registry.collection("maps", MAPS)
    registry.commit()
    old.unlink()
    registry.collection(
        "new", "name: Maps\nidentifier: ISCI [GB-Mill]M\nrelation: {type: replaces, target: maps}"
    )
    assert sorted(against_main(registry)) == [("error", "former-isci-dropped"), ("warning", "key-changed")]


def test_two_changes_that_take_one_isci_stop_the_build_and_can_be_fixed(registry):
    registry.collection("maps", MAPS)
    registry.commit("2024-01-10")
    home = (registry.build() / "index.html").read_bytes()
    registry.collection("atlases", PLANS)
    registry.commit("2024-01-11")
    result = registry.run("build")
    assert (result.code, "[duplicate-isci]" in result.text) == (1, True)
    assert (registry.root / "site/index.html").read_bytes() == home
    assert not (registry.root / "site/collections/atlases").exists()
    registry.collection("atlases", "name: Plans\nidentifier: ISCI [GB-Cen]Plans")
    assert against_main(registry) == []


def test_an_isci_reassigned_on_main_stops_the_build_but_not_for_ever(registry):
    publish_and_delete(registry)
    registry.collection("plans", PLANS)
    registry.commit("2024-01-10")
    result = registry.run("build")
    assert (result.code, "[isci-reassigned]" in result.text) == (1, True)
    registry.party("later", "name: Later")
    registry.commit("2024-06-10")
    result = registry.run("build")
    assert (result.code, "[isci-reassigned]" in result.text) == (0, True)
    assert against_main(registry) == []


def test_a_key_deleted_long_ago_is_not_reused_for_another_class(registry):
    publish_and_delete(registry)
    registry.party("Maps", "name: Maps Society")
    assert against_main(registry) == [("error", "key-reused")]


def test_deleting_what_an_untouched_record_points_to_is_an_error_there(registry):
    registry.party("branch", "name: Branch\nrelation: {type: is part of, target: central}")
    central = registry.party("central", "name: Central")
    registry.commit()
    central.unlink()
    found = [(each["file"], each["line"], each["code"]) for each in registry.findings("--base", "main")]
    assert found == [
        ("records/parties/branch.yaml", 2, "missing-target"),
        ("records/parties/central.yaml", 1, "record-deleted"),
    ]
    assert "This change deletes" in message(registry, "missing-target")
    assert re.search("is_active: false.*is replaced by", message(registry, "record-deleted"), re.DOTALL)


def test_records_that_reached_main_since_the_branch_began_are_not_deleted(registry):
    registry.party("old", "name: Old")
    registry.commit()
    registry.git("branch", "mine")
    registry.party("new", "name: New")
    registry.commit()
    registry.git("switch", "--quiet", "mine")
    assert against_main(registry) == []


def test_errors_count_anywhere_and_warnings_only_where_the_change_is(registry):
    for key in ("left", "edited", "moved"):
        registry.party(key, f"name: {key}\ntype: libary")
    registry.party("wrong", "name: Wrong\nlanguage: Welsh")
    registry.commit()
    registry.party("edited", "name: edited\ntype: libary\nsubject: Maps")
    (registry.root / "records/parties/ü").mkdir()
    registry.git("mv", "records/parties/moved.yaml", "records/parties/ü/moved.yaml")
    found = [(each["file"], each["severity"]) for each in registry.findings("--base", "main")]
    assert found == [("records/parties/edited.yaml", "warning"), ("records/parties/wrong.yaml", "error")]


def test_of_two_records_that_clash_the_changed_one_gets_the_error(registry):
    registry.party("zulu", "name: Zulu\nidentifier: ISIL GB-Z")
    registry.commit()
    registry.party("alpha", "name: Alpha\nidentifier: ISIL GB-Z")
    registry.collection("zulu", "name: Papers")
    found = {each["code"]: each["file"] for each in registry.findings("--base", "main")}
    assert found["duplicate-identifier"] == "records/parties/alpha.yaml"
    assert found["duplicate-key"] == "records/collections/zulu.yaml"


def test_a_file_that_cannot_be_read_has_not_lost_its_key(registry):
    registry.party("file", "key: other\nname: Mill")
    registry.commit()
    registry.party("file", "key: other\nname: Mill: Lane")
    assert against_main(registry) == [("error", "needs-quotes")]


@pytest.mark.parametrize(
    ("name", "is_warned"),
    [
        ("{eng: The Hub, wel: Y Felin}", True),
        ("{fre: Le Moulin}", True),
        ("{eng: MILL  LANE, wel: Y Felin, fre: Le Moulin}", False),
        ("{eng: Mill Lane}", False),
        ("[{eng: The Hub, wel: Y Felin}, {value: Mill Lane, role: former}]", False),
    ],
)
def test_an_official_name_that_changes_is_kept(registry, name, is_warned):
    registry.party("mill", "name: {eng: Mill Lane, wel: Y Felin}")
    registry.commit()
    registry.party("mill", f"name: {name}")
    assert against_main(registry) == [("warning", "former-name-dropped")] * is_warned


@pytest.mark.parametrize(
    ("name", "address", "is_warned"),
    [
        ("biblioteka miejska, Łódź 2", "{city: Lodz}", True),
        ("Łódź 2 Biblioteka Miejksa", "{city: Łódź}", True),
        ("Biblioteka Miejska Łódź 2", "", True),
        ("Biblioteka Miejska Łódź 3", "{city: Łódź}", False),
        ("Biblioteka Miejska Łódź 2", "{city: Kraków}", False),
        ("Biblioteka Miejska Łódź 2", "{city: Łódź, country: US}", False),
    ],
)
def test_a_new_record_like_an_existing_one_gets_a_warning(registry, name, address, is_warned):
    registry.party("old", "name: Biblioteka Miejska Łódź 2\nlocation: {address: {city: Łódź, country: PL}}")
    registry.commit()
    registry.party("new", f"name: {name}\nlocation:\n  address: {address}")
    assert against_main(registry) == [("warning", "possible-duplicate")] * is_warned


def _sections():
    text = (PROJECT / "docs/contributor/changing-records.md").read_text(encoding="utf-8")
    return {
        section.partition("\n")[0]: re.findall(
            r"```yaml\n# (\S+)( is deleted)?\n(.*?)```", section, re.DOTALL
        )
        for section in text.split("\n## ")
    }


START, *RECIPES = _sections().items()
WARNED = {"A key must change": "key-changed", "A record must be deleted": "record-deleted"}


@pytest.mark.parametrize(("title", "files"), RECIPES, ids=[title for title, _ in RECIPES])
def test_each_recipe_in_the_docs_passes_the_check(tmp_path, title, files):
    registry = Folder(tmp_path)
    for file, _, text in START[1]:
        registry.write(file, text)
    registry.commit()
    for file, is_deleted, text in files:
        (registry.root / file).unlink() if is_deleted else registry.write(file, text)
    assert "No record has changed" not in registry.run("diff").out
    assert against_main(registry) == ([("warning", WARNED[title])] if title in WARNED else [])
