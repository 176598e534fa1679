"""Lists that end early, ill-formed XML, outages and tokens."""

import socket
from xml.sax.saxutils import escape

import pytest

from tests.gateway.sites import listening
from tests.ingest.feeds.sources import (
    dc,
    error,
    files_of,
    page,
    party,
    record,
    records_of,
    response,
    rif,
    rif_object,
)

EARLY_ENDS = {
    "empty token": lambda *first: {"rif": page(*first, size=4)},
    "no token on a later page": lambda *first: {
        "rif": page(*first, token="1", size=4),
        "1": response(f"<ListRecords>{first[0]}</ListRecords>"),
    },
    "noRecordsMatch": lambda *first: {"rif": page(*first, token="1"), "1": error("noRecordsMatch")},
    "empty page": lambda *first: {"rif": page(*first, token="1"), "1": page()},
    "size of one page": lambda *first: {"rif": page(*first, token="1", size=2), "1": error("noRecordsMatch")},
    "size of one page, empty page": lambda *first: {
        "rif": page(*first, token="1", size=2),
        "1": page(size=2),
    },
    "size shrinks": lambda *first: {"rif": page(first[0], token="1", size=4), "1": page(first[1], size=2)},
    "the same page again": lambda *first: {"rif": page(*first, token="1"), "1": page(*first)},
}


def titles(registry):
    return {key: each.title() for key, each in records_of(registry).items()}


@pytest.mark.parametrize("options", [[], ["--full"]])
@pytest.mark.parametrize("lists", EARLY_ENDS.values(), ids=EARLY_ENDS)
def test_a_list_that_ends_early_deletes_nothing_and_is_requested_again(
    registry, source, harvest, lists, options
):
    harvest(party("a"), party("b"), party("c"))
    newest = party("a", name="New", day="2024-03-09"), record("c", day="2024-03-09")
    source.lists = lists(*newest)
    assert "[incomplete-list]" in harvest(options=options).err
    assert titles(registry) == {"a": "New", "b": "b", "c": "c"}
    assert harvest(*newest, party("b", name="Missed", day="2024-03-06")).err == ""
    assert source.requests[-1].get("from") == (None if options else "2024-03-05")
    assert titles(registry) == {"a": "New", "b": "Missed"}


@pytest.mark.parametrize("lists", EARLY_ENDS.values(), ids=EARLY_ENDS)
def test_a_first_list_that_ends_early_is_requested_again_from_its_start(source, harvest, lists):
    source.lists = lists(party("a"), party("b"))
    assert "the list ended after 2 " in harvest().err
    harvest()
    assert {request.get("from") for request in source.requests} == {None}


@pytest.mark.parametrize(
    "lists",
    [
        {"rif": page(party("a"), token="1", size=1), "1": page(record("x"), size=1)},
        {"rif": page(token="1", size=1), "1": page(party("a"))},
        {"rif": page(party("a"), size=0)},
        {"rif": page(party("a"), size="unknown")},
    ],
)
def test_a_list_is_complete_if_its_size_is_reached_or_means_nothing(registry, source, harvest, lists):
    harvest(party("a"), party("b"))
    source.lists = lists
    assert (harvest(options=["--full"]).err, list(titles(registry))) == ("", ["a"])


def test_a_source_that_always_overstates_its_size_can_still_report_a_deletion(registry, source, harvest):
    harvest(party("a"), party("b"), party("c"))
    source.lists["rif"] = page(party("a"), record("b"), size=9)
    for keys in ("abc", "ac"):
        harvest(options=["--full"])
        assert list(titles(registry)) == list(keys)


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("Caf&eacute; &Alpha;&ndash;&euro;", "Café Α–€"),
        ("Arts & Crafts &amp; R&D", "Arts & Crafts & R&D"),
        ("a?b=1&copy=2&nosuch;&#;", "a?b=1&copy=2&nosuch;&#;"),
        ("&LT;b&GT; <![CDATA[& &eacute;]]>", "<b> & &eacute;"),
        ("Mill\x00&#11;\ufffeLane", "Mill Lane"),
    ],
)
def test_a_mistake_with_one_meaning_is_repaired_with_a_warning(registry, harvest, written, name):
    result = harvest(party("a", name="Å &amp; B"), party("b", name=written), party("c"))
    assert titles(registry) == {"a": "Å & B", "b": name, "c": "c"}
    (warning,) = result.err.splitlines()
    assert "oai:coast.example:b" in warning


