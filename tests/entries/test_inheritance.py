import json

import pytest


def derived(site, path):
    return json.loads((site / path / "record.json").read_text())["derived"]


@pytest.mark.parametrize(
    ("relations", "donor"),
    [
        ("{type: is owned by, target: owner}", "owner"),
        ("{type: is owned by, target: owner}, {type: is located at, target: branch}", "host"),
        (
            "{type: is owned by, target: owner}, {type: is located at, target: host, is_active: false}",
            "owner",
        ),
        ("{type: is located at, target: placeless}, {type: is managed by, target: owner}", "owner"),
        ("{type: has association with, target: owner}", None),
    ],
)
def test_a_collection_lies_where_it_is_located_or_else_with_its_owner(registry, relations, donor):
    registry.party("owner", "name: O\nlocation: {address: {city: owner}}")
    registry.party(
        "host", "name: H\nlocation: {address: {city: host}}\nrelation: {type: has part, target: branch}"
    )
    registry.party("branch", "name: B")
    registry.party("placeless", "name: P")
    registry.collection("c", f"name: C\nrelation: [{relations}]")
    found = derived(registry.build(), "collections/c")
    assert found.get("location") == (donor and [{"address": [{"city": donor}]}])


def test_a_relation_written_on_both_sides_is_not_derived_again(registry):
    registry.party("a", "name: A\nrelation: {type: has part, target: b}")
    registry.party("b", "name: B\nrelation: {type: is part of, target: a}")
    assert derived(registry.build(), "parties/a")["relation"] == []
