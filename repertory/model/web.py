"""Recognizes web addresses, URIs, e-mail addresses, and addresses that must never become links."""

import re

_URI = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+:[^\s<>\"]+")
_WEB_ADDRESS = re.compile(r"(?:https?|ftp)://[^\s/?#<>\"]+(?:[/?#][^\r\n]*)?", re.IGNORECASE)
_EMAIL = re.compile(r"[^\s@<>,;:\"()\[\]]+@[^\s@<>,;:\"()\[\]/.]+(?:\.[^\s@<>,;:\"()\[\]/.]+)+")
_RUNS_CODE = re.compile(r"(?:javascript|vbscript|livescript):|data:(?:[\w+.-]+/[\w+.-]+)?[;,]", re.IGNORECASE)
_A_BOOK_TITLE = re.compile(r"JavaScript: [\w ,.'’-]+")


def is_uri(value: str) -> bool:
    return bool(_URI.fullmatch(value))


def is_web_address(value: str) -> bool:
    """Whether a page may link to the value."""
    return bool(_WEB_ADDRESS.fullmatch(value))


def is_email(value: str) -> bool:
    return bool(_EMAIL.fullmatch(value))


def runs_code(value: str) -> bool:
    """Whitespace is removed first, because browsers ignore tabs and line breaks inside a scheme."""
    return bool(_RUNS_CODE.match("".join(value[:200].split()))) and not _A_BOOK_TITLE.fullmatch(value)
