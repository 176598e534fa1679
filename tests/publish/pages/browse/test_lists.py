from tests.publish.sites import made, parsed, texts
from tests.registries import SETTINGS


def names(files, path):
    return texts(parsed(files[f"{path}index.html"]), "//ul[@class='entries']/li/a")


def test_each_languages_list_is_in_its_own_order(registry):
    registry.write("registry.yaml", SETTINGS + "site_languages: [ger, swe]")
    for key, name in enumerate(["Zwickau", "Öhringen", "Aachen"]):
        registry.party(key, f"name: {name}")
    files = made(registry)
    assert names(files, "parties/") == ["Aachen", "Öhringen", "Zwickau"]
    assert names(files, "sv/parties/") == ["Aachen", "Zwickau", "Öhringen"]


def test_a_key_or_a_type_that_is_the_name_of_a_list_page_takes_nothing_from_it(registry):
    keys = ["page", "2", "index", "type", "place", "browse"]
    for key in [*keys, *(f"p{number}" for number in range(100))]:
        place = f"location: {{address: {{region: '{key}', country: DE}}}}" if key in keys else ""
        registry.party(key, f"name: Library {key}\ntype: [page, '2']\n{place}")
    files = made(registry)
    for key in keys:
        assert texts(parsed(files[f"parties/{key}/index.html"]), "//h1") == [f"Library {key}"]
    listed = names(files, "parties/") + names(files, "browse/parties/page/2/")
    assert len(listed) == len(set(listed)) == 106
    assert len(names(files, "browse/parties/type/page/page/2/")) == 6


def test_a_place_lists_its_records_by_town_with_those_that_inherit_the_place(registry):
    for key, city, region in [
        ("a", "Ulm", "DE-BW"),
        ("b", "Aalen", "Baden-Württemberg"),
        ("c", "Kiel", "DE-SH"),
    ]:
        registry.party(
            key, f"name: {key}\nlocation: {{address: {{city: {city}, region: {region}, country: DE}}}}"
        )
    registry.party("branch", "name: branch\nrelation: {type: is part of, target: a}")
    registry.party("lost", "name: lost\nlocation: {address: {city: Nowhere}}")
    files = made(registry)
    assert names(files, "browse/parties/place/de/") == ["b", "c", "a", "branch"]
    region = parsed(files["browse/parties/place/de/region/de-bw/index.html"])
    assert texts(region, "//h1 | //h2[@class='run']") == ["Baden-Württemberg", "Aalen", "Ulm"]
    index = parsed(files["browse/parties/place/index.html"])
    assert texts(index, "//main//h2") == ["Country not given 1", "Germany 4"]


def test_spellings_of_one_type_share_a_list(registry):
    for key, type_ in enumerate(["Toy library", "toy-library", "museum"]):
        registry.party(key, f"name: P{key}\ntype: {type_}")
    files = made(registry)
    assert names(files, "browse/parties/type/toy-library/") == ["P0", "P1"]
    assert texts(parsed(files["browse/parties/type/index.html"]), "//main//li") == [
        "Museum 1",
        "Toy library 2",
    ]


def test_a_letter_leads_to_the_page_on_which_it_begins(registry):
    for number in range(210):
        registry.party(number, f"name: {'ABZ'[(number >= 150) + (number >= 205)]}x {number}")
    letters = parsed(made(registry, ["lists"])["parties/index.html"]).xpath("//nav[@class='initials']/a")
    assert {letter.text: letter.get("href") for letter in letters} == {
        "A": "/dir/parties/",
        "B": "/dir/browse/parties/page/2/",
        "Z": "/dir/browse/parties/page/3/",
    }


def test_the_home_page_counts_each_class_and_shows_the_latest_change_first(registry):
    registry.party("a", "name: Older")
    registry.commit("2024-01-01")
    registry.collection("z", "name: Newer")
    registry.commit("2024-02-01")
    files = made(registry, ["lists"])
    assert texts(parsed(files["index.html"]), "//a[b]") == ["1 Institutions and people", "1 Collections"]
    assert names(files, "") == ["Newer", "Older"]
