"""What was typed without any thought of Markdown reaches readers unchanged."""

import html
import random
import re

import lxml.html
import pytest

from repertory.formats.text.from_html import as_markdown
from repertory.formats.text.markup import as_html, as_plain
from repertory.ingest.update.repair import as_note
from tests.formats.text.prose import prose, without_spaces


def shown(typed):
    return lxml.html.fragment_fromstring(as_html(typed), "div")


def test_no_character_of_prose_is_changed_or_lost():
    pick = random.Random(2146)
    for _ in range(1500):
        typed = prose(pick)
        assert without_spaces(shown(typed).text_content()) == without_spaces(typed), typed
        assert without_spaces(as_plain(typed)) == without_spaces(typed), typed


def test_prose_in_a_feeds_html_is_not_changed_either():
    pick = random.Random(27730)
    for _ in range(300):
        typed = prose(pick)
        harvested = as_markdown("<p>" + html.escape(typed).replace("\n", "<br>") + "</p>")
        assert without_spaces(as_plain(harvested)) == without_spaces(typed), typed


def test_a_typed_number_is_never_counted_anew_whatever_markup_is_around_it():
    pick = random.Random(28560)
    markers = [
        "1. ",
        "1. ",
        "2. ",
        "2. ",
        "3. ",
        "24. ",
        "- ",
        "- ",
        "* ",
        "> ",
        "> Q\n> ",
        "# H",
        "",
        "\n",
        "  ",
        "    ",
    ]
    for _ in range(2500):
        lines = [
            "".join(pick.choices(markers, k=pick.randint(1, 2))) + "a" for _ in range(pick.randint(1, 7))
        ]
        typed = "\n".join(lines)
        assert re.findall(r"\d+\.|a", as_plain(typed)) == re.findall(r"\d+\.|a", typed), typed


@pytest.mark.parametrize(
    "typed",
    [
        "- 5 °C",
        "- 5 °C\n- 18 °C",
        "1. Januar\n2. Januar\n3. Oktober",
        "1. März\n2. März",
        "1. 1. 2027\n2. 1. 2027",
        "> ca. 5000 Bände",
        "# Bände: 12 000",
        "* 12. Mai 1901 Berlin\n* 3. Juni 1899 Bonn",
        "*Weekdays only. Children £2* at all times",
        "~~~\nWelcome\n~~~",
        "Fax:\n-",
        "* 1901 in Bonn\n† 1970 in Köln",
        "A. Muster, *1901 in Bonn, forschte über trans* Personen",
        "25. Dezember\n26. Dezember",
        "1. Januar\n2. Januar\n1. Mai",
        "_private_name_ und report_*",
    ],
)
def test_what_only_resembles_markup_is_text(typed):
    assert shown(typed).text_content() == as_plain(typed) == typed


