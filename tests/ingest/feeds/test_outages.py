"""An outage at the first request, which looks much like an address that is wrong."""

import pytest

from tests.ingest.feeds.sources import files_of, page, party, records_of, response, rif, rif_object

PAGE = "<!DOCTYPE html><html><body>Down for maintenance</body></html>"
NOTICES = [response("<Identify/>")[:90], "", "Error establishing a database connection"]
OUTAGES = [*NOTICES, PAGE, "<h1>Back soon</h1>", "Traceback\n" * 500]


def failing(source, outage, times):
    """Make the source answer its next requests with `outage`, whatever their address."""
    remaining = [outage] * times
    source.interruption = lambda: remaining.pop() if remaining else None


@pytest.mark.parametrize("times", [1, 2, 5])
@pytest.mark.parametrize("outage", OUTAGES, ids=range(len(OUTAGES)))
def test_an_outage_of_a_known_source_is_waited_out(registry, source, harvest, waits, outage, times):
    harvest(party("a"))
    failing(source, outage, times)
    harvest(party("b"))
    assert (bool(waits), list(records_of(registry)), source.environ["PATH_INFO"]) == (
        True,
        ["a", "b"],
        "/oai",
    )


@pytest.mark.parametrize("outage", NOTICES)
def test_an_outage_of_a_new_source_is_waited_out(registry, source, harvest, waits, outage):
    failing(source, outage, 2)
    harvest(party("a"))
    assert (waits, list(records_of(registry))) == ([1, 2], ["a"])


def test_a_known_source_that_stays_a_web_page_is_given_up(registry, source, harvest, waits):
    harvest(party("a"))
    before = files_of(registry)
    failing(source, PAGE, 99)
    assert "a web page instead of its records" in harvest(options=["--full"], code=1).err
    assert (sum(waits), files_of(registry)) == (63, before)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PAGE, "is a web page"),
        (f"<!-- theme -->\n{PAGE}", "is a web page"),
        ("<rss/>", "begins with <rss>"),
        ("a,b\n" * 500, "not well-formed"),
    ],
    ids=range(4),
)
def test_a_wrong_address_gets_its_message_at_once(source, harvest, waits, content, message):
    failing(source, content, 99)
    assert (message in harvest(code=1).err, waits) == (True, [])


def test_a_web_page_as_the_new_address_of_a_source_gets_its_message_at_once(registry, source, harvest, waits):
    harvest(party("a"))
    failing(source, PAGE, 99)
    result = registry.run("harvest", f"{source.url}/new", "--name", "coast", "--moved")
    assert ("is a web page" in result.err, waits) == (True, [])


def test_half_a_file_is_requested_again(registry, source, waits):
    content = rif(*(rif_object(f"k{number}") for number in range(20)))
    answers = [content, content[:-300]]
    source.interruption = answers.pop

    assert registry.run("harvest", f"{source.url}/rif.xml").code == 0
    assert (waits, len(records_of(registry))) == ([1], 20)


def test_a_warning_in_html_before_the_first_response_is_no_outage(registry, source, harvest, waits):
    failing(source, f"<!DOCTYPE html><p>Warning</p>{response('<Identify/>')}", 1)
    harvest(party("a"))
    assert (waits, list(records_of(registry))) == ([], ["a"])


def test_a_file_that_has_fewer_records_than_it_states_deletes_nothing(registry, source, harvest):
    harvest(party("a"), party("b"))
    failing(source, page(party("a"), size=2), 1)
    assert ("[incomplete-list]" in harvest().err, list(records_of(registry))) == (True, ["a", "b"])
