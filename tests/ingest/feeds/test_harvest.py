import gzip
import json
import shutil

import pytest

from repertory.ingest.feeds import paging, provider
from tests.gateway.sites import item, listening, repository_xml
from tests.ingest.feeds.sources import (
    Provider,
    dc,
    error,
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

ISIL = '<identifier type="isil">NO-1</identifier>'


def static_host(content):
    def host(environ, start_response):
        start_response("200 OK", [])
        return [content[0]]

    return listening(host)


def test_records_go_to_the_sources_folder_with_its_address_and_their_own_dates(registry, source, harvest):
    assert "coast (rif): 1 record created" in harvest(party("a", day="2019-05-01")).out
    (found,) = records_of(registry).values()
    assert (found.file, found.data["modified"]) == ("records/parties/coast/a.yaml", "2019-05-01")
    (note,) = found.data["record_details"]["update_event"]
    assert (note["source"], note["updater"]) == ({"value": source.url}, {"value": "Coast"})


def test_a_second_run_asks_from_the_newest_datestamp_and_applies_edits_and_deletions(
    registry, source, harvest
):
    harvest(party("a"), party("b", day="2024-03-07"), party("c"))
    harvest(party("a", name="Renamed", day="2024-03-09"), record("b", day="2024-03-09"))
    assert source.requests[-1] == {"verb": "ListRecords", "metadataPrefix": "rif", "from": "2024-03-07"}
    assert {key: each.title() for key, each in records_of(registry).items()} == {"a": "Renamed", "c": "c"}


def test_a_run_that_brings_nothing_changes_no_file(registry, source, harvest):
    harvest(party("a", related("elsewhere")))
    before = files_of(registry)
    harvest()
    source.lists["rif"] = error("noRecordsMatch")
    harvest()
    assert "nothing was deleted" in harvest(options=["--full"]).out
    assert {
        path: content for path, content in files_of(registry).items() if path.suffix == ".yaml"
    }.items() <= before.items()
    assert list(records_of(registry)) == ["a"]


def test_a_source_long_quiet_is_asked_only_for_its_last_week(registry, source, harvest):
    harvest(party("a", day="2020-01-01"))
    ledger = registry.root / "imports/harvests/coast.json"
    ledger.write_text(json.dumps(json.loads(ledger.read_text()) | {"changed_on": "2024-02-01"}))
    harvest()
    harvest()
    assert [request.get("from") for request in source.requests] == [None, "2020-01-01", "2024-03-03"]


def test_an_empty_source_is_no_error(registry, harvest):
    assert "0 records created" in harvest().out


def test_a_protocol_error_counts_whatever_its_http_status(registry, source, harvest):
    source.lists = {"rif": (422, {}, error("noRecordsMatch")), "dccap": (400, {})}
    assert "0 records created" in harvest().out


def test_full_finds_the_deletions_that_a_source_does_not_tell(registry, source, harvest):
    source.deleted_record = "no"
    harvest(party("a"), party("b"))
    assert "--full" in harvest(party("a")).out
    assert list(records_of(registry)) == ["a", "b"]
    harvest(options=["--full"])
    assert list(records_of(registry)) == ["a"]


def test_a_dry_run_writes_nothing(registry, harvest):
    before = files_of(registry)
    assert "1 record created" in harvest(party("a"), options=["--dry-run"]).out
    assert files_of(registry) == before


def test_a_target_is_linked_when_it_comes_and_unlinked_when_it_goes(registry, harvest):
    registry.party("head", "name: Our own head office")
    outside = [{"value": "head", "authority": "coast"}]
    harvest(party("branch", related("head")))
    assert targets(records_of(registry)["branch"]) == outside
    harvest(party("head"))
    assert targets(records_of(registry)["branch"]) == [{"value": "coast-head"}]
    harvest(record("head"))
    records = records_of(registry)
    assert (targets(records["branch"]), records["head"].title()) == (outside, "Our own head office")


def test_a_record_that_is_not_the_sources_is_never_overwritten_or_deleted(registry, harvest):
    own = registry.write("records/parties/coast/a.yaml", "key: mine\nname: Mine\n")
    harvest(party("a"), party("b"))
    adopted = registry.write("records/parties/coast/b.yaml", "name: Now ours\n")
    assert "did not come from this source" in harvest(party("a", name="New"), party("b", name="New")).err
    harvest(record("a"), record("b"))
    assert (own.read_text(), adopted.read_text()) == ("key: mine\nname: Mine\n", "name: Now ours\n")
    assert list(records_of(registry)) == ["b", "mine"]


def test_two_sources_with_one_key_keep_apart(registry, source, harvest):
    harvest(party("a"))
    other = Provider()
    other.lists["rif"] = page(party("A", name="Other"))
    with listening(other) as address:
        assert registry.run("harvest", address, "--name", "coast").code == 1
        assert registry.run("harvest", address, "--name", "bay").code == 0
    assert {key: each.title() for key, each in records_of(registry).items()} == {"a": "a", "bay-A": "Other"}


def test_a_deleted_record_stays_while_one_of_ours_names_it(registry, harvest):
    harvest(party("a"), party("b"))
    ours = registry.party("ours", "name: Ours\nrelation: {type: is part of, target: a}")
    assert "records/parties/ours.yaml refers to it" in harvest(record("a")).err
    assert "a" in records_of(registry)
    ours.unlink()
    harvest(party("b"))
    assert list(records_of(registry)) == ["b"]


def test_what_people_edit_is_kept_and_the_rest_follows_the_source(registry, harvest):
    harvest(party("a", "<subject>Maps</subject>"))
    file = registry.root / "records/parties/coast/a.yaml"
    file.write_text(file.read_text().replace("Maps", "Charts") + "language: nor  # Asked by phone\n")
    for _ in range(2):
        harvest(party("a", "<subject>Atlases</subject>", name="Renamed"))
        found = records_of(registry)["a"]
        assert (found.title(), found.terms("subject"), found.data["language"]) == (
            "Renamed",
            ["Charts"],
            ["nor"],
        )
    assert "# Asked by phone" in file.read_text()


def test_a_file_that_someone_has_broken_waits_for_its_change(registry, source, harvest):
    harvest(party("a:1"))
    valid = next(registry.root.glob("records/parties/coast/*")).read_text()
    (file,) = registry.root.glob("records/parties/coast/*")
    file.write_text("name: [half typed")
    assert file.name in harvest(party("a:1", name="New", day="2024-03-09")).err
    assert [each.read_text() for each in file.parent.iterdir()] == ["name: [half typed"]
    file.write_text(valid)
    harvest()
    assert records_of(registry)["a:1"].title() == "New"
    assert "2024-03-09" not in [request.get("from") for request in source.requests]


def test_a_lost_ledger_makes_no_duplicates(registry, harvest):
    harvest(party("a"), party("b"))
    shutil.rmtree(registry.root / "imports")
    harvest(party("a", name="New"))
    assert {key: each.title() for key, each in records_of(registry).items()} == {"a": "New"}


def test_a_key_that_only_changes_its_case_stays_one_record(registry, harvest):
    harvest(party("abc"))
    harvest(party("ABC", name="New"), record("abc"))
    assert {key: each.title() for key, each in records_of(registry).items()} == {"abc": "New"}
    harvest(record("ABC"))
    assert records_of(registry) == {}


def test_identifiers_that_differ_in_their_namespace_are_told_apart(registry, source, harvest):
    def moved(xml):
        return xml.replace("coast.example", "bay.example")

    maps = record("1", dc("<title>Maps</title>"))
    source.lists["oai_dc"] = [page(maps), page(moved(maps), record("1")), page(maps)]
    for keys in (["1"], ["1"], ["1", "oai:coast.example:1"]):
        harvest()
        assert list(records_of(registry)) == keys


def test_a_record_that_changes_its_class_moves(registry, harvest):
    harvest(party("a"))
    harvest(party("a", cls="service", type_="report"))
    assert [each.file for each in records_of(registry).values()] == ["records/services/coast/a.yaml"]


def test_what_would_break_the_registry_is_cut_from_the_harvested_side(registry, harvest):
    registry.party(
        "z", "name: Z\nidentifier: [ISIL NO-1, 'urn:z']\nrelation: {type: is part of, target: 'urn:a'}"
    )
    inside = f'{ISIL}<identifier type="uri">urn:a</identifier>{related("urn:z")}'
    dates = "<existenceDates><startDate>2000</startDate><endDate>1990</endDate></existenceDates>"
    result = harvest(
        party("a", inside + dates),
        party("b", related("c")),
        party("c", related("b")),
        party("d", related("d")),
    )
    records = records_of(registry)
    assert (records["z"].active_identifier("ISIL"), records["a"].active_identifier("ISIL")) == ("NO-1", None)
    assert "NO-1" in records["a"].data["notes"]["note"][0]["value"]
    assert [len(targets(records[key])) for key in "abcdz"] == [0, 1, 0, 0, 1]
    assert all(code in result.err for code in ("identifier-taken", "cycle-of-parts", "end-before-start"))


def test_a_record_that_the_profile_refuses_is_left_out_and_is_no_target(registry, harvest):
    registry.write("registry.yaml", "profile: {required: {party: [identifier]}}")
    assert "requires identifier" in harvest(party("a", ISIL + related("b")), party("b")).err
    assert {key: targets(each) for key, each in records_of(registry).items()} == {
        "a": [{"value": "b", "authority": "coast"}]
    }


@pytest.mark.parametrize("key", ["../../x", "CON", "k" * 300, "a b%ü", ".hidden", "javascript:x"])
def test_any_key_gives_a_file_inside_the_sources_folder(registry, harvest, key):
    harvest(party(key), party("other", related(key)))
    assert records_of(registry)[key].file.rpartition("/")[0] == "records/parties/coast"


def test_a_real_feed_is_followed_over_its_pages(registry, source, harvest):
    source.lists["rif"] = shared("samples/rifcs/feed-deakin-page1.xml").read_bytes()
    source.lists["100/Jm1ldGFkYXRhUHJlZml4PXJpZg=="] = shared(
        "samples/rifcs/feed-deakin-page2.xml"
    ).read_bytes()
    harvest()
    assert len(records_of(registry)) == 117


def test_retry_after_is_honoured_in_seconds_and_as_a_date(registry, source, harvest, waits):
    dated = {"Retry-After": "Sun, 10 Mar 2024 08:00:30 GMT", "Date": "Sun, 10 Mar 2024 08:00:00 GMT"}
    source.lists["rif"] = [(503, {"Retry-After": "7"}), (429, dated), (500, {}), page(party("a"))]
    harvest()
    assert (waits, list(records_of(registry))) == ([7, 30, 1], ["a"])


def test_a_list_is_begun_again_when_its_token_has_expired(registry, source, harvest):
    source.lists = {
        "rif": [page(party("old"), token="1"), page(party("a"), token="2")],
        "1": error("badResumptionToken"),
        "2": page(party("b")),
    }
    harvest()
    assert list(records_of(registry)) == ["a", "b"]


@pytest.mark.parametrize(
    ("second_page", "cause"),
    [
        (page(party("c"), token="next"), "repeats the resumption token"),
        (error("badResumptionToken"), "badResumptionToken"),
        (error("cannotDisseminateFormat"), "cannotDisseminateFormat"),
        (page(party("c"))[:-20], "not well-formed"),
        ('<!DOCTYPE x [<!ENTITY e SYSTEM "registry.yaml">]>' + page(party("c", name="&e;")), "DOCTYPE"),
        ("<html><body>Maintenance</body></html>", "not OAI-PMH"),
        ((500, {}), "status 500"),
        ((403, {}), "status 403"),
        ((503, {"Retry-After": "86400"}), "Try again later"),
        ((503, {"Retry-After": "1"}), "Try again later"),
        ((302, {"Location": "/oai?resumptionToken=next"}), "redirects more than"),
    ],
)
def test_a_failed_run_names_the_cause_and_changes_nothing(registry, source, harvest, second_page, cause):
    harvest(party("a"), party("b"))
    before = files_of(registry)
    source.lists = {"rif": page(record("a"), party("b", name="New"), token="next"), "next": second_page}
    assert cause in harvest(code=1).err
    assert files_of(registry) == before


def test_a_list_of_ever_new_tokens_and_no_new_records_is_stopped(source, harvest, monkeypatch):
    monkeypatch.setattr(paging, "MAX_IDLE_PAGES", 3)
    source.lists = {str(n): page(party("a"), token=n + 1) for n in range(9)} | {"rif": page(token="0")}
    assert "has not ended" in harvest(code=1).err


def test_an_answer_that_unpacks_past_the_limit_is_refused(registry, monkeypatch):
    monkeypatch.setattr(provider, "MAX_BYTES", 2**20)

    def packer(environ, start_response):
        start_response("200 OK", [("Content-Encoding", "gzip")])
        return [gzip.compress(b" " * 2**21)]

    with listening(packer) as address:
        assert "larger than the limit of 1 MB" in registry.run("harvest", address).err


def test_the_next_format_is_tried_when_the_richest_is_empty(registry, source, harvest):
    source.lists["oai_dc"] = page(record("a", dc("<title>Maps</title>")))
    assert "(oai_dc)" in harvest().out
    assert records_of(registry)["a"].cls == "collection"


@pytest.mark.parametrize(
    ("lists", "named"),
    [
        ({"marc21": page(record("a", "<record xmlns='urn:marc'/>"))}, '"marc21"'),
        ({"oai_dc": page(record("a", "<mods xmlns='urn:mods'/>"))}, '"urn:mods"'),
    ],
)
def test_a_provider_with_records_only_in_other_formats_names_them(source, harvest, lists, named):
    source.declared += ["marc21", "ead"]
    source.lists = lists
    assert f"only in {named}, and none in" in harvest(code=1).err


def test_a_static_repository_names_a_format_that_it_holds_and_does_not_declare(registry):
    with static_host([repository_xml([item("a")]).replace(b'Prefix="oai_dc"', b'Prefix="olac"')]) as address:
        result = registry.run("harvest", f"{address}/r.xml")
    assert (result.code, '"olac"' in result.err) == (1, True)


def test_what_leaves_a_static_repository_is_deleted(registry):
    content = [repository_xml([item("a"), item("b%20%C3%BC")])]
    with static_host(content) as address:
        registry.run("harvest", f"{address}/r.xml")
        assert list(records_of(registry)) == ["a", "b ü"]
        content[0] = repository_xml([item("a")])
        assert "1 deleted" in registry.run("harvest", f"{address}/r.xml").out
    assert list(records_of(registry)) == ["a"]


def test_an_object_given_in_two_items_stays_until_both_are_deleted(registry, harvest):
    harvest(*(record(key, rif(rif_object(key), rif_object("owner"))) for key in "ab"))
    harvest(record("a"))
    assert list(records_of(registry)) == ["b", "owner"]


def test_a_pasted_request_is_taken_for_its_base_url_and_no_password_is_stored(registry, source):
    source.lists["rif"] = page(party("a"))
    pasted = source.url.replace("//", "//user:secret@") + "?verb=ListRecords&metadataPrefix=rif&set=s"
    assert registry.run("harvest", pasted).code == 0
    assert source.requests == [{"verb": "ListRecords", "metadataPrefix": "rif", "set": "s"}]
    assert not any(b"secret" in content for content in files_of(registry).values())


def test_a_wrong_call_exits_2(registry, source):
    calls = [
        ["feed.xml"],
        ["file:///feed.xml"],
        [source.url, "--name", "../x"],
        [source.url, "--format", "marc"],
    ]
    assert [registry.run("harvest", *arguments).code for arguments in calls] == [2, 2, 2, 2]
