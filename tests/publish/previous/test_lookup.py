"""The places that `--previous` may name, and the ways in which hosts answer."""

import shutil
import socket
from contextlib import contextmanager

import pytest

from tests.gateway.sites import listening
from tests.publish.previous.publishing import feed_ids, headers, publish, set_clock, squash
from tests.registries import SETTINGS, contents

PAGE = b"<!DOCTYPE html><html><body>Welcome</body></html>"


@contextmanager
def host(files, otherwise="404 Not Found"):
    """Serves the files under /dir/, and redirects /old/ to it."""

    def application(environ, start):
        _, folder, path = environ["PATH_INFO"].split("/", 2)
        if folder == "old":
            start("301 Moved Permanently", [("Location", f"/dir/{path}")])
            return []
        is_there = folder == "dir" and path in files
        start("200 OK" if is_there else otherwise, [])
        return [files[path] if is_there else PAGE]

    with listening(application) as address:
        yield address


@pytest.fixture
def files(published):
    """The site, after which a record is deleted in a way that only the site can reveal."""
    (published.root / "records/parties/quay.yaml").unlink()
    squash(published, "2024-03-10")
    return contents(published.root / "site")


def without_manifest(files):
    """The files that a site of release 1.0 has too, in the same form."""
    return {path: content for path, content in files.items() if path != "publication.json"}


def assert_refused(registry, reason, *places):
    before = contents(registry.root / "site")
    result = registry.run("build", *(word for place in places for word in ("--previous", place)))
    assert (result.code, reason in result.err, "Nothing was written" in result.err) == (1, True, True), result
    assert contents(registry.root / "site") == before


@pytest.mark.parametrize("paths", [["dir"], ["dir/index.html"], ["old/"], ["new/", "dir/"]])
def test_the_first_address_that_has_a_publication_is_used(published, files, monkeypatch, paths):
    with host(files) as address:
        options = [word for path in paths for word in ("--previous", f"{address}/{path}")]
        site = publish(published, monkeypatch, "2024-04-01", *options, "--previous", "", "--previous", "typo")
    assert headers(site) == {"maps": "2024-03-01", "mill": "2024-03-01", "quay": "deleted 2024-04-01"}


def test_an_address_that_answers_404_is_a_first_publication(published, monkeypatch, tmp_path):
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", str(tmp_path / "summary"))
    with host({}) as address:
        result = published.run("build", "--previous", address.replace("//", "//me:secret@") + "/dir/")
    assert (result.code, "secret" in result.text) == (0, False)
    for text in (result.out, (tmp_path / "summary").read_text()):
        assert "404" in text
        assert "this is a first publication" in text


@pytest.mark.parametrize(
    ("status", "reason"),
    [("200 OK", "a web page"), ("403 Forbidden", "403"), ("401 No", "401"), ("500 Error", "500")],
)
def test_an_unclear_answer_stops_the_build_before_the_next_address(published, status, reason):
    with host({}, status) as address:
        assert_refused(published, reason, f"{address}/dir/", "site")


def test_a_host_that_cannot_be_reached_stops_the_build(published):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        assert_refused(published, "cannot be fetched", f"http://127.0.0.1:{closed.getsockname()[1]}/")


@pytest.mark.parametrize(
    ("place", "reason"),
    [
        ("typo", "does not exist"),
        ("records", "not a site"),
        ("registry.yaml", "is a file"),
        ("ftp://x/", "neither"),
    ],
)
def test_a_place_that_is_not_a_site_stops_the_build(published, place, reason):
    assert_refused(published, reason, place)


def test_an_empty_folder_is_a_first_publication(published):
    published.write("pages/.nojekyll", "")
    assert "first publication" in published.run("build", "--previous", "pages").out


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b"]}\n", b""),
        (b'"format":1', b'"format":2'),
        (b'"party"]', b'"../x"]'),
        (b'"party"]', b"null]"),
        (b"class:party", b"<set>"),
        (b'"key":"quay"', b'"key":"\\u0001"'),
        (b"quay", b"\xff"),
        (b'"datestamp":"2024-03-01"', b'"datestamp":"2024-02-30"'),
    ],
)
def test_a_damaged_manifest_stops_the_build(published, files, old, new):
    published.write("site/publication.json", files["publication.json"].replace(old, new))
    assert_refused(published, "publication.json", "site")


