import json

import pytest


@pytest.mark.parametrize(
    ("address", "codes"),
    [
        ("https://orcid.org/0000-0002-1825-0097", []),
        ("https://orcid.org/0000-0002-1825-0098", ["wrong-check-digit"]),
        ("http://www.isni.org/isni/0000000121464381", ["wrong-check-digit"]),
        ("https://ror.org/05dxps056", ["wrong-check-digit"]),
        ("https://ror.org/about", []),
        ("https://example.org/0000-0002-1825-0098", []),
    ],
)
def test_a_code_pasted_as_its_address_has_its_check_digit_checked(registry, address, codes):
    registry.party("a", f"name: A\nidentifier: {address}")
    assert registry.codes() == codes


def test_a_code_and_its_address_are_one_identifier(registry):
    registry.party("a", "name: A\nidentifier: ROR 05dxps055")
    registry.party("b", "name: B\nidentifier: https://ror.org/05dxps055")
    assert registry.codes() == ["duplicate-identifier"]


@pytest.mark.parametrize("identifier", ["ROR 05dxps055", "https://ror.org/05dxps055"])
def test_a_target_given_as_an_address_finds_the_holder_of_the_code(registry, identifier):
    registry.party("a", f"name: A\nidentifier: {identifier}")
    registry.party("b", "name: B\nrelation: {type: is part of, target: 'https://ror.org/05dxps055'}")
    holder = json.loads(registry.run("export", "jsonl").out.splitlines()[0])
    assert holder["derived"]["relation"] == [{"type": {"value": "has part"}, "target": {"value": "b"}}]


@pytest.mark.parametrize(
    ("target", "codes"),
    [
        ("Data: a history. London, 1990", []),
        ("Data: sources, methods", []),
        ("Data: text/html,x", ["unsafe-address"]),
        ("data:;base64,eA==", ["unsafe-address"]),
    ],
)
def test_a_citation_is_not_taken_for_a_data_address(registry, target, codes):
    registry.party("a", f"name: A\ninfo_pointer: '{target}'")
    assert registry.codes() == codes
