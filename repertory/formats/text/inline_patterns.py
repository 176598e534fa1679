"""The markup inside a line. Each pattern is stricter than the Markdown library's own, which it replaces."""

import re
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element, SubElement

from markdown import Markdown, inlinepatterns, util
from markdown.inlinepatterns import InlineProcessor

from repertory.formats.text.bare_links import UNSPACED, web_addresses
from repertory.formats.text.lines import is_link_address

_NO_MATCH = (None, None, None)
_WORD = r"[\w\u0300-\u036f\u0900-\u0dff]"
_OPENS = "([{\"'“”„‘’‚«»‹›「『（¿¡"
_FILE_PATH = re.compile(r"\b\w:\\(?!\\)|^\W?(?<!\\)\\\\\w|(?<!\\)\\[^\W_]|¯")
_ENDS_WITH_A_GENDER_STAR = re.compile(r"\s(?:(?i:trans|inter)|(?:LGB|LSB|FL)[A-Z]+)$")
_IMAGE = re.compile(r"\.(?:avif|gif|jpe?g|png|svg|tiff?|webp)\b", re.IGNORECASE)
_UNSPACED = re.compile(f"[{UNSPACED}、。]")


def registry(library: Markdown) -> util.Registry[Any]:
    patterns: util.Registry[Any] = util.Registry()
    emphasis = _Emphasis(
        rf"(?<![*_])(\*{{1,3}}|_{{1,3}})(?=[^\W_]|[{re.escape(_OPENS)}{util.STX}€$£§*_]|(?<=\*\*)\S)", library
    )
    in_order = (
        _Code(rf"(?<!{_WORD})(?<![`\\])(``?)([^\s`](?:[^`\n]*[^\s`])?)\1(?!`|{_WORD})", library),
        _Escape(r"\\([\\*_`\[\]<#>+.-])", library),
        inlinepatterns.ReferenceInlineProcessor(r"\[", library),
        _Link(r"(?:(?<!\S)!)?\[", library),
        inlinepatterns.ShortReferenceInlineProcessor(r"\[", library),
        emphasis,
        emphasis,  # The library applies only the later patterns inside a match, and emphasis can be nested.
        inlinepatterns.SubstituteTagInlineProcessor(r" {2,}\n", "br"),
    )
    for rank, pattern in enumerate(in_order):
        patterns.register(pattern, str(rank), -rank)
    return patterns


def protected(character: str) -> str:
    """The library's own stand-in for an escaped character."""
    return f"{util.STX}{ord(character)}{util.ETX}"


def _word_around(data: str, position: int) -> tuple[str, str]:
    before, after = data[max(0, position - 300) : position], data[position : position + 300]
    return re.split(r"\s", before)[-1], re.split(r"\s", after)[0]


class _Code(InlineProcessor):
    """Backticks must enclose whole words, because people also type them as apostrophes."""

    def handleMatch(self, m: re.Match[str], data: str) -> Any:  # type: ignore[override]  # as its base does
        if util.STX in m[2]:
            return _NO_MATCH
        code = Element("code")
        code.text = util.AtomicString(util.code_escape(m[2]))
        return code, m.start(), m.end()


class _Escape(InlineProcessor):
    """A backslash protects a mark only where the mark could be markup, and never in the path of a file."""

    def handleMatch(self, m: re.Match[str], data: str) -> Any:  # type: ignore[override]
        before, after = _word_around(data, m.start())
        line = data[data.rfind("\n", 0, m.start()) + 1 : m.start()].strip()
        is_needed = m[1] in "\\*_`[]<" or (line.isdigit() if m[1] == "." else not line)
        if not is_needed or _FILE_PATH.search(before + after):
            return _NO_MATCH
        return protected(m[1]), m.start(), m.end()


class _Link(inlinepatterns.LinkInlineProcessor):
    """An image becomes a link too, because showing it would reveal readers to another host."""

    def handleMatch(self, m: re.Match[str], data: str) -> Any:  # type: ignore[override]
        link, start, end = super().handleMatch(m, data)
        if not isinstance(link, Element) or not is_link_address(address := link.get("href", "")):
            return _NO_MATCH
        is_an_image = not m.start() or data[m.start() - 1] == "\n" or _IMAGE.search(address) or not link.text
        if m[0][0] == "!" and not is_an_image:
            start = m.start() + 1
        if not (link.text or "").strip():
            link.text = util.AtomicString(address)
        return link, start, end


class _Emphasis(InlineProcessor):
    """Stars or underscores are emphasis only if they enclose whole words."""

    def handleMatch(self, m: re.Match[str], data: str) -> Any:  # type: ignore[override]
        mark = m[1]
        if data[m.end()] == mark[0] or not _opens(mark, _word_around(data, m.start())[0]):
            return _NO_MATCH
        for end in _closing_positions(mark, data, m.end()):
            if _is_a_phrase(inside := data[m.end() : end], mark):
                outer = inner = Element("em" if len(mark) == 1 else "strong")
                if len(mark) == 3:
                    inner = SubElement(outer, "em")
                inner.text = inside
                return outer, m.start(), end + len(mark)
        return _NO_MATCH


def _opens(mark: str, before: str) -> bool:
    """`before` is the part of the word that precedes the mark."""
    if "://" in before:
        return False
    if mark == "**" and _UNSPACED.match(before[-1:]):
        return True
    return not before or before[-1] in f"{_OPENS}—–：、。{util.ETX}" or before.endswith((f"{mark}/", "*-"))


def _closing_positions(mark: str, data: str, start: int) -> Iterator[int]:
    """The search ends at a line break, and where another word begins with the same mark."""
    limit = found if (found := data.find("  \n", start)) >= 0 else len(data)
    for run in re.compile(re.escape(mark[0]) + "+").finditer(data, start, limit):
        before, after = _word_around(data, run.start())
        after = after[len(run[0]) :]
        if not before or before[-1] in "([{":
            if run[0] == mark:
                return
        elif _ends_a_word(run[0], before, after) and (run[0] == mark or _closes_both(mark, run, start)):
            yield run.end() - len(mark)


def _closes_both(mark: str, run: re.Match[str], start: int) -> bool:
    """The three stars in `**a *b***` end the inner emphasis too."""
    inner = rf"\s{re.escape(mark[0] * (3 - len(mark)))}\w[^*_]*$"
    return len(run[0]) == 3 and bool(re.search(inner, run.string[start : run.start()]))


def _ends_a_word(mark: str, before: str, after: str) -> bool:
    word = before + mark + after
    if any(start < len(before) < end - len(mark) for start, end in web_addresses(word)):
        return False
    if mark == "**" and (_UNSPACED.match(after) or (before[-1] == ":" and after[:1].isalpha())):
        return True
    return not re.match(rf"{_WORD}|[.@]\w", after)


def _is_a_phrase(inside: str, mark: str) -> bool:
    if inside.count("(") != inside.count(")") or inside.count("[") != inside.count("]"):
        return False
    if mark == "*" and _ENDS_WITH_A_GENDER_STAR.search(inside):
        return False
    if mark == "*" and re.search(
        r"\w{3}[.!?] [A-Z].*[^.!?]$", inside
    ):  # Two footnote marks in two sentences.
        return False
    if mark == "*" and re.match(r"\d{4}\b|\d\d?\.", inside):  # This star probably means "born".
        return len(inside.split()) <= 4 and not re.search("[,;†]", inside)
    return mark[0] == "*" or not re.search(r"\w_+\w", inside)
