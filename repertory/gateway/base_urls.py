"""The base URL defined by the guidelines (3.2): the gateway's URL, then the file's URL without its scheme."""

import re
from urllib.parse import unquote

_HOST = re.compile(r"localhost|.*[.:].*")


def location(url: str) -> str:
    """Remove the scheme and escapes, so that addresses can be compared: `example.org/oai/repository.xml`."""
    host, _, path = unquote(url.split("://", 1)[-1]).partition("/")
    return f"{host.lower()}/{path}"


def file_url(base_url: str) -> str:
    """Extract the file's URL from a declared base URL. A site without a gateway declares the file's URL."""
    scheme, _, rest = base_url.partition("://")
    segments = rest.split("/")
    starts = (index for index in range(1, len(segments) - 1) if looks_like_a_host(segments[index]))
    host, *path = segments[next(starts, 0) :]
    return "/".join((f"{scheme}://{unquote(host)}", *path))


def looks_like_a_host(segment: str) -> bool:
    return bool(_HOST.fullmatch(unquote(segment)))
