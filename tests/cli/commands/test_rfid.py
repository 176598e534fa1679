import io
import json
import re
import shlex

import pytest

from repertory.rfid import encode
from tests.needs import PROJECT, shared
from tests.registries import run

VALID = encode({1: "4711", 3: "DK-710100"}, part=3).hex().upper()
OWNERLESS = encode({1: "4712"}, part=3).hex().upper()
DAMAGED = VALID.replace("3437", "3939", 1)
BLOCKS = [bytes.fromhex(VALID)[start : start + 4].hex(" ") for start in range(0, 32, 4)]


@pytest.fixture
def rfid(tmp_path):
    """The command, outside any registry."""
    return lambda *arguments: run("-C", tmp_path, "rfid", *arguments)


def test_the_vectors_decode_and_encode_through_the_command(rfid):
    vectors = [v for v in json.loads(shared("samples/rfid-vectors.json").read_bytes()) if v["kind"] == "tag"]
    assert vectors
    for vector in vectors:
        result = rfid("decode", vector["hex"], "--format", "json")
        assert result.code == ("error" in vector), vector["id"]
        assert "error" in vector or json.loads(result.out)["elements"] == vector["elements"], vector["id"]
        if vector["round_trip"]:
            values = {str(n): vector["elements"].get(str(n)) for n in vector.get("order", vector["elements"])}
            pairs = [f"{number}={value}" for number, value in values.items() if number != "2"]
            locks = [f"--lock={number}" for number in vector.get("locked", ())]
            written = rfid(
                "encode", "--part", vector["part"], "--size", len(vector["hex"]) // 2, *locks, *pairs
            )
            assert written.out.strip() == vector["hex"], vector["id"]


def test_decode_shows_name_value_meaning_and_bytes(rfid):
    result = rfid("decode", *" ".join(BLOCKS).split())
    assert result.code == 0
    assert re.search(r"5 +Type of usage +1 +Item for circulation\n +at 0: 11 \(high nibble\)", result.out)
    assert "at 21: 44 4B 37 31 30" in result.out


def test_damage_is_shown_beside_what_could_be_read(rfid):
    result = rfid("decode", DAMAGED)
    assert result.code == 1
    assert "DK-710100" in result.out
    assert "error: offset 19: The CRC is" in result.out


def test_a_registry_names_the_owner_and_the_borrower(registry):
    registry.party("mill", "name: Mill Lane\nidentifier: {value: DK-710100, authority: ISIL}")
    registry.party("quay", "name: Quay Street\nidentifier: {value: DE-Heu1, authority: ISIL}")
    tag = encode({1: "4711", 3: "DK-710100", 11: "DE-HEU1"}, part=2).hex()
    assert "DK-710100  Mill Lane [mill]" in registry.run("rfid", "decode", tag).out
    read = json.loads(registry.run("rfid", "decode", tag, "--format", "json").out)
    assert (read["owner"]["key"], read["borrower"]) == ("mill", {"key": "quay", "name": "Quay Street"})


def test_what_a_tag_holds_cannot_steer_the_terminal(rfid):
    result = rfid("decode", encode({1: "1", 17: "\x1b[2J\n::error::\u202e"}, part=2).hex(), "--part", 2)
    assert r"\x1b[2J\n::error::\u202e" in result.out


@pytest.mark.parametrize(
    ("content", "count"),
    [
        (f"# stocktake\n{VALID}\n\n{VALID.lower()}".encode(), 2),
        (f"{VALID}\r\n{VALID}\r\n".encode("utf-16"), 2),
        (f"{VALID}\r{VALID}\r".encode("utf-8-sig"), 2),
        (f'Bücher 2026\nbarcode;tag;title\n4711;{VALID};"Öl; Gas"\n;;\n'.encode("cp1252"), 1),
        (f"E0040150F2191FF8\t{' '.join(BLOCKS)}\n".encode(), 1),
        (", ".join(f"0x{byte:x}" for byte in bytes.fromhex(VALID)).encode(), 1),
        (f"#N/A,{VALID}\n".encode(), 1),
        ("\n".join(BLOCKS).encode(), 1),
        (
            (
                "UID: E0 04\n" + "".join(f"Block {n:02}: {b}  ...4\n" for n, b in enumerate(BLOCKS)) * 2
            ).encode(),
            2,
        ),
        ("".join(f"[{n:02X}] {b} |....|\n" for n, b in enumerate(BLOCKS)).encode(), 1),
        (f"Filetype: Flipper NFC device\nDSFID: 3E\nAFI: 07\nData Content: {' '.join(BLOCKS)}\n".encode(), 1),
    ],
)
def test_files_of_tags_are_read_as_people_and_readers_save_them(rfid, tmp_path, content, count):
    (tmp_path / "tags.txt").write_bytes(content)
    result = rfid("decode", "tags.txt", "--format", "json")
    assert [tag["elements"]["3"] for tag in json.loads(result.out)] == ["DK-710100"] * count
    assert result.code == 0


def test_tags_come_from_standard_input(rfid, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(VALID.encode())))
    assert "DK-710100" in rfid("decode", "-").out


