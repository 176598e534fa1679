"""Sources that move, sets that do not exist, and the dates of Dublin Core."""

import json

import pytest

from tests.gateway.sites import listening
from tests.ingest.feeds.sources import (
    Provider,
    dc,
    error,
    files_of,
    page,
    party,
    record,
    records_of,
    response,
)


@pytest.fixture
def new_home():
    served = Provider()
    with listening(served) as address:
        served.url = f"{address}/new"
        yield served


def move(registry, new_home, *options):
    return registry.run("harvest", new_home.url, "--name", "coast", "--moved", *options)


def titled(key, title=None, host="coast.example"):
    return record(key, dc(f"<title>{title or key}</title>")).replace("coast.example", host)


def test_a_moved_source_keeps_its_records_and_their_edits(registry, source, harvest, new_home):
    harvest(party("a"), party("b"), party("c"))
    file = registry.root / "records/parties/coast/a.yaml"
    file.write_text(file.read_text() + "language: nor\n")
    new_home.lists["rif"] = page(party("a", name="New"), party("b"))
    assert "add --moved" in registry.run("harvest", new_home.url, "--name", "coast").err
    assert "0 records created, 2 updated, 1 deleted" in move(registry, new_home).out
    moved = records_of(registry)["a"]
    assert (moved.title(), moved.data["language"]) == ("New", ["nor"])
    assert not any(source.url in each.read_text() for each in file.parent.iterdir())
    new_home.lists["rif"] = page(record("b"))
    assert "coast (rif): 0 records created, 0 updated, 1 deleted" in registry.run("harvest", new_home.url).out
    assert [request.get("from") for request in new_home.requests] == [None, "2024-03-05"]


def test_a_move_to_new_identifiers_makes_no_duplicates_even_if_its_list_ends_early(
    registry, source, harvest, new_home
):
    source.lists["oai_dc"] = page(titled("a"), titled("b"))
    harvest()
    renamed = [titled(key, "New", "bay.example") for key in "ab"]
    new_home.lists["oai_dc"] = [page(renamed[0], size=2), page(*renamed, record("a"), record("b"))]
    assert "0 records created, 1 updated, 0 deleted" in move(registry, new_home).out
    assert "0 records created, 1 updated, 0 deleted" in registry.run("harvest", new_home.url).out
    assert {key: each.title() for key, each in records_of(registry).items()} == {"a": "New", "b": "New"}


def test_a_moved_source_keeps_its_set(registry, harvest, new_home):
    harvest(party("a"), options=["--set", "maps"])
    new_home.lists["rif"] = page(party("a"))
    assert (move(registry, new_home).code, new_home.requests[-1]["set"]) == (0, "maps")
    assert "with --set maps" in registry.run("harvest", new_home.url, "--name", "coast").err


def test_a_move_that_cannot_be_right_changes_nothing(registry, source, harvest, new_home):
    harvest(party("a"))
    before = files_of(registry)
    assert registry.run("harvest", new_home.url, "--moved").code == 2
    assert "The sources are: coast." in registry.run("harvest", new_home.url, "--name", "bay", "--moved").err
    for answer in (page(party("other")), error("noRecordsMatch")):
        new_home.lists["rif"] = answer
        assert "none of this source's records" in move(registry, new_home).err
    new_home.lists["rif"] = page(party("a"))
    assert move(registry, new_home, "--dry-run").code == 0
    assert files_of(registry) == before
    registry.run("harvest", new_home.url, "--name", "bay")
    assert "under the name bay" in move(registry, new_home).err


def test_an_ordinary_harvest_stores_only_the_parts_of_format_1(registry, harvest):
    harvest(party("a"))
    stored = json.loads((registry.root / "imports/harvests/coast.json").read_text())
    assert list(stored) == ["format", "address", "set_spec", "prefix", "since", "changed_on", "items"]


def sets(*specs, token=""):
    listed = "".join(
        f"<set><setSpec>{spec}</setSpec><setName>{spec.title()}</setName></set>" for spec in specs
    )
    return response(f"<ListSets>{listed}<resumptionToken>{token}</resumptionToken></ListSets>")


@pytest.mark.parametrize(
    "answer",
    [
        error("noRecordsMatch"),
        error("badArgument"),
        (404, {}),
        page(party("a").replace("</header>", "<setSpec>music</setSpec></header>")),
    ],
)
def test_for_an_unknown_set_the_sets_that_exist_are_listed(registry, source, harvest, answer):
    source.lists = {"rif": answer, "ListSets": sets("maps", token="2"), "2": sets("music")}
    result = harvest(options=["--set", "mpas"], code=1)
    assert 'no set "mpas". Its sets are: maps ("Maps"), music ("Music")' in result.err
    assert records_of(registry) == {}


