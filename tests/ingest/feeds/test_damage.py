"""One invalid byte, at each position of a record."""

import pytest

from repertory.ingest.feeds.oai_client import read_document
from repertory.ingest.feeds.parsing import parse_feed
from repertory.model.settings import Settings
from tests.ingest.feeds.sources import dc, page, party, record, rif, rif_object


def with_comments(key):
    title = f"<title><![CDATA[{key}]]></title><!-- <record><header> -->"
    return record(key, dc(title)).replace("<record>", "<record>\n<!-- x --><?pi?>") + "<!-- end -->\n"


def with_inner_record(key):
    return record(key, f"<record><metadata>{dc(f'<title>{key}</title>')}</metadata></record>")


def read(content):
    return read_document(parse_feed(content, "feed"), "feed", Settings(text_language="eng"))[0]


@pytest.mark.parametrize("replaces", [0, 1])
@pytest.mark.parametrize("damaged", "abc")
@pytest.mark.parametrize(
    ("envelope", "item"), [(page, party), (page, with_comments), (page, with_inner_record), (rif, rif_object)]
)
def test_a_bad_byte_costs_only_its_record_and_never_hides_it(envelope, item, damaged, replaces):
    content = envelope(*map(item, "abc")).encode()
    whole = {key: each.data for key, each in read(content).records().items()}
    own = item(damaged).removesuffix("<!-- end -->\n").encode()
    start = content.index(own)
    for position in range(start + 1 - replaces, start + len(own)):
        feed = read(changed := content[:position] + b"\xe9" + content[position + replaces :])
        arrived = {key: each.data for key, each in feed.records().items()}
        assert arrived == {key: whole[key] for key in whole if key != damaged}, changed
        assert feed.warnings, changed
        assert feed.has_unknown_losses or len(feed.items_by_id) == 3, changed


def test_two_records_that_damage_has_joined_are_not_taken_for_one():
    first, second = party("a").replace("</record>", "</rec@ord>"), party("b").replace("<record>", "<rec@ord>")
    feed = read(page(first, second, party("c")).encode().replace(b"@", b"\xe9"))
    assert (list(feed.records()), feed.has_unknown_losses) == (["c"], True)


def test_a_bad_byte_between_records_costs_nothing():
    feed = read(page("@", party("a"), "@", party("b"), "@").encode().replace(b"@", b"\xe9"))
    assert list(feed.records()) == ["a", "b"]


def test_a_bad_byte_after_a_byte_order_mark_costs_one_record():
    feed = read(page(party("a", name="@"), party("b")).encode("utf-8-sig").replace(b"@", b"\xe9"))
    assert list(feed.records()) == ["b"]
