"""Finds the versions of Python and of the dependencies that this copy of Repertory runs with."""

import sys
import tomllib
from importlib import metadata

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from packaging.version import InvalidVersion, Version

from repertory.scaffold.provenance import own_checkout

_RUNNER = {"os_name": "posix", "sys_platform": "linux", "platform_system": "Linux"}


def python_version() -> str:
    """The workflows use this Python, because the installed packages are known to exist for it."""
    return f"{sys.version_info.major}.{sys.version_info.minor}"


def pinned_dependencies() -> list[str]:
    """Return `name==version` for each installed package that Repertory needs, directly or not."""
    versions: dict[str, str] = {}
    waiting = [(requirement, "") for requirement in _own_requirements()]
    seen = set()
    while waiting:
        text, extra = waiting.pop()
        requirement = Requirement(text)
        if requirement.marker and not requirement.marker.evaluate(_RUNNER | {"extra": extra}):
            continue
        name = canonicalize_name(requirement.name)
        try:
            installed = metadata.distribution(name)
        except metadata.PackageNotFoundError:
            continue
        if _is_a_release_that_fits(installed, requirement):
            versions[name] = Version(installed.version).public
        for wanted in {"", *requirement.extras}:
            if (name, wanted) not in seen:
                seen.add((name, wanted))
                waiting += [(each, wanted) for each in installed.requires or ()]
    return [f"{name}=={version}" for name, version in sorted(versions.items())]


def _is_a_release_that_fits(installed: metadata.Distribution, requirement: Requirement) -> bool:
    """pip could not install a development version, or one that Repertory does not accept."""
    try:
        version = Version(installed.version)
    except InvalidVersion:
        return False
    return not version.is_devrelease and requirement.specifier.contains(version, prereleases=True)


def _own_requirements() -> list[str]:
    if checkout := own_checkout():
        project = tomllib.loads((checkout / "pyproject.toml").read_text(encoding="utf-8"))
        return list(project["project"]["dependencies"])
    return metadata.requires("repertory") or []
