from tests.publish.sites import made, parsed, texts


def rows(page):
    return [texts(row, "./*") for row in page.xpath("//tbody/tr")]


def test_holders_are_listed_by_isil_whether_or_not_they_have_a_record(example_site):
    assert rows(parsed(example_site / "isci/index.html")) == [
        ["AU-XHCL", "Harbour City Library", "2", ""],
        ["AU-XOLD", "Not in this registry", "0", "1"],
    ]


def test_a_holders_collections_are_a_tree_of_iscis(example_site):
    page = parsed(example_site / "isci/au-xhcl/index.html")
    assert texts(page, "//main/ul/li/code") == ["ISCI [AU-XHCL]Whaling"]
    assert texts(page, "//main/ul/li/ul/li/code") == ["ISCI [AU-XHCL]Whaling/Cartes [réserve] 1"]


def test_each_collection_says_which_of_the_18_elements_it_has(example_site):
    (charts,) = parsed(example_site / "isci/au-xhcl/index.html").xpath("//main/ul/li/ul/li/details")
    assert texts(charts, ".//summary") == ["8 of 10 mandatory 2 of 8 recommended"]
    said = dict(zip(texts(charts, ".//dt"), texts(charts, ".//dd"), strict=True))
    assert said["Mandatory but missing"] == "Is Accessed Via, Custodial History"
    assert said["Recommended and present"] == "Super-Collection, Associated Collection"
    assert len(", ".join(said.values()).split(", ")) == 18


def test_a_former_isci_leads_to_the_present_one_through_any_successors(registry):
    former = "identifier: {{authority: ISCI, value: '[DE-1]{}', is_active: false}}\n"
    registry.collection("a", "name: A\n" + former.format("a") + "relation: {type: is replaced by, target: b}")
    registry.collection("b", "name: B\nrelation: {type: is replaced by, target: c}")
    registry.collection("c", "name: C\nidentifier: ISCI [DE-2]c")
    registry.collection("gone", "name: Gone\n" + former.format("gone"))
    page = parsed(made(registry)["isci/de-1/index.html"])
    assert rows(page) == [["ISCI [DE-1]a", "A", "ISCI [DE-2]c"], ["ISCI [DE-1]gone", "Gone", "none"]]
    assert page.xpath("//tbody//a[code]/@href") == ["/dir/collections/c/"]


def test_a_tree_leads_through_a_part_that_has_no_isci_and_isils_ignore_case(registry):
    registry.collection("top", "name: Top\nidentifier: ISCI [DE-Ab]top")
    registry.collection("middle", "name: Middle\nrelation: {type: is part of, target: top}")
    registry.collection(
        "low", "name: Low\nidentifier: ISCI [DE-AB]low\nrelation: {type: is part of, target: middle}"
    )
    assert texts(parsed(made(registry)["isci/de-ab/index.html"]), "//main/ul/li/ul/li/a") == ["Low"]


def test_a_rebuild_shows_a_new_name_of_a_holder_and_a_collections_new_metadata(registry):
    registry.party("holder", "name: Before\nidentifier: ISIL DE-1")
    registry.collection("maps", "name: Maps\nidentifier: ISCI [DE-1]maps")
    registry.build()
    registry.party("holder", "name: After\nidentifier: ISIL DE-1")
    site = registry.build()
    assert rows(parsed(site / "isci/index.html"))[0][:2] == ["DE-1", "After"]
    assert texts(parsed(site / "isci/de-1/index.html"), "//p[@class='lead']") == ["After"]
    registry.collection("maps", "name: Maps\nidentifier: ISCI [DE-1]maps\nsubject: maps")
    assert "1 of 8 recommended" in texts(parsed(registry.build() / "isci/de-1/index.html"), "//summary/span")
