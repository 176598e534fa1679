"""What git alone shows after a pull, or after a commit with a wrong clock."""

import os
from datetime import datetime

import pytest

from tests.publish.previous.publishing import headers, set_clock, sets_of
from tests.registries import contents

PULL = "Merge branch 'main' of https://example.org/directory"
MAPS = "name: Maps\nidentifier: ISCI [GB-Mill]1"


def merge_after_a_deletion(registry, message):
    """The second parent adds and deletes a collection, while the first parent adds a party."""
    registry.party("mill", "name: Mill")
    registry.commit("2024-03-01")
    registry.git("checkout", "--quiet", "-b", "other")
    maps = registry.collection("maps", MAPS)
    registry.commit("2024-03-05")
    maps.unlink()
    registry.commit("2024-03-10")
    registry.git("checkout", "--quiet", "main")
    registry.party("quay", "name: Quay")
    registry.commit("2024-03-02")
    registry.git("merge", "--quiet", "-m", message, "other", date="2024-03-20T12:00:00Z")


@pytest.mark.parametrize("message", [PULL, "Merge remote-tracking branch 'origin/main'"])
def test_a_pull_keeps_the_published_deletions_and_dates_the_local_commits(registry, message):
    merge_after_a_deletion(registry, message)
    site = registry.build()
    assert headers(site) == {"mill": "2024-03-01", "quay": "2024-03-20", "maps": "deleted 2024-03-10"}
    assert (site / "collections/maps/index.html").exists()


@pytest.mark.parametrize("message", ["Merge pull request #1 from a/main", "Merge branch 'main' into 'main'"])
def test_the_drafts_of_a_merged_pull_request_were_never_published(registry, message):
    merge_after_a_deletion(registry, message)
    registry.collection("plans", MAPS)
    registry.commit("2024-04-01")
    assert "isci-reassigned" not in registry.run("build").text
    assert set(headers(registry.root / "site")) == {"mill", "quay", "plans"}


def test_a_pull_of_a_branch_that_was_itself_pulled_keeps_its_deletions(registry):
    merge_after_a_deletion(registry, PULL)
    registry.git("checkout", "--quiet", "-b", "third", "main~2")
    registry.party("hub", "name: Hub")
    registry.commit("2024-03-03")
    registry.git("merge", "--quiet", "-m", PULL, "main", date="2024-03-25T12:00:00Z")
    assert headers(registry.build())["maps"] == "deleted 2024-03-10"


def test_reusing_an_isci_or_a_key_from_the_pulled_side_gives_only_a_warning(registry):
    merge_after_a_deletion(registry, PULL)
    registry.collection("plans", MAPS)
    registry.service("maps", "name: Map room")
    found = {(each["code"], each["severity"]) for each in registry.findings("--base", "main")}
    assert {("isci-reassigned", "warning"), ("key-reused", "warning")} <= found
    registry.commit("2024-04-01")
    result = registry.run("build")
    assert (result.code, "[isci-reassigned]" in result.text) == (0, True)


def test_a_commit_from_the_future_is_dated_by_the_next_one(registry):
    for key, day in (("a", "2024-03-01"), ("b", "2096-01-01"), ("c", "2024-04-01"), ("d", "2024-05-01")):
        registry.party(key, "name: X")
        registry.commit(day)
    assert list(headers(registry.build()).values()) == [
        "2024-03-01",
        "2024-04-01",
        "2024-04-01",
        "2024-05-01",
    ]


@pytest.mark.parametrize("is_withdrawn", [False, True])
def test_a_deleted_record_stays_in_the_set_of_its_inherited_country(registry, is_withdrawn):
    registry.party("mill", "name: Mill\nlocation: {address: {country: GB}}")
    maps = registry.collection("maps", f"{MAPS}\nrelation: {{type: is located at, target: mill}}")
    registry.commit("2024-03-01")
    maps.unlink()
    if is_withdrawn:
        registry.collection(
            "maps", "name: X\nrecord_details: {status: {type: record status, value: deleted}}"
        )
    registry.party("mill", "name: Mill\nlocation: {address: {country: FR}}")
    registry.commit("2024-04-01")
    assert sets_of(registry.build(), "maps") == ["class:collection", "country:GB", "isci:gb-mill"]


def test_a_last_commit_from_the_future_gets_a_warning(registry):
    registry.commit("2096-01-01")
    assert "dated 2096-01-01, which is in the future" in registry.run("build").out
    assert "future" not in registry.run("build", "--previous", "site").out


@pytest.mark.parametrize("has_epoch", [False, True])
def test_the_epoch_or_an_uncommitted_change_overrules_a_last_commit_from_the_future(
    registry, monkeypatch, has_epoch
):
    registry.party("a", "name: A")
    gone = registry.party("gone", "name: Gone")
    registry.commit("2024-03-01")
    gone.unlink()
    registry.party("b", "name: B")
    registry.commit("2096-01-01")
    expected = {"a": "2024-03-01", "b": "2024-04-01", "gone": "deleted 2024-04-01"}
    if has_epoch:
        set_clock(monkeypatch, "2024-04-01")
    else:
        registry.party("c", "name: C")
        expected["c"] = "2024-04-01"
        for path in (
            registry.root / "registry.yaml",
            *registry.root.glob("records/**/*"),
            registry.root / "records",
        ):
            os.utime(path, (datetime.fromisoformat("2024-04-01T12:00Z").timestamp(),) * 2)
    assert "dated 2096-01-01, which is in the future" in registry.run("build").out
    assert headers(registry.root / "site") == expected
    assert not any(b"2096-" in content for content in contents(registry.root / "site").values())
