"""Every output tells the same name, status, town, country, point and holder of each record.

Each reader below gives the facts that its output has a place for. They are compared with the CSV.
"""

import re

import pytest

from repertory.model.codes.countries import country_name, country_named
from tests.entries.outputs import Outputs
from tests.formats.harvesting import texts as xml_texts
from tests.publish.sites import texts, words_in

HOLDING = ("is located at", "is owned by", "is managed by", "is run by")
NOT_ACTIVE = re.compile("Permanently closed|No longer active|Planned")


def first(values, otherwise=""):
    return next(iter(values), otherwise)


def in_english(elements):
    """The XML formats give a name in each of its languages."""
    return min(elements, key=lambda each: each.get("{http://www.w3.org/XML/1998/namespace}lang") != "en")


def point_of(latitude, longitude):
    return (round(float(latitude), 5), round(float(longitude), 5)) if latitude else None


def key_in(url):
    return url.split("/")[-2]


def holder_among(cls, relations):
    return first(
        (key for type_ in HOLDING for kind, key in relations if kind == type_ and cls != "party"), None
    )


def of_address(text, town):
    """The town and country of an address on one line, in which the town is not marked."""
    return {"town": town if town in text else text, "country": country_named(text.rpartition(", ")[2]) or ""}


def of_csv(outputs, key):
    row = outputs.rows[key]
    groups = (each.split(": ", 1) for each in row["relation"].split(" | ") if each)
    relations = [(kind, other) for kind, others in groups for other in others.split(", ")]
    return {
        "name": row["name"],
        "active": row["is_active"] == "true",
        "town": row["city"],
        "country": row["country"],
        "point": point_of(row["latitude"], row["longitude"]),
        "holder": holder_among(row["class"], relations),
    }


def of_page(outputs, key, town):
    page = outputs.page(key)
    address = first(
        page.xpath("//*[@id='contact']//dt[contains(., 'ddress') and not(contains(., 'lectronic'))]"), None
    )
    terms = page.xpath("//*[@id='relations']//dt[following-sibling::dd[1]/a]")
    return {
        "name": page.findtext(".//h1"),
        "active": not NOT_ACTIVE.match(first(texts(page, "//*[@id='status']"))),
        **of_address(", ".join(address.getnext().itertext()) if address is not None else "", town),
        "point": point_of(*first(page.xpath("//*[@id='contact']//@data-point"), ",").split(",")),
        "holder": holder_among(
            outputs.records[key]["class"],
            [(each.text.lower(), key_in(each.getnext()[0].get("href"))) for each in terms],
        ),
    }


def of_search(outputs, key, town):
    row = outputs.searched(key)
    found = {"name": row["name"], "active": "true" in row["active"], "point": first(row["points"], None)}
    found |= {"town": first(row["cities"]), "country": first(row["country"])}
    # A result names the whole of a part, and the holder of anything else.
    return found if "is part of" in outputs.rows[key]["relation"] else found | {"holder": row["parent"]}


def of_print(outputs, key, town):
    item = outputs.printed(key)
    heading = first(item.xpath("preceding-sibling::*[self::h3 or @class='book-town'][1][self::p]/text()"))
    relations = [
        (type_, key_in(outputs.book.get_element_by_id(f"n{found[1]}").find("a").get("href")))
        for type_ in HOLDING
        if (found := re.search(rf"{type_.capitalize()} [^→]*→ (\d+)", words_in(item)))
    ]
    return {
        "name": item.findtext("a"),
        "active": not NOT_ACTIVE.search(words_in(item)),
        "town": heading.strip("—"),
        "country": country_named(first(item.xpath("preceding-sibling::h3[1]/text()"))) or "",
        "holder": holder_among(outputs.records[key]["class"], relations),
    }


def of_geojson(outputs, key, town):
    """It has only a record's own points."""
    if not (feature := first(outputs.features(key), None)):
        has_own = any("coordinates" in each for each in outputs.records[key].get("location", ()))
        return {"point": None} if has_own else {}
    properties = feature["properties"]
    found = {
        "name": properties["name"],
        "active": properties["is_active"],
        "country": properties["country"] or "",
    }
    return {
        **of_address(properties["address"] or "", town),
        **found,
        "point": point_of(*feature["geometry"]["coordinates"][::-1]),
    }


