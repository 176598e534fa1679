import json

import pytest

from repertory.formats.text.markup import as_plain
from repertory.model.codes.languages import language_name
from repertory.model.slug import slug
from tests.publish.sites import made, parsed, texts, words_in
from tests.registries import SETTINGS

SHOWN_BY_THE_SERVICE_SECTIONS = (
    "product",
    "service_times",
    "policy_combining_algorithm",
    "access_policy",
    "service_description",
)
SAID_BY_ITS_PLACE = [
    (("name", "role", "value"), "official"),
    (("description", "role", "value"), "brief"),
    (("collection_profile", "key"), "2"),
    (("type", "value"), "group"),
]


def leaves(value, path=()):
    if isinstance(value, dict):
        return [leaf for name, part in value.items() for leaf in leaves(part, (*path, name))]
    if isinstance(value, list):
        return [leaf for part in value for leaf in leaves(part, path)]
    return [] if isinstance(value, bool) else [(path, str(value))]


def is_shown(path, value, pages):
    """In words, or as the machine-readable side of words: a link, a date, a region's name."""
    said = " ".join(words_in(page.find(".//main")) for page in pages).lower()
    coded = {found for page in pages for found in page.xpath("//main//@datetime | //main//@value")}
    links = {found for page in pages for found in page.xpath("//main//@href")}
    if path[-1] in ("region", "region_code"):
        value = value.removeprefix("AU-")
    if path[-1] in ("country", "language"):
        value = {"AU": "Australia", "NO": "Norway"}.get(value) or language_name(value)
    return (
        " ".join(as_plain(value).lower().split()).replace(" .", ".") in said.replace(" .", ".")
        or value in coded
        or (path[-2:] == ("target", "value") and any(link.endswith(f"/{slug(value)}/") for link in links))
    )


def test_every_value_of_every_element_is_on_its_records_page(example_site):
    checked, missing = 0, []
    for file in example_site.glob("*/*/record.json"):
        record = json.loads(file.read_text(encoding="utf-8"))
        address = file.parent.relative_to(example_site)
        pages = [parsed(example_site / prefix / address / "index.html") for prefix in ("", "fr")]
        for name in ("format", "class", "derived", *SHOWN_BY_THE_SERVICE_SECTIONS):
            record.pop(name, None)
        for path, value in leaves(record):
            if (path, value) in SAID_BY_ITS_PLACE or path[-1] == "language" != path[0]:
                continue
            checked += 1
            value = value[:10] if value.endswith("T12:00:00Z") else value
            if not is_shown(path, value, pages):
                missing.append((record["key"], path, value))
    assert missing == []
    assert checked > 280


def test_truth_values_are_said_in_words(example_site):
    library = words_in(parsed(example_site / "parties/harbour-library/index.html"))
    assert "ISIL AU-XHCL (preferred)" in library
    assert "(ILL symbol, until 1999 , no longer current)" in library
    assert "No longer active" in words_in(parsed(example_site / "parties/edith-marsh/index.html"))
    assert "Offered yes Default yes" in words_in(
        parsed(example_site / "services/harbour-catalogue-search/index.html")
    )


def test_a_collection_outlasts_the_years_in_which_it_was_gathered(example_site):
    said = words_in(parsed(example_site / "collections/whaling-logbooks/index.html"))
    assert "Accumulated 1890 – 1940" in said
    assert "No longer active" not in said


def test_a_relation_written_on_one_side_shows_on_both(example_site):
    collection = parsed(example_site / "collections/whaling-logbooks/index.html")
    assert texts(collection, "//dt[.='Is owned by']/following-sibling::dd[1]") == ["Harbour City Library"]
    library = parsed(example_site / "parties/harbour-library/index.html")
    assert "Whaling logbooks & charts" in texts(library, "//*[@id='collections']//li")
    assert texts(library, "//*[@id='parts']//li") == ["North Harbour Branch Harbour City"]
    form = "https://github.com/example/directory/issues/new?template=correction.yml&record="
    assert f"{form}https://example.org/directory/parties/harbour-library/" in library.xpath("//main//@href")
    assert "/directory/isci/au-xhcl/" in library.xpath("//main//@href")
    drawn = library.xpath("//svg[@class='graph']//a/@href")
    assert "/directory/activities/logbook-digitization/" in drawn


def test_a_branch_shows_what_it_inherits_and_from_whom(example_site):
    page = parsed(example_site / "parties/north-branch/index.html")
    assert texts(page, "//*[@class='inherited']") == [
        "Contact details of Harbour City Library",
        "Taken from Harbour City Library",
    ]
    assert {"tel:+61355500100", "mailto:ask@library.example.org"} <= set(
        page.xpath("//*[@id='contact']//@href")
    )
    assert "https://library.example.org/collection-policy" in page.xpath("//*[@id='details']//@href")


def test_a_contact_is_inherited_from_the_nearest_record_above_that_has_one(registry):
    registry.party("desk", "name: Desk\nrelation: {type: is contact for, target: top}")
    registry.party("top", "name: Top\nrelation: {type: has part, target: middle}")
    registry.party("middle", "name: Middle\nrelation: {type: has part, target: low}")
    registry.party("low", "name: Low")
    page = parsed(made(registry)["parties/low/index.html"])
    assert texts(page, "//*[@id='contact']//dd") == ["Desk", "Taken from Top"]


