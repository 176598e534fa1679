"""Other people's tags and test data, through the library."""

import json

import pytest

from repertory.rfid import basic_block, decode, encode, isil_packing, part2
from repertory.rfid.compaction import SCHEMES, choose
from tests.needs import shared


@pytest.fixture(scope="module")
def vectors():
    given = json.loads(shared("samples/rfid-vectors.json").read_bytes())
    listed = given if isinstance(given, list) else given["vectors"]

    def of_kind(kind):
        found = [(vector, bytes.fromhex(vector["hex"])) for vector in listed if vector["kind"] == kind]
        assert found
        return found

    return of_kind


def test_each_valid_tag_is_recognized_and_decodes_to_its_values(vectors):
    for vector, memory in vectors("tag"):
        if "error" not in vector:
            expected = {
                name: vector.get(name) for name in ("part", "elements", "content_parameter", "variant")
            }
            read = decode(memory).as_json()
            assert {name: read.get(name) for name in expected} == expected, vector["id"]
            assert "damage" not in read, vector["id"]


def test_each_broken_tag_is_damaged_in_the_way_stated(vectors):
    broken = [(vector, decode(memory)) for vector, memory in vectors("tag") if "error" in vector]
    assert broken
    for vector, tag in broken:
        assert (tag.part, tag.damage[0].code) == (vector["part"], vector["error"]), vector["id"]


def test_round_trip_tags_encode_to_the_same_bytes(vectors):
    for vector, memory in vectors("tag"):
        if vector["round_trip"]:
            order = [str(number) for number in vector.get("order", vector["elements"]) if number != 2]
            values = {number: vector["elements"][number] for number in order}
            written = encode(values, part=vector["part"], size=len(memory), locked=vector.get("locked", ()))
            assert written == memory, vector["id"]


def test_compaction(vectors):
    for vector, data in vectors("compaction"):
        scheme = next(scheme for scheme in SCHEMES if scheme.name == vector["scheme"])
        assert scheme.unpack(data) == vector["value"], vector["id"]
        assert scheme.pack(vector["value"]) == data, vector["id"]
        assert (choose(vector["value"]) is scheme) == vector["selected"], vector["id"]


@pytest.mark.parametrize(
    ("kind", "pack", "unpack"),
    [("isil", isil_packing.pack, isil_packing.unpack), ("oid-index", part2.pack_index, part2.unpack_index)],
)
def test_packed_forms(vectors, kind, pack, unpack):
    for vector, data in vectors(kind):
        assert unpack(data) == vector["value"], vector["id"]
        assert (pack(vector["value"]) == data) == vector["round_trip"], vector["id"]


def test_crc(vectors):
    for vector, data in vectors("crc"):
        assert f"{basic_block.crc(data):04X}" == vector["value"], vector["id"]
