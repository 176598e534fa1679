import json

from lxml import html


def head(page):
    """Its JSON-LD, and its Open Graph properties."""
    root = html.parse(page)
    (script,) = root.xpath("//head/script[@type='application/ld+json']")
    return json.loads(script.text), {
        meta.get("property"): meta.get("content") for meta in root.xpath("//meta[@property]")
    }


def test_a_library_is_a_place_with_an_address(example_site):
    thing, graph = head(example_site / "fr/parties/harbour-library/index.html")
    assert (thing["@type"], thing["name"]) == ("Library", "Bibliothèque de Harbour City")
    assert thing["address"]["postalCode"] == "7000"
    assert (thing["geo"]["latitude"], thing["geo"]["longitude"]) == (-42.8821, 147.3272)
    assert thing["identifier"] == [{"@type": "PropertyValue", "propertyID": "ISIL", "value": "AU-XHCL"}]
    assert graph["og:url"] == "https://example.org/directory/fr/parties/harbour-library/"
    assert graph["og:description"].endswith("with a maritime reading room.")


def test_a_collection_names_its_collector(example_site):
    thing, _ = head(example_site / "collections/whaling-logbooks/index.html")
    person = "https://example.org/directory/parties/edith-marsh/"
    assert thing["creator"] == [{"@type": "Person", "@id": person, "name": "Marsh, Edith"}]


def test_no_name_can_end_the_script_or_an_attribute(registry):
    name = '</script><!--<script> "><img src=x> &amp;'
    registry.party("odd", json.dumps({"name": name}))
    thing, graph = head(registry.build() / "parties/odd/index.html")
    assert thing["name"] == graph["og:title"] == name
