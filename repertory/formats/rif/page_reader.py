"""Recognizes the link from a registry object to its own page in the Repertory site that published it.

That page is not the website of the library. Its address also shows the record's key without the registry's
`oai.rif_key_prefix`.
"""

from typing import NamedTuple

from repertory.formats.xml.reading import XmlElement, line, local_name
from repertory.model.record import FOLDERS
from repertory.model.slug import slug

_MAX_PREFIX = 300
_LINKS = ("{*}location/{*}address/{*}electronic/{*}value", "{*}relatedInfo/{*}identifier", "{*}identifier")


class OwnPage(NamedTuple):
    url: str
    key_prefix: str


def take_own_page(body: XmlElement, key: str, originating_source: str) -> OwnPage | None:
    """Remove the link from `body`, so that it is not read as anything else."""
    folder = f"{originating_source}{FOLDERS[local_name(body)]}/"
    for element in (element for path in _LINKS for element in body.iterfind(path)):
        url = line(element)
        if url.startswith(folder) and (prefix := _prefix_before(url.removeprefix(folder), key)) is not None:
            parent = element.getparent()
            link = element if parent is None or parent is body else parent
            next(link.iterancestors()).remove(link)
            return OwnPage(url, prefix)
    return None


def _prefix_before(page: str, key: str) -> str | None:
    lengths = range(min(len(key), _MAX_PREFIX))
    return next((key[:length] for length in lengths if f"{slug(key[length:])}/" == page), None)
