import re

import pytest

from tests.needs import PROJECT

PAGES = [PROJECT / "README.md", PROJECT / "CONTRIBUTING.md", *sorted(PROJECT.glob("docs/**/*.md"))]


def prose(page):
    return re.sub(r"(?ms)^```.*?^```$|`[^`\n]*`", "", page.read_text(encoding="utf-8"))


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def files_shown(page):
    """A YAML example whose first line is a comment with its file's name."""
    return re.findall(
        r"(?ms)^```yaml\n# (\S+\.yaml)\n(.*?)^```", (PROJECT / page).read_text(encoding="utf-8")
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_file_and_a_heading_that_exist(page):
    for path, anchor in re.findall(r"\]\((?!https?:|mailto:)([^)#]*)#?([^)]*)\)", prose(page)):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), anchor


def test_the_readme_leads_to_every_page():
    """The pages in findings/ are reached through their generated index, findings.md."""
    readme = prose(PROJECT / "README.md")
    pages = [page for page in PAGES[1:] if page.parent.name != "findings"]
    assert [page.name for page in pages if f"({page.relative_to(PROJECT).as_posix()})" not in readme] == []


@pytest.mark.parametrize("page", ["README.md", "docs/contributor/records.md"])
def test_the_records_shown_are_valid(registry, page):
    for file, content in files_shown(page):
        registry.write(file, content)
    result = registry.run("validate", "--strict")
    assert (result.code, result.out.startswith("0 records")) == (0, False), result.out


def test_the_settings_shown_are_valid(registry):
    shown = files_shown("docs/maintainer/settings.md")
    registry.write("registry.yaml", "".join(content for _, content in shown))
    assert (len(shown), registry.findings()) == (2, [])
