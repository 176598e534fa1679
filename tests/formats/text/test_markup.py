import random

import lxml.html
import pytest

from repertory.formats.text.markdown_library import sanitized
from repertory.formats.text.markup import as_html, as_plain, summary

WRAPPED = "This long line was wrapped to fit the window of an editor,"


@pytest.mark.parametrize(
    ("typed", "html"),
    [
        ("Maps & charts\n\nTwo", "<p>Maps &amp; charts</p>\n<p>Two</p>"),
        ("A *rare* and **old** map", "<p>A <em>rare</em> and <strong>old</strong> map</p>"),
        ("- a\n- b", "<ul>\n<li>a</li>\n<li>b</li>\n</ul>"),
        ("# Hours", "<p><strong>Hours</strong></p>"),
        ("[a](https://example.org/)", '<p><a href="https://example.org/">a</a></p>'),
        (
            "See https://example.org/a.",
            '<p>See <a href="https://example.org/a">https://example.org/a</a>.</p>',
        ),
        ("![Hall](https://example.org/a.png)", '<p><a href="https://example.org/a.png">Hall</a></p>'),
        ("[a](javascript:alert(1))", "<p>a</p>"),
        ("[a](JaVa&#x09;script:alert(1))", "<p>a</p>"),
        ("[a][b]\n\n[b]: data:text/html,x", "<p>a</p>"),
        ("_a_ <script>alert(1)</script>", "<p><em>a</em> &lt;script&gt;alert(1)&lt;/script&gt;</p>"),
        ("<div onclick=x>a</div>", "<p>&lt;div onclick=x&gt;a&lt;/div&gt;</p>"),
        ("Letters, [1920](approx.)", "<p>Letters, [1920](approx.)</p>"),
        ("file_name_here", "<p>file_name_here</p>"),
        ("Steps:\n1. a\n2. b", "<p>Steps:</p>\n<ol>\n<li>a</li>\n<li>b</li>\n</ol>"),
        ("- a\n  - b\n- c", "<ul>\n<li>a<ul>\n<li>b</li>\n</ul>\n</li>\n<li>c</li>\n</ul>"),
        ("- 3. Mai\n- 24. Juni", "<ul>\n<li>3. Mai</li>\n<li>24. Juni</li>\n</ul>"),
        ("1. Januar\n1. Mai", "<p>1. Januar<br>\n1. Mai</p>"),
        (
            "*Leser*innen* (*1984*), l'*Avenir*",
            "<p><em>Leser*innen</em> (<em>1984</em>), l'<em>Avenir</em></p>",
        ),
        ("**a *b* c**, ***d***", "<p><strong>a <em>b</em> c</strong>, <strong><em>d</em></strong></p>"),
        ("これは**重要**です", "<p>これは<strong>重要</strong>です</p>"),
        ("**+44 1632** **§ 5**", "<p><strong>+44 1632</strong> <strong>§ 5</strong></p>"),
        ("## 2027 closures", "<p><strong>2027 closures</strong></p>"),
        ("```\n*a* <b>\n```", "<pre><code>*a* &lt;b&gt;\n</code></pre>"),
        ("> A quotation", "<blockquote>\n<p>A quotation</p>\n</blockquote>"),
        ("Type `a*b*`, not \\*c\\*", "<p>Type <code>a*b*</code>, not *c*</p>"),
        ("17\\. mai &copy;", "<p>17. mai ©</p>"),
        ("[a][b]\n\n[b]: https://example.org/", '<p><a href="https://example.org/">a</a></p>'),
        ("<a@example.org>", '<p>&lt;<a href="mailto:a@example.org">a@example.org</a>&gt;</p>'),
        ("Mill Lane\nExampleton", "<p>Mill Lane<br>\nExampleton</p>"),
        (f"{WRAPPED}\nand goes on.", f"<p>{WRAPPED}\nand goes on.</p>"),
    ],
)
def test_markdown_becomes_safe_html(typed, html):
    assert as_html(typed) == html


def test_plain_text_keeps_the_words_the_paragraphs_and_a_links_address():
    typed = "**Maps** & <charts>, see [the guide](https://example.org/?a=1&b=2).\n\n- one\n- two"
    assert as_plain(typed) == "Maps & <charts>, see the guide (https://example.org/?a=1&b=2).\n\n- one\n- two"


def test_plain_text_keeps_the_numbers_and_the_nesting_of_a_list():
    assert (
        as_plain("1. *a*\n   - b\n   - c\n2. d\n\n---\n\nEnd") == "1. a\n    - b\n    - c\n2. d\n\n---\n\nEnd"
    )


def test_a_summary_is_cut_between_words_or_where_there_are_none():
    assert summary("*Printed* maps,\nof the Alps", 18) == "Printed maps, of…"
    assert summary("図書館" * 10, 7) == "図書館図書館…"


def test_the_short_cut_agrees_with_the_library_and_nothing_but_safe_tags_comes_out():
    pick = random.Random(2146)
    pieces = [
        *"ab1 .,:*_[]()<>&#-+`\"'",
        "*a*",
        " **a b** ",
        " *é.* ",
        "\n",
        "\n\n",
        "<b>",
        "javascript:",
        "](",
        "&amp;",
    ]
    for _ in range(1500):
        typed = "".join(pick.choices(pieces, k=pick.randint(1, 9))).strip() or "a"
        ours, theirs = (
            lxml.html.fragment_fromstring(html, "div") for html in (as_html(typed), sanitized(typed))
        )
        assert [each.tag for each in ours.iter()] == [each.tag for each in theirs.iter()], typed
        assert ours.text_content().split() == theirs.text_content().split(), typed
        assert not ours.xpath(".//b | .//img | .//@*[contains(., 'javascript:')][name() = 'href']"), typed


@pytest.mark.parametrize(
    "typed",
    ["[a](" * 2000, "*a " * 2000, "`" * 500 + "a", "> " * 400 + "a", "- " * 400 + "a", "*a*\n\n" * 15_000],
)
def test_markdown_made_to_be_slow_is_shown_as_typed(typed):
    shown = lxml.html.fragment_fromstring(as_html(typed), "div")
    assert {each.tag for each in shown.iter()} == {"div", "p"}
    assert shown.text_content().split() == typed.split()


def test_a_long_honest_text_keeps_its_markup():
    item = "- Box 1: *letters* to [the society](https://example.org/society), with some drafts of replies.\n"
    assert as_html("\n".join([item * 10] * 10)).count("<em>") == 100
