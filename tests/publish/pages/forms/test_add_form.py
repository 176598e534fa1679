import random
from urllib.parse import parse_qs, urlsplit

import pytest
import yaml
from playwright.sync_api import expect

from tests.browser import assert_accessible
from tests.registries import SETTINGS, Folder

TEXTS = [
    *(
        "NO",
        "null",
        "~",
        "1e3",
        "01067",
        "17:00",
        "a: b",
        "a #b",
        "a#b",
        "end:",
        "- x",
        "? x",
        "[a",
        "{eng: x}",
    ),
    *(
        "*x",
        "&x",
        "!x",
        "|",
        ">",
        "%x",
        "@x",
        "`x",
        "'",
        '"',
        "\\",
        "a\\nb",
        "---",
        "...",
        "<<<<<<< HEAD",
        "=",
        "<<",
    ),
    *(
        "Art: a history",
        "a\tb",
        "a\x03b",
        "a\x85b",
        "a\u2028b",
        "\ufeffa",
        "a\xa0",
        "\u200b",
        "\u202ex",
        "a\uffff",
    ),
    *(
        "“quoted”",
        "a：b",
        "Łódź",
        "図書館",
        "مكتبة",
        "😀",
        "CON",
        "../x",
        "README",
        ".",
        "x" * 900,
        "{{ 1 }}",
        "</script>",
    ),
    *("javascript:alert(1)", "java\tscript:x", "[a](javascript:x)", "<script>x</script>", "data:text/html,x"),
    *("one\ntwo", "one\n\n  two\n# three\n---\n=======\n\tfour", "a:\n b"),
]
BY_PATH = {
    "identifier": [
        *(
            "DE-1",
            "de-2",
            "ISIL DE-1",
            "ISIL UK-1",
            "ISIL DE-ü",
            "isil: fr-9",
            "ISIL DE-" + "1" * 20,
            "ISIL OCLC-X",
            "local",
        ),
        *("[DE-1]Old", "[DE-1]New", "ISCI [de-1]more", "ISCI nothing", "ISCI [X]y", "https://example.org/id"),
        *("ISNI 0000 0001 2146 438X", "ISNI 0000 0001 2146 4381", "https://orcid.org/0000-0002-1825-0097"),
        *(
            "ROR 05dxps055",
            "ror 05dxps056",
            "doi:10.1000/182",
            "DOI 11.1/x",
            "Wikidata Q7075",
            "Wikidata 7",
            "ISIL ISIL DE-5",
        ),
    ],
    "date_range": [
        "1888",
        "1888/",
        "/1954",
        "1888-1954",
        "1954/1888",
        "1998-02-30",
        "0000",
        "/",
        "1888-05/1888",
        "1/2/3",
    ],
    "location.coordinates": [
        "60.17, 24.95",
        "151.2, -33.9",
        "60,17 24,95",
        "0, 0",
        "90.1, 0",
        "1;2",
        "1, 2, 3",
    ],
    "location.address.region": ["Bayern", "DE-BY", "de-by", "DE-Bayern", "FR-75", "ZZ-1", "Al-Qahira"],
    "location.website": [
        "example.org",
        "https://example.org/a b",
        "https://example.org/#x",
        "name@example.org",
    ],
    "location.email": ["name@example.org", "mailto:name@example.org", "a@b", "a@b.org; c@d.org"],
    "collection_profile.number_of_units": ["12", "12,000", "0", "-1", "1.5", "9" * 30],
    "service_times.hours": [
        "09:00-17:00",
        "9-17",
        "9-5",
        "closed",
        "closed, 9-17",
        "9-12, 13-17",
        "24:00-01:00",
        "9-9",
    ],
    "service_times.time_zone": ["Europe/Rome", "asia/tokyo", "Rome", "Asia/Calcutta"],
    "relation.target": ["held", "HELD", "DE-1", "nobody", "https://example.org/other"],
}
_FILL = """(drafts) => drafts.map(([cls, picks]) => {
  const form = document.getElementById("add");
  form.reset();
  form.elements.class.value = cls;
  for (const [n, control] of [...form.querySelectorAll(".field :is(input, select, textarea)")].entries()) {
    if (control.options) control.selectedIndex = Math.floor(picks[n] * control.options.length);
    else control.value = picks[n];
  }
  form.dispatchEvent(new Event("input"));
  const [download, file, yaml] = ["download", "file", "yaml"].map((id) => document.getElementById(id));
  return download.href && [file.textContent, yaml.textContent];
})"""


