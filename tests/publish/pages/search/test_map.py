import pytest
from playwright.sync_api import expect

from tests.browser import assert_accessible
from tests.registries import SETTINGS, Folder

PLACES = {
    "north": ("48.20, 11.60", "DE"),
    "south": ("48.10, 11.55", "DE"),
    "twin-a": ("59.91, 10.75", "NO"),
    "twin-b": ("59.91, 10.75", "NO"),
    "rome": ("41.90, 12.50", "IT"),
    "unknown": ("0, 0", "IT"),
}
TILE = "<svg xmlns='http://www.w3.org/2000/svg' width='256' height='256'/>"

_CLUSTERS = """async () => {
  const { clustersOf, pointsOf, SPACING } = await import(new URL("../static/js/map/clusters.js", location));
  const scattered = (_, n) => [4000000 + ((n * 7919) % 700001), 700000 + ((n * 104729) % 999983)];
  const rows = Array.from({ length: 20000 }, scattered);
  const points = pointsOf({ points: rows, steps_a_degree: 100000 }).flat();
  return [3, 5, 7].map((zoom) => {
    const clusters = clustersOf(points, zoom);
    const apart = (a, b) => (Math.hypot(a.x - b.x, a.y - b.y) * 256 * 2 ** zoom) / SPACING;
    return {
      points: new Set(clusters.flat()).size,
      overlap: clusters.some(([a], n) => clusters.slice(0, n).some(([b]) => apart(a, b) < 0.999)),
      strays: clusters.some((cluster) => cluster.some((point) => apart(point, cluster[0]) > 1.001)),
    };
  });
}"""


def built(root, serve, tiles):
    address = serve(root / "site")
    setting = f"map: {{tiles: '{tiles}', attribution: <b>Ours</b>}}\n"
    folder = Folder(root, SETTINGS + setting)
    for key, (point, country) in PLACES.items():
        folder.party(
            key, f"name: <i>{key}</i>\nlocation:\n  coordinates: {point}\n  address: {{country: {country}}}"
        )
    folder.party("nowhere", "name: Nowhere")
    folder.build("--base-url", address)
    return address


@pytest.fixture(scope="module")
def site(tmp_path_factory, serve):
    return built(tmp_path_factory.mktemp("map"), serve, "none")


@pytest.fixture
def page(new_page):
    return new_page(reduced_motion="reduce")


def test_without_tiles_points_show_and_a_cluster_opens_by_keyboard(page, site):
    page.goto(f"{site}map/")
    expect(page.locator("#status")).to_have_text("On the map: 5 · Without coordinates: 2")
    expect(page.locator(".map-cluster")).to_have_text(["2", "2"])
    expect(page.locator("#results a")).to_have_count(5)
    assert_accessible(page)
    page.reload()
    page.locator(".map-cluster").first.press("Enter")
    expect(page.locator("#results a")).to_have_text(["<i>north</i>", "<i>south</i>"])
    page.get_by_role("button", name="<i>south</i>").click()
    page.locator(".leaflet-popup").get_by_role("link", name="<i>south</i>").click()
    expect(page).to_have_url(f"{site}parties/south/")
    page.go_back()
    expect(page.locator("#results a")).to_have_count(2)


def test_the_map_is_filtered_like_the_search(page, site):
    page.goto(f"{site}search/?country=NO")
    page.get_by_role("link", name="Show on the map").click()
    expect(page.locator("#status")).to_have_text("On the map: 2")
    page.get_by_role("button", name="Records here: 2").click()
    expect(page.locator(".leaflet-popup li a")).to_have_text(["<i>twin-a</i>", "<i>twin-b</i>"])
    assert_accessible(page)
    page.get_by_role("checkbox", name="Italy").check()
    page.fill(".finder [name=q]", "rome")
    expect(page.locator(".leaflet-marker-icon")).to_have_count(1)
    expect(page.locator(".leaflet-marker-icon")).to_have_attribute("aria-label", "<i>rome</i>")
    expect(page).to_have_url(f"{site}map/?q=rome&country=NO&country=IT")
    page.fill(".finder [name=q]", "nowhere")
    expect(page.locator(".leaflet-marker-icon")).to_have_count(0)


def test_clusters_of_very_many_points_lose_none_and_never_overlap(page, site):
    page.goto(f"{site}search/")
    assert page.evaluate(_CLUSTERS) == [{"points": 20_000, "overlap": False, "strays": False}] * 3


def test_a_records_map_asks_the_set_address_for_tiles_only_on_request(page, tmp_path, serve):
    tiles = tmp_path / "tiles"
    tiles.mkdir()
    (tiles / "tile.svg").write_text(TILE)
    address = built(tmp_path / "registry", serve, serve(tiles) + "tile.svg?{z}/{x}/{y}")
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(f"{address}parties/rome/")
    assert not [url for url in asked if "leaflet" in url or "tile.svg" in url]
    page.get_by_role("button", name="Show a map").click()
    expect(page.locator(".map-point")).to_be_visible()
    expect(page.locator(".leaflet-tile-loaded[src$='?15/17521/12176']")).to_have_count(1)
    expect(page.locator(".map-credit")).to_have_text("<b>Ours</b>")
    assert_accessible(page)
    page.goto(f"{address}map/")
    page.locator(".leaflet-tile-loaded").first.wait_for()
