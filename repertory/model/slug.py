"""Turns a key or an ISIL into a part of a URL. Published URLs depend on this, so it must never change."""

import hashlib
import re

from repertory.model.spelling import fold, without_marks

_PLAIN = re.compile(r"[a-z0-9-]{1,100}")
_WINDOWS_DEVICES = {"con", "prn", "aux", "nul"} | {f"{port}{n}" for port in ("com", "lpt") for n in range(10)}


def slug(key: str) -> str:
    folded = fold(key)
    if _PLAIN.fullmatch(folded) and folded not in _WINDOWS_DEVICES:
        return folded
    readable = re.sub(r"[^a-z0-9-]+", "-", without_marks(folded))[:60].strip("-") or "key"
    return f"{readable}_{hashlib.sha256(folded.encode()).hexdigest()[:10]}"