def test_a_garbled_line_is_reported_and_hides_no_other(rfid, tmp_path):
    (tmp_path / "tags.csv").write_text(f"4711,{VALID[:-1]}O\n4712,{OWNERLESS}\n")
    result = rfid("decode", "tags.csv", "--format", "json")
    first, second = json.loads(result.out)
    assert (result.code, first["line"], first["damage"][0]["code"]) == (1, 1, "unreadable")
    assert (second["label"], second["elements"]["1"]) == ("4712", "4712")


def test_a_file_is_summed_up_by_breach(rfid, tmp_path):
    (tmp_path / "t").write_text("\n".join([VALID, OWNERLESS, DAMAGED, OWNERLESS]))
    result = rfid("check", "--profile", "interlibrary-loan", "t")
    assert result.code == 1
    assert "error: 2 tags: missing-element, owner_institution (3); lines 2, 4\n" in result.out
    assert "error: 1 tag: crc; line 3\n" in result.out
    assert result.out.endswith("4 tags: 1 meet ISO 28560 and profile interlibrary-loan, 3 do not.\n")


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (["check", "--profile", "danish", "--afi", "c2", "--dsfid", "3E", VALID], 0, "The tag meets"),
        (["check", OWNERLESS], 0, "warning: The tag has no owner"),
        (["check", "--afi", "00", VALID], 1, "The AFI is 00"),
        (["check", "--profile", "norwegian", "--format", "json", VALID], 1, '"code": "value-not-in-profile"'),
        (["check", "--profile", "dansh", VALID], 1, "Write danish."),
        (["check", "--afi", "C2C", VALID], 2, "one byte"),
        (["decode", "00000000"], 0, "blank"),
        (["decode", "11O1"], 1, "not hexadecimal"),
        (["decode", "tags.txt"], 1, "There is also no file"),
        (["decode", "."], 1, "cannot be read"),
        (["decode", "--part", "4", VALID], 2, "--part"),
        (["encode", "--part", "3"], 2, "at least one"),
        (["encode", "--part", "3", "4711"], 2, "has no ="),
        (["encode", "--part", "3", "1=1", "item=2"], 1, "given twice"),
        (["encode", "--part", "3", "1=1", "3="], 1, "It takes some text"),
        (["encode", "--part", "2", "1=1", "3=DE-1", "23=LIB"], 1, "exclude each other"),
        (["encode", "--part", "2", "--profile", "interlibrary-loan", "1=1"], 1, "requires owner_institution"),
        (["encode", "--part", "2", "--force", "1=1", "3=ZYLS"], 0, "warning: owner_institution (3)"),
        (
            ["encode", "--part", "3", "--size", "32", "1=1", "title=Moby"],
            1,
            "needs 42 bytes, but the tag has 32",
        ),
        (["encode", "--part", "2", "--from", DAMAGED], 1, "damaged at offset 19"),
    ],
)
def test_exit_status_and_words(rfid, arguments, code, words):
    result = rfid(*arguments)
    assert result.code == code
    assert words in result.text


def test_a_tag_migrates_to_the_other_part_and_back(rfid):
    old = rfid(
        "encode", "--part", 3, "1=04711", "3=DK-710100", "4=2/3", "17=Blåbær", "19=1", "9=S"
    ).out.strip()
    new = rfid("encode", "--part", 2, "--from", old, "9=", "6=Q1").out.strip()
    expected = {"1": "04711", "3": "DK-710100", "4": {"total": 3, "ordinal": 2}, "5": "10", "6": "Q1"}
    read = json.loads(rfid("decode", new, "--format", "json").out)
    assert (read["part"], read["elements"]) == (2, expected | {"17": "Blåbær", "19": 1})
    assert rfid("encode", "--part", 3, "--from", new, "6=", "9=S").out.strip() == old


def test_the_manuals_sessions_and_program_are_true(rfid):
    manual = (PROJECT / "docs/maintainer/rfid.md").read_text(encoding="utf-8")
    sessions = re.findall(r"```console\n\$ repertory rfid (.*?)\n(.*?)```", manual, re.DOTALL)
    assert len(sessions) == 2
    for command, output in sessions:
        assert rfid(*shlex.split(command)).out == output
    exec(re.search(r"```python\n(.*?)```", manual, re.DOTALL)[1])


@pytest.mark.parametrize("command", ["decode", "check"])
def test_a_valid_tag_under_the_other_parts_dsfid_is_not_reported_as_damaged(rfid, command):
    valid, damaged = (rfid(command, "--dsfid", "06", tag) for tag in (VALID, DAMAGED))
    assert (valid.code, damaged.code) == (1, 1)
    assert "valid as ISO 28560-3, which has 3E" in valid.text
    assert "valid as" not in damaged.text


def test_a_line_that_is_not_hexadecimal_is_not_also_called_blank(rfid, tmp_path):
    (tmp_path / "tags.txt").write_text(f"{VALID}\nread failed\n")
    said = rfid("check", "tags.txt").text
    assert "unreadable" in said
    assert "blank" not in said