def test_of_many_sets_the_most_similar_are_listed(source, harvest):
    source.lists["ListSets"] = sets(*(f"col_{number}" for number in range(900)), "zines")
    result = harvest(options=["--set", "Zine"], code=1)
    assert ("901 sets" in result.err, "zines" in result.err, result.err.count("col_")) == (True, True, 49)


def test_a_source_without_sets_says_so(source, harvest):
    source.lists = dict.fromkeys(("rif", "ListSets"), error("noSetHierarchy"))
    assert "has no sets" in harvest(options=["--set", "maps"], code=1).err


def test_an_empty_set_is_no_error_and_a_set_that_has_gone_is_a_warning(registry, source, harvest):
    source.lists["ListSets"] = sets("maps:old")
    assert harvest(options=["--set", "maps"]).err == ""
    harvest(party("a"), options=["--set", "maps"])
    source.lists = {"ListSets": sets("music")}
    assert "warning" in harvest(options=["--set", "maps"]).err
    assert list(records_of(registry)) == ["a"]


@pytest.mark.parametrize(
    ("type_", "dates", "expected"),
    [
        ("Collection", ["2019-03-04T10:11:12Z", "2019-03-04T10:11:12Z", "1923"], ("1923", "1923")),
        ("Collection", ["2019-03-04 10:11:12", "1890-1940"], ("1890", "1940")),
        ("Collection", ["2019-03-04T12:00:00+01:00", "2021-05-06"], ("2021-05-06", "2021-05-06")),
        ("Collection", ["2019-03-04", "1890/1940"], ("1890", "1940")),
        ("Collection", ["2019-03-04", "1923-05-06"], ("1923-05-06", "1923-05-06")),
        ("Collection", ["2019-03-04T10:11:12Z", "2019-03-04", "about 1900"], (None, None)),
        ("Collection", ["2024-03-05", "about 1900"], (None, None)),
        ("Collection", ["2019-03-04T10:11:12Z"], (None, None)),
        ("Collection", ["1950", "1800/1900"], ("1950", "1950")),
        ("Collection", ["2019-03-04T10:11:12Z", "2019", "1890/1920"], ("1890", "1920")),
        ("Collection", ["2019-03-04T10:11:12Z", "2018", "1890/1920"], ("1890", "1920")),
        (
            "Collection",
            ["2019-03-04T10:11:12Z"] * 2 + ["2019-03", "1890-05-01"],
            ("1890-05-01", "1890-05-01"),
        ),
        ("Collection", ["2019-03-04T10:11:12Z", "2019", "about 1900"], (None, None)),
        ("Collection", ["2019-03-04T10:11:12Z", "2019"], ("2019", "2019")),
        ("Collection", ["2019-03-04T10:11:12Z", "2005-06-01T00:00:00Z"], ("2005-06-01", "2005-06-01")),
        ("Collection", ["2019-03-04T10:11:12Z", "2021-01-01T00:00:00Z"], (None, None)),
        ("Organization", ["1950/1950"], ("1950", None)),
        ("Organization", ["1950-1950"], ("1950", None)),
        ("Service", ["1950-03-01/1950-03-01"], ("1950-03-01", None)),
        ("Organization", ["1888"], ("1888", None)),
        ("Service", ["2019-03-04T10:11:12Z", "2001-05-06"], ("2001-05-06", None)),
        ("Organization", ["1888/1954"], ("1888", "1954")),
    ],
)
def test_a_deposit_is_not_the_records_date_and_one_date_closes_nothing(
    registry, source, harvest, type_, dates, expected
):
    inside = f"<title>A</title><type>{type_}</type>{''.join(f'<date>{each}</date>' for each in dates)}"
    source.lists["oai_dc"] = page(record("a", dc(inside)))
    harvest()
    data = records_of(registry)["a"].data
    assert tuple(map(data.get("date_range", {}).get, ("start", "end"))) == expected
    assert ("about 1900" in str(data), "10:11" in str(data.get("description"))) == (
        "about 1900" in dates,
        False,
    )


def test_a_date_that_is_written_as_midnight_is_not_the_time_of_deposit(registry, source, harvest):
    dates = "<date>2019-03-04T10:11:12Z</date><date>2005-06-01T00:00:00Z</date>"
    source.lists["oai_dc"] = page(record("a", dc(f"<title>A</title>{dates}")))
    harvest()
    assert records_of(registry)["a"].data["created"] == "2019-03-04T10:11:12Z"
