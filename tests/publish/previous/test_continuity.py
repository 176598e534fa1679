"""What stays the same from one publication to the next, whatever happens to git."""

import json
import shutil
from unittest.mock import ANY

import pytest
from oaipmh_scythe import Scythe

from repertory.gateway.app import Gateway
from tests.formats.harvesting import texts
from tests.gateway.sites import listening
from tests.publish.previous.publishing import feed_ids, headers, publish, set_clock, sets_of, squash
from tests.registries import SETTINGS, contents
from tests.xsd import valid_repository

UNCHANGED = dict.fromkeys(("maps", "mill", "quay"), "2024-03-01")
MAPS = "records/collections/maps.yaml"


def test_an_old_commit_is_stamped_on_the_day_of_its_publication(published, monkeypatch):
    published.party("quay", "name: New Quay")
    published.commit("2024-02-01")
    before = feed_ids(published.root / "site")
    site = publish(published, monkeypatch, "2024-05-01")
    assert headers(site) == UNCHANGED | {"quay": "2024-05-01"}
    assert [each.split("/")[-2] for each in feed_ids(site) if each not in before] == ["quay"]


def test_a_rewritten_history_changes_nothing_in_the_site(published, monkeypatch):
    published.party("quay", "name: New Quay")
    (published.root / MAPS).unlink()
    published.commit("2024-04-01")
    before = contents(publish(published, monkeypatch, "2024-05-01"))
    squash(published, "2024-04-20")
    assert contents(publish(published, monkeypatch, "2024-05-01")) == before


def test_a_date_that_passes_moves_the_datestamp_without_a_commit(published, monkeypatch):
    published.party(
        "quay", "name: [{value: Early, date_range: /2024-06}, {value: Late, date_range: 2024-07/}]"
    )
    published.commit("2024-04-01")
    publish(published, monkeypatch, "2024-04-01")
    assert headers(publish(published, monkeypatch, "2024-06-30"))["quay"] == "2024-04-01"
    site = publish(published, monkeypatch, "2024-07-05")
    assert headers(site) == UNCHANGED | {"quay": "2024-07-05"}
    assert "<title>Late" in (site / "parties/quay/index.html").read_text()


def test_a_record_that_git_has_forgotten_stays_a_deletion_until_it_comes_back(published, monkeypatch):
    typed = (published.root / MAPS).read_bytes()
    (published.root / MAPS).unlink()
    squash(published, "2024-03-10")
    for day in ("2024-04-01", "2025-04-01"):
        site = publish(published, monkeypatch, day)
        assert headers(site) == UNCHANGED | {"maps": "deleted 2024-04-01", "mill": "2024-04-01"}
        assert headers(site, "dccap") == {"maps": "deleted 2024-04-01"}
        assert sets_of(site, "maps") == ["class:collection", "country:GB", "isci:gb-mill"]
        assert 'datetime="2024-04-01"' in (site / "collections/maps/index.html").read_text()
        assert '"[GB-Mill]1","former","maps"' in (site / "data/identifiers.csv").read_text()
    published.write(MAPS, typed)
    published.commit("2025-05-01")
    assert headers(publish(published, monkeypatch, "2025-05-02"), "dccap") == {"maps": "2025-05-02"}


def test_a_withdrawn_record_is_a_deletion_that_may_get_a_successor_later(published, monkeypatch):
    withdrawn = "name: Secret\nrecord_details: {status: {type: record status, value: deleted}}\n"
    published.party("quay", withdrawn)
    published.commit("2024-04-01")
    publish(published, monkeypatch, "2024-04-02")
    published.party("quay", withdrawn + "relation: {type: is replaced by, target: mill}")
    published.commit("2024-05-01")
    publish(published, monkeypatch, "2024-05-02")
    (published.root / "records/parties/quay.yaml").unlink()
    squash(published, "2024-06-01")
    site = publish(published, monkeypatch, "2024-06-02")
    assert headers(site) == UNCHANGED | {"quay": "deleted 2024-04-02"}
    assert "url=/dir/parties/mill/" in (site / "parties/quay/index.html").read_text()
    assert not any(b"Secret" in content for content in contents(site).values())


