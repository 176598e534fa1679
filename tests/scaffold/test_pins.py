import sys
import tomllib
from importlib import metadata

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.needs import PROJECT
from tests.registries import run


@pytest.fixture(scope="module")
def started(tmp_path_factory):
    root = tmp_path_factory.mktemp("started")
    run("init", root, "--from", ".")
    return root


def pins_in(root):
    lines = (root / ".github/requirements.txt").read_text().splitlines()
    return dict(line.split("==") for line in lines if not line.startswith("#"))


def test_init_pins_what_is_installed_and_needed_for_this_python(started):
    pins = pins_in(started)
    assert pins == {name: metadata.version(name) for name in pins}
    assert pins.keys() & {"jinja2", "markupsafe", "h11", "pytest", "repertory"} == {
        "jinja2",
        "markupsafe",
        "h11",
    }
    assert sys.version.startswith(f"{(started / '.github/.python-version').read_text().strip()}.")


def test_both_sets_pin_every_dependency_to_a_version_that_the_project_accepts(started):
    """To renew the project's own pins, run `repertory init . --upgrade` and keep the changes in .github/."""
    declared = tomllib.loads((PROJECT / "pyproject.toml").read_text())["project"]["dependencies"]
    for pins in map(pins_in, (PROJECT, started)):
        for requirement in map(Requirement, declared):
            assert pins[canonicalize_name(requirement.name)] in requirement.specifier
