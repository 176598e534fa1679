"""Pasted characters, in the places that typed/ does not cover."""

import pytest

from repertory.model.pasted import cleaned
from repertory.model.settings import Settings
from repertory.source.cells.text import clean
from repertory.source.record_file import read_record
from repertory.source.schema.normalize import Normalizer
from tests.ingest.lists import imported, written
from tests.publish.sites import parsed
from tests.registries import SETTINGS

CLEAN = """\
name: Mill
type: ⟦public library⟧
identifier: ["⟦ISIL GB-XMill⟧", "⟦https://example.org/id⟧", {authority: ⟦SBN⟧, value: ⟦RM1⟧}]
language: ⟦eng⟧
date_range: ⟦1888⟧/
is_active: ⟦true⟧
subject: ⟦Mills⟧
info_pointer: ⟦https://example.org/guide⟧
relation: {type: is part of, target: {authority: ISIL, value: ⟦GB-XNet⟧}}
location:
  address: {street: ⟦4 Mill Lane⟧, postal_code: ⟦EX1 2AB⟧, region: ⟦GB-DEV⟧, country: ⟦GB⟧}
  coordinates: ⟦50.72⟧, ⟦-3.53⟧
  phone: ⟦+44 1632 960001⟧
  website: ⟦https://example.org/⟧
  electronic_address: {type: email, value: ⟦ask@example.org⟧}
"""


def read(text):
    return read_record("records/parties/mill.yaml", text.encode(), Normalizer(Settings(text_language="eng")))


@pytest.mark.parametrize(
    "marks", ["\u200b\u200b", "\u202a\u202c", "\u2066\u2069", "\u200e\u200f", "\u2060\xad", "\ufe0f\ufe0f"]
)
def test_invisible_characters_around_any_code_change_nothing(marks):
    pasted = read(CLEAN.replace("⟦", marks[0]).replace("⟧", marks[1]))
    assert pasted.findings == []
    assert pasted.record.data == read(CLEAN.replace("⟦", "").replace("⟧", "")).record.data


@pytest.mark.parametrize("word", ["کتاب\u200cخانه", "ಸಾಫ್ಟ್\u200cವೇರ್", "ശ്രീ\u0d4d\u200d"])
def test_joiners_that_are_part_of_the_spelling_stay(word):
    assert cleaned(f"\u200f{word}\u200b") == word
    assert cleaned("Mill\u200d\u200cLane") == "MillLane"


@pytest.mark.parametrize(
    "typed", ["ISIL\tJP-1", "isil：JP-1", "ISIL : JP-1", "ＩＳＩＬ\u3000ＪＰ－１", "ISIL JP\u20111"]
)
def test_an_isil_is_recognized_in_any_spacing_and_width(typed):
    assert read(f'name: Mill\nidentifier: "{typed}"').record.active_identifier("ISIL") == "JP-1"


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("identifier: ISIL:Mill", "bad-isil"),
        ("relation: {type: is part of\u200b, target: mill}", "unknown-relation-type"),
        ("location:\n  address:\n    Town :Exampleton", "tight-colon"),
        ('location:\n  address:\n    postal_code: “01067"', "curly-quotes"),
        ("identifier: ISNI:0000000121464380", "wrong-check-digit"),
        ("identifier: ISCI[GB-XMill]Maps", "isci-not-on-collection"),
        ("identifier: ISIL:GB-XOak", "duplicate-identifier"),
        ("identifier: {authority: SBN, value: RM1\u200b}", "duplicate-identifier"),
        ("location: {address: {region: \u200bAU-TAS, country: NZ}}", "region-of-another-country"),
        ("location: {website: 'java\u200bscript:open()'}", "unsafe-address"),
    ],
)
def test_what_was_valid_as_typed_gets_only_a_warning(registry, typed, code):
    registry.party("oak", "name: Oak\nidentifier: [ISIL GB-XOak, {authority: SBN, value: RM1}]")
    registry.party("mill", f"name: Mill\n{typed}")
    found = [(each["file"], each["severity"], each["code"]) for each in registry.findings()]
    assert found == [("records/parties/mill.yaml", "warning", code)]


def test_repaired_iscis_never_stop_a_build_that_worked(registry):
    registry.write("registry.yaml", SETTINGS + "profile: {required: {collection: [identifier]}}\n")
    registry.collection("two", "name: Two\nidentifier: ['ISCI[GB-X]Old', 'ISCI [GB-X]New']")
    registry.collection("again", "name: Again\nidentifier: ISCI:[GB-X]New")
    gone = registry.collection("gone", "name: Gone\nidentifier: ISCI [GB-X]Maps")
    registry.commit()
    gone.unlink()
    registry.collection("later", "name: Later\nidentifier: ISCI [GB-X]Maps\u200b")
    registry.commit("2024-01-11")
    for _ in ("cold", "from the cache"):
        result = registry.run("build")
        assert result.code == 0, result.text
        assert "[GB-X]Old" not in (registry.root / "site/data/registry.jsonl").read_text()
    assert {"two-active-iscis", "duplicate-isci"} <= set(registry.codes())
    assert "isci-reassigned" in registry.codes("--base", "main~1")


