from pathlib import Path

import pytest

from tests.entries.outputs import TODAY, Outputs
from tests.registries import Folder


@pytest.fixture(scope="session")
def facts_registry(tmp_path_factory):
    folder = Folder.copy_of(Path(__file__).with_name("facts"), tmp_path_factory.mktemp("facts"))
    folder.commit("2026-12-21")
    return folder


@pytest.fixture(scope="session")
def facts(facts_registry):
    return Outputs(facts_registry.build())


@pytest.fixture
def published(registry, monkeypatch):
    """Builds the registry on 21 December 2026."""
    monkeypatch.setenv("SOURCE_DATE_EPOCH", TODAY)
    return lambda: Outputs(registry.build())
