from lxml import etree

from repertory.formats.sitemap import sitemaps
from tests.formats.harvesting import texts
from tests.xsd import valid_sitemap


def assert_only_pages_that_exist(site, address):
    paths = [url.removeprefix(address) for url in texts(valid_sitemap(site / "sitemap.xml"), "loc")]
    assert [path for path in paths if not (site / path / "index.html").is_file()] == []
    assert [path for path in paths if 'content="noindex"' in (site / path / "index.html").read_text()] == []
    return paths


def test_every_record_is_listed_once_in_each_language(showcase):
    site, address = showcase
    paths = assert_only_pages_that_exist(site, address)
    records = [f"{file.parent.relative_to(site).as_posix()}/" for file in site.glob("*/*/record.json")]
    assert {language + path for language in ("", "fr/", "de/") for path in ("", *records)} <= set(paths)
    assert len(set(paths)) == len(paths)


def test_an_empty_registry_lists_only_pages_that_exist(registry):
    assert "" in assert_only_pages_that_exist(registry.build(), "https://example.org/dir/")


def test_past_fifty_thousand_addresses_the_sitemap_is_an_index():
    pages = [(f"{number}/", "2024-03-01") for number in range(50_001)]
    assert list(dict(sitemaps("https://example.org/", pages[1:]))) == ["sitemap.xml"]
    files = dict(sitemaps("https://example.org/", pages))
    index = etree.fromstring(files.pop("sitemap.xml").encode())
    assert etree.QName(index).localname == "sitemapindex"
    assert texts(index, "loc") == [f"https://example.org/{name}" for name in files]
    assert [len(valid_sitemap(part.encode())) for part in files.values()] == [50_000, 1]