@pytest.mark.parametrize("missing", ["404 Not Found", "403 Forbidden", "200 OK"])
def test_a_site_without_a_manifest_serves_as_the_previous_one(published, monkeypatch, missing):
    published.party("Mill%", "name: Old mill")
    published.commit("2024-03-01")
    (published.root / "records/parties/Mill%.yaml").unlink()
    published.commit("2024-03-05")
    set_clock(monkeypatch, "2024-03-05")
    old = published.build()
    files, ids = without_manifest(contents(old)), feed_ids(old)
    (published.root / "records/collections/maps.yaml").unlink()
    published.write("registry.yaml", SETTINGS.replace("base_url", "#"))
    shutil.rmtree(old)
    squash(published, "2024-03-01")
    with host(files, missing) as address:
        options = "--previous", f"{address}/dir/", "--base-url", "https://example.org/dir/"
        site = publish(published, monkeypatch, "2024-04-01", *options)
    assert headers(site) == {
        "mill": "2024-04-01",
        "quay": "2024-03-01",
        "Mill%25": "deleted 2024-03-05",
        "maps": "deleted 2024-04-01",
    }
    assert feed_ids(site)[0] == ids[0]
    published.collection("plans", "name: Plans\nidentifier: ISCI [GB-Mill]1")
    assert "[isci-reassigned]" in published.run("build", "--previous", "site").text


@pytest.mark.parametrize(
    "path", ["oai/repository.xml", "oai/extras.json", "data/registry.jsonl", "search/identifiers.json"]
)
def test_a_site_without_a_manifest_must_be_complete(published, files, path):
    (published.root / "site/publication.json").unlink()
    for content in (files[path][:-40], files[path].splitlines()[0] * (path == "data/registry.jsonl"), b"[]"):
        published.write(f"site/{path}", content)
        assert_refused(published, path.partition("/")[2], "site")
    (published.root / "site" / path).unlink()
    assert_refused(published, f"{path} is missing", "site")


@pytest.mark.parametrize(
    ("variables", "is_told"),
    [
        ({"GITHUB_ACTIONS": "true", "GITHUB_EVENT_NAME": "push"}, True),
        ({"GITLAB_CI": "true", "CI_PIPELINE_SOURCE": "schedule"}, True),
        ({"GITHUB_ACTIONS": "true", "GITHUB_EVENT_NAME": "pull_request"}, False),
        ({}, False),
    ],
)
def test_a_job_that_publishes_without_previous_is_told_to_upgrade(registry, monkeypatch, variables, is_told):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert ("Upgrading the workflows" in registry.run("build").out) == is_told
    assert "Upgrading" not in registry.run("build", "--previous", "site").out


@pytest.mark.parametrize(
    ("variables", "typed", "link"),
    [
        ({"GITHUB_ACTIONS": "true", "GITHUB_REPOSITORY": "a/b"}, "", "https://github.com/a/b/edit/main/"),
        (
            {"GITLAB_CI": "true", "CI_PROJECT_URL": "https://gitlab.com/a/b"},
            "",
            "https://gitlab.com/a/b/-/edit/",
        ),
        (
            {"GITHUB_ACTIONS": "true", "GITHUB_REPOSITORY": "a/b"},
            "https://github.com/c/d",
            "github.com/c/d/edit",
        ),
    ],
)
def test_the_repository_comes_from_the_ci_host_unless_it_is_set(
    registry, monkeypatch, variables, typed, link
):
    monkeypatch.delenv("GITHUB_SERVER_URL", raising=False)
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    registry.write("registry.yaml", f"{SETTINGS}repository: {typed}")
    registry.party("mill", "name: Mill")
    assert link in (registry.build() / "parties/mill/index.html").read_text()


@pytest.mark.parametrize("is_squashed", [False, True])
@pytest.mark.parametrize("is_on_the_web", [False, True])
def test_a_site_without_a_manifest_keeps_its_dates_feed_and_successors(
    published, monkeypatch, is_squashed, is_on_the_web
):
    gone = published.party("Old%", "name: Old\nrelation: {type: is replaced by, target: mill}")
    published.party("typed", "name: Typed\ncreated: 1990\nmodified: 2050-01-01")
    published.commit("2024-03-02")
    gone.unlink()
    published.party("quay", "name: New Quay")
    published.commit("2024-03-05")
    set_clock(monkeypatch, "2024-03-05")
    files = without_manifest(contents(published.build()))
    shutil.rmtree(published.root / "site")
    for path, content in files.items():
        published.write(f"old/{path}", content)
    if is_squashed:
        squash(published, "2024-03-20")
    with host(files, "404 Not Found") as address:
        place = f"{address}/dir/" if is_on_the_web else "old"
        publish(published, monkeypatch, "2024-04-01", "--previous", place)
    now = contents(publish(published, monkeypatch, "2024-04-02"))
    tombstone = next(path for path in files if path.startswith("parties/old_"))
    assert b"url=/dir/parties/mill/" in now[tombstone]
    for path in ("feed.atom", "data/registry.jsonl", tombstone):
        assert now[path] == files[path]