def test_an_isci_that_git_has_forgotten_stays_reserved_except_for_a_successor(published, monkeypatch):
    (published.root / MAPS).unlink()
    squash(published, "2024-03-10")
    publish(published, monkeypatch, "2024-04-01")
    published.collection("plans", "name: Plans\nidentifier: ISCI [gb-mill]1")
    published.commit("2024-04-01")
    refused = published.run("build", "--previous", "site")
    assert (refused.code, 'for the collection "maps"' in refused.text) == (1, True)
    published.collection(
        "plans", "name: Plans\nidentifier: ISCI [GB-Mill]1\nrelation: {type: replaces, target: maps}"
    )
    assert published.run("build", "--previous", "site").code == 0


def test_a_key_that_git_has_forgotten_gets_a_warning_in_another_class(published, monkeypatch):
    (published.root / "records/parties/quay.yaml").unlink()
    published.service("quay", "name: Quay desk")
    squash(published, "2024-03-10")
    set_clock(monkeypatch, "2024-04-01")
    result = published.run("build", "--previous", "site")
    assert (result.code, "[key-reused]" in result.text) == (0, True)
    assert (published.root / "site/parties/quay/index.html").exists()


def test_a_new_domain_keeps_the_identifiers_and_the_feeds_ids(published, monkeypatch):
    before = feed_ids(published.root / "site")
    published.write("registry.yaml", SETTINGS.replace("example.org/dir/", "libraries.example.net/"))
    published.commit("2024-04-01")
    for day in ("2024-04-01", "2024-05-01"):
        site = publish(published, monkeypatch, day)
        assert (headers(site), feed_ids(site)) == (dict.fromkeys(UNCHANGED, "2024-04-01"), before)


def test_a_namespace_that_is_set_replaces_the_identifiers(published, monkeypatch):
    published.write("registry.yaml", SETTINGS + "oai: {namespace: example.net}")
    found = headers(publish(published, monkeypatch, "2024-04-01"))
    assert (found["quay"], found["oai:example.net:quay"]) == ("deleted 2024-04-01", "2024-04-01")


def test_a_clock_that_is_behind_does_not_move_datestamps_back(published, monkeypatch):
    publish(published, monkeypatch, "2024-06-01")
    published.party("quay", "name: New Quay")
    published.commit("2024-04-01")
    assert headers(publish(published, monkeypatch, "2024-02-01")) == UNCHANGED | {"quay": "2024-06-01"}


def test_a_publication_from_a_far_future_does_not_hold_the_datestamps_there(published, monkeypatch):
    published.party("quay", "name: New Quay")
    published.commit("2096-01-01")
    publish(published, monkeypatch, "2096-01-01")
    published.commit("2024-04-01")
    site = publish(published, monkeypatch, "2024-04-01")
    assert headers(site) == UNCHANGED | {"quay": "2024-04-01"}
    assert not any(b"2096-" in content for content in contents(site).values())


def test_restamp_still_moves_every_datestamp(published, monkeypatch):
    published.write("registry.yaml", SETTINGS + "oai: {restamp: 2024-04-01}")
    assert headers(publish(published, monkeypatch, "2024-04-01")) == dict.fromkeys(UNCHANGED, "2024-04-01")


def test_a_rebuild_notices_another_previous_publication(published, monkeypatch, tmp_path):
    shutil.copytree(published.root / "site", tmp_path / "march")
    published.party("quay", "name: New Quay")
    published.commit("2024-04-01")
    shutil.copytree(publish(published, monkeypatch, "2024-04-01"), tmp_path / "april")
    for name, stamp in (("march", "2024-05-01"), ("april", "2024-04-01")):
        site = publish(published, monkeypatch, "2024-05-01", "--previous", tmp_path / name)
        assert headers(site)["quay"] == stamp


def test_a_publication_without_a_repository_passes_on_what_harvesters_were_told(published, monkeypatch):
    published.write("registry.yaml", SETTINGS.replace("admin_email", "#"))
    (published.root / MAPS).unlink()
    squash(published, "2024-04-01")
    assert not (publish(published, monkeypatch, "2024-04-01") / "oai").exists()
    published.write("registry.yaml", SETTINGS)
    found = headers(publish(published, monkeypatch, "2024-05-01"))
    assert (found["quay"], found["maps"]) == ("2024-03-01", "deleted 2024-05-01")


