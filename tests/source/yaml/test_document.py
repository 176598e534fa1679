import pytest
import yaml

from repertory.source.yaml.document import parse


@pytest.mark.parametrize(
    "text",
    [
        "a: &x {p: one, q: two}\nb:\n  <<: *x\n  q: own",
        "a: &x {p: one, q: two}\nb: {q: own, <<: *x}",
        "a: &x {p: one}\nb: &y {p: later, q: two}\nc: {<<: [*x, *y]}",
        "a: {'<<': text}",
    ],
)
def test_a_merge_key_means_what_it_does_to_other_readers(text):
    document = parse(text)
    assert (document.value, document.findings) == (yaml.safe_load(text), [])


def test_a_merged_element_is_checked_and_a_merge_of_text_is_refused(registry):
    registry.party("a", "name: A\nlocation:\n- address: &x {country: UK}\n- address: {<<: *x}")
    registry.party("b", "name: B\n<<: text")
    assert [(each["code"], each["line"]) for each in registry.findings()] == [
        ("unknown-country", 3),
        ("unknown-country", 4),
        ("yaml-syntax", 2),
    ]


def test_a_decimal_comma_in_braces_is_answered_with_the_number_that_was_meant(registry):
    obligation = "{charge_type: service charge, charge: {currency: EUR, amount: 1,50}}"
    registry.service("a", f"name: A\nservice_description: {{obligation: {obligation}}}")
    number, comma = (each["message"] for each in registry.findings())
    assert number.endswith(": 1.50")
    assert "A number has no comma" in comma
