"""Services that are alike share the making of their sections, and no others do."""

import pytest

from repertory.publish.engine import build
from tests.publish.sites import made, parsed, texts

HOURS = "service_times: {hours: {day: mon, open: '09:00-17:00'}}\n"


@pytest.mark.parametrize("ending", ["is_active: false", "date_range: 1990/1999"])
def test_a_service_that_has_ended_is_not_open_now_like_its_twin(registry, ending):
    registry.service("a", f"name: A\n{HOURS}")
    registry.service("b", f"name: B\n{HOURS}{ending}")
    files = made(registry, ["record_pages"])
    found = [parsed(files[f"services/{key}/index.html"]).xpath("count(//*[@data-schedule])") for key in "ab"]
    assert found == [1, 0]


def test_a_rebuild_renames_a_party_in_every_policy_that_names_it(registry, monkeypatch):
    monkeypatch.setattr(build, "_BATCH", 1)
    for key in "ab":
        registry.service(key, f"name: {key}\naccess_policy: {{effect: permit, target_party: guild}}")
    registry.party("guild", "name: Before")
    registry.build()
    registry.party("guild", "name: After")
    site = registry.build()
    for key in "ab":
        assert texts(parsed(site / f"services/{key}/index.html"), "//*[@id='access']//dd") == ["After"]
