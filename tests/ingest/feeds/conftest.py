from types import SimpleNamespace

import pytest

from repertory.ingest.feeds import provider
from tests.gateway.sites import listening
from tests.ingest.feeds.sources import Provider, page


@pytest.fixture(autouse=True)
def waits(monkeypatch):
    """The seconds that a harvest would have slept."""
    asked = []
    monkeypatch.setattr(provider, "time", SimpleNamespace(sleep=asked.append))
    return asked


@pytest.fixture
def source():
    served = Provider()
    with listening(served) as address:
        served.url = f"{address}/oai"
        yield served


@pytest.fixture
def harvest(registry, source):
    def run(*records, options=(), code=0):
        if records:
            source.lists["rif"] = page(*records)
        result = registry.run("harvest", source.url, "--name", "coast", *options)
        assert result.code == code, result.text
        return result

    return run
