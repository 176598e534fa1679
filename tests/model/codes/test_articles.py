import pytest

from repertory.model.codes.articles import without_article
from repertory.model.codes.languages import language_code
from repertory.model.codes.vocabularies import vocabulary_file


@pytest.mark.parametrize(
    ("name", "language", "filed"),
    [
        ("The London Library", "eng", "London Library"),
        ("THE  HIVE", "eng-GB", "HIVE"),
        ("The “Mill” Archive", "eng", "“Mill” Archive"),
        ("A Library of Things", "eng", "Library of Things"),
        ("Die Bücherei", "ger", "Bücherei"),
        ("L'Archivio", "ita", "Archivio"),
        ("L’École", "fre", "École"),
        ("« La Source »", "fre", "Source »"),
        ("Het Utrechts Archief", "dut", "Utrechts Archief"),
        ("’t Hof", "dut", "Hof"),
        ("al-Maktaba", "ara-Latn", "Maktaba"),
        ("المكتبة الوطنية", "ara", "مكتبة الوطنية"),
        ("Η Βιβλιοθήκη", "gre", "Βιβλιοθήκη"),
    ],
)
def test_a_leading_article_is_skipped(name, language, filed):
    assert without_article(name, language) == filed


@pytest.mark.parametrize(
    ("name", "language"),
    [
        ("Theatre Museum", "eng"),
        ("Die Casting Archive", "eng"),
        ("The London Library", "und"),
        ("A. B. Smith Library", "eng"),
        ("A B Smith Library", "eng"),
        ("A & M College", "eng"),
        ("A and M College", "eng"),
        ("I.I.S. Volta", "ita"),
        ("I Circolo", "ita"),
        ("La Spezia, Biblioteca civica", "ita"),
        ("L’Aquila", "ita"),
        ("The", "eng"),
        ("The ...", "eng"),
        ("L'", "fre"),
        ("ال", "ara"),
    ],
)
def test_what_may_not_be_an_article_is_kept(name, language):
    assert without_article(name, language) == name


def test_the_table_uses_the_codes_that_records_use():
    codes = [code for section in vocabulary_file("articles").values() for code in section]
    assert [language_code(code) for code in codes] == codes
