"""Library RFID tags (ISO 28560): read them, write them, and check them against a profile.

>>> memory = encode({"primary_item_identifier": "1000000056", 3: "DK-718500"}, part=3)
>>> decode(memory).elements[3]
'DK-718500'
>>> check(decode(memory), built_in_profiles()["danish"])
[]
"""

from importlib import import_module
from typing import TYPE_CHECKING

from repertory.rfid.profile import Profile, built_in_profiles
from repertory.rfid.tag import SetInformation, Tag, TagError

if TYPE_CHECKING:
    from repertory.rfid.conformance import Breach, check
    from repertory.rfid.decoding import decode
    from repertory.rfid.encoding import encode

__all__ = [
    "Breach",
    "Profile",
    "SetInformation",
    "Tag",
    "TagError",
    "built_in_profiles",
    "check",
    "decode",
    "encode",
]

# Every `validate` reads the profiles, but the codecs are rarely needed and are slow to import.
_LAZY = {"Breach": "conformance", "check": "conformance", "decode": "decoding", "encode": "encoding"}


def __getattr__(name: str) -> object:
    if name not in _LAZY:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_LAZY[name]}"), name)
