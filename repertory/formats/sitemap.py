"""Sitemaps (sitemaps.org 0.9): one file, or an index of several once one would be too large."""

from collections.abc import Iterable, Iterator

from repertory.formats.xml.writing import DECLARATION, element

PATH = "sitemap.xml"
MAX_ADDRESSES = 50_000
MAX_BYTES = 50_000_000
_NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9"


def sitemaps(base_url: str, pages: Iterable[tuple[str, str | None]]) -> Iterator[tuple[str, str]]:
    """Yield each file's path and content, given each page's path and the day of its last change.

    The parts are in the same folder as the index, because a sitemap may list only URLs below its own folder.
    """
    names: list[str] = []
    for entries, is_last in _parts(_entry("url", base_url + path, day) for path, day in pages):
        names.append(PATH if is_last and not names else f"sitemap-{len(names) + 1}.xml")
        yield names[-1], _document("urlset", entries)
    if len(names) > 1:
        yield PATH, _document("sitemapindex", [_entry("sitemap", base_url + name, None) for name in names])


def _parts(entries: Iterable[str]) -> Iterator[tuple[list[str], bool]]:
    part: list[str] = []
    size = 0
    for entry in entries:
        if len(part) == MAX_ADDRESSES or size + len(entry) > MAX_BYTES:
            yield part, False
            part, size = [], 0
        part.append(entry)
        size += len(entry)
    yield part, True


def _entry(name: str, url: str, day: str | None) -> str:
    return f"<{name}>{element('loc', url)}{f'<lastmod>{day}</lastmod>' if day else ''}</{name}>\n"


def _document(root: str, entries: list[str]) -> str:
    return f'{DECLARATION}<{root} xmlns="{_NAMESPACE}">\n{"".join(entries)}</{root}>\n'
