import ast
import re

import jinja2
import pytest
import yaml

from repertory.formats.element_reference import sections
from repertory.model.finding import InputError
from repertory.publish.rendering.catalogue import PLACEHOLDER
from repertory.publish.rendering.localizer import known_terms
from tests.needs import PROJECT
from tests.publish.sites import made, parsed, texts
from tests.registries import SETTINGS

SAYING = ("_", "translate", "translate_plain", "say_plain")
LOCALES = PROJECT / "templates/locales"


def words_of_the_templates():
    for file in (PROJECT / "templates").rglob("*.html"):
        for call in jinja2.Environment().parse(file.read_text(encoding="utf-8")).find_all(jinja2.nodes.Call):
            if getattr(call.node, "name", "") in SAYING and isinstance(call.args[0], jinja2.nodes.Const):
                yield call.args[0].value


def words_of_the_code():
    for file in (PROJECT / "repertory/publish").rglob("*.py"):
        for call in ast.walk(ast.parse(file.read_bytes())):
            name = isinstance(call, ast.Call) and getattr(call.func, "attr", getattr(call.func, "id", ""))
            if name in SAYING and isinstance(call.args[0], ast.Constant):
                yield call.args[0].value


@pytest.fixture(scope="module")
def english():
    titles = [each.title for section in sections() for each in (section, *section.elements)]
    return {*words_of_the_templates(), *words_of_the_code(), *titles}


def translations(file):
    return yaml.load(file.read_bytes(), yaml.CBaseLoader)


@pytest.mark.parametrize("language", ["fre", "ger"])
def test_every_word_of_the_site_has_one_translation_with_the_same_placeholders(language, english):
    known, twice = {}, []
    for file in sorted((LOCALES / language).glob("*.yaml")):
        for words, said in translations(file).items() if file.stem != "terms" else ():
            if known.setdefault(words, said) != said:
                twice.append((file.name, words, said, known[words]))
            whole = said if isinstance(said, str) else said["other"]
            assert set(PLACEHOLDER.findall(whole)) == set(PLACEHOLDER.findall(words)), words
    assert len(english) > 400
    assert sorted(english - known.keys()) == []
    assert twice == []


@pytest.mark.parametrize("language", ["fre", "ger"])
def test_every_term_that_is_no_name_or_number_has_its_translation(language):
    terms = {term for term in known_terms() if term[0].islower()}
    assert terms - translations(LOCALES / language / "terms.yaml").keys() == set()


def test_no_page_in_french_or_german_falls_back_to_english_words(showcase):
    pages = [*showcase[0].glob("fr/**/*.html"), *showcase[0].glob("de/**/*.html")]
    fallen = {
        words
        for page in pages
        for words in re.findall('lang="en" dir="ltr">([^<]*)', page.read_text("utf-8"))
    }
    assert len(pages) > 200
    assert fallen == set()


def test_a_page_speaks_its_language_in_names_terms_dates_and_countries(example_site):
    page = parsed(example_site / "fr/parties/harbour-library/index.html")
    assert (page.get("lang"), texts(page, "//h1")) == ("fr", ["Bibliothèque de Harbour City"])
    for words in ("Bibliothèque publique", "17 mai 1888", "Australie", "Tasmanie", "anglais · français"):
        assert words in page.find(".//main").text_content()
    assert page.find_class("abstract")[0][0].get("lang") == "en"
    assert page.xpath("//nav[@class='languages']/a/@href") == [
        "/directory/parties/harbour-library/",
        "/directory/fr/parties/harbour-library/",
    ]


def language_and_direction(page, words):
    found = page.xpath("//body//*[not(ancestor::svg)][text()[contains(., $words)]]", words=words)
    return {
        tuple(each.xpath(f"ancestor-or-self::*/@{name}")[-1] for name in ("lang", "dir")) for each in found
    }


def test_lang_and_dir_are_right_on_every_string_in_either_direction(registry):
    registry.write("registry.yaml", SETTINGS + "site_languages: [eng, ara]")
    registry.write("templates/locales/ar.yaml", "Details: تفاصيل")
    registry.party(
        "a",
        """
        name: {heb: ספריית הכרמל}
        type: museum
        subject: Stars
        description: {per: "DVD و کتاب‌های خطی"}
        location: {address: {city: 青川市, country: JP}, phone: +81 3 5550 0100}
        """,
    )
    files = made(registry)
    for path, tag, direction in (("parties/a/", "en", "ltr"), ("ar/parties/a/", "ar", "rtl")):
        page = parsed(files[f"{path}index.html"])
        assert (page.get("lang"), page.get("dir")) == (tag, direction)
        assert language_and_direction(page, "הכרמל") == {("he", "rtl")}
        assert language_and_direction(page, "DVD") == {("fa", "rtl")}
        assert language_and_direction(page, "青川市") == {("ja", "ltr")}
        assert language_and_direction(page, "+81") == {(tag, "ltr")}
        for words in ("Stars", "Museum", "About this record"):
            assert language_and_direction(page, words) == {("en", "ltr")}
    assert language_and_direction(page, "تفاصيل") == {("ar", "rtl")}
    assert page.xpath("//input/@placeholder") == ["Name, place or identifier"]
    assert not [path for path, html in files.items() if re.search("[\x01-\x03]", html)]


def test_a_registry_adds_a_language_with_its_plurals_and_rewords_a_shipped_one(registry):
    registry.write("registry.yaml", SETTINGS + "site_languages: [pol, fre]")
    forms = '"{count} record": {one: "{count} wpis", few: "{count} wpisy", other: "{count} <wpisów>"}'
    registry.write("templates/locales/pol/words.yaml", forms)
    registry.write("templates/locales/pol/terms.yaml", "toy library: ludoteka")
    registry.write("templates/locales/fre/pages.yaml", "By name: Par intitulé")
    for number in range(5):
        registry.party(number, f"name: P\ntype: {'toy library' if number < 2 else 'museum'}")
    files = made(registry, ["lists"])
    assert texts(parsed(files["parties/index.html"]), "//main/p") == ["5 <wpisów>"]
    toys = parsed(files["browse/parties/type/toy-library/index.html"])
    assert texts(toys, "//h1 | //main/p[@class='muted']") == ["Ludoteka", "2 wpisy"]
    assert texts(parsed(files["fr/parties/index.html"]), "//nav[@class='tabs']/a") == [
        "Par intitulé",
        "Par type",
    ]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ('Map: Karta\n"{count} record": "{antal} poster"', r"swe/words.yaml:2: .*\{antal\}"),
        ("Map: [Karta, Plan]", 'swe/words.yaml:1: the translation of "Map" is not a text'),
        ("Map: Karta\nMap: Plan", "swe/words.yaml:2: "),
        ('Map: "Karta', r"swe/words.yaml:\d: "),
    ],
)
def test_a_faulty_translation_is_named_with_its_line(registry, content, said):
    registry.write("registry.yaml", SETTINGS + "site_languages: [swe]")
    registry.write("templates/locales/swe/words.yaml", content)
    with pytest.raises(InputError, match=said):
        made(registry)


def test_a_translation_not_yet_begun_is_fine_but_one_filed_under_no_language_is_not(registry):
    registry.write("templates/locales/eng/words.yaml", "# To do\n")
    assert "index.html" in made(registry)
    registry.write("templates/locales/danish/words.yaml", "Map: Kort")
    with pytest.raises(InputError, match=r"not a language code.* templates/locales/dan/"):
        made(registry)
