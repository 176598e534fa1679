"""The search page, the box on other pages, and the resolver, which share one index."""

import csv
import json
import re
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from repertory.model.record import Record
from repertory.model.settings import Settings
from repertory.source.schema.normalize import Normalizer
from tests.browser import assert_accessible, watched_page
from tests.needs import shared
from tests.registries import SETTINGS, Folder
from tests.searching import publish_finding_aids, queries_of, ranks, sample_of

PARTIES = {
    "lodz": "name: {fre: Médiathèque de Łódź}",
    "tromso": "name: Polar Library\nlocation: {address: {city: Tromsø, country: NO}}\nlanguage: nor",
    "munich": """
        name:
          - {ger: Stadtbibliothek München, eng: Munich City Library}
          - {value: Volkslesehalle, role: former}
        type: public library
        identifier:
          - ISIL DE-M36
          - {authority: ISIL, value: DE-Old7, is_active: false}
          - {authority: ISNI, value: 0000 0001 2146 438X}
          - {authority: GND, value: 2024-1}
          - https://example.org/id?a=1&b=2
        subject: [Music, Law]
        language: ger
        description: Keeps [zeppelin](https://example.org/airships) posters.
        location: {address: {street: Rosenheimer Straße 5, city: München, region: DE-BY, country: DE}}
        """,
    "branch": "name: North Branch\ntype: branch library\nrelation: {type: is part of, target: munich}",
    "giessen": """
        name: Lesesaal Gießen
        type: public library
        subject: Law
        date_range: 1900/1990
        location: {address: {city: Gießen, region: DE-HE, country: DE}}
        """,
    "aokawa": "name: {jpn: 青川市立図書館, ja-Kana: アオカワシリツチュウオウトショカン}",
    "diet": "name: {jpn: 国立国会図書館}",
    "athens": "name: {gre: Βιβλιοθήκη Αθηνών}",
    "cairo": "name: {ara: المَكتبة الأهلية}",
    "johns": "name: St John's C.N.R. Library\nidentifier: {authority: Shelf, value: 2024-1}",
    "a-first": "name: A Library\nidentifier: ISIL DE-1a",
    "z-last": "name: Zeta\nidentifier: [ISIL DE-1, {authority: ISIL, value: DE-1a, is_active: false}]",
    "slash": "name: Slash\nidentifier: ISIL DE-12/3",
    "colon": "name: Colon\nidentifier: ISIL DE-12:3",
    "renamed": "name: [Abbey House, {value: Polar Library, role: former}]",
    "misspelt": "name: Volkslesehale Circumpolar",
    "solar": "name: Solar Archive",
    "markup": "name: '<img src=x onerror=alert(1)> {count}'\nsubject: '<b>bold</b>'",
    "Bücherei Ost": "name: Ost",
    "storica": "name: Biblioteca comunale storica di Agira\nlocation: {address: {city: Agira, country: IT}}",
    **{
        f"comunale-{n}": f"name: Biblioteca comunale\nlocation: {{address: {{city: {city}, country: IT}}}}"
        for n, city in enumerate(["Agira Marina", "Agira", *(f"Paese {n}" for n in range(25))])
    },
}


@pytest.fixture(scope="module")
def site(tmp_path_factory, serve):
    folder = Folder(tmp_path_factory.mktemp("search"), f"{SETTINGS}site_languages: [eng, ger]\n")
    folder.party("gone", "name: Withdrawn Person")
    for key, record in PARTIES.items():
        folder.party(key, record)
    folder.collection(
        "maps",
        """
        name: Sea Charts
        date_range: 1850/1900
        identifier: ["ISCI [DE-M36]C++ & maps", {authority: ISCI, value: "[DE-M36]Karten", is_active: false}]
        relation: {type: is located at, target: munich}
        """,
    )
    folder.commit()
    (folder.root / "records/parties/gone.yaml").unlink()
    folder.commit("2024-02-01")
    address = serve(folder.root / "site")
    folder.build("--base-url", address)
    return address


@pytest.fixture(scope="module")
def searching(browser, site):
    with watched_page(browser) as page:
        page.goto(f"{site}search/")
        yield page


def found(page, query=None):
    if query is not None:
        page.fill("[name=q]", query)
    page.locator("#results:not([aria-busy])").wait_for(state="attached")
    return page.locator("#results a").evaluate_all("links => links.map((a) => a.pathname.split('/').at(-2))")


