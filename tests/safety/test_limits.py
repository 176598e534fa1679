"""Past a limit the refusal is clear, under caps on memory and time. Below it, work grows with the input."""

import subprocess
import sys

import pytest

from repertory import parallel
from tests.needs import PROJECT
from tests.registries import Folder

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")

CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_DATA, (1_500_000_000,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (120,) * 2)
from repertory.cli import main
main(sys.argv[1:])
"""


def run_capped(registry, *arguments):
    """The limits are far above what a normal run needs. They stop a runaway, and do not measure speed."""
    command = [sys.executable, "-c", CAPPED, "-C", registry.root, *arguments]
    return subprocess.run(command, cwd=PROJECT, capture_output=True, text=True)


def test_files_past_a_limit_are_refused_by_name(registry):
    laughs = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
    files = {
        "size": "name: A\n" + "#" * 5_000_000,
        "nesting": "name: " + "{a: " * 200_000,
        "aliases": f"name: &a0 A\n{laughs}",
        "text": "name: " + "a" * 100_001,
    }
    for key, content in files.items():
        registry.party(key, content.encode())
    result = run_capped(registry, "validate")
    refused = [line.partition(":")[0] for line in result.stdout.splitlines() if line.endswith("[too-large]")]
    assert (result.returncode, result.stderr) == (1, "")
    assert refused == [f"records/parties/{key}.yaml" for key in sorted(files)]


def test_markdown_made_to_be_slow_is_published_as_text(registry):
    slow = [
        "[" * 50_000,
        "*a **b " * 14_000,
        "`a``" * 24_000,
        "> " * 45_000 + "a",
        "[a](" * 24_000,
        "<a " * 30_000,
        "![" * 45_000,
        "_a " * 30_000,
        "- " * 45_000 + "a",
        "a\n=\n" * 24_000,
    ]
    for number, text in enumerate(slow):
        registry.party(
            str(number), "name: A\ndescription: |\n  " + text.replace("\n", "\n  ") + "\n\n  The end"
        )
    result = run_capped(registry, "build")
    assert result.returncode == 0, result.stdout[-500:] + result.stderr[-500:]
    assert all(
        "The end" in (registry.root / f"site/parties/{n}/index.html").read_text() for n in range(len(slow))
    )


def holder(registry, size):
    registry.party("lib", "name: L\nidentifier: ISIL DE-1\nlocation: {address: {city: Bonn}}")
    for n in range(size):
        registry.collection(
            f"c{n}", f"name: C{n}\nidentifier: ISCI [DE-1]{n}\nrelation: {{type: is owned by, target: lib}}"
        )


def chain(registry, size):
    registry.party("lib", "name: L\nidentifier: ISIL DE-1")
    registry.collection("c0", "name: C\nlocation: {address: {city: Bonn}}")
    for n in range(1, size):
        registry.collection(
            f"c{n}",
            f"name: C{n}\nidentifier: ISCI [DE-1]{n}\nrelation: {{type: is part of, target: c{n - 1}}}",
        )


def branches(registry, size):
    registry.party("p0", "name: P\nlocation: {address: {city: Bonn}}")
    for n in range(1, size):
        registry.party(f"p{n}", f"name: P{n}\nrelation: {{type: is part of, target: p{n - 1}}}")


def one_name(registry, size):
    for n in range(size):
        registry.party(f"p{n}", "name: Biblioteca comunale\nlocation: {address: {city: Roma, country: IT}}")


def broken_relations(registry, size):
    for n in range(size):
        registry.party(f"library-{n}", f"name: P\nrelation: {{type: owns, target: librray-{n}}}")


def lines_run(monkeypatch, folder, fill, size, arguments):
    """Lines of Python run: a measure of work that no machine's speed or load can change."""
    registry = Folder(folder)
    registry.commit()
    fill(registry, size)
    count = 0

    def trace(frame, event, argument):
        nonlocal count
        count += 1
        return trace

    monkeypatch.setattr(parallel, "workers", lambda: 1)
    sys.settrace(trace)
    try:
        result = registry.run(*arguments)
    finally:
        sys.settrace(None)
    assert result.code == (fill is broken_relations), result.text[-500:]
    return count


@pytest.mark.parametrize(
    ("fill", "arguments"),
    [
        (holder, ["build"]),
        (chain, ["build"]),
        (branches, ["build"]),
        (one_name, ["build"]),
        (one_name, ["validate", "--base", "HEAD"]),
        (broken_relations, ["validate"]),
    ],
)
def test_work_grows_no_faster_than_the_registry(monkeypatch, tmp_path, fill, arguments):
    # The first run only warms the caches. The others are whole pages of a list, so each step adds the same.
    sizes = (2, 100, 200, 300)
    _, small, medium, large = (
        lines_run(monkeypatch, tmp_path / str(size), fill, size, arguments) for size in sizes
    )
    assert large - medium < 1.1 * (medium - small)


def test_a_chain_of_two_thousand_parts_inherits_from_its_top(registry):
    chain(registry, 2000)
    assert "Bonn" in (registry.build() / "collections/c1999/index.html").read_text()