@pytest.mark.parametrize(
    "damage", [b"Caf\xe9", b"\xc3", b"a < b", b"one<br>two", b"<o:p/>", b"&#xD83D;", b"]]>", b"<!-- open"]
)
def test_any_other_damage_costs_that_record_until_the_source_fixes_it(registry, source, harvest, damage):
    harvest(party("a"), party("b"))
    listed = page(party("a", name="Å"), party("b", name="@", day="2024-03-06"), party("c", day="2024-03-09"))
    source.lists["rif"] = listed.encode().replace(b"@", damage)
    (warning,) = harvest(options=["--full"]).err.splitlines()
    assert '"oai:coast.example:b" was skipped' in warning
    assert titles(registry) == {"a": "Å", "b": "b", "c": "c"}
    harvest(party("b", name="Fixed", day="2024-03-06"))
    assert (source.requests[-1]["from"], titles(registry)["b"]) == ("2024-03-06", "Fixed")


@pytest.mark.parametrize(
    ("intact", "damaged"),
    [("<record>", "<record>@"), ("<record>", "<rec@ord>"), ("<header>", "<hea@der>"), (">b</n", ">@</n")],
)
@pytest.mark.parametrize("comment", ["", "<!-- x -->"])
def test_a_bad_byte_among_a_records_tags_costs_that_record(
    registry, source, harvest, intact, damaged, comment
):
    harvest(party("a"), party("b"))
    listed = page(party("a", name="New"), party("b").replace(intact, damaged), party("c"))
    source.lists["rif"] = listed.replace("<hea", f"{comment}<hea").encode().replace(b"@", b"\xe9")
    (warning,) = harvest(options=["--full"]).err.splitlines()
    assert '"oai:coast.example:b" was skipped' in warning
    assert titles(registry) == {"a": "New", "b": "b", "c": "c"}


def test_a_record_whose_identifier_is_damaged_is_not_taken_for_deleted(registry, source, harvest):
    harvest(party("a"), party("bü"))
    source.lists["rif"] = page(party("a", name="New"), party("bü"), size=2).encode("latin-1")
    assert "0xFC" in harvest(options=["--full"]).err
    assert titles(registry) == {"a": "New", "bü": "bü"}


def test_records_keep_the_namespaces_and_the_encoding_of_their_response(registry, source, harvest):
    inside = "<d:dc><e:title>{}</e:title></d:dc>"
    listed = page(record("a", inside.format("Łódź & Co")), record("b", inside.format("<")), token="1&2")
    declared = ' xmlns:d="urn:d" xmlns:e="http://purl.org/dc/elements/1.1/" xmlns='
    xml = f'<?xml version="1.0" encoding="ISO-8859-2"?>{listed.replace(" xmlns=", declared)}'
    source.lists = {"oai_dc": xml.encode("iso-8859-2"), "1&2": page(record("c", dc("<title>C</title>")))}
    harvest()
    assert titles(registry) == {"a": "Łódź & Co", "c": "C"}


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (b"", b"\nTook 0.2 s"),
        (b"", b"<br /><b>Notice</b>: \xff\0 &"),
        (b"<b>Warning</b>\n<?xml version='1.0'?>", b""),
        (b"<!DOCTYPE html><p>Warning</p>", b""),
        (
            b'<!doctype HTML PUBLIC "-//W3C//DTD HTML 4.01//EN"><p>No <OAI-PMH> yet</p><?xml version="1.0"?>',
            b"",
        ),
        (b"<html><body>Warning", b"</body></html>"),
        (b"", b"<!DOCTYPE html><html></html>"),
    ],
)
def test_text_around_the_response_costs_nothing(registry, source, harvest, before, after):
    source.lists["rif"] = before + page(party("a"), party("b", name="Å")).encode() + after
    assert (harvest().err, titles(registry)) == ("", {"a": "a", "b": "Å"})


WHOLE = page(party("a"), party("b"))


@pytest.mark.parametrize(
    "sent",
    [
        f'<?xml version="1.0"?>{WHOLE}\n' * 2,
        WHOLE + WHOLE.replace("08:00:00", "08:00:01"),
        WHOLE[:-200] + WHOLE,
        WHOLE + WHOLE[:-200],
        error("noRecordsMatch") + WHOLE,
    ],
    ids=["twice", "a second later", "half first", "half last", "after an error"],
)
def test_a_response_that_is_sent_again_is_read_once(registry, source, harvest, sent):
    source.lists["rif"] = sent
    assert (harvest().err, list(titles(registry))) == ("", ["a", "b"])