def test_a_term_is_translated_but_another_authoritys_heading_is_not(registry):
    registry.write("registry.yaml", SETTINGS + "site_languages: [fre]")
    registry.party("a", "name: A\ntype: museum\nsubject: {value: history, authority: local}")
    page = parsed(made(registry)["parties/a/index.html"])
    assert texts(page, "//*[@id='details']//dd") == ["Musée", "history (local)"]


def test_strengths_are_drawn_to_scale_and_said_in_words(example_site):
    (row,) = parsed(example_site / "collections/whaling-logbooks/index.html").xpath(
        "//*[@class='strengths']//tr[th and td]"
    )
    assert row.xpath(".//path[@class!='scale']/@d") == ["M0 7h150", "M0 7h120"]
    assert words_in(row) == "639.28 (DDC) 4 research 5 comprehensive"


@pytest.mark.parametrize(
    ("repository", "edit", "history"),
    [
        ("https://github.com/a/b", "edit/main", "commits/main"),
        ("https://gitlab.example.org/a/b", "-/edit/main", "-/commits/main"),
        ("https://codeberg.org/a/b", "_edit/main", "commits/branch/main"),
    ],
)
def test_a_page_leads_to_its_file_and_the_files_history(registry, repository, edit, history):
    registry.write("registry.yaml", f"repository: {repository}")
    registry.party("de/bücherei #1", "key: b\nname: Bücherei")
    links = parsed(made(registry)["parties/b/index.html"]).xpath(
        "//*[@id='record']//a/@href[not(contains(., 'issues'))]"
    )
    file = "records/parties/de/b%C3%BCcherei%20%231.yaml"
    assert links == [
        f"{repository}/{edit}/{file}",
        f"{repository}/{history}/{file}",
        "/parties/b/record.json",
    ]


@pytest.mark.parametrize(
    ("address", "lines"),
    [
        (
            "street: Hof 1, postal_code: 01067, city: Dresden, country: DE",
            ["Hof 1", "01067 Dresden", "Germany"],
        ),
        ("postal_code: N1 9GU, city: London, country: GB", ["London", "N1 9GU", "United Kingdom"]),
        (
            "street: 本町1, city: 青川市, postal_code: 100-0001, country: JP",
            ["100-0001", "青川市", "本町1", "Japan"],
        ),
    ],
)
def test_an_address_is_laid_out_as_in_its_country(registry, address, lines):
    registry.party("a", f"name: A\nlocation: {{address: {{{address}}}}}")
    (shown,) = parsed(made(registry)["parties/a/index.html"]).xpath("//*[@id='contact']//dd")
    assert list(shown.itertext()) == lines


def test_keys_that_differ_only_in_punctuation_have_a_page_each_that_shows_the_key_as_typed(registry):
    keys = ["DE-12/3", "DE-12:3", "DE-12-3"]
    for number, key in enumerate(keys):
        registry.party(f"p{number}", f'key: "{key}"\nname: P\nidentifier: ISIL {key}')
        registry.collection(f"c{number}", f'name: C\nidentifier: "ISCI [{key}]c"')
    files = made(registry)
    for key in keys:
        assert texts(parsed(files[f"parties/{slug(key)}/index.html"]), "//*[@id='record']//code") == [key]
        assert texts(parsed(files[f"isci/{slug(key)}/index.html"]), "//h1") == [f"ISIL {key}"]


def test_a_holder_of_many_collections_has_a_light_page_and_a_paged_list_of_them_all(registry):
    registry.party("holder", "name: Holder")
    for number in range(1, 251):
        registry.collection(
            f"c{number}", f"name: Papers {number}\nrelation: {{type: is owned by, target: holder}}"
        )
    files = made(registry, ["record_pages"])
    assert len(files["parties/holder/index.html"]) < 12_000
    (more,) = parsed(files["parties/holder/index.html"]).xpath("//*[@class='more']/a")
    assert more.text == "See all 250"
    address, names = [more.get("href")], []
    while address:
        page = parsed(files[address[0].removeprefix("/dir/") + "index.html"])
        names += texts(page, "//main//li/a")
        address = page.xpath("//a[@rel='next']/@href")
    assert names == [f"Papers {number}" for number in range(1, 251)]


def test_a_chain_of_parts_longer_than_pythons_stack_is_cut_short_on_each_page(registry):
    for number in range(1100):
        whole = f"relation: {{type: is part of, target: c{number - 1}}}" if number else ""
        registry.collection(f"c{number}", f'name: C{number}\nidentifier: "ISCI [DE-1]{number}"\n{whole}')
    files = made(registry, ["record_pages", "isci_index"])
    page = parsed(files["collections/c500/index.html"])
    assert texts(page, "//*[@id='parts']//a") == [f"C{number}" for number in range(501, 506)]
    assert texts(page, "//*[@id='parts']//small") == ["(1 part)"]
    assert texts(page, "//p[contains(@class, 'trail')]/a") == ["Collections", "C497", "C498", "C499"]
    assert texts(parsed(files["isci/de-1/index.html"]), "//main//li/a") == [f"C{n}" for n in range(100)]


def test_a_text_in_a_language_that_the_site_lacks_is_still_on_the_page(registry):
    registry.write("registry.yaml", SETTINGS + "site_languages: [eng, fre]")
    registry.party("a", "name: A\ndescription: {eng: Maps, fre: Cartes, swe: Kartor}")
    page = parsed(made(registry)["parties/a/index.html"])
    assert words_in(page.find_class("abstract")[0]) == "Maps In Swedish Kartor"