def of_json_ld(outputs, key, town):
    thing = outputs.json_ld(key)
    place = thing.get("availableChannel", {}).get("serviceLocation") or thing.get("itemLocation")
    place = place or thing | thing.get("location", {})
    address, geo = place.get("address", {}), place.get("geo", {})
    found = {"name": thing["name"], "point": point_of(geo.get("latitude"), geo.get("longitude"))}
    found |= {"town": address.get("addressLocality", ""), "country": address.get("addressCountry", "")}
    if thing["@type"] in ("Collection", "Service"):
        holders = (
            each for name in ("holdingArchive", "maintainer", "provider") for each in thing.get(name, ())
        )
        return found | {"holder": first((key_in(each["@id"]) for each in holders), None)}
    return found | {"active": False} if thing.keys() & {"dissolutionDate", "deathDate"} else found


def of_oai_dc(outputs, key, town):
    xml, holder = outputs.xml("oai_dc", key), of_csv(outputs, key)["holder"]
    related = [
        key_in(each)
        for each in xml_texts(xml, "relation")
        if each.startswith("https://example.org/") and each.endswith("/")
    ]
    address = first(each for each in xml_texts(xml, "coverage") if ", " in each)
    return {
        "name": in_english(xml.iter("{*}title")).text,
        **of_address(address, town),
        "holder": holder if holder in related else None,
    }


def of_dccap(outputs, key, town):
    if (xml := outputs.xml("dccap", key)) is None:
        return {}
    holders = [each.get("uri") for name in ("isLocatedAt", "OWN") for each in xml.iter(f"{{*}}{name}")]
    address = first(each.text for each in xml.iter("{*}isLocatedAt") if not each.attrib)
    return {
        "name": in_english(xml.iter("{*}title")).text,
        **of_address(address, town),
        "holder": first(map(key_in, filter(None, holders)), None),
    }


def of_rif(outputs, key, town):
    xml = outputs.xml("rif", key)
    ours = {"isLocatedIn": "is located at", "isOwnedBy": "is owned by", "isManagedBy": "is managed by"}
    relations = [
        (ours.get(each[1].get("type")) or each[1].findtext("{*}description"), each[0].text)
        for each in xml.iter("{*}relatedObject")
    ]
    east, north = re.findall(r"-?[\d.]+", xml.findtext(".//{*}spatial[@type='dcmiPoint']", "")) or ("", "")
    parts = [each.text for each in in_english(xml.iterfind(".//{*}name[@type='primary']"))]
    name = of_csv(outputs, key)["name"]
    return {
        "name": name if name.replace(",", "") == " ".join(parts).replace(",", "") else parts,
        "town": xml.findtext(".//{*}addressPart[@type='suburbOrPlaceOrLocality']", ""),
        "country": xml.findtext(".//{*}addressPart[@type='country']", ""),
        "point": point_of(north, east),
        "holder": holder_among(outputs.records[key]["class"], relations),
    }


def of_iso2709(outputs, key, town):
    if key not in outputs.iso2709:
        return {}
    return {
        "name": first(outputs.tagged(key, "aaa")),
        "active": not any(re.match("Ended|No longer|Planned", each) for each in outputs.tagged(key, "ath")),
        "town": first(outputs.tagged(key, "acf", "adf")),
        "country": first(outputs.tagged(key, "acn", "adn")),
    }


READERS = (of_page, of_search, of_print, of_geojson, of_json_ld, of_oai_dc, of_dccap, of_rif, of_iso2709)


@pytest.fixture(params=["facts", "example_site"])
def outputs(request):
    built = request.getfixturevalue(request.param)
    return built if isinstance(built, Outputs) else Outputs(built)


def test_all_outputs_agree(outputs):
    compared, disagreements = set(), []
    for key in outputs.records:
        expected = of_csv(outputs, key)
        for reader in READERS:
            for fact, value in reader(outputs, key, expected["town"]).items():
                compared.add((reader, fact) if value else None)
                if value != expected[fact]:
                    disagreements.append((key, reader.__name__, fact, value, expected[fact]))
        country = expected["country"] and country_name(expected["country"])
        assert ", ".join(filter(None, (expected["town"], country))) in outputs.line(key).replace(" ,", ",")
    assert disagreements == []
    assert len(compared) > 40


def test_a_postal_address_gives_its_country_to_every_output_but_is_not_inherited(registry, published):
    registry.party(
        "mill",
        """\
        name: Mill
        location:
          address:
            - {street: 1 High St, city: Leeds}
            - {type: postal address, po_box: "9", city: Leeds, country: GB}
          coordinates: 53.8, -1.55
        """,
    )
    registry.collection("maps", "name: Maps\nrelation: {type: is located at, target: mill}")
    site = published()
    assert site.features("mill")[0]["properties"]["country"] == site.rows["mill"]["country"] == "GB"
    assert site.json_ld("mill")["address"]["addressCountry"] == "GB"
    assert site.records["maps"]["derived"]["location"][0]["address"] == [
        {"street": "1 High St", "city": "Leeds"}
    ]