@pytest.mark.parametrize(
    ("sent", "message"),
    [
        (page(party("a")) + page(party("b")), "not well-formed"),
        (page(party("a")) + party("b"), "not well-formed"),
        (f"<!DOCTYPE OAI-PMH>{WHOLE}", "DOCTYPE"),
        (f'<!DOCTYPE html [<!ENTITY e "x">]>{WHOLE}', "DOCTYPE"),
        (f'<!DOCTYPE html><p>Warning</p><!DOCTYPE OAI-PMH [<!ENTITY e "x">]>{WHOLE}', "DOCTYPE"),
    ],
    ids=range(5),
)
def test_other_records_and_a_real_doctype_are_not_ignored(source, harvest, waits, sent, message):
    source.lists["rif"] = sent
    assert (message in harvest(code=1).err, waits) == (True, [])


def test_a_damaged_object_in_a_file_is_kept_as_it_was(registry):
    content = [rif(rif_object("a"), rif_object("b"))]

    def host(environ, start_response):
        start_response("200 OK", [])
        return [content[0].encode("latin-1")]

    with listening(host) as address:
        registry.run("harvest", f"{address}/rif.xml")
        content[0] = rif(rif_object("a", name="A & B"), rif_object("b", name="é"))
        assert '"b" was skipped' in registry.run("harvest", f"{address}/rif.xml").err
        assert titles(registry) == {"a": "A & B", "b": "b"}
        content[0] += rif(rif_object("c"))
        assert "not well-formed" in registry.run("harvest", f"{address}/rif.xml").err


@pytest.mark.parametrize(
    "outage",
    [
        (503, {}),
        (502, {}),
        (522, {}),
        (429, {"Retry-After": "0"}),
        "<html>Back soon</html>",
        "<h1>Down</h1>",
        "",
        page()[:-9],
    ],
)
def test_an_outage_of_a_minute_is_waited_out(registry, source, harvest, waits, outage):
    source.lists = {"rif": page(party("a"), token="1"), "1": [*[outage] * 6, page(party("b"))]}
    assert "Trying again in 32 s" in harvest().err
    assert (waits, list(titles(registry))) == ([1, 2, 4, 8, 16, 32], ["a", "b"])


def test_a_source_that_stays_down_is_given_up(registry, waits):
    before = files_of(registry)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        result = registry.run("harvest", f"http://127.0.0.1:{closed.getsockname()[1]}/oai")
    assert (result.code, sum(waits), files_of(registry)) == (1, 63, before)


def test_an_unusable_proxy_setting_is_reported_at_once(harvest, waits, monkeypatch):
    for name, value in {"http_proxy": "socks4://127.0.0.1", "no_proxy": ""}.items():
        monkeypatch.setenv(name, value)
    assert ("proxy in http_proxy" in harvest(code=1).err, waits) == (True, [])


@pytest.mark.parametrize(
    ("token", "sent"),
    [
        ("a b  c\td", "a%20b%20%20c%09d"),
        ("x+y/z==&set=a:b#;?", "x%2By%2Fz%3D%3D%26set%3Da%3Ab%23%3B%3F"),
        ("100%25%2F", "100%2525%252F"),
        ("e\u0301\x85x", "e%CC%81%C2%85x"),
        (" padded ", "%20padded%20"),
    ],
)
def test_a_token_is_sent_exactly_as_it_came(registry, source, harvest, token, sent):
    source.lists = {"rif": page(party("a"), token=escape(token)), token: page(party("b"))}
    harvest()
    assert source.environ["QUERY_STRING"] == f"verb=ListRecords&resumptionToken={sent}"
    assert list(titles(registry)) == ["a", "b"]


@pytest.mark.parametrize("written", ["\n   next\n  ", " next "])
def test_white_space_that_only_lays_out_a_token_does_no_harm(registry, source, harvest, written):
    source.lists = {"rif": page(party("a"), token=written), "next": page(party("b"), token="\n ")}
    assert (harvest().err, list(titles(registry))) == ("", ["a", "b"])


def test_the_identity_encoding_is_requested_and_read(registry, source, harvest):
    source.lists["rif"] = (200, {"Content-Encoding": "identity"}, page(party("a")))
    harvest()
    assert ("identity" in source.environ["HTTP_ACCEPT_ENCODING"], list(titles(registry))) == (True, ["a"])
