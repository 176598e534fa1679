import hashlib

import pytest

from repertory.formats.oai.extras import Deletion
from repertory.gateway import freshness, origin
from tests.gateway.sites import Harvester, found, item, listening, publish, repository_xml

ITEMS = [item("a", "2024-03-05", "class:party"), item("b")]
GONE = [Deletion("oai:example.org:b", "2024-04-01")]
EARLIER, LATER = "Mon, 01 Apr 2024 10:00:00 GMT", "Mon, 01 Apr 2024 10:00:09 GMT"


@pytest.fixture(autouse=True)
def no_pauses(monkeypatch):
    monkeypatch.setattr(freshness, "PAUSES", (0, 0))


class Host:
    """A static host under /dir/ that gives one kind of validator, and logs its statuses."""

    def __init__(self, folder, validator="ETag"):
        self.folder, self.validator, self.log, self.trouble, self.modified = (
            folder,
            validator,
            [],
            None,
            EARLIER,
        )

    def __call__(self, environ, start_response):
        file = self.folder / environ["PATH_INFO"].removeprefix("/dir/")
        content = file.read_bytes() if file.exists() else b""
        value = hashlib.sha256(content).hexdigest() if self.validator == "ETag" else self.modified
        same = value in (environ.get("HTTP_IF_NONE_MATCH"), environ.get("HTTP_IF_MODIFIED_SINCE"))
        self.log.append(self.trouble or (404 if not content else 304 if same else 200))
        start_response(f"{self.log[-1]} Status", [(self.validator, value), ("Date", LATER)])
        return [content] if self.log[-1] == 200 else []


@pytest.mark.parametrize("validator", ["ETag", "Last-Modified"])
def test_a_conditional_request_notices_a_new_publication(tmp_path, validator):
    host = Host(publish(tmp_path, ITEMS), validator)
    with listening(host) as address:
        harvester = Harvester(f"{address}/dir")
        assert harvester.keys() == harvester.keys() == ["a", "b"]
        assert host.log == [200, 200, 304, 304]
        publish(tmp_path, [*ITEMS, item("c")])
        host.modified = "Mon, 01 Apr 2024 10:00:05 GMT"
        assert harvester.keys() == ["a", "b", "c"]


def test_two_publications_in_one_second_are_told_apart(tmp_path):
    host = Host(publish(tmp_path, ITEMS), "Last-Modified")
    host.modified = LATER
    with listening(host) as address:
        harvester = Harvester(f"{address}/dir/")
        harvester.keys()
        publish(tmp_path, [item("c")])
        assert harvester.keys() == ["c"]


def test_a_site_that_is_down_gives_504_and_never_the_cache(tmp_path):
    host = Host(publish(tmp_path, ITEMS))
    with listening(host) as address:
        harvester = Harvester(f"{address}/dir/oai/repository.xml")
        statuses = []
        for host.trouble in (None, 500, 404, None):
            statuses.append(harvester.status())
    assert [*statuses, harvester.status()] == [200, 504, 504, 200, 504]


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        (b"</Repository>", b"", "not well-formed"),
        (b"<Repository ", b'<!DOCTYPE r [<!ENTITY e "x">]><Repository ', "DOCTYPE"),
        (b"example.org:b<", b"example.org:a<", 'line 4: "oai:example.org:a" is listed twice'),
        (b"2024-03-05", b"2024-03-05T10:00:00Z", "is not a date"),
        (b'metadataPrefix="oai_dc"', b'metadataPrefix="marc"', "not declared"),
        (b"<o:header>", b'<o:header status="deleted">', "must not contain deleted records"),
        (b"a@example.org", b"nobody", "adminEmail"),
        (b"static-repository", b"other", "not an OAI-PMH static repository"),
    ],
)
def test_a_broken_file_gives_502_with_the_reason_until_it_is_fixed(tmp_path, old, new, reason):
    harvester = Harvester(publish(tmp_path, ITEMS))
    assert harvester.status() == 200
    (tmp_path / "oai/repository.xml").write_bytes(repository_xml(ITEMS).replace(old, new))
    answer = harvester.http.get("/oai?verb=Identify")
    assert answer.status_code == 502
    assert reason in answer.text
    publish(tmp_path, ITEMS)
    assert harvester.status() == 200


@pytest.mark.parametrize("extras", [b"{", b"[]", b'{"format": 2}', b'{"format": 1, "sets": [3]}'])
def test_damaged_extras_give_502(tmp_path, extras):
    (publish(tmp_path, ITEMS) / "oai/extras.json").write_bytes(extras)
    assert Harvester(tmp_path).status() == 502


def test_a_file_past_the_limit_gives_502(tmp_path, monkeypatch):
    monkeypatch.setattr(origin, "MAX_BYTES", 100)
    with listening(Host(publish(tmp_path, ITEMS))) as address:
        assert Harvester(f"{address}/dir").status() == Harvester(tmp_path).status() == 502


def test_halves_of_two_publications_give_503_and_never_hide_a_deletion(tmp_path, monkeypatch):
    harvester = Harvester(publish(tmp_path, ITEMS))
    (tmp_path / "oai/repository.xml").write_bytes(repository_xml(ITEMS[:1]))
    answer = harvester.http.get("/oai?verb=Identify")
    assert (answer.status_code, answer.headers["Retry-After"]) == (503, "2")
    monkeypatch.setattr(freshness, "MAX_MISMATCH_SECONDS", -1)
    assert harvester.status() == 502
    publish(tmp_path, ITEMS[:1], GONE)
    assert harvester.keys("from=2024-04-01") == ["b"]


def test_extras_that_vanish_are_waited_for_and_then_done_without(tmp_path, monkeypatch):
    harvester = Harvester(publish(tmp_path, ITEMS))
    assert harvester.status() == 200
    (tmp_path / "oai/extras.json").unlink()
    assert harvester.status() == 503
    monkeypatch.setattr(freshness, "SECONDS_WITHOUT_EXTRAS", -1)
    assert found(harvester.ask("verb=ListSets"), "//@code") == ["noSetHierarchy"]


def test_a_page_in_place_of_missing_extras_counts_as_none(tmp_path):
    (publish(tmp_path, ITEMS) / "oai/extras.json").write_text("<!doctype html><title>Not found</title>")
    assert Harvester(tmp_path).keys() == ["a", "b"]
