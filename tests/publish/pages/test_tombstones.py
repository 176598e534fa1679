import pytest

from tests.browser import assert_accessible
from tests.registries import SETTINGS, Folder


@pytest.fixture(scope="module")
def retired(tmp_path_factory, serve):
    registry = Folder(tmp_path_factory.mktemp("retired"), SETTINGS + "site_languages: [eng, fre]")
    gone = {
        "private": "name: Secret Name\ndescription: Secret words",
        "first": "name: First",
        "second": "name: Second\nrelation: {type: replaces, target: first}",
        "pointing": "name: Pointing\nrelation: {type: is replaced by, target: heir}",
        "split": "name: Split",
        "circle-a": "name: A\nrelation: {type: replaces, target: circle-b}",
        "circle-b": "name: B\nrelation: {type: replaces, target: circle-a}",
        "reclassed": "name: Reclassed",
    }
    files = [registry.party(key, text) for key, text in gone.items()]
    registry.party("heir", "name: Heir")
    registry.commit("2024-01-10")
    address = serve(registry.root / "site")
    registry.build("--base-url", address)
    for file in files:
        file.unlink()
    registry.party(
        "heir", "name: Heir\nrelation: [{type: replaces, target: second}, {type: replaces, target: split}]"
    )
    registry.party("other", "name: Other\nrelation: {type: replaces, target: split}")
    registry.collection("reclassed", "name: Reclassed")
    registry.commit("2024-05-17")
    return registry.build("--base-url", address), address


def test_a_deleted_record_leaves_its_key_and_the_date_and_nothing_else_anywhere(retired, page):
    site, address = retired
    assert [file.name for file in (site / "parties/private").iterdir()] == ["index.html"]
    assert [file for file in site.rglob("*") if file.is_file() and b"Secret" in file.read_bytes()] == []
    page.goto(f"{address}parties/private/")
    assert page.locator("h1").inner_text() == "private"
    assert "2024-05-17" in page.locator("main").inner_text()
    assert_accessible(page)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("parties/first/", "parties/heir/"),
        ("fr/parties/pointing/", "fr/parties/heir/"),
        ("parties/reclassed/", "collections/reclassed/"),
    ],
)
def test_an_old_address_leads_to_the_successor(retired, page, old, new):
    page.goto(retired[1] + old, wait_until="commit")
    page.wait_for_url(retired[1] + new)


def test_several_successors_are_listed_and_a_circle_has_none(retired, page):
    page.goto(f"{retired[1]}parties/split/")
    assert page.locator("main a").all_inner_texts() == ["Heir", "Other"]
    page.goto(f"{retired[1]}parties/circle-a/")
    assert page.locator("main a").count() == 0
