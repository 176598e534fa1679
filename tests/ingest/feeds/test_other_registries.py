"""Harvests of published registries: from a static host, and in both directions."""

import pytest

from tests.ingest.feeds.sources import dc, files_of, page, party, record, records_of, related, targets
from tests.registries import Folder


class Peer(Folder):
    """A registry whose site is on a static host."""

    def __init__(self, root, serve, has_base_url=True, more=""):
        self.name, self.address = root.name, serve(root / "site")
        base_url = f"base_url: {self.address}\n" * has_base_url
        super().__init__(
            root, f"name: {self.name}\nadmin_email: a@example.org\ntext_language: eng\n{base_url}{more}"
        )

    def publish(self):
        self.commit()
        self.build("--base-url", self.address)

    def follow(self, other, format_):
        result = self.run("harvest", f"{other.address}oai/{format_}.xml", "--name", other.name)
        assert result.code == 0, result.text
        return result

    def titles(self):
        return {key: each.title() for key, each in records_of(self).items()}


def exchange(peers, format_):
    """Each registry publishes, and the next one in the ring harvests it."""
    for peer, follower in zip(peers, [*peers[1:], peers[0]], strict=True):
        peer.publish()
        follower.follow(peer, format_)


@pytest.mark.parametrize("format_", ["rif", "oai_dc", "dccap"])
def test_a_fixed_list_is_harvested_with_its_deletions(tmp_path, serve, format_):
    coast, bay = Peer(tmp_path / "coast", serve), Peer(tmp_path / "bay", serve)
    coast.collection("maps", "name: Maps")
    gone = coast.collection("charts", "name: Charts")
    coast.publish()
    assert f"coast ({format_}): 2 records created" in bay.follow(coast, format_).out
    gone.unlink()
    coast.publish()
    assert "0 updated, 1 deleted" in bay.follow(coast, format_).out


@pytest.mark.parametrize(
    ("format_", "has_base_url"),
    [("rif", True), ("rif", False), ("oai_dc", False), ("dccap", True), ("dccap", False)],
)
def test_two_registries_that_harvest_each_other_settle(tmp_path, serve, format_, has_base_url):
    coast, bay = peers = [Peer(tmp_path / name, serve, has_base_url) for name in ("coast", "bay")]
    coast.collection("maps", "name: Coast maps")
    bay.collection("maps", "name: Bay maps")
    letters = coast.collection("letters", "name: Letters")
    for _ in range(2):
        exchange(peers, format_)
    assert coast.titles() == {"maps": "Coast maps", "letters": "Letters", "bay-maps": "Bay maps"}
    assert bay.titles() == {"maps": "Bay maps", "letters": "Letters", "coast-maps": "Coast maps"}
    before = files_of(coast), files_of(bay)
    exchange(peers, format_)
    assert (files_of(coast), files_of(bay)) == before

    # Coast reads Bay's outdated copies before Bay has seen the changes.
    letters.unlink()
    coast.collection("maps", "name: Renamed")
    for _ in range(1 if has_base_url else 3):
        coast.follow(bay, format_)
        exchange(peers, format_)
    assert coast.titles() == {"maps": "Renamed", "bay-maps": "Bay maps"}
    assert bay.titles() == {"maps": "Bay maps", "coast-maps": "Renamed"}


def test_a_deleted_record_that_comes_back_gets_a_warning_whose_advice_works(tmp_path, serve):
    coast, bay = peers = [Peer(tmp_path / name, serve, has_base_url=False) for name in ("coast", "bay")]
    letters = coast.collection("letters", "name: Letters")
    exchange(peers, "dccap")
    assert coast.follow(bay, "dccap").err == ""
    letters.unlink()
    assert "set base_url in registry.yaml" in coast.follow(bay, "dccap").err
    with (coast.root / "registry.yaml").open("a") as settings:
        settings.write(f"base_url: {coast.address}\n")
    assert (coast.follow(bay, "dccap").err, coast.titles()) == ("", {})


def test_an_aggregators_copy_of_our_record_is_left_out_and_an_earlier_one_is_deleted(registry, harvest):
    registry.party("mill", "name: Mill")
    branch = party("branch", related("mill"))
    harvest(party("mill"), branch)
    assert list(records_of(registry)) == ["branch", "coast-mill", "mill"]
    assert "left out: 1." in harvest(party("mill").replace(">s<", ">https://example.org/dir/<")).out
    harvest(branch)
    records = records_of(registry)
    assert list(records) == ["branch", "mill"]
    assert targets(records["branch"]) == [{"value": "https://example.org/dir/parties/mill/"}]


def test_a_record_that_only_resembles_ours_is_harvested(registry, source, harvest):
    registry.collection("maps", "name: Maps")
    link = "<identifier>https://bay.example/collections/maps/</identifier>"
    source.lists["oai_dc"] = page(record("maps", dc(f"<title>Maps</title>{link * 2}")))
    harvest()
    assert list(records_of(registry)) == ["coast-maps", "maps"]


@pytest.mark.parametrize("command", ["harvest", "import"])
def test_a_registrys_key_prefix_and_page_are_not_taken_for_a_key_and_a_website(
    registry, tmp_path, serve, command
):
    coast = Peer(tmp_path / "coast", serve, more="oai: {rif_key_prefix: coast.example/}")
    coast.party("mill", "key: Mühle/1\nname: Mill")
    coast.collection("maps", "name: Maps\nrelation: {type: is owned by, target: Mühle/1}")
    coast.publish()
    place = coast.address if command == "harvest" else f"{coast.root}/site/"
    assert registry.run(command, f"{place}oai/rif.xml").code == 0
    records = records_of(registry)
    assert (sorted(records), targets(records["maps"])) == (["Mühle/1", "maps"], [{"value": "Mühle/1"}])
    assert records["maps"].active_identifier("URI") == f"{coast.address}collections/maps/"
    assert records["maps"].data.keys().isdisjoint({"location", "info_pointer"})


def test_a_ring_of_three_registries_settles(tmp_path, serve):
    peers = [Peer(tmp_path / name, serve) for name in ("coast", "bay", "fen")]
    for peer in peers:
        peer.party(peer.name, f"name: {peer.name}")
    for _ in range(2):
        exchange(peers, "rif")
    assert [sorted(peer.titles()) for peer in peers] == [["bay", "coast", "fen"]] * 3
