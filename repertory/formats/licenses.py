"""States the setting `license` in an XML file."""

from repertory.model.settings import Settings


def license_comment(settings: Settings) -> str:
    """The XML formats have elements for the rights in a collection, but none for the rights in its record."""
    if not settings.license:
        return ""
    terms = " ".join(dict.fromkeys(filter(None, (settings.license, settings.license_url))))
    return f"<!-- License of this data: {terms.replace('--', '-%2D')} -->\n"