def test_a_relation_still_finds_an_identifier_that_both_records_typed_with_a_colon(registry):
    registry.party("oak", "name: Oak\nidentifier: doi:10.1000/182")
    registry.party("mill", "name: Mill\nrelation: {type: is part of, target: 'doi:10.1000/182'}")
    page = parsed(registry.build() / "parties/mill/index.html")
    assert page.xpath("//main//a[contains(@href, 'oak/')]")


def test_a_key_and_its_references_keep_their_characters(registry):
    registry.party("oak", "name: Oak\nkey: oak\u200b")
    registry.party("mill", "name: Mill\nrelation: {type: is part of, target: oak\u200b}")
    assert registry.findings() == []


@pytest.mark.parametrize(
    "typed",
    [
        "name: de:bug",
        "name: '„Mill“'",
        "name: “Ada” and “Byron”",
        "name: Mill\ndescription: “A quotation.”",
        "name: Mill\ndescription: |\n  note:this\n  \xa0\xa0city:that",
        "name: Mill\nidentifier:\n  - urn:nbn:de:1\n  - ark:12345/x",
        "name: Mill\nlocation:\n  website: https://example.org/annual report.pdf",
        "name: Mill\nlocation:\n  website: https://example.org/web/2020/https://example.org/a,b",
        "name: Mill\ndate_range: 1888/1888",
        "name: Mill\ndate_range: 1888\nis_active: false",
        "name: Mill\nrelation: {type: is funded by, target: fund, date_range: 2020}",
    ],
)
def test_what_only_resembles_a_mistake_gets_no_warning(typed):
    assert read(typed).findings == []


def test_the_settings_are_checked_for_the_same_mistakes(registry):
    registry.write("registry.yaml", SETTINGS.replace("Test registry", "«Test registry»"))
    assert registry.codes() == ["curly-quotes"]


def test_an_imported_cell_keeps_a_quotation_that_resembles_a_spreadsheets_apostrophe():
    assert clean("'-ism' words").values == ("'-ism' words",)
    assert clean("'+44' is the prefix").values == ("'+44' is the prefix",)
    assert clean("'+44 1632").values == ("+44 1632",)


def test_a_translation_serves_a_language_that_is_nearly_the_same(registry):
    registry.write("registry.yaml", SETTINGS + "site_languages: [nb]\n")
    registry.write("templates/locales/no.yaml", "Search: Søk")
    assert "Søk" in (registry.build() / "index.html").read_text(encoding="utf-8")


def test_an_imported_year_never_closes_a_library_unless_the_table_gives_an_end(registry):
    imported(registry, "Name,Year\nMill,1888\n", 'party: {name: "{Name}", date_range: "{Year}"}')
    imported(
        registry,
        "Name,From,To\nOak,1901,1901\n",
        'party: {name: "{Name}", date_range: {start: "{From}", end: "{To}"}}',
        name="other.csv",
    )
    assert {key: each["date_range"] for key, each in written(registry).items()} == {
        "mill": "1888/",
        "oak": "1901/1901",
    }
    assert registry.findings() == []


@pytest.mark.parametrize(
    "cell", ["Fermé\xa0– voir", "Katalog Å–Ø", "PÅ\xa0MANDAG", "- Main\n  - Mon\n- Annex"]
)
def test_a_correct_cell_is_not_repaired(cell):
    assert clean(cell) == ((cell.replace("\xa0", " "),), "", False)


@pytest.mark.parametrize("word", ["Škola", "図書館", "Città", "Rīga", "Vilniaus biblioteką", "l’école"])
def test_a_cell_that_was_encoded_twice_is_still_repaired(word):
    assert clean(word.encode().decode("cp1252")).values == (word,)


def test_a_repaired_isil_that_reveals_two_bases_of_iscis_gives_a_warning(registry):
    registry.party("mill", "name: Mill\nidentifier: ['ISIL:GB-Xd', ISIL GB-Xe]")
    for isil in ("Xd", "Xe"):
        registry.collection(isil, f"name: {isil}\nidentifier: ISCI [GB-{isil}]a")
    assert ("warning", "isci-two-isils") in [(each["severity"], each["code"]) for each in registry.findings()]
