"""A registry still builds with its copies of format 1's templates (in format_1/) and its own translations."""

import shutil
from pathlib import Path

import pytest

from tests.needs import PROJECT
from tests.publish.sites import broken_links, parsed, texts, words_in
from tests.registries import Folder

COPIES = Path(__file__).with_name("format_1")
WORDS = """\
What records lack: Vad som saknas
"Inherited from {name}": "Ärvt från {name}"
No longer active: Nedlagd
Class: Klass
"""


def built(tmp_path, templates):
    folder = Folder.copy_of(PROJECT / "tests/entries/facts", tmp_path)
    settings = (folder.root / "registry.yaml").read_text(encoding="utf-8")
    folder.write("registry.yaml", settings + "site_languages: [eng, swe, ger]\n")
    folder.write("templates/locales/swe/words.yaml", WORDS)
    folder.write("templates/locales/swe/terms.yaml", "Temporal: tidsperiod")
    for number in range(110):
        folder.party(f"b{number}", f"name: Branch {number}\nrelation: {{type: is part of, target: network}}")
    if templates:
        shutil.copytree(templates, folder.root / "templates", dirs_exist_ok=True)
    folder.commit("2026-12-21")
    return folder.build()


@pytest.fixture(scope="module")
def with_copies(tmp_path_factory):
    return built(tmp_path_factory.mktemp("copies"), COPIES)


@pytest.fixture(scope="module")
def without_copies(tmp_path_factory):
    return built(tmp_path_factory.mktemp("plain"), None)


def test_the_copies_show_every_word_that_the_built_in_templates_show(with_copies, without_copies):
    """In German, because the copies still ask for the former English words."""
    pages = [path.relative_to(without_copies) for path in without_copies.glob("de/**/*.html")]
    assert len(pages) > 150
    for page in pages:
        old, new = (
            sorted(words_in(parsed(site / page).body).split()) for site in (with_copies, without_copies)
        )
        is_unchanged = "Öffnungszeiten gelten zurzeit nicht" not in (without_copies / page).read_text("utf-8")
        assert old == new or (not is_unchanged and set(old) < set(new)), page
    assert broken_links(with_copies, "https://example.org/") == broken_links(
        without_copies, "https://example.org/"
    )


def test_there_is_a_copy_of_each_template_that_has_an_adapter():
    adapters = PROJECT / "templates/adapters"
    assert [
        path for path in adapters.rglob("*.html") if not (COPIES / path.relative_to(adapters)).exists()
    ] == []


@pytest.mark.parametrize("site", ["with_copies", "without_copies"])
def test_a_translation_of_a_former_wording_still_applies(request, site):
    swedish = request.getfixturevalue(site) / "sv"
    assert texts(parsed(swedish / "quality/index.html"), "//h1") == ["Vad som saknas"]
    assert texts(parsed(swedish / "collections/deposit/index.html"), "//*[@class='inherited']") == [
        "Ärvt från Hutton Library"
    ]
    assert "Nedlagd" in words_in(parsed(swedish / "parties/old-quay/index.html"))
    assert texts(parsed(swedish / "search/index.html"), "//legend")[0] == "Klass"
    assert "Tidsperiod" in texts(parsed(swedish / "collections/coverage/index.html"), "//dt")