def counts(page, facet):
    return [" ".join(text.split()) for text in page.locator(f"[name={facet}] label").all_inner_texts()]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("mediatheque lodz", "lodz"),
        ("LODZ Médiathèque", "lodz"),
        ("tromso", "tromso"),
        ("polar library", "tromso"),
        ("tromsoe", "tromso"),
        ("muenchen", "munich"),
        ("munchen", "munich"),
        ("giessen", "giessen"),
        ("bibliothek", "munich"),
        ("国会", "diet"),
        ("立図", "aokawa"),
        ("青川図書館", "aokawa"),
        ("あおかわ", "aokawa"),
        ("ｱｵｶﾜ", "aokawa"),
        ("Aokawa shiritsu chūō toshokan", "aokawa"),
        ("αθηνων", "athens"),
        ("مكتبه الاهليه", "cairo"),
        ("st johns cnr", "johns"),
        ("volkslesehalle", "munich"),
        ("zeppelin", "munich"),
        ("rosenheimer strasse", "munich"),
        ("music bayern", "munich"),
        ("norway", "tromso"),
        ("norge", "tromso"),
        ("north munich", "branch"),
        ("biblioteca comunale agira", "comunale-1"),
        ("agira biblioteca comunale", "comunale-1"),
        ("biblioteca comunale di paese 17", "comunale-19"),
        *(
            (typo, "lodz")
            for typo in ("mediateque", "mediatheqque", "mediathaque", "meidatheque", "ediatheque")
        ),
        ("DE-1", "z-last"),
        ("isil de-1", "z-last"),
        ("DE-1a", "a-first"),
        ("de-old7", "munich"),
        ("dem36", "munich"),
        ("DE-12/3", "slash"),
        ("DE-12:3", "colon"),
        ("[DE-M36]Karten", "maps"),
    ],
)
def test_the_record_that_is_meant_comes_first(searching, query, first):
    assert found(searching, query)[:1] == [first]


@pytest.mark.parametrize("query", ["図書", "図書館"])
def test_a_word_is_found_inside_every_japanese_name(searching, query):
    assert sorted(found(searching, query)) == ["aokawa", "diet"]


@pytest.mark.parametrize(
    "query", ["lodz tromso", "madiathaque", "airships", "withdrawn", "(*[\\", "x" * 5000]
)
def test_what_no_record_has_finds_nothing(searching, query):
    assert found(searching, query) == []
    expect(searching.locator("#status")).to_contain_text("Nothing found")


def test_a_typo_in_a_short_word_is_allowed_only_when_nothing_has_the_word(searching):
    assert found(searching, "polar") == ["tromso", "renamed", "misspelt"]
    assert found(searching, "solar") == ["solar"]
    assert found(searching, "volkslesehale")[:2] == ["misspelt", "munich"]


def test_a_result_tells_itself_from_its_namesakes_and_shows_why_it_was_found(searching):
    found(searching, "volkslesehalle")
    lines = searching.locator("#results li").first.inner_text().splitlines()
    assert lines[:2] == ["Munich City Library", "Volkslesehalle"]
    assert re.fullmatch("München, Ba.*, Germany", lines[2])
    assert re.fullmatch("Public library.*ISIL DE-M36", lines[3])
    found(searching, "DE-Old7")
    expect(searching.locator("#results li").first).to_contain_text("formerly ISIL DE-Old7")
    found(searching, "mediateque")
    expect(searching.locator("#status")).to_contain_text("Similar results: 1")


def test_markup_in_a_record_stays_text(searching):
    assert found(searching, "onerror") == ["markup"]
    expect(searching.locator("#results a")).to_have_text("<img src=x onerror=alert(1)> {count}")
    assert counts(searching, "subject") == ["<b>bold</b> 1"]