def published(root, serve, settings=""):
    folder = Folder(root, f"{SETTINGS}repository: https://github.com/example/directory\n{settings}")
    folder.party("held", "name: Harbour Library\nidentifier: ISIL DE-1\nlocation: {phone: '1'}\nnotes: x")
    folder.collection("old", "name: Old\nidentifier: {authority: ISCI, value: '[DE-1]Old', is_active: false}")
    address = serve(folder.root / "site")
    folder.build("--base-url", address)
    return folder, f"{address}add/"


@pytest.fixture(scope="module")
def form(tmp_path_factory, serve):
    return published(tmp_path_factory.mktemp("add"), serve)


def field(page, label):
    return page.get_by_label(label, exact=True).locator("visible=true").first


def errors_with(folder, file, content):
    path = folder.write(file, content.encode())
    errors = [finding["message"] for finding in folder.findings() if finding["severity"] == "error"]
    path.unlink()
    return errors


def test_the_file_is_shown_as_it_is_typed_and_goes_to_github_or_a_download(page, form):
    folder, address = form
    page.goto(address)
    expect(page.locator("#status")).to_have_text("Still needed: Name.")
    assert page.locator("#propose").get_attribute("href") is None
    page.fill("[name=name]", "Bibliothèque: Łódź #2")
    field(page, "Written in").select_option("fre")
    field(page, "Identifier").fill("pl-7")
    field(page, "Subject").fill("Maps")
    page.get_by_role("button", name="Add another").last.click()
    page.keyboard.type("yes")
    field(page, "Postal code").fill("01067")
    field(page, "Country").select_option("NO")
    field(page, "Website").fill("example.org/a")
    page.select_option("[name='relation.type']:visible", "is part of")
    page.fill("[name='relation.target']", "de-1")
    expect(page.locator("#yaml")).to_contain_text("target: held")
    text = page.locator("#yaml").text_content()
    assert yaml.safe_load(text) == {
        "name": {"fre": "Bibliothèque: Łódź #2"},
        "identifier": "ISIL PL-7",
        "subject": ["Maps", "yes"],
        "location": {
            "address": {"postal_code": "01067", "country": "NO"},
            "website": "https://example.org/a",
        },
        "relation": {"type": "is part of", "target": "held"},
    }
    link = urlsplit(page.locator("#propose").get_attribute("href"))
    assert link[:3] == ("https", "github.com", "/example/directory/new/main")
    file = "records/parties/bibliotheque-lodz-2.yaml"
    assert parse_qs(link.query) == {"filename": [file], "value": [text]}
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the file").click()
    assert download.value.suggested_filename == "bibliotheque-lodz-2.yaml"
    assert download.value.path().read_text(encoding="utf-8") == text
    assert errors_with(folder, file, text) == []
    field(page, "Description").fill("é" * 2000)
    expect(page.locator("#status")).to_contain_text("too long")
    assert "value=" not in page.locator("#propose").get_attribute("href")


def test_what_is_wrong_or_taken_is_left_out_and_explained_beside_its_field(page, form):
    page.goto(form[1])
    page.fill("[name=name]", "Harbour Library")
    expect(page.locator("#similar a")).to_have_text("Harbour Library")
    for label, typed in (
        ("Identifier", "DE-1"),
        ("Key", "Held"),
        ("Coordinates", "151.2, -33.9"),
        ("Phone", ""),
    ):
        field(page, label).fill(typed)
    expect(page.locator(".add-fault")).to_have_count(3)
    expect(field(page, "Key")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(".add-fault").first).to_have_text("The record held has this already.")
    expect(page.locator("#status")).to_contain_text("Identifier, Coordinates, Key")
    assert page.locator("#yaml").text_content() == "name: Harbour Library\n"
    assert_accessible(page)