def test_the_deletions_of_a_registry_that_has_become_empty_are_listed(published, monkeypatch):
    shutil.rmtree(published.root / "records")
    assert headers(publish(published, monkeypatch, "2024-04-01")) == dict.fromkeys(
        UNCHANGED, "deleted 2024-04-01"
    )


def test_the_gateway_gives_only_what_changed(published, monkeypatch):
    (published.root / "records/parties/quay.yaml").unlink()
    squash(published, "2024-02-01")
    site = publish(published, monkeypatch, "2024-04-01")
    assert texts(valid_repository(site / "oai/repository.xml"), "earliestDatestamp") == ["2024-03-01"]
    with listening(Gateway(site)) as address, Scythe(f"{address}/oai") as client:
        found = client.list_identifiers(from_="2024-03-02", set_="class:party")
        assert [(each.identifier, each.deleted) for each in found] == [("oai:example.org:quay", True)]


@pytest.mark.parametrize(("prefix", "live"), [("oai_dc", 3), ("dccap", 1), ("rif", 3)])
def test_a_stock_client_harvests_each_fixed_address_from_a_file_server(published, serve, prefix, live):
    gone = published.collection("plans", "name: Plans")
    published.commit("2024-04-01")
    gone.unlink()
    published.commit("2024-05-01")
    with Scythe(f"{serve(published.build())}oai/{prefix}.xml") as client:
        records = list(client.list_records(metadata_prefix=prefix))
    assert [each.deleted for each in records] == [False] * live + [True]
    assert records[0].metadata


@pytest.mark.parametrize("has_previous", [False, True])
def test_a_forgotten_key_appears_nowhere(published, monkeypatch, has_previous):
    options = ("--previous", "site") * has_previous
    files = [
        published.party("Jane-Doe", "name: Jane\nidentifier: ISIL GB-Jane"),
        published.collection("doe-papers", "name: Papers\nidentifier: ISCI [GB-Mill]doe-papers"),
    ]
    published.commit("2024-04-01")
    publish(published, monkeypatch, "2024-04-01")
    for file in files:
        file.unlink()
    published.party("quay", "name: Quay\nrelation: {type: replaces, target: jane-doe}")
    published.commit("2024-05-01")
    assert "Jane-Doe" in headers(publish(published, monkeypatch, "2024-05-01"))
    published.write("registry.yaml", SETTINGS + "forget: [JANE-DOE, doe-papers]")
    published.commit("2024-06-01")
    set_clock(monkeypatch, "2024-06-01")
    site = published.build(*options)
    files = {path: path.encode() + content.lower() for path, content in contents(site).items()}
    assert [path for path, text in files.items() if b"jane" in text or b"doe-papers" in text] == []
    assert headers(site) == UNCHANGED | {"quay": "2024-06-01"}

    published.party("quay", "name: Quay")
    published.collection("plans", "name: Plans\nidentifier: ISCI [GB-Mill]doe-papers")
    squash(published, "2024-06-01")
    assert "a collection whose key is forgotten" in published.run("build", "--previous", "site").text


@pytest.mark.parametrize("has_previous", [False, True])
def test_drafts_from_before_the_launch_leave_no_trace_and_reserve_nothing(
    published, monkeypatch, has_previous
):
    (published.root / MAPS).unlink()
    published.commit("2024-03-31T23:59:59Z")
    (published.root / "records/parties/quay.yaml").unlink()
    published.write("registry.yaml", SETTINGS + "history_from: 2024-04-01")
    published.collection("plans", "name: Plans\nidentifier: ISCI [GB-Mill]1")
    published.commit("2024-04-01T00:00:00Z")
    set_clock(monkeypatch, "2024-04-01")
    site = published.build(*("--previous", "site") * has_previous)
    assert headers(site) == {"mill": ANY, "plans": "2024-04-01", "quay": "deleted 2024-04-01"}
    assert not (site / "collections/maps").exists()
    assert not any("maps" in each for each in feed_ids(site))
    assert json.loads((site / "parties/mill/record.json").read_bytes())["created"].startswith("2024-03-01")
