import pytest

ISIL = "identifier: ISIL GB-Mill"
FORMER = "identifier: {authority: ISIL, value: GB-Mill, is_active: false}"


@pytest.mark.parametrize(
    ("mill", "quay", "expected"),
    [
        ("", "", ["isil-dropped"]),
        ("identifier: ISIL GB-MILL", "", []),
        (FORMER, "", []),
        ("", ISIL, ["isil-moved"]),
        (FORMER, ISIL, ["isil-moved"]),
        (None, ISIL, ["isil-moved"]),
        (None, "", []),
        (FORMER, f"{ISIL}\nrelation: {{type: replaces, target: mill}}", []),
    ],
)
def test_an_isil_that_moves_or_is_dropped_gets_a_warning(registry, mill, quay, expected):
    file = registry.party("mill", f"name: Mill\n{ISIL}")
    registry.party("quay", "name: Quay")
    registry.commit()
    file.unlink()
    if mill is not None:
        registry.party("mill", f"name: Mill\n{mill}")
    registry.party("quay", f"name: Quay\n{quay}")
    assert [code for code in registry.codes("--base", "main") if code.startswith("isil-")] == expected
    assert registry.run("validate", "--base", "main").code == 0


def test_an_isil_of_a_record_that_was_deleted_earlier_is_remembered(registry):
    file = registry.party("mill", f"name: Mill\n{ISIL}")
    registry.commit("2024-03-01")
    file.unlink()
    registry.commit("2024-04-01")
    registry.party("quay", f"name: Quay\n{ISIL}")
    assert registry.codes("--base", "main") == ["isil-moved"]
