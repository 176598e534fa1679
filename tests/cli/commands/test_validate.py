import re
from urllib.parse import unquote

import pytest
from lxml import html
from markdown_it import MarkdownIt

from tests.registries import Folder


def annotations(output):
    """As the runner reads them: properties end at the first "::", and are separated by commas."""
    found = []
    for severity, properties, message in re.findall(r"^::(\w+) (.*?)::(.*)$", output, re.MULTILINE):
        named = dict(each.split("=", 1) for each in properties.split(","))
        found.append(
            {"severity": severity, "message": unquote(message), **{k: unquote(v) for k, v in named.items()}}
        )
    return found


@pytest.fixture
def summary(tmp_path, monkeypatch):
    path = tmp_path / "summary.md"
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", str(path))
    return path


@pytest.mark.parametrize("stem", ["a,b", "a::b", "100%0A", "a\nb", "bücherei 図書館", "a\n::error::b"])
def test_an_odd_file_name_gets_one_annotation_on_the_right_file(registry, stem):
    registry.party(stem, 'key: odd\nname: Odd\nlanguage: "50%0A, ::x\\nnext"\n')
    result = registry.run("validate", "--format", "github")
    (found,) = annotations(result.out)
    assert (found["file"], found["line"], found["col"]) == (f"records/parties/{stem}.yaml", "3", "11")
    assert '"50%0A, ::x next"' in found["message"]
    assert (result.code, len(result.out.splitlines())) == (1, 2)


def test_errors_are_annotated_before_warnings(registry):
    registry.party("a", "name: A\ntype: libary")
    registry.party("z", "name: Z\nlanguage: Welsh")
    found = annotations(registry.run("validate", "--format", "github").out)
    assert [each["severity"] for each in found] == ["error", "warning"]


def test_a_registry_in_a_sub_folder_is_compared_and_annotated_by_its_repositorys_paths(tmp_path):
    Folder(tmp_path).commit()
    registry = Folder(tmp_path / "données" / "registry")
    gone = registry.party("gone", "name: Gone")
    registry.commit()
    gone.unlink()
    found = annotations(registry.run("validate", "--base", "main", "--format", "github").out)
    assert [(each["file"], each["title"]) for each in found] == [
        ("données/registry/records/parties/gone.yaml", "record-deleted")
    ]


def test_the_summary_has_every_finding_and_the_changes_and_users_text_stays_text(registry, summary):
    registry.party("mill", "name: Mill\nlocation: {phone: '1'}")
    registry.commit()
    registry.party("mill", "name: Mill\nlocation: {phone: '2'}")
    typed = "<img src=x> [a](https://example.org) **b** _c_ `d` ``` &amp; ~~e~~"
    for number in range(15):
        registry.party(f"new{number}", f"name: '{typed} {number}'\nlanguage: '{typed}'\nphone: '```'")
    summary.write_text("Earlier.\n\n")
    registry.run("validate", "--base", "main", "--format", "github")
    page = html.fromstring(MarkdownIt().enable("strikethrough").render(summary.read_text(encoding="utf-8")))
    text = page.text_content()
    assert text.startswith("Earlier.")
    assert (text.count("unknown-language"), text.count(f"name: {typed}")) == (15, 15)
    assert "phone: 1 → 2" in text
    assert page.xpath("//img | //a | //em | //s") == []


def test_a_summary_too_long_for_github_is_cut_and_says_so(registry, summary, monkeypatch):
    monkeypatch.setattr("repertory.cli.reports.github.MAX_SUMMARY_BYTES", 1000)
    for number in range(20):
        registry.party(f"p{number}", "name: P\nlanguage: Welsh")
    result = registry.run("validate", "--format", "github")
    assert len(annotations(result.out)) == 20
    assert summary.stat().st_size < 1200
    assert "no room here" in summary.read_text(encoding="utf-8")


@pytest.mark.parametrize("command", ["validate", "diff"])
@pytest.mark.parametrize("ref", ["mian", "--output=x", ""])
def test_an_unknown_ref_is_a_wrong_call(registry, command, ref):
    registry.commit()
    result = registry.run(command, f"--base={ref}")
    assert (result.code, result.out) == (2, "")
    assert f'no branch, tag or commit "{ref}"' in result.err


def test_a_branch_that_only_the_remote_has_is_suggested(registry):
    registry.commit()
    registry.git("update-ref", "refs/remotes/origin/published", "HEAD")
    assert "Write origin/published" in registry.run("validate", "--base", "published").err


@pytest.mark.parametrize("ref", ["origin/main", "HEAD~1"])
def test_a_shallow_clone_is_refused_with_the_fix(registry, tmp_path, ref):
    for key in ("one", "two"):
        registry.party(key, f"name: {key}")
        registry.commit()
    registry.git("clone", "--quiet", "--depth=1", registry.root.as_uri(), str(tmp_path / "clone"))
    result = Folder(tmp_path / "clone", settings=None).run("validate", "--base", ref)
    assert (result.code, "fetch-depth: 0" in result.err) == (1, True)


def test_outside_git_there_is_nothing_to_compare_with(registry):
    result = registry.run("validate", "--base", "main")
    assert (result.code, "not in a git repository" in result.err) == (1, True)
