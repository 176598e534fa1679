import random

import pytest

from repertory.model.codes.collation import initial, sort_key
from repertory.model.codes.languages import language_tag

ALPHABETS = {
    "ger": "aäoöuüsßtz",
    "fre": "aàeéèêcçoœz",
    "swe": "aåäoövwyüz",
    "dan": "bäæöøåoz",
    "fin": "aåäoöz",
    "spa": "aánñoz",
    "cze": "acčdhirřsšzž",
    "pol": "aąbcćlłmoózźż",
    "hun": "acsoóöőuüzgy",
    "tur": "cçgğhıijoösşuü",
    "hrv": "cčćdđžljnsšz",
    "est": "sšzžtwõäöüx",
    "rum": "aăâbiîsștț",
    "rus": "аеёжийкя",
    "ukr": "гґдеєжиіїйк",
    "gre": "αάβσςω",
    "jpn": "あアかがカん亜愛図書館青",
    "chi": "北京图书馆安",
}


@pytest.mark.parametrize(
    ("language", "names"),
    [
        ("ger", ["Aachen", "Ofen", "Öhringen", "Oldenburg", "Zwickau"]),
        ("swe", ["Aachen", "Zwickau", "Åre", "Älmhult", "Öhringen"]),
        ("cze", ["Cvikov", "Čáslav", "Hradec", "Cheb", "Ivančice"]),
        ("dan", ["Assens", "Ærø", "Aalborg", "Århus"]),
        ("ice", ["Akureyri", "Álftanes", "Dalvík", "Þórshöfn", "Ölfus"]),
        ("spa", ["Nube", "Ñandú", "Oca"]),
        (
            "eng",
            ["Box 2", "box 10", "Lodge", "Łódź", "“Mill”", "New York", "Newark", "Αθήνα", "Москва", "東京"],
        ),
    ],
)
def test_names_sort_as_the_language_has_them(language, names):
    backwards = names[::-1]
    assert sorted(backwards, key=lambda name: sort_key(name, language)) == names


def test_the_order_of_letters_is_that_of_a_browsers_collator(page):
    pick = random.Random(12199)
    out_of_order = """([tag, words]) => {
        const collator = new Intl.Collator(tag, {sensitivity: "base"});
        const pairs = words.slice(1).map((word, n) => [words[n], word]);
        return pairs.filter(pair => collator.compare(...pair) > 0);
    }"""
    for language, letters in ALPHABETS.items():
        words = ["".join(pick.choices(letters, k=pick.randint(1, 3))) for _ in range(300)]
        words.sort(key=lambda word, language=language: sort_key(word, language))
        assert page.evaluate(out_of_order, [language_tag(language), words]) == [], language


@pytest.mark.parametrize(
    ("name", "language", "letter"),
    [
        ("Öhringen", "ger", "O"),
        ("Öhringen", "swe", "Ö"),
        ("Cheb", "cze", "Ch"),
        ("'t Hof", "dut", "T"),
        ("1888", "eng", "#"),
    ],
)
def test_a_name_is_filed_under_its_languages_letter(name, language, letter):
    assert initial(name, language) == letter
