import random
from itertools import groupby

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
    "chi": "北京图书馆安上海重庆长沙ab",
    "chi-Hant": "國立臺灣圖書館一中",
    "eng": "aAbéÉzøþяω東あ",
    "ita": "aàeèéiìoòz",
    "por": "aáâãcçoõz",
    "dut": "aeëijyz",
    "nor": "aæøåäöz",
    "lit": "cčiįyjsšzž",
    "vie": "aăâáạdđêếoôơư",
    "kor": "가까나도서관국립한韓國",
    "tha": "กขคหอเแโไาิุ่้",
    "hin": "अआकखषपुस्तिालंक़",
    "ara": "اأإآبتةهىيَ",
    "per": "اآبپچژکگهی",
    "heb": "אבכךמםשׁת",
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


def test_the_order_is_that_of_a_browsers_collator(page):
    pick = random.Random(12199)
    by_the_browser = """([tag, words]) => words.sort(new Intl.Collator(tag, {numeric: true}).compare)"""
    for language, letters in ALPHABETS.items():
        firsts = [letter for letter in letters + letters.upper() if letter.isalpha()]
        others = [*letters * 3, *letters.upper(), *" -'.", "2", "10"]
        words = [
            pick.choice(firsts) + "".join(pick.choices(others, k=pick.randint(0, 4))) for _ in range(1000)
        ]
        expected = page.evaluate(by_the_browser, [language_tag(language), words])
        assert sorted(words, key=lambda word: sort_key(word, language)) == expected, language


@pytest.mark.parametrize("language", [*ALPHABETS, "ice", "wel", "und"])
def test_each_heading_comes_once_in_a_sorted_list(language):
    letters = "".join(ALPHABETS.values())
    texts = [
        *letters,
        *letters.upper(),
        *"1٣½*😀œßıĲ㊀ｶ𞤀𞤢",
        "",
        "ch",
        "cz",
        "aa",
        "dzs",
        "dž",
        "ll",
        "เก",
        "“b",
    ]
    texts.sort(key=lambda text: sort_key(text, language))
    headings = [heading for heading, _ in groupby(initial(text, language) for text in texts)]
    assert len(headings) == len(set(headings))


def test_the_first_string_of_a_key_ignores_accents_and_case():
    first, second = sort_key("École", "fre"), sort_key("ecole", "fre")
    assert first[0] == second[0]
    assert first[1] > second[1]


def test_keys_can_be_stored_and_joined():
    texts = ["", "\0", "a\0b", "a", "a b", "“a”", "\ud800", "\ufffe", "é" * 5000, "é" * 5000 + "a", "9" * 300]
    keys = sorted(sort_key(text, "eng") for text in texts)
    joined = ["\0".join(key).encode() for key in keys]
    assert joined == sorted(joined)
    assert [each.count(0) for each in joined] == [1] * len(texts)
    assert sort_key("é" * 5000, "eng") < sort_key("é" * 5000 + "a", "eng")


@pytest.mark.parametrize(
    ("name", "language", "letter"),
    [
        ("Öhringen", "ger", "O"),
        ("Öhringen", "swe", "Ö"),
        ("Cheb", "cze", "Ch"),
        ("'t Hof", "dut", "T"),
        ("1888", "eng", "#"),
        ("", "eng", "#"),
        ("Œuvres", "fre", "O"),
        ("Łódź", "eng", "L"),
        ("ʻAiea", "eng", "A"),
        ("Aalborg", "dan", "Å"),
        ("izmir", "tur", "İ"),
        ("Dzsungel", "hun", "Dzs"),
        ("北京", "chi", "B"),
        ("Anhui", "chi", "Ａ"),
        ("中央", "chi-Hant", "4劃"),
        ("도서관", "kor", "ㄷ"),
        ("ギフ", "jpn", "か"),
        ("東京", "jpn", "東"),
        ("เชียงใหม่", "tha", "ช"),
        ("पुस्तकालय", "hin", "प"),
        ("άλφα", "eng", "Α"),
        ("москва", "eng", "М"),
    ],
)
def test_a_name_is_filed_under_its_languages_letter(name, language, letter):
    assert initial(name, language) == letter
