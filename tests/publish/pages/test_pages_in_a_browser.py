import pytest

from tests.browser import assert_accessible


@pytest.mark.parametrize(
    "path",
    [
        "de/",
        "browse/parties/place/de/",
        "parties/isarbogen-library/",
        "fr/collections/alpine-maps/",
        "isci/",
        "isci/de-example1/",
        "schema/",
    ],
)
def test_each_kind_of_page_is_accessible_and_fits_a_phone(showcase, page, path):
    assert page.goto(showcase[1] + path).ok
    for summary in page.locator("main summary").all():
        summary.click()
    # The reference's 40 tables are alike, and axe would take longer over them than over all else.
    page.locator("table.elements").evaluate_all("tables => tables.slice(2).forEach(table => table.remove())")
    assert_accessible(page)


def test_a_reader_without_javascript_gets_from_the_home_page_to_a_library_and_into_french(showcase, new_page):
    page = new_page(java_script_enabled=False)
    page.goto(showcase[1])
    page.get_by_role("link", name="Egypt").click()
    page.get_by_role("link", name="Nile Lamp Library").click()
    page.get_by_role("link", name="Français").click()
    assert page.locator("h1").inner_text() == "Bibliothèque de la Lampe du Nil"
    assert "Égypte" in page.locator("#contact").inner_text()
