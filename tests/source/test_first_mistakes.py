from pathlib import Path

import pytest
import yaml

MISTAKES = yaml.safe_load(Path(__file__).with_name("first_mistakes.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("mistake", MISTAKES, ids=lambda mistake: mistake["typed"][:40])
def test_the_first_message_is_on_the_line_and_enough_to_fix_the_file(registry, mistake):
    """With `copy`, the message contains the exact lines that fix the file."""
    registry.party("central", "name: Central Library")
    write, name = (
        getattr(registry, mistake.get("class", "party")),
        "" if "whole" in mistake else "name: Mill\n",
    )
    write("mill", f"{name}{mistake['typed']}\n".encode())
    first = registry.findings()[0]
    assert (mistake.get("copy") or mistake["says"]) in first["message"]
    assert first["line"] == mistake["line"]
    write("mill", f"{name}{mistake.get('copy') or mistake['fixed']}\n".encode())
    assert registry.findings() == []


def test_what_only_looks_like_a_mistake_gets_no_warning(registry):
    registry.party(
        "valid",
        """\
        name: “Ada” and “Byron” Library
        identifier: MS-12
        subject: [-ism words, Maps - History]
        location: {address: {country: GB}}
        """,
    )
    registry.service(
        "late", "name: Late\nservice_times: {hours: {day: fri, open: ['10:00-02:00', '08:00-09:30']}}"
    )
    assert registry.findings() == []
