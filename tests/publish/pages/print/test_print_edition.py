import re
import subprocess
from urllib.parse import urljoin

from lxml import html

from tests.browser import assert_accessible
from tests.needs import program


def read(site, path):
    return html.parse(site / path / "index.html").getroot()


def index_lines(book, kind):
    return [line.text_content() for line in book.xpath(f"//section[h2/@id='{kind}']//li")]


def entries(book):
    return {
        entry.get("id"): entry[1].text_content() for entry in book.xpath("//*[@class='book-entries']/p[@id]")
    }


def test_entries_are_numbered_by_place_and_the_indexes_lead_to_them(registry):
    for key, name, city in (
        ("a", "Stadtbibliothek", "Zwickau"),
        ("b", "Stadtbibliothek", "Öhringen"),
        ("c", "<i>Zoo</i>", "Aachen"),
    ):
        registry.party(
            key, f"name: {name}\nsubject: Maps\nlocation: {{address: {{city: {city}, country: DE}}}}"
        )
    registry.party(
        "nowhere", "name: [Abbey, {value: Priory, role: former}]\nidentifier: [ISIL DE-10, ISIL DE-9]"
    )
    registry.collection("maps", "name: Maps\ndate_range: 1800/1900\nrelation: {type: is owned by, target: b}")
    book = read(registry.build(), "print")
    assert list(entries(book).values()) == [
        "<i>Zoo</i>",
        "Stadtbibliothek",
        "Stadtbibliothek",
        "Abbey",
        "Maps",
    ]
    assert index_lines(book, "places") == ["Aachen 1", "Öhringen 2, 5", "Zwickau 3"]
    assert index_lines(book, "subjects") == ["Maps 1–3"]
    assert index_lines(book, "identifiers") == ["ISIL DE-9 4", "ISIL DE-10 4"]
    assert index_lines(book, "names")[-3:] == [
        "Priory 4",
        "Stadtbibliothek (Öhringen) 2",
        "Stadtbibliothek (Zwickau) 3",
    ]
    maps = book.get_element_by_id("n5").text_content()
    assert ("Is owned by Stadtbibliothek →\xa02" in maps, "No longer" in maps) == (True, False)


def test_a_large_directory_comes_in_volumes_whose_references_all_land(registry, monkeypatch, serve, page):
    for module in ("numbering", "pages"):
        monkeypatch.setattr(f"repertory.publish.pages.print.{module}.VOLUME_SIZE", 4)
    monkeypatch.setattr("repertory.publish.pages.print.pages.INDEX_VOLUME_SIZE", 5)
    for n in range(1, 11):
        registry.party(
            f"p{n}",
            f"name: Library {n}\nidentifier: L{n}\nrelation: {{type: has partner, target: p{n % 10 + 1}}}",
        )
    address = serve(registry.root / "site")
    site = registry.build("--base-url", address)
    volumes = {f"print/{n}/": read(site, f"print/{n}") for n in range(1, 8)}
    assert [len(entries(volume)) for volume in volumes.values()] == [4, 4, 2, 0, 0, 0, 0]
    assert [len(volume.xpath("//*[@class='book-index']//li")) for volume in volumes.values()][3:] == [5] * 4
    for path, volume in volumes.items():
        for link in volume.xpath("//a[contains(@href, '#n') and not(contains(@href, '#na'))]"):
            target, _, anchor = urljoin(path, link.get("href")).partition("#")
            assert entries(volumes[target])[anchor] == f"Library {link.text}"
    page.goto(f"{address}print/")
    assert page.get_by_role("link", name="Volume").count() == 7
    assert_accessible(page)


def test_the_book_is_accessible_and_prints_with_a_title_leaf_and_numbered_pages(showcase, page):
    page.goto(f"{showcase[1]}print/")
    assert_accessible(page)
    command = [program("pdftotext"), "-layout", "-", "-"]
    leaves = (
        subprocess.run(command, input=page.pdf(), capture_output=True, check=True).stdout.decode().split("\f")
    )
    assert "Example Directory" in leaves[0]
    assert not re.search("Search|Contents|choose Print", leaves[0])
    assert (leaves[1].split()[0], leaves[1].split()[-1]) == ("Contents", "2")
    assert sum(leaf.lstrip().startswith("Index of") for leaf in leaves) == 4