def test_a_services_days_become_runs_of_hours(page, form):
    page.goto(f"{form[1]}?class=service")
    page.fill("[name=name]", "Reading room")
    for day, typed in (("Monday", "9-12, 13.30-17"), ("Tuesday", "9-12, 13:30-17"), ("Sunday", "Closed")):
        field(page, day).fill(typed)
    assert yaml.safe_load(page.locator("#yaml").text_content())["service_times"]["hours"] == [
        {"day": "mon-tue", "open": ["09:00-12:00", "13:30-17:00"]},
        {"day": "sun", "open": "closed"},
    ]
    expect(page.locator("#file")).to_have_text("records/services/reading-room.yaml")


def test_a_party_gets_its_own_hours_and_holidays(page, form):
    page.goto(f"{form[1]}?class=party")
    page.fill("[name=name]", "Mill Library")
    for day, typed in (("Monday", "2-5"), ("Sunday", "closed"), ("Public holidays", "closed")):
        field(page, day).fill(typed)
    assert yaml.safe_load(page.locator("#yaml").text_content())["service_times"]["hours"] == [
        {"day": "sun", "open": "closed"},
        {"day": "holiday", "open": "closed"},
    ]


def test_the_file_validates_whatever_is_typed(page, form, tmp_path):
    folder = Folder.copy_of(form[0].root, tmp_path / "registry")
    page.goto(form[1])
    page.fill("[name=name]", "Harbour")
    page.locator("#similar a").wait_for()
    controls = page.locator("#add .field :is(input, select, textarea)")
    kinds = controls.evaluate_all("all => all.map((control) => [control.name, Boolean(control.options)])")
    chance = random.Random(1)

    def pick(path, is_list, n):
        likely = BY_PATH.get(path) if n % 3 else None
        return chance.random() if is_list else chance.choice(likely) if likely else chance.choice(TEXTS)

    classes = ("party", "collection", "activity", "service")
    drafts = [(classes[n % 4], [pick(*kind, n) for kind in kinds]) for n in range(300)]
    files = list(filter(None, page.evaluate(_FILL, drafts)))
    assert len(files) > 280
    for n, (file, text) in enumerate(files):
        assert yaml.safe_load(text)["name"]
        folder.write(file.replace(".yaml", f"-{n}.yaml"), text.encode())
    # The drafts know nothing of each other, so only their clashes with the two published records count.
    errors = [finding for finding in folder.findings() if finding["severity"] == "error"]
    clashes = ("duplicate-identifier", "duplicate-isci")
    assert not [e for e in errors if e["code"] not in clashes or {"held.yaml", "old.yaml"} & _files_in(e)]


def _files_in(finding):
    return {word.rpartition("/")[2] for word in (finding["file"], *finding["message"].split())}


def test_the_form_follows_the_registrys_profile(page, tmp_path, serve):
    profile = """
profile:
  required: {party: [location, notes], activity: [event]}
  vocabulary: {party.type: [group, chained library], record.subject: [Law, Music]}
"""
    folder, address = published(tmp_path, serve, profile)
    page.goto(address)
    page.fill("[name=name]", "New")
    expect(page.locator("#status")).to_have_text("Still needed: Location, Notes.")
    page.fill("[name=notes]", "A note")
    field(page, "City").fill("Hereford")
    expect(page.locator("[name=type]:visible option")).to_have_text(["", "chained library", "group"])
    field(page, "Subject").select_option("Law")
    expect(page.locator("#status")).to_be_empty()
    assert errors_with(folder, page.locator("#file").inner_text(), page.locator("#yaml").text_content()) == []
    page.get_by_role("radio", name="Activity").check()
    expect(page.locator("#status")).to_contain_text("by hand: event")
