"""`history_from` and `forget` erase what they are meant to, and nothing else."""

import pytest

from repertory.model.record import Record
from tests.publish.previous.publishing import headers, publish, set_clock, squash
from tests.registries import SETTINGS, contents

MAPS = "records/collections/maps.yaml"


@pytest.fixture
def launched(published, monkeypatch):
    """It was launched on 1 April, and published on the next day."""
    published.write("registry.yaml", SETTINGS + "history_from: 2024-04-01")
    published.commit("2024-03-02")
    publish(published, monkeypatch, "2024-04-02")
    return published


@pytest.mark.parametrize("committed", ["2024-01-01", "2024-03-20"])
@pytest.mark.parametrize("is_withdrawn", [False, True])
def test_a_record_that_was_published_after_the_launch_is_no_draft(
    launched, monkeypatch, committed, is_withdrawn
):
    (launched.root / MAPS).unlink()
    if is_withdrawn:
        launched.write(MAPS, "name: X\nrecord_details: {status: {type: record status, value: deleted}}")
    launched.commit(committed)
    for day in ("2024-04-10", "2024-05-10"):
        site = publish(launched, monkeypatch, day)
        assert headers(site)["maps"] == "deleted 2024-04-10"
        assert 'datetime="2024-04-10"' in (site / "collections/maps/index.html").read_text()


@pytest.mark.parametrize("is_deleted", [False, True])
def test_an_isci_that_was_published_after_the_launch_is_not_free(launched, is_deleted):
    launched.write(MAPS, "name: Maps\nidentifier: ISCI [GB-Mill]2")
    if is_deleted:
        (launched.root / MAPS).unlink()
    launched.collection("plans", "name: Plans\nidentifier: ISCI [GB-Mill]1")
    launched.commit("2024-03-20")
    result = launched.run("build", "--previous", "site")
    assert (result.code, "[isci-reassigned]" in result.text) == (1, True)


@pytest.mark.parametrize("options", [(), ("--previous", "site")])
def test_a_launch_in_the_future_erases_nothing(published, monkeypatch, options):
    (published.root / MAPS).unlink()
    published.write("registry.yaml", SETTINGS + "history_from: 2062-01-01")
    published.commit("2024-04-01")
    for day in ("2024-04-01", "2024-05-01"):
        set_clock(monkeypatch, day)
        assert "[launch-in-future]" in published.run("build", *options).text
        assert headers(published.root / "site")["maps"] == "deleted 2024-04-01"


@pytest.mark.parametrize("rewrite", ["squash", "filter"])
def test_a_chain_of_successors_passes_over_a_forgotten_key(published, monkeypatch, rewrite):
    (published.root / MAPS).unlink()
    middle = published.collection("qwertz", "name: Middle\nrelation: {type: replaces, target: maps}")
    published.commit("2024-04-01")
    middle.unlink()
    published.collection("plans", "name: Plans\nrelation: {type: replaces, target: qwertz}")
    published.write("registry.yaml", SETTINGS + "forget: qwertz")
    published.commit("2024-04-02")
    for day in ("2024-04-02", "2024-05-01", "2024-06-01"):
        site = publish(published, monkeypatch, day)
        assert "url=/dir/collections/plans/" in (site / "collections/maps/index.html").read_text()
        assert '"[GB-Mill]1","former","plans"' in (site / "data/identifiers.csv").read_text()
        assert not any(b"qwertz" in content for content in contents(site).values())
        if rewrite == "squash":
            squash(published, day)
        elif day == "2024-04-02":
            published.git("reset", "--soft", "HEAD~2")
            published.commit(day)


@pytest.mark.parametrize(
    ("typed", "warns"),
    [
        *((each, True) for each in ("zoe-qwertz", "Zoë Qwerts", "Zoë Qwertz.yaml", "Example Person")),
        *((each, True) for each in ("{slug}", "https://example.org/dir/parties/{slug}/")),
        *((each, False) for each in ("ZOË QWERTZ", "removed-from-git", "Zoë Qwertz, Zoë Qwerts")),
    ],
)
def test_an_entry_of_forget_that_misses_a_deleted_key_gets_a_warning(registry, typed, warns):
    person = registry.party("Zoë Qwertz", "name: Example Person")
    registry.commit("2024-03-01")
    person.unlink()
    slug = Record("party", "Zoë Qwertz", "", {}).path.split("/")[1]
    registry.write("registry.yaml", f"{SETTINGS}forget: [{typed.format(slug=slug)}]")
    found = [(each["code"], "Zoë Qwertz" in each["message"]) for each in registry.findings()]
    assert found == [("forgotten-key-unknown", True)] * warns
