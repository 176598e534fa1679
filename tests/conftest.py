import os

import pytest

from tests.needs import PROJECT, shared
from tests.registries import Folder

pytest_plugins = ["tests.browser"]


@pytest.fixture(scope="session", autouse=True)
def _isolate_from_the_users_setup(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        for name in (
            "SOURCE_DATE_EPOCH",
            "GITHUB_STEP_SUMMARY",
            "GITHUB_ACTIONS",
            "GITHUB_EVENT_NAME",
            "GITLAB_CI",
            "GIT_DIR",
            "GIT_INDEX_FILE",
        ):
            patch.delenv(name, raising=False)
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
        for role in ("AUTHOR", "COMMITTER"):
            patch.setenv(f"GIT_{role}_NAME", "Test")
            patch.setenv(f"GIT_{role}_EMAIL", "test@example.org")
        yield


@pytest.fixture
def registry(tmp_path):
    """A registry with settings and no records."""
    return Folder(tmp_path / "registry")


@pytest.fixture
def example(tmp_path):
    """A copy of the example that uses every element."""
    return Folder.copy_of(shared("example"), tmp_path / "example")


@pytest.fixture(scope="session")
def example_site(tmp_path_factory):
    """The same example, committed and built for https://example.org/directory/. Read only."""
    folder = Folder.copy_of(shared("example"), tmp_path_factory.mktemp("example"))
    folder.commit()
    return folder.build()


@pytest.fixture(scope="session")
def showcase(tmp_path_factory, serve):
    """The project's own records, built and served under a sub-path: the folder and its address. Read only."""
    folder = Folder.copy_of(PROJECT, tmp_path_factory.mktemp("showcase"))
    folder.write("registry.yaml", (PROJECT / "registry.yaml").read_bytes() + b"map: {tiles: none}\n")
    folder.commit("2026-06-01")
    address = serve(folder.root / "site")
    return folder.build("--base-url", address), address