@pytest.mark.parametrize(
    "sentence",
    [
        "See ⟦https://example.org/wiki/Mill_(library)⟧ for more.",
        "(See ⟦https://example.org/wiki/Mill_(library)⟧.)",
        "(⟦https://example.org/a⟧), [⟦https://example.org/?a[]=1&b=2⟧]; '⟦https://example.org/c⟧'",
        "⟦https://example.org/a⟧(siehe unten)",
        "„⟦https://example.org/Bücher⟧“ «⟦https://example.org/Книги⟧» ⟦https://example.org/a⟧—or ⟦http://example.org/b⟧…",
        "⟦https://example.org⟧'s catalogue and ⟦https://example.org/L'Avenir⟧",
        "⟦https://a.example.org/⟧,⟦https://b.example.org/⟧ ⟦https://example.org/web/2020/https://example.org/⟧",
        "⟦HTTPS://example.org:8080/watch?v=a_b_⟧!",
        "詳細は⟦https://example.org/guide⟧をご覧ください。",
        "詳細は⟦https://example.org/⟧をご覧ください。⟦https://example.org⟧で検索",
        "詳細は⟦https://example.org/wiki/図書館⟧をご覧ください。",
        "⟦https://example.org/資料/目録.pdf⟧を参照（⟦https://example.org/a⟧）",
        "⟦https://example.org/図書館⟧",
        "请访问 ⟦https://example.org/⟧了解详情",
        "⟦https://example.org/⟧는 점검 ⟦https://example.org/자료/목록⟧ 참조",
        "⟦https://example.org/a⟧։ ⟦https://example.org/a⟧→Katalog ⟦https://example.org/a⟧😊",
        "⟦https://example.org/guide⟧'dan ⟦https://example.org/a.pdf⟧(2MB)",
        "⟦https://例え.example/⟧",
        "请访问⟦https://example.org/⟧了解详情，或⟦https://example.org/wiki/图书馆⟧。",
        "⟦https://example.org/guide⟧에서 확인, ⟦https://example.org/⟧에서 검색",
        "ดูที่⟦https://example.org/a⟧เพื่ออ่าน",
        "انظر ⟦https://example.org/دليل⟧، ثم ⟦https://example.org/a⟧؟",
        "देखें ⟦https://example.org/पुस्तक⟧।",
        "\u200e⟦https://example.org/a⟧\u200f.",
    ],
)
def test_a_bare_link_is_whole_and_no_more(sentence):
    typed = re.sub("[⟦⟧]", "", sentence)
    assert shown(typed).xpath(".//a/@href") == re.findall("⟦(.*?)⟧", sentence)
    assert shown(typed).text_content() == typed


@pytest.mark.parametrize(
    ("in_the_feed", "plain"),
    [
        ('<ol start="3"><li><p>a</p></li><li value="24">b</li></ol>', "3. a\n\n24. b"),
        ("<p>10<sup>3</sup> m, 2<sup>nd</sup></p>", "10³ m, 2nd"),
        ("<b>B</b>iblio<i>thek</i> <i>rare</i>", "Bibliothek rare"),
        ("<p>Ask <ann@example.org> about <illegible></p>", "Ask <ann@example.org> about <illegible>"),
        ("<p>*not* emphasis</p>", "*not* emphasis"),
        ("<i>Mill</i>\n\n3. Oktober\n24. Dezember", "Mill\n\n3. Oktober\n24. Dezember"),
        ("<p>Hours</p><dl><dt>Mon</dt><dd>9</dd></dl>", "Hours\n\nMon\n9"),
        ('<a href="mailto:a@example.org">Ask</a>', "Ask (a@example.org)"),
        ("<p>a <i b <u c</p>", "a <i b <u c"),
        (
            "<i>Guide</i> https://example.org/?a=1&section=3&amp;b",
            "Guide https://example.org/?a=1&section=3&b",
        ),
        ("<p>&gt; Fünf Jahre</p><p># Hours</p>", "> Fünf Jahre\n\n# Hours"),
        ("Shelf <B> and <A>", "Shelf <B> and <A>"),
        ("<del>5 EUR</del><ins>7 EUR</ins> 10<sup>-3</sup>", "7 EUR 10⁻³"),
        ('Oui !<a href="https://example.org/">x</a>', "Oui !x (https://example.org/)"),
        ("If a <b and c> d", "If a <b and c> d"),
        ("3. Oktober\n        24. Dezember", "3. Oktober\n24. Dezember"),
    ],
)
def test_a_harvested_description_says_what_the_feed_said(in_the_feed, plain):
    assert as_plain(as_markdown(in_the_feed)) == plain


@pytest.mark.parametrize(
    "cell", ["*", "[AU]MS <7>", "_a_ `b` [c](https://example.org/)", "C:\\a\\_b", "\\\\host\\a"]
)
def test_a_cell_that_an_import_kept_as_a_note_is_shown_as_it_was(cell):
    assert shown(as_note("As given", cell)).text_content() == f"As given: {cell}"
