from tests.publish.sites import broken_links, parsed


def test_no_link_is_broken_under_a_sub_path(showcase):
    assert broken_links(*showcase) == []


def test_no_link_is_broken_at_the_root(example):
    site = example.build("--base-url", "https://registry.example.net")
    assert broken_links(site, "https://registry.example.net/") == []


def test_a_folder_with_no_settings_and_no_records_is_a_whole_site(registry):
    (registry.root / "registry.yaml").unlink()
    site = registry.build()
    assert broken_links(site, "http://localhost/") == []
    assert "no records here yet" in parsed(site / "parties/index.html").text_content()


def test_a_base_url_with_no_last_slash_holds_every_link_even_on_the_404_page(registry):
    registry.party("mill", "name: Mill Lane")
    site = registry.build("--base-url", "https://example.org/sub")
    links = parsed(site / "404.html").xpath("//@href[not(starts-with(., '#'))] | //@src | //@action")
    assert len(links) > 10
    assert [link for link in links if not link.startswith("/sub/")] == []

    (site / "parties/mill/record.json").unlink()
    lost = ("parties/mill/index.html", "/sub/parties/mill/record.json")
    assert broken_links(site, "https://example.org/sub/") == [lost]
