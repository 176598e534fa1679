"""Python-Markdown, limited to clear markup and sanitized by nh3. It is imported only when a text needs it."""

import html
import re
from functools import cache
from html.entities import html5

import markdown
import nh3
from markdown.extensions.fenced_code import FencedBlockPreprocessor
from markdown.preprocessors import Preprocessor

from repertory.formats.text import inline_patterns
from repertory.formats.text.lines import as_markdown_lines, is_link_address
from repertory.model.web import runs_code

_TAGS = {"p", "br", "hr", "em", "strong", "code", "pre", "blockquote", "ul", "ol", "li", "a"}


def sanitized(text: str) -> str:
    """A heading becomes a bold paragraph, because it would break the page's outline."""
    marked = re.sub(r"&(#?\w+;)", _known_entity, _library().reset().convert(text))
    marked = re.sub(r"<h[1-6]>(.*?)</h[1-6]>", r"<p><strong>\1</strong></p>", marked, flags=re.S)
    cleaned = nh3.clean(
        marked,
        tags=_TAGS,
        attributes={"a": {"href", "title"}, "ol": {"start"}},
        attribute_filter=_filter_attribute,
        url_schemes={"http", "https", "ftp", "mailto", "tel"},
        link_rel=None,
    )
    cleaned = re.sub(r"<a [^>]*></a>|<a>(.*?)</a>", r"\1", cleaned, flags=re.S)
    # In right-to-left text, the groups of digits in a telephone number would be shown in reverse order.
    return re.sub(r'<a href="tel:[^"]*"', r'\g<0> dir="ltr"', cleaned)


@cache
def _library() -> markdown.Markdown:
    """Raw HTML is switched off, and so is indented code, because people indent ordinary paragraphs."""
    library = markdown.Markdown(output_format="html", extensions=["sane_lists"])
    library.preprocessors.deregister("html_block")
    library.preprocessors.register(_TypedLines(library), "typed_lines", 20)
    library.preprocessors.register(_FencedCode(library, {}), "fenced_code", 25)
    library.parser.blockprocessors.deregister("code")
    library.inlinePatterns = inline_patterns.registry(library)
    library.treeprocessors["inline"].inlinePatterns = library.inlinePatterns  # type: ignore[attr-defined]
    return library


class _FencedCode(FencedBlockPreprocessor):
    """The library also takes lines of tildes for fences, but people type those as dividers."""

    def run(self, lines: list[str]) -> list[str]:
        return lines if any(line.startswith("~~~") for line in lines) else super().run(lines)


class _TypedLines(Preprocessor):
    def run(self, lines: list[str]) -> list[str]:
        return as_markdown_lines(lines, inline_patterns.protected, "\n".join(lines))


def _known_entity(found: re.Match[str]) -> str:
    """A browser would read `&notes;` as `¬es;`."""
    is_numeric = re.fullmatch(r"#(\d{1,7}|[xX][\da-fA-F]{1,6});", found[1], re.ASCII)
    character = html.unescape(found[0]) if is_numeric else ""
    is_known = found[1] in html5 or (character not in ("", "\ufffd") and character >= " ")
    return found[0] if is_known else f"&amp;{found[1]}"


def _filter_attribute(tag: str, attribute: str, value: str) -> str | None:
    is_safe = attribute != "href" or (is_link_address(value) and not runs_code(html.unescape(value)))
    return value if is_safe else None
