"""SPDX license identifiers. The list is that of `packaging`, which is loaded only when it is needed."""

import re

from repertory.model.spelling import nearest

_ONE_IDENTIFIER = re.compile(r"(?!licenseref-)[a-z0-9][a-z0-9.-]*\+?", re.IGNORECASE | re.ASCII)


def spdx_identifier(typed: str) -> str | None:
    """The identifier in its correct case, if SPDX lists it."""
    if not _ONE_IDENTIFIER.fullmatch(typed):
        return None
    from packaging.licenses import InvalidLicenseExpression, canonicalize_license_expression

    try:
        return canonicalize_license_expression(typed)
    except InvalidLicenseExpression:
        return None


def nearest_identifier(typed: str) -> str | None:
    """If the version is missing, this is the newest one."""
    from packaging.licenses._spdx import LICENSES  # No public name lists them.

    known = {key: each["id"] for key, each in LICENSES.items() if not each["deprecated"]}
    word = re.sub(r"[\s_]+", "-", typed.lower())
    versions = [key for key in known if re.fullmatch(rf"{re.escape(word)}[-.][\d.]+", key)]
    return known.get(max(versions, default=None) or nearest(word, known.keys()) or "")