def test_facets_count_narrow_and_live_in_the_address(page, site):
    page.goto(f"{site}search/?country=de")
    assert found(page) == ["munich", "branch", "maps", "giessen"]
    assert counts(page, "country") == ["Italy 28", "Germany 4", "Norway 1"]
    assert counts(page, "subject") == ["Law 2", "Music 1"]
    page.get_by_role("checkbox", name="Law").check()
    page.get_by_role("checkbox", name="Closed or ended").check()
    assert found(page) == ["giessen"]
    assert page.url == f"{site}search/?country=de&subject=Law&active=false"
    assert_accessible(page)
    page.go_back()
    expect(page.locator("#results a")).to_have_count(2)
    page.get_by_role("button", name="Remove the filter Law").click()
    page.get_by_role("checkbox", name="Norway").check()
    page.fill("[name=q]", "polar")
    expect(page).to_have_url(f"{site}search/?q=polar&country=de&country=NO")
    page.reload()
    assert found(page) == ["tromso"]
    page.goto(f"{site}search/?class=party&type=public+library&region=DE-BY&language=ger")
    assert found(page) == ["munich"]


def test_on_a_phone_the_filters_open_on_request_with_the_latest_counts(new_page, site):
    page = new_page(viewport={"width": 360, "height": 740})
    page.goto(f"{site}search/?q=comunale")
    assert found(page, "law") == ["munich", "giessen"]
    expect(page.get_by_role("checkbox")).to_have_count(0)
    page.get_by_text("Filters").click()
    assert counts(page, "active") == ["Active 1", "Closed or ended 1"]


