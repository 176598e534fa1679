import pytest

from tests.publish.previous.publishing import publish


@pytest.fixture
def published(registry, monkeypatch):
    """A registry whose site/ was published on 1 March 2024."""
    registry.party("mill", "name: Mill\nidentifier: ISIL GB-Mill\nlocation: {address: {country: GB}}")
    registry.party("quay", "name: Quay")
    registry.collection(
        "maps", "name: Maps\nidentifier: ISCI [GB-Mill]1\nrelation: {type: is located at, target: mill}"
    )
    registry.commit("2024-03-01")
    publish(registry, monkeypatch, "2024-03-01")
    return registry
