import pytest
from lxml import etree

from repertory.formats.rif.reader import read_rif
from repertory.model.settings import Settings
from repertory.source.schema.short_form import short_form
from tests.ingest.feeds.sources import related, rif_object


def reading(inside, cls="collection"):
    xml = f"<registryObject><key> k </key><{cls} type='{cls}'>{inside}</{cls}></registryObject>"
    return read_rif(etree.fromstring(xml), Settings(text_language="eng"))


def name(words, attributes=""):
    return f"<name {attributes}><namePart>{words}</namePart></name>"


@pytest.mark.parametrize(
    ("xml", "element", "typed"),
    [
        (name("Maps") + name("Cartes", "xml:lang='fr'"), "name", {"eng": "Maps", "fre": "Cartes"}),
        (
            name("Old", "type='alternative' dateTo='19540101'"),
            "name",
            {"role": "former", "value": "Old", "date_range": "/1954-01-01"},
        ),
        ("<identifier type='isil'>ISIL DE-1</identifier>", "identifier", "ISIL DE-1"),
        ("<identifier type='doi'>pending</identifier>", "identifier", "pending"),
        ("<description>\n      One\n      two.\n    </description>", "description", "One\ntwo."),
        (
            "<description>&amp;lt;p&amp;gt;A "
            "&amp;lt;b&amp;gt;b&amp;lt;/b&amp;gt;&amp;lt;/p&amp;gt;</description>",
            "description",
            "A **b**",
        ),
        (
            "<description><![CDATA[<ul><li><a href='https://example.org/(1)'>A</a>"
            "<li>B</ul><script>x</script>]]></description>",
            "description",
            "- [A](https://example.org/%281%29)\n- B",
        ),
        ("<description>1 &lt; 2 &amp; b&gt;a</description>", "description", "1 < 2 & b>a"),
        (
            "<location><spatial type='dcmiPoint'>name=X; east=147.3; north=-42.8</spatial></location>",
            "location",
            {"coordinates": "-42.8, 147.3"},
        ),
        (
            "<location><address><physical><addressPart type='country'>Norway</addressPart>"
            "<addressPart type='postCode'>0150</addressPart>"
            "<addressPart type='voice'>55</addressPart></physical></address></location>",
            "location",
            {"address": {"postal_code": "0150", "country": "NO"}, "phone": "55"},
        ),
        (
            "<relatedObject><key>p</key><relation type='hasCollector'>"
            "<description>author</description></relation></relatedObject>",
            "relation",
            {"type": "is collected by", "target": "p", "qualifier": "author"},
        ),
        ("<relatedInfo>https://example.org/</relatedInfo>", "info_pointer", "https://example.org/"),
        (
            "<dates type='dc.created'><date type='dateFrom'>2001-02-03T10:00:00</date></dates>",
            "date_range",
            "2001-02-03/",
        ),
        (
            "<rights><licence type='CC-BY'/><rightsStatement>Ours</rightsStatement></rights>",
            "rights",
            "CC-BY\n\nOurs",
        ),
    ],
)
def test_an_element_reads_as_a_person_would_have_typed_it(xml, element, typed):
    assert short_form("collection", reading(xml).data, "eng")[element] == typed


def test_what_cannot_be_read_is_reported():
    found = reading("<existenceDates><startDate>soon</startDate></existenceDates><extra/>", "party")
    assert found.warnings == [
        '"soon" is not a date, and was left out',
        "<extra> is not RIF-CS, and was left out",
        "the record has no name, so its key was used as the name",
    ]


@pytest.mark.parametrize(
    "link",
    [
        '<identifier type="uri">{}</identifier>',
        '<location><address><electronic type="url"><value>{}</value></electronic></address></location>',
        '<relatedInfo type="website"><identifier type="uri">{}</identifier></relatedInfo>',
    ],
)
def test_the_link_to_an_objects_own_page_is_an_identifier_and_shows_the_key_prefix(link):
    page = "https://coast.example/parties/mill/"
    xml = rif_object("coast/Mill", link.format(page) + related("coast/head"))
    found = read_rif(etree.fromstring(xml.replace(">s<", ">https://coast.example/<")), Settings())
    assert (found.key, sorted(found.data)) == ("Mill", ["identifier", "name", "relation", "type"])
    assert (found.links, found.data["relation"][0]["target"]) == ([page], {"value": "head"})
    assert read_rif(etree.fromstring(xml), Settings()).key == "coast/Mill"