def test_results_are_reached_by_keyboard_and_a_long_list_grows(page, site):
    page.goto(f"{site}search/")
    expect(page.locator("[name=q]")).to_be_focused()
    page.keyboard.type("comunale")
    assert len(found(page)) == 20
    page.get_by_role("button", name="Show more").last.click()
    assert len(found(page)) == 28
    found(page, "comunale agira")
    for key in ("ArrowDown", "ArrowDown", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    expect(page).to_have_url(f"{site}parties/comunale-1/")


def test_another_language_has_its_own_words_names_and_links(page, site):
    page.goto(f"{site}de/search/?q=munich+city+library&class=party")
    first = page.locator("#results a").first
    expect(first).to_have_text("Stadtbibliothek München")
    expect(first).to_have_attribute("lang", "de")
    expect(first).to_have_attribute("href", "/directory/de/parties/munich/")
    expect(page.locator("#status")).to_have_text("Treffer: 2")
    assert counts(page, "country") == ["Deutschland 2"]


def test_the_box_on_a_page_loads_the_index_only_once_someone_types(page, site):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(f"{site}parties/lodz/")
    assert not [url for url in asked if url.endswith(".json") or "/search/" in url]
    page.fill("[name=q]", "comunale")
    expect(page.locator("#results a")).to_have_count(6)
    assert_accessible(page)
    page.keyboard.press("Escape")
    expect(page.locator("#results")).to_be_hidden()
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{site}search/?q=comunale")


def test_an_index_that_fails_to_load_is_said_to_and_is_tried_again(page, site):
    page.route("**/names.json", lambda route: route.fulfill(status=503), times=1)
    page.goto(f"{site}search/?q=lodz")
    expect(page.locator("#status")).to_contain_text("could not be loaded")
    assert found(page, "tromso") == ["tromso"]
    page.faults.clear()


def test_descriptions_of_another_build_are_not_joined_to_these_names(page, site):
    stale = json.dumps({"format": 1, "order": "other", "first": 0, "details": ["walrus"]})
    page.route("**/details-0.json", lambda route: route.fulfill(body=stale))
    page.goto(f"{site}search/?q=walrus")
    expect(page.locator("#status")).to_contain_text("Nothing found")


def test_without_javascript_the_pages_say_so_and_lead_to_the_lists(new_page, site):
    page = new_page(java_script_enabled=False)
    for path in ("search/", "resolve/", "map/"):
        page.goto(site + path)
        assert "needs JavaScript" in page.locator("main").inner_text()
        expect(page.locator("main a[href='/directory/parties/']")).to_be_visible()


@pytest.fixture(scope="module")
def resolving(browser):
    with watched_page(browser) as page:
        yield page


@pytest.mark.parametrize(
    ("typed", "path"),
    [
        ("MUNICH", "parties/munich/"),
        ("de-m36", "parties/munich/"),
        (" ISIL DE-Old7 ", "parties/munich/"),
        ("info:isil/DE-1", "parties/z-last/"),
        ("DE-1A", "parties/a-first/"),
        ("DE-12:3", "parties/colon/"),
        ("https://isni.org/isni/000000012146438x", "parties/munich/"),
        ("gnd 2024-1", "parties/munich/"),
        ("oai:example.org:lodz", "parties/lodz/"),
        ("BÜCHEREI OST", "parties/bucherei-ost_"),
        ("isci [de-m36]karten", "collections/maps/"),
        ("[DE-M36]C++ & maps", "collections/maps/"),
        ("gone", "parties/gone/"),
    ],
)
def test_an_identifier_leads_to_its_record(resolving, site, typed, path):
    resolving.goto(f"{site}resolve/?id={quote(typed)}", wait_until="commit")
    resolving.wait_for_url(re.compile(f"^{re.escape(site + path)}"))


def test_an_identifier_pasted_unescaped_resolves_in_the_readers_language(resolving, site):
    resolving.goto(f"{site}de/resolve/?id=https://example.org/id?a=1&b=2", wait_until="commit")
    resolving.wait_for_url(f"{site}de/parties/munich/")


@pytest.mark.parametrize(
    ("typed", "words", "offered"),
    [
        ("2024-1", "Several records", ["johns", "munich"]),
        ("DE-12-3", "one like it", ["colon", "slash"]),
        ("<i>ROR DE-1", "No record has the identifier “<i>ROR DE-1”.", []),
    ],
)
def test_the_resolver_never_guesses(resolving, site, typed, words, offered):
    resolving.goto(f"{site}resolve/?id={quote(typed)}")
    expect(resolving.locator("#status")).to_contain_text(words)
    assert found(resolving) == offered


def test_the_resolver_is_accessible(resolving, site):
    resolving.goto(f"{site}resolve/?id=2024-1")
    resolving.get_by_role("link", name="Search for it instead").wait_for()
    assert_accessible(resolving)


def test_a_registry_with_no_records_can_be_searched(tmp_path, serve, page):
    address = serve(tmp_path)
    publish_finding_aids([], Settings(), tmp_path, address)
    page.goto(f"{address}search/?q=library")
    expect(page.locator("#status")).to_contain_text("Nothing found")


def italian_list():
    with shared("data/it-iccu-anagrafe-territorio.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, delimiter=";"):
            yield row["codice-isil"], {"ita": row["denominazione"]}, row["comune"], row["indirizzo"]


def japanese_list():
    with shared("data/jp-ndl-isil-public-libraries-2023.csv").open(encoding="utf-8", newline="") as file:
        for isil, name, english, kana, _, _, city, street, *_ in list(csv.reader(file))[1:]:
            yield isil, {"jpn": name, "ja-Kana": kana, "eng": english}, city, street


@pytest.mark.parametrize("rows", [italian_list, japanese_list])
def test_records_of_a_real_list_are_found_by_identifier_and_by_name_and_city(tmp_path, serve, page, rows):
    """benchmarks/search.py asks the same, and more, of the lists as they are imported."""
    normalizer, records = Normalizer(Settings()), []
    for isil, name, city, street in rows():
        location = {"address": {"city": city, "street": street}}
        plain = {"name": name, "identifier": f"ISIL {isil}", "location": location}
        records.append(Record("party", isil, "", normalizer.normalize("party", plain)[0]))
    address = serve(tmp_path)
    publish_finding_aids(records, Settings(), tmp_path, address)
    asked = queries_of(sample_of(records))
    page.goto(f"{address}search/")
    assert ranks(page, asked["identifier"]) == [1] * 200
    assert sum(1 <= rank <= 3 for rank in ranks(page, asked["name and city"])) >= 196


def test_a_town_as_typed_beats_one_that_differs_by_a_typo_when_a_common_word_is_wrong(tmp_path, serve, page):
    libraries = {f"p{n}": ("Biblioteca comunale", "Roma") for n in range(30)}
    libraries |= {"lecce": ("Biblioteca comunale", "Lecce"), "lecco": ("Biblioteca civica", "Lecco")}
    normalizer, records = Normalizer(Settings()), []
    for key, (name, city) in libraries.items():
        data, _ = normalizer.normalize("party", {"name": name, "location": {"address": {"city": city}}})
        records.append(Record("party", key, "", data))
    address = serve(tmp_path)
    publish_finding_aids(records, Settings(), tmp_path, address)
    page.goto(f"{address}search/")
    assert found(page, "biblioteca comunale lecco") == ["lecco", "lecce"]
