"""Turns the HTML of a description into plain text, with its lines, its lists and its links' addresses."""

import html
import re

_TAG = re.compile(r'<(/?)(\w+)(?: start="(\d+)")?[^>]*>')


def plain_text(marked: str) -> str:
    """`marked` must be the sanitizer's output, in which each `<` begins a tag."""
    counters: list[int | None] = []

    def replace(tag: re.Match[str]) -> str:
        is_end, name = tag[1], tag[2]
        if name in ("ul", "ol") and not is_end:
            counters.append(int(tag[3] or 1) if name == "ol" else None)
        elif name in ("ul", "ol"):
            counters.pop()
        elif name == "li" and not is_end:
            number = counters[-1]
            counters[-1] = None if number is None else number + 1
            return "    " * (len(counters) - 1) + ("- " if number is None else f"{number}. ")
        if name == "hr":
            return "---\n"
        return "\n" if is_end and name in ("p", "pre") else ""

    marked = re.sub(r'<a href="([^"]*)"[^>]*>(.*?)</a>', _with_address, marked, flags=re.S)
    marked = re.sub(r"\n(</[uo]l>)\n(?=</li>)", r"\1", marked.replace("<li>\n<p>", "<li>"))
    return re.sub(r"\n[ \t]*\n(?:[ \t]*\n)*", "\n\n", html.unescape(_TAG.sub(replace, marked))).strip()


def _with_address(link: re.Match[str]) -> str:
    address, words = link[1].removeprefix("mailto:"), link[2]
    return words if address == words or address[0] in "/.#" else f"{words} ({address})"
